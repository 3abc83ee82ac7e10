using System.Numerics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// The static correction, or mode-acceleration method (Williams, 1945): the modes that are left out follow the load
/// statically. With the kept shapes Φ, their frequencies Ω and their coordinates q, the displacement under a load f is
/// <code>u = Φ q + (K⁻¹ - Φ Ω⁻² Φᵀ) f / s</code>
/// where s is the complex gain that damping in the material puts on the stiffness. The bracket is the residual
/// flexibility. For a few quantities it is applied to their coefficients, once; for many it is applied to each load.
/// </summary>
internal static class StaticCorrection
{
    private const int RowsAtOnce = 4096;

    /// <summary>Replaces modal forces Φᵀ f, a row for each mode, by the static coordinates Ω⁻² Φᵀ f.</summary>
    public static void ToStaticCoordinates(Modes modes, MatrixView modalForces)
    {
        for (int mode = 0; mode < modes.Count; mode++)
        {
            double stiffness = modes.AngularFrequencies[mode] * modes.AngularFrequencies[mode];
            foreach (ref double value in modalForces.Row(mode))
                value /= stiffness;
        }
    }

    /// <summary>Replaces nodal loads f, a column each, by (K⁻¹ - Φ Ω⁻² Φᵀ) f.</summary>
    /// <param name="modes">The modes that are kept.</param>
    /// <param name="loads">The loads, which become the static displacements of the modes left out.</param>
    /// <param name="modalForces">Φᵀ f, which the caller has at hand. It is overwritten.</param>
    /// <param name="run">The threads to use.</param>
    public static void ApplyResidualFlexibility(Modes modes, MatrixView loads, MatrixView modalForces, RunOptions run)
    {
        modes.Model.Assembly.Solve(loads, run);
        ToStaticCoordinates(modes, modalForces);
        Workers.For((loads.Rows + RowsAtOnce - 1) / RowsAtOnce, run, task =>
        {
            int top = task * RowsAtOnce;
            int height = Math.Min(RowsAtOnce, loads.Rows - top);
            MatrixView shapes = modes.Shapes.SliceRows(top, height);
            Gemm.Multiply(shapes, modalForces, loads.SliceRows(top, height), -1, add: true);
        });
    }

    /// <summary>
    /// Gives the kept modes' part of a quantity at one frequency, s A q + iω C q - ω² B q, from its three sums over the
    /// modes: on their displacements, their velocities and their accelerations.
    /// </summary>
    public static Complex KeptPart(Damping damping, double omega, Complex aq, Complex cq, Complex bq)
    {
        Complex rate = new(0, omega);
        return damping.StiffnessGain(omega) * aq + rate * (cq + rate * bq);
    }

    /// <summary>
    /// Gives what multiplies the kept part and the correction: 1 for a force, and 1 / s for a motion.
    /// </summary>
    public static Complex Gain(LinearForm form, Damping damping, double omega) =>
        form.IsForce ? 1 : 1 / damping.StiffnessGain(omega);
}
