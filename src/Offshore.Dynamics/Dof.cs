namespace Offshore.Dynamics;

/// <summary>One of the six components of a motion or a load, in global axes.</summary>
public enum Dof
{
    /// <summary>Along x: m or N.</summary>
    X,

    /// <summary>Along y: m or N.</summary>
    Y,

    /// <summary>Along z, upward: m or N.</summary>
    Z,

    /// <summary>About x: rad or N m.</summary>
    Rx,

    /// <summary>About y: rad or N m.</summary>
    Ry,

    /// <summary>About z: rad or N m.</summary>
    Rz,
}
