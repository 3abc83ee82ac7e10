using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class EarthquakeVerb : CaseVerb
{
    private readonly Option<Method?> method;
    private readonly Option<bool> withSea;

    public EarthquakeVerb()
        : base("earthquake", "Response to the case's earthquake: a response spectrum, or accelerograms.", "jacket.json")
    {
        method = AddChoice<Method>("--method", "Which to take, where the case has both; the spectrum by default.");
        withSea = AddOption<bool>(
            "--with-sea",
            "Run the accelerograms beside the case's sea, wind, turbine and forces."
        );
        AddDetailsOption("Print the histories too.");
    }

    private enum Method
    {
        Spectrum,
        History,
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        EarthquakeCase earthquake = input.Earthquake
            ?? throw new InputException("the case has no 'earthquake': give a response spectrum or accelerograms");
        Method chosen = arguments.GetValue(method) ?? (earthquake.Spectrum is null ? Method.History : Method.Spectrum);
        if (chosen == Method.History)
            return ByHistory(input, earthquake, arguments.GetValue(withSea), stages);
        if (arguments.GetValue(withSea))
            throw new InputException("--with-sea does not apply to a response spectrum, whose peaks have no time");
        DesignSpectrum spectrum = earthquake.Spectrum ?? throw new InputException("the earthquake has no 'spectrum'");
        Modes modes = SolveModes(input.CreateModel, input, stages);
        EarthquakeResponse response = stages.Time("response", () =>
            EarthquakeAnalysis.Solve(modes, spectrum, earthquake.Options, stages.Run)
        );
        ResultTable peaks = stages.Time("response", () =>
            ResultTables.EarthquakePeaks(response, input.OutputsOrDefault())
        );
        Page = () => Report.Of(response, input.OutputsOrDefault());
        return new ResultSet("Earthquake by its response spectrum")
        {
            Warnings = response.Warnings,
            Tables =
            [
                .. ResultTables.ModelAndPiles(modes.Model),
                ResultTables.Modes(response.Modes).Showing(6),
                ResultTables.MassFractions(response),
                peaks,
            ],
            Headline = Headline(response.Modes, peaks),
        };
    }

    private ResultSet ByHistory(AnalysisCase input, EarthquakeCase earthquake, bool inSea, Stages stages)
    {
        if (earthquake.Histories.Count == 0)
            throw new InputException("the earthquake has no 'histories'");
        SeaState? sea = inSea ? input.RequireSea() : null;
        TransientOptions options = (inSea ? input : input with { Loads = ExternalLoads.None }).TransientOptions;
        IReadOnlyList<CaseOutput> outputs = input.OutputsOrDefault();
        string[] names = [.. outputs.Select(output => output.Name)];
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        TimeResponse response = stages.Time("response", () =>
            GroundMotionAnalysis.Solve(
                modes,
                earthquake.Histories,
                outputs.Select(output => output.Quantity),
                sea,
                options,
                stages.Run
            )
        );
        ResultTable statistics = ResultTables.HistoryStatistics(response.Histories, names);
        Page = () => Report.Of(response, outputs);
        return new ResultSet(
            inSea ? "Earthquake stepped through time, in the sea" : "Earthquake stepped through time, in still water"
        )
        {
            Warnings = response.Warnings,
            Tables =
            [
                .. ResultTables.ModelAndPiles(modes.Model),
                ResultTables.Modes(response.Modes).Showing(6),
                statistics,
            ],
            Series = () => [ResultTables.Histories(response.Histories, names)],
            Headline = Headline(response.Modes, statistics),
        };
    }
}
