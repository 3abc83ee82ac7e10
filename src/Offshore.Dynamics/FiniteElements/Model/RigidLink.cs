namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Makes two joints move as one rigid body. It has no mass and takes no load from the water. Links may be chained.
/// </summary>
public sealed record RigidLink
{
    /// <summary>A link between two named joints, which may coincide.</summary>
    /// <exception cref="InputException">A name is empty, or the two are the same.</exception>
    public RigidLink(string from, string to)
    {
        From = Require.Name(from, "a rigid link's first joint");
        To = Require.Name(to, "a rigid link's second joint");
        if (from == to)
            throw new InputException($"a rigid link joins joint '{from}' to itself");
    }

    /// <summary>The name of one joint.</summary>
    public string From { get; }

    /// <summary>The name of the other.</summary>
    public string To { get; }
}
