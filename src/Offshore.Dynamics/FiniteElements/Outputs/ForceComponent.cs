namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// An internal force in a member's own axes: what the part toward <see cref="Member.To"/> puts on the rest.
/// </summary>
public enum ForceComponent
{
    /// <summary>Along x, N; tension is positive.</summary>
    Axial,

    /// <summary>Along y, N.</summary>
    ShearY,

    /// <summary>Along z, N.</summary>
    ShearZ,

    /// <summary>About x, N m.</summary>
    Torsion,

    /// <summary>About y, N m.</summary>
    MomentY,

    /// <summary>About z, N m.</summary>
    MomentZ,
}
