namespace Offshore.Dynamics.Soils;

/// <summary>Straight from the origin through points at rising displacements, and level past the last.</summary>
internal sealed class PolylineCurve(double[] displacements, double[] resistances) : ReactionCurve
{
    public override double FirstSlope => resistances[0] / displacements[0];

    public override double Peak => resistances.Max();

    private double[] Displacements => displacements;

    /// <summary>
    /// A standard's table of ratios, times the displacement and the resistance that they are ratios of.
    /// </summary>
    public static PolylineCurve Scaled(double[] ratios, double displacement, double[] shares, double resistance) =>
        new(
            Array.ConvertAll(ratios, ratio => ratio * displacement),
            Array.ConvertAll(shares, share => share * resistance)
        );

    /// <summary>The curve whose resistance is everywhere a fraction of the way from one curve's to another's.</summary>
    public static PolylineCurve Blend(PolylineCurve first, PolylineCurve second, double fraction)
    {
        double[] corners = [.. first.Displacements.Union(second.Displacements).Order()];
        return new PolylineCurve(
            corners,
            Array.ConvertAll(corners, corner => double.Lerp(first.At(corner), second.At(corner), fraction))
        );
    }

    protected override double Resistance(double displacement)
    {
        if (displacement <= displacements[0])
            return FirstSlope * displacement;
        for (int i = 1; i < displacements.Length; i++)
        {
            if (displacement > displacements[i])
                continue;
            double fraction = (displacement - displacements[i - 1]) / (displacements[i] - displacements[i - 1]);
            return resistances[i - 1] + fraction * (resistances[i] - resistances[i - 1]);
        }
        return resistances[^1];
    }
}
