using System.CommandLine;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class ModesVerb : CaseVerb
{
    private readonly Option<bool> dry;

    public ModesVerb()
        : base(
            "modes",
            "Natural frequencies, periods and effective masses.",
            "jacket.json --count 6",
            "A case file, a .fst file or a SubDyn deck."
        )
    {
        dry = AddOption<bool>("--dry", "In air: without added mass, flood water or marine growth.");
        AddDetailsOption("Print each mode's shape at the joints too.");
    }

    protected override AnalysisCase Read(string path) =>
        OpenFastDeck.IsMainFile(path) ? OpenFastDeck.ReadTurbine(path)
        : OpenFastDeck.IsSubDyn(path) ? OpenFastDeck.Read(path)
        : base.Read(path);

    protected override ResultSet Analyse(AnalysisCase input, ParseResult arguments, Stages stages)
    {
        Modes modes = SolveModes(arguments.GetValue(dry) ? input.CreateDryModel : input.CreateModel, input, stages);
        modes = stages.Time("modes", () => input.InItsSea(modes, stages.Run));
        Page = () => Report.Of(modes);
        return new ResultSet("Modes")
        {
            Warnings = modes.Warnings,
            Tables = stages.Time<ResultTable[]>("response", () =>
                [.. ResultTables.ModelAndPiles(modes.Model), ResultTables.Modes(modes)]
            ),
            Series = () => [ResultTables.ModeShapes(modes), .. ResultTables.PileDetails(modes.Model)],
            Headline = Headline(modes),
        };
    }
}
