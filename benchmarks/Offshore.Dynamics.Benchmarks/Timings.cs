using System.Diagnostics;
using System.Text.Json;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>The best warm times of some benchmarks as JSON, for compare.py to set beside its peers'.</summary>
internal static class Timings
{
    public static void Write(IEnumerable<string> names, TextWriter output) =>
        output.WriteLine(JsonSerializer.Serialize(names.ToDictionary(name => name, Measure)));

    private static object Measure(string name) =>
        name switch
        {
            "peak" => Calibration.PeakFlops / Best(Calibration.Peak),
            "gemm" => GemmBenchmarks.Shapes.Select(Product).ToArray(),
            "paths" => HotPaths(),
            "eigen" => new[] { Cases.Jacket, Cases.Tower, Cases.LargeTower }.Select(EigenMethods).ToArray(),
            "nonlinear" => Nonlinear(),
            "periodic" => Best(() => new TimeHistoryBenchmarks().Periodic()),
            "stretched" => Best(() => new TimeHistoryBenchmarks().Stretched()),
            "stepped" => Best(() => new TimeHistoryBenchmarks().Stepped()),
            "fatigue" => Best(() => new FatigueBenchmarks().Lives()),
            _ => throw new ArgumentException($"there is no timing named '{name}'"),
        };

    private static object Product(GemmShape shape)
    {
        var gemm = new GemmBenchmarks { Shape = shape };
        gemm.Setup();
        return new
        {
            shape.Rows,
            shape.Inner,
            shape.Columns,
            shape.TransposeA,
            Ours = Best(gemm.Ours),
            MathNet = Best(gemm.MathNets),
        };
    }

    private static object[] HotPaths()
    {
        var modal = new ModalBenchmarks { Case = Cases.LargeTower };
        var spectral = new SpectralBenchmarks { Case = Cases.SpreadJacket };
        modal.Setup();
        spectral.Setup();
        return
        [
            new
            {
                Name = $"numeric factorisation, {modal.Case}",
                Flops = modal.FactorFlops,
                Seconds = Best(() => modal.SturmCount()),
            },
            new
            {
                Name = $"block solve, {modal.Case}",
                Flops = modal.SolveFlops,
                Seconds = Best(modal.BlockSolve),
            },
            new
            {
                Name = $"twenty modes, {modal.Case}",
                Flops = modal.IterationFlops(),
                Seconds = Best(() => modal.TwentyModes()),
            },
            new
            {
                Name = $"receptance sweep, {spectral.Case}",
                Flops = spectral.SweepFlops,
                Seconds = Best(() => spectral.ReceptanceSweep()),
            },
        ];
    }

    private static object EigenMethods(string name)
    {
        var modal = new ModalBenchmarks { Case = name };
        modal.Setup();
        return new
        {
            Case = name,
            LanczosSteps = modal.TwentyModes(),
            LanczosSeconds = Best(() => modal.TwentyModes()),
            SubspaceSteps = modal.TwentyModesBySubspaceIteration(),
            SubspaceSeconds = Best(() => modal.TwentyModesBySubspaceIteration()),
        };
    }

    private static double Nonlinear()
    {
        var nonlinear = new NonlinearBenchmarks();
        nonlinear.Setup();
        return Best(() => nonlinear.Statistics());
    }

    // The shortest of at least two calls, and of as many as fit in a fifth of a second after the first.
    private static double Best(Action work)
    {
        double best = Seconds(work);
        for (double spent = 0, last; spent < 0.2; spent += last)
            best = Math.Min(best, last = Seconds(work));
        return best;
    }

    private static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency;
    }
}
