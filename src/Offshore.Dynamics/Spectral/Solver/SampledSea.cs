using System.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// A sea as a finite set of uncorrelated waves: each of a grid's frequencies, in each of some directions.
/// </summary>
internal sealed class SampledSea
{
    public SampledSea(FrequencyGrid grid, WaveBlock[] blocks, WaveDirection[] directions)
    {
        Grid = grid;
        Blocks = blocks;
        Headings = [.. directions.Select(direction => direction.Heading)];
        Density = [.. directions.Select(direction => Array.ConvertAll(grid.Frequencies, direction.Density))];
    }

    public FrequencyGrid Grid { get; }

    public WaveBlock[] Blocks { get; }

    public Heading[] Headings { get; }

    /// <summary>By direction and frequency, m² s/rad.</summary>
    public double[][] Density { get; }

    /// <summary>
    /// Samples a sea finely enough for the water's own velocity, which has no resonance and no beats.
    /// </summary>
    public static SampledSea ForWater(SeaState sea, LoadPoints points, double refinement)
    {
        var grid = new FrequencyGrid([sea], points.Model.Water, 0, [], refinement, tailStart: sea.Band.Highest);
        return new SampledSea(grid, WaveBlock.Split(points, grid.Frequencies), sea.Directions(2));
    }

    /// <summary>
    /// Directions enough for the phase across a structure, up to the sea's short waves and the resonances among them.
    /// </summary>
    public static WaveDirection[] DirectionsFor(
        SeaState sea,
        LoadPoints points,
        IEnumerable<double> naturalFrequencies,
        double refinement
    )
    {
        double highest = naturalFrequencies
            .Where(natural => natural < sea.Band.Highest)
            .Append(sea.FrequencyBelow(0.99))
            .Max();
        double phase = Math.Min(points.Model.Water.WaveNumber(highest) * points.Width, 100);
        return sea.Directions(refinement * (Math.Ceiling(phase) + 2));
    }

    /// <summary>
    /// The cross-spectra of pairs of rows, from a sweep that hands over the rows' amplitudes for each block and
    /// direction.
    /// </summary>
    public Complex[][] Correlate((int First, int Second)[] pairs, Action<Action<WaveBlock, int, MatrixView>> sweep)
    {
        Complex[][] densities = [.. pairs.Select(_ => new Complex[Grid.Frequencies.Length])];
        sweep(
            (waves, direction, amplitudes) =>
            {
                for (int pair = 0; pair < pairs.Length; pair++)
                {
                    for (int lane = 0, at = waves.First; lane < waves.Count; lane++, at++)
                    {
                        Complex first = ComplexLanes.Get(amplitudes, pairs[pair].First, lane);
                        Complex second = ComplexLanes.Get(amplitudes, pairs[pair].Second, lane);
                        densities[pair][at] += Density[direction][at] * first * Complex.Conjugate(second);
                    }
                }
            }
        );
        return densities;
    }

    /// <summary>Fills in each lane's share of the elevation's variance, m².</summary>
    public void Variance(WaveBlock waves, int direction, double[] lanes)
    {
        for (int lane = 0; lane < ComplexLanes.Width; lane++)
            lanes[lane] =
                lane < waves.Count ? Density[direction][waves.First + lane] * Grid.Weights[waves.First + lane] : 0;
    }
}
