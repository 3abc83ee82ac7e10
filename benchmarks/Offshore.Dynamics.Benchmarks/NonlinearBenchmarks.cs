using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Nonlinear;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>The default nonlinear method, from the structure on, on every core.</summary>
public class NonlinearBenchmarks
{
    private AnalysisCase input = null!;

    [Params("slender-pile", Cases.Jacket, Cases.Oc4)]
    public string Case { get; set; } = Cases.Jacket;

    [GlobalSetup]
    public void Setup() => input = Cases.Read(Case);

    [Benchmark]
    public NonlinearResponse Statistics()
    {
        Modes modes = input.SolveModes();
        return NonlinearAnalysis.Solve(modes, input.Sea!, input.Quantities());
    }
}
