namespace Offshore.Dynamics.Files;

/// <summary>A reader's interpretation of one column of a table.</summary>
public sealed record ColumnUse
{
    /// <summary>
    /// Creates the interpretation of a column from its position, counted from 1, its name and its role.
    /// </summary>
    /// <exception cref="InputException">The number is under 1, or the name or the role is not valid.</exception>
    public ColumnUse(int number, string name, ColumnRole role)
    {
        Number = Require.AtLeast(number, 1, "the column's number");
        Name = Require.Given(name, "the column's name");
        Role = Require.Defined(role, "the column's role");
    }

    /// <summary>The column's position in the table, counted from 1.</summary>
    public int Number { get; }

    /// <summary>The column's name in the header; empty if it has none.</summary>
    public string Name { get; }

    /// <summary>
    /// The quantity that the column was read as, or <see cref="ColumnRole.Ignore"/> if it was passed over.
    /// </summary>
    public ColumnRole Role { get; }

    /// <summary>The unit or convention in which it was read, or why it was passed over, for people to read.</summary>
    public string Remark { get; internal init; } = "";
}
