using System.Text.Json.Nodes;
using System.Text.Unicode;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Reads and writes case files: JSON, with comments and trailing commas allowed, in any common encoding.
/// </summary>
public static class CaseFile
{
    internal const int FormatVersion = 1;
    internal const int MostBytes = 64 << 20;

    private static readonly string[] Keys =
    [
        "$schema",
        "formatVersion",
        "name",
        "description",
        "leftOut",
        "water",
        "structure",
        "hydrodynamics",
        "sea",
        "wind",
        "turbine",
        "forces",
        "earthquake",
        "analysis",
        "static",
        "outputs",
        "timeDomain",
        "nonlinear",
        "perturbation",
        "simulation",
        "transient",
        "elevation",
        "designWave",
        "embeddedWave",
        "climate",
        "fatigue",
        "equivalentLoads",
    ];

    /// <summary>Reads a case. Files that it names are found relative to it.</summary>
    /// <exception cref="InputException">
    /// The file is unreadable, over 64 MB, or not a valid case. The message names the line and key.
    /// </exception>
    public static AnalysisCase Read(string path)
    {
        byte[] bytes = TextFile.ReadBytes(path, MostBytes);
        AnalysisCase read = Parse(TextFile.Decode(bytes, path), path, Path.GetDirectoryName(path));

        // UTF-16 and UTF-32 show themselves by zeros; which code page a file is in cannot be told.
        if (Utf8.IsValid(bytes) || bytes.AsSpan().Contains((byte)0))
            return read;
        string doubt =
            $"{path}: the file is not valid UTF-8, so letters beyond ASCII in its names may be misread: save it as UTF-8";
        return read with { Warnings = [.. read.Warnings, new("assumed-encoding", doubt)] };
    }

    /// <summary>Reads a case from text.</summary>
    /// <param name="json">The text of a case file.</param>
    /// <param name="folder">
    /// The folder in which to find the files that the case names. If it is left out, a case that names a file is
    /// refused.
    /// </param>
    /// <exception cref="InputException">The text is not a valid case. The message names the line and key.</exception>
    public static AnalysisCase Parse(string json, string? folder = null) =>
        Parse(Require.Given(json, "the case's text"), "the case", folder);

    /// <summary>Writes a case, replacing any file there. The file appears whole or not at all.</summary>
    /// <exception cref="InputException">
    /// The case is missing or uses a name twice, or the file cannot be written.
    /// </exception>
    public static void Write(AnalysisCase analysisCase, string path) => AtomicFile.Write(path, ToJson(analysisCase));

    /// <summary>
    /// Formats a case as self-contained JSON. Each joint and member takes one line, defaults are left out, and a sea
    /// that came from a file is written as its table.
    /// </summary>
    /// <exception cref="InputException">The case is missing or uses a name twice.</exception>
    public static string ToJson(AnalysisCase analysisCase) =>
        TidyJson.Format(
            new JsonObject
            {
                ["formatVersion"] = FormatVersion,
                ["name"] = Require.Given(analysisCase, "the case").Name,
                ["description"] = analysisCase.Description?.Split('\n') is { Length: > 1 } lines
                    ? Json.List(lines, line => line)
                    : analysisCase.Description,
                ["leftOut"] = analysisCase.LeftOut.Count == 0 ? null : Json.List(analysisCase.LeftOut, line => line),
                ["water"] = WaterSection.Write(analysisCase.Water),
                ["structure"] = StructureSection.Write(LoadsSections.WithoutTurbine(analysisCase)),
                ["hydrodynamics"] = HydrodynamicsSection.Write(analysisCase.LoadModel),
                ["sea"] = SeaSection.Write(analysisCase.Sea, analysisCase.Water),
                ["wind"] = WindSection.Write(analysisCase.Loads),
                ["turbine"] = TurbineSection.Write(analysisCase.Loads),
                ["forces"] = LoadsSections.WriteForces(analysisCase.Loads),
                ["earthquake"] = EarthquakeSection.Write(analysisCase.Earthquake),
                ["analysis"] = AnalysisSection.Write(analysisCase),
                ["timeDomain"] = TimeDomainSection.Write(analysisCase),
                ["nonlinear"] = NonlinearSections.Write(analysisCase.NonlinearOptions),
                ["perturbation"] = NonlinearSections.Write(
                    analysisCase.PerturbationOptions,
                    analysisCase.SpectralOptions.Refinement
                ),
                ["simulation"] = NonlinearSections.Write(analysisCase.SimulationOptions),
                ["transient"] = NonlinearSections.Write(analysisCase.TransientOptions),
                ["elevation"] = ElevationSection.Write(analysisCase.Elevation),
                ["designWave"] = DesignWaveSection.Write(analysisCase),
                ["embeddedWave"] = EmbeddedWaveSection.Write(analysisCase),
                ["static"] = StaticSection.Write(analysisCase.StaticLoads),
                ["climate"] = ClimateSection.Write(analysisCase.Climate, analysisCase.Water),
                ["fatigue"] = FatigueSection.Write(analysisCase),
                ["equivalentLoads"] = LoadsSections.Write(analysisCase.EquivalentLoadOptions),
                ["outputs"] = OutputsSection.Write(analysisCase.Outputs),
            }
        );

    internal static AnalysisCase Parse(string json, string source, string? folder) =>
        ReadRoot(CaseSyntax.Parse(json, source), folder);

    /// <summary>The <see cref="CaseIdentity"/> of a case file.</summary>
    internal static string Identify(string path)
    {
        CaseNode root = CaseSyntax.Parse(TextFile.Read(path, MostBytes), path);
        ReadRoot(root, Path.GetDirectoryName(path));
        return CaseIdentity.Of(root);
    }

    private static AnalysisCase ReadRoot(CaseNode root, string? folder)
    {
        // First, since a newer file's unknown keys are not misspellings.
        if (root.Find("formatVersion") is { } version && version.Integer() is var number and not FormatVersion)
        {
            throw version.Fault(
                number > FormatVersion
                    ? Invariant(
                        $"the file is of version {number}, but this release reads only up to {FormatVersion}: update Offshore.Dynamics"
                    )
                    : Invariant($"must be {FormatVersion}")
            );
        }
        return root.Object(Keys, () => ReadSections(root, folder));
    }

    private static AnalysisCase ReadSections(CaseNode root, string? folder)
    {
        root.Find("$schema")?.Text();
        Water? water = root.Optional("water", WaterSection.Read);
        Structure structure = StructureSection.Read(root["structure"]);
        var names = new StructureNames(structure);
        string[] leftOut = root.Find("leftOut")?.List(line => Require.Name(line.Text(), "the line")) ?? [];
        List<AnalysisWarning> warnings = [.. leftOut.Select(line => new AnalysisWarning("not-modelled", line))];
        if (
            root.Find("hydrodynamics") is { } loads
            && loads.Find("flowCoefficients") is null
            && loads.Find("roughness")?.Number() > 0
        )
            warnings.Add(
                new("unused-input", "hydrodynamics.roughness changes no coefficient without flowCoefficients")
            );
        var read = new AnalysisCase
        {
            Name = root.Find("name")?.Text(),
            Description = root.Optional("description", node => string.Join('\n', node.OneOrMany(line => line.Text()))),
            LeftOut = leftOut,
            Water = water,
            Structure = structure,
            LoadModel = root.Optional("hydrodynamics", node => HydrodynamicsSection.Read(node, names)),
            Sea = root.Optional("sea", node => SeaSection.Read(node, water, folder, warnings)),
            Climate = root.Optional("climate", node => ClimateSection.Read(node, water, folder, warnings)),
            StaticLoads = root.Optional("static", node => StaticSection.Read(node, names)),
            Outputs = root.Optional("outputs", node => OutputsSection.Read(node, names)) ?? [],
            Warnings = warnings,
        };
        if (water is null && (root.Find("hydrodynamics") ?? root.Find("sea") ?? root.Find("climate")) is { } needsWater)
            throw needsWater.Fault("this needs 'water', with its depth");
        read = LoadsSections.Read(root, read, names, folder);
        read = root.Optional("fatigue", node => FatigueSection.Read(node, read, names)) ?? read;
        read = root.Optional("analysis", node => AnalysisSection.Read(node, read, names)) ?? read;
        read = DesignWaveSection.Read(root.Find("designWave"), NonlinearSections.Read(root, read, names));
        read = EmbeddedWaveSection.Read(root.Find("embeddedWave"), read);
        return ElevationSection.Read(root, read, folder);
    }
}
