using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// One thread's tables for a block of frequencies, on loan from the pool and undefined until written.
/// </summary>
internal sealed class SweepTables(IBasis basis) : IDisposable
{
    private readonly Scratch velocity = new(basis.Shapes.Rows, ComplexLanes.Columns);
    private readonly Scratch force = new(basis.Shapes.Rows, ComplexLanes.Columns);
    private readonly Scratch coordinates = new(basis.Count, ComplexLanes.Columns);

    public MatrixView Velocity => velocity.MatrixView;

    public MatrixView Force => force.MatrixView;

    public MatrixView Coordinates => coordinates.MatrixView;

    public double[] Variance { get; } = new double[ComplexLanes.Width];

    public void Dispose()
    {
        velocity.Dispose();
        force.Dispose();
        coordinates.Dispose();
    }
}

/// <summary>
/// The structure with its drag made linear: the response to a unit wave at any frequency and heading.
/// </summary>
internal sealed class UnitWaveSystem
{
    private readonly Func<IBlockSolver> createSolver;

    public UnitWaveSystem(ModalEquations equations, LinearLoads loads, SpectralOptions options)
    {
        Equations = equations;
        Loads = loads;
        Options = options;
        ModalBasis modal = equations.Basis;
        if (options.Method == SolutionMethod.Direct)
        {
            Basis = new NodalBasis(modal.Shapes);
            createSolver = new NodalEquations(
                modal.Modes.Natural,
                modal.Shapes,
                loads,
                modal.NodeDashpots
            ).CreateSolver;
        }
        else
        {
            Basis = modal;
            createSolver = equations.CreateSolver;
        }
    }

    public IBasis Basis { get; }

    public ModalEquations Equations { get; }

    public LinearLoads Loads { get; }

    public SpectralOptions Options { get; }

    public IBlockSolver CreateSolver() => createSolver();

    /// <summary>
    /// Fills the tables: the water's velocity and its force on the still structure where it reaches, and the
    /// coordinates.
    /// </summary>
    public void Respond(WaveBlock waves, Heading heading, IBlockSolver factored, SweepTables tables)
    {
        WaveForce(waves, heading, tables);
        Basis.Project(tables.Force.SliceRows(0, 2 * waves.Reached), tables.Coordinates);
        factored.Solve(tables.Coordinates);
    }

    /// <summary>Fills in only the water's velocity and its force on the still structure.</summary>
    public void WaveForce(WaveBlock waves, Heading heading, SweepTables tables)
    {
        waves.Velocity(heading, tables.Velocity, inPhase: !Options.SpatialPhase);
        Loads.WaveForce(waves, heading, tables.Velocity, tables.Force);
    }

    /// <summary>
    /// Hands <paramref name="receive"/> the rows' amplitudes for each block and heading: blocks on any thread, and a
    /// block's headings in order on one.
    /// </summary>
    public void Transfer(
        OutputRows rows,
        WaveBlock[] blocks,
        Heading[] headings,
        RunOptions run,
        Action<WaveBlock, int, MatrixView> receive
    )
    {
        if (Basis is not ModalBasis modal)
        {
            Workers.For(blocks.Length, run, CreateSolver, (block, solver) =>
                TransferDirectly(rows, blocks[block], headings, solver, Deliver)
            );
            return;
        }
        OutputRows folded = rows.WithReaction(Loads, modal);
        Workers.For(
            blocks.Length,
            run,
            () => new ModalTransfer(this, folded, headings.Length),
            (block, transfer) =>
            {
                using var tables = new SweepTables(Basis);
                transfer.Start(blocks[block], tables);
                for (int direction = 0; direction < headings.Length; direction++)
                    Deliver(blocks[block], direction, transfer.Amplitudes(blocks[block], headings[direction], tables));
            }
        );

        void Deliver(WaveBlock waves, int direction, MatrixView values)
        {
            for (int row = 0; row < rows.Count; row++)
            {
                if (rows.Forms[row].SurfaceAt is { } place)
                    waves.Elevation(headings[direction], place, values.SliceRows(row, 1));
            }
            receive(waves, direction, values);
        }
    }

    /// <summary>
    /// A row's complex coefficient on each coordinate, with the water's reaction to that motion, before the row's gain.
    /// </summary>
    public MatrixView OnCoordinates(OutputRows rows, int row, WaveBlock waves, SweepTables tables)
    {
        tables.Force.Clear();
        tables.Velocity.Clear();

        // The reaction is symmetric, so G can stand as the motion.
        for (int i = 0; i < tables.Velocity.Rows; i++)
            tables.Velocity.Row(i)[..ComplexLanes.Width].Fill(rows.OnForce[row, i]);
        Loads.AddMotion(waves, tables.Velocity, tables.Force);
        MatrixView factors = MatrixView.Create(Basis.Count, ComplexLanes.Columns);
        MatrixView reaction = factors.Clone();
        Basis.Project(tables.Force, reaction);
        rows.OnCoordinates(row, waves.Omega, factors);
        for (int mode = 0; mode < Basis.Count; mode++)
            Spans.Add(factors.Row(mode), 1, reaction.Row(mode));
        return factors;
    }

    /// <summary>The rows' values under the mean drag and the means of any other loads.</summary>
    public double[] Means(OutputRows rows, RunOptions run)
    {
        MatrixView coordinates = MatrixView.Create(Basis.Count, 1);
        MatrixView force = MatrixView.Column(Loads.Mean);
        Basis.Project(force, coordinates);
        Basis.SolveStatic(coordinates, run);
        double[] means = rows.AtRest(coordinates, force);
        Equations.Basis.Forcing?.AddMeans(rows.Forms, means, run);
        return means;
    }

    private void TransferDirectly(
        OutputRows rows,
        WaveBlock waves,
        Heading[] headings,
        IBlockSolver solver,
        Action<WaveBlock, int, MatrixView> receive
    )
    {
        using var tables = new SweepTables(Basis);
        MatrixView motion = tables.Velocity;
        MatrixView values = MatrixView.Create(rows.Count, ComplexLanes.Columns);
        MatrixView scratch = MatrixView.Create(3 * rows.Count, ComplexLanes.Columns);
        solver.Factor(waves);
        for (int direction = 0; direction < headings.Length; direction++)
        {
            Respond(waves, headings[direction], solver, tables);
            Basis.Expand(tables.Coordinates, motion);
            Loads.AddMotion(waves, motion, tables.Force);
            rows.Evaluate(waves.Omega, tables.Coordinates, tables.Force, scratch, values);
            receive(waves, direction, values);
        }
    }
}
