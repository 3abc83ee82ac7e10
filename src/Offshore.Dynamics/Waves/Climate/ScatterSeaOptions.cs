using MathNet.Numerics.RootFinding;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>The options that turn the cells of a scatter diagram into sea states.</summary>
public sealed record ScatterSeaOptions
{
    /// <summary>
    /// The spectrum for a significant height, m, and a peak period, s; JONSWAP with γ = 3.3 by default.
    /// For a diagram in another period, the peak period is found that gives this spectrum that period.
    /// </summary>
    /// <exception cref="InputException">The value is missing.</exception>
    public Func<double, double, WaveSpectrum> Spectrum
    {
        get;
        init => field = Require.Given(value, "the spectrum's shape");
    } = (significantHeight, peakPeriod) => WaveSpectrum.Jonswap(significantHeight, peakPeriod);

    /// <summary>
    /// The headings, and the fraction of time for each, for a diagram that has none of its own. Without them all waves
    /// travel toward +x, and the climate warns of it.
    /// </summary>
    /// <exception cref="InputException">The value is missing, or a fraction is negative or not finite.</exception>
    public IReadOnlyList<(Heading Heading, double Probability)> Headings
    {
        get;
        init =>
            field = Require.List(
                value?.Select(sector =>
                    (sector.Heading, Require.NotNegative(sector.Probability, "a heading's probability"))
                ),
                "the list of headings"
            );
    } = ValueList<(Heading Heading, double Probability)>.Empty;

    /// <summary>The spreading of every sea state; null for long-crested waves.</summary>
    public Spreading? Spreading { get; init; }

    /// <summary>The current in every sea state. It keeps its own heading, whatever that of the waves.</summary>
    public Current? Current { get; init; }

    /// <summary>The band of every sea state; null to have it chosen.</summary>
    public FrequencyRange? FrequencyRange { get; init; }

    internal SeaState SeaOf(double height, double period, PeriodKind kind) =>
        SeaOf([new WaveSystem(SpectrumOf(height, period, kind), default)]);

    internal SeaState SeaOf(IEnumerable<WaveSystem> systems) =>
        new(systems)
        {
            Spreading = Spreading,
            Current = Current,
            FrequencyRange = FrequencyRange,
        };

    internal WaveSpectrum SpectrumOf(double height, double period, PeriodKind kind)
    {
        WaveSpectrum At(double ratio) => Require.Given(Spectrum(height, ratio * period), "the spectrum of a cell");
        double Error(double ratio) =>
            (kind == PeriodKind.Energy ? At(ratio).EnergyPeriod : At(ratio).ZeroCrossingPeriod) / period - 1;
        if (kind == PeriodKind.Peak || height == 0)
            return At(1);

        // For a shape that does not change with its period, one step is exact.
        double scaled = 1 / (1 + Error(1));
        if (scaled is > 0.5 and < 4 && Math.Abs(Error(scaled)) < 1e-9)
            return At(scaled);
        for (double low = 0.5; low < 4; low *= 1.1)
        {
            if (
                Error(low) * Error(1.1 * low) <= 0
                && Brent.TryFindRoot(Error, low, 1.1 * low, 1e-9, 100, out double root)
            )
                return At(root);
        }
        string name = kind == PeriodKind.Energy ? "an energy" : "a zero-crossing";
        throw new InputException(
            Invariant($"no peak period gives this shape of spectrum {name} period of {period} s at Hs {height} m")
        );
    }
}
