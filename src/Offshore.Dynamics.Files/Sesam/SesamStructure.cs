using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Turns the elements of a Sesam model into members, plates, masses and foundations.</summary>
internal sealed class SesamStructure
{
    private static readonly ForceComponent[] Pin = [ForceComponent.MomentY, ForceComponent.MomentZ];

    private readonly SesamFile file;
    private readonly SesamSections sections;
    private readonly Dictionary<int, string> groups = [];
    private readonly List<Member> members = [];
    private readonly List<Joint> addedJoints = [];
    private readonly List<RigidLink> links = [];
    private readonly List<Plate> plates = [];
    private readonly List<PointMass> masses = [];
    private readonly List<Foundation> foundations = [];
    private readonly HashSet<string> trussJoints = [];

    public SesamStructure(SesamFile file)
    {
        this.file = file;
        sections = new SesamSections(file);
        Nodes = new SesamNodes(file);
        ReadSets();
        SesamElement[] elements = [.. file.Take("GELMNT1").Select(record => new SesamElement(file, record))];
        var names = new HashSet<string>();
        foreach (SesamElement element in elements)
        {
            if (!names.Add(element.Name) || file.Find("GELMNT1", element.Number) != element.Record)
                throw element.Record.Error($"element {element.Name} is given twice");
            element.Record.Make(() => Add(element));
        }
        if (members.Count + plates.Count == 0)
            throw file.Records[^1].Error("the file has no beam and no shell");
        links.AddRange(Nodes.ReadLinks());
        trussJoints.ExceptWith(
            elements
                .Where(element => element.Type is not (SesamElement.Truss or SesamElement.AxialSpring))
                .Where(element => element.Nodes.Length > 1)
                .SelectMany(element => element.Nodes.Select(node => Nodes.Use(node, element.Record).Name))
                .Concat(links.SelectMany(link => new[] { link.From, link.To }))
        );
        Nodes.NoteUnused();
        Structure = new Structure
        {
            Joints = [.. Nodes.Used, .. addedJoints],
            Members = members,
            Plates = plates,
            RigidLinks = links,
            Supports = Nodes.ReadSupports(trussJoints),
            Foundations = foundations,
            Masses = [.. masses, .. Nodes.ReadMasses()],
            BeamTheory = sections.DeformsInShear ? BeamTheory.Timoshenko : BeamTheory.EulerBernoulli,
        };
    }

    public Structure Structure { get; }

    public SesamNodes Nodes { get; }

    /// <summary>The members of each beam element, by its internal number, with their lengths in m.</summary>
    public Dictionary<int, List<(Member Member, double Length)>> Beams { get; } = [];

    // An element that is in several sets takes the first as its group.
    private void ReadSets()
    {
        foreach (SesamRecord set in file.Take("GSETMEMB").Where(set => set[3] == 2))
        {
            string? name = file.Find("TDSETNAM", set.Integer(1))?.Name;
            name = string.IsNullOrWhiteSpace(name) ? Invariant($"set {set.Integer(1)}") : name;
            for (int field = 5; field < Math.Min(set.Count, set[0]); field++)
                groups.TryAdd(set.Integer(field), name);
        }
    }

    private SesamElement Add(SesamElement element)
    {
        Joint[] joints = [.. element.Nodes.Select(node => Nodes.Use(node, element.Record))];
        Vector3D[] offsets = [.. element.Offsets.Select(number => Offset(number, element))];
        switch (element.Type)
        {
            case SesamElement.PointMass:
                masses.Add(ReadMass(element, joints[0]) with { Offset = offsets[0] });
                break;
            case SesamElement.GroundSpring:
                foundations.Add(new Foundation(joints[0].Name, ReadSpring(element, offsets[0])));
                break;
            case SesamElement.Quadrilateral or SesamElement.Triangle:
                plates.Add(ReadPlate(element, joints, offsets));
                break;
            default:
                Beams[element.Number] = [];
                for (int first = 0; first < joints.Length - 1; first++)
                    AddMember(element, first, joints, offsets);
                break;
        }
        return element;
    }

    private Vector3D Offset(int number, SesamElement element) =>
        number == 0 ? default : file.Length * file.Get("GECCEN", number, element.References).Vector(1);

    private void AddMember(SesamElement element, int first, Joint[] joints, Vector3D[] offsets)
    {
        int second = first + 1;
        Vector3D start = joints[first].Position + offsets[first];
        Vector3D end = joints[second].Position + offsets[second];
        LocalAxes usual = LocalAxes.Usual(start, end);
        double length = (end - start).Length;
        (Section section, Material material, double roll) = PropertiesOf(element, length);
        bool isBeam = element.Type is SesamElement.Beam or SesamElement.CurvedBeam;
        if (isBeam)
            roll += usual.RollTo(LocalAxes.Toward(usual.X, AxisZ(element, first) + AxisZ(element, second)));
        else
            trussJoints.UnionWith([joints[first].Name, joints[second].Name]);
        if (element.Type == SesamElement.CurvedBeam)
        {
            file.Notes.Add(
                element.Record,
                "a curved beam becomes two straight members, a and b, which are slightly shorter and stiffer"
            );
        }
        string name = joints.Length > 2 ? element.Name + "ab"[first] : element.Name;
        var member = new Member(name, joints[first].Name, joints[second].Name, section, material)
        {
            FromOffset = offsets[first],
            ToOffset = offsets[second],
            RollDegrees = roll,
            FromReleases =
                !isBeam ? Pin
                : first == 0 ? Releases(element, first)
                : [],
            ToReleases =
                !isBeam ? [.. Pin, ForceComponent.Torsion]
                : second == joints.Length - 1 ? Releases(element, second)
                : [],
            Divisions = isBeam ? null : 1,
            LoadOnly = element.IsNonStructural,
            Group = groups.GetValueOrDefault(element.Number) ?? section.Name,
        };
        if ((joints[second].Position - joints[first].Position).Dot(usual.X) < 0)
            member = OnLinks(element, member, start, end);
        members.Add(member);
        Beams[element.Number].Add((member, length));
    }

    // Inside a tight bend, a beam can run against its nodes. The library takes such offsets for a slip of units.
    private Member OnLinks(SesamElement element, Member member, Vector3D start, Vector3D end)
    {
        file.Notes.Add(
            element.Record,
            "its eccentricities pass each other, so it gets two joints of its own on rigid links: check them"
        );
        var from = new Joint($"{member.Name} start", start.X, start.Y, start.Z);
        var to = new Joint($"{member.Name} end", end.X, end.Y, end.Z);
        addedJoints.AddRange([from, to]);
        links.AddRange([new RigidLink(member.From, from.Name), new RigidLink(member.To, to.Name)]);
        return member with { From = from.Name, To = to.Name, FromOffset = default, ToOffset = default };
    }

    private Vector3D AxisZ(SesamElement element, int node) =>
        file.Get("GUNIVEC", element.Axes[node], element.References).Vector(1);

    private (Section Section, Material Material, double RollDegrees) PropertiesOf(SesamElement element, double length)
    {
        if (element.Type == SesamElement.AxialSpring)
        {
            // A massless bar with E A / L equal to the spring's rate.
            double rate = file.Get("MAXSPR", element.Material, element.References)[1] * file.Force / file.Length;
            Material massless = Material.Steel with { Density = 0, Name = "massless" };
            double area = rate * length / massless.YoungsModulus;
            double moment = area * area / 12;
            return (new GeneralSection(area, moment, moment, moment, 0) { Name = "spring" }, massless, 0);
        }
        if (element.Sections.Distinct().Count() > 1)
            throw element.References.Error("a beam with a section for each node is not read: divide it into steps");
        (Section section, double roll) = sections.Section(element.Sections[0], element.References);
        return (section, sections.Material(element.Material, element.References), roll);
    }

    private ForceComponent[] Releases(SesamElement element, int node)
    {
        if (element.Hinges[node] == 0)
            return [];
        SesamRecord hinge = file.Get("BELFIX", element.Hinges[node], element.References).Holding(10);
        double connected = hinge.Integer(1) switch
        {
            1 or 3 => 1,
            2 or 4 => -1,
            var option => throw hinge.Error(Invariant($"there is no option {option}")),
        };
        int[] released = [.. Enumerable.Range(0, 6).Where(dof => hinge[4 + dof] == 0)];
        if (Enumerable.Range(4, 6).Any(field => hinge[field] != 0 && hinge[field] != connected))
            file.Notes.Add(hinge, "a partly fixed end is taken as fully fixed, which makes the structure too stiff");
        bool holdsInAnyAxes = released.Count(dof => dof < 3) % 3 == 0 && released.Length % 3 == 0;
        if (hinge[2] != 0 && !holdsInAnyAxes)
            throw hinge.Error("a hinge in other axes than the element's is not read");
        return [.. released.Select(dof => (ForceComponent)dof)];
    }

    private Plate ReadPlate(SesamElement element, Joint[] joints, Vector3D[] offsets)
    {
        if (element.Hinges.Any(hinge => hinge != 0))
            file.Notes.Add(element.References, "a shell's hinges are left out, which makes it too stiff");
        double thickness = element.Sections.Average(number => file.Get("GELTH", number, element.References)[1]);
        Material material = sections.Material(element.Material, element.References);
        return new Plate(element.Name, joints.Select(joint => joint.Name), thickness * file.Length, material)
        {
            Offsets = offsets.All(offset => offset == default) ? [] : offsets,
            Group = groups.GetValueOrDefault(element.Number) ?? "shells",
        };
    }

    private PointMass ReadMass(SesamElement element, Joint joint)
    {
        SesamRecord record = file.Get("MGMASS", element.Material, element.References);
        Func<int, int, double> matrix = LowerTriangle(record);
        bool isCoupled = Enumerable.Range(0, 36).Any(term => term % 7 != 0 && matrix(term / 6, term % 6) != 0);
        if (isCoupled || element.Axes[0] != 0)
        {
            file.Notes.Add(
                record,
                "only the diagonal of the mass matrix is read, in global axes, so its centre and inertia may be off"
            );
        }
        return Nodes.MassOn(joint, record, dof => matrix(dof, dof));
    }

    private FoundationMatrix ReadSpring(SesamElement element, Vector3D offset)
    {
        if (offset != default)
            throw element.References.Error("a spring to ground with an eccentricity is not read");
        SesamRecord record = file.Get("MGSPRNG", element.Material, element.References);
        Func<int, int, double> matrix = LowerTriangle(record);
        var axes = new LocalAxes(Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ);
        if (element.Axes[0] != 0)
        {
            // The cosines take global to local and run by columns, so each local axis is every third of them.
            SesamRecord cosines = file.Get("BNTRCOS", element.Axes[0], element.References).Holding(10);
            Vector3D Row(int row) => new(cosines[1 + row], cosines[4 + row], cosines[7 + row]);
            axes = LocalAxes.Toward(Row(0), Row(2));
        }
        return record.Make(() =>
            axes.ToGlobal((i, j) => matrix(i, j) * file.Force * Math.Pow(file.Length, i / 3 + j / 3 - 1))
        );
    }

    private static Func<int, int, double> LowerTriangle(SesamRecord record)
    {
        int size = record.Integer(1);
        if (size is < 1 or > 6)
            throw record.Error("it must have from 1 to 6 degrees of freedom");
        record.Holding(2 + size * (size + 1) / 2);
        return (i, j) =>
        {
            int row = Math.Max(i, j);
            int column = Math.Min(i, j);
            return row < size ? record[2 + column * size - column * (column + 1) / 2 + row] : 0;
        };
    }
}
