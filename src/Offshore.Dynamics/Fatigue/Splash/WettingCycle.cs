using System.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The load on one point through the cycle of a wave η = a cos θ that may leave it dry, and the Gaussian load that does
/// the same fatigue damage when a has Rayleigh's distribution.
/// </summary>
internal readonly record struct WettingCycle
{
    // Γ(1 + m / 2) for the two usual slopes of an S-N curve.
    private static readonly double GammaOfThree = 0.75 * Math.Sqrt(Math.PI);
    private static readonly double GammaOfFive = 1.875 * Math.Sqrt(Math.PI);

    /// <summary>The height of the point, m.</summary>
    public required double Height { get; init; }

    /// <summary>The rise of the surface over which Morison's load sets in, m.</summary>
    public required double Onset { get; init; }

    /// <summary>The height of the member's section, over which its buoyancy sets in, m.</summary>
    public required double Thickness { get; init; }

    /// <summary>What multiplies |r| r, kg/m.</summary>
    public required double Drag { get; init; }

    /// <summary>What multiplies the water's acceleration, kg.</summary>
    public required double Inertia { get; init; }

    /// <summary>The weight of the water that the point displaces when it is wet, N.</summary>
    public required double Buoyancy { get; init; }

    /// <summary>
    /// What turns the square of the water's speed as it strikes the point into a range of load, kg/m.
    /// </summary>
    public double Slamming { get; init; }

    /// <summary>The water's motion for each metre of amplitude.</summary>
    public required UnitMotion Motion { get; init; }

    /// <summary>The current, taken along the waves, m/s.</summary>
    public required double Current { get; init; }

    /// <summary>The share of a velocity along the waves that is normal to the member.</summary>
    public required double ForwardShare { get; init; }

    /// <summary>The share of a vertical velocity that is normal to the member.</summary>
    public required double UpwardShare { get; init; }

    // Steps in phase while the point is wet, while Morison's load dies away, and while the buoyancy does.
    private static ReadOnlySpan<int> Steps => [6, 4, 2];

    // Gauss and Laguerre's rule of five points.
    private static ReadOnlySpan<double> Nodes =>
        [0.2635603197, 1.4134030591, 3.5964257710, 7.0858100059, 12.6408008443];

    private static ReadOnlySpan<double> Weights =>
        [0.5217556106, 0.3986668111, 0.0759424497, 0.0036117587, 0.0000233700];

    /// <summary>
    /// Gives the standard deviations, N, of the Gaussian loads along the waves and upward that do the damage of this
    /// one, on a slope of 3 or of 5, whichever needs more. Each has the phase of the load against the elevation.
    /// </summary>
    /// <param name="deviation">The standard deviation of the surface, m.</param>
    public (Complex Forward, Complex Upward) Equivalent(double deviation)
    {
        // Above the least amplitude that wets the point, a² is exponentially distributed.
        double least = Math.Max(Height - Thickness / 2, 0);
        double wetting = Math.Exp(-least * least / (2 * deviation * deviation));
        RangeMoments forward = default;
        RangeMoments upward = default;
        for (int node = 0; node < Nodes.Length && wetting > 1e-30; node++)
        {
            double amplitude = Math.Sqrt(least * least + 2 * deviation * deviation * Nodes[node]);
            (Extremes along, Extremes up) = Trace(amplitude);
            forward.Add(along, wetting * Weights[node]);
            upward.Add(up, wetting * Weights[node]);
        }
        return (forward.Equivalent(), upward.Equivalent());
    }

    // Half of the cycle is traced, from the crest down. In the other half the terms in sin θ change sign.
    private (Extremes Forward, Extremes Upward) Trace(double amplitude)
    {
        // The point is wholly wet under a crest that passes it, and wholly dry over a trough that does.
        double onset = Math.Max(Math.Min(Onset, 2 * (amplitude - Math.Abs(Height))), 1e-9 * amplitude);
        double widest = Math.Max(onset, Thickness);
        ReadOnlySpan<double> levels = [amplitude, Height + onset / 2, Height - onset / 2, Height - widest / 2];
        var forward = new Extremes();
        var upward = new Extremes();
        for (int stretch = 0; stretch < Steps.Length; stretch++)
        {
            double first = Math.Acos(Math.Clamp(levels[stretch] / amplitude, -1, 1));
            double last = Math.Acos(Math.Clamp(levels[stretch + 1] / amplitude, -1, 1));
            for (int step = stretch == 0 ? 0 : 1; step <= Steps[stretch]; step++)
            {
                (double sin, double cos) = Math.SinCos(first + (last - first) * step / Steps[stretch]);
                double depth = amplitude * cos - Height;
                double wet = Math.Clamp(depth / onset + 0.5, 0, 1);
                double u = amplitude * Motion.ForwardVelocity * cos + Current;
                double w = amplitude * Motion.UpwardVelocity * sin;
                double drag =
                    wet * Drag * Math.Sqrt(ForwardShare * ForwardShare * u * u + UpwardShare * UpwardShare * w * w);
                double inertia = wet * Inertia * amplitude;
                double lift = Buoyancy * Math.Clamp(depth / widest + 0.5, 0, 1);
                forward.Add(drag * u, inertia * Motion.ForwardAcceleration * sin);
                upward.Add(lift - inertia * Motion.UpwardAcceleration * cos, drag * w);
            }
        }

        // The water strikes over the first radius of its entry.
        double entry = Height - Thickness / 4;
        double rise = UpwardShare * Motion.UpwardVelocity;
        upward.AddBlow(Slamming * rise * rise * Math.Max(amplitude * amplitude - entry * entry, 0));
        return (forward, upward);
    }

    /// <summary>The amplitudes of the water's velocity, m/s, and acceleration, m/s², under a wave of 1 m.</summary>
    internal readonly record struct UnitMotion(
        double ForwardVelocity,
        double UpwardVelocity,
        double ForwardAcceleration,
        double UpwardAcceleration
    );

    // The range of a load, and of its parts that are even and odd about the crest.
    private struct Extremes()
    {
        private double highest = double.NegativeInfinity;
        private double lowest = double.PositiveInfinity;
        private double evenHighest = double.NegativeInfinity;
        private double evenLowest = double.PositiveInfinity;
        private double oddHighest;
        private double blow;

        // A blow and the ringing after it are cycles of their own, and a slope of 3 weighs them.
        public readonly double Range =>
            blow > 0 ? Math.Cbrt(Math.Pow(highest - lowest, 3) + Math.Pow(blow, 3)) : highest - lowest;

        public readonly Complex Parts =>
            new(Math.CopySign(evenHighest - evenLowest, evenHighest + evenLowest), 2 * oddHighest);

        public void Add(double even, double odd)
        {
            highest = Math.Max(highest, even + odd);
            lowest = Math.Min(lowest, even - odd);
            evenHighest = Math.Max(evenHighest, even);
            evenLowest = Math.Min(evenLowest, even);
            oddHighest = Math.Max(oddHighest, odd);
        }

        public void AddBlow(double range) => blow = range;
    }

    private struct RangeMoments
    {
        private double third;
        private double fifth;
        private Complex parts;

        public void Add(Extremes cycle, double probability)
        {
            double cube = probability * cycle.Range * cycle.Range * cycle.Range;
            third += cube;
            fifth += cube * cycle.Range * cycle.Range;
            parts += cube * cycle.Parts;
        }

        // A narrow-band Gaussian load of deviation s has E[range^m] = (2 √2 s)^m Γ(1 + m / 2).
        public readonly Complex Equivalent()
        {
            double scale = Math.Max(Math.Cbrt(third / GammaOfThree), Math.Pow(fifth / GammaOfFive, 0.2));
            return Complex.FromPolarCoordinates(scale / (2 * Math.Sqrt(2)), parts.Phase);
        }
    }
}
