using static System.FormattableString;

namespace Offshore.Dynamics.Soils;

/// <summary>
/// A p-y, t-z or Q-z curve at one depth, from a geotechnical report. It starts at the origin, is straight between its
/// points and level past the last. Between two curves of a layer, the resistance is linear in depth.
/// </summary>
public sealed record SoilCurve
{
    /// <summary>A curve from its points.</summary>
    /// <param name="depth">The depth below the sea bed before any scour, m.</param>
    /// <param name="displacements">The positive half's displacements, rising, in m. The origin may be left out.</param>
    /// <param name="resistances">The resistance at each: N/m for p-y, Pa for t-z and N for Q-z.</param>
    /// <exception cref="InputException">
    /// A value is negative, the displacements do not rise, the lists differ in length, or the curve misses the origin.
    /// </exception>
    public SoilCurve(double depth, IEnumerable<double> displacements, IEnumerable<double> resistances)
    {
        Depth = Require.NotNegative(depth, "a soil curve's depth");
        Displacements = NotNegative(displacements, "a soil curve's displacement");
        Resistances = NotNegative(resistances, "a soil curve's resistance");
        string curve = Invariant($"the soil curve at {depth} m");
        if (Displacements.Count != Resistances.Count)
        {
            throw new InputException(
                $"{curve} has {Displacements.Count} displacements but {Resistances.Count} resistances"
            );
        }
        if (Displacements is [] or [0])
            throw new InputException($"{curve} needs a point beyond the origin");
        if (Displacements.Zip(Displacements.Skip(1)).Any(pair => pair.Second <= pair.First))
            throw new InputException($"the displacements of {curve} must rise");
        if (Displacements[0] == 0 && Resistances[0] != 0)
            throw new InputException($"{curve} must give no resistance at no displacement");
    }

    /// <summary>The depth below the sea bed before any scour, m.</summary>
    public double Depth { get; }

    /// <summary>The displacements, m.</summary>
    public IReadOnlyList<double> Displacements { get; }

    /// <summary>The resistances: N/m for p-y, Pa for t-z and N for Q-z.</summary>
    public IReadOnlyList<double> Resistances { get; }

    internal static ValueList<SoilCurve> InOrder(IEnumerable<SoilCurve> curves, string what)
    {
        ValueList<SoilCurve> list = Require.List(curves, what);
        return list.Zip(list.Skip(1)).Any(pair => pair.Second.Depth < pair.First.Depth)
            ? throw new InputException($"{what} must run from the top down")
            : list;
    }

    /// <summary>
    /// The curve at a depth: that of the nearest beyond the list's ends, and null if it is empty. Two curves at one
    /// depth make a step.
    /// </summary>
    internal static ReactionCurve? Interpolate(IReadOnlyList<SoilCurve> curves, double depth)
    {
        if (curves.Count == 0)
            return null;
        int below = curves.Count(curve => curve.Depth < depth);
        if (below == 0 || below == curves.Count)
            return curves[Math.Min(below, curves.Count - 1)].ToPolyline();
        SoilCurve upper = curves[below - 1];
        SoilCurve lower = curves[below];
        double fraction = (depth - upper.Depth) / (lower.Depth - upper.Depth);
        return PolylineCurve.Blend(upper.ToPolyline(), lower.ToPolyline(), fraction);
    }

    private static ValueList<double> NotNegative(IEnumerable<double> values, string what) =>
        Require.List(values?.Select(value => Require.NotNegative(value, what)), $"the list of {what}s");

    private PolylineCurve ToPolyline()
    {
        int origin = Displacements[0] == 0 ? 1 : 0;
        return new PolylineCurve([.. Displacements.Skip(origin)], [.. Resistances.Skip(origin)]);
    }
}
