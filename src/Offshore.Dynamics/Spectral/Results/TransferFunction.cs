using System.Collections.Immutable;
using System.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// A response per metre of wave amplitude: under an elevation cos ωt at the origin, it is Re(H exp(iωt)).
/// </summary>
public sealed class TransferFunction
{
    internal TransferFunction(
        string name,
        string unit,
        Heading heading,
        ImmutableArray<double> frequencies,
        ImmutableArray<Complex> values
    )
    {
        Name = name;
        Unit = unit;
        Heading = heading;
        AngularFrequencies = frequencies;
        Values = values;
    }

    /// <summary>The name of the response, in words.</summary>
    public string Name { get; }

    /// <summary>The response's SI unit; the values are in this per m.</summary>
    public string Unit { get; }

    /// <summary>The direction that the waves travel toward.</summary>
    public Heading Heading { get; }

    /// <summary>The angular frequencies, in rad/s.</summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>The complex value H of the transfer function at each frequency.</summary>
    public ImmutableArray<Complex> Values { get; }

    /// <summary>
    /// From a sweep that hands over one row of amplitudes for each of the blocks that it is given, at that heading.
    /// </summary>
    internal static TransferFunction Sample(
        string name,
        string unit,
        SeaState sea,
        LoadPoints points,
        Heading? heading,
        IEnumerable<double> angularFrequencies,
        Action<WaveBlock[], Heading[], Action<WaveBlock, int, MatrixView>> sweep
    )
    {
        double[] frequencies = [.. angularFrequencies.Take(Limits.Frequencies + 1)];
        Require.Between(frequencies.Length, 0, Limits.Frequencies, "the number of frequencies");

        // The load points were placed for no shorter waves than the sea's.
        foreach (double omega in frequencies)
            Require.Between(
                Require.Positive(omega, "a frequency"),
                0,
                sea.Band.Highest,
                "a frequency in rad/s, within the sea's range,"
            );
        Heading toward = heading ?? sea.Systems.FirstOrDefault()?.Heading ?? default;
        var values = new Complex[frequencies.Length];
        sweep(WaveBlock.Split(points, frequencies), [toward], (waves, _, amplitudes) =>
        {
            for (int lane = 0; lane < waves.Count; lane++)
                values[waves.First + lane] = ComplexLanes.Get(amplitudes, 0, lane);
        });
        return values.All(Complex.IsFinite)
            ? new TransferFunction(name, unit, toward, [.. frequencies], [.. values])
            : throw new InputException(
                "a frequency is exactly that of a mode without damping, where the response has no bound"
            );
    }
}
