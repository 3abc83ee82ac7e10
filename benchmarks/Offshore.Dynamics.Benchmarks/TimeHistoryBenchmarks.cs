using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>One record of a storm on the OC4 jacket with the full drag, from the structure on, on every core.</summary>
public class TimeHistoryBenchmarks
{
    private readonly AnalysisCase input = Cases.Read(Cases.Oc4);

    [Params(10, 60)]
    public int Minutes { get; set; } = 60;

    [Benchmark]
    public TimeResponse Periodic() => PeriodicAnalysis.Solve(input.SolveModes(), Record(), input.Quantities());

    [Benchmark]
    public TimeResponse Stretched() =>
        PeriodicAnalysis.Solve(
            input.SolveModes(),
            Record(),
            input.Quantities(),
            new() { Stretching = Stretching.Wheeler }
        );

    [Benchmark]
    public TimeResponse Stepped() => TransientAnalysis.Solve(input.SolveModes(), Record(), input.Quantities());

    private SeaRealisation Record() => SeaRealisation.FromSeed(input.Sea!, TimeSpan.FromMinutes(Minutes), seed: 1);
}
