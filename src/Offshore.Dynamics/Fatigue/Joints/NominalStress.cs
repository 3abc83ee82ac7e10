using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// A stress by beam theory: <c>Weights</c> times the axial force and the moments about y and z at a section.
/// </summary>
internal readonly record struct NominalStress(MemberSection Section, Vector3D Weights)
{
    /// <summary>N / A, tension positive.</summary>
    public static NominalStress Axial(MemberSection section, SectionProperties properties) =>
        new(section, new Vector3D(1 / properties.Area, 0, 0));

    /// <summary>My z / Iy - Mz y / Iz on the outer surface, in a direction given in the line's own axes.</summary>
    public static NominalStress Bending(MemberSection section, SectionProperties properties, Vector3D toward) =>
        new(section, properties.Diameter / 2 * new Vector3D(0, toward.Z / properties.Iy, -toward.Y / properties.Iz));

    public static NominalStress operator *(double factor, NominalStress stress) =>
        stress with
        {
            Weights = factor * stress.Weights,
        };
}

/// <summary>
/// The three nominal stresses of a tube: axial, from bending at its crown, and from bending at its saddle.
/// </summary>
internal readonly record struct TubeStresses(NominalStress Axial, NominalStress InPlane, NominalStress OutOfPlane)
{
    /// <summary>The axial stress and the bending stress at the crown, together.</summary>
    public NominalStress AtCrown => Axial with { Weights = Axial.Weights + InPlane.Weights };

    /// <summary>At a place, for a crown and a saddle that lie toward two directions in global axes.</summary>
    public static TubeStresses Of(TubePlace place, SectionProperties properties, Vector3D crown, Vector3D saddle)
    {
        Vector3D Across(Vector3D direction) => (place.From.Line.ToLocal(direction) with { X = 0 }).Unit;
        return new(
            NominalStress.Axial(place.Section, properties),
            NominalStress.Bending(place.Section, properties, Across(crown)),
            NominalStress.Bending(place.Section, properties, Across(saddle))
        );
    }
}

/// <summary>One nominal stress in a hot spot's sum, with what multiplies it and the member that it is in.</summary>
internal readonly record struct StressTerm(double Factor, NominalStress Stress, string Kind, string Member)
{
    public NominalStress Scaled => Factor * Stress;
}

/// <summary>
/// The stress at one hot spot as a sum of nominal stresses, thickness correction included: those of the braces or the
/// member itself, and that of the chord.
/// </summary>
internal sealed record HotSpotStress(SnCurve Curve, StressTerm[] FromMembers, StressTerm[] FromChord);
