using System.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The harmonics of a record's linear loads on the structure held still.</summary>
internal sealed class FixedStructureLoads(RecordModel model, RunOptions run)
{
    private readonly WorkspacePool<Tables> crew = new(run, () => new Tables(model.Linear.Basis.Shapes.Rows));

    /// <summary>The inertia load. The row of a surface elevation holds that elevation.</summary>
    public HarmonicTable Inertia { get; } = new(model.Modes + model.Quantities, model.Waves.Length);

    /// <summary>The linearised drag, with its mean.</summary>
    public HarmonicTable Drag { get; } = new(model.Modes + model.Quantities, model.Waves.Length);

    /// <summary>forces = gains motion, point by point.</summary>
    /// <remarks>Given the points, it restores the exact cross terms of members that are not round.</remarks>
    public static void Apply(Symmetric2[] gains, MatrixView motion, MatrixView forces, LoadPoints? points = null)
    {
        forces.Clear();
        for (int row = 0; row < motion.Rows; row += 2)
        {
            (double yy, double yz, double zz) = gains[row / 2];
            double skew = points?.All[row / 2].Cylinder.DragShares.Skew ?? 1;
            Spans.Add(forces.Row(row), yy, motion.Row(row));
            Spans.Add(forces.Row(row), yz * skew, motion.Row(row + 1));
            Spans.Add(forces.Row(row + 1), yz / skew, motion.Row(row));
            Spans.Add(forces.Row(row + 1), zz, motion.Row(row + 1));
        }
    }

    /// <summary>Finds the loads of a record's linear waves.</summary>
    public void Fill(SeaRealisation sea)
    {
        crew.For(model.Waves.Length, (block, own) =>
        {
            if (model.UnitLoads is { } unit)
                SumUnitLoads(unit, sea, block, own);
            else
                SumOverPoints(sea, block, own);
        });
        MatrixView.Column(model.MeanDrag).CopyTo(Drag.Block(0).SliceColumns(0, 1));
    }

    // Sets one direction's amplitudes in a block, and tells whether it has any waves there.
    private static bool Gather(Complex[] amplitudes, WaveBlock waves, MatrixView row)
    {
        ReadOnlySpan<Complex> own = amplitudes.AsSpan(waves.First, waves.Count);
        row.Clear();
        for (int lane = 0; lane < own.Length; lane++)
            ComplexLanes.Set(row, 0, lane, own[lane]);
        return own.IndexOfAnyExcept(Complex.Zero) >= 0;
    }

    private void SumUnitLoads(UnitWaveLoads unit, SeaRealisation sea, int block, Tables own)
    {
        Inertia.Block(block).Clear();
        Drag.Block(block).Clear();
        for (int direction = 0; direction < sea.Headings.Length; direction++)
        {
            if (Gather(sea.Amplitudes[direction], model.Waves[block], own.Amplitudes))
                unit.Add(sea.Headings[direction], block, own.Amplitudes, Inertia.Block(block), Drag.Block(block));
        }
    }

    private void SumOverPoints(SeaRealisation sea, int block, Tables own)
    {
        WaveBlock waves = model.Waves[block];
        MatrixView velocity = own.VelocitySum.SliceRows(0, 2 * waves.Reached);
        MatrixView force = own.ForceSum.SliceRows(0, 2 * waves.Reached);
        MatrixView surfaces = MatrixView.Create(model.Surfaces.Length + 1, ComplexLanes.Columns);
        MatrixView unitSurface = surfaces.SliceRows(model.Surfaces.Length, 1);
        velocity.Clear();
        force.Clear();
        for (int direction = 0; direction < sea.Headings.Length; direction++)
        {
            if (!Gather(sea.Amplitudes[direction], waves, own.Amplitudes))
                continue;
            Heading heading = sea.Headings[direction];
            waves.Velocity(heading, own.Velocity);
            model.InertiaLoads.WaveForce(waves, heading, own.Velocity, own.Force);
            UnitWaveLoads.AddProduct(own.Amplitudes, own.Velocity, velocity);
            UnitWaveLoads.AddProduct(own.Amplitudes, own.Force, force);
            for (int i = 0; i < model.Surfaces.Length; i++)
            {
                waves.Elevation(heading, model.Surfaces[i].Place, unitSurface);
                UnitWaveLoads.AddProduct(own.Amplitudes, unitSurface, surfaces.SliceRows(i, 1));
            }
        }
        model.Project(force, Inertia.Block(block));
        for (int i = 0; i < model.Surfaces.Length; i++)
            surfaces.Row(i).CopyTo(Inertia.Block(block).Row(model.Surfaces[i].Row));
        Apply(model.Linear.Still.Damping, velocity, force, model.Linear.Points);
        model.Project(force, Drag.Block(block));
    }

    private sealed class Tables(int rows)
    {
        public MatrixView Amplitudes { get; } = MatrixView.Create(1, ComplexLanes.Columns);

        public MatrixView Velocity { get; } = MatrixView.Create(rows, ComplexLanes.Columns);

        public MatrixView Force { get; } = MatrixView.Create(rows, ComplexLanes.Columns);

        public MatrixView VelocitySum { get; } = MatrixView.Create(rows, ComplexLanes.Columns);

        public MatrixView ForceSum { get; } = MatrixView.Create(rows, ComplexLanes.Columns);
    }
}
