using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>One side of a butt weld around a tube, or of a chord where braces are welded to it.</summary>
internal sealed class GirthWeld : IWeld
{
    // The slope at which a tube counts as kinked, about 3 degrees.
    private const double Kink = 0.05;

    private readonly JointLayout layout;
    private readonly TubePlace place;
    private readonly FatigueOptions options;
    private readonly ConnectionOverride? given;
    private readonly WeldRules rules;
    private readonly TubeEnd? next;
    private readonly TubeSection? tube;
    private readonly TubeSection? other;

    /// <summary>At the end of a line, or at a station along it.</summary>
    public GirthWeld(JointLayout layout, TubePlace place, FatigueOptions options, ConnectionOverride? given)
    {
        this.layout = layout;
        this.place = place;
        this.options = options;
        this.given = given;
        Place = WeldPlace.Of(layout.Frame, place);
        double half = (place.Tube?.Diameter ?? 0) / 2 * double.Hypot(End.Line.X.X, End.Line.X.Y);
        Heights = (place.Position.Z - half, place.Position.Z + half);
        rules = new WeldRules(options, given, Heights);
        next = IsStation ? null : layout.Network.Continuation(End);
        tube = place.Tube is { } own ? rules.Corroded(own, End.Name) : null;
        other = next?.Tube is { } beyond ? rules.Corroded(beyond, next.Name) : tube;
        bool braced = !IsStation && tube is not null && layout.Network.Across(End).Any(IsWeldedOn);
        Class = given?.Class ?? (braced ? ConnectionClass.Chord : ConnectionClass.GirthWeld);
    }

    public WeldPlace Place { get; }

    public TubeEnd End => place.From;

    public ConnectionClass Class { get; }

    public bool IsStation => place.Distance > 0;

    /// <summary>
    /// The hot-spot stress under a unit bending moment, by which the two sides of one weld are compared.
    /// </summary>
    public double Severity =>
        Factor * rules.GirthCurve.ThicknessFactor(tube!.Thickness) * tube.Diameter / tube.SecondMoment;

    private (double Bottom, double Top) Heights { get; }

    private double SlopeChange => next is null ? 0 : Math.Abs(next.Flare + End.Flare);

    private double Butt => GirthFactors.Butt(tube!, other!.Thickness, options.Misalignment);

    private double Step => GirthFactors.DiameterStep(tube!, other!);

    private double Cone => GirthFactors.Cone(tube!, other!.Thickness, SlopeChange);

    private double Factor => Math.Min(Butt + Step + Cone, 1000);

    public Connection ToConnection(string site, IEnumerable<(string Member, MemberEnd End)> absorbed)
    {
        SectionProperties section = tube is null
            ? End.Line.Member.SectionAt(place.Section.Fraction)
            : End.PropertiesWith(tube);
        double least = Class == ConnectionClass.Chord ? GirthFactors.Attachment : 1;
        StressConcentration factors = given?.MemberSide ?? StressConcentration.Uniform(Math.Max(Factor, least));
        List<WeldToe> toes = [Toe(WeldSide.Member, factors, rules.GirthCurve, section)];
        if (rules.HasRoot && tube is not null)
        {
            // The factor is the outer toe's, though a cone or a step bends the wall against one of its faces.
            StressConcentration atRoot = given?.MemberSide ?? StressConcentration.Uniform(Factor);
            SectionProperties bore = section with { Diameter = tube.Diameter - 2 * tube.Thickness };
            toes.Add(Toe(WeldSide.Root, atRoot, rules.RootCurve(End.Line.Member), bore));
        }
        return new Connection(Place, Class, 0, [.. toes], rules.DesignFatigueFactor)
        {
            Flags = IsStation
                ? []
                : [.. given?.MemberSide is null ? UnlikeAButtWeld() : [], .. EndFlags.Of(layout, [End])],
            Site = site,
            Absorbed = [.. absorbed],
            IsStation = IsStation,
            Heights = Heights,
        };
    }

    public void Explain(TraceWriter trace)
    {
        trace.Part = "geometry";
        if (tube is not null)
            trace.Add("this side", End.Name, tube, rules.Corrosion);
        if (next is not null)
            trace.Add("other side", next.Name, other!, rules.Corrosion);
        if (given?.MemberSide is not null)
            return;
        trace.Add("misalignment δ / t", options.Misalignment, "", "given");
        trace.Add("change of slope, tan a", SlopeChange, "", "of the middle of the wall");
        trace.Part = "factors";
        trace.Add("butt weld", Butt, "", "1 + 6 ((T - t) / 2t + δ / t) r exp(-2 r √(t / D)), held at its peak over T");
        trace.Add("step in diameter, added", Step, "", "the same on the further offset, at most a cone of 30°");
        trace.Add("cone, added", Cone, "", "0.6 √(D (t + T)) tan a / t");
        if (Class == ConnectionClass.Chord)
            trace.Add("least for an attachment", GirthFactors.Attachment, "", "class D to class F");
    }

    private bool IsWeldedOn(TubeEnd brace) =>
        brace.Tube is not null && !layout.Chords.Passing.Includes(ChordRun.Of(End, layout.Network));

    private WeldToe Toe(WeldSide side, StressConcentration factors, SnCurve curve, SectionProperties section) =>
        new(side, factors, curve, tube?.Thickness)
        {
            Stresses = TubeStresses.Of(place, section, End.Line.Y, End.Line.Z),
            Shape = End.Line.Member.Section as ShapedSection,
        };

    private IEnumerable<WeldFlag> UnlikeAButtWeld()
    {
        TubeEnd[] beside = [.. layout.Network.Beside(End)];
        if (beside.Any(end => end.Tube is null))
            yield return new(FlagGrade.Serious, "it meets a member that is not a tube");
        if (layout.IsOnPlate(End))
            yield return new(FlagGrade.Serious, "it meets a plate");
        if (
            beside.Where(end => end.Tube is not null && end.Outward.Dot(End.Outward) > TubeEnd.Aligned).ToArray()
            is [_, ..] near
        )
        {
            // One tube inside another shares no weld with it, but a brace at a shallow angle does.
            bool within = near.All(end => end.Outward.Cross(End.Outward).Length < 0.01);
            yield return new(
                within ? FlagGrade.Moderate : FlagGrade.Serious,
                "another tube leaves the joint within 15° of it"
            );
        }
        if (next is null)
        {
            if (layout.IsOnLongLink(End))
                yield return new(FlagGrade.Serious, "it ends on a rigid link, whose detail is unknown");
            yield break;
        }
        double offset = GirthFactors.ExcessOffset(tube!, other!);
        if (offset > Math.Min(tube!.Thickness, other!.Thickness))
            yield return new(
                FlagGrade.Serious,
                "the diameter steps by more than a weld can join, so a cone of up to 30° is assumed"
            );
        if (other.Thickness > 2 * tube.Thickness * (1 + ChordChoice.Alike))
            yield return new(
                FlagGrade.Moderate,
                Invariant($"the wall steps by {other.Thickness / tube.Thickness:G2} times, more than 2")
            );
        if (SlopeChange > GirthFactors.SteepestCone)
            yield return new(FlagGrade.Serious, "it is the junction of a cone steeper than 30°");
        if (End.Outward.Cross(next.Outward).Length > Kink)
            yield return new(FlagGrade.Moderate, "the tube kinks at the joint");
    }
}
