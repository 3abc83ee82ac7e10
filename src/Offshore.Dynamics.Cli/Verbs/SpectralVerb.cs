using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class SpectralVerb : CaseVerb
{
    private readonly Option<bool> flow;
    private readonly Option<string[]> cross;

    public SpectralVerb()
        : base(
            "spectral",
            "Linear response to a random sea: means, deviations and extremes.",
            "jacket.json --csv results"
        )
    {
        flow = AddOption<bool>(
            "--flow",
            "Add each member's flow regime: KC, Reynolds number, reduced velocity, Cd and Cm."
        );
        cross = AddOption<string[]>(
            "--cross",
            "Add the cross-spectrum and the correlation of two outputs.",
            "first second"
        );
        cross.Arity = new ArgumentArity(2, 2);
        cross.AllowMultipleArgumentsPerToken = true;
        AddDetailsOption("Print the spectra and transfer functions too.");
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        SeaState sea = input.RequireSea();
        IReadOnlyList<CaseOutput> outputs = input.OutputsOrDefault();
        string[] names = [.. outputs.Select(output => output.Name)];
        CaseOutput[] pair = Array.ConvertAll(arguments.GetValue(cross) ?? [], name =>
            outputs.FirstOrDefault(output => output.Name == name)
            ?? throw Require.Unknown("output", name, names, "--cross")
        );
        Modes modes = SolveModes(input.CreateWetModel, input, stages);
        SpectralResponse response = stages.Time("response", () =>
            SpectralAnalysis.Solve(modes, sea, input.SpectralOptions, stages.Run)
        );
        (ResultTable statistics, ResponseSpectrum[] spectra) = stages.Time("response", () =>
            ResultTables.ReadOutputs(response, outputs, input.Duration, stages.Run)
        );

        List<ResultTable> tables = [.. Background(response.Modes, sea), statistics];
        if (arguments.GetValue(flow))
            tables.Add(ResultTables.FlowRegimes(response.FlowRegimes));
        if (pair is [var first, var second])
            tables.Add(ResultTables.CrossSpectrum(response, first, second));
        Page = () => Report.Of(response, outputs, input.Duration);
        return new ResultSet("Linear response")
        {
            Warnings = input.WarningsFor(response),
            Tables = tables,
            Series = () =>
                [
                    .. ResultTables.PileDetails(response.Model),
                    ResultTables.WaveSpectrum(sea, response.AngularFrequencies),
                    ResultTables.Spectra(spectra, names),
                    ResultTables.TransferFunctions(outputs.Select(TransferFunctionOf), names),
                ],
            Headline = Headline(response.Modes, statistics),
        };

        TransferFunction TransferFunctionOf(CaseOutput output)
        {
            stages.Run.CancellationToken.ThrowIfCancellationRequested();
            return response.TransferFunction(output.Quantity);
        }
    }
}
