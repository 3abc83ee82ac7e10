using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The wall at a brace's crown toe or heel: the chord's member there, its section, and the way from its axis.</summary>
internal sealed record ChordWall(TubeEnd End, bool AtToe, TubeSection Section, Vector3D Radial)
{
    public NominalStress Stress =>
        TubeStresses.Of(End.Section, Section.Properties(0), End.Line.ToLocal(Radial), default).Times(new(1, 1, 0));
}

/// <summary>One brace on its chord, with the other braces in its plane: its class, and its stress concentration.</summary>
internal sealed class BraceJoint
{
    // The gap that a fabricator leaves where centre lines alone would make braces overlap, m.
    private const double BuiltGap = 0.05;
    private const double LeastFactor = 1.5;

    private readonly TubeEnd brace;
    private readonly ChordRun chord;
    private readonly Efthymiou own;
    private readonly Neighbour[] neighbours;
    private readonly bool opposed;
    private readonly bool crossing;
    private readonly bool central;
    private readonly bool gapIsKnown;
    private readonly double length;

    public BraceJoint(JointLayout layout, TubeEnd brace, ChordRun chord, ConnectionOverride given)
    {
        this.brace = brace;
        this.chord = chord;
        length = layout.LengthOf(chord);
        gapIsKnown = given.Gap is not null;
        ChordSection = given.ChordSection ?? chord.Under(brace).Tube!;
        own = Proportions(brace);
        TubeEnd[] others = [.. layout.Beside(brace).Where(chord.Carries)];
        TubeEnd[] beside = [.. others.Where(other => Radial(other).Dot(Radial(brace)) > TubeEnd.Aligned)];
        opposed = others.Any(other => Radial(other).Dot(Radial(brace)) < -TubeEnd.Aligned);
        crossing = others is [var only] && only.Continues(brace) && own.Beta > 0.8;
        central =
            beside.Any(other => Centre(other) < Centre(brace)) && beside.Any(other => Centre(other) > Centre(brace));

        double[] gaps =
        [
            .. beside.Select(other =>
                Math.Abs(Centre(other) - Centre(brace)) - HalfFootprint(other) - HalfFootprint(brace)
            ),
        ];
        if (gapIsKnown && beside.Length == 0)
            throw new InputException(
                $"member '{brace.Name}' is given a gap at joint '{brace.Joint.Name}', but no brace lies beside it there"
            );
        double shift = given.Gap - gaps.DefaultIfEmpty().Min() ?? 0;
        neighbours =
        [
            .. beside.Select(
                (other, i) => new Neighbour(Proportions(other), (gaps[i] + shift) / ChordSection.Diameter)
            ),
        ];
    }

    public TubeSection ChordSection { get; }

    public BraceGeometry Geometry => new(chord.Under(brace).Name, own, Zeta);

    public ConnectionClass Class => opposed ? ConnectionClass.X : SideBySide ?? ConnectionClass.Y;

    /// <summary>The direction from the brace's axis to its crown toe, where the angle to the chord is obtuse.</summary>
    public Vector3D Crown
    {
        get
        {
            Vector3D along = chord.Axis.Dot(brace.Outward) > 1e-9 ? -chord.Axis : chord.Axis;
            return (along - along.Dot(brace.Outward) * brace.Outward).Unit;
        }
    }

    /// <summary>The chord's members on either side of the brace: one, if the chord ends here.</summary>
    public IEnumerable<ChordWall> Walls =>
        chord.Ends.Select(end => new ChordWall(end, end.Outward.Dot(Crown) > 0, ChordSection, Radial(brace)));

    /// <summary>The heights that the weld spans on the chord's face, m.</summary>
    public (double Bottom, double Top) WeldHeights
    {
        get
        {
            double middle = (
                chord.First.Joint.Position + Centre(brace) * chord.Axis + ChordSection.Diameter / 2 * Radial(brace)
            ).Z;
            double half = double.Hypot(
                HalfFootprint(brace) * chord.Axis.Z,
                brace.Diameter / 2 * chord.Axis.Cross(Radial(brace)).Z
            );
            return (middle - half, middle + half);
        }
    }

    private double? Zeta => neighbours.Length > 0 ? neighbours.Min(other => other.Zeta) : null;

    // Braces more than a diameter apart do not relieve each other.
    private ConnectionClass? SideBySide =>
        Zeta <= 1
            ? neighbours.Length > 1
                ? ConnectionClass.KT
                : ConnectionClass.K
            : null;

    public (StressConcentration Brace, StressConcentration Chord) Factors(
        ConnectionClass kind,
        LoadPath path,
        double fixity
    )
    {
        JointFactors factors = Of(kind, fixity);
        if (path == LoadPath.Worst && !crossing)
            factors = factors.Max(Of(ConnectionClass.Y, fixity)).Max(Of(SideBySide ?? ConnectionClass.Y, fixity));
        return (Bounded(factors.Brace), Bounded(factors.Chord));
    }

    public IEnumerable<string> OutOfRange(ConnectionClass kind)
    {
        List<(string Name, double Value, double Lowest, double Highest)> ranges =
        [
            ("β", own.Beta, 0.2, 1),
            ("γ", own.Gamma, 8, 32),
            ("τ", own.Tau, 0.2, 1),
            ("α", own.Alpha, 4, 40),
            ("θ", double.RadiansToDegrees(own.Theta), 20, 90),
        ];
        if (kind is ConnectionClass.K or ConnectionClass.KT && Zeta is { } zeta)
            ranges.Add(("ζ", zeta, own.LeastZeta, 1));
        foreach ((string name, double value, double lowest, double highest) in ranges)
        {
            if (value < lowest - 1e-9 || value > highest + 1e-9)
                yield return Invariant($"{name} = {value:G3} is outside {lowest:G3} to {highest:G3}");
        }
        if (chord.Second is null)
            yield return "the chord ends at the joint";
        if (Zeta < 0 && !gapIsKnown)
            yield return "it overlaps the next brace as modelled: give the gap as built";
        if (neighbours.Length > 2)
            yield return "more than three braces lie side by side";
    }

    private static StressConcentration Bounded(Factors raw)
    {
        static double Bound(double factor) => Math.Min(double.MaxNumber(factor, LeastFactor), 1000);
        return new(Bound(raw.AxialCrown), Bound(raw.AxialSaddle), Bound(raw.InPlane), Bound(raw.OutOfPlane));
    }

    // Outside the range of the fit, the larger of the factors of the joint as it is and of the nearest within.
    private JointFactors Of(ConnectionClass kind, double fixity)
    {
        if (kind == ConnectionClass.Y)
            return own.Y(fixity).Max(own.Limited.Y(fixity));
        if (kind == ConnectionClass.X)
            return own.X().Max(own.Limited.X());
        if (neighbours.Length == 0)
            throw new InputException(
                $"member '{brace.Name}' is classed {kind} at joint '{brace.Joint.Name}', but no brace lies beside it there"
            );

        JointFactors WithGapsFrom(double least)
        {
            Neighbour[] moved =
            [
                .. neighbours.Select(other =>
                    other with
                    {
                        Zeta = other.Zeta < 0 ? Math.Max(other.Zeta, least) : other.Zeta,
                    }
                ),
            ];
            return own.K(moved, central)
                .Max(own.Limited.K([.. moved.Select(other => other with { Brace = other.Brace.Limited })], central));
        }
        JointFactors asGiven = WithGapsFrom(own.LeastZeta);
        return gapIsKnown ? asGiven : asGiven.Max(WithGapsFrom(BuiltGap / ChordSection.Diameter));
    }

    private Efthymiou Proportions(TubeEnd end) =>
        new(
            end.Diameter / ChordSection.Diameter,
            ChordSection.Diameter / (2 * ChordSection.Thickness),
            end.Thickness / ChordSection.Thickness,
            2 * length / ChordSection.Diameter,
            Math.Atan2(Sine(end), Math.Abs(chord.Axis.Dot(end.Outward)))
        );

    private double Sine(TubeEnd end) => chord.Axis.Cross(end.Outward).Length;

    private Vector3D Radial(TubeEnd end) => (end.Outward - chord.Axis.Dot(end.Outward) * chord.Axis).Unit;

    private double HalfFootprint(TubeEnd end) => end.Diameter / (2 * Sine(end));

    // How far along the chord a brace's axis meets its surface.
    private double Centre(TubeEnd end)
    {
        Vector3D offset = end.Joint.Position - chord.First.Joint.Position;
        return chord.Axis.Dot(offset + (ChordSection.Diameter / 2 - offset.Dot(Radial(end))) / Sine(end) * end.Outward);
    }
}
