using System.Numerics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// All the waves of one record as a structure meets them: the linear ones, their bound waves at second order, and any
/// embedded regular wave. Threads can share it.
/// </summary>
internal sealed class IncidentWaves
{
    private readonly Lazy<BoundWaves>? bound;

    /// <param name="record">The record as it was drawn or measured.</param>
    /// <param name="water">The water that it travels in.</param>
    /// <param name="secondOrder">The cut-offs of the second order, or null for linear waves.</param>
    /// <param name="run">Threads and cancellation.</param>
    public IncidentWaves(SeaRealisation record, Water water, SecondOrderBands? secondOrder, RunOptions run)
    {
        Water = water;
        Linear = record;
        record.Embedded?.RequireFits(record.Seconds, water);
        if (secondOrder is not { } bands || record.Sea.IsCalm)
            return;
        Linear = record.HoldsBoundWaves
            ? LinearPart.Of(record, water, bands, run).WithCrestRestored(water)
            : record.WithOneDirectionAtEachHarmonic(water);
        bound = new Lazy<BoundWaves>(() => new BoundWaves(Linear, water, bands, run));
    }

    public Water Water { get; }

    public SeaRealisation Linear { get; }

    /// <summary>The second-order waves, or null at first order.</summary>
    public BoundWaves? Bound => bound?.Value;

    /// <summary>The embedded wave if it is a regular one. A NewWave is among the linear waves.</summary>
    public EmbeddedWave? Regular => Linear.Embedded is { Wave: not null } embedded ? embedded : null;

    /// <summary>Gives the regular wave's share of the flow at a time in s.</summary>
    public double RegularShare(double time) => Regular?.ShareAt(Regular.SinceCrest(time, Linear.Seconds)) ?? 0;

    /// <summary>Gives the regular wave's surface, in m, at a place and a time in s.</summary>
    public double RegularElevation(Vector3D place, double time)
    {
        EmbeddedWave embedded = Regular!;
        Vector3D fromCrest = place - embedded.Place;
        return embedded.Wave!.ElevationAt(fromCrest.X, fromCrest.Y, embedded.SinceCrest(time, Linear.Seconds));
    }

    /// <summary>Gives the whole surface at a place, at a number of samples that is a power of two.</summary>
    public TimeHistory Elevation(Vector3D place, int samples)
    {
        var fft = new Fft(samples);
        Complex[] linear = Linear.HarmonicsAt(Water, place);
        Complex[] second = Bound?.Elevation(linear) ?? [];
        linear.CopyTo(fft.Harmonics);
        for (int k = 1; k < Math.Min(second.Length, samples / 2); k++)
            fft.Harmonics[k] += second[k];
        Span<double> surface = fft.Synthesise(samples / 2);
        double step = Linear.Seconds / samples;
        for (int sample = 0; sample < samples && Regular is not null; sample++)
        {
            if (RegularShare(sample * step) is > 0 and var share)
                surface[sample] = double.Lerp(surface[sample], RegularElevation(place, sample * step), share);
        }
        return new TimeHistory("elevation", "m", step, surface);
    }
}
