using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>Checks the names that later sections use, while the place in the file is still known.</summary>
internal sealed class StructureNames(Structure structure, IEnumerable<string>? loadCases = null)
{
    private readonly Dictionary<string, Joint> joints = structure.Joints.ToDictionary(joint => joint.Name);
    private readonly Dictionary<string, Member> members = structure.Members.ToDictionary(member => member.Name);
    private readonly Dictionary<string, string> groups = structure
        .Members.Select(member => member.Group)
        .OfType<string>()
        .Distinct()
        .ToDictionary(group => group);

    private readonly Dictionary<string, string> cases = (
        loadCases ?? structure.LoadCases.Select(one => one.Name)
    ).ToDictionary(name => name);

    public string Joint(CaseNode node) => node.Lookup("joint", joints).Name;

    public string Member(CaseNode node) => node.Lookup("member", members).Name;

    public string JointKey(CaseNode entry) => entry.Lookup("joint", joints, byKey: true).Name;

    public string GroupKey(CaseNode entry) => entry.Lookup("group", groups, byKey: true);

    public string LoadCaseKey(CaseNode entry) => entry.Lookup("load case", cases, byKey: true);

    public string MemberKey(CaseNode entry) => entry.Lookup("member", members, byKey: true).Name;
}
