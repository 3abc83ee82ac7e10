namespace Offshore.Dynamics.FiniteElements;

/// <summary>One of a frame's lines as it leaves a joint. Distances are measured into the line, from this end.</summary>
internal sealed class TubeEnd(Frame frame, int line, MemberEnd end)
{
    /// <summary>
    /// Tubes within 15 degrees of a line run along it, and braces within 15 degrees of a plane lie in it.
    /// </summary>
    public const double Aligned = 0.9659;

    /// <summary>Its place among the ends of all lines, two to a line.</summary>
    public int Index => 2 * line + (int)end;

    public MemberEnd End => end;

    public MemberLine Line { get; } = frame.Lines[line];

    /// <summary>Whether it is the end of a whole member or pile, and not of a segment within one.</summary>
    public bool IsMemberEnd => Line.Owner.LineAt(end) == line;

    /// <summary>Whether it belongs to a pile, which is named by its head and not among the members.</summary>
    public bool IsOfPile => Line.Owner.Index >= frame.Structure.Members.Count;

    /// <summary>The member's name, or the pile's description.</summary>
    public string Name => frame.LabelOf(Line.Owner);

    /// <summary>The joint at which it meets other lines. A joint's spring does not part it from them.</summary>
    public int JointIndex { get; } = frame.Lines[line].JointAt(end);

    /// <summary>Where the beam ends, beyond any offset.</summary>
    public Vector3D Position => end == MemberEnd.From ? Line.Start : Line.End;

    /// <summary>The unit vector from the joint into the line.</summary>
    public Vector3D Outward => end == MemberEnd.From ? Line.X : -Line.X;

    public IReadOnlyList<ForceComponent> Releases =>
        end == MemberEnd.From ? Line.Member.FromReleases : Line.Member.ToReleases;

    /// <summary>Null if the line is not a tube.</summary>
    public TubeSection? Tube => TubeAt(0);

    public double Diameter => Tube?.Diameter ?? 0;

    public double Thickness => Tube?.Thickness ?? 0;

    /// <summary>How fast the radius of the wall's middle grows away from the joint.</summary>
    public double Flare =>
        TubeAt(Line.Length) is { } far ? (far.Diameter - far.Thickness - Diameter + Thickness) / (2 * Line.Length) : 0;

    public MemberSection SectionAt(double distance)
    {
        double fraction = Math.Clamp(distance / Line.Length, 0, 1);
        return new MemberSection(line, end == MemberEnd.From ? fraction : 1 - fraction);
    }

    /// <summary>Null if the line is not a tube.</summary>
    public TubeSection? TubeAt(double distance)
    {
        if (Line.Member.Section.OuterTube is not { } first)
            return null;
        double fraction = SectionAt(distance).Fraction;
        return Line.Member.EndSection is not { } last || fraction == 0 ? first
            : fraction == 1 ? last
            : new TubeSection(
                double.Lerp(first.Diameter, last.Diameter, fraction),
                double.Lerp(first.Thickness, last.Thickness, fraction)
            );
    }

    /// <summary>
    /// What carries the line's forces if its outer tube is the one given: that tube, and any pile grouted into it.
    /// </summary>
    public SectionProperties PropertiesWith(TubeSection outer) =>
        Line.Member.Section is GroutedSection grouted
        && grouted.Inner.Diameter <= outer.Diameter - 2 * outer.Thickness + 1e-10
            ? new GroutedSection(outer, grouted.Inner).Properties(0)
            : outer.Properties(0);

    public bool Continues(TubeEnd other) => Outward.Dot(other.Outward) < -Aligned;

    public bool IsAlong(TubeEnd other) => Math.Abs(Outward.Dot(other.Outward)) > Aligned;
}
