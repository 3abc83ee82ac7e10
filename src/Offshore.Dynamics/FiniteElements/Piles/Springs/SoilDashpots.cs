using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The soil's own damping. A dashpot c = 2 ζ k / ω beside each spring k loses 4 π ζ of that spring's greatest energy in
/// a cycle at ω. A pile's dashpots are gathered, through its static shapes, at the node where it enters the soil.
/// </summary>
internal static class SoilDashpots
{
    public static void AddTo(Assembly assembly, RunOptions run)
    {
        if (assembly.Elements.Springs is not { } springs)
            return;
        var natural = new Lazy<double>(() => LowestFrequency(assembly, run));
        for (int index = 0; index < springs.Piles.Length; index++)
        {
            EmbeddedPile pile = springs.Piles[index];
            Soils.LayeredSoil soil = pile.Site.Pile.Soil;
            if (soil.DampingRatio == 0)
                continue;
            double omega = soil.DampingPeriod is { } period ? Math.Tau / period : natural.Value;
            double[] dashpots = SoilStiffnessAtTop(pile, springs.Secants[index], assembly.PileGroup(run).Chains[index]);
            for (int entry = 0; entry < dashpots.Length; entry++)
                dashpots[entry] *= 2 * soil.DampingRatio / omega;
            pile.InSoil(0).MatrixToNodes(dashpots);
            assembly.PileDashpots[pile.Site.Member] = assembly.AddDashpots(
                pile.InSoil(0).A.Node,
                PileChain.Block(dashpots, end: 0)
            );
        }
    }

    // The part of the top's stiffness whose energy is in the soil, as the first block of an element's matrix.
    private static double[] SoilStiffnessAtTop(EmbeddedPile pile, double[] secants, PileChain chain)
    {
        double[][] shapes =
        [
            .. Enumerable
                .Range(0, 6)
                .Select(moved => chain.Following([.. Enumerable.Range(0, 6).Select(i => i == moved ? 1.0 : 0)])),
        ];
        double[] matrix = new double[144];
        double[] first = new double[12];
        double[] second = new double[12];
        foreach ((SoilSpring spring, double secant) in pile.Springs.Zip(secants))
        {
            if (spring.Kind == SpringKind.Hold)
                continue;
            for (int i = 0; i < 6; i++)
            {
                Pair displacement = spring.Displacement(shapes[i]);
                first[i] = displacement.First;
                second[i] = displacement.Second;
            }
            SmallMatrix.AddOuter(matrix, first, secant);
            SmallMatrix.AddOuter(matrix, second, secant);
        }
        return matrix;
    }

    // Inverse iteration with Rayleigh's quotient. It is slow only where two roots are near, and then either will do.
    // A structure with no mass has no frequency, and gets no dashpots.
    private static double LowestFrequency(Assembly assembly, RunOptions run)
    {
        const int Iterations = 30;
        double[] shape = [.. Enumerable.Range(0, assembly.Mesh.Size).Select(freedom => 1 + 0.3 * (freedom % 6))];
        double[] inertia = new double[shape.Length];
        double[] next = new double[shape.Length];
        double root = double.PositiveInfinity;
        assembly.Mass.Multiply(MatrixView.Column(shape), MatrixView.Column(inertia), run);
        for (int iteration = 0; iteration < Iterations && inertia.AsSpan().IndexOfAnyExcept(0.0) >= 0; iteration++)
        {
            inertia.CopyTo(shape, 0);
            assembly.Solve(MatrixView.Column(shape), run);
            assembly.Mass.Multiply(MatrixView.Column(shape), MatrixView.Column(next), run);
            double mass = Spans.Dot(shape, next);
            root = Spans.Dot(shape, inertia) / mass;
            for (int freedom = 0; freedom < next.Length; freedom++)
                inertia[freedom] = next[freedom] / Math.Sqrt(mass);
        }
        return Math.Sqrt(root);
    }
}
