using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;
using static System.FormattableString;
using static Offshore.Dynamics.Numerics.BlockMatrix;
using Entry = (int Row, int Column, double Value);

namespace Offshore.Dynamics.Eigen;

/// <summary>The library's eigensolver, for your own stiffness and mass matrices.</summary>
public static class SparseEigensolver
{
    /// <summary>
    /// The difference allowed between an entry and its mirror image, relative to their row and column's diagonals.
    /// </summary>
    private const double Asymmetry = 1e-8;

    /// <summary>The relative error from rounding in the stiffness that draws a warning.</summary>
    private const double Noticeable = 1e-6;

    /// <summary>Gives the lowest roots of K x = λ M x, with a Sturm check that none was missed.</summary>
    /// <remarks>
    /// Rows are handled six at a time, so it is fastest when the degrees of freedom of each node are numbered together.
    /// A repeated root is never split, so there may be more pairs than were asked for; there are fewer if no more roots
    /// are finite.
    /// </remarks>
    /// <param name="stiffness">
    /// The stiffness matrix K, sparse or dense, with both triangles. It must be symmetric and positive definite, so
    /// leave out the held degrees of freedom.
    /// </param>
    /// <param name="mass">
    /// The mass matrix M, in units consistent with K. It must be symmetric and positive semi-definite, so degrees of
    /// freedom may lack mass.
    /// </param>
    /// <param name="count">The number of eigenvalues to find, from 1 to 2,000.</param>
    /// <param name="run">The thread limit, cancellation and progress.</param>
    /// <exception cref="InputException">
    /// A matrix is not as described, rounding in K could move a root by 0.2 %, the sizes differ, or the count is out of
    /// range.
    /// </exception>
    /// <exception cref="ConvergenceException">The iteration failed, or missed a root.</exception>
    public static Eigensolution Solve(
        Matrix<double> stiffness,
        Matrix<double> mass,
        int count,
        RunOptions? run = null
    ) => SolveBy(stiffness, mass, count, EigenMethod.BlockLanczos, run);

    /// <summary>Finds the lowest roots of K x = λ M x by a chosen method, with a Sturm check.</summary>
    /// <param name="stiffness">The stiffness matrix K, which must be symmetric and positive definite.</param>
    /// <param name="mass">The mass matrix M, which must be symmetric and positive semi-definite.</param>
    /// <param name="count">The number of eigenvalues to find, from 1 to 2,000.</param>
    /// <param name="method">The eigensolver to use: block Lanczos or subspace iteration.</param>
    /// <param name="run">
    /// The options for threads, cancellation and progress, such as <see cref="RunOptions.Default"/>.
    /// </param>
    /// <inheritdoc cref="Solve(Matrix{double}, Matrix{double}, int, RunOptions?)" path="/exception"/>
    public static Eigensolution SolveBy(
        Matrix<double> stiffness,
        Matrix<double> mass,
        int count,
        EigenMethod method,
        RunOptions? run = null
    )
    {
        run ??= RunOptions.Default;
        Require.Defined(method, "the method that finds the modes");
        int size = Require.Given(stiffness, "the stiffness matrix").RowCount;
        Require.Between(size, 1, Limits.DegreesOfFreedom, "the number of rows in the stiffness matrix");
        Require.Between(count, 1, Limits.Modes, "the number of modes");
        Require.Given(run, "the set of run options");
        Entry[] stiffnesses = Entries(stiffness, size, "stiffness");
        Entry[] masses = Entries(Require.Given(mass, "the mass matrix"), size, "mass");
        if (masses.Length == 0)
            throw new InputException("the mass matrix is zero, so there are no modes");

        HashSet<(int, int)> edges =
        [
            .. stiffnesses.Concat(masses).Select(entry => (entry.Row / Side, entry.Column / Side)),
        ];
        if ((long)Area * edges.Count > Limits.DenseEntries)
            throw new InputException(
                $"the matrices are too dense: their blocks hold over {Limits.DenseEntries} numbers"
            );
        var pattern = BlockPattern.FromEdges((size + Side - 1) / Side, [.. edges]);
        BlockMatrix k = Blocks(pattern, stiffnesses, "stiffness");
        BlockMatrix m = Blocks(pattern, masses, "mass");
        for (int padding = size; padding < k.Size; padding++)
            At(k, padding, padding) = 1;

        BlockLdl factor = Factor(k, run);
        var rounding = Conditioning.Estimate(k, factor, run);
        if (!(rounding.Error < Conditioning.Unacceptable))
            throw new InputException($"the stiffness matrix is singular, or so nearly that {Describe(rounding)}");
        Eigenpairs pairs = RootSearch.Solve(method, k, m, factor, count, run, rounding);
        return new Eigensolution(
            pairs.Values,
            pairs.Vectors.SliceRows(0, size),
            [.. Warnings(rounding, count, pairs.Values.Length)]
        );
    }

    private static Entry[] Entries(Matrix<double> matrix, int size, string name)
    {
        if (matrix.RowCount != size || matrix.ColumnCount != size)
            throw new InputException(
                $"the {name} matrix must be {size} by {size}, not {matrix.RowCount} by {matrix.ColumnCount}"
            );
        Entry[] entries = [.. matrix.EnumerateIndexed(Zeros.AllowSkip).Where(entry => entry.Item3 != 0)];
        foreach ((int row, int column, double value) in entries)
        {
            if (!double.IsFinite(value))
                Require.Finite(value, $"entry [{row}, {column}] of the {name} matrix");
            if (row == column && value < 0)
                Require.NotNegative(value, $"entry [{row}, {column}] of the {name} matrix");
        }
        return entries;
    }

    private static BlockMatrix Blocks(BlockPattern pattern, Entry[] entries, string name)
    {
        var matrix = new BlockMatrix(pattern);
        foreach ((int row, int column, double value) in entries)
            At(matrix, row, column) = value;
        foreach ((int row, int column, _) in entries)
        {
            ref double entry = ref At(matrix, row, column);
            ref double mirror = ref At(matrix, column, row);
            double bound = Math.Sqrt(At(matrix, row, row)) * Math.Sqrt(At(matrix, column, column));
            if (Math.Abs(entry - mirror) > Asymmetry * bound)
            {
                throw new InputException(
                    Invariant($"the {name} matrix must be symmetric, but [{row}, ")
                        + Invariant($"{column}] is {entry} and [{column}, {row}] is {mirror}")
                );
            }
            if (Math.Abs(entry) > (1 + Asymmetry) * bound)
            {
                throw new InputException(
                    Invariant($"the {name} matrix gives some motion a negative energy: entry [{row}, ")
                        + Invariant($"{column}], {entry}, outweighs the diagonal")
                );
            }
            entry = mirror += (entry - mirror) / 2;
        }
        return matrix;
    }

    private static ref double At(BlockMatrix matrix, int row, int column) =>
        ref matrix.Block(row / Side, column / Side)[Side * (row % Side) + column % Side];

    private static BlockLdl Factor(BlockMatrix stiffness, RunOptions run)
    {
        try
        {
            return BlockLdl.Factor(stiffness, run);
        }
        catch (SingularPivotException pivot)
        {
            throw new InputException(
                pivot.Negative
                    ? "the stiffness matrix is not positive definite: "
                        + $"a motion that includes row {pivot.Index} has negative strain energy"
                    : "the stiffness matrix is singular: "
                        + $"nothing holds a motion that includes row {pivot.Index}; leave out the held freedoms"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> Warnings(Conditioning rounding, int asked, int found)
    {
        if (found < asked)
            yield return new AnalysisWarning(
                "fewer-modes",
                $"{asked} modes were asked for, but the matrices have only {found}"
            );
        if (rounding.Error > Noticeable)
            yield return new AnalysisWarning(
                "ill-conditioned",
                $"the stiffness matrix is so nearly singular that {Describe(rounding)}"
            );
    }

    private static string Describe(Conditioning rounding) =>
        Invariant(
            $"rounding can move the lowest roots by {rounding.Error:0e0} of their size; look at row {rounding.Index}"
        );
}
