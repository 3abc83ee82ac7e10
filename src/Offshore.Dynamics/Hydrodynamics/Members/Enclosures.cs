using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>A stretch over which one member runs inside another, between two fractions of each one's length.</summary>
internal sealed record Enclosure(
    MemberLine Inner,
    (double From, double To) OnInner,
    MemberLine Outer,
    (double From, double To) OnOuter
);

/// <summary>
/// Finds the members that run inside a tube, as a pile does inside a leg, or a riser inside a caisson.
/// </summary>
internal static class Enclosures
{
    // The cosine of 2.6 degrees. A brace's end also lies inside its chord, but at a far greater angle.
    private const double Parallel = 0.999;

    // An overlap shorter than this, in m, comes from rounded coordinates.
    private const double Shortest = 0.01;

    public static List<Enclosure> Find(IReadOnlyList<MemberLine> lines)
    {
        // Only members whose shadows on one line overlap are compared. No structure is laid out along this one.
        Vector3D sweep = new Vector3D(0.61, 0.37, 0.7).Unit;
        Shadow[] shadows = [.. lines.Select(line => Shadow.Of(line, sweep))];
        Array.Sort(Array.ConvertAll(shadows, shadow => shadow.Low), shadows);
        var found = new List<Enclosure>();
        for (int i = 0; i < shadows.Length; i++)
        {
            for (int j = i + 1; j < shadows.Length && shadows[j].Low <= shadows[i].High; j++)
            {
                if (
                    shadows[i].Diameter == shadows[j].Diameter
                    || Math.Abs(shadows[i].Axis.Dot(shadows[j].Axis)) < Parallel
                )
                    continue;
                MemberLine a = shadows[i].Line;
                MemberLine b = shadows[j].Line;
                if ((Inside(a, b) ?? Inside(b, a)) is { } enclosure)
                    found.Add(enclosure);
            }
        }
        return found;
    }

    private static Enclosure? Inside(MemberLine inner, MemberLine outer)
    {
        if (outer.Member.Section is not TubeSection tube)
            return null;
        double start = (inner.Start - outer.Start).Dot(outer.X) / outer.Length;
        double end = (inner.End - outer.Start).Dot(outer.X) / outer.Length;
        double first = Math.Clamp(start, 0, 1);
        double last = Math.Clamp(end, 0, 1);
        if (Math.Abs(last - first) * outer.Length < Shortest)
            return null;
        double from = (first - start) / (end - start);
        double to = (last - start) / (end - start);
        return Fits(from, first) && Fits(to, last)
            ? new Enclosure(inner, (from, to), outer, (Math.Min(first, last), Math.Max(first, last)))
            : null;

        // Half of the wall is allowed for rounded sizes, and all of it for rounded coordinates.
        bool Fits(double onInner, double onOuter)
        {
            double diameter = inner.Member.SectionAt(onInner).Diameter;
            double around = outer.Member.SectionAt(onOuter).Diameter;
            double offCentre = (inner.At(onInner) - outer.At(onOuter)).Length;
            return diameter > 0 && diameter < around - tube.Thickness && offCentre + diameter / 2 <= around / 2;
        }
    }

    private readonly record struct Shadow(MemberLine Line, Vector3D Axis, double Diameter, double Low, double High)
    {
        public static Shadow Of(MemberLine line, Vector3D sweep)
        {
            double diameter = Math.Max(line.Member.SectionAt(0).Diameter, line.Member.SectionAt(1).Diameter);
            double start = line.Start.Dot(sweep);
            double end = line.End.Dot(sweep);
            double low = Math.Min(start, end) - diameter / 2;
            return new Shadow(line, line.X, diameter, low, Math.Max(start, end) + diameter / 2);
        }
    }
}
