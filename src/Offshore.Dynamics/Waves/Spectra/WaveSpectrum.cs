using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>A one-sided spectrum of surface elevation, per rad/s. A significant height of zero is a calm sea.</summary>
public sealed partial class WaveSpectrum
{
    private const double TallestSea = 50;

    private WaveSpectrum(SpectrumDescription description, params ReadOnlySpan<SpectrumShape> shapes)
    {
        Description = description;
        var energetic = ImmutableArray.CreateBuilder<SpectrumShape>();
        foreach (var shape in shapes)
        {
            double variance = shape.Moment(0, 0, double.PositiveInfinity);
            Variance += variance;
            if (variance > 1e-100)
                energetic.Add(shape);
        }
        Shapes = energetic.ToImmutable();
        if (!(SignificantHeight <= 2 * TallestSea))
            throw new InputException(
                Invariant(
                    $"the spectrum has a significant height of {SignificantHeight:G4} m, far above any sea: check its units"
                )
            );
    }

    /// <summary>The significant wave height, 4 √m0, in m.</summary>
    public double SignificantHeight => 4 * Math.Sqrt(Variance);

    /// <summary>The period at the greatest density, s; zero in a calm sea.</summary>
    public double PeakPeriod =>
        Shapes.IsEmpty
            ? 0
            : Math.Tau / SpectrumShape.PeakOf(Shapes, Shapes.Min(shape => shape.Start), double.PositiveInfinity);

    /// <summary>The zero-crossing period, 2π √(m0 / m2), s, with the whole tail; zero in a calm sea.</summary>
    public double ZeroCrossingPeriod => Shapes.IsEmpty ? 0 : Math.Tau * Math.Sqrt(Variance / Moment(2));

    /// <summary>The energy period, 2π m₋₁ / m0, s; zero in a calm sea.</summary>
    public double EnergyPeriod => Shapes.IsEmpty ? 0 : Math.Tau * Moment(-1) / Variance;

    internal SpectrumDescription Description { get; }

    /// <summary>The terms that hold energy; none in a calm sea.</summary>
    internal ImmutableArray<SpectrumShape> Shapes { get; }

    internal double Variance { get; }

    /// <summary>A table that is linear between its points and zero outside them.</summary>
    /// <param name="angularFrequencies">Two or more rising frequencies, rad/s, at any spacing.</param>
    /// <param name="densities">The density at each, m² s/rad.</param>
    /// <exception cref="InputException">
    /// The lists differ in length, the frequencies do not rise, or a value is negative or not finite.
    /// </exception>
    public static WaveSpectrum Tabulated(IReadOnlyList<double> angularFrequencies, IReadOnlyList<double> densities) =>
        Table(angularFrequencies, densities, inHz: false);

    /// <summary>A table in Hz that is linear between its points and zero outside them.</summary>
    /// <param name="frequenciesHz">Two or more rising frequencies, Hz, at any spacing.</param>
    /// <param name="densitiesPerHz">The density at each, m²/Hz.</param>
    /// <exception cref="InputException">
    /// The lists differ in length, the frequencies do not rise, or a value is negative or not finite.
    /// </exception>
    public static WaveSpectrum TabulatedInHz(
        IReadOnlyList<double> frequenciesHz,
        IReadOnlyList<double> densitiesPerHz
    ) => Table(frequenciesHz, densitiesPerHz, inHz: true);

    /// <summary>
    /// Creates a spectrum from your own formula. It is sampled here, to 1e-5 of its value, and never called again.
    /// </summary>
    /// <param name="density">The density, m² s/rad, at an angular frequency, rad/s.</param>
    /// <param name="range">
    /// The range of frequencies in which the function applies; the spectrum is zero elsewhere. A peak narrower than
    /// 1/4000 of it may be missed.
    /// </param>
    /// <exception cref="InputException">
    /// The function gives a negative or non-finite value, or is too rough to sample.
    /// </exception>
    public static WaveSpectrum FromFunction(Func<double, double> density, FrequencyRange range)
    {
        var samples = new SampledFunction(
            Require.Given(density, "the spectrum's function"),
            Require.Given(range, "the frequency range")
        );
        var description = new SpectrumDescription.Tabulated(
            [.. samples.Frequencies],
            [.. samples.Densities],
            InHz: false
        );
        return new(description, new SpectralTable([.. samples.Frequencies], [.. samples.Densities], samples.Knots()));
    }

    /// <summary>The density, m² s/rad.</summary>
    /// <param name="angularFrequency">The angular frequency ω, in rad/s.</param>
    /// <exception cref="InputException">The frequency is negative or not finite.</exception>
    public double Density(double angularFrequency)
    {
        Require.NotNegative(angularFrequency, "the angular frequency");
        double sum = 0;
        foreach (var shape in Shapes)
            sum += shape.Density(angularFrequency);
        return sum;
    }

    /// <summary>
    /// The integral of ω^order S(ω), m² (rad/s)^order. It is infinite where the tail makes it so, as for m4 of JONSWAP.
    /// </summary>
    /// <param name="order">The order of the spectral moment, from -2 to 8.</param>
    /// <param name="range">The range of frequencies to integrate over. The default is all frequencies.</param>
    /// <exception cref="InputException">The order is out of its range.</exception>
    public double Moment(int order, FrequencyRange? range = null) =>
        Moment(order, range?.Lowest ?? 0, range?.Highest ?? double.PositiveInfinity);

    /// <summary>The significant height and the peak period.</summary>
    public override string ToString() => Invariant($"Hs {SignificantHeight:G4} m, Tp {PeakPeriod:G4} s");

    internal static double RequireHeight(double value) =>
        Require.Between(value, 0, TallestSea, "the significant height (m)");

    internal static double RequirePeriod(double value, string what = "the peak period (s)") =>
        Require.Between(value, 0.1, 1000, what);

    internal double Moment(int order, double lowest, double highest)
    {
        Require.Between(order, -2, 8, "the order of a spectral moment");
        return Shapes.Sum(shape => shape.Moment(order, lowest, highest));
    }

    private static WaveSpectrum Table(IReadOnlyList<double> frequencies, IReadOnlyList<double> densities, bool inHz)
    {
        double factor = inHz ? Math.Tau : 1;
        double[] at = SpectralTable.RisingFrequencies(
            frequencies,
            Math.Floor(FrequencyRange.Ceiling / factor),
            inHz ? "Hz" : "rad/s",
            "the spectrum"
        );
        if (Require.Given(densities, "the list of spectral densities").Count != at.Length)
            throw new InputException(
                Invariant($"the spectrum has {at.Length} frequencies but {densities.Count} densities")
            );
        if (at.Length < 2)
            throw new InputException("a tabulated spectrum needs at least two frequencies");
        double[] values = [.. densities.Select(density => Require.NotNegative(density, "a spectral density"))];
        var table = new SpectralTable(
            [.. at.Select(frequency => frequency * factor)],
            [.. values.Select(density => density / factor)]
        );
        return new(new SpectrumDescription.Tabulated([.. at], [.. values], inHz), table);
    }
}
