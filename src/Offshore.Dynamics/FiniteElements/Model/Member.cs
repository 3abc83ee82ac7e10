namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A straight beam between two joints. Its x axis runs from <see cref="From"/> to <see cref="To"/>; its y axis is
/// horizontal, along global z × x (global y for a vertical member), before <see cref="RollDegrees"/>; z is x × y.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record Member
{
    /// <summary>A member between the joints named <paramref name="from"/> and <paramref name="to"/>.</summary>
    /// <exception cref="InputException">A name is empty, or the section or material is missing.</exception>
    public Member(string name, string from, string to, Section section, Material material)
    {
        Name = name;
        From = from;
        To = to;
        Section = section;
        Material = material;
    }

    /// <summary>The name, which is unique among the structure's members. Letter case matters.</summary>
    public string Name
    {
        get;
        init => field = Require.Name(value, "a member's name");
    }

    /// <summary>The name of the first joint.</summary>
    public string From
    {
        get;
        init => field = Require.Name(value, "a member's first joint");
    }

    /// <summary>The name of the second joint.</summary>
    public string To
    {
        get;
        init => field = Require.Name(value, "a member's second joint");
    }

    /// <summary>
    /// The section of all that is not in a segment. On a taper, it is the one nearer to <see cref="From"/>.
    /// </summary>
    public Section Section
    {
        get;
        init => field = Require.Given(value, "a member's section");
    }

    /// <summary>
    /// The tube at the end nearer to <see cref="To"/>, for a tapered member. The diameter and the wall thickness vary
    /// linearly.
    /// </summary>
    public TubeSection? EndSection { get; init; }

    /// <summary>The material of the member.</summary>
    public Material Material
    {
        get;
        init => field = Require.Given(value, "a member's material");
    }

    /// <summary>
    /// The number of equal elements that the member is cut into; segments share them by length. Left out, there are
    /// enough for a converged answer.
    /// </summary>
    public int? Divisions
    {
        get;
        init =>
            field = value is { } count ? Require.Between(count, 1, 100_000, $"the divisions of member '{Name}'") : null;
    }

    /// <summary>Whether sea water fills its bore, up to still water.</summary>
    public bool Flooded { get; init; }

    /// <summary>Turns its y and z axes about its x axis, right-handed.</summary>
    public double RollDegrees
    {
        get;
        init => field = Require.Finite(value, $"the roll angle of member '{Name}'");
    }

    /// <summary>
    /// The force components that the end at <see cref="From"/> does not carry; a pin is <c>[MomentY, MomentZ]</c>.
    /// </summary>
    public IReadOnlyList<ForceComponent> FromReleases
    {
        get;
        init => field = Checked(value);
    } = ValueList<ForceComponent>.Empty;

    /// <summary>The force components that the end at <see cref="To"/> does not carry.</summary>
    public IReadOnlyList<ForceComponent> ToReleases
    {
        get;
        init => field = Checked(value);
    } = ValueList<ForceComponent>.Empty;

    /// <summary>
    /// The rigid arm from the first joint to where the beam starts, in global axes, m. The arm has no mass and takes
    /// no load. The member's axes, its length and all distances along it are those of the beam between the arms.
    /// </summary>
    public Vector3D FromOffset
    {
        get;
        init => field = Require.Finite(value, $"the offset at the first joint of member '{Name}'");
    }

    /// <summary>The rigid arm from the second joint to where the beam ends, in global axes, m.</summary>
    public Vector3D ToOffset
    {
        get;
        init => field = Require.Finite(value, $"the offset at the second joint of member '{Name}'");
    }

    /// <summary>The segments that come before <see cref="Section"/>, in order from the first joint.</summary>
    public IReadOnlyList<MemberSegment> FromSegments
    {
        get;
        init => field = Require.List(value, "a member's segments");
    } = ValueList<MemberSegment>.Empty;

    /// <summary>The segments that come after <see cref="Section"/>, in order toward the second joint.</summary>
    public IReadOnlyList<MemberSegment> ToSegments
    {
        get;
        init => field = Require.List(value, "a member's segments");
    } = ValueList<MemberSegment>.Empty;

    /// <summary>
    /// Whether it has mass and takes load but gives no stiffness, as a boat landing or a riser may be modelled. Its
    /// load goes to its two ends by the lever rule. Joints that only such members reach pass theirs on to the joints
    /// where those members meet the structure, as a rigid body on equal springs would.
    /// </summary>
    public bool LoadOnly { get; init; }

    /// <summary>The name of the group that it belongs to, such as "legs". Masses are totalled by group.</summary>
    public string? Group
    {
        get;
        init => field = value is null ? null : Require.Name(value, $"the group of member '{Name}'");
    }

    /// <summary>
    /// The member's role at its joints, for fatigue and for flexible joints. By default the geometry decides.
    /// </summary>
    public MemberRole Role
    {
        get;
        init => field = Require.Defined(value, "a member's role");
    }

    /// <summary>The stiffness of the chord's wall under the end at <see cref="From"/>, which must be a brace.</summary>
    public JointSpring? FromJointSpring { get; init; }

    /// <summary>The stiffness of the chord's wall under the end at <see cref="To"/>, which must be a brace.</summary>
    public JointSpring? ToJointSpring { get; init; }

    /// <summary>The soil that holds it, if it is a pile.</summary>
    public SoilProfile? Soil { get; init; }

    /// <summary>Whether it has any segments.</summary>
    internal bool IsSegmented => FromSegments.Count + ToSegments.Count > 0;

    /// <summary>The properties along <see cref="Section"/> alone: ask this of a piece, which has no segments.</summary>
    internal SectionProperties SectionAt(double fraction) =>
        EndSection is { } end && Section is TubeSection start
            ? TubeSection.PropertiesOf(
                double.Lerp(start.Diameter, end.Diameter, fraction),
                double.Lerp(start.Thickness, end.Thickness, fraction),
                Material.PoissonRatio
            )
            : Section.Properties(Material.PoissonRatio);

    private static ValueList<ForceComponent> Checked(IReadOnlyList<ForceComponent> releases) =>
        new([
            .. Require
                .Copy(releases, "a member's releases")
                .Select(release => Require.Defined(release, "a release"))
                .Distinct()
                .Order(),
        ]);
}
