namespace Offshore.Dynamics.Fatigue;

/// <summary>The damage in one second of a Gaussian stress, by each published estimate of its rainflow ranges.</summary>
internal static class DamageFormulas
{
    /// <summary>
    /// The narrow band's share of the blend. A third leaves no margin on two sharp peaks of like size.
    /// </summary>
    public const double NarrowBandShare = 0.4;

    /// <summary>
    /// The blend is at most this many times the larger of Dirlik's and Tovo and Benasciutti's damage.
    /// </summary>
    public const double Ceiling = 1.3;

    /// <summary>Miles (1954) and Bendat (1964): one cycle for each up-crossing, with Rayleigh ranges.</summary>
    public static double NarrowBand(in StressBand stress, DamageLaw law) =>
        stress.CrossingRate * law.OfRayleigh(stress.RayleighScale);

    /// <summary>
    /// Dirlik (1985): one cycle for each peak, whose range over 2σ has the density
    /// p(Z) = (D1 / Q) exp(-Z / Q) + (D2 Z / R²) exp(-Z² / 2R²) + D3 Z exp(-Z² / 2).
    /// </summary>
    public static double Dirlik(in StressBand stress, DamageLaw law)
    {
        double gamma = stress.Alpha2;
        double xm = stress.Alpha1 * stress.Alpha2;
        double d1 = 2 * (xm - gamma * gamma) / (1 + gamma * gamma);
        double r = (gamma - xm - d1 * d1) / (1 - gamma - d1 + d1 * d1);
        double d2 = (1 - gamma - d1 + d1 * d1) / (1 - r);
        double d3 = 1 - d1 - d2;

        // This is identically Dirlik's 1.25 (γ - D3 - D2 R) / D1, and has no 0 / 0.
        double q = 1.25 * d1;
        double exponential = law.OfExponential(2 * stress.Deviation * q);
        double small = law.OfRayleigh(r * stress.RayleighScale);
        double large = law.OfRayleigh(stress.RayleighScale);
        return stress.PeakRate * (d1 * exponential + d2 * small + d3 * large);
    }

    /// <summary>Benasciutti and Tovo (2005): a mean of the narrow band's damage and that of range counting.</summary>
    public static double TovoBenasciutti(in StressBand stress, DamageLaw law)
    {
        double alpha1 = stress.Alpha1;
        double alpha2 = stress.Alpha2;
        double b =
            (alpha1 - alpha2)
            * (1.112 * (1 - alpha1) * (1 - alpha2) * Math.Exp(2.11 * alpha2) + (alpha1 - alpha2))
            / ((1 - alpha2) * (1 - alpha2));
        double rangeCounting = stress.PeakRate * law.OfRayleigh(alpha2 * stress.RayleighScale);
        return b * NarrowBand(stress, law) + (1 - b) * rangeCounting;
    }

    /// <summary>
    /// This library's own. Where Dirlik's damage is low, a count lies part of the way to the narrow band. That bound
    /// runs away where the peaks lie far apart, as those of wind and waves do, so the blend has a ceiling.
    /// </summary>
    public static double Blend(in StressBand stress, DamageLaw law)
    {
        double dirlik = Dirlik(stress, law);
        double mean = (1 - NarrowBandShare) * dirlik + NarrowBandShare * NarrowBand(stress, law);
        return mean <= Ceiling * dirlik
            ? mean
            : Math.Min(mean, Ceiling * Math.Max(dirlik, TovoBenasciutti(stress, law)));
    }
}
