using System.Text.Json.Nodes;
using Offshore.Dynamics.Fatigue;

namespace Offshore.Dynamics.Files;

/// <summary>An S-N curve: a published one by name, or the user's own.</summary>
internal static class SnCurveSection
{
    private const string Dnv = "dnv-rp-c203";
    private const string Api = "api-rp-2a";
    private const string Iso = "iso-19902";
    private const string Custom = "custom";

    private static readonly string[] Keys =
    [
        "type",
        "class",
        "environment",
        "edition",
        "name",
        "logA",
        "slope",
        "lowerSlope",
        "lowerLogA",
        "kneeCycles",
        "thicknessExponent",
        "referenceThickness",
    ];

    public static SnCurve Read(CaseNode node, DnvEdition edition) =>
        node.Object(Keys, () => node["type"].Keyword(Dnv, Api, Iso, Custom) switch
            {
                Dnv => SnCurve.Dnv(
                    node["class"].Keyword<DnvClass>(),
                    node["environment"].Keyword<CorrosionEnvironment>(),
                    node.Find("edition")?.Keyword<DnvEdition>() ?? edition
                ),
                Api => SnCurve.TubularJoint(JointStandard.Api, node["environment"].Keyword<CorrosionEnvironment>()),
                Iso => SnCurve.TubularJoint(JointStandard.Iso, node["environment"].Keyword<CorrosionEnvironment>()),
                _ => ReadOwn(node),
            });

    public static JsonObject? Write(SnCurve? curve) =>
        curve is null
            ? null
            : Published(curve)
                ?? OfTubularJoint(curve)
                ?? new()
                {
                    ["type"] = Custom,
                    ["name"] = curve.Name,
                    ["logA"] = curve.LogAInMegapascals,
                    ["slope"] = curve.Slope,
                    ["lowerLogA"] = curve.KneeRange is null ? null : curve.LowerLogAInMegapascals,
                    ["lowerSlope"] = curve.KneeRange is null ? null : curve.LowerSlope,
                    ["thicknessExponent"] = curve.ThicknessExponent,
                    ["referenceThickness"] = curve.ReferenceThickness,
                };

    private static SnCurve ReadOwn(CaseNode node)
    {
        var curve = SnCurve.FromMegapascals(node["logA"].Number(), node["slope"].Number());
        if (node.Find("lowerSlope")?.Number() is { } slope)
        {
            curve = node.Find("lowerLogA")?.Number() is { } logA
                ? WithLowerLine(curve, logA, slope)
                : curve.WithKnee(
                    (
                        node.Find("kneeCycles") ?? throw node.Fault("a 'lowerSlope' needs 'kneeCycles' or 'lowerLogA'")
                    ).Number(),
                    slope
                );
        }
        return curve with
        {
            Name = node.Find("name")?.Text() ?? curve.Name,
            ThicknessExponent = node.Find("thicknessExponent")?.Number() ?? curve.ThicknessExponent,
            ReferenceThickness = node.Find("referenceThickness")?.Number() ?? curve.ReferenceThickness,
        };
    }

    // The knee where the two lines cross is checked like any other; the given constant is then kept to the bit.
    private static SnCurve WithLowerLine(SnCurve upper, double logA, double slope) =>
        upper
            .WithKnee(
                Math.Pow(
                    10,
                    Math.Round((slope * upper.LogAInMegapascals - upper.Slope * logA) / (slope - upper.Slope), 9)
                ),
                slope
            )
            .WithLowerLine(logA, slope);

    private static JsonObject? OfTubularJoint(SnCurve curve) =>
        (
            from standard in (JointStandard[])[JointStandard.Api, JointStandard.Iso]
            from environment in Enum.GetValues<CorrosionEnvironment>()
            where SnCurve.TubularJoint(standard, environment) == curve
            select new JsonObject
            {
                ["type"] = standard == JointStandard.Api ? Api : Iso,
                ["environment"] = Keywords.Of(environment),
            }
        ).FirstOrDefault();

    private static JsonObject? Published(SnCurve curve) =>
        (
            from detail in Enum.GetValues<DnvClass>()
            from environment in Enum.GetValues<CorrosionEnvironment>()
            from edition in Enum.GetValues<DnvEdition>()
            where SnCurve.Dnv(detail, environment, edition) == curve
            select new JsonObject
            {
                ["type"] = Dnv,
                ["class"] = Keywords.Of(detail),
                ["environment"] = Keywords.Of(environment),
                ["edition"] = Keywords.Of(edition),
            }
        ).FirstOrDefault();
}
