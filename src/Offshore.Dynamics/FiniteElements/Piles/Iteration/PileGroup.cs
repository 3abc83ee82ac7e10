using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// An assembled model, seen from the nodes at which its piles enter the soil: their "tops". Only the soil is nonlinear,
/// so the model is factorised once, and other springs cost only the piles and six equations for each.
/// </summary>
/// <remarks>
/// With F the model's flexibility at the tops, and H0 and H the piles' stiffness there on the model's springs and on
/// others, loads g move the tops by u, where (I + F (H - H0)) u = F g. F is never inverted, so tops may be held or
/// rigidly linked.
/// </remarks>
internal sealed class PileGroup
{
    private readonly double[][] beams;
    private readonly Matrix<double> flexibility;

    public PileGroup(Assembly assembly, PileSprings springs, RunOptions run)
    {
        Springs = springs;
        beams = Array.ConvertAll(Piles, pile => Beams(assembly, pile.Elements.AsSpan(pile.FirstInSoil)));
        Chains = OnSecants(springs.Secants);
        TopForms = [.. Piles.SelectMany(pile => Enumerable.Range(0, 6).Select(pile.MotionForm))];

        MatrixView deflections = MatrixView.Create(assembly.Mesh.Size, TopForms.Length);
        for (int column = 0; column < TopForms.Length; column++)
        {
            foreach (Term term in TopForms[column].OnDisplacement)
                deflections[term.Freedom, column] += term.Factor;
        }
        assembly.Solve(deflections, run);
        flexibility = Matrix<double>.Build.Dense(TopForms.Length, TopForms.Length, (row, column) =>
            TopForms[row].OnDisplacement.Sum(term => term.Factor * deflections[term.Freedom, column])
        );
    }

    /// <summary>The model's own springs.</summary>
    public PileSprings Springs { get; }

    public EmbeddedPile[] Piles => Springs.Piles;

    /// <summary>The piles on the model's own springs.</summary>
    public PileChain[] Chains { get; }

    /// <summary>The six motions of each top, in its pile's axes.</summary>
    public LinearForm[] TopForms { get; }

    /// <summary>The elements' matrices without the soil, one after another.</summary>
    public static double[] Beams(Assembly assembly, ReadOnlySpan<MeshElement> elements)
    {
        double[] matrices = new double[144 * elements.Length];
        for (int index = 0; index < elements.Length; index++)
            assembly.Elements.AddBeamStiffness(elements[index], matrices.AsSpan(144 * index, 144));
        return matrices;
    }

    /// <summary>Adds a pile's springs to the matrices of its elements, of which those in the soil come last.</summary>
    public static double[] WithSoil(double[] beams, EmbeddedPile pile, double[] secants)
    {
        double[] matrices = [.. beams];
        Span<double> inSoil = matrices.AsSpan(matrices.Length - 144 * pile.Count);
        for (int index = 0; index < secants.Length; index++)
        {
            SoilSpring spring = pile.Springs[index];
            spring.AddStiffness(secants[index], inSoil.Slice(144 * spring.Element, 144));
        }
        return matrices;
    }

    /// <summary>The matrices of a pile's elements in the soil, on other springs.</summary>
    public double[] Matrices(int pile, double[] secants) => WithSoil(beams[pile], Piles[pile], secants);

    public PileChain[] OnSecants(double[][] secants) =>
        [.. secants.Select((own, pile) => new PileChain(Matrices(pile, own)))];

    /// <summary>
    /// What turns the tops' motion in the model into their motion, under the same loads, on other piles.
    /// </summary>
    public Matrix<double> Amplification(PileChain[] chains)
    {
        int size = TopForms.Length;
        Matrix<double> system = Matrix<double>.Build.DenseIdentity(size);
        for (int column = 0; column < size; column++)
        {
            int pile = column / 6;
            for (int k = 0; k < 6; k++)
            {
                double change = chains[pile].Top[6 * k + column % 6] - Chains[pile].Top[6 * k + column % 6];
                for (int row = 0; row < size; row++)
                    system[row, column] += flexibility[row, 6 * pile + k] * change;
            }
        }
        return system.Inverse();
    }

    /// <summary>The piles' motion under loads on their own nodes, when other piles stand in for the model's.</summary>
    public double[][] Solve(PileChain[] chains, Matrix<double> amplification, double[][] loads)
    {
        double[][] motion = Array.ConvertAll(loads, own => own.ToArray());
        for (int pile = 0; pile < chains.Length; pile++)
            chains[pile].Condense(motion[pile]);
        Vector<double> onTops = Vector<double>.Build.Dense(TopForms.Length, row => motion[row / 6][row % 6]);
        Vector<double> tops = amplification * (flexibility * onTops);
        for (int pile = 0; pile < chains.Length; pile++)
        {
            for (int i = 0; i < 6; i++)
                motion[pile][i] = tops[6 * pile + i];
            chains[pile].Expand(motion[pile]);
        }
        return motion;
    }

    /// <summary>
    /// The loads on a pile's nodes that make the model's springs act as others do: (K0 - K) u, spring by spring.
    /// </summary>
    public double[] Correction(int pile, double[] secants, double[] motion)
    {
        double[] loads = new double[motion.Length];
        for (int index = 0; index < secants.Length; index++)
        {
            SoilSpring spring = Piles[pile].Springs[index];
            double excess = Springs.Secants[pile][index] - secants[index];
            if (excess != 0)
                spring.AddForce(excess * spring.Displacement(motion), loads.AsSpan(6 * spring.Element, 12));
        }
        return loads;
    }

    /// <summary>The largest relative change of a diagonal term of any top's stiffness.</summary>
    public static double Change(PileChain[] from, PileChain[] to) =>
        from.Zip(to)
            .SelectMany(pair => Enumerable.Range(0, 6).Select(i => pair.Second.Top[7 * i] / pair.First.Top[7 * i]))
            .Max(ratio => Math.Abs(ratio - 1));
}
