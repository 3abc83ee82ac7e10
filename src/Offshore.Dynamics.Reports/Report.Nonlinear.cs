using System.Collections.Immutable;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports.Pages;

namespace Offshore.Dynamics.Reports;

public sealed partial record Report
{
    /// <summary>
    /// Creates a report of each output's statistics, their standard errors and their ratios to linear theory's, and the
    /// first 24 spectra.
    /// </summary>
    /// <param name="response">The result of a nonlinear analysis or a simulation.</param>
    /// <param name="outputs">The response's quantities to show, with their names; by default all.</param>
    /// <param name="duration">
    /// The duration of the sea state, over which extremes are estimated; 3 hours by default.
    /// </param>
    /// <exception cref="InputException">
    /// An output was not solved for, or the duration holds fewer than two cycles.
    /// </exception>
    public static Report Of(
        NonlinearResponse response,
        IEnumerable<CaseOutput>? outputs = null,
        TimeSpan? duration = null
    )
    {
        ImmutableArray<CaseOutput> all = OrAll(outputs, Require.Given(response, "the response").Quantities);
        ResponseStatistics[] statistics = [.. all.Select(output => response.Of(output.Quantity))];
        TimeSpan storm = duration ?? AnalysisCase.DefaultDuration;
        return new Report("Nonlinear response")
        {
            Warnings = response.Warnings,
            Tables = [ResultTables.Sampling(response), .. ResultTables.Sampled(response, all, storm)],
            Background = () =>
                Basis
                    .Of(response.Linear.Modes)
                    .With(response.Linear.Sea)
                    .With(all)
                    .Solved(
                        Methods.Nonlinear,
                        "Records",
                        [
                            ("wave amplitudes", Words.Choice(response.Amplitudes)),
                            ("embedded wave", response.Embedded?.ToString() ?? "none"),
                            .. InputRows.Of(response.TimeDomain),
                        ]
                    ),
        }.WithPlots(
            all,
            at => statistics[at].StandardDeviation,
            (at, titled) => [Plots.Spectrum(statistics[at], titled)]
        );
    }

    /// <summary>
    /// Creates a report of each output's standard deviation by order of the perturbation, and the first 24 spectra.
    /// </summary>
    /// <param name="response">The result of a perturbation analysis.</param>
    /// <param name="outputs">The response's quantities to show, with their names; by default all.</param>
    /// <exception cref="InputException">An output was not solved for.</exception>
    public static Report Of(PerturbationResponse response, IEnumerable<CaseOutput>? outputs = null)
    {
        ImmutableArray<CaseOutput> all = OrAll(outputs, Require.Given(response, "the response").Quantities);
        PerturbationSpectra[] spectra = [.. all.Select(output => response.Of(output.Quantity))];
        return new Report("Response by perturbation")
        {
            Warnings = response.Warnings,
            Tables = [ResultTables.OutputOrders(response, all, RunOptions.Default)],
            Background = () =>
                Basis
                    .Of(response.Modes)
                    .With(response.Sea)
                    .With(all)
                    .Solved(Methods.Perturbation, "Perturbation", InputRows.Of(response.Options)),
        }.WithPlots(
            all,
            at => spectra[at].Total.StandardDeviation,
            (at, titled) => [Plots.Spectrum(spectra[at], titled)]
        );
    }

    /// <summary>
    /// Creates a report of each output's statistics in one record, and the histories of the waves and the first 24
    /// outputs.
    /// </summary>
    /// <param name="response">The result of a periodic or a transient analysis.</param>
    /// <param name="outputs">The response's quantities to show, with their names; by default all.</param>
    /// <exception cref="InputException">An output was not solved for.</exception>
    public static Report Of(TimeResponse response, IEnumerable<CaseOutput>? outputs = null)
    {
        ImmutableArray<CaseOutput> all = OrAll(outputs, Require.Given(response, "the response").Quantities);
        TimeHistory[] histories = [.. all.Select(output => response.Of(output.Quantity))];
        return new Report("Response to one record")
        {
            Warnings = response.Warnings,
            Tables = [ResultTables.HistoryStatistics(histories, Names(all))],
            Figures = [Plots.History(response.Elevation)],
            Background = () =>
                Basis
                    .Of(response.Modes)
                    .With(response.Waves.Sea)
                    .With(all)
                    .Solved(
                        Methods.Record,
                        response.Transient is null ? "Steady response to a record that repeats" : "Time stepping",
                        [
                            ("embedded wave", response.Waves.Embedded?.ToString() ?? "none"),
                            .. response.Transient is { } stepping
                                ? InputRows.Of(stepping)
                                : InputRows.Of(response.TimeDomain),
                        ]
                    ),
        }.WithPlots(all, at => histories[at].StandardDeviation, (at, titled) => [Plots.History(histories[at], titled)]);
    }

    /// <summary>Adds the targets that chose the number of records.</summary>
    internal Report Stating(NonlinearOptions options) =>
        Resting(basis => basis.Stating("Sampling targets", InputRows.Of(options)));

    private static ImmutableArray<CaseOutput> OrAll(IEnumerable<CaseOutput>? outputs, IEnumerable<Quantity> solved) =>
        Require.Copy(
            outputs ?? solved.Select(quantity => new CaseOutput(quantity.ToString(), quantity)),
            "the list of outputs"
        );

    private static string[] Names(IEnumerable<CaseOutput> outputs) => [.. outputs.Select(output => output.Name)];
}
