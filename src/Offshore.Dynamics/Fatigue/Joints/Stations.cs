using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Where a member or a pile is searched for its worst stress. A tube is rolled in
/// lengths of a few metres, so a butt weld
/// can lie anywhere along it.
/// </summary>
internal static class Stations
{
    // In diameters. A pile's moment peaks within ten of the soil's surface, over a length of several.
    private const double PileStep = 1.0 / 3;
    private const double FinelySearched = 10;

    /// <summary>Distances from the member's first end, m, in rising order.</summary>
    /// <param name="member">The member or pile.</param>
    /// <param name="entry">How far from its head a pile enters the soil, m; null for a member.</param>
    /// <param name="intervals">How many equal parts a member out of the soil is searched in.</param>
    /// <param name="zone">The splash zone, at whose edges the curve changes; null if it does not.</param>
    public static IEnumerable<double> Along(PlacedMember member, double? entry, int intervals, SplashZone? zone)
    {
        MemberLine whole = member.Whole;
        double diameter = member.Pieces.Max(line => line.Member.SectionAt(0.5).Diameter);
        double DistanceAt(double z) => (z - whole.Start.Z) / whole.X.Z;

        int parts = (int)Math.Min(intervals, 2 * member.Length / diameter);
        List<double> distances =
        [
            .. Enumerable.Range(1, Math.Max(parts - 1, 0)).Select(i => i * member.Length / parts),
        ];
        if (zone is not null)
            distances.AddRange([
                DistanceAt(zone.Bottom + 1e-9),
                DistanceAt(zone.Top - 1e-9),
                DistanceAt((zone.Bottom + zone.Top) / 2),
            ]);
        if (entry is { } surface)
        {
            distances.AddRange(Depths(diameter, member.Length).Select(depth => surface + depth));

            // What stands above the soil is searched as a member of that length would be.
            int above = (int)Math.Min(intervals, 2 * surface / diameter);
            distances.AddRange(Enumerable.Range(0, above).Select(i => i * surface / above));
        }
        else if (member.Member.Soil is { } soil)
        {
            double top = DistanceAt(soil.Levels[0].Z);
            double start = double.IsNaN(top) ? 0 : Math.Clamp(top, 0, member.Length);
            distances.AddRange(
                Depths(diameter, member.Length).Select(depth => whole.X.Z < 0 ? start + depth : start - depth)
            );
        }

        double margin = Math.Min(0.02, 0.05 * diameter);
        return distances
            .Where(distance => distance > margin && distance < member.Length - margin)
            .Order()
            .DistinctBy(distance => Math.Round(distance / margin));
    }

    private static IEnumerable<double> Depths(double diameter, double length)
    {
        for (
            double depth = 0;
            depth < length;
            depth += depth < FinelySearched * diameter ? PileStep * diameter : depth / 8
        )
            yield return depth;
    }
}
