namespace Offshore.Dynamics.FiniteElements;

/// <summary>Whether a chord's wall gives under its braces.</summary>
public enum JointFlexibility
{
    /// <summary>
    /// Members are joined rigidly where they end, but for those that have a <see cref="JointSpring"/>.
    /// </summary>
    Rigid,

    /// <summary>
    /// Every brace of a tubular joint stands on springs at the chord's face, by Fessler et al. (1986).
    /// </summary>
    Fessler,
}

/// <summary>
/// The stiffness of a chord's wall under one brace. It acts at the chord's face, and the brace is rigid within.
/// </summary>
public sealed record JointSpring
{
    /// <summary>Three springs in series with the brace.</summary>
    /// <param name="axial">The stiffness along the brace, N/m.</param>
    /// <param name="inPlane">The stiffness against bending in the plane of brace and chord, N m/rad.</param>
    /// <param name="outOfPlane">The stiffness against bending out of that plane, N m/rad.</param>
    /// <exception cref="InputException">A stiffness is not positive and finite.</exception>
    public JointSpring(double axial, double inPlane, double outOfPlane)
    {
        Axial = Require.Positive(axial, "a joint spring's axial stiffness");
        InPlane = Require.Positive(inPlane, "a joint spring's in-plane stiffness");
        OutOfPlane = Require.Positive(outOfPlane, "a joint spring's out-of-plane stiffness");
    }

    /// <summary>The stiffness along the brace, N/m.</summary>
    public double Axial { get; }

    /// <summary>The stiffness against bending in the plane of brace and chord, N m/rad.</summary>
    public double InPlane { get; }

    /// <summary>The stiffness against bending out of that plane, N m/rad.</summary>
    public double OutOfPlane { get; }
}
