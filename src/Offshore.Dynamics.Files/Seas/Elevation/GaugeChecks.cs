using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Checks a gauge's record against what water can do: its spikes, jumps, flat stretches and steepness.
/// </summary>
internal sealed class GaugeChecks
{
    private const double Gravity = 9.81;
    private const int MostNamed = 8;

    // A Gaussian variable's size is under 1.645 standard deviations for 90 % of the time, and under 2.576 for 99 %.
    private const double Ninetieth = 1.645;
    private const double NinetyNinth = 2.576;
    private readonly GaugeSamples samples;
    private readonly double[] elevations;
    private readonly double step;

    // The standard deviation of the surface, m, as its percentiles give it, so that the faults do not count.
    private readonly double deviation;

    public GaugeChecks(GaugeSamples samples, double step)
    {
        this.samples = samples;
        this.step = step;
        elevations = samples.Elevations;
        double median = GaugeSamples.Percentile(elevations, 0.5);
        deviation = GaugeSamples.Percentile(elevations.Select(value => Math.Abs(value - median)), 0.99) / NinetyNinth;
    }

    /// <summary>Repairs the spikes if it is asked to, and gives the warnings.</summary>
    public List<AnalysisWarning> Run(SpikeTreatment treatment)
    {
        (List<(int First, int Last)> spikes, int jump) = FindLeaps();
        List<AnalysisWarning?> warnings = [];
        if (jump > 0)
        {
            string cause =
                Invariant($"{samples.Source}, {samples.Where(jump)}: the surface jumps by {Rise(jump):G3} m and ")
                + "does not come back";
            warnings.Add(
                treatment == SpikeTreatment.Keep
                    ? new("implausible-record", $"{cause}. It is solved as a wave, so the loads are too high")
                    : throw MissingOption.Fault("spikes", $"{cause}; read a span without that, or have spikes kept")
            );
        }
        if (spikes.Count > 0)
            warnings.Add(Treat(spikes, treatment));
        if (treatment != SpikeTreatment.Keep || warnings.Count == 0)
            warnings.Add(Kink());
        warnings.Add(FlatStretch());
        warnings.Add(Steepness());
        return [.. warnings.OfType<AnalysisWarning>()];
    }

    private double Rise(int sample) => elevations[sample] - elevations[sample - 1];

    // The least change that is far outside the record's own, is as large as its waves, and needs over g / 2.
    private double Threshold(IEnumerable<double> changes, double deviations, double gravityShare) =>
        Math.Max(
            deviations * GaugeSamples.Percentile(changes.Select(Math.Abs), 0.9) / Ninetieth,
            Math.Max(deviation, gravityShare * Gravity * step * step)
        );

    // A spike is a leap out and a leap back within three samples or a second. A freak wave's crest is not: it rises
    // over several samples. The jump is the first large leap that has no return, or zero.
    private (List<(int First, int Last)> Spikes, int Jump) FindLeaps()
    {
        int count = elevations.Length;
        double leap = Threshold(Enumerable.Range(1, count - 1).Select(Rise), 8, 0.25);
        int longest = (int)Math.Clamp(1 / step, 3, 1000);
        List<(int First, int Last)> spikes = [];
        int jump = 0;
        for (int i = 1; i < count; i++)
        {
            double rise = Rise(i);
            if (Math.Abs(rise) <= leap)
                continue;
            int back = i + 1;
            while (
                back < count
                && back - i <= longest
                && !(-Math.Sign(rise) * Rise(back) > Math.Max(leap, Math.Abs(rise)) / 2)
            )
                back++;
            bool returns = back < count && back - i <= longest;
            if (returns || count - i <= 3)
            {
                spikes.Add((i, back - 1));
                i = back;
            }
            else if (i <= 3)
                spikes.Add((0, i - 1));
            else if (jump == 0 && Math.Abs(rise) > 2 * leap)
                jump = i;
        }
        return (spikes, jump);
    }

    private AnalysisWarning Treat(List<(int First, int Last)> spikes, SpikeTreatment treatment)
    {
        IEnumerable<string> named = spikes
            .Take(MostNamed)
            .Select(spike => Invariant($"{elevations[spike.First]:G4} m at {samples.Where(spike.First)}"));
        string found =
            $"{samples.Source}: the surface leaps further than water can: {string.Join(", ", named)}"
            + (spikes.Count > MostNamed ? Invariant($" and {spikes.Count - MostNamed} more") : "");
        if (treatment == SpikeTreatment.Refuse)
            throw MissingOption.Fault("spikes", found);
        if (treatment == SpikeTreatment.Keep)
            return new(
                "implausible-record",
                $"{found}. Solved as waves, such spikes can make a load many times too high"
            );
        foreach ((int first, int last) in spikes)
            samples.Bridge(first, last);
        return new(
            "record-repaired",
            $"{found}. Each is replaced by a line between its neighbours; if they are real, have spikes kept"
        );
    }

    // Too small to be told from a breaking crest, so it is only named.
    private AnalysisWarning? Kink()
    {
        double[] bends = [.. Enumerable.Range(1, elevations.Length - 2).Select(i => Math.Abs(Rise(i + 1) - Rise(i)))];
        double limit = Threshold(bends, 10, 0.5);
        int count = bends.Count(bend => bend > limit);
        return count == 0
            ? null
            : new(
                "implausible-record",
                Invariant($"{samples.Source}: at {count} samples, the worst at ")
                    + Invariant($"{samples.Where(Array.IndexOf(bends, bends.Max()) + 1)}, the ")
                    + "surface turns far more sharply than elsewhere. They are kept, and raise the peak "
                    + "loads: check that they are real"
            );
    }

    // Still water before the first wave and after the last is no fault.
    private AnalysisWarning? FlatStretch()
    {
        const double LongestSeconds = 4;
        int longest = (int)Math.Clamp(LongestSeconds / step, 8, int.MaxValue);
        int start = 0;
        int first = 0;
        for (int i = 1; i < elevations.Length; i++)
        {
            if (elevations[i] == elevations[first])
                continue;
            bool abrupt = first > 0 && Math.Max(Math.Abs(Rise(first)), Math.Abs(Rise(i))) > 0.02 * deviation;
            if (abrupt && i - first > longest)
            {
                longest = i - first;
                start = first;
            }
            first = i;
        }
        return start == 0
            ? null
            : new(
                "implausible-record",
                Invariant($"{samples.Source}: the surface stands still for {longest * step:G4} s from ")
                    + Invariant($"{samples.Where(start)}, as when a ")
                    + "gauge sticks. The waves of that time are lost, and its ends are sharp: read a span without it"
            );
    }

    private AnalysisWarning? Steepness()
    {
        double mean = elevations.Average();
        double height = 4 * Math.Sqrt(elevations.Average(value => (value - mean) * (value - mean)));

        // Noise crosses the mean too, so a wave must pass from half a standard deviation below it to as far above.
        int waves = 0;
        bool below = false;
        foreach (double value in elevations)
        {
            waves += below && value > mean + height / 8 ? 1 : 0;
            below = value < mean - height / 8 || (below && value <= mean + height / 8);
        }
        double period = elevations.Length * step / Math.Max(1, waves);

        // A regular wave breaks at H / L = 1/7, and its 4σ is √2 H, so twice the limit of a sea is allowed.
        return SeaSteepness.CannotExist(height / 2, period) || (waves > 3 && period > 60)
            ? new(
                "implausible-record",
                Invariant($"{samples.Source}: the record has Hs {height:G3} m with a mean period of {period:G3} ")
                    + "s, which no sea has: "
                    + "check the columns and their units"
            )
            : null;
    }
}
