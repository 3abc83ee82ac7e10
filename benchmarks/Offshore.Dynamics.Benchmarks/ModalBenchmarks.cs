using BenchmarkDotNet.Attributes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>The modal solver and its parts, on assembled matrices.</summary>
public class ModalBenchmarks
{
    private const int Modes = 20;
    private Assembly assembly = null!;
    private BlockLdl factor = null!;
    private RunOptions run = null!;
    private MatrixView loads;
    private MatrixView displacements;

    [Params(Cases.Jacket, Cases.Tower, Cases.LargeTower)]
    public string Case { get; set; } = Cases.Tower;

    [Params(1, 2)]
    public int Threads { get; set; } = 1;

    /// <summary>Each step reduces its row's blocks, and multiplies each pair of them.</summary>
    internal double FactorFlops =>
        factor
            .Plan.Start.Zip(factor.Plan.Start.Skip(1), (first, end) => end - first - 1.0)
            .Sum(blocks => 72 + 216 * blocks + 432 * blocks * (blocks + 1) / 2);

    /// <summary>Each entry of the factor is used once forward and once backward.</summary>
    internal double SolveFlops => 4.0 * TallMatrix.Width * (36 * factor.Plan.Step.Length - 15 * factor.Plan.Steps);

    [GlobalSetup]
    public void Setup()
    {
        assembly = Cases.Read(Case).CreateWetModel().Assembly;
        run = new RunOptions { MaxThreads = Threads };
        factor = assembly.Factor(run);
        loads = MatrixView.Create(factor.Size, TallMatrix.Width);
        displacements = MatrixView.Create(factor.Size, TallMatrix.Width);
        Array.Fill(loads.Data, 1);
    }

    /// <summary>The ordering and the numbers.</summary>
    [Benchmark]
    public int Factorise() => BlockLdl.Factor(assembly.Stiffness, run).Size;

    /// <summary>The numbers alone, in pooled memory.</summary>
    [Benchmark]
    public int SturmCount() => SturmSequence.CountBelow(assembly.Stiffness, assembly.Mass, factor, shift: 10, run);

    /// <summary>Eight right-hand sides at once.</summary>
    [Benchmark]
    public void BlockSolve()
    {
        loads.CopyTo(displacements);
        factor.Solve(displacements, run);
    }

    /// <summary>With the Sturm check. Returns the number of steps.</summary>
    [Benchmark]
    public int TwentyModes() =>
        BlockLanczos.Solve(assembly.Stiffness, assembly.Mass, factor, Modes, run, assembly.Rounding(run)).Iterations;

    /// <summary>Finds the same modes by subspace iteration, and returns the number of steps.</summary>
    [Benchmark]
    public int TwentyModesBySubspaceIteration() =>
        SubspaceIteration
            .Solve(assembly.Stiffness, assembly.Mass, factor, Modes, run, assembly.Rounding(run))
            .Iterations;

    /// <summary>At each step a solve, a product with the mass and one Gram-Schmidt pass over the basis; then the Sturm check.</summary>
    internal double IterationFlops()
    {
        double steps = TwentyModes();
        double product = 2.0 * TallMatrix.Width * assembly.Mass.Values.Length;
        return steps * (SolveFlops + product)
            + steps * (steps + 1) / 2 * 4 * TallMatrix.Width * TallMatrix.Width * factor.Size
            + FactorFlops;
    }
}
