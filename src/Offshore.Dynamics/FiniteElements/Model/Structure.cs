namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A space frame, as an engineer describes it. Each part is checked when it is made; how they fit together is checked
/// when a model is created from the structure.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record Structure
{
    /// <summary>The points where members meet.</summary>
    public required IReadOnlyList<Joint> Joints
    {
        get;
        init => field = Require.List(value, "the list of joints");
    }

    /// <summary>The members of the structure, which are modelled as beams.</summary>
    public required IReadOnlyList<Member> Members
    {
        get;
        init => field = Require.List(value, "the list of members");
    }

    /// <summary>Flat plates between joints, which give stiffness and mass.</summary>
    public IReadOnlyList<Plate> Plates
    {
        get;
        init => field = Require.List(value, "the list of plates");
    } = ValueList<Plate>.Empty;

    /// <summary>The supports, which hold joints rigidly.</summary>
    public IReadOnlyList<Support> Supports
    {
        get;
        init => field = Require.List(value, "the list of supports");
    } = ValueList<Support>.Empty;

    /// <summary>The foundations, which hold joints by springs and dashpots.</summary>
    public IReadOnlyList<Foundation> Foundations
    {
        get;
        init => field = Require.List(value, "the list of foundations");
    } = ValueList<Foundation>.Empty;

    /// <summary>Piles in layered soil, at most one to a joint.</summary>
    public IReadOnlyList<FoundationPile> Piles
    {
        get;
        init => field = Require.List(value, "the list of piles");
    } = ValueList<FoundationPile>.Empty;

    /// <summary>The load at which linear analyses take the piles' springs; by default, that of the sea.</summary>
    public SecantLoad SecantLoad
    {
        get;
        init => field = Require.Given(value, "the secant load");
    } = SecantLoad.Sea;

    /// <summary>The point masses, which are rigid bodies on joints.</summary>
    public IReadOnlyList<PointMass> Masses
    {
        get;
        init => field = Require.List(value, "the list of masses");
    } = ValueList<PointMass>.Empty;

    /// <summary>The masses that lie along members.</summary>
    public IReadOnlyList<MemberMass> MemberMasses
    {
        get;
        init => field = Require.List(value, "the list of masses along members");
    } = ValueList<MemberMass>.Empty;

    /// <summary>Named steady loads and their combinations. They act only where they are named.</summary>
    public IReadOnlyList<LoadCase> LoadCases
    {
        get;
        init => field = Require.List(value, "the list of load cases");
    } = ValueList<LoadCase>.Empty;

    /// <summary>
    /// The load cases whose downward forces become mass, under standard gravity. That mass has weight, except in a
    /// static analysis that applies the same load case.
    /// </summary>
    public IReadOnlyList<FactoredCase> MassFrom
    {
        get;
        init => field = Require.List(value, "the list of load cases that become mass");
    } = ValueList<FactoredCase>.Empty;

    /// <summary>
    /// Whether the mass of a point load on a member goes to that member's two ends by the lever rule, as in SACS. By
    /// default it stays where the load is.
    /// </summary>
    public bool MassFromAtEnds { get; init; }

    /// <summary>The rigid links, which make joints move together.</summary>
    public IReadOnlyList<RigidLink> RigidLinks
    {
        get;
        init => field = Require.List(value, "the list of rigid links");
    } = ValueList<RigidLink>.Empty;

    /// <summary>The damping. There is none by default, which draws a warning from any dynamic analysis.</summary>
    public Damping Damping
    {
        get;
        init => field = Require.Given(value, "the damping");
    } = Damping.None;

    /// <summary>The beam theory by which members bend. The default is Timoshenko's.</summary>
    public BeamTheory BeamTheory
    {
        get;
        init => field = Require.Defined(value, "the beam theory");
    }

    /// <summary>
    /// The way in which the members' mass is distributed to the nodes. The default is consistent mass.
    /// </summary>
    public NodalDistribution MassDistribution
    {
        get;
        init => field = Require.Defined(value, "the mass distribution");
    }

    /// <summary>
    /// The way in which loads along members are distributed to the nodes. The default is consistent loads.
    /// </summary>
    public NodalDistribution LoadDistribution
    {
        get;
        init => field = Require.Defined(value, "the load distribution");
    }

    /// <summary>Whether the walls of its chords give under their braces, in every analysis; not by default.</summary>
    public JointFlexibility JointFlexibility
    {
        get;
        init => field = Require.Defined(value, "the joint flexibility");
    }

    /// <summary>Whether it is a plane frame: every joint has the same y, and only x, z and ry are free.</summary>
    public bool PlaneFrame { get; init; }

    /// <summary>
    /// Whether the axial forces from its weight, less buoyancy, change its stiffness (the P-delta effect).
    /// </summary>
    public bool GeometricStiffness { get; init; }

    /// <summary>
    /// This structure with another section wherever a member has the named one, at either end of a taper.
    /// </summary>
    /// <param name="name">The <see cref="Section.Name"/> to replace.</param>
    /// <param name="section">
    /// The replacement section. If it has no name of its own, it takes the name of the section that it replaces.
    /// </param>
    /// <exception cref="InputException">
    /// No section has the name, or the far end of a taper would not be a tube.
    /// </exception>
    public Structure WithSection(string name, Section section)
    {
        string[] names = [.. Members.SelectMany(SectionsOf).Select(one => one?.Name).OfType<string>()];
        if (!names.Contains(Require.Name(name, "the section's name")))
            throw Require.Unknown("section", name, names.Distinct());
        Section named = Require.Given(section, "the section") with { Name = section.Name ?? name };
        return this with { Members = [.. Members.Select(member => Replace(member, name, named))] };
    }

    private static IEnumerable<Section?> SectionsOf(Member member) =>
        member
            .FromSegments.Concat(member.ToSegments)
            .SelectMany(segment => new[] { segment.Section, segment.EndSection })
            .Concat([member.Section, member.EndSection]);

    private static Member Replace(Member member, string name, Section replacement)
    {
        return member with
        {
            Section = Start(member.Section),
            EndSection = End(member.EndSection),
            FromSegments = [.. member.FromSegments.Select(InSegment)],
            ToSegments = [.. member.ToSegments.Select(InSegment)],
        };

        Section Start(Section section) => section.Name == name ? replacement : section;

        TubeSection? End(TubeSection? section) =>
            section?.Name != name
                ? section
                : replacement as TubeSection
                    ?? throw new InputException(
                        $"member '{member.Name}' tapers to section '{name}', which must stay a tube"
                    );

        MemberSegment InSegment(MemberSegment segment) =>
            segment with
            {
                Section = Start(segment.Section),
                EndSection = End(segment.EndSection),
            };
    }
}

/// <summary>The beam theory by which members bend.</summary>
public enum BeamTheory
{
    /// <summary>Timoshenko's theory, which includes shear deformation and rotary inertia.</summary>
    Timoshenko,

    /// <summary>Euler-Bernoulli theory, which has no shear deformation and no rotary inertia in bending.</summary>
    EulerBernoulli,
}

/// <summary>The way in which a mass or a load along an element is shared between the element's two nodes.</summary>
public enum NodalDistribution
{
    /// <summary>The mass or load is shared by the element's own shape functions.</summary>
    Consistent,

    /// <summary>
    /// The mass or load is shared by the lever rule, on translations only: the classical lumped-parameter model, which
    /// needs a finer mesh.
    /// </summary>
    Lumped,
}
