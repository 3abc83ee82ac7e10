using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Another brace in the same plane of a joint.</summary>
/// <param name="Seat">Where it meets the chord.</param>
/// <param name="Zeta">Its gap over the chord's diameter; null if it lies on the far side of the chord.</param>
/// <param name="Weight">How much it counts, from 1 down to 0 for one that is far off.</param>
internal sealed record Partner(BraceSeat Seat, double? Zeta, double Weight);

/// <summary>
/// The braces that share a joint with one brace. They are found by where they land on the chord's run, so it does not
/// matter how many nodes the model has there.
/// </summary>
internal sealed class BracePartners
{
    // In diameters of the chord. Influence fades over a distance, so that no life
    // jumps when a work point moves a little.
    private const double FullGap = 1;
    private const double NoGap = 1.25;
    private const double FullStagger = 1;
    private const double NoStagger = 2;
    private const double Searched = 8;

    /// <param name="layout">The frame's layout.</param>
    /// <param name="seat">The brace.</param>
    /// <param name="gap">The gap to the nearest brace beside it as built, m; null for that of the model.</param>
    public BracePartners(JointLayout layout, BraceSeat seat, double? gap)
    {
        double diameter = seat.ChordSection.Diameter;
        double Apart(BraceSeat other, double face) => other.CentreOn(face) - seat.CentreOn(face);
        double Gap(BraceSeat other) => Math.Abs(Apart(other, diameter)) - other.HalfFootprint - seat.HalfFootprint;
        double Stagger(BraceSeat other) => Math.Min(Math.Abs(Apart(other, 0)), Math.Abs(Apart(other, diameter)));
        bool IsAtNode(BraceSeat other) => Math.Abs(other.Chord.Station - seat.Chord.Station) <= diameter / 2;

        BraceSeat[] near = [.. Near(layout, seat)];
        BraceSeat[] beside =
        [
            .. near.Where(other => other.Radial.Dot(seat.Radial) > TubeEnd.Aligned)
                .Where(other => IsAtNode(other) || Gap(other) < NoGap * diameter),
        ];
        double shift = gap - beside.Select(Gap).DefaultIfEmpty().Min() ?? 0;
        Beside =
        [
            .. from other in beside
            let zeta = (Gap(other) + shift) / diameter
            select new Partner(other, zeta, Fading(zeta, FullGap, NoGap)),
        ];
        Opposite =
        [
            .. from other in near
            let weight = Fading(Stagger(other) / diameter, FullStagger, NoStagger)
            where other.Radial.Dot(seat.Radial) < -TubeEnd.Aligned && weight > 0
            select new Partner(other, null, weight),
        ];
        IsCentral = beside.Any(other => Apart(other, diameter) < 0) && beside.Any(other => Apart(other, diameter) > 0);
        OnlyCrosses = near.Where(IsAtNode).ToArray() is [var only] && only.Brace.Continues(seat.Brace);
    }

    /// <summary>Those on the same side of the chord.</summary>
    public Partner[] Beside { get; }

    /// <summary>Those on the far side.</summary>
    public Partner[] Opposite { get; }

    /// <summary>Whether the brace lies between two others.</summary>
    public bool IsCentral { get; }

    /// <summary>Whether the joint has one other brace, which is in line with this one.</summary>
    public bool OnlyCrosses { get; }

    /// <summary>The least gap over the chord's diameter; null if no brace lies beside it.</summary>
    public double? Zeta => Beside.Min(other => other.Zeta);

    /// <summary>K or KT; null if no brace lies near enough beside it to relieve it.</summary>
    public ConnectionClass? SideBySide =>
        !(Zeta <= FullGap) ? null
        : Beside.Length > 1 ? ConnectionClass.KT
        : ConnectionClass.K;

    public ConnectionClass Class => Opposite.Length > 0 ? ConnectionClass.X : SideBySide ?? ConnectionClass.Y;

    /// <summary>
    /// The ends of a chord's run at those of its nodes that lie within its radius of a brace's, and have members.
    /// </summary>
    public static TubeEnd[] EndsWithinJoint(JointLayout layout, ChordRun chord) =>
        [
            .. chord.Run.Ends.Where(end =>
                chord.Ends.Contains(end)
                || (
                    Math.Abs(chord.Run.StationOf(end) - chord.Station) <= chord.Diameter / 2
                    && layout.Network.Across(end).Any()
                )
            ),
        ];

    private static double Fading(double distance, double full, double none) =>
        Math.Clamp((none - distance) / (none - full), 0, 1);

    private static IEnumerable<BraceSeat> Near(JointLayout layout, BraceSeat seat)
    {
        TubeNetwork network = layout.Network;
        TubeRun run = seat.Chord.Run;
        double diameter = seat.ChordSection.Diameter;
        IEnumerable<TubeEnd> nodes = run
            .Ends.Where(end => Math.Abs(run.StationOf(end) - seat.Chord.Station) <= Searched * diameter)
            .DistinctBy(network.NodeOf);
        foreach (TubeEnd node in nodes)
        {
            var chord = ChordRun.Of(node, network);
            bool isOwn = network.NodeOf(node) == network.NodeOf(seat.Brace);
            foreach (TubeEnd other in network.At(node).Where(end => end != seat.Brace && end.Tube is not null))
            {
                // Where the user has named the chord, the tubes at that node that could stand on it do so too.
                bool standsOnIt =
                    layout.Chords.Of(other)?.Run == run
                    || (
                        isOwn
                        && other.Diameter <= 1.05 * diameter
                        && !layout.Chords.Passing.Includes(ChordRun.Of(other, network))
                    );
                if (standsOnIt && chord.IsCrossedBy(other))
                    yield return new BraceSeat(layout, other, chord);
            }
        }
    }
}
