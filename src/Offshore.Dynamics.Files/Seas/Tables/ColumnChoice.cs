namespace Offshore.Dynamics.Files;

/// <summary>
/// A statement of which column of a table holds a quantity, or in what unit. It overrules the table's header.
/// </summary>
public sealed record ColumnChoice
{
    /// <summary>Creates a choice for one quantity. Set <see cref="Name"/>, <see cref="Unit"/> or both.</summary>
    /// <exception cref="InputException">The role is not one of the enumeration's.</exception>
    public ColumnChoice(ColumnRole role) => Role = Require.Defined(role, "the column's role");

    /// <summary>The quantity that the column holds.</summary>
    public ColumnRole Role { get; }

    /// <summary>The column's name in the header, or its number from 1. Null leaves it to be found.</summary>
    public string? Name { get; init; }

    /// <summary>The column's unit, such as <c>ft</c>, <c>ms</c> or <c>kn</c>. Null leaves it to the header.</summary>
    public string? Unit { get; init; }
}
