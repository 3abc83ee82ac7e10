using System.Collections.Immutable;
using MathNet.Numerics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The best linear stand-in for |r| r: its mean, in m²/s², and a gain on the departure from the mean, in m/s.
/// </summary>
internal readonly record struct LinearDrag(Symmetric2 Gain, double MeanY, double MeanZ);

/// <summary>
/// Linearises the drag statistically (Borgman, 1967), in the plane normal to a member. There |r| r is 3/8 of the
/// integral, over all directions n, of n (n·r) |n·r|, so each expectation is an angular average of one-directional
/// ones.
/// </summary>
internal static class GaussianDrag
{
    // Over a half turn centred on the flow's main direction: a one-directional flow then has its kinks at the ends.
    private static readonly ImmutableArray<(double Sin, double Cos, double Weight)> Angles =
    [
        .. Gauss.Rule(24).Select(node => (-double.CosPi(node.At), double.SinPi(node.At), 0.75 * Math.PI * node.Weight)),
    ];

    public static LinearDrag Linearise(
        double meanY,
        double meanZ,
        Symmetric2 covariance,
        DragLinearisation kind = DragLinearisation.Matrix
    )
    {
        Symmetric2 power = covariance + Symmetric2.Outer(meanY, meanZ);
        Symmetric2 gain = default;
        (double sinMain, double cosMain) = Math.SinCos(Math.Atan2(2 * power.Yz, power.Yy - power.Zz) / 2);
        double dragY = 0;
        double dragZ = 0;
        foreach ((double sin, double cos, double weight) in Angles)
        {
            double y = cos * cosMain - sin * sinMain;
            double z = sin * cosMain + cos * sinMain;
            (double speed, double drag) = Expect(meanY * y + meanZ * z, Math.Sqrt(Math.Max(covariance.Along(y, z), 0)));
            gain += 2 * weight * speed * Symmetric2.Outer(y, z);
            dragY = dragY + weight * drag * y;
            dragZ = dragZ + weight * drag * z;
        }

        if (kind == DragLinearisation.Scalar)
        {
            // Stein's lemma: E[(r - mean) . |r| r] is the trace of the gain times the covariance.
            double scalar =
                covariance.Trace > 0
                    ? (gain.Yy * covariance.Yy + 2 * gain.Yz * covariance.Yz + gain.Zz * covariance.Zz)
                        / covariance.Trace
                    : gain.Trace / 2;
            gain = new Symmetric2(scalar, 0, scalar);
        }
        return new LinearDrag(gain, dragY, dragZ);
    }

    /// <summary>Gives E|x| and E[x |x|] of a normal variable x.</summary>
    public static (double Speed, double Drag) Expect(double mean, double deviation)
    {
        if (mean == 0)
            return (Math.Sqrt(2 / Math.PI) * deviation, 0);
        if (Math.Abs(mean) > 8 * deviation)
            return (Math.Abs(mean), Math.Sign(mean) * (mean * mean + deviation * deviation));
        double ratio = mean / deviation;
        double erf = SpecialFunctions.Erf(ratio / Math.Sqrt(2));
        double tail = Math.Sqrt(2 / Math.PI) * deviation * Math.Exp(-ratio * ratio / 2);
        return (mean * erf + tail, (mean * mean + deviation * deviation) * erf + mean * tail);
    }
}
