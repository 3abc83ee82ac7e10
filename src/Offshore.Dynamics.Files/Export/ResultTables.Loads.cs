using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    private static readonly Column[] PeakColumns =
    [
        new("maximum", "Maximum"),
        new("maximumPhaseDegrees", "Phase of maximum", "deg") { Format = "F1" },
        new("minimum", "Minimum"),
        new("minimumPhaseDegrees", "Phase of minimum", "deg") { Format = "F1" },
    ];

    /// <summary>A regular wave's theory, size, heading and surface current.</summary>
    internal static ResultTable Wave(RegularWave wave) =>
        new(
            "wave",
            "Regular wave, whose crest passes the origin at phase 0",
            [
                new("theory", "Theory"),
                new("order", "Order") { Format = "0" },
                new("height", "Height", "m") { Format = "F3" },
                new("period", "Period", "s") { Format = "F2" },
                new("headingDegrees", "Wave toward", "deg") { Format = "F1" },
                new("currentSpeed", "Surface current", "m/s") { Format = "F2" },
                new("currentHeadingDegrees", "Current toward", "deg") { Format = "F1" },
                new("length", "Length", "m") { Format = "F2" },
                new("crestElevation", "Crest", "m") { Format = "F3" },
                new("troughElevation", "Trough", "m") { Format = "F3" },
            ],
            [
                [
                    Keywords.Of(Require.Given(wave, "the wave").Options.Theory),
                    wave.Order,
                    wave.Height,
                    wave.Period,
                    wave.Heading.Degrees,
                    wave.Options.Current?.SpeedAt(0) ?? 0,
                    wave.Options.Current?.Heading.Degrees,
                    wave.Length,
                    wave.CrestElevation,
                    wave.TroughElevation,
                ],
            ]
        );

    /// <summary>Tabulates each wave cycle's maximum and minimum, with their phases in degrees.</summary>
    /// <exception cref="InputException">There is not one name for each cycle.</exception>
    public static ResultTable Peaks(IEnumerable<WaveCycle> cycles, IEnumerable<string>? names = null) =>
        ByOutput(
            "peaks",
            "Peaks over the wave's period",
            Label(cycles, names, cycle => cycle.Name),
            PeakColumns,
            PeakCells
        );

    /// <summary>
    /// Each output's maximum and minimum with their phases in degrees, and any dynamic amplification.
    /// </summary>
    /// <exception cref="InputException">An output names an unknown joint or member.</exception>
    internal static ResultTable OutputPeaks(DesignWaveResponse response, IEnumerable<CaseOutput> outputs)
    {
        (string, Quantity)[] rows =
        [
            .. Require.Copy(outputs, "the list of outputs").Select(output => (output.Name, output.Quantity)),
        ];
        ResultTable table = Require.Given(response, "the response").IsDynamic
            ? ByOutput(
                "responses",
                "Dynamic response",
                rows,
                [.. PeakColumns, new("amplification", "Amplification") { Format = "F3" }],
                quantity => [.. PeakCells(response.Of(quantity)), response.Amplification(quantity)]
            )
            : ByOutput("responses", "Static response", rows, PeakColumns, quantity => PeakCells(response.Of(quantity)));
        Quantity[] quantities = Array.ConvertAll(rows, row => row.Item2);
        return table.Zeroing(
            CancelledOutputs.Cancels(quantities, Sizes(quantities), response.Model.Water.Depth, Sizes)
        );

        IEnumerable<double> Sizes(Quantity[] all) => response.Of(all).Select(cycle => Math.Abs(cycle.Peak.Value));
    }

    /// <summary>
    /// Tabulates the peaks of the six forces and moments at both ends of every member, in its own axes.
    /// </summary>
    public static ResultTable MemberPeaks(DesignWaveResponse response) =>
        CancelledOutputs.ZeroingInSixes(
            new(
                "memberForces",
                $"Member forces, {(Require.Given(response, "the response").IsDynamic ? "dynamic" : "static")}",
                [
                    new("member", "Member"),
                    new("end", "End"),
                    new("component", "Component"),
                    new("unit", "Unit"),
                    .. PeakColumns,
                ],
                MemberPeakRows(response)
            ),
            response.Model.Water.Depth
        );

    // A batch of forces is read far faster than each alone, and the cycles of all would fill the memory.
    private static IEnumerable<Cell[]> MemberPeakRows(DesignWaveResponse response)
    {
        const int ForcesAtOnce = 1536;
        IEnumerable<(string Member, MemberEnd End, ForceComponent Component)> forces =
            from member in response.Model.Structure.Members
            where !member.LoadOnly
            from end in Enum.GetValues<MemberEnd>()
            from component in Enum.GetValues<ForceComponent>()
            select (member.Name, end, component);
        return from batch in forces.Chunk(ForcesAtOnce)
            let cycles = response.Of(batch.Select(at => Quantity.MemberForce(at.Member, at.End, at.Component)))
            from row in batch.Zip(cycles, (at, cycle) =>
                (Cell[])[at.Member, Keywords.Of(at.End), Keywords.Of(at.Component), .. PeakCells(cycle)]
            )
            select row;
    }

    /// <summary>Tabulates wave cycles against the phase in degrees, with a column for each cycle.</summary>
    /// <exception cref="InputException">Their phases differ, or there is not one name for each cycle.</exception>
    public static ResultTable Cycles(IEnumerable<WaveCycle> cycles, IEnumerable<string>? names = null)
    {
        (string Name, WaveCycle Item)[] all = Label(cycles, names, cycle => cycle.Name);
        IList<double> phases = all is [] ? Array.Empty<double>() : all[0].Item.PhasesDegrees;
        if (Array.FindIndex(all, row => !row.Item.PhasesDegrees.SequenceEqual(phases)) is > 0 and var other)
            throw new InputException(
                $"'{all[other].Name}' and '{all[0].Name}' are at different phases, so they cannot share a table"
            );
        return new(
            "cycles",
            "Over the wave's period",
            [
                new("phaseDegrees", "Phase", "deg") { Format = "F3" },
                .. all.Select(row => new Column(row.Name, row.Name, row.Item.Unit)),
            ],
            phases.Select((phase, at) => (Cell[])[phase, .. all.Select(row => (Cell)row.Item.Values[at])])
        );
    }

    /// <summary>
    /// Each spectrum's mean, deviation and zero-crossing period, without extremes: for a load that is not Gaussian.
    /// </summary>
    /// <exception cref="InputException">The names are not one to a spectrum.</exception>
    internal static ResultTable Deviations(IEnumerable<ResponseSpectrum> spectra, IEnumerable<string>? names = null) =>
        ByOutput(
            "deviations",
            "Means and deviations",
            Label(spectra, names, spectrum => spectrum.Name),
            [.. MeanAndDeviation, new("zeroCrossingPeriod", "Tz", "s")],
            one => [one.Unit, one.Mean, one.StandardDeviation, one.ZeroCrossingPeriod]
        );

    /// <summary>
    /// Tabulates the one-sided cross-spectrum of two linearised loads, per rad/s. A positive phase means that the first
    /// leads.
    /// </summary>
    /// <exception cref="InputException">A load names an unknown member.</exception>
    public static ResultTable CrossSpectrum(LoadSpectra loads, WaveLoad first, WaveLoad second) =>
        CrossSpectrum(
            Require.Given(loads, "the force spectra").CrossSpectrum(first, second),
            (NameOf(first), first.Unit),
            (NameOf(second), second.Unit)
        );

    /// <summary>As the command spells it: <c>x</c> on the whole structure, <c>leg.x</c> on a member.</summary>
    internal static string NameOf(WaveLoad load) =>
        $"{load.Member}{(load.Member is null ? "" : ".")}{Keywords.Of(load.Component)}";

    // What does not vary has no phase.
    private static Cell[] PeakCells(WaveCycle cycle) =>
        cycle.Maximum.Value == cycle.Minimum.Value
            ? [cycle.Unit, cycle.Maximum.Value, default, cycle.Minimum.Value, default]
            :
            [
                cycle.Unit,
                cycle.Maximum.Value,
                cycle.Maximum.PhaseDegrees,
                cycle.Minimum.Value,
                cycle.Minimum.PhaseDegrees,
            ];
}
