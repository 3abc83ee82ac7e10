using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files.Campaigns;
using Offshore.Dynamics.Nonlinear;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Cuts a case file's fatigue analysis or simulation into parts that separate machines can run, and merges the parts.
/// The files are those of the command's <c>--part</c> and <c>merge</c>, so the two can share a campaign.
/// </summary>
public static class CampaignParts
{
    /// <summary>
    /// Solves one share of the climate's sea states into a folder, unless that part is there already.
    /// </summary>
    /// <param name="casePath">The case file. Every part and the merge must be given the same case.</param>
    /// <param name="part">The number of the part to run, counted from 1.</param>
    /// <param name="parts">The number of parts in the campaign.</param>
    /// <param name="folder">The folder in which the part's file is written.</param>
    /// <param name="run">The options for threads, progress and cancellation.</param>
    /// <exception cref="InputException">
    /// The case cannot be solved, there is no such part, or the folder holds this part of another campaign.
    /// </exception>
    public static FinishedPart RunFatigue(string casePath, int part, int parts, string folder, RunOptions? run = null)
    {
        AnalysisCase input = CaseFile.Read(casePath);
        run ??= RunOptions.Default;
        Campaign campaign = OfFatigue(input, CaseFile.Identify(casePath), parts);
        return RunOnce(campaign, part, folder, () => FatigueParts.Run(input, ModesOf(input, run), campaign, part, run));
    }

    /// <summary>
    /// Solves one share of the simulation's records into a folder, unless that part is there already.
    /// </summary>
    /// <inheritdoc cref="RunFatigue" path="/*[not(self::summary)]"/>
    public static FinishedPart RunSimulation(
        string casePath,
        int part,
        int parts,
        string folder,
        RunOptions? run = null
    )
    {
        AnalysisCase input = CaseFile.Read(casePath);
        run ??= RunOptions.Default;
        if (input.Elevation is not null)
            throw new InputException("the case has a measured record, and one record cannot be cut into parts");
        Campaign campaign = OfSimulation(input, CaseFile.Identify(casePath), parts);
        return RunOnce(campaign, part, folder, () =>
            SimulationParts.Run(input, ModesOf(input, run), campaign, part, run)
        );
    }

    /// <summary>Joins the parts of a fatigue campaign into the result that one run would give.</summary>
    /// <param name="casePath">The case file that the parts were run on.</param>
    /// <param name="places">The folders that hold the parts, or the parts' own files.</param>
    /// <param name="run">The options for threads, progress and cancellation.</param>
    /// <exception cref="InputException">A part is missing, doubled, damaged or of another campaign.</exception>
    public static FatigueResult MergeFatigue(string casePath, IEnumerable<string> places, RunOptions? run = null)
    {
        PartSet parts = Find(casePath, places, Campaign.Fatigue, run ?? RunOptions.Default);
        return FatigueParts.Merge(CaseFile.Read(casePath), parts).Result;
    }

    /// <summary>Joins the parts of a simulation into the response that one run would give.</summary>
    /// <inheritdoc cref="MergeFatigue" path="/*[not(self::summary)]"/>
    public static NonlinearResponse MergeSimulation(string casePath, IEnumerable<string> places, RunOptions? run = null)
    {
        run ??= RunOptions.Default;
        PartSet parts = Find(casePath, places, Campaign.Simulate, run);
        AnalysisCase input = SimulationParts.AsRun(CaseFile.Read(casePath), parts.Campaign);
        return SimulationParts.Merge(input, ModesOf(input, run), parts, run);
    }

    internal static Campaign OfFatigue(AnalysisCase input, string identity, int parts) =>
        new(Campaign.Fatigue, identity, parts, input.ModalOptions.Count);

    internal static Campaign OfSimulation(AnalysisCase input, string identity, int parts) =>
        new(
            Campaign.Simulate,
            identity,
            parts,
            input.ModalOptions.Count,
            input.SimulationOptions.Records,
            input.SimulationOptions.Seed,
            input.SimulationOptions.RecordDuration?.TotalSeconds
        );

    /// <summary>Solves and writes a part, unless the folder has it.</summary>
    internal static FinishedPart RunOnce(Campaign campaign, int part, string folder, Func<Part> solve)
    {
        Require.Between(campaign.Parts, 1, Campaign.MostParts, "the number of parts");
        Require.Between(part, 1, campaign.Parts, "the part's number");
        string path = PartFile.PathOf(folder, part, campaign.Parts);
        List<AnalysisWarning> warnings = [];
        bool finished = File.Exists(path) && IsFinished(path, campaign, part, warnings);
        if (!finished)
            PartFile.Write(solve(), path);
        return new FinishedPart(path, finished, [.. warnings]);
    }

    private static Modes ModesOf(AnalysisCase input, RunOptions run)
    {
        RunOptions quiet = run with { Progress = null };
        return ModalAnalysis.Solve(input.CreateWetModel(quiet), input.ModalOptions, quiet);
    }

    private static PartSet Find(string casePath, IEnumerable<string> places, string verb, RunOptions run)
    {
        string identity = CaseFile.Identify(casePath);
        var parts = new PartSet(Require.Copy(places, "the list of parts"), identity, run.CancellationToken);
        return parts.Campaign.Verb == verb
            ? parts
            : throw new InputException($"these are the parts of a {parts.Campaign.Verb} campaign, not of a {verb} one");
    }

    /// <summary>A damaged part is replaced. Another campaign's may have cost hours, and is left alone.</summary>
    private static bool IsFinished(string path, Campaign campaign, int part, List<AnalysisWarning> warnings)
    {
        byte[] bytes = TextFile.ReadBytes(path, PartFile.MostBytes);
        PartHeader header;
        try
        {
            header = PartFile.Parse(bytes, path).Header;
        }
        catch (InputException fault) when (!PartFile.IsNewer(bytes))
        {
            warnings.Add(new("damaged-part", $"{fault.Message}, so it was run again"));
            return false;
        }
        string? difference = header.Campaign.Difference(campaign)
            ?? (header.Part == part ? null : Invariant($"it holds part {header.Part}"));
        if (difference is null && header.Release != PartHeader.ThisRelease)
            warnings.Add(new("old-parts", $"{path} is from release {header.Release}: delete it to solve it again"));
        return difference is null
            ? true
            : throw new InputException($"{path} does not belong ({difference}): delete it, or use another folder");
    }
}
