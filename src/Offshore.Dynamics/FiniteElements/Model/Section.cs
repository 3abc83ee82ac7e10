namespace Offshore.Dynamics.FiniteElements;

/// <summary>A member's cross-section: a <see cref="TubeSection"/> or a <see cref="GeneralSection"/>.</summary>
public abstract record Section
{
    private protected Section() { }

    /// <summary>A label for files and reports.</summary>
    public string? Name { get; init; }

    internal abstract SectionProperties Properties(double poissonRatio);
}

/// <summary>What beam theory and the water need of a section. A shear area is infinite where shear does not deform it.</summary>
internal readonly record struct SectionProperties(
    double Area,
    double Iy,
    double Iz,
    double Torsion,
    double ShearAreaY,
    double ShearAreaZ,
    double Diameter,
    double BoreArea
);
