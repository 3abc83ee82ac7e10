using System.Collections.Immutable;
using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class ReceptanceVerb : CaseVerb
{
    private readonly Option<string> joint;
    private readonly Option<Dof?> component;
    private readonly Option<string> frequencies;
    private readonly Option<bool> withSea;

    public ReceptanceVerb()
        : base(
            "receptance",
            "Response to a unit harmonic force or moment on a joint.",
            "jacket.json --joint top --component x --frequencies 0,1.5,9"
        )
    {
        joint = AddOption<string>("--joint", "The joint that is loaded.", "name");
        joint.Required = true;
        component = AddChoice<Dof>("--component", "The direction of the force, or the axis of the moment.");
        component.Required = true;
        frequencies = AddOption<string>(
            "--frequencies",
            "In rad/s, parted by commas; first:last:count gives an even sweep.",
            "list"
        );
        frequencies.Required = true;
        withSea = AddOption<bool>(
            "--with-sea",
            "Add the damping of the case's sea, wind and turbine; by default all is still."
        );
    }

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        double[] omega = [.. arguments.GetRequiredValue(frequencies).Split(',').SelectMany(ParseFrequencies)];
        ReceptanceOptions options = arguments.GetValue(withSea)
            ? new() { Sea = input.RequireSea(), Spectral = input.SpectralOptions }
            : new() { Spectral = input.SpectralOptions with { Loads = ExternalLoads.None } };
        IReadOnlyList<CaseOutput> outputs = input.OutputsOrDefault();
        string[] names = [.. outputs.Select(output => output.Name)];
        Dof direction = arguments.GetValue(component).GetValueOrDefault();
        Modes modes = SolveModes(input.CreateModel, input, stages);
        ReceptanceResponse response = stages.Time("response", () =>
            ReceptanceAnalysis.Solve(modes, arguments.GetRequiredValue(joint), direction, omega, options, stages.Run)
        );
        ImmutableArray<Receptance> receptances = stages.Time("response", () =>
            response.Of(outputs.Select(output => output.Quantity), stages.Run)
        );
        Page = () => Report.Of(response, outputs);
        return new ResultSet($"Receptances for {Keywords.Of(direction)} on joint '{response.Joint}'")
        {
            Warnings = response.Warnings,
            Tables =
            [
                .. ResultTables.ModelAndPiles(modes.Model),
                ResultTables.Modes(response.Modes).Showing(6),
                ResultTables.Receptances(receptances, names),
            ],
            Headline = Headline(
                modes.Model,
                ("naturalFrequencies", Json.Numbers(response.Modes.AngularFrequencies)),
                ("angularFrequencies", Json.Numbers(omega)),
                ("receptances", ResultTables.ReceptancesByName(receptances, names))
            ),
        };
    }

    private static IEnumerable<double> ParseFrequencies(string item)
    {
        double[] numbers = Array.ConvertAll(item.Split(':'), word =>
            TextFile.ParseNumber(word.Trim(), "--frequencies")
        );
        return numbers switch
        {
            [_] => numbers,
            [var first, var last, >= 2 and <= Limits.Frequencies and var count] when double.IsInteger(count) =>
                Enumerable.Range(0, (int)count).Select(i => double.Lerp(first, last, i / (count - 1))),
            _ => throw new InputException(
                $"--frequencies: {TextFile.Quote(item)} must be one number, or first:last:count "
                    + $"with a count from 2 to {Limits.Frequencies}"
            ),
        };
    }
}
