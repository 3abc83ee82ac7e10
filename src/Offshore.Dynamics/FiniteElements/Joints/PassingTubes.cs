namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Finds the conductors, caissons and piles that share the joints of the frames that they pass through.
/// </summary>
internal sealed class PassingTubes
{
    // The sine of 15 degrees.
    private const double Level = 0.2588;

    // Where no leg is braced, a tube that is wider than this many times the frame's own chord is a leg.
    private const double WidestGuided = 2.1;

    private readonly TubeNetwork network;
    private readonly HashSet<TubeRun> found;

    /// <summary>
    /// An upright tube that only level members meet takes no part in the bracing.
    /// It passes through if the structure has
    /// a wider leg that is braced, or if it crosses a frame at a place where the frame has a joint of its own.
    /// </summary>
    public PassingTubes(TubeNetwork network)
    {
        this.network = network;
        ILookup<bool, TubeRun> byBracing = network
            .Ends.Select(network.RunOf)
            .Distinct()
            .Where(run => run.Ends.All(end => Math.Abs(end.Outward.Z) > TubeEnd.Aligned))
            .ToLookup(run => run.Ends.SelectMany(network.Across).Any(end => end.Tube is not null && !IsLevel(end)));
        double leg = byBracing[true].Select(Widest).DefaultIfEmpty().Max();
        found =
        [
            .. byBracing[false]
                .Where(run =>
                    run.Ends.Where(end => network.Continuation(end) is not null && network.Across(end).Any())
                        .Any(end => Widest(run) < 0.75 * leg || CrossesAJoint(end, leg > 0))
                ),
        ];
    }

    /// <summary>Whether the user has said that it passes through.</summary>
    public static bool IsDeclared(ChordRun tube) => tube.Ends.Any(end => end.Line.Member.Role >= MemberRole.Conductor);

    /// <summary>Whether it seems to pass through, and the user has not said what it is.</summary>
    public bool IsPresumed(ChordRun tube) =>
        found.Contains(tube.Run) && tube.Ends.All(end => end.Line.Member.Role == MemberRole.Automatic);

    public bool Includes(ChordRun tube) => IsDeclared(tube) || IsPresumed(tube);

    private static bool IsLevel(TubeEnd end) => Math.Abs(end.Outward.Z) < Level;

    private static double Widest(TubeRun run) => run.Ends.Max(end => end.Diameter);

    private bool CrossesAJoint(TubeEnd upright, bool hasLegs)
    {
        TubeEnd[] frame = [.. network.Across(upright).Where(end => end.Tube is not null)];
        return frame.Any(through =>
            network.Continuation(through) is not null
            && (hasLegs || upright.Diameter <= WidestGuided * through.Diameter)
            && frame.Any(other => !other.IsAlong(through))
        );
    }
}
