using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>A platform's 150 modes, and its response to one short-crested storm and to one design wave.</summary>
public class PlatformStormBenchmarks
{
    private const int ModeCount = 150;

    private AnalysisCase input = null!;
    private Modes modes = null!;
    private RegularWave wave = null!;

    [Params(Cases.SmallPlatform, Cases.Platform)]
    public string Case { get; set; } = Cases.SmallPlatform;

    internal RunOptions Run { get; init; } = RunOptions.Default;

    [GlobalSetup]
    public void Setup()
    {
        input = Cases.Read(Case);
        modes = ModalAnalysis.Solve(input.CreateWetModel(), ModeCount, Run);
        wave = input.DesignWave ?? RegularWave.Create(input.Water!, height: 16, period: 12, Heading.FromDegrees(60));
    }

    /// <summary>Gives the number of steps of Lanczos's method.</summary>
    [Benchmark]
    public int ManyModes() => ModalAnalysis.Solve(modes.Model, ModeCount, Run).Iterations;

    /// <summary>Gives the number of the drag's rounds.</summary>
    [Benchmark]
    public int LinearResponse()
    {
        SpectralResponse response = SpectralAnalysis.Solve(modes, input.RequireSea(), input.SpectralOptions, Run);
        response.Of(input.OutputsOrDefault().Select(output => output.Quantity));
        return response.Iterations;
    }

    /// <summary>Gives the number of phases.</summary>
    [Benchmark]
    public int DesignWave() =>
        DesignWaveAnalysis
            .SolveDynamic(modes, wave, input.DesignWaveOptions, Run)
            .Of(input.OutputsOrDefault().Select(output => output.Quantity))[0]
            .PhasesDegrees.Length;
}
