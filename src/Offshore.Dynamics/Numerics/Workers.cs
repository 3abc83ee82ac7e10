using System.Runtime.ExceptionServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Parallel loops. Callers cut work into tasks without regard to the thread count and add up the tasks' results in order,
/// so the numbers never depend on it.
/// </summary>
internal static class Workers
{
    public static void For(int count, RunOptions run, Action<int> task) => For(count, run, static () => 0, (index, _) => task(index));

    /// <summary>Runs the tasks in rising order of index, giving each thread a workspace of its own.</summary>
    public static void For<TWorkspace>(int count, RunOptions run, Func<TWorkspace> createWorkspace, Action<int, TWorkspace> task)
    {
        int next = -1;
        ExceptionDispatchInfo? failure = null;

        void Work()
        {
            try
            {
                int index = Interlocked.Increment(ref next);
                if (index >= count)
                    return;
                for (TWorkspace workspace = createWorkspace(); index < count && failure is null; index = Interlocked.Increment(ref next))
                {
                    run.CancellationToken.ThrowIfCancellationRequested();
                    task(index, workspace);
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }

        int threads = Math.Min(run.MaxThreads, count);
        if (threads > 1)
            Parallel.For(0, threads, _ => Work());
        else
            Work();
        failure?.Throw();
    }
}
