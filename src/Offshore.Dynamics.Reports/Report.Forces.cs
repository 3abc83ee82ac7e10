using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Pages;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Reports;

public sealed partial record Report
{
    /// <summary>Creates a report of the outputs' receptances, and plots of the first 24.</summary>
    /// <param name="response">The result of a receptance analysis.</param>
    /// <param name="outputs">The outputs to report; by default the highest joint's motion and the base loads.</param>
    /// <exception cref="InputException">An output names an unknown joint or member.</exception>
    public static Report Of(ReceptanceResponse response, IEnumerable<CaseOutput>? outputs = null)
    {
        ImmutableArray<CaseOutput> all = OrDefault(outputs, Require.Given(response, "the response").Modes.Model);
        ImmutableArray<Receptance> receptances = response.Of(all.Select(output => output.Quantity));
        InputRow[] settings =
        [
            ("load", $"{Keywords.Of(response.Component)} on joint '{response.Joint}'"),
            .. InputRows.Of(response.Options),
        ];
        return new Report("Receptances")
        {
            Warnings = response.Warnings,
            Tables = [ResultTables.Receptances(receptances, all.Select(output => output.Name))],
            Background = () => Basis.Of(response.Modes).With(all).Solved(Methods.Receptance, "Receptances", settings),
        }.WithPlots(
            all,
            at => receptances[at].Values.Max(value => value.Magnitude),
            (at, titled) => [Plots.Receptance(receptances[at], titled)]
        );
    }

    /// <summary>Creates a report of the outputs' peaks under a response spectrum.</summary>
    /// <param name="response">The result of an earthquake analysis.</param>
    /// <param name="outputs">The outputs to report; by default the highest joint's motion and the base loads.</param>
    /// <exception cref="InputException">An output names an unknown joint or member.</exception>
    public static Report Of(EarthquakeResponse response, IEnumerable<CaseOutput>? outputs = null)
    {
        ImmutableArray<CaseOutput> all = OrDefault(outputs, Require.Given(response, "the response").Modes.Model);
        return new Report("Earthquake")
        {
            Warnings = response.Warnings,
            Tables = [ResultTables.EarthquakePeaks(response, all), ResultTables.MassFractions(response)],
            Figures = [Plots.Spectrum(response.Spectrum)],
            Background = () =>
                Basis
                    .Of(response.Modes)
                    .With(all)
                    .Solved(Methods.Earthquake, "Earthquake", InputRows.Of(response.Options)),
        };
    }

    /// <summary>Creates a report of the natural frequencies' margins to 1P and 3P, as a table and a plot.</summary>
    public static Report Of(FrequencyMargins margins) =>
        new("Margins to the rotor's frequencies")
        {
            Tables = [ResultTables.Margins(margins)],
            Warnings = margins.Warnings,
            Figures = [Plots.Margins(margins)],
        };

    /// <summary>What a turbine's results rest on, and the plot of its margins if it has any.</summary>
    internal static Report OfTurbine(Modes modes, FrequencyMargins? margins, AnalysisCase input) =>
        Of(modes)
            .Resting(basis =>
                basis
                    .With(input.OutputsOrDefault())
                    .Solved(Methods.Turbine, "Wind and turbine", InputRows.Of(input.SpectralOptions))
            ) with
        {
            Figures = margins is null ? [] : [Plots.Margins(margins)],
        };
}
