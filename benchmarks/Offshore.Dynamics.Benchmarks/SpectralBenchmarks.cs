using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>The linear analysis: one sweep, one sea state on shared modes, and everything from the structure on.</summary>
public class SpectralBenchmarks
{
    private AnalysisCase input = null!;
    private Modes modes = null!;
    private LinearSolution solution = null!;
    private RunOptions run = null!;

    [Params(Cases.Jacket, Cases.SpreadJacket, Cases.Tower, Cases.LargeTower)]
    public string Case { get; set; } = Cases.Jacket;

    [Params(1, 2)]
    public int Threads { get; set; } = 1;

    /// <summary>The sweep's two dense products alone: the forces on the modes, and the modes' motion at the points.</summary>
    internal double SweepFlops =>
        2.0
        * ComplexLanes.Columns
        * modes.Count
        * solution.Sea.Headings.Length
        * solution.Sea.Blocks.Sum(waves => 2.0 * (waves.Reached + waves.Points.Count));

    [GlobalSetup]
    public void Setup()
    {
        input = Cases.Read(Case);
        run = new RunOptions { MaxThreads = Threads };
        modes = input.SolveModes(run);
        solution = SpectralAnalysis.Solve(modes, input.Sea!, input.SpectralOptions, run).Solution;
    }

    /// <summary>The response at every frequency and heading, and the relative velocity from it. Returns the number of frequencies.</summary>
    [Benchmark]
    public int ReceptanceSweep()
    {
        _ = new FlowSweep(run).Relative(solution.System, solution.Sea);
        return solution.Sea.Grid.Frequencies.Length;
    }

    /// <summary>Six base loads under a unit force on the highest joint, at a thousand frequencies. Returns the number of modes.</summary>
    [Benchmark]
    public int ForceSweep()
    {
        string top = input.Structure.Joints.MaxBy(joint => joint.Position.Z)!.Name;
        double step = modes.AngularFrequencies[^1] / 4 / 1000;
        IEnumerable<double> frequencies = Enumerable.Range(0, 1000).Select(i => i * step);
        ReceptanceResponse response = ReceptanceAnalysis.Solve(modes, top, Dof.X, frequencies, run: run);
        _ = response.Of(Enum.GetValues<Dof>().Select(Quantity.BaseLoad), run);
        return response.Modes.Count;
    }

    /// <summary>Returns the rounds of the drag's iteration.</summary>
    [Benchmark]
    public int OneSeaState() => Respond(modes);

    [Benchmark]
    public int WholeAnalysis() => Respond(input.SolveModes(run));

    private int Respond(Modes of)
    {
        SpectralResponse response = SpectralAnalysis.Solve(of, input.Sea!, input.SpectralOptions, run);
        _ = response.Of(input.Quantities(), run);
        return response.Iterations;
    }
}
