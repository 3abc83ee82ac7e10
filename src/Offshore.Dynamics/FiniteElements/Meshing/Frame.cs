using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A structure with its names resolved and its members placed in space.</summary>
internal sealed class Frame
{
    private readonly Dictionary<string, int> joints;
    private readonly Dictionary<string, int> members;

    public Frame(Structure structure)
    {
        Structure = Require.Given(structure, "the structure");
        joints = Index(structure.Joints.Select(joint => joint.Name), "joint");
        members = Index(structure.Members.Select(member => member.Name), "member");
        if (structure.Members.Count == 0)
            throw new InputException("the structure has no members");

        Vector3D low = structure.Joints.Count > 0 ? structure.Joints[0].Position : default;
        Vector3D high = low;
        foreach (Joint joint in structure.Joints)
        {
            Vector3D p = joint.Position;
            if (p.Length > 1e8)
                throw new InputException($"joint '{joint.Name}' is at {p}, more than 100,000 km from the origin");
            low = new Vector3D(Math.Min(low.X, p.X), Math.Min(low.Y, p.Y), Math.Min(low.Z, p.Z));
            high = new Vector3D(Math.Max(high.X, p.X), Math.Max(high.Y, p.Y), Math.Max(high.Z, p.Z));
        }
        Low = low;
        High = high;
        if (structure.PlaneFrame && high.Y - low.Y > 1e-9 * Size)
        {
            Joint stray = structure.Joints.MaxBy(joint => Math.Abs(joint.Position.Y - structure.Joints[0].Position.Y))!;
            throw new InputException(
                $"a plane frame lies in a plane of constant y, but joints '{structure.Joints[0].Name}' and '{stray.Name}' differ in y"
            );
        }
        Lines = [.. structure.Members.Select(Place)];
    }

    public Structure Structure { get; }

    public MemberLine[] Lines { get; }

    /// <summary>The corners of the box around the joints.</summary>
    public Vector3D Low { get; }

    public Vector3D High { get; }

    public double Size => (High - Low).Length;

    public int JointIndex(string name, string? place = null) =>
        joints.TryGetValue(name, out int index) ? index : throw Require.Unknown("joint", name, joints.Keys, place);

    public int MemberIndex(string name, string? place = null) =>
        members.TryGetValue(name, out int index) ? index : throw Require.Unknown("member", name, members.Keys, place);

    private static Dictionary<string, int> Index(IEnumerable<string> names, string kind)
    {
        var index = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (string name in names)
        {
            if (!index.TryAdd(name, index.Count))
                throw new InputException($"two {kind}s are named '{name}'");
        }
        return index;
    }

    private MemberLine Place(Member member)
    {
        string place = $"member '{member.Name}'";
        int from = JointIndex(member.From, place);
        int to = JointIndex(member.To, place);
        Vector3D start = Structure.Joints[from].Position;
        Vector3D end = Structure.Joints[to].Position;
        if (!((end - start).Length > 1e-9 * Size))
            throw new InputException(
                Invariant($"{place} has zero length: joints '{member.From}' and '{member.To}' are both at {start}")
            );
        if (member.EndSection is not null && member.Section is not TubeSection)
            throw new InputException($"{place} has an end section, but only a tube can taper");
        return new MemberLine(member, from, to, start, end);
    }
}
