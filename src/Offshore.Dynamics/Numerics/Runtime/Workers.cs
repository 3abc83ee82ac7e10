using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Runs parallel loops. Callers cut work into tasks without regard to the thread count and add up the tasks' results in
/// order, so the numbers never depend on it.
/// </summary>
internal static class Workers
{
    public static void For(int count, RunOptions run, Action<int> task) =>
        new PlainLoop(count, run, task, bothEnds: false).Run();

    /// <summary>Runs the tasks in rising order of index, giving each thread a workspace of its own.</summary>
    public static void For<TWorkspace>(
        int count,
        RunOptions run,
        Func<TWorkspace> createWorkspace,
        Action<int, TWorkspace> task
    ) => new WorkspaceLoop<TWorkspace>(count, run, createWorkspace, task).Run();

    /// <summary>
    /// Runs one of many short loops over the same rows. The caller works up from the first task and its helpers down
    /// from the last, so that most rows stay in the cache of the core that had them before.
    /// </summary>
    public static void FromBothEnds(int count, RunOptions run, Action<int> task) =>
        new PlainLoop(count, run, task, bothEnds: true).Run();

    /// <summary>
    /// Runs many items that each take about a microsecond or less. Without <paramref name="run"/> they run on the
    /// caller's thread.
    /// </summary>
    public static void ForEach(int count, RunOptions? run, Action<int> item)
    {
        const int Share = 128;
        For((count + Share - 1) / Share, run ?? RunOptions.Default.Serial, task =>
        {
            for (int index = task * Share, end = Math.Min(index + Share, count); index < end; index++)
                item(index);
        });
    }

    /// <summary>
    /// The caller works too, and waits only for tasks that have begun, so a busy thread pool cannot hold it up.
    /// </summary>
    private abstract class Loop(int count, RunOptions run)
    {
        /// <summary>
        /// The caller spins for some 100 microseconds, since falling asleep and waking would take as long.
        /// </summary>
        private const int Spins = 3000;

        private int taken;
        private int helpers;
        private volatile ExceptionDispatchInfo? failure;

        protected int Count => count;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Run()
        {
            // A helper may wait long in a busy pool. It holds only this box, which is emptied when no task is left, so
            // that it does not keep the loop's data alive.
            int threads = Math.Min(run.MaxThreads, count);
            StrongBox<Loop?>? invitation = threads > 1 ? new(this) : null;
            for (int thread = 1; thread < threads; thread++)
                ThreadPool.QueueUserWorkItem(static box => box!.Value?.Help(), invitation, preferLocal: false);
            TryWork(caller: true);
            invitation?.Value = null;
            for (int spin = 0; spin < Spins && Volatile.Read(ref helpers) > 0; spin++)
                Thread.SpinWait(1);
            if (Volatile.Read(ref helpers) > 0)
            {
                lock (this)
                {
                    while (Volatile.Read(ref helpers) > 0)
                        Monitor.Wait(this);
                }
            }
            failure?.Throw();
        }

        private void Help()
        {
            Interlocked.Increment(ref helpers);
            TryWork(caller: false);
            lock (this)
            {
                if (Interlocked.Decrement(ref helpers) == 0)
                    Monitor.Pulse(this);
            }
        }

        protected abstract void Work(bool caller);

        /// <summary>Claims one more task, if any is left.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        protected bool Take(out int index)
        {
            index = Interlocked.Increment(ref taken) - 1;
            if (index >= count || failure is not null)
                return false;
            run.CancellationToken.ThrowIfCancellationRequested();
            return true;
        }

        private void TryWork(bool caller)
        {
            try
            {
                Work(caller);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }
    }

    private sealed class PlainLoop(int count, RunOptions run, Action<int> task, bool bothEnds) : Loop(count, run)
    {
        private int fromLast;

        protected override void Work(bool caller)
        {
            for (int own = 0; Take(out int index); own++)
                task(
                    !bothEnds ? index
                    : caller ? own
                    : Count - Interlocked.Increment(ref fromLast)
                );
        }
    }

    private sealed class WorkspaceLoop<TWorkspace>(
        int count,
        RunOptions run,
        Func<TWorkspace> create,
        Action<int, TWorkspace> task
    ) : Loop(count, run)
    {
        protected override void Work(bool caller)
        {
            if (!Take(out int index))
                return;
            TWorkspace workspace = create();
            do task(index, workspace);
            while (Take(out index));
        }
    }
}
