using System.Collections.Immutable;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A running total of mass and of its first moment.</summary>
internal sealed class MassSum
{
    private Vector3D firstMoment;

    /// <summary>The total, kg.</summary>
    public double Mass { get; private set; }

    /// <summary>All of a frame's mass in air.</summary>
    public static MassSum Of(Frame frame)
    {
        var sum = new MassSum();
        for (int index = 0; index < frame.Lines.Length; index++)
        {
            MemberLine line = frame.Lines[index];
            sum.AddAlong(line, 0, 1, at => line.Member.Material.Density * line.Member.SectionAt(at).Area);
            foreach (AttachedMass stretch in frame.OnLines[index])
                sum.AddAlong(line, stretch.From, stretch.To, at => stretch.At(at).Carried);
        }
        foreach (PointMass body in frame.Masses)
            sum.Add(frame, body);
        return sum;
    }

    /// <summary>The members and plates of each group, in the order in which the groups are first met.</summary>
    public static ImmutableArray<GroupMass> ByGroup(Frame frame)
    {
        ILookup<string?, MemberLine> lines = frame.Lines.ToLookup(line => line.Member.Group);
        ILookup<string?, PlacedPlate> plates = frame.Plates.ToLookup(plate => plate.Plate.Group);
        return [.. lines.Select(group => group.Key).Union(plates.Select(group => group.Key)).Select(OfGroup)];

        GroupMass OfGroup(string? group)
        {
            var sum = new MassSum();
            foreach (MemberLine line in lines[group])
            {
                Member piece = line.Member;
                sum.AddAlong(line, 0, 1, at =>
                    piece.Material.Density * piece.SectionAt(at).Area + piece.Section.FillMass
                );
            }
            foreach (PointMass corner in plates[group].SelectMany(plate => plate.Masses()))
                sum.Add(frame, corner);
            return new GroupMass(group, sum);
        }
    }

    /// <summary>The centre of the mass, or a given point if there is no mass.</summary>
    public Vector3D CentreOr(Vector3D point) => Mass > 0 ? firstMoment / Mass : point;

    private void Add(Frame frame, PointMass body) =>
        Add(body.Mass, frame.Joints[frame.JointIndex(body.Joint, "a point mass")].Position + body.Offset);

    private void AddAlong(MemberLine line, double from, double to, Func<double, double> massPerLength)
    {
        foreach ((double at, double weight) in Gauss.Rule(2))
        {
            double fraction = double.Lerp(from, to, at);
            Add(weight * (to - from) * line.Length * massPerLength(fraction), line.At(fraction));
        }
    }

    private void Add(double mass, Vector3D position)
    {
        Mass += mass;
        firstMoment += mass * position;
    }
}
