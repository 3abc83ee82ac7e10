using System.CommandLine;
using System.Globalization;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Campaigns;
using static System.FormattableString;

namespace Offshore.Dynamics.Cli;

/// <summary><c>--part I/N</c>: runs one share of a campaign into a folder, unless it is there already.</summary>
internal sealed class PartOption
{
    private readonly Option<string> part = new("--part")
    {
        Description = "Run only share I of N, for 'merge' to join.",
        HelpName = "I/N",
    };
    private readonly Option<string> folder = new("--folder")
    {
        Description = "Where --part writes its share.",
        HelpName = "folder",
    };

    public PartOption(Command command)
    {
        command.Add(part);
        command.Add(folder);
        command.Validators.Add(result =>
        {
            string? share = result.GetResult(part)?.Tokens is [var token] ? token.Value : null;
            if (share is not null && Parse(share) is null)
                result.AddError(
                    Invariant(
                        $"--part must be I/N, with 1 <= I <= N <= {Campaign.MostParts}, not {TextFile.Quote(share)}"
                    )
                );
            else if (share is null != result.GetResult(folder) is null)
                result.AddError("--part and --folder go together");
            else if (
                share is not null
                && result
                    .Children.OfType<System.CommandLine.Parsing.OptionResult>()
                    .FirstOrDefault(given =>
                        !given.Implicit && given.Option.Name is "--csv" or "--report" or "--vtk" or "--details"
                    )
                    is { } stray
            )
                result.AddError($"a part has no results of its own: give {stray.Option.Name} to 'merge'");
            else if (
                share is not null
                && command.Options.Any(one => one.Name == "--trace" && result.GetResult(one) is not null)
            )
                result.AddError(
                    "a part has no lives to trace: choose the weld's joint in 'fatigue.joints', and run it whole"
                );
        });
    }

    public bool IsGiven(ParseResult arguments) => arguments.GetValue(part) is not null;

    /// <param name="arguments">With a part.</param>
    /// <param name="describe">The campaign of so many parts.</param>
    /// <param name="solve">Runs the part of that number.</param>
    public ResultSet Run(ParseResult arguments, Func<int, Campaign> describe, Func<Campaign, int, Part> solve)
    {
        (int number, int parts) = Parse(arguments.GetValue(part)!)!.Value;
        Campaign campaign = describe(parts);
        string place = arguments.GetValue(folder)!;
        FinishedPart done = CampaignParts.RunOnce(campaign, number, place, () => solve(campaign, number));
        var table = new ResultTable(
            "part",
            done.WasAlreadyFinished ? "Finished before, and not run again" : "Written",
            [new("part", "Part") { Format = "0" }, new("parts", "Of") { Format = "0" }, new("file", "File")],
            [
                [number, parts, done.Path],
            ]
        );
        return new ResultSet($"Part of a {campaign.Verb} campaign")
        {
            Warnings = done.Warnings,
            Tables = [table],
            Headline = new()
            {
                ["part"] = number,
                ["parts"] = parts,
                ["file"] = done.Path,
                ["alreadyFinished"] = done.WasAlreadyFinished,
            },
        };
    }

    private static (int Part, int Parts)? Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int parts)
        && number >= 1
        && number <= parts
        && parts <= Campaign.MostParts
            ? (number, parts)
            : null;
}
