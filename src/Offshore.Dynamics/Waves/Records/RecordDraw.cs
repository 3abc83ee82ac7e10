using System.Numerics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Waves;

/// <summary>The random numbers of a record that are not its waves': those of its gusts and its random forces.</summary>
/// <param name="Stream">The record's own stream, whose branches from zero belong to the waves.</param>
/// <param name="Amplitudes">Whether the amplitudes are random, or only the phases.</param>
/// <param name="Only">If given, this one source has its root-mean-square amplitudes, and the others have none.</param>
internal readonly record struct RecordDraw(CounterRandom Stream, WaveAmplitudes Amplitudes, int? Only = null)
{
    /// <summary>No source has any amplitude.</summary>
    public static RecordDraw None => new(default, default, -1);

    /// <summary>Gives one of the numbers between 0 and 1 that choose the record's directions and times.</summary>
    public double Choice(int index) => Stream.Branch(-1).Uniform(index);

    /// <summary>One of the uncorrelated sources' complex amplitudes, whose mean square is 1.</summary>
    public Complex Amplitude(int source, int harmonic)
    {
        if (Only is { } only)
            return source == only ? 1 : 0;
        CounterRandom random = Stream.Branch(-2 - source);
        double size = Amplitudes == WaveAmplitudes.Fixed ? 1 : Math.Sqrt(-Math.Log(random.Uniform(2 * harmonic)));
        (double sin, double cos) = double.SinCosPi(2 * random.Uniform(2 * harmonic + 1));
        return new Complex(size * cos, size * sin);
    }
}
