using System.Numerics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Even frequencies k Δω and the time lags that an FFT pairs with them. The lags outlast the sea's memory, and are
/// close enough that a power of the correlation does not wrap round into the frequencies that are kept.
/// </summary>
internal sealed class LagGrid
{
    public LagGrid(SeaState sea, int order, double refinement)
    {
        // A spectrum that one step cannot follow has a longer memory than the lags span.
        Step = 0.04 * Math.Tau / sea.PeakPeriod / refinement;
        Highest = Math.Min(order, 3) * sea.Band.Highest;
        while (sea.Band.Highest / Step < 4096 && Roughness(sea) > 0.6)
            Step /= 2;
        WaveCount = (int)Math.Round(sea.Band.Highest / Step);
        KeptCount = (int)(Highest / Step) + 4;
        Count = (int)
            BitOperations.RoundUpToPowerOf2((uint)Math.Max(64, Math.Max(order * WaveCount + KeptCount, 2 * KeptCount)));
        Require.Between(
            Count,
            0,
            1 << 17,
            "the number of time lags that this sea's frequency range and the order need"
        );
    }

    /// <summary>Δω, rad/s.</summary>
    public double Step { get; }

    /// <summary>The sea has waves at 1 to this many steps.</summary>
    public int WaveCount { get; }

    /// <summary>The drag's spectrum is kept up to this frequency, rad/s.</summary>
    public double Highest { get; }

    /// <summary>How many frequencies that takes, from zero, with a margin to interpolate in.</summary>
    public int KeptCount { get; }

    /// <summary>The number of lags, a power of two.</summary>
    public int Count { get; }

    /// <summary>s; the second half are negative.</summary>
    public double Lag(int index) => (index < Count / 2 ? index : index - Count) * Math.Tau / (Step * Count);

    /// <summary>The integral of a density over the cell around frequency k Δω.</summary>
    public double Cell(Func<double, double> density, int k) =>
        Gauss.Rule(8).Sum(node => node.Weight * Step * density((k - 0.5 + node.At) * Step));

    private double Roughness(SeaState sea)
    {
        double[] cells = [.. Enumerable.Range(1, (int)(sea.Band.Highest / Step) + 1).Select(k => Cell(sea.Density, k))];
        double total = cells.Sum();
        double variance = Math.Pow(sea.SignificantHeight / 4, 2);
        return Math.Abs(total / variance - 1) > 0.01
            ? 1
            : cells.Zip(cells.Skip(1), (a, b) => Math.Abs(a - b)).Sum() / total;
    }
}
