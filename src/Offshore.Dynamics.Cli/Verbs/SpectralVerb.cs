using System.Collections.Immutable;
using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class SpectralVerb : CaseVerb
{
    private readonly Option<bool> flow;

    public SpectralVerb()
        : base("spectral", "Linear response to a random sea: means, deviations and extremes.", "jacket.json --csv results")
    {
        flow = AddOption<bool>("--flow", "Add each member's flow regime: KC, Reynolds number, reduced velocity, Cd and Cm.");
        AddSeriesOption("--spectra", "Print the spectra and transfer functions too.");
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        SeaState sea = input.RequireSea();
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        IReadOnlyList<CaseOutput> outputs = input.OutputsOrDefault();
        (SpectralResponse response, ImmutableArray<ResponseSpectrum> spectra) = stages.Time("response", () =>
        {
            SpectralResponse solved = SpectralAnalysis.Solve(modes, sea, input.SpectralOptions, stages.Run);
            return (solved, solved.Of(outputs.Select(output => output.Quantity), stages.Run));
        });

        string[] names = [.. outputs.Select(output => output.Name)];
        ResultTable statistics = ResultTables.Statistics(spectra, input.Duration, names);
        ResultTable[] tables = [ResultTables.Model(modes.Model), ResultTables.Sea(sea), ResultTables.Modes(modes), statistics];
        return new ResultSet("Linear response")
        {
            Warnings = response.Warnings,
            Tables = arguments.GetValue(flow) ? [.. tables, ResultTables.FlowRegimes(response.FlowRegimes)] : tables,
            Series = () =>
            [
                ResultTables.WaveSpectrum(sea, response.AngularFrequencies),
                ResultTables.Spectra(spectra, names),
                ResultTables.TransferFunctions(outputs.Select(TransferFunctionOf), names),
            ],
            Headline = Headline(modes, statistics),
        };

        TransferFunction TransferFunctionOf(CaseOutput output)
        {
            stages.Run.CancellationToken.ThrowIfCancellationRequested();
            return response.TransferFunction(output.Quantity);
        }
    }
}
