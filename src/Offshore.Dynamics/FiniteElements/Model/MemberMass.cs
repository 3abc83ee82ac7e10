namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Mass that a member carries along its axis, such as anodes, grating or a pipe. It has weight and inertia, but no
/// stiffness and no buoyancy, and takes no load from the water.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record MemberMass
{
    /// <summary>Creates a mass in kg/m along the whole of the named member.</summary>
    /// <exception cref="InputException">The name is empty, or the mass is negative or not finite.</exception>
    public MemberMass(string member, double massPerLength)
    {
        Member = member;
        MassPerLength = massPerLength;
    }

    /// <summary>The name of the member.</summary>
    public string Member
    {
        get;
        init => field = Require.Name(value, "a mass's member");
    }

    /// <summary>The mass per length where it starts, kg/m.</summary>
    public double MassPerLength
    {
        get;
        init => field = Require.NotNegative(value, $"the mass along member '{Member}'");
    }

    /// <summary>The mass per length where it ends, kg/m; it is linear between. Left out, the mass is uniform.</summary>
    public double? EndMassPerLength
    {
        get;
        init => field = value is { } given ? Require.NotNegative(given, $"the mass along member '{Member}'") : null;
    }

    /// <summary>The distance from the member's first end to the start of the mass, in m.</summary>
    public double Distance
    {
        get;
        init => field = Require.NotNegative(value, $"the distance of a mass along member '{Member}'");
    }

    /// <summary>The length that it covers, m. Left out, it runs to the member's second end.</summary>
    public double? Length
    {
        get;
        init => field = Require.Positive(value, $"the length of a mass along member '{Member}'");
    }
}
