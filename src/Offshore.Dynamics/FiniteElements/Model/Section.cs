namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A member's cross-section: a <see cref="TubeSection"/>, a <see cref="GroutedSection"/>, a <see cref="ShapedSection"/>
/// or a <see cref="GeneralSection"/>.
/// </summary>
public abstract record Section
{
    private protected Section() { }

    /// <summary>A label for files and reports.</summary>
    public string? Name { get; init; }

    /// <summary>The tube that forms its outside, if one does.</summary>
    internal virtual TubeSection? OuterTube => null;

    /// <summary>
    /// The angle from the axes in which it is described to its principal axes, about the member's x axis.
    /// </summary>
    internal virtual double PrincipalDegrees => 0;

    /// <summary>The mass per length of what it holds that gives no stiffness, kg/m.</summary>
    internal virtual double FillMass => 0;

    internal abstract SectionProperties Properties(double poissonRatio);
}

/// <summary>
/// What beam theory and the water need of a section. A shear area is infinite where shear does not deform it.
/// </summary>
internal readonly record struct SectionProperties(
    double Area,
    double Iy,
    double Iz,
    double Torsion,
    double ShearAreaY,
    double ShearAreaZ,
    double Diameter,
    double BoreArea
)
{
    /// <summary>The area inside its outline, which displaces water, m². It is the circle's unless it is set.</summary>
    public double OutlineArea { get; init; } = Math.PI / 4 * Diameter * Diameter;
}
