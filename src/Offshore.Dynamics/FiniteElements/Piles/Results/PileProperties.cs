namespace Offshore.Dynamics.FiniteElements;

/// <summary>A pile on one set of secant springs, as the structure above it feels it.</summary>
public sealed class PileProperties
{
    internal PileProperties(Assembly assembly, EmbeddedPile pile, double[] secants)
    {
        Joint = pile.Site.Pile.Joint;
        Penetration = pile.Site.Member.Length - pile.Site.Entry;
        Capacity = pile.Capacity;

        var chain = new PileChain(PileGroup.WithSoil(PileGroup.Beams(assembly, pile.Elements), pile, secants));
        MemberLine line = pile.Site.Member.Whole;
        Vector3D[] axes = [line.X, line.Y, line.Z];
        double[] global = new double[36];
        for (int row = 0; row < 6; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                for (int i = 0; i < 3; i++)
                {
                    for (int j = 0; j < 3; j++)
                    {
                        double local = chain.Top[6 * (row / 3 * 3 + i) + column / 3 * 3 + j];
                        global[6 * row + column] += axes[i][row % 3] * local * axes[j][column % 3];
                    }
                }
                global[6 * column + row] = global[6 * row + column];
            }
        }
        HeadStiffness = FoundationMatrix.Computed(global);
    }

    /// <summary>The name of the joint at its head.</summary>
    public string Joint { get; }

    /// <summary>The length of it that is in the soil, after scour, m.</summary>
    public double Penetration { get; }

    /// <summary>
    /// The stiffness of the whole pile at its head, in global axes. It can be given to a <see cref="Foundation"/>.
    /// </summary>
    public FoundationMatrix HeadStiffness { get; }

    /// <summary>The pile's axial capacity; null if the soil has no axial data, and the pile is held instead.</summary>
    public AxialCapacity? Capacity { get; }
}
