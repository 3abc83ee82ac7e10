using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Fatigue;

/// <summary>How the distribution of rainflow ranges is estimated from a stress spectrum.</summary>
public enum DamageFormula
{
    /// <summary>Dirlik's mixture of one exponential and two Rayleigh distributions.</summary>
    Dirlik,

    /// <summary>Tovo and Benasciutti's (2005) blend of the narrow-band and the range-counting damage.</summary>
    TovoBenasciutti,

    /// <summary>One Rayleigh cycle for each up-crossing: an upper bound.</summary>
    NarrowBand,
}

/// <summary>The moments of a stress spectrum over angular frequency, Pa² (rad/s)^n.</summary>
internal readonly record struct StressMoments(double M0, double M1, double M2, double M4);

/// <summary>The fatigue damage of a Gaussian stress, from its spectrum.</summary>
public static class SpectralDamage
{
    // Nearer than this to a single frequency, the wide-band formulas are 0 / 0 and equal the narrow-band one.
    private const double Narrow = 1e-5;

    /// <summary>Miner's sum for one second of the sea state.</summary>
    /// <param name="stress">The spectrum of a nominal stress, in Pa.</param>
    /// <param name="curve">The detail's.</param>
    /// <param name="formula">Dirlik's by default.</param>
    /// <param name="concentration">What multiplies the stress.</param>
    /// <param name="thickness">Of the wall, m; null for no thickness correction.</param>
    /// <exception cref="InputException">The spectrum is not of a stress, or a value is missing or out of its range.</exception>
    public static double PerSecond(
        ResponseSpectrum stress,
        SnCurve curve,
        DamageFormula formula = DamageFormula.Dirlik,
        double concentration = 1,
        double? thickness = null
    )
    {
        if (Require.Given(stress, "the stress spectrum").Unit != "Pa")
            throw new InputException($"fatigue damage needs a stress, but the {stress.Name} is in {stress.Unit}");
        double factor =
            StressConcentration.Check(concentration) * Require.Given(curve, "the S-N curve").ThicknessFactor(thickness);
        double Moment(int order) => factor * factor * stress.Moment(order);
        var moments = new StressMoments(Moment(0), Moment(1), Moment(2), Moment(4));
        return PerSecond(moments, new DamageLaw(curve), Require.Defined(formula, "the formula"));
    }

    internal static double PerSecond(StressMoments moments, DamageLaw law, DamageFormula formula)
    {
        (double m0, double m1, double m2, double m4) = moments;
        if (m0 < 1e-30 || m2 <= 0 || m4 <= 0)
            return 0;
        double deviation = Math.Sqrt(m0);
        double root2 = Math.Sqrt(m2);
        double scale = 2 * Math.Sqrt(2) * deviation;
        double crossings = root2 / deviation / Math.Tau;
        double alpha2 = m2 / (deviation * Math.Sqrt(m4));
        if (formula == DamageFormula.NarrowBand || alpha2 > 1 - Narrow)
            return crossings * law.OfRayleigh(scale);

        // Every spectrum has α2 ≤ α1 ≤ 1, but the rounding of one that all but vanishes may not.
        double alpha1 = Math.Clamp(m1 / (deviation * root2), alpha2, 1);
        double peaks = crossings / alpha2;
        if (formula == DamageFormula.TovoBenasciutti)
        {
            double apart = alpha1 - alpha2;
            double b =
                apart
                * (1.112 * (1 - alpha1) * (1 - alpha2) * Math.Exp(2.11 * alpha2) + apart)
                / ((1 - alpha2) * (1 - alpha2));
            return b * crossings * law.OfRayleigh(scale) + (1 - b) * peaks * law.OfRayleigh(alpha2 * scale);
        }

        double x = alpha1 * alpha2;
        double d1 = 2 * (x - alpha2 * alpha2) / (1 + alpha2 * alpha2);
        double rest = 1 - alpha2 - d1 + d1 * d1;
        double r = (alpha2 - x - d1 * d1) / rest;
        double d2 = rest / (1 - r);
        double d3 = 1 - d1 - d2;

        // Dirlik's Q = 1.25 (α2 - D3 - D2 R) / D1 is identically 1.25 D1.
        return peaks
            * (
                d1 * law.OfExponential(2 * deviation * 1.25 * d1)
                + d2 * law.OfRayleigh(r * scale)
                + d3 * law.OfRayleigh(scale)
            );
    }
}
