using Offshore.Dynamics.Spectral;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>One quantity's response with the full drag, estimated from records of the sea.</summary>
/// <remarks>
/// The extremes over a duration are found as <see cref="Extremes"/> says. For a duration that is shorter or longer than
/// the counted peaks reach, the <see cref="HermiteModel"/> gives the change from the nearest that they do. The extremes
/// throw <see cref="InputException"/> if the duration holds fewer than two up-crossings.
/// </remarks>
public sealed class ResponseStatistics
{
    private readonly HermiteModel hermite;
    private readonly (PeakRates Maxima, PeakRates Minima)? counted;

    internal ResponseStatistics(
        ResponseSpectrum spectrum,
        ResponseSpectrum linear,
        FourMoments shape,
        StandardErrors errors,
        RecordExtremes maxima,
        RecordExtremes minima,
        (PeakRates Maxima, PeakRates Minima)? counted
    )
    {
        Spectrum = spectrum;
        Linear = linear;
        Skewness = shape.Skewness;
        Kurtosis = shape.Kurtosis;
        StandardErrors = errors;
        RecordMaxima = maxima;
        RecordMinima = minima;
        HermiteModel? exact = HermiteModel.TryFromMoments(Mean, StandardDeviation, Skewness, Kurtosis);
        hermite = exact ?? NearestModel();
        FitsHermiteModel = exact is not null;
        if (StandardDeviation > 0 && counted is { Maxima.IsUsable: true, Minima.IsUsable: true })
            this.counted = counted;
    }

    /// <summary>The name of the response, in words.</summary>
    public string Name => Spectrum.Name;

    /// <summary>The SI unit of its mean, standard deviation and extremes.</summary>
    public string Unit => Spectrum.Unit;

    /// <summary>The mean response to the flow and any external loads, without weight or buoyancy.</summary>
    public double Mean => Spectrum.Mean;

    /// <summary>The standard deviation of the response about its mean.</summary>
    public double StandardDeviation => Spectrum.StandardDeviation;

    /// <summary>The third central moment over the standard deviation cubed; 0 if the response does not vary.</summary>
    public double Skewness { get; }

    /// <summary>
    /// The fourth central moment over the variance squared: 3 for a Gaussian response, and for one that does not vary.
    /// </summary>
    public double Kurtosis { get; }

    /// <summary>The sampling error of those four.</summary>
    public StandardErrors StandardErrors { get; }

    /// <summary>
    /// The zero-crossing period, 2π √(m0 / m2) of the spectrum, s; zero if the response does not vary.
    /// </summary>
    public double ZeroCrossingPeriod => Spectrum.ZeroCrossingPeriod;

    /// <summary>
    /// The mean spectrum, with the drag's harmonics. Its own extremes take the response as Gaussian; those of this
    /// class do not.
    /// </summary>
    public ResponseSpectrum Spectrum { get; }

    /// <summary>The spectrum of the same quantity by linear theory.</summary>
    public ResponseSpectrum Linear { get; }

    /// <summary>The statistics of the greatest value in each record.</summary>
    public RecordExtremes RecordMaxima { get; }

    /// <summary>The statistics of the least value in each record.</summary>
    public RecordExtremes RecordMinima { get; }

    /// <summary>
    /// The method that found the extremes. A plain simulation, and a sea without waves, take the Hermite model.
    /// </summary>
    public ExtremeMethod Extremes => counted is null ? ExtremeMethod.Hermite : ExtremeMethod.PeakCounting;

    internal bool FitsHermiteModel { get; }

    /// <summary>The likeliest value of the greatest in a duration.</summary>
    public double MostProbableMaximum(TimeSpan duration) =>
        Extreme(duration, hermite.MostProbableMaximum, counted?.Maxima, (rates, seconds) =>
            rates.MostProbable(seconds)
        );

    /// <summary>The average of the greatest value in a duration.</summary>
    public double ExpectedMaximum(TimeSpan duration) =>
        Extreme(duration, hermite.ExpectedMaximum, counted?.Maxima, (rates, seconds) => rates.Expected(seconds).Mean);

    /// <summary>The likeliest value of the least in a duration.</summary>
    public double MostProbableMinimum(TimeSpan duration) =>
        Extreme(duration, hermite.MostProbableMinimum, counted?.Minima, (rates, seconds) =>
            -rates.MostProbable(seconds)
        );

    /// <summary>The average of the least value in a duration.</summary>
    public double ExpectedMinimum(TimeSpan duration) =>
        Extreme(duration, hermite.ExpectedMinimum, counted?.Minima, (rates, seconds) => -rates.Expected(seconds).Mean);

    /// <summary>
    /// The standard error of <see cref="ExpectedMaximum"/> from sampling; null with the Hermite model.
    /// </summary>
    public double? ExpectedMaximumError(TimeSpan duration) => ErrorOf(duration, counted?.Maxima);

    /// <summary>
    /// The standard error of <see cref="ExpectedMinimum"/> from sampling; null with the Hermite model.
    /// </summary>
    public double? ExpectedMinimumError(TimeSpan duration) => ErrorOf(duration, counted?.Minima);

    /// <summary>The name and the four moments.</summary>
    public override string ToString() => Invariant($"{Spectrum}, skewness {Skewness:F2}, kurtosis {Kurtosis:F2}");

    private double Extreme(
        TimeSpan duration,
        Func<double, double> byUpCrossings,
        PeakRates? rates,
        Func<PeakRates, double, double> bySeconds
    )
    {
        if (Spectrum.PeakFactor(duration) == 0)
            return Mean;
        double Modelled(double seconds) => byUpCrossings(Math.Max(seconds / ZeroCrossingPeriod, 2));
        if (rates is null)
            return Modelled(duration.TotalSeconds);
        double nearest = Math.Clamp(duration.TotalSeconds, rates.Shortest, rates.Longest);
        return bySeconds(rates, nearest) + (Modelled(duration.TotalSeconds) - Modelled(nearest));
    }

    private double? ErrorOf(TimeSpan duration, PeakRates? rates) =>
        Spectrum.PeakFactor(duration) > 0
            ? rates?.Expected(Math.Clamp(duration.TotalSeconds, rates.Shortest, rates.Longest)).Error
            : null;

    // Heavier tails first, which err on the safe side; failing that, a shape nearer the Gaussian.
    private HermiteModel NearestModel() =>
        Enumerable
            .Range(1, 20)
            .Select(step => (Skewness, Kurtosis: Kurtosis * (1 + 0.05 * step)))
            .Concat(
                Enumerable
                    .Range(1, 60)
                    .Select(step => Math.Pow(0.9, step))
                    .Select(share => (Skewness: share * Skewness, Kurtosis: 3 + share * (Kurtosis - 3)))
            )
            .Select(shape => HermiteModel.TryFromMoments(Mean, StandardDeviation, shape.Skewness, shape.Kurtosis))
            .FirstOrDefault(model => model is not null)
        ?? HermiteModel.FromMoments(Mean, StandardDeviation, 0, 3);
}

/// <summary>
/// One standard error of each moment, from the scatter between records. They leave out every error but that of
/// sampling.
/// </summary>
public sealed class StandardErrors
{
    internal StandardErrors(FourMoments errors) => (Mean, StandardDeviation, Skewness, Kurtosis) = errors;

    /// <summary>The standard error of the mean, in the response's unit.</summary>
    public double Mean { get; }

    /// <summary>The standard error of the standard deviation, in the response's unit.</summary>
    public double StandardDeviation { get; }

    /// <summary>The standard error of the skewness, as an absolute value and not a fraction.</summary>
    public double Skewness { get; }

    /// <summary>The standard error of the kurtosis, as an absolute value and not a fraction.</summary>
    public double Kurtosis { get; }
}

/// <summary>
/// The statistics of the records' maxima, or of their minima, in the response's unit. They depend on the records'
/// duration.
/// </summary>
public sealed class RecordExtremes
{
    internal RecordExtremes(double mean, double deviation, int records, double furthest)
    {
        Mean = mean;
        StandardDeviation = deviation;
        StandardError = deviation / Math.Sqrt(records);
        MostExtreme = furthest;
    }

    /// <summary>The mean of the extreme value over the records.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation of the extreme value between records.</summary>
    public double StandardDeviation { get; }

    /// <summary>The standard error of <see cref="Mean"/>.</summary>
    public double StandardError { get; }

    /// <summary>The greatest maximum, or the least minimum, in any record.</summary>
    public double MostExtreme { get; }
}
