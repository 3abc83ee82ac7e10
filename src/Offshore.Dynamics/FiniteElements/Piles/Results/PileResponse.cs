using System.Collections.Immutable;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// One pile under a load. In a design wave, it is at the phase of the pile's greatest bending moment, but for
/// <see cref="AxialLoad"/> and <see cref="Utilisation"/>, which are the worst of the cycle.
/// </summary>
public sealed class PileResponse
{
    internal PileResponse(PileProperties pile) => Pile = pile;

    /// <summary>The pile's name, its capacity, and its stiffness on the secant springs of this load.</summary>
    public PileProperties Pile { get; }

    /// <summary>The wave's phase; null in statics.</summary>
    public double? PhaseDegrees { get; internal init; }

    /// <summary>The force that the structure puts on its head, in global axes, N.</summary>
    public Vector3D HeadForce { get; internal init; }

    /// <summary>The moment that the structure puts on its head, in global axes, N m.</summary>
    public Vector3D HeadMoment { get; internal init; }

    /// <summary>The displacement of its head, in global axes, m.</summary>
    public Vector3D HeadDisplacement { get; internal init; }

    /// <summary>The rotation of its head, in global axes, rad.</summary>
    public Vector3D HeadRotation { get; internal init; }

    /// <summary>
    /// The load that the soil takes along the pile, with the pile's own weight if weight acts, N. Compression is
    /// positive.
    /// </summary>
    public double AxialLoad { get; internal init; }

    /// <summary>
    /// The axial utilisation: <see cref="AxialLoad"/> divided by the capacity in that direction, with no safety factor;
    /// null without a capacity.
    /// </summary>
    public double? Utilisation => Pile.Capacity?.Utilisation(AxialLoad);

    /// <summary>The greatest resultant bending moment anywhere along it, N m.</summary>
    public double PeakMoment { get; internal init; }

    /// <summary>The depth of <see cref="PeakMoment"/> below the sea bed before any scour, m.</summary>
    public double PeakMomentDepth { get; internal init; }

    /// <summary>
    /// The unit vector, normal to the pile, in which it deflects the most. The stations are read along it.
    /// </summary>
    public Vector3D Direction { get; internal init; }

    /// <summary>The state of the pile at the ends of its elements, from its head to its toe.</summary>
    public ImmutableArray<PileStation> Stations { get; internal init; }
}

/// <summary>
/// The state of a pile at one place. What is lateral is the component along <see cref="PileResponse.Direction"/>.
/// </summary>
public sealed class PileStation
{
    internal PileStation() { }

    /// <summary>The distance from the pile's head, m.</summary>
    public double Distance { get; internal init; }

    /// <summary>The depth below the sea bed before any scour, m; it is negative above the bed.</summary>
    public double Depth { get; internal init; }

    /// <summary>The lateral deflection, m.</summary>
    public double Deflection { get; internal init; }

    /// <summary>The displacement toward the toe, m.</summary>
    public double Settlement { get; internal init; }

    /// <summary>The shear force, N, positive as that of a load on the head along the direction.</summary>
    public double Shear { get; internal init; }

    /// <summary>The bending moment, N m, positive as that of such a load higher up.</summary>
    public double Moment { get; internal init; }

    /// <summary>The size of the whole bending moment, with its part in the other plane, N m.</summary>
    public double ResultantMoment { get; internal init; }

    /// <summary>The axial force, N. Tension is positive, as in a member.</summary>
    public double AxialForce { get; internal init; }

    /// <summary>The lateral force per length that the soil takes, N/m. It has the sign of the deflection.</summary>
    public double SoilReaction { get; internal init; }
}
