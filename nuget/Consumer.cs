// Built by nuget/check against the packages alone: analyses a case, and compares its results with the installed tool's.
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Spectral;

AnalysisCase input = CaseFile.Read(args[0]);
Modes modes = ModalAnalysis.Solve(input.CreateWetModel(), input.ModalOptions);
SpectralResponse response = SpectralAnalysis.Solve(modes, input.Sea, input.SpectralOptions);

JsonNode tool = JsonNode.Parse(File.ReadAllText(args[1]))["responses"];
bool agree = input.Outputs.Count > 0;
foreach (CaseOutput output in input.Outputs)
{
    double ours = response.Of(output.Quantity).StandardDeviation;
    double theirs = (double)tool[output.Name]["standardDeviation"];
    Console.WriteLine($"{output.Name}: {ours:G6} from the library, {theirs:G6} from the tool");
    agree &= Math.Abs(ours / theirs - 1) < 1e-6;
}
return agree ? 0 : 1;
