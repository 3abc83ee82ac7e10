using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>A complex mode of the structure with its dashpots, which can peak far from any natural frequency.</summary>
/// <param name="Peak">Without the water's damping.</param>
/// <param name="Real">The real part of its shape over the modes; the whole has unit length.</param>
/// <param name="Imaginary">The imaginary part.</param>
internal sealed record DampedMode(Resonance Peak, double[] Real, double[] Imaginary)
{
    /// <summary>Those that swing at all.</summary>
    public static DampedMode[] Find(Modes modes, MatrixView dashpots)
    {
        int count = modes.Count;
        IList<double> natural = modes.AngularFrequencies;
        Damping structural = modes.Model.Structure.Damping;

        // The inverse of the state matrix on (Ω q, q'), so that the slowest roots keep their digits.
        Matrix<double> inverse = Matrix<double>.Build.Dense(2 * count, 2 * count);
        for (int i = 0; i < count; i++)
        {
            for (int j = 0; j < count; j++)
                inverse[i, j] = -dashpots[i, j] / (natural[i] * natural[j]);
            inverse[i, i] -= Math.Min(
                structural.Viscous(natural[i]) / (natural[i] * natural[i]) + structural.StiffnessFactor,
                1e8 / natural[0]
            );
            inverse[i, count + i] = -1 / natural[i];
            inverse[count + i, i] = 1 / natural[i];
        }

        Evd<double> evd = inverse.Evd(Symmetricity.Asymmetric);
        var found = new List<DampedMode>();
        for (int root = 0; root < 2 * count; root++)
        {
            if (!(evd.EigenValues[root].Imaginary > 0))
                continue;

            // A conjugate pair's two columns hold the real and the imaginary part.
            Complex pole = 1 / evd.EigenValues[root];
            Matrix<double> shape = evd.EigenVectors.SubMatrix(count, count, root, 2);
            shape /= shape.FrobeniusNorm();
            var peak = new Resonance(
                -pole.Imaginary,
                Math.Max(-pole.Real, 0) - structural.HystereticRatio * pole.Imaginary
            );
            found.Add(new DampedMode(peak, shape.Column(0).ToArray(), shape.Column(1).ToArray()));
        }
        return [.. found];
    }

    /// <summary>The quadratic form of a symmetric matrix over the modes.</summary>
    public double Weigh(MatrixView matrix)
    {
        double sum = 0;
        for (int i = 0; i < Real.Length; i++)
            sum += Real[i] * Spans.Dot(matrix.Row(i), Real) + Imaginary[i] * Spans.Dot(matrix.Row(i), Imaginary);
        return sum;
    }
}
