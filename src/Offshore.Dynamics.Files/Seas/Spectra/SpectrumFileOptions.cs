using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>The options for reading a spectrum file, which supply what the file does not state.</summary>
public sealed record SpectrumFileOptions
{
    /// <summary>The units of a two-column table whose header does not give them.</summary>
    /// <exception cref="InputException">The value is not a <see cref="Files.FrequencyUnit"/>.</exception>
    public FrequencyUnit? FrequencyUnit
    {
        get;
        init => field = value is { } unit ? Require.Defined(unit, "the frequency unit") : null;
    }

    /// <summary>The columns of frequency and density in a wider table, or the density's unit.</summary>
    /// <exception cref="InputException">The list is missing, or holds a null.</exception>
    public IReadOnlyList<ColumnChoice> Columns
    {
        get;
        init => field = Require.List(value, "the list of columns");
    } = ValueList<ColumnChoice>.Empty;

    /// <summary>Whether to use the file's directions, and an NDBC file's companions; true by default.</summary>
    public bool UseDirections { get; init; } = true;

    /// <summary>
    /// The heading of a record that has no directions. If it is left out such a record travels toward +x.
    /// </summary>
    public Heading? Heading { get; init; }

    /// <summary>The spreading of a record that has no directions; long-crested by default.</summary>
    public Spreading? Spreading { get; init; }
}
