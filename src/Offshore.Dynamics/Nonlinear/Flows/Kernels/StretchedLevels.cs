using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Wheeler's (1970) stretching: a site at the height z under the surface η takes the flow at the level (z - η) d / (d +
/// η). That level moves, so the flow is interpolated among fixed ones. They are Chebyshev points in the logarithm of
/// the depth, which suits waves of every length. One thread uses it at a time.
/// </summary>
internal sealed class StretchedLevels(int samples, double depth)
{
    // A trough that would bare the sea bed leaves this share of the depth.
    private const float Shallowest = 0.01f;

    private readonly LaneArray<Floats> levels = new(samples);
    private readonly LaneArray<Floats> scaled = new(samples);
    private Floats middle;
    private Floats halfRange;
    private float offset;
    private float[] nodes = [];

    /// <summary>By sample, each site's level in m. It is zero while the site is out of the water.</summary>
    public Span<Floats> Levels => levels.Span;

    /// <summary>The highest level that each site takes while it is wet, in m.</summary>
    public Floats Highest { get; private set; }

    /// <summary>The lowest level that each site takes, in m.</summary>
    public Floats Lowest { get; private set; }

    /// <summary>The number of fixed levels.</summary>
    public int Count => nodes.Length;

    /// <summary>Finds the levels of sites at some heights, in m, under a surface.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(Floats height, Span<Floats> surface)
    {
        Floats d = FloatMath.All((float)depth);
        Floats highest = -d;
        Floats lowest = Floats.Zero;
        Span<Floats> level = levels.Span;
        for (int i = 0; i < level.Length; i++)
        {
            Floats column = FloatMath.Max(d + surface[i], Shallowest * d);
            level[i] = FloatMath.Min((height + d) * d / column - d, Floats.Zero);
            highest = FloatMath.Max(highest, level[i]);
            lowest = FloatMath.Min(lowest, level[i]);
        }
        Highest = highest;
        Lowest = lowest;
    }

    /// <summary>Chooses the fixed levels for a band of waves.</summary>
    /// <param name="waveNumber">That of its shortest wave, in rad/m.</param>
    /// <param name="least">How many levels a narrow range gets, before rounding up.</param>
    /// <param name="density">How many more for each factor of e in the depth.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(double waveNumber, double least, double density)
    {
        offset = (float)Math.Min(1 / waveNumber, depth);
        Floats top = FloatMath.Log(FloatMath.All(offset) - Highest);
        Floats bottom = FloatMath.Log(FloatMath.All(offset) - Lowest);
        middle = 0.5f * (top + bottom);
        halfRange = 0.5f * (bottom - top);
        int count = (int)Math.Ceiling(least + density * 2 * FloatMath.Greatest(halfRange));
        nodes = new float[count];
        for (int node = 0; node < count; node++)
            nodes[node] = (float)double.CosPi((node + 0.5) / count);

        Floats scale = Floats.One / FloatMath.Max(halfRange, FloatMath.All(1e-6f));
        Span<Floats> level = levels.Span;
        Span<Floats> place = scaled.Span;
        for (int i = 0; i < level.Length; i++)
            place[i] = FloatMath.Clamp(scale * (FloatMath.Log(FloatMath.All(offset) - level[i]) - middle), -1, 1);
    }

    /// <summary>Gives one of the fixed levels of each site, in m.</summary>
    public Floats LevelAt(int node) =>
        FloatMath.Clamp(FloatMath.All(offset) - FloatMath.Exp(middle + nodes[node] * halfRange), -(float)depth, 0);

    /// <summary>
    /// Adds a signal at one of the fixed levels, with that level's weight, in the blocks that are reached.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int node, bool[] reached, Span<ComplexFloats> signal, Span<ComplexFloats> sum)
    {
        var weight = new Lagrange(nodes, node);
        Span<Floats> place = scaled.Span;
        for (int i = 0; i < place.Length; i++)
        {
            if (reached[i / TileWork.Block])
                sum[i] = sum[i].Plus(weight.At(place[i]), signal[i]);
        }
    }

    /// <summary>Adds a signal likewise to one sum, and its rate at the fixed level to another.</summary>
    /// <param name="node">Which of the fixed levels.</param>
    /// <param name="reached">The blocks in which to add.</param>
    /// <param name="signal">The signal at that level.</param>
    /// <param name="differences">The weights of a <see cref="Differentiator"/>, over the time step.</param>
    /// <param name="sum">The sum of the signals.</param>
    /// <param name="rates">The sum of their rates.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddWithRate(
        int node,
        bool[] reached,
        Span<ComplexFloats> signal,
        ReadOnlySpan<float> differences,
        Span<ComplexFloats> sum,
        Span<ComplexFloats> rates
    )
    {
        var weight = new Lagrange(nodes, node);
        Span<Floats> place = scaled.Span;
        int wrap = signal.Length - 1;
        for (int i = 0; i < place.Length; i++)
        {
            if (!reached[i / TileWork.Block])
                continue;
            ComplexFloats rate = default;
            for (int n = 0; n < differences.Length; n++)
                rate = rate.Plus(
                    FloatMath.All(differences[n]),
                    signal[(i + n + 1) & wrap] - signal[(i - n - 1) & wrap]
                );
            Floats share = weight.At(place[i]);
            sum[i] = sum[i].Plus(share, signal[i]);
            rates[i] = rates[i].Plus(share, rate);
        }
    }

    /// <summary>Lagrange's polynomial, which is one at its own node and zero at the others.</summary>
    private readonly struct Lagrange
    {
        private readonly float[] others;
        private readonly float scale = 1;

        public Lagrange(float[] nodes, int node)
        {
            others = [.. nodes[..node], .. nodes[(node + 1)..]];
            foreach (float other in others)
                scale /= nodes[node] - other;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Floats At(Floats place)
        {
            Floats product = Vector512.Create(scale);
            foreach (float other in others)
                product *= place - Vector512.Create(other);
            return product;
        }
    }
}
