namespace Offshore.Dynamics.FiniteElements;

/// <summary>A coefficient on one entry of a global vector.</summary>
internal readonly record struct Term(int Freedom, double Factor)
{
    /// <summary>The sum of some terms over a vector.</summary>
    public static double Sum(List<Term> terms, double[] vector)
    {
        double sum = 0;
        foreach (Term term in terms)
            sum += term.Factor * vector[term.Freedom];
        return sum;
    }
}

/// <summary>
/// A quantity as a sum over the nodes' motion and the loads. It is filled in once and then only read.
/// </summary>
internal sealed class LinearForm
{
    public List<Term> OnDisplacement { get; } = [];

    public List<Term> OnVelocity { get; } = [];

    public List<Term> OnAcceleration { get; } = [];

    /// <summary>On the nodal loads at held degrees of freedom, which go straight into the supports.</summary>
    public List<Term> OnHeldLoad { get; } = [];

    /// <summary>On the twelve end loads, in its own axes, from what acts along one element.</summary>
    public (Element Element, double[] Factors)? OnElementLoad { get; set; }

    /// <summary>Where it cuts a line, if it is a force between the line's ends.</summary>
    public ElementCut? Cut { get; set; }

    /// <summary>
    /// Whether <see cref="OnDisplacement"/> is a stiffness, and so shares a complex stiffness's loss.
    /// </summary>
    public bool IsForce { get; init; }

    /// <summary>
    /// For a surface elevation, its place. Such a form has no terms, and the analysis adds the waves itself.
    /// </summary>
    public Vector3D? SurfaceAt { get; init; }

    /// <summary>How many times the sum is differentiated in time: 1 for a velocity, 2 for an acceleration.</summary>
    public int Derivative { get; init; }

    /// <summary>
    /// The coefficient on a unit force along a member axis, apart from what reaches it through the nodes.
    /// </summary>
    public double OnLocalForce(in MeshElement element, int axis, double along)
    {
        if (OnElementLoad is not var (loaded, factors) || loaded != element.Element)
            return 0;
        Span<double> load = stackalloc double[12];
        Span<double> sum = stackalloc double[1];
        element.UnitLoad(axis, along, load);
        SmallMatrix.Multiply(factors, load, sum);
        return sum[0];
    }
}
