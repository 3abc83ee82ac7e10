namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The outline of a <see cref="ShapedSection"/>. Webs run along the member's z axis, and flanges along y.
/// </summary>
public enum SectionShape
{
    /// <summary>One central web between two flanges.</summary>
    I,

    /// <summary>A closed box, with a web at each side.</summary>
    Box,

    /// <summary>A web on the -y side, with two flanges that point toward +y.</summary>
    Channel,

    /// <summary>A flange on the +z side, over a central web.</summary>
    Tee,

    /// <summary>
    /// Two legs that point toward +z (the web) and +y (the flange). The member's y and z axes are then turned on about
    /// x to the section's principal axes, with y the strong one; its forces and releases are in those axes.
    /// </summary>
    Angle,
}
