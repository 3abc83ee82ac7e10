using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>ElastoDyn's platform: the rigid body that joins the tower's foot to SubDyn's interface joints.</summary>
internal sealed class TransitionPiece
{
    public const string TowerBase = "tower-base";

    private const string Platform = "platform";

    // Points nearer than this, in m, are one joint.
    private const double Same = 2e-3;

    private readonly List<Joint> joints;
    private readonly List<Joint> tied;

    /// <param name="substructure">With its interface joints tied together.</param>
    /// <param name="interfaceJoints">Their names.</param>
    /// <param name="elastoDyn">The platform's deck.</param>
    /// <param name="foot">The tower's foot.</param>
    /// <param name="level">The height of still water in the deck's axes.</param>
    public TransitionPiece(
        Structure substructure,
        string[] interfaceJoints,
        Deck elastoDyn,
        Vector3D foot,
        double level
    )
    {
        joints = [.. substructure.Joints];
        tied = [.. joints.Where(joint => interfaceJoints.Contains(joint.Name))];
        double Length(string keyword) => elastoDyn.Has(keyword) ? elastoDyn.Between(keyword, -1e4, 1e4) : 0;
        Foot = JointAt(foot, TowerBase);
        Reference = JointAt(new(Length("PtfmRefxt"), Length("PtfmRefyt"), Length("PtfmRefzt") - level), Platform);
        var centre = new Vector3D(Length("PtfmCMxt"), Length("PtfmCMyt"), Length("PtfmCMzt") - level);
        Structure = substructure with
        {
            Joints = joints,
            RigidLinks =
            [
                .. substructure.RigidLinks,
                .. tied.Skip(interfaceJoints.Length).Select(joint => new RigidLink(interfaceJoints[0], joint.Name)),
            ],
            Masses = [.. substructure.Masses, .. ReadBody(elastoDyn, centre)],
        };

        Member[] under =
        [
            .. substructure.Members.Where(member => interfaceJoints.Intersect([member.From, member.To]).Any()),
        ];
        YoungsModulus = under.Length == 1 ? under[0].Material.YoungsModulus : null;
        if (under is [{ Section: TubeSection tube } only])
            Diameter = (interfaceJoints.Contains(only.To) ? only.EndSection ?? tube : tube).Diameter;
    }

    /// <summary>The substructure with the platform on it.</summary>
    public Structure Structure { get; }

    /// <summary>The joint for the tower to stand on.</summary>
    public Joint Foot { get; }

    /// <summary>The joint at the platform's reference point, about which a superelement is written.</summary>
    public Joint Reference { get; }

    /// <summary>That of a monopile's top; null if several members carry the platform.</summary>
    public double? YoungsModulus { get; }

    /// <summary>That of a monopile's top, m; null if several members carry the platform.</summary>
    public double? Diameter { get; }

    private Joint JointAt(Vector3D position, string name)
    {
        if (tied.Find(joint => (joint.Position - position).Length < Same) is { } known)
            return known;
        var added = new Joint(name, position.X, position.Y, position.Z);
        joints.Add(added);
        tied.Add(added);
        return added;
    }

    // The products are terms of the inertia tensor, as ours are.
    private PointMass[] ReadBody(Deck deck, Vector3D centre)
    {
        double Positive(string keyword) => deck.Between(keyword, 0, 1e20);
        double Product(string keyword) => deck.Has(keyword) ? deck.Between(keyword, -1e20, 1e20) : 0;
        var body = new PointMass(Reference.Name, Positive("PtfmMass"))
        {
            Inertia = new(Positive("PtfmRIner"), Positive("PtfmPIner"), Positive("PtfmYIner")),
            CrossInertia = new(Product("PtfmXYIner"), Product("PtfmXZIner"), Product("PtfmYZIner")),
            Offset = Positive("PtfmMass") > 0 ? RigidBody.Rounded(centre - Reference.Position) : default,
        };
        deck.Value("PtfmMass").Make(body.Matrix);
        return body.Mass > 0 || body.Inertia != default ? [body] : [];
    }
}
