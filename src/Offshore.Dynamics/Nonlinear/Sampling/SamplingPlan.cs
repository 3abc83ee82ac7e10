using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Adds records in stages until the standard errors meet their targets: first for the moments, and then further
/// conditioned ones for the extremes. The stages depend on the records alone, so the number of threads cannot change
/// where it stops.
/// </summary>
internal sealed class SamplingPlan(RecordTally tally, NonlinearOptions options, RunOptions run)
{
    private const int MostPerPlain = 4;

    // In the units of RecordTally.WorkOfRecord. It is a few seconds of one core.
    private const double WorkAllowed = 5e8;

    // An extreme whose standard error stays over this many times its target is warned of.
    private const double Tolerated = 3;

    private readonly Dictionary<Quantity, double> rounding = [];
    private readonly List<AnalysisWarning> warnings = [];
    private double done;

    private double PlainShare => tally.Peaks is null ? 0.95 : 0.75;

    public NonlinearResponse Run()
    {
        NonlinearResponse response = SampleMoments();
        if (tally.Peaks is { } peaks)
            response = SampleExtremes(peaks, response);
        return warnings.Count == 0 ? response : tally.ToResponse(warnings);
    }

    private static int NextGoal(int goal, double shortfall, int most) =>
        (int)Math.Min(Math.Clamp(1.1 * goal * shortfall * shortfall, 1.25 * goal, 2.0 * goal), most);

    // The larger standard error of a storm's two expected extremes, over that extreme's distance from the mean.
    private static double ExtremeError(ResponseStatistics own)
    {
        TimeSpan storm = NonlinearOptions.Storm;
        if (own.Extremes != ExtremeMethod.PeakCounting || storm.TotalSeconds < 2 * own.ZeroCrossingPeriod)
            return 0;
        return Math.Max(
            own.ExpectedMaximumError(storm)!.Value / (own.ExpectedMaximum(storm) - own.Mean),
            own.ExpectedMinimumError(storm)!.Value / (own.Mean - own.ExpectedMinimum(storm))
        );
    }

    // The first records come in pairs, and later ones only while it is the kurtosis that lacks them.
    private NonlinearResponse SampleMoments()
    {
        double needed = 2 * NonlinearOptions.FewestRecords;
        bool paired = tally.Peaks is not null;
        for (int goal = NonlinearOptions.FewestRecords; ; )
        {
            if (paired)
                goal = Math.Min(tally.Count + tally.Peaks!.WholeCycles(goal - tally.Count), options.MaxRecords);
            tally.RunUpTo(goal, paired, count => Report(PlainShare * count / Math.Max(needed, goal)));
            NonlinearResponse response = tally.ToResponse();
            if (Worst(response, MomentShortfall) is not { } worst)
                return response;
            if (goal == options.MaxRecords)
            {
                warnings.Add(UncertainMoments(worst));
                return response;
            }
            paired = tally.Peaks is not null && KurtosisShortfall(worst) == MomentShortfall(worst);
            needed = Math.Min(goal * Math.Pow(MomentShortfall(worst), 2), options.MaxRecords);
            goal = NextGoal(goal, MomentShortfall(worst), options.MaxRecords);
        }
    }

    private NonlinearResponse SampleExtremes(PeakCounter peaks, NonlinearResponse response)
    {
        double allowance = Math.Max(Math.Pow(NonlinearOptions.UsualExtremeError / options.ExtremeError, 2), 1);
        int most = (int)Math.Min(allowance * Affordable(), options.MaxRecords);
        while (Worst(response, own => ExtremeError(own) / options.ExtremeError) is { } worst)
        {
            double shortfall = ExtremeError(worst) / options.ExtremeError;
            if (peaks.ConditionedRecords >= most)
            {
                if (shortfall > Tolerated)
                    warnings.Add(UncertainExtremes(worst));
                break;
            }
            int goal = peaks.WholeCycles(NextGoal(peaks.ConditionedRecords, shortfall, most));
            peaks.ConditionUpTo(goal, count => Report(double.Lerp(PlainShare, 0.95, (double)count / most)));
            response = tally.ToResponse();
        }
        return response;
    }

    // How many conditioned records the default target may take. A small job can take more than its plain ones.
    private int Affordable() =>
        (int)Math.Clamp(WorkAllowed / tally.WorkOfRecord, NonlinearOptions.FewestRecords, MostPerPlain * tally.Count);

    private void Report(double share)
    {
        done = Math.Clamp(share, done, 0.95);
        run.Progress?.Report(done);
    }

    // The quantity furthest from a target, if any misses it. No number of records would settle one that is only
    // rounding.
    private ResponseStatistics? Worst(NonlinearResponse response, Func<ResponseStatistics, double> shortfall)
    {
        IEnumerable<Quantity> missing = response
            .Quantities.Select(quantity => (Quantity: quantity, Shortfall: shortfall(response.Of(quantity))))
            .Where(entry => entry.Shortfall > 1)
            .OrderByDescending(entry => entry.Shortfall)
            .Select(entry => entry.Quantity);
        foreach (Quantity quantity in missing)
        {
            if (!rounding.TryGetValue(quantity, out double level))
            {
                level = RoundingLevel.Of(quantity, response.Linear);
                rounding[quantity] = level;
            }
            if (response.Of(quantity).StandardDeviation > level)
                return response.Of(quantity);
        }
        return null;
    }

    // The larger of the standard errors over their targets.
    private double MomentShortfall(ResponseStatistics own) =>
        own.StandardDeviation == 0
            ? 0
            : Math.Max(
                own.StandardErrors.StandardDeviation / own.StandardDeviation / options.DeviationError,
                KurtosisShortfall(own)
            );

    private double KurtosisShortfall(ResponseStatistics own) =>
        own.StandardErrors.Kurtosis / own.Kurtosis / options.KurtosisError;

    private AnalysisWarning UncertainMoments(ResponseStatistics worst) =>
        new(
            "sampling-error",
            Invariant($"after the {tally.Count} records allowed, the {worst.Name} has standard errors of ")
                + Invariant($"{100 * worst.StandardErrors.StandardDeviation / worst.StandardDeviation:G2} % in its ")
                + Invariant($"standard deviation and {100 * worst.StandardErrors.Kurtosis / worst.Kurtosis:G2} % in ")
                + "its kurtosis, short of the target: allow more records"
        );

    private static AnalysisWarning UncertainExtremes(ResponseStatistics worst) =>
        new(
            "sampling-error",
            Invariant($"an extreme of the {worst.Name} has a standard error of {100 * ExtremeError(worst):G2} %, ")
                + "either way: lower nonlinear.extremeError, and allow more records"
        );
}
