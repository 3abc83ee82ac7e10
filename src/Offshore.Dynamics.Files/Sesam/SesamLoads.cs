using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The load cases of a Sesam model: loads on nodes, loads along beams, and gravity.</summary>
internal sealed class SesamLoads(SesamFile file, SesamStructure model)
{
    private readonly SortedDictionary<int, GatheredLoads> cases = [];
    private readonly Dictionary<int, Vector3D> gravity = [];
    private readonly HashSet<(int Case, string Member)> weighed = [];
    private readonly bool hasResults = file.HasResults;
    private Frame? frame;

    public List<LoadCase> Read()
    {
        foreach (SesamRecord record in file.Take("BGRAV"))
            AddGravity(record.Holding(7));
        foreach (SesamRecord record in file.Take("BNLOAD").Where(IsReal))
        {
            string joint = model.Nodes.Carrier(record.Holding(7).Integer(4), record).Name;
            Vector3D moment = record[5] > 3 ? file.Force * file.Length * record.Vector(9) : default;
            CaseOf(record).Joints.Add(new JointLoad(joint, file.Force * record.Vector(6), moment));
        }
        foreach (SesamRecord record in file.Take("BELOAD1").Where(IsReal))
            AddAlongBeam(record);

        var names = new HashSet<string> { GatheredLoads.SelfWeight };
        return GatheredLoads.ToLoadCases([.. cases.Select(one => KeyValuePair.Create(NameOf(one.Key), one.Value))]);

        string NameOf(int number)
        {
            string? name = file.Find("TDLOAD", number)?.Name;
            name = string.IsNullOrWhiteSpace(name) ? Invariant($"{number}") : name;
            while (!names.Add(name))
                name = Invariant($"{name} ({number})");
            return name;
        }
    }

    private GatheredLoads CaseOf(SesamRecord record)
    {
        cases.TryAdd(record.Integer(0), new GatheredLoads());
        return cases[record.Integer(0)];
    }

    private bool IsReal(SesamRecord record)
    {
        if (record[2] != 0)
            file.Notes.Add(record, "a complex load, as of a wave, is left out of its load case");
        return record[2] == 0;
    }

    private void AddGravity(SesamRecord record)
    {
        Vector3D acceleration = file.Length * record.Vector(4);
        gravity[record.Integer(0)] = acceleration;
        GatheredLoads loads = CaseOf(record);
        loads.Weight -= acceleration.Z / CarriedMass.StandardGravity;

        // The library's weight acts only downward, so a sideways part is spelt out.
        Vector3D sideways = acceleration with { Z = 0 };
        if (sideways == default)
            return;
        frame ??= record.Make(() => new Frame(model.Structure));
        foreach (Member member in model.Structure.Members)
            loads.Members.Add(new MemberLoad(member.Name, MassOf(member) * sideways, MassOf(member) * sideways));
        foreach (PointMass body in frame.Masses)
            loads.Joints.Add(new JointLoad(body.Joint, body.Mass * sideways, body.Offset.Cross(body.Mass * sideways)));
    }

    private static double MassOf(Member member) => member.Material.Density * member.SectionAt(0).Area;

    private void AddAlongBeam(SesamRecord record)
    {
        List<(Member Member, double Length)> pieces = model.Beams.GetValueOrDefault(record.Integer(4))
            ?? throw record.Error(Invariant($"element {record.Integer(4)} is not a beam"));
        record.Holding(12 + 3 * pieces.Count);
        double before = record[5] * file.Length;
        double after = record[6] * file.Length;
        if (pieces.Count > 1 && (before, after) != (0, 0))
            throw record.Error("a load on part of a curved beam is not read");
        for (int index = 0; index < pieces.Count; index++)
        {
            (Member member, double length) = pieces[index];
            Vector3D atStart = file.Force / file.Length * record.Vector(9 + 3 * index);
            Vector3D atEnd = file.Force / file.Length * record.Vector(12 + 3 * index);
            if ((before, after) == (0, 0) && RepeatsGravity(record.Integer(0), member, atStart, atEnd))
                continue;
            if (before < 0 || after < 0 || before + after >= length)
                throw record.Error($"the load does not lie on element {member.Name}");
            var load = new MemberLoad(member.Name, atStart, atEnd)
            {
                Distance = before,
                Length = after == 0 ? null : length - before - after,
            };
            CaseOf(record).Members.Add(load);
        }
    }

    // In its results, Sestra writes each beam's weight as a line load, beside the BGRAV record that gave it.
    private bool RepeatsGravity(int loadCase, Member member, Vector3D atStart, Vector3D atEnd)
    {
        if (!hasResults || !gravity.TryGetValue(loadCase, out Vector3D acceleration))
            return false;
        Vector3D weight = MassOf(member) * acceleration;
        return (atStart - weight).Length + (atEnd - weight).Length <= 2e-3 * weight.Length
            && weighed.Add((loadCase, member.Name));
    }
}
