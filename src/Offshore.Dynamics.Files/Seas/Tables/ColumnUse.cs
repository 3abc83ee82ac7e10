namespace Offshore.Dynamics.Files;

/// <summary>What a reader took one column of a table for.</summary>
public sealed record ColumnUse
{
    internal ColumnUse(int number, string name, ColumnRole role)
    {
        Number = number;
        Name = name;
        Role = role;
    }

    /// <summary>The column's place in the table, from 1.</summary>
    public int Number { get; }

    /// <summary>Its name in the header; empty if it has none.</summary>
    public string Name { get; }

    /// <summary>What it was read as, or <see cref="ColumnRole.Ignore"/> if it was passed over.</summary>
    public ColumnRole Role { get; }

    /// <summary>The unit or convention in which it was read, or why it was passed over, for people to read.</summary>
    public string Remark { get; internal init; } = "";
}
