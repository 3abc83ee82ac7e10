using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

internal static class SturmSequence
{
    public static int CountBelow(BlockMatrix stiffness, BlockMatrix mass, BlockLdl factor, double shift, RunOptions run)
    {
        var shifted = new BlockMatrix(stiffness.Pattern);
        for (int i = 0; i < shifted.Values.Length; i++)
            shifted.Values[i] = stiffness.Values[i] - shift * mass.Values[i];
        var f = ComplexBlockLdl.Factor(shifted, new BlockMatrix(stiffness.Pattern), factor);
        return Enumerable.Range(0, stiffness.Size).Count(i => f.Pivot(i / 6, i % 6).Real < 0);
    }
}
