using static System.FormattableString;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>
/// A short run that fails on a real regression. It holds counts and allocations, which do not depend on the machine, closely; and
/// processor time on one thread loosely, as a multiple of a fixed loop that is timed between the samples.
/// </summary>
internal static class Guard
{
    private const int Rounds = 5;
    private const double SampleSeconds = 0.06;
    private const double CountMargin = 1.1;
    private const double AllocationMargin = 1.25;
    private const double TimeMargin = 3;

    public static bool Run(TextWriter output)
    {
        var modal = new ModalBenchmarks { Case = Cases.Tower };
        var spectral = new SpectralBenchmarks { Case = Cases.Jacket };
        var platform = new PlatformBenchmarks { Case = Cases.SmallPlatform };
        platform.Setup();
        var steep = new SteepSeaBenchmarks();
        steep.Setup();
        modal.Setup();
        spectral.Setup();
        var storm = new PlatformStormBenchmarks { Run = new RunOptions { MaxThreads = 1 } };
        storm.Setup();

        // What each costs today. After a deliberate change, copy in the figures that a run prints at each vector width.
        Usual[] usual =
        [
            new(
                "twenty modes",
                modal.TwentyModes,
                "steps",
                Count: 12,
                Kilobytes: 1850,
                Time512: 130,
                Time256: 215,
                Time128: 425
            ),
            new(
                "twenty modes by subspace iteration",
                modal.TwentyModesBySubspaceIteration,
                "steps",
                Count: 13,
                Kilobytes: 4150,
                Time512: 720,
                Time256: 875,
                Time128: 1680
            ),
            new(
                "150 modes of a small platform",
                storm.ManyModes,
                "steps",
                Count: 46,
                Kilobytes: 11_300,
                Time512: 1800,
                Time256: 2650,
                Time128: 4600
            ),
            new(
                "its linear response",
                storm.LinearResponse,
                "drag rounds",
                Count: 3,
                Kilobytes: 26_000,
                Time512: 4300,
                Time256: 7000,
                Time128: 17_200
            ),
            new(
                "its design wave",
                storm.DesignWave,
                "phases",
                Count: 928,
                Kilobytes: 385_000,
                Time512: 22_500,
                Time256: 29_000,
                Time128: 40_000
            ),
            new(
                "receptance sweep",
                spectral.ReceptanceSweep,
                "frequencies",
                Count: 60,
                Kilobytes: 200,
                Time512: 6.3,
                Time256: 11,
                Time128: 48
            ),
            new(
                "force sweep",
                spectral.ForceSweep,
                "modes",
                Count: 31,
                Kilobytes: 1520,
                Time512: 70,
                Time256: 86,
                Time128: 141
            ),
            new(
                "stretched records",
                steep.Stretched,
                "samples",
                Count: 2048,
                Kilobytes: 43_400,
                Time512: 3470,
                Time256: 4400,
                Time128: 12_300
            ),
            new(
                "second-order records",
                steep.SecondOrder,
                "samples",
                Count: 2048,
                Kilobytes: 45_700,
                Time512: 3550,
                Time256: 5860,
                Time128: 19000
            ),
            new(
                "whole analysis",
                spectral.WholeAnalysis,
                "drag rounds",
                Count: 2,
                Kilobytes: 3900,
                Time512: 130,
                Time256: 200,
                Time128: 395
            ),
            new(
                "fatigue of a small platform",
                platform.FewStates,
                "solves",
                Count: 373,
                Kilobytes: 160_000,
                Time512: 12_000,
                Time256: 16_000,
                Time128: 49_000
            ),
        ];

        output.WriteLine($"Vectors of {Calibration.VectorBits} bits");
        bool held = true;
        foreach (Usual path in usual)
        {
            double time =
                TimeMargin
                * Calibration.VectorBits switch
                {
                    512 => path.Time512,
                    256 => path.Time256,
                    _ => path.Time128,
                };
            Check(path.Counted, path.Work(), Math.Round(CountMargin * path.Count));
            Check("kB allocated", Kilobytes(path.Work), AllocationMargin * path.Kilobytes);
            Check("calibration loops", Time(path.Work, time), time);

            void Check(string unit, double value, double limit)
            {
                held &= value <= limit;
                output.WriteLine(
                    Invariant(
                        $"{(value <= limit ? "ok" : "REGRESSION"), -10} {path.Name}: {value:0.#} {unit}, limit {limit:0.#}"
                    )
                );
            }
        }
        return held;
    }

    // The least of several calls, since the collector may have emptied the pools before any one of them.
    private static double Kilobytes(Func<int> work) =>
        Enumerable
            .Range(0, 3)
            .Min(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                work();
                return (GC.GetAllocatedBytesForCurrentThread() - before) / 1e3;
            });

    // Noise only adds time, so the best samples count, and a ratio over its limit gets more of them.
    private static double Time(Func<int> work, double limit)
    {
        double[] table = new double[2048];
        double own = double.MaxValue;
        double unit = double.MaxValue;
        for (int round = 0; round < Rounds || (round < 4 * Rounds && own / unit > limit); round++)
        {
            unit = Math.Min(unit, ProcessorSeconds(() => Calibration.Scalar(table)));
            own = Math.Min(own, ProcessorSeconds(() => work()));
        }
        return own / unit;
    }

    private static double ProcessorSeconds(Action work)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        for (int calls = 1; ; calls++)
        {
            work();
            double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
            if (seconds >= SampleSeconds)
                return seconds / calls;
        }
    }

    private sealed record Usual(
        string Name,
        Func<int> Work,
        string Counted,
        int Count,
        double Kilobytes,
        double Time512,
        double Time256,
        double Time128
    );
}
