using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Reduces a substructure to its interface and its modes with that interface held (Craig and Bampton, 1968):
/// T = [[I, 0], [−Kᵢᵢ⁻¹ Kᵢb, Φ]]. Threads can share it.
/// </summary>
internal sealed class CraigBampton
{
    /// <summary>The degrees of freedom of the interface, which come first.</summary>
    public const int Boundary = 6;

    private readonly Modes modes;
    private readonly Assembly whole;

    /// <param name="modes">Of the whole model.</param>
    /// <param name="part">The substructure.</param>
    /// <param name="held">The whole model with the interface and the superstructure held.</param>
    /// <param name="count">How many internal modes to keep. A repeated root is never split.</param>
    /// <param name="run">Threads and cancellation.</param>
    public CraigBampton(Modes modes, Substructure part, Assembly held, int count, RunOptions run)
    {
        this.modes = modes;
        whole = modes.Model.Assembly;
        Part = part;
        Eigenpairs inner = InternalModes(held, count, run);
        Eigenvalues = inner.Values;
        Shapes = MatrixView.Create(whole.Mesh.Size, Boundary + Eigenvalues.Length);
        StaticShapes(held, run).CopyTo(Shapes.SliceColumns(0, Boundary));
        if (Eigenvalues.Length > 0)
            inner.Vectors.SliceColumns(0, Eigenvalues.Length).CopyTo(Shapes.SliceColumns(Boundary, Eigenvalues.Length));

        (double[] stiffness, double[] mass) = part.ShareOfSuperstructure();
        Mass = Project(whole.Mass, Shapes, run);
        Mass.SetSubMatrix(0, 0, Mass.SubMatrix(0, Boundary, 0, Boundary) - Symmetric(mass));

        // The static shapes do no work on the internal modes, so the stiffness has two blocks.
        Stiffness = Matrix<double>.Build.DenseOfDiagonalArray([.. new double[Boundary], .. Eigenvalues]);
        Stiffness.SetSubMatrix(
            0,
            0,
            Project(whole.Stiffness, Shapes.SliceColumns(0, Boundary), run) - Symmetric(stiffness)
        );
        Damping = ProjectDamping();
        CoupledFrequencies = Couple(run);
    }

    public Substructure Part { get; }

    /// <summary>The squares of the internal modes' frequencies.</summary>
    public double[] Eigenvalues { get; }

    /// <summary>T, on the whole model's degrees of freedom. It is zero in the superstructure.</summary>
    public MatrixView Shapes { get; }

    public Matrix<double> Mass { get; }

    public Matrix<double> Stiffness { get; }

    public Matrix<double> Damping { get; }

    /// <summary>
    /// Upper bounds on the frequencies of the reduced substructure with its superstructure, rad/s. There is one for
    /// each of the whole model's modes, less any that the reduction has lost.
    /// </summary>
    public double[] CoupledFrequencies { get; }

    /// <summary>The index of the first mode whose frequency errs by more than a fraction; null if none does.</summary>
    public int? FirstBeyond(double error)
    {
        for (int mode = 0; mode < modes.Count; mode++)
        {
            if (
                mode >= CoupledFrequencies.Length
                || CoupledFrequencies[mode] > (1 + error) * modes.AngularFrequencies[mode]
            )
                return mode;
        }
        return null;
    }

    private static Matrix<double> Symmetric(double[] entries) =>
        Matrix<double>.Build.Dense(6, 6, (row, column) => (entries[6 * row + column] + entries[6 * column + row]) / 2);

    private static Matrix<double> Project(BlockMatrix matrix, MatrixView shapes, RunOptions run)
    {
        MatrixView own = shapes.Clone();
        MatrixView product = MatrixView.Create(shapes.Rows, shapes.Columns);
        matrix.Multiply(own, product, run);
        return GuyanReduction.Product(own, product);
    }

    private Eigenpairs InternalModes(Assembly held, int count, RunOptions run)
    {
        if (count == 0 || held.Mass.Values.AsSpan().IndexOfAnyExcept(0.0) < 0)
            return new Eigenpairs([], default, 0);
        EigenMethod method = modes.Options.EigenMethod;
        Eigenpairs pairs = RootSearch.Solve(
            method,
            held.Stiffness,
            held.Mass,
            held.Factor(run),
            count,
            run,
            held.Rounding(run)
        );
        RepeatedRoots.Align(pairs.Values, pairs.Vectors, held.Mesh.JointNodeCount, run);
        return pairs;
    }

    private MatrixView StaticShapes(Assembly held, RunOptions run)
    {
        MatrixView moved = MatrixView.Create(whole.Mesh.Size, Boundary);
        MatrixView shapes = MatrixView.Create(whole.Mesh.Size, Boundary);
        Part.UnitMotions().CopyTo(moved.SliceRows(6 * Part.Interface.Node, 6));
        whole.Stiffness.Multiply(moved, shapes, run);
        held.Solve(shapes, run);
        for (int freedom = 0; freedom < shapes.Rows; freedom++)
        {
            for (int column = 0; column < Boundary; column++)
                shapes[freedom, column] = moved[freedom, column] - shapes[freedom, column];
        }
        return shapes;
    }

    // A ratio on every mode of the whole has no matrix for one part. Each internal mode is given that ratio, and the
    // interface a damping in proportion to its stiffness that gives it at the whole's first frequency.
    private Matrix<double> ProjectDamping()
    {
        Damping given = modes.Model.Structure.Damping;
        double ratio = given.ModalRatio + given.HystereticRatio;
        Matrix<double> damping = given.MassFactor * Mass + given.StiffnessFactor * Stiffness;
        damping += Stiffness.MapIndexed(
            (row, _, entry) =>
                2
                * ratio
                * entry
                / (row < Boundary ? modes.AngularFrequencies[0] : Math.Sqrt(Eigenvalues[row - Boundary]))
        );
        foreach ((int node, double[] entries) in whole.Dashpots)
        {
            Matrix<double> motion = Matrix<double>.Build.Dense(6, Shapes.Columns, (row, column) =>
                Shapes[6 * node + row, column]
            );
            damping += motion.TransposeThisAndMultiply(Symmetric(entries) * motion);
        }
        return (damping + damping.Transpose()) / 2;
    }

    // The Rayleigh-Ritz method, on the whole model's modes with the substructure's motion cut down to what T can hold.
    private double[] Couple(RunOptions run)
    {
        MatrixView trial = ReducedModes(run);
        Matrix<double> scale = Matrix<double>.Build.DenseOfDiagonalArray([
            .. modes.AngularFrequencies.Select(omega => 1 / omega),
        ]);
        Evd<double> energy = (scale * Project(whole.Stiffness, trial, run) * scale).Evd(Symmetricity.Symmetric);
        Vector<double>[] kept =
        [
            .. Enumerable
                .Range(0, modes.Count)
                .Where(index => energy.EigenValues[index].Real > 1e-8)
                .Select(index => scale * energy.EigenVectors.Column(index) / Math.Sqrt(energy.EigenValues[index].Real)),
        ];
        if (kept.Length == 0)
            return [];
        Matrix<double> basis = Matrix<double>.Build.DenseOfColumnVectors(kept);
        Matrix<double> mass = basis.TransposeThisAndMultiply(Project(whole.Mass, trial, run) * basis);
        return
        [
            .. ((mass + mass.Transpose()) / 2)
                .Evd(Symmetricity.Symmetric)
                .EigenValues.Where(value => value.Real > 0)
                .Select(value => 1 / Math.Sqrt(value.Real))
                .Order(),
        ];
    }

    // The interface moves as it did, and each internal mode takes its share of the strain energy.
    private MatrixView ReducedModes(RunOptions run)
    {
        MatrixView full = modes.Shapes.Clone();
        MatrixView forces = MatrixView.Create(full.Rows, full.Columns);
        MatrixView coordinates = MatrixView.Create(Shapes.Columns, full.Columns);
        whole.Stiffness.Multiply(full, forces, run);
        Gemm.MultiplyTransposeA(Shapes, forces, coordinates);
        (int node, Vector3D arm) = Part.Interface;
        for (int mode = 0; mode < full.Columns; mode++)
        {
            var turn = new Vector3D(full[6 * node + 3, mode], full[6 * node + 4, mode], full[6 * node + 5, mode]);
            for (int freedom = 0; freedom < Boundary; freedom++)
                coordinates[freedom, mode] =
                    full[6 * node + freedom, mode] + (freedom < 3 ? turn.Cross(arm)[freedom] : 0);
            for (int inner = 0; inner < Eigenvalues.Length; inner++)
                coordinates[Boundary + inner, mode] /= Eigenvalues[inner];
        }
        MatrixView trial = MatrixView.Create(full.Rows, full.Columns);
        Gemm.Multiply(Shapes, coordinates, trial);
        foreach (int above in Enumerable.Range(0, whole.Mesh.NodeCount).Where(Part.IsAbove))
            full.SliceRows(6 * above, 6).CopyTo(trial.SliceRows(6 * above, 6));
        return trial;
    }
}
