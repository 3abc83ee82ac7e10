using System.Diagnostics;

namespace Offshore.Dynamics.Cli;

/// <summary>Times the stages of one analysis, and names each on the progress line.</summary>
internal sealed class Stages(ProgressLine progress, RunOptions run)
{
    private readonly OrderedDictionary<string, double> seconds = [];

    public RunOptions Run => run;

    public IReadOnlyList<(string Stage, double Seconds)> Seconds =>
        [.. seconds.Select(stage => (stage.Key, stage.Value))];

    public T Time<T>(string stage, Func<RunOptions, T> work) => Time(stage, () => work(run));

    /// <summary>A stage that is entered again has its times added.</summary>
    public T Time<T>(string stage, Func<T> work)
    {
        run.CancellationToken.ThrowIfCancellationRequested();
        progress.Begin(stage);
        long start = Stopwatch.GetTimestamp();
        T result = work();
        seconds[stage] = seconds.GetValueOrDefault(stage) + Stopwatch.GetElapsedTime(start).TotalSeconds;
        return result;
    }
}
