namespace Offshore.Dynamics;

/// <summary>One of the six components of a motion or a load, in global axes.</summary>
public enum Dof
{
    /// <summary>Translation along x, in m, or force along x, in N.</summary>
    X,

    /// <summary>Translation along y, in m, or force along y, in N.</summary>
    Y,

    /// <summary>Translation along z (upward), in m, or force along z, in N.</summary>
    Z,

    /// <summary>Rotation about x, in rad, or moment about x, in N m.</summary>
    Rx,

    /// <summary>Rotation about y, in rad, or moment about y, in N m.</summary>
    Ry,

    /// <summary>Rotation about z, in rad, or moment about z, in N m.</summary>
    Rz,
}
