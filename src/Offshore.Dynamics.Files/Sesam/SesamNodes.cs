using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The nodes, as joints named by their external numbers, and what acts on single nodes.</summary>
internal sealed class SesamNodes
{
    private readonly SesamFile file;
    private readonly Dictionary<int, Joint> joints = [];
    private readonly HashSet<int> used = [];

    public SesamNodes(SesamFile file)
    {
        this.file = file;
        var names = new HashSet<int>();
        foreach (SesamRecord node in file.Take("GNODE"))
        {
            Vector3D at = file.Length * file.Get("GCOORD", node.Integer(1), node).Holding(4).Vector(1);
            var joint = new Joint(Invariant($"{node.Integer(0)}"), at.X, at.Y, at.Z);
            if (!names.Add(node.Integer(0)) || !joints.TryAdd(node.Integer(1), joint))
                throw node.Error($"node {joint.Name} is given twice");
        }
    }

    /// <summary>The joints that some part of the structure reaches.</summary>
    public IEnumerable<Joint> Used => joints.Where(joint => used.Contains(joint.Key)).Select(joint => joint.Value);

    /// <summary>The joint of an internal number, which then belongs to the structure.</summary>
    public Joint Use(int number, SesamRecord from)
    {
        used.Add(number);
        return Find(number, from);
    }

    /// <summary>The joint that a load or a mass is on, which must belong to the structure.</summary>
    public Joint Carrier(int number, SesamRecord from) =>
        Find(number, from) is var joint && used.Contains(number)
            ? joint
            : throw from.Error($"no element reaches node {joint.Name}");

    /// <summary>The linear dependencies, each of which must be that of a rigid body.</summary>
    public List<RigidLink> ReadLinks()
    {
        List<RigidLink> links = [];
        foreach (SesamRecord record in file.Take("BLDEP"))
        {
            Joint dependent = Use(record.Integer(0), record);
            Joint master = Use(record.Integer(1), record);
            if (!IsRigid(record, (dependent.Position - master.Position) / file.Length))
            {
                throw record.Error(
                    $"node {dependent.Name} follows node {master.Name}, but not as a rigid body in all six degrees of "
                        + "freedom, and no other dependency is read: join them by a beam with hinges"
                );
            }
            links.Add(record.Make(() => new RigidLink(master.Name, dependent.Name)));
        }
        return links;
    }

    /// <param name="pinned">The joints that only trusses reach, whose rotations must be held.</param>
    public List<Support> ReadSupports(IEnumerable<string> pinned)
    {
        Dictionary<string, List<Dof>> held = pinned.ToDictionary(
            name => name,
            _ => new List<Dof> { Dof.Rx, Dof.Ry, Dof.Rz }
        );
        foreach (SesamRecord record in file.Take("BNBCD"))
        {
            Joint joint = Find(record.Integer(0), record);
            for (int dof = 0; dof < 6 && used.Contains(record.Integer(0)); dof++)
            {
                int code = dof < record.Integer(1) ? record.Integer(2 + dof) : 0;
                if (code is < 0 or > 4)
                    throw record.Error(Invariant($"there is no boundary condition {code}"));
                if (code == 2)
                    file.Notes.Add(record, "a prescribed displacement is held at zero, so its load is missing");
                if (code == 4)
                {
                    file.Notes.Add(
                        record,
                        "a supernode is left free, without whatever a higher superelement or a pile program joins to "
                            + "it: add that, or a support, to the case"
                    );
                }
                if (code is 1 or 2)
                {
                    held.TryAdd(joint.Name, []);
                    held[joint.Name].Add((Dof)dof);
                }
            }
        }
        return [.. held.Select(joint => new Support(joint.Key, joint.Value))];
    }

    public IEnumerable<PointMass> ReadMasses() =>
        file.Take("BNMASS")
            .Select(record =>
                MassOn(Carrier(record.Integer(0), record), record, dof => dof < record[1] ? record[2 + dof] : 0)
            );

    /// <summary>A mass from the diagonal of its matrix, in the file's units.</summary>
    public PointMass MassOn(Joint joint, SesamRecord record, Func<int, double> diagonal)
    {
        double[] masses = [diagonal(0), diagonal(1), diagonal(2)];
        if (masses.Max() - masses.Min() > 1e-6 * masses.Max())
        {
            file.Notes.Add(
                record,
                "the mass differs by direction, and the largest is taken for all, which lowers some frequencies"
            );
        }
        return record.Make(() =>
            new PointMass(joint.Name, masses.Max() * file.Mass)
            {
                Inertia = file.Mass * file.Length * file.Length * new Vector3D(diagonal(3), diagonal(4), diagonal(5)),
            }
        );
    }

    /// <summary>Lists the nodes that nothing reaches.</summary>
    public void NoteUnused()
    {
        foreach (SesamRecord node in file.Take("GNODE").Where(node => !used.Contains(node.Integer(1))))
            file.Notes.AddHarmless(node);
    }

    private static bool IsRigid(SesamRecord record, Vector3D arm)
    {
        double[] excess = new double[36];
        for (int field = 4; field + 2 < record.Count && field < 4 + 4 * record[3]; field += 4)
        {
            if (record[field] is < 1 or > 6 || record[field + 1] is < 1 or > 6)
                throw record.Error("a degree of freedom must be from 1 to 6");
            excess[6 * (record.Integer(field) - 1) + record.Integer(field + 1) - 1] += record[field + 2];
        }
        Vector3D[] axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];
        for (int dof = 0; dof < 6; dof++)
            excess[7 * dof] -= 1;
        for (int term = 0; term < 9; term++)
            excess[6 * (term / 3) + 3 + term % 3] -= axes[term % 3].Cross(arm)[term / 3];
        return excess.All(term => Math.Abs(term) < 1e-4 * (1 + arm.Length));
    }

    private Joint Find(int number, SesamRecord from) =>
        joints.GetValueOrDefault(number) ?? throw from.Error(Invariant($"there is no GNODE record for node {number}"));
}
