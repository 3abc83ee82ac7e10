namespace Offshore.Dynamics.Numerics;

/// <summary>
/// A tall matrix on loan from the pool, to which columns are added. A view of it lasts until it changes.
/// </summary>
internal sealed class GrowingColumns(int rows) : IDisposable
{
    private Scratch storage = new(rows, 8);
    private int first;

    public int Count { get; private set; }

    public MatrixView All => storage.MatrixView.SliceColumns(first, Count);

    /// <summary>Adds columns, and gives them for the caller to fill.</summary>
    public MatrixView Append(int count)
    {
        if (first + Count + count > storage.MatrixView.Columns)
        {
            var larger = new Scratch(rows, (Count + Math.Max(count, Count / 4) + 7) / 8 * 8);
            All.CopyTo(larger.MatrixView.SliceColumns(0, Count));
            storage.Dispose();
            storage = larger;
            first = 0;
        }
        Count += count;
        return All.SliceColumns(Count - count, count);
    }

    /// <summary>Drops all but a run of the columns.</summary>
    public void Keep(int from, int count)
    {
        first = count > 0 ? first + from : 0;
        Count = count;
    }

    /// <summary>Replaces all the columns by so many, and gives them for the caller to fill.</summary>
    public MatrixView Reset(int count)
    {
        Keep(0, 0);
        return Append(count);
    }

    public void Dispose() => storage.Dispose();
}
