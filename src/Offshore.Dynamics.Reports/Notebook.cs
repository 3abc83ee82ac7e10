using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports.Pages;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Reports;

/// <summary>
/// Shows the library's values as HTML. .NET Interactive uses it by itself; any other host can call it.
/// </summary>
public static class Notebook
{
    private static readonly ImmutableArray<(Type Type, Func<object, Report> Show)> Views =
    [
        View<Report>(report => report),
        View<Plot>(plot => Showing([], plot)),
        View<ResultTable>(table => Showing([table])),
        View<Structure>(structure => Showing([Basis.Sections(new Frame(structure))], Plots.Structure(structure))),
        View<StructuralModel>(model =>
            Showing([ResultTables.Model(model)], Plots.Structure(model)) with
            {
                Warnings = model.Warnings,
            }
        ),
        View<AnalysisCase>(input =>
            Showing([Basis.Sections(new Frame(input.Structure))], Plots.Structure(input.Structure, input.Water)) with
            {
                Warnings = input.Warnings,
            }
        ),
        View<Modes>(Report.Of),
        View<Mode>(mode => Showing([], Plots.ModeShape(mode))),
        View<WaveSpectrum>(spectrum => Showing([], Plots.Spectrum(spectrum))),
        View<SeaState>(sea => Showing([ResultTables.Sea(sea)], Plots.Spectrum(sea))),
        View<SpectrumFile>(Report.Of),
        View<ScatterDiagram>(Report.Of),
        View<WaveClimate>(climate => Showing([], Plots.Scatter(climate)) with { Warnings = climate.Warnings }),
        View<SpectralResponse>(response => Report.Of(response)),
        View<ResponseSpectrum>(response =>
            Showing([ResultTables.Statistics([response], AnalysisCase.DefaultDuration)], Plots.Spectrum(response))
        ),
        View<TransferFunction>(function => Showing([], Plots.TransferFunction(function))),
        View<ReceptanceResponse>(response => Report.Of(response)),
        View<Receptance>(receptance => Showing([], Plots.Receptance(receptance))),
        View<EarthquakeResponse>(response => Report.Of(response)),
        View<FrequencyMargins>(Report.Of),
        View<NonlinearResponse>(response => Report.Of(response)),
        View<ResponseStatistics>(response => Showing([], Plots.Spectrum(response))),
        View<PerturbationResponse>(response => Report.Of(response)),
        View<PerturbationSpectra>(response => Showing([], Plots.Spectrum(response))),
        View<TimeResponse>(response => Report.Of(response)),
        View<TimeHistory>(history => Showing([], Plots.History(history))),
        View<DesignWaveResponse>(response => Report.Of(response)),
        View<WaveCycle>(cycle => Showing([], Plots.Cycle(cycle))),
        View<FatigueResult>(Report.Of),
    ];

    /// <summary>The types of value that <see cref="ToHtml"/> can show.</summary>
    public static ImmutableArray<Type> Types { get; } = [.. Views.Select(view => view.Type)];

    /// <summary>
    /// Formats a value's warnings, tables and plots as an HTML element to put in a page. It shows 20 rows of each
    /// table, unless the value is itself a table.
    /// </summary>
    /// <exception cref="InputException">
    /// The value is missing or not of one of the <see cref="Types"/>, or a structure's names do not fit together.
    /// </exception>
    public static string ToHtml(object value)
    {
        Type type = Require.Given(value, "the value to show").GetType();
        Func<object, Report> show = Views.FirstOrDefault(view => view.Type.IsAssignableFrom(type)).Show
            ?? throw new InputException($"a {type.Name} cannot be shown: Notebook.Types lists what can");
        return Html.Part(show(value), value is ResultTable ? Html.PageRows : Html.CellRows);
    }

    private static (Type, Func<object, Report>) View<T>(Func<T, Report> show) => (typeof(T), value => show((T)value));

    private static Report Showing(ResultTable[] tables, params Plot[] figures) =>
        new("Cell") { Tables = tables, Figures = figures };
}
