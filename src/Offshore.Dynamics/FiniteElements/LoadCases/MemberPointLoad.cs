namespace Offshore.Dynamics.FiniteElements;

/// <summary>A force at one point of a member, in global axes.</summary>
public sealed record MemberPointLoad
{
    /// <summary>Creates a force in N at a distance in m from the named member's first end.</summary>
    /// <exception cref="InputException">
    /// The name is empty, the distance is negative, or a value is not finite.
    /// </exception>
    public MemberPointLoad(string member, double distance, Vector3D force)
    {
        Member = Require.Name(member, "a load's member");
        Distance = Require.NotNegative(distance, $"the distance of a load along member '{member}'");
        Force = Require.Finite(force, $"the load on member '{member}'");
    }

    /// <summary>The name of the member.</summary>
    public string Member { get; }

    /// <summary>The distance from the member's first end to the point where the force acts, in m.</summary>
    public double Distance { get; }

    /// <summary>The force, N.</summary>
    public Vector3D Force { get; }
}
