using System.Text.Json.Nodes;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary><c>elevation</c>: a measured record of the surface.</summary>
internal static class ElevationSection
{
    private static readonly string[] Keys =
    [
        "path",
        "columns",
        "startTime",
        "endTime",
        "longestFilledGap",
        "spikes",
        "timeStep",
        "values",
        "headingDegrees",
        "nauticalDegrees",
        "frequencyRange",
        "holdsBoundWaves",
    ];

    /// <summary>
    /// The case with its record. A current without a heading or waves of its own runs with the record's.
    /// </summary>
    public static AnalysisCase Read(CaseNode root, AnalysisCase read, string? folder)
    {
        read = read with { Elevation = root.Optional("elevation", node => ReadRecord(node, read.Sea, folder)) };
        if (
            read is not { Elevation.Heading: var heading, Sea: { Current: { } current } sea }
            || current.Heading.Direction == heading.Direction
            || root["sea"]["current"].Find("headingDegrees") is not null
        )
            return read;
        return sea.Systems.IsEmpty
            ? read with
            {
                Sea = sea with { Current = current with { Heading = heading } },
            }
            : throw root["sea"]
                ["current"]
                .Fault("give 'headingDegrees': the waves of 'sea' and of 'elevation' run different ways");
    }

    private static ElevationRecord ReadRecord(CaseNode node, SeaState? sea, string? folder) =>
        node.Object(Keys, () =>
            ReadSamples(node, folder) with
            {
                Heading = SeaSection.ReadHeading(node) ?? sea?.Systems.FirstOrDefault()?.Heading ?? default,
                FrequencyRange = node.Optional("frequencyRange", range =>
                    SeaSection.ReadRange(range.Numbers("lowest", "highest"))
                ),
                HoldsBoundWaves = node.Find("holdsBoundWaves")?.Flag() ?? true,
            }
        );

    private static ElevationRecord ReadSamples(CaseNode node, string? folder) =>
        node.Find("path") is { } path ? ElevationRecord.Read(path.FilePath(folder), FileOptions(node))
        : node.Find("values") is { } values ? new ElevationRecord(values.Numbers(), node["timeStep"].Number())
        : throw node.Fault("give a file's 'path', or 'values' and their 'timeStep'");

    private static ElevationFileOptions FileOptions(CaseNode node) =>
        new()
        {
            Columns = ColumnsSection.Read(node),
            StartTime = node.Find("startTime")?.Number(),
            EndTime = node.Find("endTime")?.Number(),
            TimeStep = node.Find("timeStep")?.Number(),
            LongestFilledGap = node.Find("longestFilledGap")?.Number() ?? 0,
            Spikes = node.Find("spikes")?.Keyword<SpikeTreatment>() ?? default,
        };

    public static JsonObject? Write(ElevationRecord? record) =>
        record is null
            ? null
            : new()
            {
                ["headingDegrees"] = record.Heading.Degrees,
                ["frequencyRange"] = record.FrequencyRange is { } range
                    ? Json.Numbers([range.Lowest, range.Highest])
                    : null,
                ["holdsBoundWaves"] = Json.Unless(record.HoldsBoundWaves, true),
                ["timeStep"] = record.TimeStep,
                ["values"] = Json.Numbers(record.Elevations),
            };
}
