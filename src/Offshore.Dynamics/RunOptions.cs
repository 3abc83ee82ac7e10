namespace Offshore.Dynamics;

/// <summary>The options that control how a long analysis runs. None of them changes its results.</summary>
public sealed record RunOptions
{
    /// <summary>The most threads to use; every core by default.</summary>
    /// <exception cref="InputException">The value is under 1.</exception>
    public int MaxThreads
    {
        get;
        init => field = Require.AtLeast(value, 1, "the number of threads");
    } = Environment.ProcessorCount;

    /// <summary>Stops the solve, which then throws <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Receives the fraction of the work that is done, from 0 to 1, on any thread.</summary>
    public IProgress<double>? Progress { get; init; }

    internal static RunOptions Default { get; } = new();

    /// <summary>For work inside one task of a parallel loop.</summary>
    internal RunOptions Serial => this with { MaxThreads = 1, Progress = null };

    /// <summary>For a stage too short to count in the progress.</summary>
    internal RunOptions Quiet => this with { Progress = null };

    /// <summary>For a stage that spans this part of the whole progress.</summary>
    internal RunOptions Part(double from, double to) =>
        Progress is null ? this : this with { Progress = new Stage(Progress, from, to) };

    private sealed class Stage(IProgress<double> whole, double from, double to) : IProgress<double>
    {
        public void Report(double value) => whole.Report(double.Lerp(from, to, value));
    }
}
