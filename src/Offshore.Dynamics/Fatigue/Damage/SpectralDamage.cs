using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The formula that estimates the distribution of rainflow ranges from a stress spectrum.</summary>
public enum DamageFormula
{
    /// <summary>
    /// Dirlik's (1985) mixture of one exponential and two Rayleigh distributions. It can be 30 % low.
    /// </summary>
    Dirlik,

    /// <summary>
    /// Tovo and Benasciutti's (2005) mean of narrow-band and range-counting damage. It can be 20 % low.
    /// </summary>
    TovoBenasciutti,

    /// <summary>One Rayleigh cycle for each up-crossing, which is an upper bound.</summary>
    NarrowBand,

    /// <summary>A weighted mean of Dirlik's damage and the narrow band's, at most 5 % under a rainflow count.</summary>
    Blend,
}

/// <summary>The fatigue damage of a Gaussian stress, from its spectrum.</summary>
public static class SpectralDamage
{
    /// <summary>Gives the fatigue damage as Miner's sum for one second of the sea state.</summary>
    /// <param name="stress">
    /// The spectrum of a nominal stress in Pa: of an analysis, or a <see
    /// cref="SpectrumEstimate"/> of a measured record.
    /// </param>
    /// <param name="curve">The S-N curve of the welded detail.</param>
    /// <param name="formula">The estimate of the rainflow ranges.</param>
    /// <param name="concentration">The stress concentration factor.</param>
    /// <param name="thickness">The wall's thickness, m; null for no thickness correction.</param>
    /// <exception cref="InputException">
    /// The spectrum is not of a stress, an estimated one seems to be in MPa, or a value is missing or out of its range.
    /// </exception>
    public static double PerSecond(
        ResponseSpectrum stress,
        SnCurve curve,
        DamageFormula formula = DamageFormula.Blend,
        double concentration = 1,
        double? thickness = null
    )
    {
        // An estimate from a record does not know its unit.
        if (Require.Given(stress, "the stress spectrum").Unit.Length == 0)
            StressUnit.RequirePascals(stress.StandardDeviation, $"the standard deviation of the {stress.Name}");
        else if (stress.Unit != "Pa")
            throw new InputException($"fatigue damage needs a stress, but the {stress.Name} is in {stress.Unit}");
        double factor =
            StressConcentration.Check(concentration) * Require.Given(curve, "the S-N curve").ThicknessFactor(thickness);
        double Moment(int order) => factor * factor * stress.Moment(order);
        var moments = new StressMoments(Moment(0), Moment(1), Moment(2), Moment(4));
        return PerSecond(moments, new DamageLaw(curve), Require.Defined(formula, "the formula"));
    }

    internal static double PerSecond(StressMoments moments, DamageLaw law, DamageFormula formula)
    {
        if (moments.M0 < 1e-30 || moments.M2 <= 0 || moments.M4 <= 0)
            return 0;
        var stress = new StressBand(moments);
        return (stress.IsNarrow ? DamageFormula.NarrowBand : formula) switch
        {
            DamageFormula.Dirlik => DamageFormulas.Dirlik(stress, law),
            DamageFormula.TovoBenasciutti => DamageFormulas.TovoBenasciutti(stress, law),
            DamageFormula.Blend => DamageFormulas.Blend(stress, law),
            _ => DamageFormulas.NarrowBand(stress, law),
        };
    }
}
