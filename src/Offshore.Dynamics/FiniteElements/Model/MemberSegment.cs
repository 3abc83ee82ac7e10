namespace Offshore.Dynamics.FiniteElements;

/// <summary>A length of a member that has a section of its own, such as a joint can, a brace stub or a cone.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record MemberSegment
{
    /// <summary>Creates a segment from its section and its length in m.</summary>
    /// <exception cref="InputException">The section is missing, or the length is not positive.</exception>
    public MemberSegment(Section section, double length)
    {
        Section = section;
        Length = length;
    }

    /// <summary>The section. On a cone, it is the one at the end nearer to the member's first joint.</summary>
    public Section Section
    {
        get;
        init => field = Require.Given(value, "a segment's section");
    }

    /// <summary>The length along the member, m.</summary>
    public double Length
    {
        get;
        init => field = Require.Positive(value, "a segment's length");
    }

    /// <summary>The tube at the end nearer to the member's second joint, for a conical segment.</summary>
    public TubeSection? EndSection { get; init; }

    /// <summary>The segment's material. Left out, it is the member's.</summary>
    public Material? Material { get; init; }
}
