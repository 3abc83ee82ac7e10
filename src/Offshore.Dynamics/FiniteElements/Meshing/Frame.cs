namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A structure with its names resolved and its parts expanded, by a <see cref="FrameBuilder"/>, into lines between
/// joints. The solvers index everything by line; whatever the user keys by name goes through <see cref="FindMember"/>.
/// </summary>
internal sealed class Frame
{
    /// <summary>Joints nearer to each other than this are at the same place, m.</summary>
    public const double Coincident = 2e-3;

    private readonly Dictionary<string, int> joints;
    private readonly Dictionary<string, int> members;

    /// <summary>Flexible joints are placed by what the frame with rigid ones shows of its chords and braces.</summary>
    public Frame(Structure structure)
        : this(
            structure,
            FaceSprings.AreAskedFor(Require.Given(structure, "the structure"))
                ? FaceSprings.Of(new Frame(structure, null))
                : null
        ) { }

    private Frame(Structure structure, ILookup<int, FaceSpring>? springs)
    {
        Structure = structure;
        joints = Index(structure.Joints.Select(joint => joint.Name), "joint");
        members = Index(structure.Members.Select(member => member.Name), "member");
        if (structure.Members.Count + structure.Piles.Count + structure.Plates.Count == 0)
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
                $"a plane frame lies in a plane of constant y, "
                    + $"but joints '{structure.Joints[0].Name}' and '{stray.Name}' differ in y"
            );
        }

        var parts = new FrameBuilder(structure.Joints, Size) { FaceSprings = springs };
        foreach (Member member in structure.Members)
            AddMember(parts, member);
        Index(structure.Piles.Select(pile => pile.Joint), "pile");
        Piles = [.. structure.Piles.Select(pile => AddPile(parts, pile))];
        Joints = parts.Joints;
        Members = parts.Members;
        Lines = [.. parts.Lines];
        Index(structure.Plates.Select(plate => plate.Name), "plate");
        Plates = [.. structure.Plates.Select(plate => new PlacedPlate(plate, this))];
        parts.Couplings.AddRange(Plates.Select(plate => plate.Coupling));
        Couplings = parts.Couplings;
        parts.Couplings.AddRange(Appurtenances.Ties(this));

        LoadCases = new LoadCaseTable(structure.LoadCases);
        Masses = structure.Masses;
        bool hasGrout = Array.Exists(Lines, line => line.Member.Section.FillMass > 0);
        if (hasGrout || structure.Plates.Count + structure.MemberMasses.Count + structure.MassFrom.Count > 0)
            GatherMasses(structure);
    }

    public Structure Structure { get; }

    /// <summary>
    /// The user's joints in their order, and then the internal ones, which no result or message may show.
    /// </summary>
    public IReadOnlyList<Joint> Joints { get; }

    /// <summary>The user's members in their order, and then whatever else was expanded as a member.</summary>
    public IReadOnlyList<PlacedMember> Members { get; }

    /// <summary>
    /// Those of <see cref="Members"/> that are piles, in the structure's order. Each has its head's name.
    /// </summary>
    public IReadOnlyList<PlacedMember> Piles { get; }

    /// <summary>The pieces of all <see cref="Members"/>, in order.</summary>
    public MemberLine[] Lines { get; }

    /// <summary>The stiffnesses that are not beams.</summary>
    public IReadOnlyList<Coupling> Couplings { get; }

    public IReadOnlyList<PlacedPlate> Plates { get; }

    /// <summary>Every mass on a joint: the user's, the plates' corners, and those from load cases.</summary>
    public IReadOnlyList<PointMass> Masses { get; private set; }

    /// <summary>
    /// By line, the mass that it carries in air: grout, the user's masses, and those from load cases.
    /// </summary>
    public ILookup<int, AttachedMass> OnLines { get; private set; } = Array.Empty<AttachedMass>().ToLookup(_ => 0);

    public LoadCaseTable LoadCases { get; }

    /// <summary>By name, what each load case that becomes mass has added.</summary>
    public IReadOnlyDictionary<string, CarriedMass> LoadCaseMasses { get; private set; } =
        new Dictionary<string, CarriedMass>();

    /// <summary>The corners of the box around the user's joints.</summary>
    public Vector3D Low { get; }

    public Vector3D High { get; }

    public double Size => (High - Low).Length;

    public int JointIndex(string name, string? place = null) =>
        joints.TryGetValue(name, out int index) ? index : throw Require.Unknown("joint", name, joints.Keys, place);

    /// <summary>The user's member of that name. A refusal starts with <paramref name="place"/>.</summary>
    public PlacedMember FindMember(string name, string? place = null) =>
        members.TryGetValue(name, out int index)
            ? Members[index]
            : throw Require.Unknown("member", name, members.Keys, place);

    /// <summary>
    /// What results call a member: its name, or for a pile its description, since a member may share its name.
    /// </summary>
    public string LabelOf(PlacedMember member) =>
        member.Index < Structure.Members.Count ? member.Name : member.Description;

    /// <summary>The member or the pile that <see cref="LabelOf"/> calls so.</summary>
    public PlacedMember FindLabelled(string label, string? place = null) =>
        Piles.FirstOrDefault(pile => pile.Description == label) ?? FindMember(label, place);

    /// <summary>Whether a joint is one that the user never gave.</summary>
    public bool IsInternal(int joint) => joint >= Structure.Joints.Count;

    /// <summary>A joint in the user's words: its name, or for an internal joint the part that it lies in.</summary>
    public string Describe(int joint) => IsInternal(joint) ? Joints[joint].Name : $"joint '{Joints[joint].Name}'";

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

    private PlacedMember AddPile(FrameBuilder parts, FoundationPile pile)
    {
        if (Structure.PlaneFrame && pile.Direction.Y != 0)
            throw new InputException(
                $"a plane frame lies in a plane of constant y, but pile '{pile.Joint}' leans along y"
            );
        return pile.AddTo(parts, JointIndex(pile.Joint, "a pile"));
    }

    // Apart from the constructor, so that a plain frame does not wait for this to be compiled.
    private void GatherMasses(Structure structure)
    {
        LoadCaseMasses = LoadCases
            .Resolve(structure.MassFrom)
            .ToDictionary(one => one.Case.Name, one => CarriedMass.OfLoads(this, one.Case, one.Factor));
        CarriedMass[] carried = [CarriedMass.OfStructure(this), .. LoadCaseMasses.Values];
        OnLines = carried.SelectMany(mass => mass.OnLines).ToLookup(mass => mass.Line, mass => mass.Stretch);
        Masses =
        [
            .. structure.Masses,
            .. Plates.SelectMany(plate => plate.Masses()),
            .. carried.SelectMany(mass => mass.OnJoints),
        ];
    }

    private void AddMember(FrameBuilder parts, Member member)
    {
        string place = $"member '{member.Name}'";
        if (Structure.PlaneFrame && (member.FromOffset.Y != 0 || member.ToOffset.Y != 0))
            throw new InputException($"a plane frame lies in a plane of constant y, but {place} is offset along y");
        parts.AddMember(member, JointIndex(member.From, place), JointIndex(member.To, place));
    }
}
