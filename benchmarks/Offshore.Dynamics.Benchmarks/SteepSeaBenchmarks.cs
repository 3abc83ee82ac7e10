using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Nonlinear;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>Four records of the OC4 jacket's storm with loads up to the moving surface, on one thread.</summary>
public class SteepSeaBenchmarks
{
    private readonly AnalysisCase input = Cases.Read(Cases.Oc4);
    private Modes modes = null!;

    [GlobalSetup]
    public void Setup() => modes = input.SolveModes();

    [Benchmark]
    public int Stretched() => Solve(new() { Stretching = Stretching.Wheeler });

    [Benchmark]
    public int SecondOrder() => Solve(new() { Stretching = Stretching.Extrapolation, WaveOrder = 2 });

    // It gives the number of samples in a record.
    private int Solve(TimeDomainOptions physics)
    {
        var records = new SimulationOptions
        {
            Records = 4,
            RecordDuration = TimeSpan.FromSeconds(540),
            TimeDomain = physics,
        };
        NonlinearResponse response = SimulationAnalysis.Solve(
            modes,
            input.Sea!,
            input.Quantities(),
            records,
            new() { MaxThreads = 1 }
        );
        return (int)Math.Round(response.RecordDuration.TotalSeconds / response.TimeStep);
    }
}
