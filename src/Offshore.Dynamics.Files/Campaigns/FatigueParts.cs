using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Hydrodynamics;
using static System.FormattableString;

namespace Offshore.Dynamics.Files.Campaigns;

/// <summary>Shares of a climate's sea states. A part holds each one's damage, so merging solves nothing and needs no grid.</summary>
internal static class FatigueParts
{
    public static Part Run(AnalysisCase input, Modes modes, Campaign campaign, int part, RunOptions run)
    {
        (WetModel model, FatigueOptions options) = (WetModel.Of(modes), input.FatigueOptions);
        ImmutableArray<Connection> connections = FatigueAnalysis.Classify(input.Structure, options);
        (string[] spots, int statistics) = (HotSpots(model, connections), 3 * options.LongTermQuantities.Count);
        long rows = input.RequireClimate().States.Length + (options.Method == FatigueMethod.Spectral ? 0 : 2L * options.Records);
        if ((rows / campaign.Parts + 3) * (spots.Length + statistics) > PartFile.MostNumbers)
            throw PartFile.TooLarge();

        FatigueShare share = new FatigueCampaign(model, input.RequireClimate(), options).Run(modes, part, campaign.Parts, run);
        var layout = new FatigueLayout(
            spots, Json.List(ResultTables.Connections(connections).Rows, row => Json.List(row, cell => cell.ToJson())), statistics,
            [.. share.States.Select(state => new StateEntry(state.State, state.Warnings))],
            [.. share.Records.Select(record => new RecordEntry(record.Record, record.State, record.Warnings))]);
        return new Part(
            new PartHeader(campaign, part, PartHeader.ThisRelease, [], Fatigue: layout),
            [
                .. share.States.SelectMany(state => state.Damage.Concat(state.Statistics)),
                .. share.Records.SelectMany(record => record.Counted.Concat(record.Control)),
            ]);
    }

    /// <summary>The result, and the table of the factors that its damage was found with.</summary>
    public static (FatigueResult Result, ResultTable Connections) Merge(AnalysisCase input, PartSet parts)
    {
        (WetModel model, FatigueOptions options) = (input.CreateWetModel(), input.FatigueOptions);
        string[] spots = HotSpots(model, FatigueAnalysis.Classify(input.Structure, options));
        (List<FatigueShare> shares, JsonArray? rows) = ([], null);
        foreach ((string path, Part part) in parts.Read())
        {
            FatigueLayout layout = part.Header.Fatigue!;
            if (!layout.HotSpots.SequenceEqual(spots))
                throw new InputException($"{path} does not hold this case's hot spots");
            rows ??= layout.Connections;
            shares.Add(ShareOf(part, layout));
        }
        ResultTable form = ResultTables.Connections([]);
        return (
            new FatigueCampaign(model, input.RequireClimate(), options).Combine(shares),
            new ResultTable(form.Key, form.Title, form.Columns, rows!.Select(row => row!.AsArray().Select(CellOf).ToArray())));
    }

    public static bool IsSound(PartHeader header, int numbers) => header.Fatigue is { Statistics: >= 0 } layout
        && layout.States.All(state => state is not null && PartFile.AreSound(state.Warnings))
        && layout.Records.All(record => record is not null && PartFile.AreSound(record.Warnings))
        && ResultTables.Connections([]).Columns.Length is var columns
        && layout.Connections.All(row => row is JsonArray cells && cells.Count == columns && cells.All(cell => cell is null or JsonValue))
        && numbers == (layout.States.Length + 2L * layout.Records.Length) * layout.HotSpots.Length
            + (long)layout.States.Length * layout.Statistics;

    private static FatigueShare ShareOf(Part part, FatigueLayout layout)
    {
        (int at, int spots) = (0, layout.HotSpots.Length);
        double[] Take(int count) => part.Numbers[at..(at += count)];
        return new FatigueShare(
            part.Header.Part, part.Header.Campaign.Parts,
            [.. layout.States.Select(state => new StateNumbers(state.State, Take(spots), Take(layout.Statistics), state.Warnings))],
            [.. layout.Records.Select(record =>
                new RecordNumbers(record.Record, record.State, Take(spots), Take(spots), record.Warnings))]);
    }

    private static string[] HotSpots(WetModel model, ImmutableArray<Connection> connections) =>
    [
        .. from point in new HotSpotTable(model.Frame, connections).Points
           let end = connections[point.Connection]
           select Invariant($"{end.Member} {Keywords.Of(end.End)} {Keywords.Of(point.Side)} {point.AngleDegrees}"),
    ];

    private static Cell CellOf(JsonNode? cell) =>
        cell?.GetValueKind() == JsonValueKind.Number && cell.AsValue().TryGetValue(out double number) ? (Cell)number : cell?.ToString();
}
