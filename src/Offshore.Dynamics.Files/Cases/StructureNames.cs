using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>Checks the names that later sections use, while the place in the file is still known.</summary>
internal sealed class StructureNames(Structure structure)
{
    private readonly Dictionary<string, Joint> joints = structure.Joints.ToDictionary(joint => joint.Name);
    private readonly Dictionary<string, Member> members = structure.Members.ToDictionary(member => member.Name);

    public string Joint(CaseNode node, bool byKey = false) => node.Lookup("joint", joints, byKey).Name;

    public string Member(CaseNode node, bool byKey = false) => node.Lookup("member", members, byKey).Name;
}
