namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A straight beam between two joints. Its x axis runs from <see cref="From"/> to <see cref="To"/>; its y axis is horizontal,
/// along global z × x (global y for a vertical member), before <see cref="RollDegrees"/>; z is x × y.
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

    /// <summary>Unique among the structure's members; letter case matters.</summary>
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

    /// <summary>The section; on a tapered member, that at <see cref="From"/>.</summary>
    public Section Section
    {
        get;
        init => field = Require.Given(value, "a member's section");
    }

    /// <summary>The tube at <see cref="To"/> of a tapered tube: diameter and wall vary linearly.</summary>
    public TubeSection? EndSection { get; init; }

    /// <summary>What it is made of.</summary>
    public Material Material
    {
        get;
        init => field = Require.Given(value, "a member's material");
    }

    /// <summary>How many equal elements it is cut into. Left out, enough for a converged answer.</summary>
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

    /// <summary>What the end at <see cref="From"/> does not carry; a pin is <c>[MomentY, MomentZ]</c>.</summary>
    public IReadOnlyList<ForceComponent> FromReleases
    {
        get;
        init => field = Checked(value);
    } = ValueList<ForceComponent>.Empty;

    /// <summary>What the end at <see cref="To"/> does not carry.</summary>
    public IReadOnlyList<ForceComponent> ToReleases
    {
        get;
        init => field = Checked(value);
    } = ValueList<ForceComponent>.Empty;

    /// <summary>The soil that holds it, if it is a pile.</summary>
    public SoilProfile? Soil { get; init; }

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
