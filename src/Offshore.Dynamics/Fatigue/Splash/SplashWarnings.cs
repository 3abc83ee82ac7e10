namespace Offshore.Dynamics.Fatigue;

/// <summary>What a result says of the members that go in and out of the water.</summary>
internal static class SplashWarnings
{
    // A hot spot is worth a warning if this sea alone would use up its life in ten thousand years.
    private const double LeastDamage = 1 / (1e4 * FatigueAnalysis.Year);

    /// <summary>For simulated fatigue with slamming.</summary>
    public static AnalysisWarning OfSmearedSlams { get; } =
        new(
            "slamming",
            "a slam is over within one time step of these records, so they hold its impulse but neither its peak nor "
                + "the ringing after it: the damage of a slender level member can be 100 times too low, and the "
                + "spectral method estimates it"
        );

    /// <summary>Warns if the pulses are most of the stress at a weld that takes any damage to speak of.</summary>
    /// <param name="spots">The hot spots.</param>
    /// <param name="damage">By hot spot, for one second.</param>
    /// <param name="whole">The moments under all loads.</param>
    /// <param name="pulses">The moments under <see cref="SplashPulses"/> alone.</param>
    /// <param name="slamming">Whether the pulses include slams.</param>
    public static IEnumerable<AnalysisWarning> OfEstimate(
        HotSpotTable spots,
        double[] damage,
        ForceMoments whole,
        ForceMoments pulses,
        bool slamming
    )
    {
        int? found = null;
        for (int connection = 0; connection < spots.Connections.Length; connection++)
        {
            int point = spots.PointsOf(connection).MaxBy(index => damage[index]);
            if (damage[point] < (found is { } other ? damage[other] : LeastDamage))
                continue;
            WeldPoint spot = spots.Points[point];
            if (2 * pulses.Of(spot).M0 > whole.Of(spot).M0)
                found = point;
        }
        if (found is null)
            return [];
        string member = spots.Connections[spots.Points[found.Value].Connection].Member;
        return
        [
            new AnalysisWarning(
                "splash-zone-estimate",
                $"most of the stress in member '{member}' comes from going in and out of the water, which this method "
                    + "estimates on the safe side, by up to about 4 times in damage near still water and 20 where few waves reach: "
                    + (
                        slamming
                            ? "with slamming it is higher still, and unconfirmed"
                            : "the nonlinear method simulates it"
                    )
            ),
        ];
    }
}
