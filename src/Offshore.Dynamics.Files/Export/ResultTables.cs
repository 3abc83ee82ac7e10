using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Turns results into tables. Each method throws <see cref="InputException"/> if an argument is missing.
/// </summary>
public static partial class ResultTables
{
    private static readonly Column[] FrequencyColumns =
    [
        new("angularFrequency", "Frequency", "rad/s"),
        new("frequencyHz", "Frequency", "Hz"),
        new("period", "Period", "s"),
    ];

    /// <summary>Tabulates each mode's frequency, period and effective masses along x, y and z.</summary>
    public static ResultTable Modes(Modes modes)
    {
        Dof[] axes = [Dof.X, Dof.Y, Dof.Z];
        return new(
            "modes",
            "Natural modes",
            [
                new("mode", "Mode") { Format = "0" },
                .. FrequencyColumns,
                .. axes.Select(axis => new Column($"effectiveMass{axis}", $"Effective mass {Keywords.Of(axis)}", "kg")
                {
                    Format = "N0",
                }),
            ],
            Require
                .Given(modes, "the set of modes")
                .Select(
                    (mode, index) =>
                        (Cell[])
                            [
                                index + 1.0,
                                .. Frequency(mode.AngularFrequency),
                                .. axes.Select(axis => (Cell)Math.Pow(mode.ParticipationFactor(axis), 2)),
                            ]
                )
        );
    }

    /// <summary>Tabulates each mode's motion at each joint, scaled to a modal mass of 1 kg.</summary>
    public static ResultTable ModeShapes(Modes modes)
    {
        Dof[] components = Enum.GetValues<Dof>();
        return new(
            "modeShapes",
            "Mode shapes, for a modal mass of 1 kg",
            [
                new("mode", "Mode") { Format = "0" },
                new("joint", "Joint"),
                .. components.Select(dof => new Column(Keywords.Of(dof), Keywords.Of(dof), dof < Dof.Rx ? "m" : "rad")),
            ],
            Require
                .Given(modes, "the set of modes")
                .SelectMany(
                    (mode, index) =>
                        modes.Model.Structure.Joints.Select(joint =>
                            (Cell[])
                                [
                                    index + 1,
                                    joint.Name,
                                    .. components.Select(dof => (Cell)mode.Of(Quantity.Displacement(joint.Name, dof))),
                                ]
                        )
                )
        );
    }

    /// <summary>Tabulates each output's value under steady loads. One that symmetry cancels is zero.</summary>
    /// <exception cref="InputException">An output names an unknown joint or member, or overflows.</exception>
    public static ResultTable Values(StaticResponse response, IEnumerable<CaseOutput> outputs)
    {
        (string[] names, Quantity[] quantities) = Split(outputs);
        double[] values = [.. Require.Given(response, "the response").Of(quantities)];
        if (Array.FindIndex(values, value => !double.IsFinite(value)) is >= 0 and var at)
            throw new InputException($"output '{names[at]}' overflows: check the units of the loads and the model");
        bool[] cancelled = CancelledOutputs.Cancels(
            quantities,
            values.Select(Math.Abs),
            Math.Max(response.Model.Frame.Size, 1),
            all => response.Of(all).Select(Math.Abs)
        );
        return new ResultTable(
            "responses",
            "Static response",
            [new("name", "Output"), new("unit", "Unit"), new("value", "Value")],
            values.Select((value, row) => (Cell[])[names[row], quantities[row].Unit, value])
        ).Zeroing(cancelled);
    }

    /// <summary>Tabulates each response's mean, standard deviation, zero-crossing period and extremes.</summary>
    /// <param name="responses">The responses, each of which becomes a row.</param>
    /// <param name="duration">The duration of the sea state, over which extremes are estimated.</param>
    /// <param name="names">A name for each response; by default, each keeps its own name.</param>
    /// <exception cref="InputException">
    /// There is not one name for each response, or the duration holds fewer than two cycles.
    /// </exception>
    public static ResultTable Statistics(
        IEnumerable<ResponseSpectrum> responses,
        TimeSpan duration,
        IEnumerable<string>? names = null
    ) =>
        new(
            "responses",
            $"Response, with extremes in {InWords(duration)}",
            [
                new("name", "Output"),
                new("unit", "Unit"),
                new("mean", "Mean"),
                new("standardDeviation", "Standard deviation"),
                new("zeroCrossingPeriod", "Tz", "s"),
                new("mostProbableMaximum", "Most probable maximum"),
                new("expectedMaximum", "Expected maximum"),
                new("expectedMinimum", "Expected minimum"),
            ],
            Label(responses, names, response => response.Name)
                .Select(row =>
                    (Cell[])
                        [
                            row.Name,
                            row.Item.Unit,
                            row.Item.Mean,
                            row.Item.StandardDeviation,
                            row.Item.ZeroCrossingPeriod,
                            row.Item.MostProbableMaximum(duration),
                            row.Item.ExpectedMaximum(duration),
                            2 * row.Item.Mean - row.Item.ExpectedMaximum(duration),
                        ]
                )
        );

    /// <summary>Tabulates one-sided response spectra per rad/s, with a column for each response.</summary>
    /// <param name="responses">
    /// The responses, which must come from one analysis so that they share their frequencies.
    /// </param>
    /// <param name="names">A name for each response; by default, each keeps its own name.</param>
    /// <exception cref="InputException">The frequencies differ, or there is not one name for each response.</exception>
    public static ResultTable Spectra(IEnumerable<ResponseSpectrum> responses, IEnumerable<string>? names = null) =>
        ByFrequency(
            "spectra",
            "Response spectra",
            [
                .. Label(responses, names, response => response.Name)
                    .Select(row => new Curve(
                        new(row.Name, row.Name, $"{Grouped(row.Item.Unit)}² s/rad"),
                        row.Item.AngularFrequencies,
                        at => row.Item.Density[at]
                    )),
            ]
        );

    /// <summary>
    /// Tabulates transfer functions (RAOs): amplitudes per metre of wave amplitude, and phases in degrees ahead of the
    /// elevation at the origin.
    /// </summary>
    /// <param name="functions">The transfer functions, which must all be at the same frequencies.</param>
    /// <param name="names">A name for each function; by default, each keeps its own name.</param>
    /// <exception cref="InputException">The frequencies differ, or there is not one name for each function.</exception>
    public static ResultTable TransferFunctions(
        IEnumerable<TransferFunction> functions,
        IEnumerable<string>? names = null
    )
    {
        (string Name, TransferFunction Item)[] all = Label(functions, names, function => function.Name);
        return ByFrequency(
            "transferFunctions",
            $"Transfer functions, for waves toward {string.Join(" and ", all.Select(row => row.Item.Heading).Distinct())}",
            [
                .. all.SelectMany(row =>
                    Polar(row.Name, $"{Grouped(row.Item.Unit)}/m", row.Item.AngularFrequencies, row.Item.Values)
                ),
            ]
        );
    }

    /// <summary>
    /// Tabulates the one-sided cross-spectrum of two outputs, per rad/s. A positive phase means that the first leads.
    /// </summary>
    /// <exception cref="InputException">An output names an unknown joint or member.</exception>
    public static ResultTable CrossSpectrum(SpectralResponse response, CaseOutput first, CaseOutput second)
    {
        CrossSpectrum cross = Require
            .Given(response, "the response")
            .CrossSpectrum(
                Require.Given(first, "the first output").Quantity,
                Require.Given(second, "the second output").Quantity
            );
        return CrossSpectrum(cross, (first.Name, first.Quantity.Unit), (second.Name, second.Quantity.Unit));
    }

    /// <summary>
    /// Tabulates the flow regime of each member where the flow past it is fastest, with the Keulegan-Carpenter number,
    /// the Reynolds number and the reduced velocity.
    /// </summary>
    public static ResultTable FlowRegimes(IEnumerable<FlowRegime> regimes) =>
        new(
            "flowRegimes",
            "Flow past each member, where it is fastest",
            [
                new("member", "Member"),
                new("z", "z", "m") { Format = "F2" },
                new("keuleganCarpenter", "KC") { Format = "F2" },
                new("reynolds", "Reynolds number") { Format = "0.00e0" },
                new("reducedVelocity", "Reduced velocity") { Format = "F2" },
                new("diameterOverWavelength", "Diameter / wavelength") { Format = "F4" },
                new("dragCoefficient", "Cd") { Format = "F2" },
                new("inertiaCoefficient", "Cm") { Format = "F2" },
            ],
            Require
                .Copy(regimes, "the list of flow regimes")
                .Select(flow =>
                    (Cell[])
                        [
                            flow.Member,
                            flow.Z,
                            flow.KeuleganCarpenter,
                            flow.Reynolds,
                            flow.ReducedVelocity,
                            flow.DiameterOverWavelength,
                            flow.Coefficients.Drag,
                            flow.Coefficients.Inertia,
                        ]
                )
        );

    private static ResultTable CrossSpectrum(
        CrossSpectrum cross,
        (string Name, string Unit) first,
        (string Name, string Unit) second
    ) =>
        ByFrequency(
            "crossSpectrum",
            Invariant($"Cross-spectrum of {first.Name} and {second.Name}, whose correlation is {cross.Correlation:F4}"),
            Polar(
                $"{first.Name}×{second.Name}",
                $"{Grouped(first.Unit)} {Grouped(second.Unit)} s/rad",
                cross.AngularFrequencies,
                cross.Density
            )
        );

    private static Cell[] Frequency(double omega) => [omega, omega / Math.Tau, Math.Tau / omega];

    private static string Grouped(string unit) => unit.All(char.IsLetter) ? unit : $"({unit})";

    private static string InWords(TimeSpan duration) =>
        duration.TotalHours >= 1
            ? Invariant($"{duration.TotalHours:G4} h")
            : Invariant($"{duration.TotalSeconds:G4} s");

    private static Curve[] Polar(
        string name,
        string unit,
        ImmutableArray<double> frequencies,
        ImmutableArray<Complex> values
    ) =>
        [
            new(new($"{name}.amplitude", $"{name} amplitude", unit), frequencies, at => values[at].Magnitude),
            new(new($"{name}.phaseDegrees", $"{name} phase", "deg"), frequencies, at =>
                double.RadiansToDegrees(values[at].Phase)
            ),
        ];

    private static (string Name, T Item)[] Label<T>(
        IEnumerable<T> items,
        IEnumerable<string>? names,
        Func<T, string> ownName
    )
    {
        ImmutableArray<T> all = Require.Copy(items, "the list of results");
        ImmutableArray<string> labels = Require.Copy(names ?? all.Select(ownName), "the list of names");
        return labels.Length == all.Length
            ? [.. labels.Zip(all)]
            : throw new InputException(Invariant($"there are {labels.Length} names for {all.Length} results"));
    }

    private static ResultTable ByFrequency(string key, string title, Curve[] curves)
    {
        ImmutableArray<double> frequencies = curves.FirstOrDefault()?.Frequencies ?? [];
        if (Array.Find(curves, curve => !curve.Frequencies.SequenceEqual(frequencies)) is { } other)
            throw new InputException(
                $"'{other.Column.Name}' and '{curves[0].Column.Name}' are at different frequencies, so they cannot share a table"
            );
        return new(
            key,
            title,
            [.. FrequencyColumns, .. curves.Select(curve => curve.Column)],
            frequencies.Select(
                (omega, at) => (Cell[])[.. Frequency(omega), .. curves.Select(curve => (Cell)curve.Value(at))]
            )
        );
    }

    private sealed record Curve(Column Column, ImmutableArray<double> Frequencies, Func<int, double> Value);
}
