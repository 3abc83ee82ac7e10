using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>A sea state made linear.</summary>
/// <param name="System">The structure with its drag.</param>
/// <param name="Splash">The load of the moving surface, if there is one.</param>
/// <param name="MovingModes">
/// How many modes move enough for the damping forces on them to stress the members. All are damped nonetheless.
/// </param>
internal sealed record LinearState(UnitWaveSystem System, SplashLoads? Splash, int MovingModes);

/// <summary>
/// The forces at many sections under unit waves: the static response to the whole load, plus each mode's response
/// beyond its static one. They equal those of <see cref="OutputRows"/>, whose dense rows grow as members times load
/// points. Here the static part is one sparse solve, so the cost grows with the members alone.
/// </summary>
internal sealed class SectionForces
{
    private readonly ModalBasis basis;
    private readonly ModalBasis? splash;
    private readonly StaticLoadMap wetLoads;
    private readonly StaticLoadMap? splashLoads;

    // With A and B a force's coefficients on the modes' displacements and accelerations: A - B Ω², and then B.
    private readonly MatrixView onModes;

    /// <param name="basis">The modes at the load points below still water.</param>
    /// <param name="splash">The modes at the points of <see cref="SplashPoints"/>, if there are any.</param>
    /// <param name="spots">The sections.</param>
    /// <param name="run">Threads and cancellation.</param>
    public SectionForces(ModalBasis basis, ModalBasis? splash, HotSpotTable spots, RunOptions run)
    {
        this.basis = basis;
        this.splash = splash;
        Modes modes = basis.Modes;
        LinearForm[] forms = spots.Forms(modes.Model.Assembly);
        Count = forms.Length;
        onModes = MatrixView.Create(Count, 2 * modes.Count);
        Workers.ForEach(Count, run, row =>
        {
            Span<double> coefficients = onModes.Row(row);
            modes.Project(forms[row].OnDisplacement, coefficients[..modes.Count]);
            modes.Project(forms[row].OnAcceleration, coefficients[modes.Count..]);
            for (int mode = 0; mode < modes.Count; mode++)
                coefficients[mode] -= Math.Pow(modes.AngularFrequencies[mode], 2) * coefficients[modes.Count + mode];
        });
        Statics = new SectionStatics(modes.Model.Assembly, forms, run);
        wetLoads = Statics.AtPoints(basis.Shapes);
        splashLoads = splash is null ? null : Statics.AtPoints(splash.Shapes);
    }

    public int Count { get; }

    public SectionStatics Statics { get; }

    /// <summary>Gives the same waves at the splash points, or null if they put no load there.</summary>
    public WaveBlock? AtSurface(WaveBlock waves) =>
        splash is not null && waves.Omega[0] < SplashLoads.FadedFrequency
            ? new WaveBlock(splash.Shapes.Points, waves.Omega.AsSpan(0, waves.Count), 0)
            : null;

    /// <summary>Gives a row for each force under a block of unit waves, valid until the tables are next used.</summary>
    /// <param name="waves">The waves.</param>
    /// <param name="atSurface">The same, from <see cref="AtSurface"/>.</param>
    /// <param name="heading">Where they travel.</param>
    /// <param name="state">The linear system.</param>
    /// <param name="factored">Its solver, factorised for these waves.</param>
    /// <param name="tables">The workspace.</param>
    /// <param name="run">For the sparse solve.</param>
    public MatrixView Under(
        WaveBlock waves,
        WaveBlock? atSurface,
        Heading heading,
        LinearState state,
        IBlockSolver factored,
        Tables tables,
        RunOptions run
    )
    {
        UnitWaveSystem system = state.System;
        SweepTables sweep = tables.Sweep;
        tables.Clear();
        waves.Velocity(heading, sweep.Velocity, inPhase: !system.Options.SpatialPhase);
        system.Loads.WaveForce(waves, heading, sweep.Velocity, sweep.Force);
        basis.Project(sweep.Force.SliceRows(0, 2 * waves.Reached), tables.ModalForce);
        if (atSurface is not null && state.Splash is not null)
        {
            state.Splash.WaveForce(atSurface, heading, tables.SplashVelocity, tables.SplashForce);
            Gemm.MultiplyTransposeA(splash!.AtPoints, tables.SplashForce, tables.ModalForce, add: true);
            splashLoads!.Add(tables.SplashForce, tables.JointLoads, tables.Values);
        }
        return Respond(waves, state, factored, tables, run);
    }

    /// <summary>
    /// Finishes the response to any load. The caller has cleared the tables, set <see cref="Tables.ModalForce"/> to the
    /// whole load's, set the force on the load points that the waves reach, and added the other loads' maps.
    /// </summary>
    public MatrixView Respond(WaveBlock waves, LinearState state, IBlockSolver factored, Tables tables, RunOptions run)
    {
        SweepTables sweep = tables.Sweep;
        tables.ModalForce.CopyTo(sweep.Coordinates);
        factored.Solve(sweep.Coordinates);

        MatrixView moving = basis.AtPoints.SliceColumns(0, state.MovingModes);
        Gemm.Multiply(moving, sweep.Coordinates.SliceRows(0, state.MovingModes), sweep.Velocity);
        state.System.Loads.AddMotion(waves, sweep.Velocity, sweep.Force);
        wetLoads.Add(sweep.Force, tables.JointLoads, tables.Values);
        Harmonics.Differentiate(waves.Omega, sweep.Coordinates, tables.Rates);
        AddDashpots(state.System.Equations.Basis.NodeDashpots, tables);
        Statics.Release(tables.JointLoads, tables.Values, run);

        FindInertia(waves, state.System, tables);
        int used = basis.Count + state.MovingModes;
        Gemm.Multiply(onModes.SliceColumns(0, used), tables.Modal.SliceRows(0, used), tables.Values, add: true);
        return tables.Values;
    }

    /// <summary>
    /// Gives the static forces under <see cref="Tables.SplashForce"/>, valid until the tables are next used.
    /// </summary>
    public MatrixView UnderSplashAtRest(Tables tables, RunOptions run)
    {
        tables.Clear();
        splashLoads!.Add(tables.SplashForce, tables.JointLoads, tables.Values);
        Statics.Release(tables.JointLoads, tables.Values, run);
        return tables.Values;
    }

    private void AddDashpots(IReadOnlyList<NodeMatrix> dashpots, Tables tables)
    {
        foreach ((int node, double[] entries) in dashpots)
        {
            Gemm.Multiply(basis.Modes.Shapes.SliceRows(6 * node, 6), tables.Rates, tables.NodeVelocity);
            Gemm.Multiply(new MatrixView(entries, 0, 6, 6, 6), tables.NodeVelocity, tables.NodeForce, -1);
            Statics.AtNode(node).Add(tables.NodeForce, tables.JointLoads, tables.Values);
        }
    }

    // By its equation of motion, a mode's response beyond its static one is e = -(q'' + d) / Ω², where d is the damping
    // force that is not among the loads on the members. A section force gains A e + B q'' = (A - B Ω²) e - B d.
    private void FindInertia(WaveBlock waves, UnitWaveSystem system, Tables tables)
    {
        Modes modes = basis.Modes;
        MatrixView excess = tables.Modal.SliceRows(0, modes.Count);
        MatrixView damping = tables.Modal.SliceRows(modes.Count, modes.Count);
        if (system.Equations.Unapplied is { } matrix)
        {
            Gemm.Multiply(matrix, tables.Rates, damping, -1);
        }
        else
        {
            tables.Rates.CopyTo(damping);
            for (int mode = 0; mode < modes.Count; mode++)
                Spans.Scale(damping.Row(mode), -modes.Model.Structure.Damping.Viscous(modes.AngularFrequencies[mode]));
        }
        Harmonics.Differentiate(waves.Omega, tables.Rates, excess);
        for (int mode = 0; mode < modes.Count; mode++)
        {
            Spans.Scale(excess.Row(mode), -1);
            Spans.Add(excess.Row(mode), 1, damping.Row(mode));
        }
        StaticCorrection.ToStaticCoordinates(modes, excess);
    }

    /// <summary>One thread's workspace.</summary>
    internal sealed class Tables(SectionForces forces)
    {
        public SweepTables Sweep { get; } = new(forces.basis);

        public MatrixView SplashVelocity { get; } = Block(forces.splash?.Shapes.Rows ?? 0);

        public MatrixView SplashForce { get; } = Block(forces.splash?.Shapes.Rows ?? 0);

        public MatrixView JointLoads { get; } = Block(forces.Statics.JointRows);

        public MatrixView ModalForce { get; } = Block(forces.basis.Count);

        public MatrixView Rates { get; } = Block(forces.basis.Count);

        public MatrixView Modal { get; } = Block(2 * forces.basis.Count);

        public MatrixView NodeVelocity { get; } = Block(6);

        public MatrixView NodeForce { get; } = Block(6);

        public MatrixView Values { get; } = Block(forces.Count);

        /// <summary>Clears the sums that load maps add to.</summary>
        public void Clear()
        {
            JointLoads.Clear();
            Values.Clear();
        }

        private static MatrixView Block(int rows) => MatrixView.Create(rows, ComplexLanes.Columns);
    }
}
