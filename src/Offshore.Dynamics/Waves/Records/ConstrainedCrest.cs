using System.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// Constrained NewWave (Taylor, Jonathan and Harland, 1997). To give a record η a crest c at the time t₀, with
/// τ = t - t₀ and the spectral moments m₀ and m₂,
/// <code>η*(t) = η(t) + [c - η(t₀)] Σ S Δω cos ωτ / m₀ - η'(t₀) Σ ω S Δω sin ωτ / m₂</code>
/// </summary>
internal sealed class ConstrainedCrest
{
    private const int SamplesInPeriod = 200;

    private readonly SeaRealisation record;

    // By direction and harmonic, what turns an amplitude at the origin and time zero into that at the crest.
    private readonly Complex[][] toCrest;

    // By harmonic and over all directions: the amplitude at the crest's place and time, and the variance S Δω.
    private readonly Complex[] atCrest;
    private readonly double[] variances;
    private readonly double m0;
    private readonly double m2;
    private readonly double elevation;
    private readonly double rate;

    private ConstrainedCrest(SeaRealisation record, Water water, Vector3D place, double time)
    {
        this.record = record;
        atCrest = new Complex[record.Harmonics];
        variances = new double[record.Harmonics];
        toCrest = [.. record.Headings.Select(_ => new Complex[record.Harmonics])];
        for (int k = 1; k < record.Harmonics; k++)
        {
            double omega = k * record.Spacing;
            double waveNumber = water.WaveNumber(omega);
            for (int direction = 0; direction < toCrest.Length; direction++)
            {
                double phase = omega * time - waveNumber * place.Dot(record.Headings[direction].Direction);
                toCrest[direction][k] = Complex.FromPolarCoordinates(1, phase);
                atCrest[k] += record.Amplitudes[direction][k] * toCrest[direction][k];
                variances[k] += record.ExpectedVariance(direction, k);
            }
            m0 += variances[k];
            m2 += omega * omega * variances[k];
            elevation += atCrest[k].Real;
            rate -= omega * atCrest[k].Imaginary;
        }
    }

    /// <summary>
    /// Gives a record's amplitudes, by direction and harmonic, with the crest that the wave asks for.
    /// </summary>
    public static Complex[][] Apply(SeaRealisation record, EmbeddedWave wave, Water water)
    {
        var constraint = new ConstrainedCrest(record, water, wave.Place, wave.TimeIn(record.Seconds));
        if (constraint.m0 == 0)
        {
            return wave.Wave is null
                ? throw new InputException("a NewWave takes its shape from the sea's spectrum, but the sea is calm")
                : record.Amplitudes;
        }

        // Under a regular wave, a like crest lets the two blend smoothly.
        double crest = wave.CrestElevation ?? wave.Wave?.Height / 2 ?? constraint.CrestForHeight(wave.Height!.Value);
        return constraint.Amplitudes(crest);
    }

    // What a harmonic's amplitude at the crest gains for each unit of its variance.
    private Complex Gain(int k, double crest) => new((crest - elevation) / m0, rate * k * record.Spacing / m2);

    private Complex[][] Amplitudes(double crest) =>
        [
            .. record.Amplitudes.Select(
                (row, direction) =>
                    row.Select(
                            (wave, k) =>
                                wave
                                + record.ExpectedVariance(direction, k)
                                    * Gain(k, crest)
                                    * Complex.Conjugate(toCrest[direction][k])
                        )
                        .ToArray()
            ),
        ];

    // At each time the drop from the crest is linear in the crest, and the height is the greatest of the drops.
    private double CrestForHeight(double height)
    {
        double crest = double.PositiveInfinity;
        double period = record.Sea.PeakPeriod;
        for (int sample = -SamplesInPeriod; sample <= SamplesInPeriod; sample++)
        {
            double level = 0;
            double correlation = 0;
            for (int k = 1; k < atCrest.Length; k++)
            {
                Complex turn = Complex.FromPolarCoordinates(1, k * record.Spacing * period * sample / SamplesInPeriod);
                level += ((atCrest[k] + variances[k] * Gain(k, 0)) * turn).Real;
                correlation += variances[k] * turn.Real / m0;
            }
            if (correlation < 0.5)
                crest = Math.Min(crest, (height + level) / (1 - correlation));
        }
        return crest > 0 && double.IsFinite(crest)
            ? crest
            : throw new InputException(
                Invariant($"a NewWave {height:G4} m high is lower than the random waves around it: make it higher")
            );
    }
}
