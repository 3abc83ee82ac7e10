namespace Offshore.Dynamics.Fatigue;

/// <summary>The moments of a stress spectrum over angular frequency, Pa² (rad/s)^n.</summary>
internal readonly record struct StressMoments(double M0, double M1, double M2, double M4);

/// <summary>The size, the rates and the bandwidth parameters of a Gaussian stress that varies.</summary>
internal readonly struct StressBand
{
    public StressBand(StressMoments moments)
    {
        double root2 = Math.Sqrt(moments.M2);
        Deviation = Math.Sqrt(moments.M0);
        CrossingRate = root2 / Deviation / Math.Tau;
        Alpha2 = moments.M2 / (Deviation * Math.Sqrt(moments.M4));

        // Every spectrum has α2 ≤ α1 ≤ 1, but the rounding of one that all but vanishes may not.
        Alpha1 = Math.Min(Math.Max(moments.M1 / (Deviation * root2), Alpha2), 1);
    }

    /// <summary>The standard deviation σ = √m0, Pa.</summary>
    public double Deviation { get; }

    /// <summary>The up-crossings of the mean in a second, ν0 = √(m2 / m0) / 2π.</summary>
    public double CrossingRate { get; }

    /// <summary>The local maxima in a second, νp = √(m4 / m2) / 2π.</summary>
    public double PeakRate => CrossingRate / Alpha2;

    /// <summary>α1 = m1 / √(m0 m2).</summary>
    public double Alpha1 { get; }

    /// <summary>The irregularity factor, α2 = m2 / √(m0 m4).</summary>
    public double Alpha2 { get; }

    /// <summary>The scale 2 √2 σ of the Rayleigh distribution of a narrow band's ranges, Pa.</summary>
    public double RayleighScale => 2 * Math.Sqrt(2) * Deviation;

    /// <summary>Whether it is so near to one frequency that the wide-band formulas are 0 / 0.</summary>
    public bool IsNarrow => Alpha2 > 1 - 1e-5;
}
