using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Gives every member's end a class, factors and a curve, from the geometry and the user's overrides.</summary>
internal sealed class ConnectionFinder
{
    // What an attachment's weld does to the stress in the wall beneath it: the step from class D to class F.
    public const double AttachmentFactor = 1.27;

    private readonly JointLayout layout;
    private readonly FatigueOptions options;

    public ConnectionFinder(Frame frame, FatigueOptions options)
    {
        layout = new JointLayout(frame);
        this.options = options;
        var overrides = new ConnectionOverride?[layout.Ends.Length];
        foreach (ConnectionOverride given in options.Overrides)
        {
            ref ConnectionOverride? slot = ref overrides[
                2 * frame.FindMember(given.Member, "fatigue overrides").Index + (int)given.End
            ];
            slot = slot is null
                ? given
                : throw new InputException($"the '{given.End}' end of member '{given.Member}' is overridden twice");
        }

        Connections = [.. layout.Ends.Select((end, i) => Assess(end, overrides[i])).OfType<Connection>()];
    }

    public ImmutableArray<Connection> Connections { get; }

    /// <summary>In a wall t that is butted to a wall T, flush on one side, by the shell formula for an offset between their middles.</summary>
    public static double GirthWeldFactor(double diameter, double t, double other, double misalignment)
    {
        double thick = Math.Max(other, t);
        double log = Math.Log10(diameter / t);
        double share = 1 / (1 + Math.Pow(thick / t, 1.5 - 1 / log + 3 / (log * log)));

        // A weld 1.1 t wide makes this the formula for equal walls, 1 + 3 (δ / t) exp(-√(t / D)).
        return 1 + 6 * ((thick - t) / (2 * t) + misalignment) * share * Math.Exp(-2 * share * Math.Sqrt(t / diameter));
    }

    private static InputException Refuse(TubeEnd end, string cause) =>
        new($"member '{end.Name}' at joint '{end.Joint.Name}' {cause}");

    private Connection? Assess(TubeEnd end, ConnectionOverride? given)
    {
        if (given?.Skip ?? end.Tube is null)
            return null;
        given ??= new ConnectionOverride(end.Name, end.End);
        if (end.Tube is null && (given.MemberSide is null || end.Line.Member.SectionAt(0).Diameter == 0))
            throw Refuse(end, "is not a tube: to be assessed it needs a diameter, and factors on the member's side");

        ChordRun? chord =
            given.Class is ConnectionClass.Chord or ConnectionClass.GirthWeld ? null
            : given.Chord is { } name ? Named(end, name)
            : layout.ChordOf(end);
        if (chord is not null)
            return Brace(end, new BraceJoint(layout, end, chord, given), given);
        if (
            given.Class <= ConnectionClass.KT
            || (given.Chord, given.ChordSection, given.ChordSide, given.Gap) is not (null, null, null, null)
        )
            throw Refuse(
                end,
                "is overridden as a brace, but is not one: name its chord, and give it a brace's class or none"
            );
        return Girth(end, given);
    }

    private ChordRun Named(TubeEnd brace, string name)
    {
        TubeEnd chord = layout.Beside(brace).FirstOrDefault(other => other.Name == name && other.Tube is not null)
            ?? throw Refuse(brace, $"cannot have '{name}' as its chord: no other tube of that name ends there");
        return layout.RunOf(chord) is var run && run.Carries(brace)
            ? run
            : throw Refuse(brace, $"is not a tube at an angle to '{name}'");
    }

    private Connection Brace(TubeEnd end, BraceJoint joint, ConnectionOverride given)
    {
        ConnectionClass kind = given.Class ?? joint.Class;
        (StressConcentration brace, StressConcentration chord) = joint.Factors(
            kind,
            given.Class is null ? options.LoadPath : LoadPath.Balanced,
            options.ChordFixity
        );

        WeldToe Toe(WeldSide side, StressConcentration factors, double thickness)
        {
            SnCurve curve = DefaultCurve(DnvClass.T, joint.WeldHeights);
            if (options.Edition == DnvEdition.October2011 && factors.Largest > 10)
                curve = curve with { ThicknessExponent = 0.30 };
            return new WeldToe(side, factors, given.Curve ?? options.BraceCurve ?? curve, thickness);
        }
        ImmutableArray<WeldToe> toes =
        [
            Toe(WeldSide.Member, given.MemberSide ?? brace, end.Thickness),
            Toe(WeldSide.Chord, given.ChordSide ?? chord, joint.ChordSection.Thickness),
        ];
        return new Connection(end, kind, joint.Crown, toes, given.DesignFatigueFactor ?? options.DesignFatigueFactor)
        {
            Geometry = joint.Geometry,
            ChordWalls = given.ChordSide is null ? [.. joint.Walls] : [],
            OutOfRange = given.MemberSide is null || given.ChordSide is null ? [.. joint.OutOfRange(kind)] : [],
        };
    }

    private Connection Girth(TubeEnd end, ConnectionOverride given)
    {
        TubeEnd? next = layout.Continuation(end);
        bool braced = end.Tube is not null && layout.Beside(end).Any(layout.RunOf(end).Carries);
        ConnectionClass kind = given.Class ?? (braced ? ConnectionClass.Chord : ConnectionClass.GirthWeld);
        StressConcentration factors = given.MemberSide
            ?? StressConcentration.Uniform(
                Math.Max(
                    GirthWeldFactor(end.Diameter, end.Thickness, next?.Thickness ?? 0, options.Misalignment),
                    kind == ConnectionClass.Chord ? AttachmentFactor : 1
                )
            );
        SnCurve curve = given.Curve ?? options.GirthWeldCurve ?? DefaultCurve(DnvClass.D, end.WeldHeights);
        var toe = new WeldToe(WeldSide.Member, factors, curve, end.Tube?.Thickness);
        return new Connection(end, kind, end.Line.Y, [toe], given.DesignFatigueFactor ?? options.DesignFatigueFactor)
        {
            OutOfRange = given.MemberSide is null ? [.. UnlikeAButtWeld(end, next)] : [],
        };
    }

    private IEnumerable<string> UnlikeAButtWeld(TubeEnd end, TubeEnd? next)
    {
        if (layout.Beside(end).Any(other => other.Tube is null))
            yield return "it meets a member that is not a tube";
        if (layout.Beside(end).Any(other => other.Tube is not null && other.Outward.Dot(end.Outward) > TubeEnd.Aligned))
            yield return "another tube leaves the joint within 15° of it";
        if (next is null)
        {
            if (layout.IsOnLongLink(end))
                yield return "it ends on a rigid link, whose detail is unknown";
            yield break;
        }
        if (
            Math.Abs(next.Diameter - end.Diameter)
            > 2 * Math.Abs(next.Thickness - end.Thickness) + JointLayout.Alike * end.Diameter
        )
            yield return "the diameter steps at the joint";
        if (Math.Abs(next.Flare + end.Flare) > 0.01)
            yield return "it is the junction of a cone";
        if (end.Outward.Cross(next.Outward).Length > 0.05)
            yield return "the tube kinks at the joint";
    }

    private SnCurve DefaultCurve(DnvClass detail, (double Bottom, double Top) weld) =>
        SnCurve.Dnv(detail, options.EnvironmentOf(weld.Bottom, weld.Top), options.Edition);
}
