namespace Offshore.Dynamics.FiniteElements;

/// <summary>A structure's load cases by name, with their combinations resolved.</summary>
internal sealed class LoadCaseTable
{
    private readonly Dictionary<string, LoadCase> byName = new(StringComparer.Ordinal);

    // Every case comes before those that it names.
    private readonly List<LoadCase> order = [];

    /// <exception cref="InputException">A name is unknown or used twice, or a combination includes itself.</exception>
    public LoadCaseTable(IReadOnlyList<LoadCase> cases)
    {
        if (cases.FirstOrDefault(one => !byName.TryAdd(one.Name, one)) is { } twice)
            throw new InputException($"two load cases are named '{twice.Name}'");
        Dictionary<string, int> uses = cases.ToDictionary(one => one.Name, _ => 0);
        foreach (LoadCase one in cases)
        {
            foreach (FactoredCase part in one.Loads.Cases)
                uses[Find(part.LoadCase, $"load case '{one.Name}'").Name]++;
        }
        order.AddRange(cases.Where(one => uses[one.Name] == 0));
        for (int next = 0; next < order.Count; next++)
        {
            foreach (FactoredCase part in order[next].Loads.Cases)
            {
                if (--uses[part.LoadCase] == 0)
                    order.Add(byName[part.LoadCase]);
            }
        }
        if (cases.Where(one => uses[one.Name] > 0 && one.Loads.Cases.Count > 0).ToArray() is [_, ..] circle)
        {
            string names = string.Join(", ", circle.Take(10).Select(one => $"'{one.Name}'"));
            throw new InputException($"a load case includes itself, among {names}");
        }
    }

    /// <summary>Each case that the given ones reach, once, with the sum of the factors on its own loads.</summary>
    /// <exception cref="InputException">A name is unknown.</exception>
    public List<(LoadCase Case, double Factor)> Resolve(IEnumerable<FactoredCase> parts)
    {
        var factors = new Dictionary<string, double>();
        var resolved = new List<(LoadCase, double)>();
        Add(parts, 1);
        foreach (LoadCase one in order)
        {
            if (!factors.TryGetValue(one.Name, out double factor))
                continue;
            resolved.Add((one, Require.Finite(factor, $"the whole factor on load case '{one.Name}'")));
            Add(one.Loads.Cases, factor);
        }
        return resolved;

        void Add(IEnumerable<FactoredCase> named, double factor)
        {
            foreach (FactoredCase part in named)
                factors[Find(part.LoadCase).Name] = factors.GetValueOrDefault(part.LoadCase) + factor * part.LoadFactor;
        }
    }

    private LoadCase Find(string name, string? place = null) =>
        byName.GetValueOrDefault(name) ?? throw Require.Unknown("load case", name, byName.Keys, place);
}
