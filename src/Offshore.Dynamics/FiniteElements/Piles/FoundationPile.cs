using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A straight tube that hangs from a joint into the soil. It is known by that joint's name, and needs no other support.
/// Its x axis runs from its head to its toe, and its y and z axes are those of a <see cref="Member"/>.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record FoundationPile
{
    /// <summary>A vertical pile with one wall.</summary>
    /// <param name="joint">The name of the joint at its head, which may be above the sea bed.</param>
    /// <param name="section">The tubular section of the pile.</param>
    /// <param name="material">The material of the pile.</param>
    /// <param name="length">The pile's whole length, from its head to its toe, m.</param>
    /// <param name="soil">The soil that it stands in.</param>
    /// <exception cref="InputException">
    /// The name is empty, a part is missing, or the length is not positive.
    /// </exception>
    public FoundationPile(string joint, TubeSection section, Material material, double length, LayeredSoil soil)
    {
        Joint = joint;
        Section = section;
        Material = material;
        Length = length;
        Soil = soil;
    }

    /// <summary>The name of the joint at its head.</summary>
    public string Joint
    {
        get;
        init => field = Require.Name(value, "a pile's joint");
    }

    /// <summary>The pile's tubular section below any <see cref="Segments"/>.</summary>
    public TubeSection Section
    {
        get;
        init => field = Require.Given(value, "a pile's section");
    }

    /// <summary>The material of the pile.</summary>
    public Material Material
    {
        get;
        init => field = Require.Given(value, "a pile's material");
    }

    /// <summary>The pile's whole length along its axis, from its head to its toe, m.</summary>
    public double Length
    {
        get;
        init => field = Require.Between(value, 0.1, 1000, "a pile's length in metres");
    }

    /// <summary>The soil that it stands in.</summary>
    public LayeredSoil Soil
    {
        get;
        init => field = Require.Given(value, "a pile's soil");
    }

    /// <summary>Tubes of other wall, in order from its head. <see cref="Section"/> fills what they leave.</summary>
    public IReadOnlyList<MemberSegment> Segments
    {
        get;
        init
        {
            field = Require.List(value, "a pile's segments");
            if (field.Any(segment => segment.Section is not TubeSection))
                throw new InputException("every segment of a pile must be a tube");
        }
    } = ValueList<MemberSegment>.Empty;

    /// <summary>
    /// The way from its head to its toe, in global axes and of any length; straight down by default. A batter of 1 in 8
    /// toward +x is (1, 0, -8). It must be within 60° of straight down.
    /// </summary>
    public Vector3D Direction
    {
        get;
        init =>
            field =
                Require.Finite(value, "a pile's direction").Unit.Z <= -0.5
                    ? value
                    : throw new InputException($"a pile's direction must be within 60° of straight down, not {value}");
    } = Down;

    /// <summary>Whether sea water fills its bore, as it does that of an open tube; true by default.</summary>
    public bool Flooded { get; init; } = true;

    /// <summary>Whether its toe is closed, so that it bears on the whole end. An open one may core.</summary>
    public bool ClosedEnd { get; init; }

    /// <summary>
    /// The longest that its elements may be, m. Left out, they are short enough for a converged answer.
    /// </summary>
    public double? ElementLength
    {
        get;
        init => field = value is { } length ? Require.Between(length, 0.01, 100, "a pile's element length") : null;
    }

    internal static Vector3D Down => new(0, 0, -1);

    /// <summary>Whether any of its soil has API's p-y curves for static load.</summary>
    internal bool HasStaticCurves =>
        !Soil.Cyclic
        && Soil.Layers.Any(layer => layer is ApiSandLayer or ApiClayLayer && layer.LateralCurves.Count == 0);

    /// <summary>Expands it into a member from its head to an internal joint at its toe.</summary>
    internal PlacedMember AddTo(FrameBuilder parts, int head)
    {
        Vector3D end = parts.Joints[head].Position + Length * Direction.Unit;
        int toe = parts.AddJoint(end, $"pile '{Joint}'");
        var member = new Member(Joint, Joint, Joint, Section, Material) { FromSegments = Segments, Flooded = Flooded };
        return parts.AddMember(member, head, toe, kind: "pile");
    }
}
