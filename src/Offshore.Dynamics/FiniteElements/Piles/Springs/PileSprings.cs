namespace Offshore.Dynamics.FiniteElements;

/// <summary>The linear springs that stand for the soil of all of a model's piles.</summary>
/// <param name="Piles">The piles, in the structure's order.</param>
/// <param name="Secants">The stiffness of each spring of each pile.</param>
/// <param name="Load">The load at which they were taken, in words.</param>
internal sealed record PileSprings(EmbeddedPile[] Piles, double[][] Secants, string Load)
{
    /// <summary>The first slopes of the curves; null if there are no piles.</summary>
    public static PileSprings? AtRest(PileSite[] sites, Mesh mesh)
    {
        if (sites.Length == 0)
            return null;
        EmbeddedPile[] piles = Array.ConvertAll(sites, site =>
            PileSite.Naming(site.Member, () => new EmbeddedPile(site, mesh))
        );
        return new PileSprings(piles, Array.ConvertAll(piles, pile => pile.Secants(new double[pile.Size])), "no load");
    }

    /// <summary>The index of the pile that a line is a piece of; negative if it is a member's.</summary>
    public int PileOf(MemberLine line) =>
        line.Owner.Index - Piles[0].Site.Member.Index is var pile && pile < Piles.Length ? pile : -1;

    /// <summary>Whether the soil of a pile acts along an element.</summary>
    public bool Touch(in MeshElement element) =>
        PileOf(element.Line) is >= 0 and var pile && Piles[pile].IndexInSoil(element.Element) >= 0;

    /// <summary>Adds the springs along an element to its matrix. The toe's are not among them.</summary>
    public void AddAlong(in MeshElement element, Span<double> matrix)
    {
        int pile = PileOf(element.Line);
        int index = pile < 0 ? -1 : Piles[pile].IndexInSoil(element.Element);
        if (index < 0)
            return;
        foreach (int spring in Piles[pile].SpringsAlong(index))
            Piles[pile].Springs[spring].AddStiffness(Secants[pile][spring], matrix);
    }

    /// <summary>The springs under each pile's toe, in global axes.</summary>
    public IEnumerable<NodeMatrix> UnderToes()
    {
        foreach ((EmbeddedPile pile, double[] secants) in Piles.Zip(Secants))
        {
            double[] matrix = new double[144];
            foreach ((SoilSpring spring, double secant) in pile.Springs.Zip(secants))
            {
                if (spring.IsAtToe)
                    spring.AddStiffness(secant, matrix);
            }
            MeshElement last = pile.Elements[^1];
            last.MatrixToNodes(matrix);
            yield return new NodeMatrix(last.B.Node, PileChain.Block(matrix, end: 1));
        }
    }
}
