using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The loads along the piles that give back what the model's linear springs carry too much, so that its linear
/// solution is the one on the soil's own curves.
/// </summary>
internal sealed class SoilCorrection
{
    private readonly Assembly assembly;
    private readonly Dictionary<Element, double[]> onElements = [];
    private readonly Dictionary<int, double[]> onNodes = [];
    private readonly double[] onBase = new double[6];

    /// <summary>The correction of one state, less that of a steady one to which it is added.</summary>
    public SoilCorrection(Assembly assembly, PileGroup group, SoilState state, SoilState? steady)
    {
        this.assembly = assembly;
        for (int pile = 0; pile < group.Piles.Length; pile++)
            AddPile(group, pile, state, steady);
    }

    /// <summary>Adds the correction to one column of nodal loads.</summary>
    public void AddTo(MatrixView nodal)
    {
        foreach ((int node, double[] load) in onNodes)
        {
            for (int i = 0; i < 6; i++)
                nodal[6 * node + i, 0] += load[i];
        }
    }

    /// <summary>What the correction adds to a quantity, apart from the displacements that it causes.</summary>
    public double Evaluate(LinearForm form)
    {
        if (form.Derivative > 0)
            return 0;
        double value = 0;
        foreach (Term term in form.OnHeldLoad)
        {
            if (onNodes.TryGetValue(term.Freedom / 6, out double[]? load))
                value += term.Factor * load[term.Freedom % 6];
        }
        if (form.OnElementLoad is var (element, factors) && onElements.TryGetValue(element, out double[]? own))
            value += Spans.Dot(factors, own);

        // It is a force of the soil's, so the soil takes that much less than its springs do.
        int component = Array.IndexOf(assembly.BaseLoads, form);
        return component < 0 ? value : value - onBase[component];
    }

    private void AddPile(PileGroup group, int index, SoilState state, SoilState? steady)
    {
        EmbeddedPile pile = group.Piles[index];
        double[] along = new double[12 * pile.Count];
        double[] atToe = new double[12];
        for (int number = 0; number < pile.Springs.Count; number++)
        {
            SoilSpring spring = pile.Springs[number];
            double linear = group.Springs.Secants[index][number];
            Pair Excess(SoilState one) =>
                (linear - one.Secants[index][number]) * spring.Displacement(one.Motion[index]);
            Pair force = steady is null ? Excess(state) : Excess(state) - Excess(steady);
            spring.AddForce(force, spring.IsAtToe ? atToe : along.AsSpan(12 * spring.Element, 12));
        }
        for (int element = 0; element < pile.Count; element++)
        {
            Span<double> load = along.AsSpan(12 * element, 12);
            onElements[pile.InSoil(element).Element] = load.ToArray();
            AddToNodes(pile.InSoil(element), load);
        }
        AddToNodes(pile.Elements[^1], atToe);
    }

    private void AddToNodes(in MeshElement element, Span<double> load)
    {
        element.ToNodes(load);
        AddToNode(element.A.Node, load[..6]);
        AddToNode(element.B.Node, load[6..]);
    }

    private void AddToNode(int node, Span<double> load)
    {
        if (!onNodes.TryGetValue(node, out double[]? sum))
            onNodes[node] = sum = new double[6];
        Spans.Add(sum, 1, load);
        RigidGroups.MoveLoad(load, assembly.Mesh.Position(node) - assembly.BasePoint);
        for (int component = 0; component < 6; component++)
            onBase[component] += load[component];
    }
}
