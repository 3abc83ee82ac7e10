using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The unit waves that serve every sea state of a family, and how much of each state each stands for.
/// </summary>
internal sealed class FamilyWaves
{
    private const int SpareHarmonics = 5;
    private const double MostHarmonics = 100;
    private const double FewestTailHarmonics = 30;

    // Beats between distant members are resolved down to this share of the frequency. Spreading blurs them sooner.
    private const double FinestLongCrestedBeat = 0.01;
    private const double FinestSpreadBeat = 0.04;

    // Some welds feel a mode far more than they feel the waves' static load.
    private const double ResonantEmphasis = 3;

    private readonly SeaState[] seas;
    private readonly LoadPoints points;
    private readonly double refinement;
    private readonly FrequencyGrid grid;

    // By state, the moments 0, 2 and 4 of the elevation.
    private readonly double[][] totals;

    public FamilyWaves(SeaState[] seas, LoadPoints points, IReadOnlyList<Resonance> resonances, double refinement)
    {
        this.seas = seas;
        this.points = points;
        this.refinement = refinement;
        bool spread = seas[0].Systems.All(system => system.Spreading is not null);
        double finestBeat = spread ? FinestSpreadBeat : FinestLongCrestedBeat;
        var coarse = new FrequencyGrid.Coarsening(Knots(seas), finestBeat);
        grid = new FrequencyGrid(seas, points.Model.Water, points.Width, resonances, refinement, coarsening: coarse);
        Blocks = WaveBlock.Split(points, grid.Frequencies);
        totals = new double[seas.Length][];
        for (int state = 0; state < seas.Length; state++)
            totals[state] = SeaMoments(state, 0, grid.Frequencies.Length);
    }

    public WaveBlock[] Blocks { get; }

    public int Systems => seas[0].Systems.Length;

    /// <summary>
    /// Gives how much a block matters to a state: its largest share of a moment that the damage rests on.
    /// </summary>
    public double Importance(int state, WaveBlock waves)
    {
        double[] own = SeaMoments(state, waves.First, waves.Count);

        // The damage formulas depend only weakly on the fourth moment.
        double[] whole = totals[state];
        double share = Math.Max(Math.Max(own[0] / whole[0], own[1] / whole[1]), 0.05 * own[2] / whole[2]);

        // A resonance turns the density at its peak into a variance of S π ω / 4ζ.
        foreach ((double omega, double halfWidth) in PeaksIn(waves))
        {
            double variance = seas[state].Density(omega) * Math.PI * omega * omega / (4 * halfWidth);
            share = Math.Max(share, ResonantEmphasis * variance / whole[0]);
        }
        return share;
    }

    /// <summary>Gives the directions of one wave system, each with the root of its share at each frequency.</summary>
    public WeightedHeading[] Directions(int system, WaveBlock waves)
    {
        WaveSystem own = seas[0].Systems[system];
        if (own.Spreading is null)
            return [new(own.Heading, [.. waves.Omega.Select(_ => 1.0)])];

        // Long waves have little phase across the structure. Among the shortest a sample of directions is enough,
        // unless they drive a resonance in many of the states.
        double phase = Math.Ceiling(waves.WaveNumber[^1] * points.Width) + SpareHarmonics;
        double sample = Math.Max(
            MostHarmonics * MostHarmonics / (waves.WaveNumber[0] * points.Width),
            FewestTailHarmonics
        );
        bool resonates = PeaksIn(waves)
            .Any(peak => 4 * seas.Count(sea => sea.Density(peak.Frequency) > 0) > seas.Length);
        double harmonics =
            refinement * Math.Min(Math.Min(phase, MostHarmonics), resonates ? phase : Math.Ceiling(sample));
        return
        [
            .. own
                .Spreading.Directions(harmonics)
                .Select(node => new WeightedHeading(
                    own.Heading.TurnedByDegrees(node.OffsetDegrees),
                    Array.ConvertAll(waves.Omega, omega => Math.Sqrt(node.Share(omega)))
                )),
        ];
    }

    /// <summary>Gives, for each frequency, the variance of one of a state's systems times ω to 0, 1, 2 and 4.</summary>
    public MatrixView Moments(int state, int system, WaveBlock waves)
    {
        SeaState sea = seas[state];
        MatrixView moments = MatrixView.Create(ComplexLanes.Width, 4);
        for (int lane = 0; lane < waves.Count; lane++)
        {
            double omega = waves.Omega[lane];
            if (omega < sea.Band.Lowest || omega > sea.Band.Highest)
                continue;
            double variance = sea.Systems[system].Spectrum.Density(omega) * grid.Weights[waves.First + lane];
            moments[lane, 0] = variance;
            moments[lane, 1] = variance * omega;
            moments[lane, 2] = variance * omega * omega;
            moments[lane, 3] = variance * omega * omega * omega * omega;
        }
        return moments;
    }

    // The panels find each state's own peak by themselves. Only the ends and kinks that many states share are kept.
    private static double[] Knots(SeaState[] seas) =>
        [
            .. seas.SelectMany(sea => sea.Knots)
                .CountBy(knot => knot)
                .Where(knot => 3 * knot.Value > seas.Length)
                .Select(knot => knot.Key)
                .Append(seas.Min(sea => sea.Band.Lowest))
                .Append(seas.Max(sea => sea.Band.Highest))
                .Distinct()
                .Order(),
        ];

    private IEnumerable<Resonance> PeaksIn(WaveBlock waves) =>
        grid.Resonances.Where(peak =>
            peak.Frequency + 2 * peak.HalfWidth > waves.Omega[0]
            && peak.Frequency - 2 * peak.HalfWidth < waves.Omega[^1]
        );

    private double[] SeaMoments(int state, int first, int count)
    {
        double[] moments = new double[3];
        for (int i = first; i < first + count; i++)
        {
            double omega = grid.Frequencies[i];
            double variance = seas[state].Density(omega) * grid.Weights[i];
            moments[0] += variance;
            moments[1] += variance * omega * omega;
            moments[2] += variance * omega * omega * omega * omega;
        }
        return moments;
    }
}
