namespace Offshore.Dynamics.Waves;

/// <summary>
/// Raises a wave in steps from a low linear one to its full height, then raises its order until it settles.
/// </summary>
internal static class StreamFunctionWave
{
    public const int HighestOrder = 128;
    private const double Settled = 1e-7;

    public static WaveSeries Solve(WaveProblem problem, int? givenOrder)
    {
        // A long wave is a narrow crest on a flat trough, which takes more harmonics.
        double length = Math.Tau / problem.LinearWaveNumber();
        double ursell = problem.Height * length * length / Math.Pow(problem.Water.Depth, 3);
        int order = givenOrder ?? (int)Math.Min(HighestOrder - 8, 14 + 1.1 * Math.Sqrt(ursell));
        var wave = Raise(problem, new SurfaceEquations(problem, order), ursell);
        if (givenOrder is not null)
        {
            var neighbour = AtOrder(problem, wave, order + 2) ?? AtOrder(problem, wave, order - 1);
            return wave with { Uncertainty = Change(problem, wave, neighbour) };
        }

        // Near breaking, rounding error overtakes the gain from more harmonics: stop at the best.
        WaveSeries? best = null;
        for (var last = wave; order < HighestOrder && !(best?.Uncertainty <= Settled); )
        {
            order = Math.Min(HighestOrder, order + Math.Max(4, order / 4));
            if (AtOrder(problem, last, order) is not { } finer || Change(problem, last, finer) > best?.Uncertainty)
                break;
            best = last = finer with { Uncertainty = Change(problem, last, finer) };
        }
        return best
            ?? wave with
            {
                Uncertainty = Change(problem, wave, AtOrder(problem, wave, wave.Velocity.Length - 2)),
            };
    }

    private static WaveSeries Raise(WaveProblem problem, SurfaceEquations equations, double ursell)
    {
        double height = problem.Height * Math.Min(0.2, 5 / ursell);
        double heightBefore = 0;
        double step = height;
        var before = equations.From(StokesWave.Solve(problem with { Height = 0 }, 1));
        var latest = equations.Solve(equations.From(StokesWave.Solve(problem with { Height = height }, 1)), height)
            ?? throw Failure(problem);
        while (height < problem.Height)
        {
            double next = Math.Min(problem.Height, height + step);
            var found = equations.Solve(latest + (next - height) / (height - heightBefore) * (latest - before), next);
            if (found is not null && next <= problem.BreakingHeight(equations.ToWave(found).Length))
            {
                before = latest;
                heightBefore = height;
                latest = found;
                height = next;
                step = Math.Min(1.5 * step, problem.Height / 5);
            }
            else if ((step = (next - height) / 3) < 2e-3 * height)
            {
                double limit = problem.BreakingHeight(equations.ToWave(latest).Length);
                throw problem.Height > limit && height > 0.8 * limit
                    ? problem.Breaks(limit, "for this period")
                    : Failure(problem);
            }
        }
        return equations.ToWave(latest);
    }

    private static WaveSeries? AtOrder(WaveProblem problem, WaveSeries guess, int order)
    {
        var equations = new SurfaceEquations(problem, order);
        return equations.Solve(equations.From(guess), problem.Height) is { } found ? equations.ToWave(found) : null;
    }

    private static double Change(WaveProblem problem, WaveSeries wave, WaveSeries? other)
    {
        double AtCrest(WaveSeries series) => series.Flow(problem.Water.Depth, series.Elevation(1), 0, 1).U;
        return other is null ? throw Failure(problem) : Math.Abs(AtCrest(other) / AtCrest(wave) - 1);
    }

    private static ConvergenceException Failure(WaveProblem problem) =>
        new(
            $"the stream function has no solution for {problem.Description}: it is about to break, "
                + "or needs another order"
        );
}
