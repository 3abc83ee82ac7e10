namespace Offshore.Dynamics.Files;

/// <summary>Steps through the rows of a table that are not blank, and keeps none of them.</summary>
internal abstract class RowCursor
{
    /// <summary>The row's number in the file, from 1.</summary>
    public int Number { get; protected set; }

    /// <summary>How many cells the row has.</summary>
    public abstract int Count { get; }

    /// <summary>A trimmed cell. Past the row's end the cells are blank.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    public abstract bool MoveNext();

    /// <summary>Another cursor, whose first step brings it to the row that this one is on.</summary>
    public abstract RowCursor FromHere();

    /// <summary>Another cursor in the same place.</summary>
    public abstract RowCursor Copy();

    public string[] ToCells()
    {
        string[] cells = new string[Count];
        for (int column = 0; column < cells.Length; column++)
            cells[column] = this[column].ToString();
        return cells;
    }
}
