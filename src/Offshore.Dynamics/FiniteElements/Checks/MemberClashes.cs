namespace Offshore.Dynamics.FiniteElements;

/// <summary>Members that lie on each other, or that touch where the model does not join them.</summary>
internal static class MemberClashes
{
    // Axes touch within this share of the thinner member's diameter.
    private const double Touching = 0.05;
    private const double Parallel = 1e-6;
    private const int MostNeighbours = 2000;

    /// <summary>The first of each kind.</summary>
    public static IEnumerable<AnalysisWarning> Find(Mesh mesh)
    {
        Box[] boxes =
        [
            .. mesh.Frame.Members.Where(member => !member.IsWishbone).Select(member => new Box(member.Whole)),
        ];
        Array.Sort(Array.ConvertAll(boxes, box => box.Low.Z), boxes);
        AnalysisWarning? doubled = null;
        var touching = new List<(MemberLine A, MemberLine B)>();
        var inside = new HashSet<MemberLine>();
        for (int i = 0; i < boxes.Length; i++)
        {
            for (
                int j = i + 1;
                j < Math.Min(boxes.Length, i + MostNeighbours) && boxes[j].Low.Z <= boxes[i].High.Z;
                j++
            )
            {
                if (!boxes[i].MeetsInPlan(boxes[j]))
                    continue;
                MemberLine a = boxes[i].Line;
                MemberLine b = boxes[j].Line;
                if (RunsInside(a, b))
                    inside.Add(a);
                else if (RunsInside(b, a))
                    inside.Add(b);
                else if (doubled is null && LeaveTogether(a, b))
                    doubled = new(
                        "doubled-member",
                        $"{Names(a, b)} lie one on the other, and each has its own stiffness, mass and load"
                    );
                else if (
                    touching.Count < MostNeighbours
                    && !ShareANode(mesh, a, b)
                    && Touch(a, b, Math.Min(boxes[i].Margin, boxes[j].Margin))
                )
                    touching.Add((a, b));
            }
        }

        // A pile passes the joints of the leg around it without meeting their braces.
        AnalysisWarning? unjoined =
            touching.Count == 0
                ? null
                : touching
                    .Where(pair => !inside.Contains(pair.A) && !inside.Contains(pair.B))
                    .Select(pair => new AnalysisWarning(
                        "unjoined-members",
                        $"{Names(pair.A, pair.B)} touch, but are not connected there: end both at one joint"
                    ))
                    .FirstOrDefault();
        return new[] { doubled, unjoined }.OfType<AnalysisWarning>();
    }

    private static string Names(MemberLine a, MemberLine b) => $"members '{a.Member.Name}' and '{b.Member.Name}'";

    // Whether part of one member lies in the bore of another, along its axis.
    private static bool RunsInside(MemberLine inner, MemberLine outer)
    {
        if (Math.Abs(inner.X.Dot(outer.X)) < 0.999 || outer.Member.Section is not TubeSection tube)
            return false;
        double start = Math.Clamp((outer.Start - inner.Start).Dot(inner.X), 0, inner.Length);
        double end = Math.Clamp((outer.End - inner.Start).Dot(inner.X), 0, inner.Length);
        if (Math.Abs(end - start) < Frame.Coincident)
            return false;
        double diameter = inner.Member.SectionAt(0).Diameter;
        double offCentre = outer.X.Cross(inner.At((start + end) / 2 / inner.Length) - outer.Start).Length;
        return diameter > 0 && offCentre + diameter / 2 <= tube.Diameter / 2 - tube.Thickness + Frame.Coincident;
    }

    // Members that leave one joint on different offsets lie side by side.
    private static bool LeaveTogether(MemberLine a, MemberLine b) =>
        a.X.Dot(b.X) switch
        {
            > 1 - Parallel => (a.FromJoint, a.Start) == (b.FromJoint, b.Start)
                || (a.ToJoint, a.End) == (b.ToJoint, b.End),
            < Parallel - 1 => (a.FromJoint, a.Start) == (b.ToJoint, b.End)
                || (a.ToJoint, a.End) == (b.FromJoint, b.Start),
            _ => false,
        };

    private static bool ShareANode(Mesh mesh, MemberLine a, MemberLine b)
    {
        int from = mesh.Joints[a.FromJoint].Node;
        int to = mesh.Joints[a.ToJoint].Node;
        int otherFrom = mesh.Joints[b.FromJoint].Node;
        int otherTo = mesh.Joints[b.ToJoint].Node;
        return from == otherFrom || from == otherTo || to == otherFrom || to == otherTo;
    }

    // The axes' nearest points, of which one must be within a span: two ends that meet are coincident joints.
    private static bool Touch(MemberLine a, MemberLine b, double margin)
    {
        Vector3D apart = b.Start - a.Start;
        double cos = a.X.Dot(b.X);
        if (Math.Abs(cos) > 1 - Parallel)
            return false;
        double s = Math.Clamp((apart.Dot(a.X) - cos * apart.Dot(b.X)) / (1 - cos * cos), 0, a.Length);
        double t = Math.Clamp(cos * s - apart.Dot(b.X), 0, b.Length);
        return (apart + t * b.X - s * a.X).Length < margin
            && Math.Max(Math.Min(s, a.Length - s), Math.Min(t, b.Length - t)) > margin;
    }

    private sealed class Box
    {
        public Box(MemberLine line)
        {
            Line = line;
            Margin = Math.Max(Touching * line.Member.SectionAt(0.5).Diameter, 2e-3);
            Vector3D span = line.End - line.Start;
            Vector3D middle = line.At(0.5);
            Vector3D half = new(
                Math.Abs(span.X) / 2 + Margin,
                Math.Abs(span.Y) / 2 + Margin,
                Math.Abs(span.Z) / 2 + Margin
            );
            Low = middle - half;
            High = middle + half;
        }

        public MemberLine Line { get; }

        public double Margin { get; }

        public Vector3D Low { get; }

        public Vector3D High { get; }

        public bool MeetsInPlan(Box other) =>
            Low.X <= other.High.X && other.Low.X <= High.X && Low.Y <= other.High.Y && other.Low.Y <= High.Y;
    }
}
