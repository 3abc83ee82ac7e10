using MathNet.Numerics.RootFinding;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// What every theory must meet: a height, and a period seen from a fixed point while the wave rides on a current.
/// </summary>
internal sealed record WaveProblem(Water Water, double Height, double Period, Heading Heading, Current? Current)
{
    public string Description =>
        Invariant($"a wave {Height:G4} m high with a period of {Period:G4} s in {Water.Depth:G4} m of water");

    /// <summary>
    /// Gives the highest steady wave of a given length, in m: Fenton's 1990 fit to Williams's solutions.
    /// </summary>
    public double BreakingHeight(double length)
    {
        double x = length / Water.Depth;
        return length
            * (0.141063 + x * (0.0095721 + x * 0.0077829))
            / (1 + x * (0.0788340 + x * (0.0317567 + x * 0.0093407)));
    }

    public InputException Breaks(double limit, string proviso) =>
        new(Invariant($"{Description} breaks: {proviso} the limit is about {limit:G3} m"));

    /// <summary>
    /// Gives a number that is zero when a wave of this number and this speed through the water has the period asked
    /// for.
    /// </summary>
    public double PeriodError(double k, double celerity) =>
        k * (celerity + EffectiveCurrent(k)) * Period / Math.Tau - 1;

    /// <summary>
    /// Gives the current along the wave, averaged with the weight 2k cosh 2k(z + d) / sinh 2kd (Kirby and Chen).
    /// </summary>
    public double EffectiveCurrent(double k)
    {
        if (Current is null)
            return 0;
        double depth = Water.Depth;
        double[] levels =
        [
            .. Current
                .Profile.Select(point => point.Z)
                .Where(z => z > -depth && z < 0)
                .Append(-depth)
                .Append(0)
                .Order(),
        ];

        // By parts, each straight piece of the profile is exact.
        double TwiceIntegrated(double z) =>
            (Math.Exp(2 * k * z) + Math.Exp(-2 * k * (z + 2 * depth))) / (2 * k * (1 - Math.Exp(-4 * k * depth)));
        double shear = levels
            .Zip(levels.Skip(1), (low, high) =>
                (Current.SpeedAt(high) - Current.SpeedAt(low))
                / (high - low)
                * (TwiceIntegrated(high) - TwiceIntegrated(low))
            )
            .Sum();
        return (Current.SpeedAt(0) - shear) * Current.Heading.Direction.Dot(Heading.Direction);
    }

    public double LinearCelerity(double k) => Math.Sqrt(Water.Gravity / k * Math.Tanh(k * Water.Depth));

    public double LinearWaveNumber()
    {
        double still = Water.WaveNumber(Math.Tau / Period);
        return Current is null
            ? still
            : WaveNumberNear(still, LinearCelerity, 1000)
                ?? throw new InputException(
                    Invariant($"a wave with a period of {Period:G4} s cannot travel against this current: ")
                        + "it is blocked, and breaks"
                );
    }

    /// <summary>
    /// Gives the root next to <paramref name="start"/> for a theory's celerity, within a factor of
    /// <paramref name="reach"/>.
    /// </summary>
    public double? WaveNumberNear(double start, Func<double, double> celerity, double reach)
    {
        double Error(double ratio) => PeriodError(ratio * start, celerity(ratio * start));
        bool rising = Error(1) < 0;
        double step = rising ? 1.01 : 1 / 1.01;
        for (double ratio = 1; ratio < reach && ratio > 1 / reach; ratio *= step)
        {
            if (Error(ratio * step) < 0 != rising)
                return start
                    * Brent.FindRoot(Error, Math.Min(ratio, ratio * step), Math.Max(ratio, ratio * step), 1e-12, 200);
        }
        return null;
    }
}
