using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Densities, m²/Hz, at the centres of bins. Each bin reaches halfway to its neighbours, and the end bins as far
/// outward.
/// </summary>
internal sealed class BinnedSpectrum
{
    private const double HighestHertz = 100;
    private const double TallestSea = 50;
    private readonly double[] densities;
    private readonly WaveSpectrum? exact;

    /// <summary>The frequencies come from <see cref="RequireFrequencies"/>.</summary>
    public BinnedSpectrum(double[] hertz, double[] densities, string place)
    {
        Hertz = hertz;
        this.densities = densities;
        double largest = densities.Max();
        if (densities.Min() < 0)
            throw new InputException(Invariant($"{place}: the spectral density {densities.Min()} is negative"));
        SignificantHeight = 4 * Math.Sqrt(densities.Select((density, i) => density * Width(hertz, i)).Sum());
        if (!(SignificantHeight <= TallestSea))
            throw new InputException(
                Invariant(
                    $"{place}: these densities give Hs {SignificantHeight:G4} m, so they are not a spectrum in m²/Hz"
                )
            );
        PeakPeriod = largest > 0 ? 1 / hertz[Array.IndexOf(densities, largest)] : 0;
    }

    /// <summary>A table of points, which has no bins to extend.</summary>
    public BinnedSpectrum(WaveSpectrum spectrum)
    {
        exact = spectrum;
        Hertz = [];
        densities = [];
        SignificantHeight = spectrum.SignificantHeight;
        PeakPeriod = spectrum.PeakPeriod;
    }

    public double[] Hertz { get; }

    public double SignificantHeight { get; }

    public double PeakPeriod { get; }

    public static double[] RequireFrequencies(double[] hertz, string place)
    {
        if (hertz.Length < 2 || hertz[0] < 1e-4)
            throw new InputException($"{place}: a spectrum needs at least two frequencies, all above 0.0001 Hz");
        Require.Between(hertz.Length, 2, Limits.Frequencies - 2, $"{place}: the number of frequencies");
        return TextFile.At(place, () => SpectralTable.RisingFrequencies(hertz, HighestHertz, "Hz", "the spectrum"));
    }

    public static double Width(double[] hertz, int i) => Edge(hertz, i, 1) - Edge(hertz, i, -1);

    /// <summary>Linear between the centres and level over the outer half of each end bin, which keeps Σ S Δf.</summary>
    public WaveSpectrum ToSpectrum() =>
        exact
        ?? WaveSpectrum.TabulatedInHz(
            [Edge(Hertz, 0, -1), .. Hertz, Edge(Hertz, Hertz.Length - 1, 1)],
            [densities[0], .. densities, densities[^1]]
        );

    private static double Edge(double[] hertz, int i, int side) =>
        i + side >= 0 && i + side < hertz.Length
            ? (hertz[i] + hertz[i + side]) / 2
            : Math.Max(0, hertz[i] + side * Math.Max(Math.Abs(hertz[i] - hertz[i - side]) / 2, 1e-12 * hertz[i]));
}
