using System.Numerics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Nonlinear;

/// <summary>
/// A few waves as the textbook writes them: a real potential, summed term by term, with every derivative taken by
/// differences. It shares only the pairs' transfer functions with the solvers, and those have tests of their own.
/// </summary>
internal sealed class TextbookSea
{
    public const double Seconds = 40;

    private const double Step = 0.01;
    private const double Depth = 30;

    // The sea's cut-off is 1.57 rad/s, so the last wave is a short one.
    private static readonly (int Harmonic, double Amplitude, double Phase, double HeadingDegrees)[] Waves =
    [
        (4, 2.6, 0.3, 10),
        (5, 1.5, -0.9, 55),
        (12, 0.12, 2, 10),
    ];

    private readonly Stretching stretching;
    private readonly List<Term> longWaves = [];
    private readonly List<Term> shortWaves = [];
    private readonly List<Term> bound = [];

    public TextbookSea(int order, Stretching stretching)
    {
        this.stretching = stretching;
        foreach ((int harmonic, double amplitude, double phase, double heading) in Waves)
        {
            double omega = harmonic * Math.Tau / Seconds;
            Vector3D k = Samples.Water.WaveNumber(omega) * Heading.FromDegrees(heading).Direction;
            (harmonic < 10 ? longWaves : shortWaves).Add(
                new Term(omega, k, phase, amplitude, 9.80665 * amplitude / omega)
            );
        }
        IEnumerable<(Term, Term, int)> pairs =
            from i in longWaves
            from j in longWaves
            from sign in new[] { 1, -1 }
            where order == 2 && (sign > 0 || i != j)
            select (i, j, sign);
        foreach ((Term i, Term j, int sign) in pairs)
        {
            WavePair pair = WavePair.Of(Samples.Water, new(i.Omega, i.K), new(j.Omega, j.K), sign);
            double product = i.Elevation * j.Elevation;
            bound.Add(
                new Term(
                    i.Omega + sign * j.Omega,
                    i.K + sign * j.K,
                    i.Phase + sign * j.Phase,
                    product * pair.Elevation,
                    product * pair.Potential
                )
            );
        }
    }

    /// <summary>The same linear waves, for the solvers.</summary>
    public static SeaRealisation Record(Current current = null)
    {
        double[] headings = [10, 55];
        Complex[][] amplitudes = [new Complex[16], new Complex[16]];
        foreach ((int harmonic, double amplitude, double phase, double heading) in Waves)
            amplitudes[Array.IndexOf(headings, heading)][harmonic] = Complex.FromPolarCoordinates(amplitude, -phase);
        SeaState sea = new(WaveSpectrum.Jonswap(8, 12), default) { Current = current };
        return new SeaRealisation(sea, Seconds, Array.ConvertAll(headings, Heading.FromDegrees), amplitudes, [])
        {
            ExpectedAmplitudes = Array.ConvertAll(amplitudes, row => Array.ConvertAll(row, wave => wave.Magnitude)),
        };
    }

    public double Elevation(Vector3D at, double time) =>
        longWaves.Concat(shortWaves).Concat(bound).Sum(term => term.Elevation * Math.Cos(term.Angle(at, time)));

    /// <summary>The rise of the long linear waves along a vector.</summary>
    public double Rise(Vector3D at, double time, Vector3D along) =>
        longWaves.Sum(term => -term.Elevation * term.K.Dot(along) * Math.Sin(term.Angle(at, time)));

    public double StretchedLevel(Vector3D at, double time) =>
        stretching == Stretching.None ? at.Z : (at.Z + Depth) * Depth / (Depth + Elevation(at, time)) - Depth;

    public Vector3D Velocity(Vector3D at, double time) =>
        Stretch(at, time, true, (terms, p) => Gradient(terms, p, time));

    public Vector3D Acceleration(Vector3D at, double time) =>
        Stretch(at, time, true, (terms, p) =>
            (Gradient(terms, p, time + Step) - Gradient(terms, p, time - Step)) / (2 * Step)
        );

    /// <summary>The change of the long and the bound waves' velocity along a vector.</summary>
    public Vector3D Change(Vector3D at, double time, Vector3D along) =>
        Stretch(at, time, false, (terms, p) =>
            (Gradient(terms, p + Step * along, time) - Gradient(terms, p - Step * along, time)) / (2 * Step)
        );

    private static Vector3D Gradient(List<Term> terms, Vector3D at, double time)
    {
        double Along(Vector3D axis) =>
            terms.Sum(term => term.At(at + Step * axis, time) - term.At(at - Step * axis, time)) / (2 * Step);
        return new Vector3D(Along(Vector3D.UnitX), Along(Vector3D.UnitY), Along(Vector3D.UnitZ));
    }

    private Vector3D Stretch(Vector3D at, double time, bool withShort, Func<List<Term>, Vector3D, Vector3D> field)
    {
        Vector3D wheeler = at with { Z = StretchedLevel(at, time) };
        Vector3D level = stretching == Stretching.Wheeler ? wheeler : at with { Z = Math.Min(at.Z, 0) };
        Vector3D sum = field(longWaves, level) + field(bound, level);
        if (stretching == Stretching.Extrapolation && at.Z > 0)
            sum +=
                at.Z
                / (2 * Step)
                * (field(longWaves, level with { Z = Step }) - field(longWaves, level with { Z = -Step }));
        return withShort ? sum + field(shortWaves, stretching == Stretching.Extrapolation ? wheeler : level) : sum;
    }

    private sealed record Term(double Omega, Vector3D K, double Phase, double Elevation, double Potential)
    {
        public double Angle(Vector3D at, double time) => K.Dot(at) - Omega * time + Phase;

        public double At(Vector3D at, double time) =>
            Potential * Math.Cosh(K.Length * (at.Z + Depth)) / Math.Cosh(K.Length * Depth) * Math.Sin(Angle(at, time));
    }
}
