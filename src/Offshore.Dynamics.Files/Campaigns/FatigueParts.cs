using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Campaigns;

/// <summary>
/// Shares of a climate's sea states. A part holds each one's damage, so merging solves nothing and needs no grid.
/// </summary>
internal static class FatigueParts
{
    public static Part Run(AnalysisCase input, Modes modes, Campaign campaign, int part, RunOptions run)
    {
        WaveClimate climate = input.RequireClimate();
        FatigueOptions options = input.FatigueOptions;
        var fatigue = new FatigueCampaign(WetModel.Of(modes), climate, options);
        int spots = fatigue.Connections.Sum(weld => weld.HotSpotCount);
        int statistics = 3 * options.LongTermQuantities.Count;
        if (
            ((climate.States.Length + 2L * options.RecordCount) / campaign.Parts + 3) * (spots + statistics)
            > PartFile.MostNumbers
        )
            throw PartFile.TooLarge();

        FatigueShare share = fatigue.Run(modes, part, campaign.Parts, run);
        var layout = new FatigueLayout(
            [.. fatigue.Connections.Select(WeldEntry.Of)],
            statistics,
            [.. share.States.Select(state => new StateEntry(state.State, state.Warnings))],
            [.. share.Records.Select(record => new RecordEntry(record.Record, record.State, record.Warnings))]
        );
        return new Part(
            new PartHeader(campaign, part, PartHeader.ThisRelease, [], Fatigue: layout),
            [
                .. share.States.SelectMany(state => state.Damage.Concat(state.Statistics)),
                .. share.Records.SelectMany(record => record.Counted.Concat(record.Control)),
            ]
        );
    }

    /// <summary>The result, and the table of the factors that its damage was found with.</summary>
    public static (FatigueResult Result, ResultTable Connections) Merge(AnalysisCase input, PartSet parts)
    {
        WetModel model = input.CreateWetModel();
        (string firstPath, Part first) = parts.Read().First();
        WeldEntry[] welds = first.Header.Fatigue!.Welds;
        ImmutableArray<Connection> connections = TextFile.At(firstPath, () =>
            welds.Select(weld => weld.ToConnection(model.Frame)).ToImmutableArray()
        );
        List<FatigueShare> shares = [];
        foreach ((string path, Part part) in parts.Read())
        {
            FatigueLayout layout = part.Header.Fatigue!;
            if (
                layout.Welds.Length != welds.Length
                || !layout.Welds.Zip(welds).All(pair => pair.First.Matches(pair.Second))
            )
                throw new InputException($"{path} does not hold the same hot spots as {firstPath}");
            shares.Add(ShareOf(part, layout));
        }
        bool isOld = welds[0].Flags is null;
        FatigueOptions options = isOld ? AsFirstReleased(input.FatigueOptions) : input.FatigueOptions;
        var sum = new FatigueSum(model, input.RequireClimate(), options, connections) { AreFirstReleaseParts = isOld };
        FatigueResult result = sum.Of(shares);
        return (result, ResultTables.Connections(result.Welds.Select(weld => weld.Connection)));
    }

    public static bool IsSound(PartHeader header, int numbers) =>
        header.Fatigue is { Statistics: >= 0 } layout
        && layout.States.All(state => state is not null && PartFile.AreSound(state.Warnings))
        && layout.Records.All(record => record is not null && PartFile.AreSound(record.Warnings))
        && layout.Welds.Length > 0
        && layout.Welds.All(WeldEntry.IsSound)
        && layout.Welds.DistinctBy(weld => (weld.Member, weld.End, weld.Along?.Distance)).Count() == layout.Welds.Length
        && numbers
            == (layout.States.Length + 2L * layout.Records.Length) * layout.CountHotSpots()
                + (long)layout.States.Length * layout.Statistics;

    // What a case that leaves these options out meant when the parts were solved.
    private static FatigueOptions AsFirstReleased(FatigueOptions options) =>
        options with
        {
            Formula = options.Formula == DamageFormula.Blend ? DamageFormula.Dirlik : options.Formula,
            LoadPath = options.LoadPath == LoadPath.Influence ? LoadPath.Worst : options.LoadPath,
            WettedExtent = WettedExtent.StillWater,
            AlongMembers = false,
        };

    private static FatigueShare ShareOf(Part part, FatigueLayout layout)
    {
        int at = 0;
        int spots = (int)layout.CountHotSpots();
        double[] Take(int count) => part.Numbers[at..(at += count)];
        return new FatigueShare(
            part.Header.Part,
            part.Header.Campaign.Parts,
            [
                .. layout.States.Select(state => new StateNumbers(
                    state.State,
                    Take(spots),
                    Take(layout.Statistics),
                    state.Warnings
                )),
            ],
            [
                .. layout.Records.Select(record => new RecordNumbers(
                    record.Record,
                    record.State,
                    Take(spots),
                    Take(spots),
                    record.Warnings
                )),
            ]
        );
    }
}
