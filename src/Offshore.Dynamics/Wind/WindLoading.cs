using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Wind;

/// <summary>
/// Turns a wind on members, areas and a rotor into shapes and signals. Gusts are small beside the mean U, so a drag F
/// follows a gust u as F (1 + 2 u / U).
/// </summary>
internal sealed class WindLoading(Forcing forcing, WindState wind, WindField air)
{
    // The members are gathered into boxes, each of which feels one gust. This errs toward too much correlation.
    private const double SmallestBox = 15;
    private const int MostBoxes = 12;
    private const double LongestStrip = 5;
    private const int StaticPieces = 100;

    // Flat-sided members have about this Cd on their depth (API RP 2A, 2000), and count once they take this share.
    private const double FlatSidedDrag = 1.5;
    private const double NotableShare = 0.2;

    private readonly int firstShape = forcing.Shapes.Count;
    private readonly List<GustPatch> patches = [];

    public WindState Wind => wind;

    public WindField Field => air;

    /// <summary>The mean drag on each member and pile that reaches above still water, as static loads.</summary>
    public IEnumerable<PiecewiseLoad> MeanMemberLoads(double dragCoefficient) =>
        from member in forcing.Model.Frame.Members
        let pieces = Enumerable.Range(0, StaticPieces).Select(piece => MeanDrag(member, piece, dragCoefficient))
        let load = new PiecewiseLoad(forcing.Model.Frame.LabelOf(member), pieces)
        where load.Intensities.Any(intensity => intensity != default)
        select load;

    // The mean over one of a member's equal pieces, in N/m. Still water may cut the piece.
    private Vector3D MeanDrag(PlacedMember member, int piece, double dragCoefficient)
    {
        Vector3D sum = default;
        double start = (double)piece / StaticPieces;
        foreach ((double from, double to) in member.Whole.Cut(start, (piece + 1.0) / StaticPieces, [0]))
        {
            (int line, double along) = member.Locate((from + to) / 2 * member.Length);
            sum += (to - from) * StaticPieces * MeanDrag(forcing.Model.Frame.Lines[line], along, dragCoefficient);
        }
        return sum;
    }

    // By the cross-flow principle, in N/m, at a fraction of the line's length.
    private Vector3D MeanDrag(MemberLine line, double fraction, double dragCoefficient)
    {
        double z = line.HeightAt(fraction);
        if (z <= 0)
            return default;
        Vector3D velocity = air.Speed(z) * wind.Heading.Direction;
        Vector3D normal = velocity - velocity.Dot(line.X) * line.X;
        return wind.AirDensity
            / 2
            * dragCoefficient
            * line.Member.SectionAt(fraction).Diameter
            * normal.Length
            * normal;
    }

    /// <summary>Loads the parts of the members that are above still water.</summary>
    public void AddMembers(double dragCoefficient)
    {
        Strip[] strips = [.. Strips(dragCoefficient).Where(strip => strip.Force != default)];
        double side = SmallestBox;
        while (strips.DistinctBy(strip => Box(strip, side)).Count() > MostBoxes)
            side *= 1.25;
        foreach (var box in strips.GroupBy(strip => Box(strip, side)))
        {
            var loads = new LoadSet(forcing.Model.Mesh);
            Vector3D moment = default;
            double total = 0;
            double slope = 0;
            foreach (Strip strip in box)
            {
                MemberLine line = forcing.Model.Frame.Lines[strip.Line];
                loads.AddAlongMember(strip.Line, strip.From, strip.To, fraction =>
                    MeanDrag(line, fraction, dragCoefficient)
                );
                moment += strip.Force.Length * strip.Position;
                total += strip.Force.Length;
                slope += 2 * strip.Force.Length / air.Speed(strip.Position.Z);
            }
            Add(LoadShape.Of(loads), 1, new GustPatch(moment / total, 0, slope / total));
        }
    }

    /// <summary>What the members' drag leaves out of a structure that has no wind areas to stand for it.</summary>
    public IEnumerable<AnalysisWarning> FlatPartWarnings(double dragCoefficient)
    {
        Frame frame = forcing.Model.Frame;
        if (frame.Structure.Plates.FirstOrDefault(FacesWind) is { } wall)
        {
            yield return new(
                "wind-on-flat-parts",
                $"plate '{wall.Name}' stands in the wind, but plates take no wind load, so the load can be several "
                    + "times too low: give a wind area for them"
            );
        }
        if (dragCoefficient is 0 or >= FlatSidedDrag)
            yield break;
        Strip[] strips = [.. Strips(dragCoefficient)];
        Strip[] flat = Array.FindAll(strips, strip => frame.Lines[strip.Line].Member.Section is ShapedSection);
        if (flat.Sum(strip => strip.Force.Length) > NotableShare * strips.Sum(strip => strip.Force.Length))
        {
            string name = frame.Lines[flat.MaxBy(strip => strip.Force.Length).Line].Member.Name;
            yield return new(
                "wind-on-flat-parts",
                FormattableString.Invariant($"members with flat sides, such as '{name}', take the wind with a Cd of ")
                    + FormattableString.Invariant($"{dragCoefficient:G3}, where {FlatSidedDrag} or more is usual, so ")
                    + "their load can be half of the true one: give a wind area for them, or raise the wind's Cd"
            );
        }
    }

    // A plate faces the wind if it is above the water, and leans by more than about 6 degrees from lying along it.
    private bool FacesWind(Plate plate)
    {
        Frame frame = forcing.Model.Frame;
        Vector3D[] corners = [.. plate.Corners.Select(corner => frame.Joints[frame.JointIndex(corner)].Position)];
        Vector3D normal = (corners[1] - corners[0]).Cross(corners[2] - corners[0]);
        return corners.Any(corner => corner.Z > 0)
            && Math.Abs(normal.Dot(wind.Heading.Direction)) > 0.1 * normal.Length;
    }

    public void Add(WindArea area)
    {
        int joint = forcing.Model.Frame.JointIndex(area.Joint, "a wind area");
        Vector3D centre = forcing.Model.Structure.Joints[joint].Position + area.Offset;
        if (centre.Z <= 0)
            throw new InputException($"the wind area at joint '{area.Joint}' is under water");
        double seen = area.SeenBy(wind.Heading);
        double speed = air.Speed(centre.Z);
        double slope = wind.AirDensity * area.DragCoefficient * seen * speed;
        AddAlongWind(
            joint,
            area.Offset,
            slope * speed / 2,
            new GustPatch(centre, Math.Sqrt(4 * seen / Math.PI), slope)
        );
        forcing.AddDashpot(joint, wind.Heading.Direction, area.Offset, slope);
    }

    /// <summary>Adds a force along the wind, at the end of an arm from a joint. The patch is in global axes.</summary>
    public void AddAlongWind(int joint, Vector3D offset, double mean, GustPatch patch) =>
        Add(LoadShape.AtJoint(forcing.Model.Mesh, joint, wind.Heading.Direction, default, offset), mean, patch);

    /// <summary>Gives the shapes their gusts. No other shape may have been added to the forcing in between.</summary>
    public void Finish()
    {
        if (patches.Count > 0 && wind.TurbulenceIntensity != 0)
            forcing.Groups.Add(new SignalGroup(firstShape, new GustSignals(air, patches)));
    }

    private void Add(LoadShape shape, double mean, GustPatch patch)
    {
        forcing.Add(shape, mean);
        patches.Add(patch with { Centre = InWindAxes(patch.Centre) });
    }

    private Vector3D InWindAxes(Vector3D place) => Forcing.Turned(place, Heading.FromDegrees(-wind.Heading.Degrees));

    // The boxes are centred on the z axis, so that rounding does not split a tower that stands on it.
    private (double, double, double) Box(Strip strip, double side)
    {
        Vector3D place = InWindAxes(strip.Position) / side;
        return (Math.Round(place.X) + 0.0, Math.Round(place.Y) + 0.0, Math.Floor(place.Z));
    }

    private IEnumerable<Strip> Strips(double dragCoefficient)
    {
        Mesh mesh = forcing.Model.Mesh;
        for (int index = 0; index < mesh.Frame.Lines.Length; index++)
        {
            MemberLine line = mesh.Frame.Lines[index];
            if (Math.Max(line.Start.Z, line.End.Z) <= 0)
                continue;
            int elements = mesh.Divisions[index];
            int pieces = elements * (int)Math.Ceiling(line.Length / elements / LongestStrip);
            for (int piece = 0; piece < pieces; piece++)
            {
                foreach ((double from, double to) in line.Cut((double)piece / pieces, (piece + 1.0) / pieces, [0]))
                {
                    double middle = (from + to) / 2;
                    Vector3D force = (to - from) * line.Length * MeanDrag(line, middle, dragCoefficient);
                    yield return new Strip(index, from, to, line.At(middle), force);
                }
            }
        }
    }

    private readonly record struct Strip(int Line, double From, double To, Vector3D Position, Vector3D Force);
}
