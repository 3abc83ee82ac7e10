using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Finds residual vectors: what the modes lack of the deflection under each dashpot's force. A heavy dashpot all but
/// holds its joint, and the undamped modes alone would make the held structure too stiff.
/// </summary>
internal static class DashpotVectors
{
    // A vector counts if its dashpot's force matters this much beside its stiffness, at the last mode's frequency.
    private const double Slight = 1e-3;

    // A vector with no mass gets this multiple of the last mode's frequency.
    private const double Fastest = 1e4;

    /// <summary>
    /// Gives roots, and shapes of unit mass that are orthogonal in mass and in stiffness to the modes and to each
    /// other.
    /// </summary>
    public static (double[] Values, MatrixView Shapes) Find(Modes modes)
    {
        Assembly assembly = modes.Model.Assembly;
        RunOptions run = RunOptions.Default.Serial;
        double last = modes.AngularFrequencies[^1];
        Term[] damped =
        [
            .. from dashpot in assembly.Dashpots
            from i in Enumerable.Range(0, 6)
            where dashpot.Entries[7 * i] > 0
            select new Term(6 * dashpot.Node + i, Math.Sqrt(dashpot.Entries[7 * i])),
        ];
        if (damped.Length == 0)
            return ([], default);

        // Under loads of √c the flexibility is a time: that in which the dashpot relaxes.
        MatrixView deflections = MatrixView.Create(assembly.Mesh.Size, damped.Length);
        MatrixView work = deflections.Clone();
        for (int column = 0; column < damped.Length; column++)
            deflections[damped[column].Freedom, column] = damped[column].Factor;
        assembly.Solve(deflections, run);
        RequireYielding(modes, damped, deflections);
        MatrixView overlap = MatrixView.Create(modes.Count, damped.Length);
        for (int pass = 0; pass < 2; pass++)
        {
            assembly.Mass.Multiply(deflections, work, run);
            Gemm.MultiplyTransposeA(modes.Shapes, work, overlap);
            Gemm.Multiply(modes.Shapes, overlap, deflections, -1, add: true);
        }

        assembly.Stiffness.Multiply(deflections, work, run);
        Evd<double> times = GuyanReduction.Product(deflections, work).Evd(Symmetricity.Symmetric);
        double least = Math.Max(Slight / last, 1e-12 * times.EigenValues[^1].Real);
        int[] kept = [.. Enumerable.Range(0, damped.Length).Where(i => times.EigenValues[i].Real > least)];
        if (kept.Length == 0)
            return ([], default);
        Matrix<double> whiten = Matrix<double>.Build.DenseOfColumnVectors(
            kept.Select(i => times.EigenVectors.Column(i) / Math.Sqrt(times.EigenValues[i].Real))
        );

        assembly.Mass.Multiply(deflections, work, run);
        Matrix<double> mass = whiten.TransposeThisAndMultiply(GuyanReduction.Product(deflections, work) * whiten);
        Evd<double> ritz = ((mass + mass.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        double[] values =
        [
            .. ritz.EigenValues.Select(inverse => 1 / Math.Max(inverse.Real, Math.Pow(Fastest * last, -2))).Reverse(),
        ];
        Matrix<double> vectors = whiten * ritz.EigenVectors;
        MatrixView mix = MatrixView.Create(damped.Length, kept.Length);
        MatrixView shapes = MatrixView.Create(assembly.Mesh.Size, kept.Length);
        for (int row = 0; row < damped.Length; row++)
        {
            for (int column = 0; column < kept.Length; column++)
                mix[row, column] = vectors[row, kept.Length - 1 - column] * Math.Sqrt(values[column]);
        }
        Gemm.Multiply(deflections, mix, shapes);
        return (values, shapes);
    }

    // Past this, the dashpot's force would swamp the structure's own in rounding.
    private static void RequireYielding(Modes modes, Term[] damped, MatrixView deflections)
    {
        for (int column = 0; column < damped.Length; column++)
        {
            (int freedom, double load) = damped[column];
            if (load * deflections[freedom, column] * modes.AngularFrequencies[0] < 1e8)
                continue;
            throw new InputException(
                $"a dashpot at {modes.Model.Mesh.Describe(freedom / 6)} is so heavy that it holds it still: "
                    + "check its units, or use a support"
            );
        }
    }
}
