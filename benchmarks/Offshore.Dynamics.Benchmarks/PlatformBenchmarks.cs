using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>
/// The fatigue of a platform in one heading's short-crested sea states, which is an eighth of its climate, on every core.
/// </summary>
public class PlatformBenchmarks
{
    private AnalysisCase input = null!;
    private Modes modes = null!;
    private WaveClimate climate = null!;
    private WaveClimate few = null!;
    private HotSpotTable spots = null!;

    [Params(Cases.SmallPlatform, Cases.Platform)]
    public string Case { get; set; } = Cases.SmallPlatform;

    [GlobalSetup]
    public void Setup()
    {
        input = Cases.Read(Case);
        modes = input.SolveModes();
        climate = new WaveClimate(input.Climate!.States.Where(state => state.Heading?.Degrees == 45));
        few = new WaveClimate(
            climate
                .States.Where((state, index) => index % 3 == 0 && state.Sea.PeakPeriod > 9.5)
                .Select(state => new ClimateState(state.Sea with { FrequencyRange = new(0.2, 2.5) }, state.Probability))
        );
        spots = new HotSpotTable(FatigueAnalysis.Classify(input.Structure, input.FatigueOptions));
    }

    [Benchmark]
    public FatigueResult OneHeading() => FatigueAnalysis.Solve(modes, climate, input.FatigueOptions);

    /// <summary>For the guard: a few of those states on one thread. It gives the number of solves of the structure.</summary>
    internal int FewStates()
    {
        var run = new RunOptions { MaxThreads = 1 };
        var solver = new ClimateSolver(modes, few, spots, input.FatigueOptions, run);
        solver.Solve([.. Enumerable.Range(0, few.States.Length)], run);
        return solver.Solves;
    }
}
