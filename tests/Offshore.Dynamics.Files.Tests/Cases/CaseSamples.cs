using System.Text.Json.Nodes;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Files.Tests.Cases;

/// <summary>Cases that, between them, use every key of the format.</summary>
internal static class CaseSamples
{
    public static string Folder { get; } = Repository.File("tests/Offshore.Dynamics.Files.Tests/Cases");

    public static string Pile { get; } = File.ReadAllText(Repository.Case("slender-pile-current"));

    public static string EveryFeature { get; } = File.ReadAllText(Path.Combine(Folder, "version-1.json"));

    /// <summary>The files that every later release must open: that one, and others with the choices that it excludes.</summary>
    public static string[] Fixtures { get; } =
    [.. Directory.EnumerateFiles(Folder, "version-1*.json").Order().Select(File.ReadAllText)];

    /// <summary>The choices that exclude those of <see cref="EveryFeature"/> are made on the pile.</summary>
    public static string[] All { get; } =
    [
        EveryFeature,
        Pile,
        PileWith(
            ("water", null),
            ("hydrodynamics", null),
            ("sea", null),
            ("analysis", null),
            ("outputs", null),
            ("structure.damping", null)
        ),
        PileWith(
            ("structure.damping", """{"hystereticRatio": 0.03}"""),
            ("structure.planeFrame", "true"),
            ("structure.massDistribution", "\"lumped\""),
            ("structure.loadDistribution", "\"lumped\""),
            ("hydrodynamics.flowCoefficients", "\"post-critical\""),
            ("sea", """{"current": {"speed": 1.25}}"""),
            (
                "structure.sections.column",
                """{"type": "general", "area": 1, "iy": 2, "iz": 3, "torsionConstant": 4, "diameter": 5}"""
            ),
            ("water.depth", "29"),
            ("static", """{"weight": false}"""),
            ("analysis", """{"method": "direct", "spatialPhase": false}""")
        ),
        PileWith(
            ("structure.damping", """{"massFactor": 0.04, "stiffnessFactor": 0.002}"""),
            (
                "hydrodynamics.flowCoefficients",
                """
                [{"reynolds": 1e5, "keuleganCarpenter": 6, "relativeRoughness": 0.01, "dragCoefficient": 1.3, "inertiaCoefficient": 2.1},
                 {"reynolds": 1e5, "keuleganCarpenter": 40, "relativeRoughness": 0.01, "dragCoefficient": 0.85, "inertiaCoefficient": 1.45}]
                """
            ),
            (
                "analysis",
                """
                {"condenseTo": [{"joint": "top", "component": "ry"}], "refinement": 1.5, "tolerance": 1e-4, "staticCorrection": false,
                 "linearisation": "scalar", "iterateDrag": false, "dampingCoupling": "least-squares", "crossTerms": "drop-modal"}
                """
            )
        ),
        PileWith(
            ("structure.damping", """{"rayleighRatio": 0.02, "angularFrequencies": [1, 3]}"""),
            (
                "sea",
                """
                {"file": {"path": "buoy.txt", "record": "highest", "useDirections": false, "frequencyUnit": "hertz"},
                 "spreading": {"type": "cos-power", "exponent": 2}}
                """
            )
        ),
        PileWith(
            (
                "sea",
                """{"file": {"path": "buoy.txt", "time": "2020-01-01T01:00", "location": 1}, "nauticalDegrees": 10}"""
            )
        ),
        PileWith(
            (
                "timeDomain",
                """
                {"forceModel": "by-flow-regime", "forceModelByMember": {"column": "independent-flow-fields"}, "regimeThreshold": 12,
                 "motionCoefficients": {"dragCoefficient": 0.9, "inertiaCoefficient": 1.7}, "stretching": "wheeler", "timeStep": 0.125,
                 "refinement": 1.25, "staticCorrection": false, "artificialDamping": 1.5, "accelerate": false, "tolerance": 3e-4,
                 "peakTolerance": 7e-4, "maxIterations": 90}
                """
            ),
            ("nonlinear", """{"seed": 7, "deviationError": 0.01, "kurtosisError": 0.04, "maxRecords": 300}"""),
            ("perturbation", """{"hermiteOrder": 3, "secondOrder": false, "refinement": 0.75}"""),
            ("simulation", """{"records": 12, "seed": 9, "recordDuration": 819.3, "amplitudes": "fixed"}"""),
            (
                "transient",
                """
                {"duration": 70.1, "ramp": 5.3, "initialModalDisplacements": [2], "initialModalVelocities": [0, 3], "spectralRadius": 0.8,
                 "integrationStep": 0.01}
                """
            ),
            ("elevation", """{"path": "gauge.csv", "nauticalDegrees": 200, "frequencyRange": [0.2, 2]}"""),
            (
                "designWave",
                """
                {"height": 9, "period": 11, "headingDegrees": 25, "theory": "airy", "stretching": "wheeler", "current": {"speed": 0.6},
                 "dopplerShift": false, "weight": true, "wettedExtent": "still-water", "convectiveAcceleration": true, "steps": 72,
                 "refinement": 2, "tolerance": 1e-5}
                """
            )
        ),
        PileWith(
            (
                "elevation",
                """{"timeStep": 0.75, "values": [0, 1, 2, 1, 0, -1, -2, -1, 0, 1, 2, 1, 0, -1, -2, -1], "headingDegrees": 15}"""
            ),
            ("designWave", """{"height": 12, "period": 13, "nauticalDegrees": 300, "order": 14}""")
        ),
        .. FatigueSamples.All,
        .. Directory.EnumerateFiles(Folder, "version-1.1-*.json").Order().Select(File.ReadAllText),
    ];

    public static AnalysisCase Parse(string json) => CaseFile.Parse(json, Folder);

    /// <summary>The pile with the values at some dotted paths replaced, or removed where they are null.</summary>
    public static string PileWith(params (string Path, string? Json)[] changes)
    {
        JsonNode root = JsonNode.Parse(Pile);
        foreach ((string path, string? json) in changes)
        {
            string[] keys = path.Split('.');
            JsonObject parent = keys[..^1].Aggregate(root, (node, key) => node[key]).AsObject();
            if (json is null)
                parent.Remove(keys[^1]);
            else
                parent[keys[^1]] = JsonNode.Parse(json);
        }
        return root.ToJsonString();
    }

    /// <summary>A node and everything in it.</summary>
    public static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        (
            node switch
            {
                JsonObject fields => fields.Select(field => field.Value),
                JsonArray items => items.AsEnumerable(),
                _ => [],
            }
        )
            .OfType<JsonNode>()
            .SelectMany(Descendants)
            .Prepend(node);
}
