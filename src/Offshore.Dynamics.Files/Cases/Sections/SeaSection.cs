using System.Text.Json.Nodes;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary><c>sea</c>: its wave systems, their spreading and the current.</summary>
internal static class SeaSection
{
    private static readonly string[] SystemKeys = ["spectrum", "headingDegrees", "nauticalDegrees", "spreading"];

    public static SeaState Read(CaseNode node, Water? water, string? folder, List<AnalysisWarning> warnings) =>
        node.Object([.. SystemKeys, "systems", "file", "frequencyRange", "current"], () =>
        {
            double gravity = water?.Gravity ?? Water.StandardGravity;
            SeaState sea =
                node.Find("systems") is { } systems
                    ? new(systems.List(system => system.Object(SystemKeys, () => ReadSystem(system, gravity))))
                : node.Find("file") is { } file
                    ? SeaFileSection.Read(
                        file,
                        ReadHeading(node),
                        node.Optional("spreading", ReadSpreading),
                        folder,
                        warnings
                    )
                : node.Find("spectrum") is not null ? new(ReadSystem(node, gravity))
                : node.Find("current") is not null ? SeaState.Calm
                : throw node.Fault("give a 'spectrum', 'systems', a 'file' or a 'current'");
            return sea with
            {
                FrequencyRange = node.Optional("frequencyRange", range =>
                    ReadRange(range.Numbers("lowest", "highest"))
                ),
                Current = node.Optional("current", current =>
                    ReadCurrent(current, sea.Systems.FirstOrDefault()?.Heading ?? default)
                ),
            };
        });

    public static JsonObject? Write(SeaState? sea, Water? water)
    {
        if (sea is null)
            return null;
        double gravity = water?.Gravity ?? Water.StandardGravity;
        JsonObject written = sea.Systems is [var only]
            ? WriteSystem(only, gravity)
            : new() { ["systems"] = Json.List(sea.Systems, system => WriteSystem(system, gravity)) };
        written["frequencyRange"] = sea.FrequencyRange is { } range
            ? Json.Numbers([range.Lowest, range.Highest])
            : null;
        written["current"] = WriteCurrent(sea.Current);
        return written;
    }

    public static JsonObject? WriteCurrent(Current? current) =>
        current is null
            ? null
            : new()
            {
                ["headingDegrees"] = current.Heading.Degrees,
                ["profile"] = Json.List(current.Profile, point => Json.Numbers([point.Z, point.Speed])),
            };

    private static WaveSystem ReadSystem(CaseNode node, double gravity) =>
        new(SpectrumSection.Read(node["spectrum"], gravity), ReadHeading(node) ?? default)
        {
            Spreading = node.Optional("spreading", ReadSpreading),
        };

    private static JsonObject WriteSystem(WaveSystem system, double gravity) =>
        new()
        {
            ["spectrum"] = SpectrumSection.Write(system.Spectrum, gravity),
            ["headingDegrees"] = system.Heading.Degrees,
            ["spreading"] = WriteSpreading(system.Spreading),
        };

    public static FrequencyRange ReadRange(double[] ends) => new(ends[0], ends[1]);

    public static Heading? ReadHeading(CaseNode node) =>
        node.Find("headingDegrees") is { } toward ? Heading.FromDegrees(toward.Number())
        : node.Find("nauticalDegrees") is { } from ? Heading.FromNauticalDegrees(from.Number())
        : null;

    public static Spreading ReadSpreading(CaseNode node) =>
        node.Object(["type", "exponent", "s", "angularFrequencies", "offsetDegrees", "weights"], () =>
            node["type"].Keyword("cos-power", "cos-2s", "tabulated") switch
            {
                "cos-power" => Spreading.CosPower(node["exponent"].Number()),
                "cos-2s" => Spreading.Cos2s(node["s"].Number()),
                _ => Spreading.Tabulated(
                    node["angularFrequencies"].Numbers(),
                    node["offsetDegrees"].Numbers(),
                    node["weights"].List(row => row.Numbers())
                ),
            }
        );

    private static JsonObject? WriteSpreading(Spreading? spreading) =>
        spreading?.Description switch
        {
            null => null,
            SpreadingDescription.CosPower cos => new() { ["type"] = "cos-power", ["exponent"] = cos.Exponent },
            SpreadingDescription.Cos2s cos => new() { ["type"] = "cos-2s", ["s"] = cos.S },
            SpreadingDescription.Tabulated table => new()
            {
                ["type"] = "tabulated",
                ["angularFrequencies"] = Json.Numbers(table.AngularFrequencies),
                ["offsetDegrees"] = Json.Numbers(table.OffsetDegrees),
                ["weights"] = Json.List(table.Weights, row => Json.Numbers(row)),
            },
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    public static Current ReadCurrent(CaseNode node, Heading ofWaves) =>
        node.Object(["headingDegrees", "profile", "speed"], () =>
        {
            Heading heading = node.Find("headingDegrees") is { } degrees
                ? Heading.FromDegrees(degrees.Number())
                : ofWaves;
            return node.Find("speed") is { } speed
                ? Current.Uniform(heading, speed.Number())
                : new Current(
                    heading,
                    node["profile"].List(point => point.Numbers("z", "speed")).Select(point => (point[0], point[1]))
                );
        });
}
