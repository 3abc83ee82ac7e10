using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Numerics.TallMatrix;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// A growing subspace for A = U^-T M U^-1, where K = U^T U. A is symmetric, and its largest eigenvalues are the
/// reciprocals of the lowest roots. The basis holds the locked vectors, then the active blocks, then the block that A
/// will act on next.
/// </summary>
internal sealed class KrylovSubspace(BlockMatrix mass, BlockLdl factor, RunOptions run) : IDisposable
{
    private readonly TallMatrix basis = new(mass.Size, run);
    private readonly Scratch work = new(mass.Size, Width);

    // The upper triangle of basis^T A basis, by blocks of columns.
    private readonly List<MatrixView> projection = [];
    private MatrixView coupling;
    private SymmetricEigen? ritz;
    private int locked;
    private int near;
    private ulong seed = 0x9E3779B97F4A7C15;
    private double scale;

    /// <summary>The columns in the active blocks; some may be zero.</summary>
    public int Size => Width * projection.Count;

    /// <summary>A maps the active blocks into themselves, so every Ritz pair is exact.</summary>
    public bool IsInvariant => coupling.Data.AsSpan(coupling.Offset, Width * Width).IndexOfAnyExcept(0.0) < 0;

    /// <summary>How often A has been applied to a block.</summary>
    public int Steps { get; private set; }

    /// <summary>
    /// A shift σ with the factor of K - σ M. While it is set, (I - σ A)⁻¹ A stands in for A. That has the same vectors,
    /// and the values 1 / (λ - σ). Call <see cref="Start"/> after a change.
    /// </summary>
    public (double Value, BlockLdl Factor)? Shift { get; set; }

    private int Next => locked + projection.Count;

    /// <summary>Begins afresh from new random vectors, orthogonal to the locked ones.</summary>
    public void Start()
    {
        projection.Clear();
        Randomise(basis[locked]);
        double unit = 0;
        if (locked > 0)
            Orthonormaliser.Run(basis, locked, 0, ref unit);

        // One step before the subspace begins takes out the freedoms that are held or have no mass.
        Apply(basis[locked], basis[locked]);
        unit = 0;
        Orthonormaliser.Run(basis, locked, 0, ref unit);
        near = locked;
        scale = 0;
    }

    /// <summary>Makes one step of inverse iteration on the newest block, and adds the result to the subspace.</summary>
    public void Grow()
    {
        int next = Next;
        Apply(basis[next], basis[next + 1]);
        MatrixView column = Orthonormaliser.Run(basis, next + 1, near, ref scale);
        projection.Add(column.SliceRows(Width * locked, Size + Width));
        coupling = column.SliceRows(Width * (next + 1), Width);
        near = next;
    }

    /// <summary>
    /// Gives the Ritz values, falling, and the length of A y - value y for each. Call it before shrinking or locking.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double[] Values, double[] Residuals) Estimate()
    {
        MatrixView outside = MatrixView.Create(Size, Width);
        for (int i = 0; i < Width * Width; i++)
            outside[Size - Width + i / Width, i % Width] = coupling[i % Width, i / Width];
        using var matrix = new Scratch(Size, Size);
        for (int block = 0; block < projection.Count; block++)
            projection[block].CopyTo(matrix.MatrixView.SliceColumns(Width * block, Width));
        var solved = new SymmetricEigen(matrix.MatrixView, outside, run.CancellationToken);
        ritz?.Dispose();
        ritz = solved;

        double[] residuals = new double[Size];
        for (int i = 0; i < residuals.Length; i++)
        {
            foreach (double part in outside.Row(ritz.Row(i)))
                residuals[i] += part * part;
            residuals[i] = Math.Sqrt(residuals[i]);
        }
        return (ritz.Values, residuals);
    }

    /// <summary>
    /// Shrinks the active blocks to their best Ritz vectors, from which the growth goes on: a thick restart.
    /// </summary>
    public void Shrink(int blocks)
    {
        int next = Next;
        double[] values = Rotate([.. Enumerable.Range(0, Width * blocks)]);
        projection.Clear();
        for (int block = 0; block < blocks; block++)
        {
            projection.Add(MatrixView.Create(Width * (block + 1), Width));
            for (int i = 0; i < Width; i++)
                projection[block][Width * block + i, i] = values[Width * block + i];
        }
        basis.Swap(next, Next);
        near = locked;
    }

    /// <summary>Locks the first Ritz vectors and drops the rest. Returns their roots.</summary>
    public Root[] Lock(int count)
    {
        double[] values = Rotate([.. Enumerable.Range(0, count)]);
        var roots = new Root[count];
        for (int i = 0; i < count; i++)
            roots[i] = new Root(1 / values[i], Width * locked + i, locked);
        locked += (count + Width - 1) / Width;
        projection.Clear();
        return roots;
    }

    /// <summary>
    /// Locks the Ritz vectors at some places if A itself shows each to be within the tolerance, and gives their roots
    /// from its Rayleigh quotients. If not, it gives null. Either way the rest are dropped.
    /// </summary>
    public Root[]? LockIfTrue(int[] places)
    {
        Rotate(places);
        projection.Clear();
        int blocks = (places.Length + Width - 1) / Width;
        double[] values = new double[Width * blocks];
        double[] residuals = new double[values.Length];
        Workers.For(blocks, run, block =>
            Measure(basis[locked + block], values.AsSpan(Width * block, Width), residuals.AsSpan(Width * block, Width))
        );
        var roots = new Root[places.Length];
        for (int i = 0; i < roots.Length; i++)
        {
            if (!(residuals[i] < RootSearch.Tolerance * values[i]))
                return null;
            roots[i] = new Root(1 / values[i], Width * locked + i, locked);
        }
        locked += blocks;
        return roots;
    }

    /// <summary>
    /// Turns the locked vectors y into the displacements U^-1 y. The subspace cannot grow after this.
    /// </summary>
    public MatrixView[] Displacements()
    {
        var blocks = new MatrixView[locked];
        for (int block = 0; block < locked; block++)
            factor.Backward(basis[block], blocks[block] = basis[block], run);
        return blocks;
    }

    public void Dispose()
    {
        basis.Dispose();
        work.Dispose();
        ritz?.Dispose();
    }

    private static Span<double> Whole(MatrixView block) => block.Data.AsSpan(block.Offset, Width * block.Rows);

    private void Apply(MatrixView source, MatrixView target)
    {
        factor.Backward(source, work.MatrixView, run);
        mass.Multiply(work.MatrixView, target, run);
        if (Shift is var (shift, shifted))
        {
            // (I - σ A)⁻¹ A = U⁻ᵀ M (I + σ (K - σ M)⁻¹ M) U⁻¹, which is symmetric however the factor is rounded.
            shifted.Solve(target, run);
            Spans.Add(Whole(work.MatrixView), shift, Whole(target));
            mass.Multiply(work.MatrixView, target, run);
        }
        factor.Forward(target, run);
        Steps++;
    }

    // Finds each unit column's Rayleigh quotient θ in A, and the length of A y - θ y.
    private void Measure(MatrixView block, Span<double> values, Span<double> residuals)
    {
        using var displacement = new Scratch(block.Rows, Width);
        using var image = new Scratch(block.Rows, Width);
        factor.Backward(block, displacement.MatrixView, run.Serial);
        mass.Multiply(displacement.MatrixView, image.MatrixView, run.Serial);
        factor.Forward(image.MatrixView, run.Serial);

        MatrixView products = MatrixView.Create(Width, Width);
        MatrixView diagonal = MatrixView.Create(Width, Width);
        Gemm.MultiplyTransposeA(block, image.MatrixView, products);
        for (int i = 0; i < Width; i++)
            values[i] = diagonal[i, i] = products[i, i];
        Gemm.Multiply(block, diagonal, image.MatrixView, -1, add: true);
        Gemm.MultiplyTransposeA(image.MatrixView, image.MatrixView, products);
        for (int i = 0; i < Width; i++)
            residuals[i] = Math.Sqrt(products[i, i]);
    }

    private double[] Rotate(int[] places)
    {
        using var weights = new Scratch(Size, (places.Length + Width - 1) / Width * Width);
        ritz!.Vectors(places, weights.MatrixView);
        basis.Combine(locked, weights.MatrixView, locked);
        return ritz.Values;
    }

    // Knuth's 64-bit linear congruential generator: start vectors need only be the same each time, and unlike any mode.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Randomise(MatrixView block)
    {
        ulong state = seed;
        foreach (ref double value in Whole(block))
            value = (long)(state = state * 6364136223846793005 + 1442695040888963407) * (1.0 / long.MaxValue);
        seed = state;
    }
}
