using System.Text.Json.Nodes;
using Offshore.Dynamics.Forces;

namespace Offshore.Dynamics.Files;

/// <summary>
/// The <c>spectra</c>, <c>coherences</c> and <c>histories</c> of <c>forces</c> and of a turbine's imported loads.
/// </summary>
/// <param name="names">The structure's names.</param>
/// <param name="folder">Where the case's files are.</param>
internal sealed class ForcesSection(StructureNames names, string? folder)
{
    private readonly Dictionary<string, LoadTable> tables = [];

    public ForceSpectrum[] ReadSpectra(CaseNode node) => node.Find("spectra")?.Named(ReadSpectrum) ?? [];

    public static ForceCoherence[] ReadCoherences(CaseNode node) => node.Find("coherences")?.List(ReadCoherence) ?? [];

    public ForceHistory[] ReadHistories(CaseNode node) => node.Find("histories")?.List(ReadHistory) ?? [];

    /// <summary>A history that is written out, or is a column of a file.</summary>
    public (double TimeStep, IEnumerable<double> Values) ReadSamples(CaseNode node)
    {
        double? scale = node.Find("scale")?.Number();
        if (node.Find("path") is not { } path)
        {
            CaseNode values = node.Find("values")
                ?? throw node.Fault("give a file's 'path', or 'values' and their 'timeStep'");
            return (node["timeStep"].Number(), values.Numbers().Select(value => (scale ?? 1) * value));
        }
        LoadTable table = Table(path);
        double step = table.TimeStep();
        double start = node.Find("start")?.Number() ?? double.NegativeInfinity;
        int skipped = table.Abscissas.Count(time => time < start - step / 2);
        return (step, table.Column(node.Find("column")?.Text(), scale).Skip(skipped));
    }

    public static JsonObject Write(
        JsonObject fields,
        IReadOnlyList<ForceSpectrum> spectra,
        IReadOnlyList<ForceCoherence> coherences,
        IReadOnlyList<ForceHistory> histories
    )
    {
        fields["spectra"] = Json.Named(spectra, "force spectrum", force => force.Name, WriteSpectrum);
        fields["coherences"] = Json.ListOrNull(coherences, WriteCoherence);
        fields["histories"] = Json.ListOrNull(histories, WriteHistory);
        return fields;
    }

    public static JsonArray? Offset(Vector3D offset) => offset == default ? null : Json.Vector(offset);

    private static ForceCoherence ReadCoherence(CaseNode node) =>
        node.Object(["first", "second", "coherence", "phaseDegrees", "angularFrequencies"], () =>
        {
            string first = node["first"].Text();
            string second = node["second"].Text();
            if (node.Find("angularFrequencies")?.Numbers() is not { } frequencies)
                return new ForceCoherence(
                    first,
                    second,
                    node["coherence"].Number(),
                    node.Find("phaseDegrees")?.Number() ?? 0
                );
            double[] Column(CaseNode? given) =>
                given is { IsList: true } ? given.Numbers() : Array.ConvertAll(frequencies, _ => given?.Number() ?? 0);
            return new ForceCoherence(
                first,
                second,
                frequencies,
                Column(node["coherence"]),
                Column(node.Find("phaseDegrees"))
            );
        });

    private static JsonObject WriteSpectrum(ForceSpectrum force) =>
        new()
        {
            ["joint"] = force.Joint,
            ["component"] = Keywords.Of(force.Component),
            ["offset"] = Offset(force.Offset),
            ["mean"] = Json.Unless(force.Mean, 0),
            ["angularFrequencies"] = Json.Numbers(force.AngularFrequencies),
            ["densities"] = Json.Numbers(force.Densities),
        };

    private static JsonObject WriteCoherence(ForceCoherence pair)
    {
        bool constant = pair == new ForceCoherence(pair.First, pair.Second, pair.Coherences[0], pair.PhasesDegrees[0]);
        return new()
        {
            ["first"] = pair.First,
            ["second"] = pair.Second,
            ["angularFrequencies"] = constant ? null : Json.Numbers(pair.AngularFrequencies),
            ["coherence"] = constant ? pair.Coherences[0] : Json.Numbers(pair.Coherences),
            ["phaseDegrees"] = constant ? Json.Unless(pair.PhasesDegrees[0], 0) : Json.Numbers(pair.PhasesDegrees),
        };
    }

    private static JsonObject WriteHistory(ForceHistory force) =>
        new()
        {
            ["joint"] = force.Joint,
            ["component"] = Keywords.Of(force.Component),
            ["offset"] = Offset(force.Offset),
            ["repeats"] = Json.Unless(force.Repeats, false),
            ["timeStep"] = force.TimeStep,
            ["values"] = Json.Numbers(force.Values),
        };

    private ForceSpectrum ReadSpectrum(CaseNode node) =>
        node.Object(
            [
                "joint",
                "component",
                "offset",
                "mean",
                "angularFrequencies",
                "densities",
                "path",
                "column",
                "scale",
                "frequencyUnit",
            ],
            () =>
            {
                IEnumerable<double> frequencies;
                IEnumerable<double> densities;
                if (node.Find("path") is { } path)
                {
                    LoadTable table = Table(path);
                    double perUnit =
                        node["frequencyUnit"].Keyword<FrequencyUnit>() == FrequencyUnit.Hertz ? Math.Tau : 1;
                    double? scale = node.Find("scale")?.Number();
                    frequencies = table.Abscissas.Select(frequency => perUnit * frequency);
                    densities = table
                        .Column(node.Find("column")?.Text(), scale * scale)
                        .Select(density => density / perUnit);
                }
                else
                {
                    frequencies = node["angularFrequencies"].Numbers();
                    densities = node["densities"].Numbers();
                }
                return new ForceSpectrum(
                    node.Key,
                    names.Joint(node["joint"]),
                    node["component"].Keyword<Dof>(),
                    frequencies,
                    densities
                )
                {
                    Mean = node.Find("mean")?.Number() ?? 0,
                    Offset = node.Find("offset")?.Vector() ?? default,
                };
            }
        );

    private ForceHistory ReadHistory(CaseNode node) =>
        node.Object(
            ["joint", "component", "offset", "repeats", "timeStep", "values", "path", "column", "scale", "start"],
            () =>
            {
                (double step, IEnumerable<double> values) = ReadSamples(node);
                return new ForceHistory(names.Joint(node["joint"]), node["component"].Keyword<Dof>(), step, values)
                {
                    Repeats = node.Find("repeats")?.Flag() ?? false,
                    Offset = node.Find("offset")?.Vector() ?? default,
                };
            }
        );

    private LoadTable Table(CaseNode path)
    {
        string file = path.FilePath(folder);
        if (!tables.TryGetValue(file, out LoadTable? table))
        {
            table = LoadTable.Read(file);
            tables[file] = table;
        }
        return table;
    }
}
