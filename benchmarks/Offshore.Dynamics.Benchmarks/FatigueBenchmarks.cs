using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>Every joint of the OC4 jacket in the example's wave climate, from the structure on, on every core.</summary>
public class FatigueBenchmarks
{
    private readonly AnalysisCase input = Cases.Read("oc4-fatigue");

    [Params(10, 100)]
    public int PercentOfSeaStates { get; set; } = 100;

    [Benchmark]
    public FatigueResult Lives()
    {
        var climate = new WaveClimate(
            input.Climate!.States.Where((_, index) => index % (100 / PercentOfSeaStates) == 0)
        );
        return FatigueAnalysis.Solve(input.SolveModes(), climate, input.FatigueOptions);
    }
}
