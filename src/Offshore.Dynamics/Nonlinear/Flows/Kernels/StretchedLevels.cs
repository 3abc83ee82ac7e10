using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Wheeler's (1970) stretching: a site at the height z under the surface η takes the flow at the level
/// (z - η) d / (d + η). That level moves, so the flow is interpolated among fixed ones. They are Chebyshev points in the
/// logarithm of the depth, which suits waves of every length. One thread uses it at a time.
/// </summary>
internal sealed class StretchedLevels(int samples, double depth)
{
    // A trough that would bare the sea bed leaves this share of the depth.
    private const float Shallowest = 0.01f;

    private readonly LaneArray<Floats> levels = new(samples);
    private readonly LaneArray<Floats> scaled = new(samples);
    private readonly LaneArray<Floats> weights = new(samples);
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

    /// <summary>Gives Lagrange's polynomial for a fixed level, by sample, until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<Floats> WeightsOf(int node)
    {
        float[] others = [.. nodes[..node], .. nodes[(node + 1)..]];
        float scale = 1;
        foreach (float other in others)
            scale /= nodes[node] - other;
        Span<Floats> place = scaled.Span;
        Span<Floats> weight = weights.Span;
        for (int i = 0; i < weight.Length; i++)
        {
            Floats product = Vector512.Create(scale);
            foreach (float other in others)
                product *= place[i] - Vector512.Create(other);
            weight[i] = product;
        }
        return weight;
    }
}
