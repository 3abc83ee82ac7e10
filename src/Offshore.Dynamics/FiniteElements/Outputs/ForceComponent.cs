namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// An internal force in a member's own axes: what the part toward <see cref="Member.To"/> puts on the rest.
/// </summary>
public enum ForceComponent
{
    /// <summary>The axial force, along x, in N. Tension is positive.</summary>
    Axial,

    /// <summary>The shear force along y, in N.</summary>
    ShearY,

    /// <summary>The shear force along z, in N.</summary>
    ShearZ,

    /// <summary>The torsional moment, about x, in N m.</summary>
    Torsion,

    /// <summary>The bending moment about y, in N m.</summary>
    MomentY,

    /// <summary>The bending moment about z, in N m.</summary>
    MomentZ,
}
