using System.Globalization;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Writes a climate as the scatter diagram that it came from. What was done to the diagram is told from its sea states.
/// </summary>
internal static class DiagramWriter
{
    private const int MostCells = 100_000;

    /// <summary>
    /// The ways that it may have been made, to be checked by reading them back. None if it has no diagram.
    /// </summary>
    public static IEnumerable<JsonObject> Forms(WaveClimate climate, Water? water)
    {
        if (climate.Diagram is not { } diagram || SeaSection.Write(climate.States[0].Sea, water) is not { } sea)
            yield break;
        double Count<T>(Func<ScatterCell, T> of) => diagram.Cells.DistinctBy(of).Count();
        if (
            Count(cell => cell.SignificantHeight) * Count(cell => cell.Period) * Count(cell => cell.Heading)
            > MostCells
        )
            yield break;
        foreach (bool sorted in new[] { false, true })
        {
            JsonObject[] sectors =
            [
                .. diagram
                    .Cells.GroupBy(cell => cell.Heading)
                    .Select(cells => Matrix(cells, diagram.PeriodKind, sorted)),
            ];
            yield return new()
            {
                ["scatter"] = diagram.HasHeadings ? new JsonArray(sectors) : sectors[0],
                ["headings"] =
                    diagram.HasHeadings || climate.Warnings.Contains(WaveClimate.NoHeadings) ? null : Headings(climate),
                ["spectrum"] = new JsonObject { ["type"] = Shape("type"), ["gamma"] = Shape("gamma") },
                ["spreading"] = sea["spreading"]?.DeepClone(),
                ["frequencyRange"] = sea["frequencyRange"]?.DeepClone(),
                ["current"] = sea["current"]?.DeepClone(),
            };
        }

        JsonNode? Shape(string key) => sea["spectrum"]?[key]?.DeepClone();
    }

    private static JsonObject Matrix(IGrouping<Heading?, ScatterCell> cells, PeriodKind kind, bool sorted)
    {
        double[] Axis(Func<ScatterCell, double> of) =>
            [.. sorted ? cells.Select(of).Distinct().Order() : cells.Select(of).Distinct()];
        double[] heights = Axis(cell => cell.SignificantHeight);
        double[] periods = Axis(cell => cell.Period);
        var values = cells.ToDictionary(cell => (cell.SignificantHeight, cell.Period), cell => cell.Probability);
        return new()
        {
            ["headingDegrees"] = cells.Key?.Degrees,
            ["periodKind"] = Keywords.Of(kind),
            ["significantHeights"] = Json.Numbers(heights),
            ["periods"] = Json.Numbers(periods),
            ["occurrences"] = Json.List(heights, height =>
                Json.Numbers(periods.Select(period => values.GetValueOrDefault((height, period))))
            ),
        };
    }

    private static JsonArray Headings(WaveClimate climate) =>
        Json.List(climate.States.GroupBy(state => state.Heading), sector =>
        {
            // A state's probability is its cell's times its heading's, and the quotient can miss the latter in its last
            // bit.
            double share = sector.First().Probability / (sector.First().Cell?.Probability ?? 1);
            double[] near =
            [
                double.Parse(share.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
                share,
                Math.BitDecrement(share),
                Math.BitIncrement(share),
            ];
            return new JsonObject
            {
                ["headingDegrees"] = sector.Key?.Degrees,
                ["probability"] = near.FirstOrDefault(
                    factor => sector.All(state => state.Cell?.Probability * factor == state.Probability),
                    share
                ),
            };
        });
}
