using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Reports.Drawing;

namespace Offshore.Dynamics.Reports.Viewing;

/// <summary>A run of a view's points: half of a piece of a member, or the outline of a plate.</summary>
/// <param name="Name">What the user calls it, such as "member 'leg'".</param>
/// <param name="First">The index of its first point.</param>
/// <param name="Count">How many points it has.</param>
/// <param name="Diameter">How thick it is drawn, m.</param>
internal sealed record ViewPart(string Name, int First, int Count, double Diameter)
{
    /// <summary>The shortest life of its welds in years, or null if none is assessed.</summary>
    public double? LifeYears { get; init; }

    public bool IsPlate { get; init; }
}

/// <summary>A structure as lines in space, with its mode shapes and lives. The 3-D view and VTK both show it.</summary>
internal sealed class StructureView
{
    /// <summary>Members are cut finely enough to show their curves, but into about this many steps in all.</summary>
    private const int StepsInAll = 4000;
    private const int MostStepsInHalf = 8;

    /// <summary>For each point, how to read its displacement from a mode.</summary>
    private readonly List<Func<ModeMotion, Vector3D>> motions = [];

    public StructureView(StructuralModel model, Modes? modes, FatigueResult? fatigue, int mostModes)
    {
        Frame frame = model.Frame;
        Depth = (model as WetModel)?.Water.Depth;
        Modes = [.. modes?.Take(mostModes) ?? []];
        Fatigue = fatigue;
        Lives = fatigue is null ? null : new MemberLives(fatigue);
        int steps = Math.Clamp(StepsInAll / (2 * frame.Lines.Length + 1), 2, MostStepsInHalf);
        for (int line = 0; line < frame.Lines.Length; line++)
        {
            AddHalf(frame.Lines[line], line, MemberEnd.From, steps);
            AddHalf(frame.Lines[line], line, MemberEnd.To, steps);
        }
        foreach (PlacedPlate plate in frame.Plates)
            AddOutline(frame, plate.Description, plate.Points);
        foreach (MemberLine line in frame.Members.Select(member => member.Whole))
        {
            JointPoint[] ends = [new(line.FromJoint, line.FromOffset), new(line.ToJoint, line.ToOffset)];
            foreach (JointPoint end in ends.Where(end => end.Offset != default))
                AddOutline(frame, $"offset of {line.Owner.Description}", [new(end.Joint), end]);
        }
        foreach (RigidLink link in frame.Structure.RigidLinks)
        {
            JointPoint[] ends = [new(frame.JointIndex(link.From)), new(frame.JointIndex(link.To))];
            AddOutline(frame, $"rigid link from '{link.From}' to '{link.To}'", ends);
        }
    }

    public List<Vector3D> Points { get; } = [];

    public List<ViewPart> Parts { get; } = [];

    /// <summary>The water's depth in m, or null in air.</summary>
    public double? Depth { get; }

    public Mode[] Modes { get; }

    public FatigueResult? Fatigue { get; }

    public MemberLives? Lives { get; }

    /// <summary>
    /// A mode's displacement at each point, scaled so that the largest is 1; all zero if it only twists.
    /// </summary>
    public Vector3D[] Shape(Mode mode)
    {
        var motion = new ModeMotion(mode.Modes, mode.Index);
        Vector3D[] shifts = [.. motions.Select(read => read(motion))];
        double largest = shifts.Max(shift => shift.Length);
        double gain = motion.OnlyTwists(largest) ? 0 : 1 / largest;
        return Array.ConvertAll(shifts, shift => gain * shift);
    }

    private void AddHalf(MemberLine line, int index, MemberEnd half, int steps)
    {
        Parts.Add(
            new(line.Owner.Description, Points.Count, steps + 1, Scene.Diameter(line))
            {
                LifeYears = Lives?.Of(line, half),
            }
        );
        for (int step = 0; step <= steps; step++)
        {
            double fraction = (half == MemberEnd.From ? 0 : 0.5) + 0.5 * step / steps;
            Points.Add(line.At(fraction));
            motions.Add(motion => motion.OfMember(index, fraction));
        }
    }

    private void AddOutline(Frame frame, string name, JointPoint[] points)
    {
        Parts.Add(new(name, Points.Count, points.Length, 0) { IsPlate = points.Length > 2 });
        foreach (JointPoint point in points)
        {
            Points.Add(frame.Joints[point.Joint].Position + point.Offset);
            motions.Add(motion => motion.OfPoint(point));
        }
    }
}
