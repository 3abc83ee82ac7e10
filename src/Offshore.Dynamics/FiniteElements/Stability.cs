using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>Factorises a stiffness, and says in the user's words why it cannot be.</summary>
internal static class Stability
{
    // Rounding errs by up to 1e-16 over the softest motion's share of the diagonal; past this, by more than 0.2 %.
    private const double SmallestShare = 5e-14;
    private const double SuspectContrast = 1e7;

    public static BlockLdl Factor(Assembly assembly, RunOptions run)
    {
        BlockLdl factor;
        try
        {
            factor = BlockLdl.Factor(assembly.Stiffness, run);
        }
        catch (SingularPivotException singular)
        {
            throw Explain(assembly, singular.Index);
        }
        return SoftestMotion(assembly, factor, run) is (var share, var freedom) && share > SmallestShare ? factor : throw Explain(assembly, freedom);
    }

    // Rounding can hide a mechanism from the pivots, but not from inverse iteration on the stiffness scaled to a unit diagonal.
    private static (double Share, int Freedom) SoftestMotion(Assembly assembly, BlockLdl factor, RunOptions run)
    {
        int size = assembly.Mesh.Size;
        double[] scale = new double[size], x = new double[size];
        for (int node = 0; node < size / 6; node++)
        {
            Span<double> block = assembly.Stiffness.Block(node, node);
            for (int i = 6 * node; i < 6 * node + 6; i++)
            {
                scale[i] = Math.Sqrt(block[7 * (i % 6)]);
                x[i] = scale[i] * (i * 0.6180339887498949 % 1 - 0.3);
            }
        }
        double[] load = [.. x];
        factor.Solve(Panel.Column(x), run);

        double work = 0, norm = 0;
        int largest = 0;
        for (int i = 0; i < size; i++)
        {
            work += load[i] * x[i];
            x[i] = Math.Abs(scale[i] * x[i]);
            norm += x[i] * x[i];
            if (i < 6 * assembly.Mesh.JointNodeCount && x[i] > x[largest])
                largest = i;
        }
        double greatest = x.Max();
        return (work / norm, x[largest] > 1e-3 * greatest ? largest : Array.IndexOf(x, greatest));
    }

    private static InputException Explain(Assembly assembly, int freedom)
    {
        Mesh mesh = assembly.Mesh;
        if (assembly.Elements.IsPrestressed)
            return new InputException($"the structure buckles under its own weight, near {mesh.Describe(freedom / 6)}");

        string motion = $"{(freedom % 6 < 3 ? "move along" : "rotate about")} {"xyz"[freedom % 3]}";
        string free = $"{mesh.Describe(freedom / 6)} is free to {motion}";
        double[] stiffness = [.. mesh.Divisions.Select((_, member) => new MeshElement(mesh, new Element(member, 0)).Beam.LargestStiffness)];
        double contrast = stiffness.Max() / stiffness.Min();
        string Named(double value) => $"member '{mesh.Frame.Structure.Members[Array.IndexOf(stiffness, value)].Name}'";

        if (contrast > SuspectContrast)
        {
            return new InputException(Invariant(
                $"{free}, or its stiffness is lost in rounding: {Named(stiffness.Max())} is {contrast:0e0} times as stiff as {Named(stiffness.Min())}. ")
                + "Replace a very short or very stiff member by a rigid link");
        }
        return new InputException(mesh.Divisions.Max() > 1000
            ? $"{free}, or its stiffness is lost in rounding on so fine a mesh: use fewer divisions"
            : $"{free}: no support or member holds it");
    }
}
