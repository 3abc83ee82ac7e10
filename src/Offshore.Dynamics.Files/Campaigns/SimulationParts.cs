using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Nonlinear;

namespace Offshore.Dynamics.Files.Campaigns;

/// <summary>
/// Runs of a simulation's records. A part holds each record's sums, and the grid and the units that they are in.
/// </summary>
internal static class SimulationParts
{
    public static Part Run(AnalysisCase input, Modes modes, Campaign campaign, int part, RunOptions run)
    {
        RecordTally tally = Tally(input, modes, run, null);
        (int first, int count) = RecordsOf(campaign, part);
        double[] numbers =
            (long)count * tally.SumsLength <= PartFile.MostNumbers
                ? new double[count * tally.SumsLength]
                : throw PartFile.TooLarge();
        tally.Run(first, count, (record, sums) =>
        {
            sums.CopyTo(numbers, (record - first) * sums.Length);
            run.Progress?.Report((record - first + 1.0) / count);
        });
        return new Part(new PartHeader(campaign, part, PartHeader.ThisRelease, tally.Warnings, tally.Layout), numbers);
    }

    /// <summary>The case as the command line changed it.</summary>
    public static AnalysisCase AsRun(AnalysisCase input, Campaign campaign) =>
        input with
        {
            ModalOptions = input.ModalOptions with { Count = campaign.Modes },
            SimulationOptions = input.SimulationOptions with
            {
                Records = campaign.Records!.Value,
                Seed = campaign.Seed!.Value,
                RecordDuration = campaign.Duration is { } seconds
                    ? TimeSpan.FromTicks((long)Math.Round(seconds * TimeSpan.TicksPerSecond))
                    : null,
            },
        };

    public static NonlinearResponse Merge(AnalysisCase input, Modes modes, PartSet parts, RunOptions run)
    {
        PartHeader first = parts.Read().First().Part.Header;
        SumsLayout common = first.Sums!;
        if (common.Centres.Length != input.OutputsOrDefault().Count)
            throw new InputException("the parts do not hold this case's outputs");
        RecordTally tally = Tally(input, modes, run, common);
        foreach ((string path, Part part) in parts.Read())
        {
            run.CancellationToken.ThrowIfCancellationRequested();
            SumsLayout own = part.Header.Sums!;
            if (!own.SharesGridWith(common))
                throw new InputException($"{path} was simulated on another grid than the first part");
            foreach (double[] record in part.Numbers.Chunk(tally.SumsLength))
                tally.Add(own.InUnitsOf(common, record));
        }
        AnalysisWarning[] old = first.Release.StartsWith("1.0.", StringComparison.Ordinal)
            ?
            [
                new(
                    "old-parts",
                    "release 1.0 solved these parts without end effects or tangential drag, "
                        + "so their loads can be low: solve the case again"
                ),
            ]
            : [];
        return tally.ToResponse([.. first.Warnings, .. old]);
    }

    public static bool IsSound(PartHeader header, int numbers) =>
        header
            is {
                Campaign:
                {
                    Records: >= 2 and <= SimulationOptions.MostRecords,
                    Seed: not null,
                    Duration: null or (> 0 and < 1e11)
                }
            }
        && header.Sums
            is { Edges: [1, _, ..], Centres.Length: > 0, Duration: > 0 and < 1e11, TimeStep: > 0 and < 1e11 } sums
        && sums.Edges.Zip(sums.Edges.Skip(1)).All(band => band.First < band.Second && band.Second <= Limits.Samples)
        && sums.Centres.All(double.IsFinite)
        && sums.Scales.Length == sums.Centres.Length
        && sums.Scales.Append(sums.Spacing).All(scale => scale > 0 && double.IsFinite(scale))
        && numbers
            == (double)RecordsOf(header.Campaign, header.Part).Count
                * sums.Centres.Length
                * (RecordSums.FirstBand + sums.Edges.Length - 1);

    private static (int First, int Count) RecordsOf(Campaign campaign, int part)
    {
        int Before(long parts) => (int)(parts * campaign.Records!.Value / campaign.Parts);
        return (Before(part - 1), Before(part) - Before(part - 1));
    }

    private static RecordTally Tally(AnalysisCase input, Modes modes, RunOptions run, SumsLayout? stored) =>
        new(
            modes,
            input.RequireSea(),
            input.OutputsOrDefault().Select(output => output.Quantity),
            input.SimulationOptions,
            run,
            stored: stored
        );
}
