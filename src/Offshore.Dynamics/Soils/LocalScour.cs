namespace Offshore.Dynamics.Soils;

/// <summary>
/// The hole that the flow digs around a pile. There are no springs above its floor, and the effective stress rises
/// straight from zero there to its value without the hole at the reduction depth.
/// </summary>
/// <remarks>Setting a value that is out of its range throws <see cref="InputException"/>.</remarks>
public sealed record LocalScour
{
    /// <summary>The depth of its floor below the bed around it, m. Left out, it is 1.5 pile diameters.</summary>
    public double? Depth
    {
        get;
        init => field = Require.Positive(value, "the depth of local scour");
    }

    /// <summary>
    /// The depth below the surrounding sea bed to which the scour hole reduces the effective stress, in m. The default
    /// is 6 pile diameters.
    /// </summary>
    public double? ReductionDepth
    {
        get;
        init => field = Require.Positive(value, "the reduction depth of local scour");
    }

    internal double DepthFor(double diameter) => Depth ?? 1.5 * diameter;

    internal double ReductionDepthFor(double diameter) => ReductionDepth ?? 6 * diameter;
}
