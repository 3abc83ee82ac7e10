using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>A stress by beam theory: <c>Weights</c> times the axial force and the moments about y and z at a section.</summary>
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

/// <summary>The three nominal stresses of a tube: axial, from bending at its crown, and from bending at its saddle.</summary>
internal readonly record struct TubeStresses(NominalStress Axial, NominalStress InPlane, NominalStress OutOfPlane)
{
    /// <summary>For a crown and a saddle in directions given in the line's own axes.</summary>
    public static TubeStresses Of(
        MemberSection section,
        SectionProperties properties,
        Vector3D crown,
        Vector3D saddle
    ) =>
        new(
            NominalStress.Axial(section, properties),
            NominalStress.Bending(section, properties, crown),
            NominalStress.Bending(section, properties, saddle)
        );

    /// <summary>Their sum with a factor on each.</summary>
    public NominalStress Times(Vector3D factors) =>
        new(Axial.Section, factors.X * Axial.Weights + factors.Y * InPlane.Weights + factors.Z * OutOfPlane.Weights);
}

/// <summary>
/// The stress at one hot spot as a sum of nominal stresses, with every factor in it: those from the braces' or the member's
/// own loads, and those from the chord's.
/// </summary>
internal sealed record HotSpotStress(SnCurve Curve, NominalStress[] FromMembers, NominalStress[] FromChord);
