using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Load-only members without mass or size, by which a joint hangs on others. The model then shares that joint's load
/// among them as a rigid body on equal springs would, which is the rule of SACS.
/// </summary>
internal sealed class SacsHangers(SacsJoints joints)
{
    private static readonly GeneralSection Bar = new(1e-2, 1e-5, 1e-5, 1e-5, 0) { Name = "hanger" };
    private static readonly Material Massless = Material.Steel with { Density = 0, Name = "massless" };

    private readonly Dictionary<string, Member> members = [];

    public IEnumerable<Member> Members => members.Values;

    /// <summary>Hangs a joint on the carriers that are not at its own place.</summary>
    public void Hang(string joint, IEnumerable<string> carriers, SacsCard card)
    {
        Vector3D at = joints.Find(joint, card);
        foreach (string carrier in carriers.Where(carrier => !IsAt(carrier, at, card)))
        {
            string name = $"{joint} on {carrier}";
            members[name] = new Member(name, joint, joints.Carrier(carrier, card), Bar, Massless)
            {
                LoadOnly = true,
                Group = "hangers",
            };
        }
    }

    /// <summary>A joint at a point, which hangs on the carriers; or the carrier that is at that point.</summary>
    public string JointAt(string name, Vector3D point, string[] carriers, SacsCard card)
    {
        if (carriers.Length == 0)
            throw card.Error("no joint carries this weight");
        if (carriers is [var only] && IsAt(only, point, card))
            return joints.Carrier(only, card);
        string joint = joints.Add(name, point);
        Hang(joint, carriers, card);
        return joint;
    }

    private bool IsAt(string joint, Vector3D point, SacsCard card) => (joints.Find(joint, card) - point).Length < 1e-3;
}
