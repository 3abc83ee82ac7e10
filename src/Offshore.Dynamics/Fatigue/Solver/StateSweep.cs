using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>One sea state solved alone, on its own frequencies and directions, as the spectral analysis does.</summary>
internal sealed class StateSweep
{
    private const int SpareHarmonics = 5;
    private const int MostHarmonics = 100;

    private readonly ClimateModel model;
    private readonly SeaState sea;
    private readonly RunOptions run;
    private readonly SampledSea waves;
    private readonly WaveDirection[] finest;

    /// <summary>Iterates the state's drag.</summary>
    public StateSweep(
        ClimateModel model,
        ClimateState state,
        SpectralOptions options,
        RunOptions run,
        bool splash = true
    )
    {
        this.model = model;
        sea = state.Sea;
        this.run = run;
        LoadPoints points = model.Basis.Shapes.Points;
        WaveDirection[] forDrag = SampledSea.DirectionsFor(sea, points, [], options.Refinement);
        ModalBasis basis = model.Basis.With(model.ForcingIn(state));
        LinearSolution solution = new DragIteration(basis, sea, options, run).Solve(null, forDrag);
        waves = solution.Sea;
        finest = SampledSea.DirectionsFor(sea, points, model.Basis.Modes.AngularFrequencies, options.Refinement);
        State = new LinearState(solution.System, splash ? model.SplashIn(sea, run) : null, model.Basis.Count);
    }

    public LinearState State { get; }

    /// <summary>Sets the moments of the section forces under the waves.</summary>
    public void Integrate(ForceMoments moments, SectionForces.Tables tables)
    {
        moments.Clear();
        if (model.Forces.Count == 0)
            return;
        IBlockSolver solver = State.System.CreateSolver();
        double[] variance = new double[ComplexLanes.Width];
        foreach (WaveBlock block in waves.Blocks)
        {
            run.CancellationToken.ThrowIfCancellationRequested();
            solver.Factor(block);
            WaveBlock? atSurface = model.Forces.AtSurface(block);
            foreach (WaveDirection direction in DirectionsOf(block))
            {
                for (int lane = 0; lane < block.Count; lane++)
                    variance[lane] = direction.Density(block.Omega[lane]) * waves.Grid.Weights[block.First + lane];
                variance.AsSpan(block.Count).Clear();
                MatrixView forces = model.Forces.Under(block, atSurface, direction.Heading, State, solver, tables, run);
                moments.Add(block, variance, forces);
            }
        }
    }

    /// <summary>Gives a row for each long-term quantity, with its moments 0 and 2 in those columns.</summary>
    public MatrixView LongTermMoments()
    {
        MatrixView moments = MatrixView.Create(model.LongTerm.Count, 4);
        if (moments.Rows == 0)
            return moments;
        double[] variance = new double[ComplexLanes.Width];
        var sampled = new SampledSea(waves.Grid, waves.Blocks, finest);
        State.System.Transfer(
            model.LongTerm,
            sampled.Blocks,
            sampled.Headings,
            run.Serial,
            (block, direction, amplitudes) =>
            {
                sampled.Variance(block, direction, variance);
                for (int row = 0; row < moments.Rows; row++)
                {
                    for (int lane = 0; lane < block.Count; lane++)
                    {
                        double share = variance[lane] * Math.Pow(ComplexLanes.Get(amplitudes, row, lane).Magnitude, 2);
                        moments[row, 0] += share;
                        moments[row, 2] += share * block.Omega[lane] * block.Omega[lane];
                    }
                }
            }
        );
        return moments;
    }

    // Long waves have little phase across the structure, and so need few directions.
    private WaveDirection[] DirectionsOf(WaveBlock block)
    {
        double phase = Math.Ceiling(block.WaveNumber.Max() * block.Points.Width);
        double harmonics = model.Options.Refinement * (phase + SpareHarmonics);
        if (harmonics >= MostHarmonics)
            return finest;
        WaveDirection[] own = sea.Directions(harmonics);
        return own.Length < finest.Length ? own : finest;
    }
}
