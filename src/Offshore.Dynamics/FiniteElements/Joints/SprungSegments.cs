namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Cuts a member's segments at its joints' springs, and stiffens what lies between a spring and its chord's axis.
/// </summary>
internal static class SprungSegments
{
    // Distances along a member that differ by less than this share of its length are one place.
    private const double Same = 1e-7;

    /// <summary>
    /// The stiffness of the spring at a distance along a member of a given length; null if there is none.
    /// </summary>
    public static double[]? At(this IEnumerable<FaceSpring> springs, double distance, double length) =>
        springs.FirstOrDefault(spring => Math.Abs(spring.Distance - distance) <= Same * length)?.Stiffness;

    /// <summary>The same steel in more segments. Its mass and its wave load stay as they are.</summary>
    public static List<MemberSegment> Cut(List<MemberSegment> segments, FaceSpring[] springs, PlacedMember member)
    {
        if (springs.Length == 0)
            return segments;
        double scale = member.Length / segments.Sum(segment => segment.Length);
        double margin = Same * member.Length;
        List<MemberSegment> pieces = [];
        double start = 0;
        foreach (MemberSegment segment in segments)
        {
            double first = start;
            double length = scale * segment.Length;
            double end = first + length;
            IEnumerable<double> cuts = springs
                .Select(spring => spring.Distance)
                .Where(at => at > first + margin && at < end - margin);
            foreach (double next in cuts.Order().Append(end))
            {
                double middle = (start + next) / 2;
                bool isRigid = springs.Any(spring => (middle - spring.Distance) * (middle - spring.RigidTo) < 0);
                MemberSegment part = Part(segment, (start - first) / length, (next - first) / length);
                pieces.Add(
                    part with
                    {
                        Length = next - start,
                        Material = isRigid ? Stiffened(segment.Material ?? member.Member.Material) : segment.Material,
                    }
                );
                start = next;
            }
        }
        return pieces;
    }

    private static MemberSegment Part(MemberSegment segment, double from, double to)
    {
        if (segment is not { Section: TubeSection first, EndSection: { } last })
            return segment;
        TubeSection At(double fraction) =>
            new(
                double.Lerp(first.Diameter, last.Diameter, fraction),
                double.Lerp(first.Thickness, last.Thickness, fraction)
            );
        return segment with { Section = At(from), EndSection = At(to) };
    }

    private static Material Stiffened(Material material) =>
        material with
        {
            YoungsModulus = FaceSprings.Rigid * material.YoungsModulus,
            ShearModulus = FaceSprings.Rigid * material.ShearModulus,
        };
}
