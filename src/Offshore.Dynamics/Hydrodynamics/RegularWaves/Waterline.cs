using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Where and when a regular wave's surface crosses the structure.</summary>
internal static class Waterline
{
    // Crossings are bracketed on this lattice of the wave's phase, in degrees; it holds every crest and trough.
    private const double Lattice = 5;

    /// <summary>Gives the phase at which the crest passes a point, degrees.</summary>
    public static double CrestPhase(RegularWave wave, Vector3D point) =>
        360 * point.Dot(wave.Heading.Direction) / wave.Length;

    /// <summary>Gives the parts of a stretch of a member that are under the surface at a time.</summary>
    public static List<(double From, double To)> WetParts(
        RegularWave wave,
        double time,
        MemberLine line,
        double from,
        double to
    )
    {
        double Cover(double fraction) => line.At(fraction) is var at ? wave.ElevationAt(at.X, at.Y, time) - at.Z : 0;
        double Step(double fraction) => (CrestPhase(wave, line.At(fraction)) - 360 * time / wave.Period) / Lattice;

        double first = Step(from);
        double last = Step(to);
        List<double> marks = [from, to];
        for (double step = Math.Floor(Math.Min(first, last)) + 1; step < Math.Max(first, last); step++)
            marks.Add(double.Lerp(from, to, (step - first) / (last - first)));
        marks.Sort();

        var parts = new List<(double, double)>();
        double start = from;
        bool wet = Cover(from) > 0;
        for (int i = 1; i < marks.Count; i++)
        {
            if (Cover(marks[i]) > 0 == wet)
                continue;
            double crossing = Crossing(Cover, marks[i - 1], marks[i]);
            if (wet)
                parts.Add((start, crossing));
            start = crossing;
            wet = !wet;
        }
        if (wet)
            parts.Add((start, to));
        return parts;
    }

    /// <summary>
    /// Gives the phases, in degrees, at which a point goes under and comes out; none if it is always wet or always dry.
    /// </summary>
    public static double[] Passages(RegularWave wave, Vector3D point)
    {
        if (point.Z <= wave.TroughElevation || point.Z >= wave.CrestElevation)
            return [];
        double half = Crossing(phase => wave.ElevationAt(0, 0, wave.TimeAtPhaseDegrees(phase)) - point.Z, 0, 180);
        return [CrestPhase(wave, point) - half, CrestPhase(wave, point) + half];
    }

    private static double Crossing(Func<double, double> cover, double first, double last)
    {
        bool wetFirst = cover(first) > 0;
        for (int halving = 0; halving < 42; halving++)
        {
            double middle = (first + last) / 2;
            (first, last) = cover(middle) > 0 == wetFirst ? (middle, last) : (first, middle);
        }
        return (first + last) / 2;
    }
}
