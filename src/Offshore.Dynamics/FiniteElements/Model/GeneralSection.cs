namespace Offshore.Dynamics.FiniteElements;

/// <summary>Any doubly symmetric section, by its properties about the member's own y and z axes.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record GeneralSection : Section
{
    /// <summary>A section from its properties.</summary>
    /// <param name="area">The area of the cross-section, in m².</param>
    /// <param name="iy">The second moment of area about the member's y axis, m⁴.</param>
    /// <param name="iz">The second moment of area about the member's z axis, m⁴.</param>
    /// <param name="torsionConstant">Saint-Venant's torsion constant J, in m⁴.</param>
    /// <param name="diameter">
    /// The diameter of the cylinder that the water meets, m; zero for a member that takes no load from it.
    /// </param>
    /// <exception cref="InputException">A value is out of its range.</exception>
    public GeneralSection(double area, double iy, double iz, double torsionConstant, double diameter)
    {
        Area = area;
        Iy = iy;
        Iz = iz;
        TorsionConstant = torsionConstant;
        Diameter = diameter;
    }

    /// <summary>The area of the cross-section, in m².</summary>
    public double Area
    {
        get;
        init => field = Require.Positive(value, "a section's area");
    }

    /// <summary>The second moment of area about the member's y axis, m⁴.</summary>
    public double Iy
    {
        get;
        init => field = Require.Positive(value, "a section's iy");
    }

    /// <summary>The second moment of area about the member's z axis, m⁴.</summary>
    public double Iz
    {
        get;
        init => field = Require.Positive(value, "a section's iz");
    }

    /// <summary>Saint-Venant's torsion constant J, in m⁴.</summary>
    public double TorsionConstant
    {
        get;
        init => field = Require.Positive(value, "a section's torsion constant");
    }

    /// <summary>The diameter of the cylinder that the water meets, and at which stresses are taken, m.</summary>
    public double Diameter
    {
        get;
        init => field = Require.NotNegative(value, "a section's wetted diameter");
    }

    /// <summary>
    /// The effective area for shear along the member's y axis, m². Left out, that shear does not deform the member.
    /// </summary>
    public double? ShearAreaY
    {
        get;
        init => field = Require.Positive(value, "a section's shear area along y");
    }

    /// <summary>
    /// The effective area for shear along the member's z axis, m². Left out, that shear does not deform the member.
    /// </summary>
    public double? ShearAreaZ
    {
        get;
        init => field = Require.Positive(value, "a section's shear area along z");
    }

    /// <summary>The area that water fills when the member is flooded, m².</summary>
    public double BoreArea
    {
        get;
        init => field = Require.NotNegative(value, "a section's bore area");
    }

    internal override SectionProperties Properties(double poissonRatio) =>
        new(
            Area,
            Iy,
            Iz,
            TorsionConstant,
            ShearAreaY ?? double.PositiveInfinity,
            ShearAreaZ ?? double.PositiveInfinity,
            Diameter,
            BoreArea
        );
}
