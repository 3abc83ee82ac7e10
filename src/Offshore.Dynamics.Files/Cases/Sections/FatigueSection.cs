using System.Text.Json.Nodes;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;

namespace Offshore.Dynamics.Files;

/// <summary><c>fatigue</c>: the curves, the method, what is known of single welds, and the return periods.</summary>
internal static class FatigueSection
{
    private const double LargestExactSeed = 9007199254740992;
    private static readonly FatigueOptions Usual = new();

    private static readonly string[] Keys =
    [
        "designFatigueFactor",
        "edition",
        "environment",
        "splashZone",
        "braceCurve",
        "girthWeldCurve",
        "loadPath",
        "jointStandard",
        "singleSided",
        "rootCurve",
        "corrosionAllowance",
        "braceStressAt",
        "leastFactor",
        "alongMembers",
        "joints",
        "chordFixity",
        "misalignment",
        "overrides",
        "method",
        "formula",
        "tolerance",
        "records",
        "seed",
        "recordDuration",
        "stretching",
        "waveOrder",
        "inertiaTerms",
        "slamming",
        "wettedExtent",
        "climateSolution",
        "returnPeriodsYears",
    ];

    private static readonly string[] OverrideKeys =
    [
        "end",
        "class",
        "chord",
        "chordSection",
        "gap",
        "memberSide",
        "chordSide",
        "curve",
        "designFatigueFactor",
        "singleSided",
        "skip",
    ];

    public static AnalysisCase Read(CaseNode node, AnalysisCase rest, StructureNames names) => node.Object(Keys, () =>
        {
            DnvEdition edition = node.Find("edition")?.Keyword<DnvEdition>() ?? Usual.Edition;
            string MemberOrPile(CaseNode entry) =>
                rest.Structure.Piles.Any(pile => entry.Key == $"pile '{pile.Joint}'")
                    ? entry.Key
                    : names.MemberKey(entry);
            var options = new FatigueOptions
            {
                DesignFatigueFactor = node.Find("designFatigueFactor")?.Number() ?? Usual.DesignFatigueFactor,
                Edition = edition,
                Environment = node.Find("environment")?.Keyword<CorrosionEnvironment>() ?? Usual.Environment,
                SplashZone = node.Optional("splashZone", zone =>
                    zone.Object(["bottom", "top"], () => new SplashZone(zone["top"].Number(), zone["bottom"].Number()))
                ),
                BraceCurve = node.Optional("braceCurve", curve => SnCurveSection.Read(curve, edition)),
                GirthWeldCurve = node.Optional("girthWeldCurve", curve => SnCurveSection.Read(curve, edition)),
                LoadPath = node.Find("loadPath")?.Keyword<LoadPath>() ?? Usual.LoadPath,
                JointStandard = node.Find("jointStandard")?.Keyword<JointStandard>() ?? Usual.JointStandard,
                SingleSided = node.Find("singleSided")?.Flag() ?? Usual.SingleSided,
                RootCurve = node.Optional("rootCurve", curve => SnCurveSection.Read(curve, edition)),
                CorrosionAllowance = node.Find("corrosionAllowance")?.Number() ?? Usual.CorrosionAllowance,
                BraceStressAt = node.Find("braceStressAt")?.Keyword<BraceStressPlace>() ?? Usual.BraceStressAt,
                LeastFactor = node.Find("leastFactor")?.Number() ?? Usual.LeastFactor,
                AlongMembers = node.Find("alongMembers")?.Flag() ?? Usual.AlongMembers,
                Joints = node.Find("joints")?.List(joint => names.Joint(joint)) ?? [],
                ChordFixity = node.Find("chordFixity")?.Number() ?? Usual.ChordFixity,
                Misalignment = node.Find("misalignment")?.Number() ?? Usual.Misalignment,
                Overrides = node.Find("overrides")
                    ?.ManyNamed(MemberOrPile, (one, member) => ReadOverride(one, member, edition, names))
                    ?? [],
                Method = node.Find("method")?.Keyword<FatigueMethod>() ?? Usual.Method,
                Formula = node.Find("formula")?.Keyword<DamageFormula>() ?? Usual.Formula,
                Spectral = Usual.Spectral with
                {
                    Tolerance = node.Find("tolerance")?.Number() ?? Usual.Spectral.Tolerance,
                },
                Records = node.Find("records")?.Integer() ?? Usual.Records,
                Seed = node.Find("seed") is { } seed ? ReadSeed(seed) : Usual.Seed,
                RecordDuration = node.Find("recordDuration") is { } seconds
                    ? TimeSpan.FromSeconds(Require.Between(seconds.Number(), 0, 1e11, "a record's duration in seconds"))
                    : null,
                Stretching = node.Find("stretching")?.Keyword<Stretching>() ?? Usual.Stretching,
                WaveOrder = node.Find("waveOrder")?.Integer() ?? Usual.WaveOrder,
                InertiaTerms = node.Find("inertiaTerms")?.Keyword<InertiaTerms>() ?? Usual.InertiaTerms,
                Slamming = node.Find("slamming")?.Flag() ?? Usual.Slamming,
                WettedExtent = node.Find("wettedExtent")?.Keyword<WettedExtent>() ?? Usual.WettedExtent,
                ClimateSolution = node.Find("climateSolution")?.Keyword<ClimateSolution>() ?? Usual.ClimateSolution,
            };
            return rest with
            {
                FatigueOptions = options,
                ReturnPeriodsYears = node.Find("returnPeriodsYears")?.Numbers() ?? [],
            };
        });

    public static JsonObject? Write(AnalysisCase written) =>
        written.FatigueOptions is var options
            ? Json.NullIfEmpty(
                new()
                {
                    ["designFatigueFactor"] = Json.Unless(options.DesignFatigueFactor, Usual.DesignFatigueFactor),
                    ["edition"] = Keywords.Unless(options.Edition, Usual.Edition),
                    ["environment"] = Keywords.Unless(options.Environment, Usual.Environment),
                    ["splashZone"] = options.SplashZone is { } zone
                        ? new JsonObject { ["bottom"] = zone.Bottom, ["top"] = zone.Top }
                        : null,
                    ["braceCurve"] = SnCurveSection.Write(options.BraceCurve),
                    ["girthWeldCurve"] = SnCurveSection.Write(options.GirthWeldCurve),
                    ["loadPath"] = Keywords.Unless(options.LoadPath, Usual.LoadPath),
                    ["jointStandard"] = Keywords.Unless(options.JointStandard, Usual.JointStandard),
                    ["singleSided"] = Json.Unless(options.SingleSided, Usual.SingleSided),
                    ["rootCurve"] = SnCurveSection.Write(options.RootCurve),
                    ["corrosionAllowance"] = Json.Unless(options.CorrosionAllowance, Usual.CorrosionAllowance),
                    ["braceStressAt"] = Keywords.Unless(options.BraceStressAt, Usual.BraceStressAt),
                    ["leastFactor"] = Json.Unless(options.LeastFactor, Usual.LeastFactor),
                    ["alongMembers"] = Json.Unless(options.AlongMembers, Usual.AlongMembers),
                    ["joints"] = Json.ListOrNull(options.Joints, joint => joint),
                    ["chordFixity"] = Json.Unless(options.ChordFixity, Usual.ChordFixity),
                    ["misalignment"] = Json.Unless(options.Misalignment, Usual.Misalignment),
                    ["overrides"] = Json.ManyNamed(options.Overrides, one => one.Member, WriteOverride),
                    ["method"] = Keywords.Unless(options.Method, Usual.Method),
                    ["formula"] = Keywords.Unless(options.Formula, Usual.Formula),
                    ["tolerance"] = Json.Unless(options.Spectral.Tolerance, Usual.Spectral.Tolerance),
                    ["records"] = Json.Unless(options.Records, Usual.Records),
                    ["seed"] =
                        options.Seed == Usual.Seed ? null
                        : Math.Abs((double)options.Seed) < LargestExactSeed ? options.Seed
                        : throw new InputException("a case file holds a seed of at most 15 digits"),
                    ["recordDuration"] = options.RecordDuration?.TotalSeconds,
                    ["stretching"] = Keywords.Unless(options.Stretching, Usual.Stretching),
                    ["waveOrder"] = Json.Unless(options.WaveOrder, Usual.WaveOrder),
                    ["inertiaTerms"] = Keywords.Unless(options.InertiaTerms, Usual.InertiaTerms),
                    ["slamming"] = Json.Unless(options.Slamming, Usual.Slamming),
                    ["wettedExtent"] = Keywords.Unless(options.WettedExtent, Usual.WettedExtent),
                    ["climateSolution"] = Keywords.Unless(options.ClimateSolution, Usual.ClimateSolution),
                    ["returnPeriodsYears"] = Json.ListOrNull(written.ReturnPeriodsYears, years => years),
                }
            )
            : null;

    private static long ReadSeed(CaseNode node) =>
        node.Number() is var seed && double.IsInteger(seed) && Math.Abs(seed) < LargestExactSeed
            ? (long)seed
            : throw node.Fault("must be a whole number of at most 15 digits");

    private static ConnectionOverride ReadOverride(
        CaseNode node,
        string member,
        DnvEdition edition,
        StructureNames names
    ) => node.Object(OverrideKeys, () => new ConnectionOverride(member, node["end"].Keyword<MemberEnd>())
            {
                Class = node.Find("class")?.Keyword<ConnectionClass>(),
                Chord = node.Optional("chord", names.Member),
                ChordSection = node.Optional("chordSection", tube =>
                    tube.Object(["diameter", "thickness"], () =>
                        new TubeSection(tube["diameter"].Number(), tube["thickness"].Number())
                    )
                ),
                Gap = node.Find("gap")?.Number(),
                MemberSide = node.Optional("memberSide", ReadFactors),
                ChordSide = node.Optional("chordSide", ReadFactors),
                Curve = node.Optional("curve", curve => SnCurveSection.Read(curve, edition)),
                DesignFatigueFactor = node.Find("designFatigueFactor")?.Number(),
                SingleSided = node.Find("singleSided")?.Flag(),
                Skip = node.Find("skip")?.Flag() ?? false,
            });

    private static JsonObject WriteOverride(ConnectionOverride one) =>
        new()
        {
            ["end"] = Keywords.Of(one.End),
            ["class"] = one.Class is { } kind ? Keywords.Of(kind) : null,
            ["chord"] = one.Chord,
            ["chordSection"] = one.ChordSection is { } tube
                ? new JsonObject { ["diameter"] = tube.Diameter, ["thickness"] = tube.Thickness }
                : null,
            ["gap"] = one.Gap,
            ["memberSide"] = WriteFactors(one.MemberSide),
            ["chordSide"] = WriteFactors(one.ChordSide),
            ["curve"] = SnCurveSection.Write(one.Curve),
            ["designFatigueFactor"] = one.DesignFatigueFactor,
            ["singleSided"] = one.SingleSided,
            ["skip"] = Json.Unless(one.Skip, false),
        };

    private static StressConcentration ReadFactors(CaseNode node) =>
        !node.IsObject
            ? StressConcentration.Uniform(node.Number())
            : node.Object(["axialCrown", "axialSaddle", "inPlane", "outOfPlane"], () =>
                new StressConcentration(
                    node["axialCrown"].Number(),
                    node["axialSaddle"].Number(),
                    node["inPlane"].Number(),
                    node["outOfPlane"].Number()
                )
            );

    private static JsonObject? WriteFactors(StressConcentration? factors) =>
        factors is null
            ? null
            : new()
            {
                ["axialCrown"] = factors.AxialCrown,
                ["axialSaddle"] = factors.AxialSaddle,
                ["inPlane"] = factors.InPlane,
                ["outOfPlane"] = factors.OutOfPlane,
            };
}
