using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>A real sparse matrix, stored by rows, that multiplies one block of complex amplitudes.</summary>
internal sealed class SparseRows
{
    private readonly int[] starts;
    private readonly Term[] terms;

    /// <summary>Takes the entries in any order of rows. Those at one place are added up.</summary>
    public SparseRows(int rows, IEnumerable<(int Row, Term Term)> entries)
    {
        ILookup<int, Term> byRow = entries.ToLookup(entry => entry.Row, entry => entry.Term);
        List<Term> kept = [];
        starts = new int[rows + 1];
        for (int row = 0; row < rows; row++)
        {
            foreach (Term term in byRow[row].Where(term => term.Factor != 0).OrderBy(term => term.Freedom))
            {
                if (kept.Count > starts[row] && kept[^1].Freedom == term.Freedom)
                    kept[^1] = term with { Factor = kept[^1].Factor + term.Factor };
                else
                    kept.Add(term);
            }
            starts[row + 1] = kept.Count;
        }
        terms = [.. kept];
    }

    /// <summary>Adds this matrix times the source to the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddProduct(MatrixView source, MatrixView target)
    {
        for (int row = 0; row < starts.Length - 1; row++)
        {
            ReadOnlySpan<Term> own = terms.AsSpan(starts[row], starts[row + 1] - starts[row]);
            if (own.IsEmpty)
                continue;
            ComplexLanes low = ComplexLanes.Load(target, row, 0);
            ComplexLanes high = ComplexLanes.Load(target, row, ComplexLanes.Count);
            foreach (Term term in own)
            {
                var factor = Vector512.Create(term.Factor);
                low += factor * ComplexLanes.Load(source, term.Freedom, 0);
                high += factor * ComplexLanes.Load(source, term.Freedom, ComplexLanes.Count);
            }
            low.Store(target, row, 0);
            high.Store(target, row, ComplexLanes.Count);
        }
    }
}
