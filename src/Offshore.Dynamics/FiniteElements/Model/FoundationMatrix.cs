using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A symmetric, positive semi-definite 6 x 6 matrix over x, y, z, rx, ry, rz.</summary>
public sealed record FoundationMatrix
{
    private readonly double[] entries;

    private FoundationMatrix(double[] entries) => this.entries = entries;

    /// <summary>
    /// The load in <paramref name="row"/> for a unit motion in <paramref name="column"/>, in SI units.
    /// </summary>
    /// <exception cref="InputException">A component is not defined.</exception>
    public double this[Dof row, Dof column] =>
        entries[6 * (int)Require.Defined(row, "the row") + (int)Require.Defined(column, "the column")];

    internal ReadOnlySpan<double> Entries => entries;

    /// <summary>
    /// Creates a diagonal matrix of six uncoupled springs, in N/m and N m/rad, or dashpots, in N s/m and N m s/rad.
    /// </summary>
    /// <exception cref="InputException">A value is negative or not finite.</exception>
    public static FoundationMatrix Diagonal(double x, double y, double z, double rx, double ry, double rz)
    {
        double[] diagonal = [x, y, z, rx, ry, rz];
        double[] entries = new double[36];
        for (int i = 0; i < 6; i++)
            entries[7 * i] = Require.NotNegative(diagonal[i], $"a foundation's {(Dof)i} term");
        return new FoundationMatrix(entries);
    }

    /// <summary>A full matrix, from six rows of six in SI units.</summary>
    /// <exception cref="InputException">It is not 6 x 6, finite, symmetric and positive semi-definite.</exception>
    public static FoundationMatrix FromRows(IReadOnlyList<IReadOnlyList<double>> rows)
    {
        if (Require.Given(rows, "a foundation matrix").Count != 6 || rows.Any(row => row?.Count != 6))
            throw new InputException("a foundation matrix must have six rows of six numbers");
        double[] scale =
        [
            .. rows.Select((row, i) => Math.Sqrt(Require.NotNegative(row[i], $"a foundation's {(Dof)i} term"))),
        ];
        double[] entries = new double[36];
        Matrix<double> scaled = Matrix<double>.Build.Dense(6, 6);
        for (int i = 0; i < 6; i++)
        {
            for (int j = 0; j < 6; j++)
            {
                double value = Require.Finite(rows[i][j], $"a foundation's {(Dof)i}-{(Dof)j} term");
                double size = scale[i] * scale[j];
                if (Math.Abs(value) > size * (1 + 1e-6))
                    throw Indefinite();
                if (Math.Abs(value - rows[j][i]) > 1e-6 * size)
                    throw new InputException(
                        $"a foundation matrix must be symmetric: "
                            + $"its {(Dof)i}-{(Dof)j} and {(Dof)j}-{(Dof)i} terms differ"
                    );
                entries[6 * i + j] = value / 2 + rows[j][i] / 2;
                scaled[i, j] = size > 0 ? entries[6 * i + j] / size : 0;
            }
        }
        return scaled.Evd(Symmetricity.Symmetric).EigenValues[0].Real < -1e-6
            ? throw Indefinite()
            : new FoundationMatrix(entries);
    }

    /// <summary>A symmetric matrix that the library has computed, row by row.</summary>
    internal static FoundationMatrix Computed(double[] entries) => new(entries);

    /// <summary>Whether every entry is the same.</summary>
    public bool Equals(FoundationMatrix? other) => other is not null && entries.SequenceEqual(other.entries);

    /// <inheritdoc/>
    public override int GetHashCode() => entries.Aggregate(0, HashCode.Combine);

    private static InputException Indefinite() =>
        new("a foundation matrix must be positive semi-definite: its coupling terms are too large for its diagonal");
}
