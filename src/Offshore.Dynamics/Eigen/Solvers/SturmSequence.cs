using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// Counts roots without finding them: K - shift M has as many negative pivots as there are roots under the shift.
/// </summary>
internal static class SturmSequence
{
    /// <summary>
    /// Gives the number of roots of K x = value M x under the shift. The stiffness's factor lends its ordering.
    /// </summary>
    public static int CountBelow(BlockMatrix stiffness, BlockMatrix mass, BlockLdl factor, double shift, RunOptions run)
    {
        using var shifted = new Scratch(factor.Plan.Step.Length, BlockMatrix.Area);
        return new Factorisation(factor.Plan, stiffness, shift, mass, shifted.MatrixView).Run(run).Negative;
    }
}
