using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// The trial vectors X of a subspace iteration, and the converged vectors Φ that they are kept orthogonal to. Each is
/// held with its product with the mass, so that one step is, in Bathe's symbols,
/// <code>
/// (K - μ M) X̄ = Y        Ȳ = M X̄
/// K* = X̄ᵀ Y              M* = X̄ᵀ Ȳ
/// K* Q = M* Q Λ
/// X = X̄ Q                Y = Ȳ Q
/// </code>
/// </summary>
internal sealed class IteratedSubspace(BlockMatrix mass, RunOptions run) : IDisposable
{
    private readonly TallProducts products = new(mass.Size, run);
    private readonly GrowingColumns x = new(mass.Size);
    private readonly GrowingColumns y = new(mass.Size);
    private readonly GrowingColumns locked = new(mass.Size);
    private readonly GrowingColumns lockedInertia = new(mass.Size);
    private int draws;

    /// <summary>
    /// The Ritz values above the shift, rising. They belong to the first vectors; any others are new.
    /// </summary>
    public double[] Values { get; private set; } = [];

    public int Steps { get; private set; }

    /// <summary>Replaces all the trial vectors by so many new ones.</summary>
    public void Restart(int width)
    {
        Keep(0, 0);
        Widen(width);
    }

    /// <summary>
    /// Adds pseudo-random vectors up to a width. Unlike a chosen start, they cannot be blind to a mode.
    /// </summary>
    public void Widen(int width)
    {
        int added = Math.Min(width, mass.Size - locked.Count) - x.Count;
        if (added <= 0)
            return;
        MatrixView fresh = x.Append(added);
        var random = new CounterRandom((ulong)draws++).Branch(0);
        for (int row = 0; row < fresh.Rows; row++)
        {
            Span<double> entries = fresh.Row(row);
            for (int column = 0; column < added; column++)
                entries[column] = random.Uniform((long)row * added + column) - 0.5;
        }
        Deflate(fresh);
        mass.Multiply(fresh, y.Append(added), run);
    }

    /// <summary>
    /// Makes one step of inverse iteration, and then the Rayleigh-Ritz analysis. A vector that adds nothing, or whose
    /// value is past <paramref name="farthest"/>, is dropped.
    /// </summary>
    /// <returns>The relative residuals that the vectors had before the step.</returns>
    public double[] Step(BlockLdl factor, double farthest)
    {
        int width = x.Count;
        if (width == 0)
            return [];
        using var displacements = new Scratch(mass.Size, width);
        using var inertia = new Scratch(mass.Size, width);
        MatrixView xBar = displacements.MatrixView;
        MatrixView yBar = inertia.MatrixView;
        y.All.CopyTo(xBar);
        factor.Solve(xBar, run);
        Deflate(xBar);

        // Of a new vector nearly all may have been removed, and the rounding of that must go too.
        if (Values.Length < width)
            Deflate(xBar.SliceColumns(Values.Length, width - Values.Length));
        mass.Multiply(xBar, yBar, run);

        MatrixView projectedStiffness = products.Inner(xBar, y.All);
        MatrixView projectedMass = products.Inner(xBar, yBar);
        double[] residuals = Residuals(xBar, yBar, projectedStiffness);
        (Values, MatrixView q) = RayleighRitz.Solve(projectedStiffness, projectedMass, farthest, run);
        products.Combine(xBar, q, x.Reset(q.Columns));
        products.Combine(yBar, q, y.Reset(q.Columns));
        Steps++;
        return residuals;
    }

    /// <summary>Moves the first vectors among the converged ones, and gives their roots.</summary>
    public Root[] Lock(int count, double shift)
    {
        Root[] roots = [.. Values[..count].Select((value, i) => new Root(shift + value, locked.Count + i, 0))];
        x.All.SliceColumns(0, count).CopyTo(locked.Append(count));
        y.All.SliceColumns(0, count).CopyTo(lockedInertia.Append(count));
        Keep(count, x.Count - count);
        return roots;
    }

    /// <summary>Measures the values from a shift that has advanced by a distance.</summary>
    public void MoveOrigin(double distance) => Values = Array.ConvertAll(Values, value => value - distance);

    /// <summary>Gives the roots' vectors in their order, each with its largest entry positive.</summary>
    public MatrixView Collect(Root[] roots)
    {
        MatrixView all = locked.All;
        double[] largest = new double[all.Columns];
        for (int row = 0; row < all.Rows; row++)
        {
            Span<double> entries = all.Row(row);
            for (int column = 0; column < largest.Length; column++)
                largest[column] =
                    Math.Abs(entries[column]) > Math.Abs(largest[column]) ? entries[column] : largest[column];
        }
        MatrixView vectors = MatrixView.Uninitialised(all.Rows, roots.Length);
        for (int row = 0; row < all.Rows; row++)
        {
            for (int mode = 0; mode < roots.Length; mode++)
                vectors[row, mode] = double.CopySign(1, largest[roots[mode].Column]) * all[row, roots[mode].Column];
        }
        return vectors;
    }

    public void Dispose()
    {
        x.Dispose();
        y.Dispose();
        locked.Dispose();
        lockedInertia.Dispose();
    }

    private void Keep(int first, int count)
    {
        x.Keep(first, count);
        y.Keep(first, count);
        Values = Values[first..(first + count)];
    }

    // Gram-Schmidt in the mass: v -= Φ (M Φ)ᵀ v.
    private void Deflate(MatrixView vectors)
    {
        if (locked.Count > 0)
            products.Subtract(locked.All, products.Inner(lockedInertia.All, vectors), vectors);
    }

    // For each x, the length in the mass of x - ν x̄, where ν = 1 / (yᵀ x̄) is its Rayleigh quotient. It bounds the
    // relative distance from ν to a root.
    private double[] Residuals(MatrixView xBar, MatrixView yBar, MatrixView projectedStiffness)
    {
        double[] quotients = [.. Values.Select((_, i) => 1 / projectedStiffness[i, i])];
        double[] squares = products.ResidualProducts(x.All, xBar, y.All, yBar, quotients);
        return Array.ConvertAll(squares, square => Math.Sqrt(Math.Abs(square)));
    }
}
