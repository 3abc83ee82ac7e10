using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Reports.Pages;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Reports;

public sealed partial record Report
{
    private const int MostModes = 6;

    /// <summary>Creates a report of the natural frequencies and the first six mode shapes.</summary>
    public static Report Of(Modes modes) =>
        new("Natural modes")
        {
            Tables = [ResultTables.Modes(modes), .. ResultTables.PileDetails(modes.Model)],
            Warnings = modes.Warnings,
            Figures = [.. modes.Take(MostModes).Select(mode => Plots.ModeShape(mode))],
            Background = () => Basis.Of(modes),
        };

    /// <summary>
    /// Creates a report of each output's statistics, and the spectra and transfer functions of the first 24.
    /// </summary>
    /// <param name="response">The linear response.</param>
    /// <param name="outputs">The outputs to report; by default the highest joint's motion and the base loads.</param>
    /// <param name="duration">
    /// The duration of the sea state, over which extremes are estimated; 3 hours by default.
    /// </param>
    /// <exception cref="InputException">
    /// An output names an unknown joint or member, or the duration holds fewer than two cycles.
    /// </exception>
    public static Report Of(
        SpectralResponse response,
        IEnumerable<CaseOutput>? outputs = null,
        TimeSpan? duration = null
    )
    {
        ImmutableArray<CaseOutput> all = OrDefault(outputs, Require.Given(response, "the response").Model);
        TimeSpan storm = duration ?? AnalysisCase.DefaultDuration;
        (ResultTable statistics, ResponseSpectrum[] spectra) = ResultTables.ReadOutputs(
            response,
            all,
            storm,
            RunOptions.Default
        );
        return new Report("Linear response")
        {
            Warnings = response.Warnings,
            Tables = [statistics],
            Background = () =>
                Basis
                    .Of(response.Modes)
                    .With(response.Sea)
                    .With(all)
                    .Solved(Methods.Spectral, "Spectral analysis", InputRows.Of(response.Options)),
        }.WithPlots(
            all,
            at => spectra[at].StandardDeviation,
            (at, titled) =>
                [
                    Plots.Spectrum(spectra[at], titled),
                    Plots.TransferFunction(response.TransferFunction(all[at].Quantity), titled),
                ]
        );
    }

    /// <summary>Creates a report of the outputs' values under steady loads.</summary>
    /// <param name="response">The result of a static analysis.</param>
    /// <param name="outputs">
    /// The outputs to report; by default the highest joint's displacement and the base loads.
    /// </param>
    /// <exception cref="InputException">An output names an unknown joint or member.</exception>
    public static Report Of(StaticResponse response, IEnumerable<CaseOutput>? outputs = null)
    {
        StructuralModel model = Require.Given(response, "the response").Model;
        ImmutableArray<CaseOutput> all = OrDefault(outputs, model, steady: true);
        return new Report("Static response")
        {
            Warnings = response.Warnings,
            Tables = [ResultTables.Values(response, all)],
            Background = () => Basis.Of(model).With(all).Solved(Methods.Statics, "Loads", InputRows.Of(response.Loads)),
        }.WithPiles(response.Piles);
    }

    /// <summary>A case as it stands, unsolved.</summary>
    internal static Report Of(StructuralModel model, SeaState? sea) =>
        new("Case") { Background = () => sea is null ? Basis.Of(model) : Basis.Of(model).With(sea) };

    internal static Report Of(SpectrumFile file)
    {
        SpectrumRecord[] byHeight = [.. file.Records.OrderBy(record => record.SignificantHeight)];
        return new(file.Format)
        {
            Warnings = file.Warnings,
            Tables = [ResultTables.Records(file), .. ResultTables.ColumnUses(file.Columns)],
            Figures =
            [
                .. byHeight.Length > 1 ? [Plots.Heights(file)] : Array.Empty<Plot>(),
                .. new[] { byHeight[(byHeight.Length - 1) / 2], byHeight[^1] }
                    .Distinct()
                    .Select(record =>
                        Plots.Spectrum(
                            record.Sea,
                            new() { Title = Invariant($"Record {file.Records.IndexOf(record) + 1}{Rank(record)}") }
                        )
                    ),
                .. byHeight.Length > 20 && file.Records.All(record => record.Location == 1)
                    ? [Plots.Scatter(file.ToClimate())]
                    : Array.Empty<Plot>(),
            ],
        };

        string Rank(SpectrumRecord record) =>
            byHeight.Length < 3 ? ""
            : record == byHeight[^1] ? ", the highest"
            : ", the median";
    }

    internal static Report Of(ScatterDiagram diagram) => new("Scatter diagram") { Figures = [Plots.Scatter(diagram)] };

    private static ImmutableArray<CaseOutput> OrDefault(
        IEnumerable<CaseOutput>? outputs,
        StructuralModel model,
        bool steady = false
    ) =>
        Require.Copy(
            outputs ?? new AnalysisCase { Structure = model.Structure }.OutputsOrDefault(steady),
            "the list of outputs"
        );
}
