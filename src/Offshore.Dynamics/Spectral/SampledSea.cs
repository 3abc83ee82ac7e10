using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>A sea as a finite set of uncorrelated waves: each of a grid's frequencies, in each of some directions.</summary>
internal sealed class SampledSea
{
    public SampledSea(FrequencyGrid grid, WaveBlock[] blocks, WaveDirection[] directions)
    {
        (Grid, Blocks, Headings) = (grid, blocks, [.. directions.Select(direction => direction.Heading)]);
        Density = [.. directions.Select(direction => Array.ConvertAll(grid.Frequencies, direction.Density))];
    }

    public FrequencyGrid Grid { get; }

    public WaveBlock[] Blocks { get; }

    public Heading[] Headings { get; }

    /// <summary>By direction and frequency, m² s/rad.</summary>
    public double[][] Density { get; }

    /// <summary>Directions enough for the phase across a structure, up to the sea's short waves and the resonances among them.</summary>
    public static WaveDirection[] DirectionsFor(SeaState sea, LoadPoints points, IEnumerable<double> naturalFrequencies, double refinement)
    {
        double highest = naturalFrequencies.Where(natural => natural < sea.Band.Highest).Append(sea.FrequencyBelow(0.99)).Max();
        double phase = Math.Min(points.Model.Water.WaveNumber(highest) * points.Width, 100);
        return sea.Directions(refinement * (Math.Ceiling(phase) + 2));
    }

    /// <summary>Fills in each lane's share of the elevation's variance, m².</summary>
    public void Variance(WaveBlock waves, int direction, double[] lanes)
    {
        for (int lane = 0; lane < Lanes.Width; lane++)
            lanes[lane] = lane < waves.Count ? Density[direction][waves.First + lane] * Grid.Weights[waves.First + lane] : 0;
    }
}
