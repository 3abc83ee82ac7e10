using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using static Offshore.Dynamics.Tests.Numerics.Matrices;

namespace Offshore.Dynamics.Tests.Numerics;

internal sealed class WorkersTests
{
    [Test]
    public void Every_task_has_run_once_when_a_loop_returns([Values(1, 2, 7)] int threads)
    {
        for (int count = 0; count < 60; count++)
        {
            int[] runs = new int[count];
            void Count(int index)
            {
                Thread.SpinWait(100);
                Interlocked.Increment(ref runs[index]);
            }
            Workers.For(count, Threads(threads), Count);
            Workers.FromBothEnds(count, Threads(threads), Count);
            Workers.For(
                count,
                Threads(threads),
                () => Environment.CurrentManagedThreadId,
                (index, owner) =>
                {
                    if (owner == Environment.CurrentManagedThreadId)
                        Count(index);
                }
            );
            Assert.That(runs, Is.All.EqualTo(3));
        }
    }

    [Test]
    public void A_loop_waits_for_its_helper_and_throws_what_the_helper_threw()
    {
        using var begun = new ManualResetEventSlim();
        int caller = Environment.CurrentManagedThreadId;
        Assert.Throws<InputException>(() => Workers.For(2, Threads(2), _ =>
            {
                if (Environment.CurrentManagedThreadId == caller)
                {
                    begun.Wait();
                    return;
                }
                begun.Set();
                Thread.Sleep(20);
                throw new InputException("from the helper");
            }));
    }

    // The work items ahead of the helper are more than the pool will have threads for while the test lasts.
    [Test]
    [NonParallelizable]
    public void A_helper_that_waits_in_a_starved_pool_keeps_nothing_alive()
    {
        var release = new ManualResetEventSlim();
        for (int item = 0; item < ThreadPool.ThreadCount + Environment.ProcessorCount + 100; item++)
            ThreadPool.QueueUserWorkItem(_ => release.Wait());
        try
        {
            WeakReference data = RunLoop();
            GC.Collect();
            Assert.That(data.IsAlive, Is.False);
        }
        finally
        {
            release.Set();
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static WeakReference RunLoop()
        {
            double[] data = new double[8];
            Workers.For(data.Length, Threads(4), index => data[index] = index);
            return new WeakReference(data);
        }
    }
}
