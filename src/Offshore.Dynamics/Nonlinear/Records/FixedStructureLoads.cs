using System.Numerics;
using System.Runtime.CompilerServices;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The harmonics of a record's linear loads on the structure held still.</summary>
internal sealed class FixedStructureLoads(RecordModel model, RunOptions run)
{
    private readonly WorkspacePool<Tables> crew = new(run, () => new Tables(model.Linear.Basis.Shapes.Rows));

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

    public void Fill(SeaRealisation sea)
    {
        crew.For(model.Waves.Length, (block, own) =>
        {
            WaveBlock waves = model.Waves[block];
            MatrixView velocity = own.VelocitySum.SliceRows(0, 2 * waves.Reached);
            MatrixView force = own.ForceSum.SliceRows(0, 2 * waves.Reached);
            velocity.Clear();
            force.Clear();
            for (int direction = 0; direction < sea.Headings.Length; direction++)
            {
                for (int lane = 0; lane < ComplexLanes.Width; lane++)
                    ComplexLanes.Set(
                        own.Amplitudes,
                        0,
                        lane,
                        lane < waves.Count ? sea.Amplitudes[direction][waves.First + lane] : Complex.Zero
                    );
                waves.Velocity(sea.Headings[direction], own.Velocity);
                model.InertiaLoads.WaveForce(waves, sea.Headings[direction], own.Velocity, own.Force);
                Add(own.Amplitudes, own.Velocity, velocity);
                Add(own.Amplitudes, own.Force, force);
            }
            model.Project(force, Inertia.Block(block));
            Apply(model.Linear.Still.Damping, velocity, force, model.Linear.Points);
            model.Project(force, Drag.Block(block));
        });
        MatrixView.Column(model.MeanDrag).CopyTo(Drag.Block(0).SliceColumns(0, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(MatrixView amplitudes, MatrixView unit, MatrixView sum)
    {
        ComplexLanes first = ComplexLanes.Load(amplitudes, 0, 0);
        ComplexLanes second = ComplexLanes.Load(amplitudes, 0, ComplexLanes.Count);
        for (int row = 0; row < sum.Rows; row++)
        {
            (ComplexLanes.Load(sum, row, 0) + first * ComplexLanes.Load(unit, row, 0)).Store(sum, row, 0);
            (
                ComplexLanes.Load(sum, row, ComplexLanes.Count)
                + second * ComplexLanes.Load(unit, row, ComplexLanes.Count)
            ).Store(sum, row, ComplexLanes.Count);
        }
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
