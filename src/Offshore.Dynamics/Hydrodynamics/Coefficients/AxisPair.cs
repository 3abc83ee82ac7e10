namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// A size or a coefficient for flow along a member's own y axis, and another for flow along its z axis.
/// </summary>
public sealed record AxisPair
{
    /// <summary>Creates a pair with one value for both axes.</summary>
    /// <exception cref="InputException">The value is negative or not finite.</exception>
    public AxisPair(double both)
        : this(both, both) { }

    /// <summary>Creates a pair with a value for each axis.</summary>
    /// <exception cref="InputException">A value is negative or not finite.</exception>
    public AxisPair(double y, double z)
    {
        Y = Require.NotNegative(y, "the value for flow along a member's y axis");
        Z = Require.NotNegative(z, "the value for flow along a member's z axis");
    }

    /// <summary>The value for flow, and so for force, along the member's y axis.</summary>
    public double Y { get; }

    /// <summary>The value for flow, and so for force, along the member's z axis.</summary>
    public double Z { get; }
}
