using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A stiffness factorised, and what rounding can do to its solutions.</summary>
internal sealed record StableFactor(BlockLdl Factor, Conditioning Rounding);

/// <summary>Factorises a stiffness, and says in the user's words why it cannot be.</summary>
internal static class Stability
{
    private const double SuspectContrast = 1e7;

    public static StableFactor Factor(Assembly assembly, RunOptions run)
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

        // Rounding can hide a mechanism from the pivots, but not from inverse iteration.
        var rounding = Conditioning.Estimate(
            assembly.Stiffness,
            factor,
            run,
            namedRows: 6 * assembly.Mesh.JointNodeCount
        );
        return rounding.Error < Conditioning.Unacceptable
            ? new StableFactor(factor, rounding)
            : throw Explain(assembly, rounding.Index);
    }

    private static InputException Explain(Assembly assembly, int freedom)
    {
        Mesh mesh = assembly.Mesh;
        if (assembly.Elements.IsPrestressed)
            return new InputException($"the structure buckles under its own weight, near {mesh.Describe(freedom / 6)}");

        string motion = $"{(freedom % 6 < 3 ? "move along" : "rotate about")} {"xyz"[freedom % 3]}";
        string free = $"{mesh.Describe(freedom / 6)} is free to {motion}";
        int[] lines =
        [
            .. Enumerable.Range(0, mesh.Divisions.Length).Where(line => !mesh.Frame.Lines[line].Member.LoadOnly),
        ];
        double[] stiffness =
        [
            .. lines
                .Select(line => new MeshElement(mesh, new Element(line, 0)).Beam.LargestStiffness)
                .DefaultIfEmpty(1),
        ];
        double contrast = stiffness.Max() / stiffness.Min();
        string Named(double value) => mesh.Frame.Lines[lines[Array.IndexOf(stiffness, value)]].Owner.Description;

        if (contrast > SuspectContrast)
        {
            return new InputException(
                $"{free}, or its stiffness is lost in rounding: "
                    + Invariant(
                        $"{Named(stiffness.Max())} is {contrast:0e0} times as stiff as {Named(stiffness.Min())}. "
                    )
                    + "Replace a very short or very stiff member by a rigid link"
            );
        }
        if (mesh.Divisions.Any(count => count > 1000))
            return new InputException(
                $"{free}, or its stiffness is lost in rounding on so fine a mesh: use fewer divisions"
            );

        // Where something stiffens the freedom itself, the fault is in how the whole is held, not at this joint.
        bool isStiffened =
            assembly.Stiffness.Block(freedom / 6, freedom / 6)[7 * (freedom % 6)] > 1e-12 * stiffness.Min();
        return new InputException(
            isStiffened
                ? $"the structure is a mechanism: it can move without straining a member, so that {free}. "
                    + "Check that its supports and releases hold it"
                : $"{free}: no support or member holds it"
        );
    }
}
