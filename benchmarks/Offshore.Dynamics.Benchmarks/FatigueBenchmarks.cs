using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>Every joint of the OC4 jacket in a hundred sea states from each heading, from the structure on, on every core.</summary>
public class FatigueBenchmarks
{
    private readonly AnalysisCase input = Cases.Read(Cases.Oc4);

    [Params(1, 12)]
    public int Headings { get; set; } = 12;

    [Benchmark]
    public FatigueResult Lives() => FatigueAnalysis.Solve(input.SolveModes(), Climate());

    // Heights of 0.5 to 9.5 m, each half as likely as the one below, with periods from steep wind sea to swell.
    private WaveClimate Climate() => new(
        from row in Enumerable.Range(0, 10)
        from column in Enumerable.Range(0, 10)
        from sector in Enumerable.Range(0, Headings)
        let spectrum = WaveSpectrum.Jonswap(significantHeight: row + 0.5, peakPeriod: Math.Ceiling(4 * Math.Sqrt(row + 0.5)) + column)
        select new ClimateState(new SeaState(spectrum, Heading.FromDegrees(360.0 * sector / Headings)), Math.Pow(0.5, row + 1) / 10 / Headings));
}
