using System.Numerics;
using System.Runtime.CompilerServices;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The harmonics of a record's linear loads on the structure held still.</summary>
internal sealed class WaveLoads(RecordModel model, RunOptions run)
{
    private readonly Crew<Tables> crew = new(run, () => new Tables(model.Linear.Basis.Shapes.Rows));

    public HarmonicTable Inertia { get; } = new(model.Modes + model.Quantities, model.Waves.Length);

    /// <summary>The linearised drag, with its mean.</summary>
    public HarmonicTable Drag { get; } = new(model.Modes + model.Quantities, model.Waves.Length);

    /// <summary>forces = gains motion, point by point.</summary>
    public static void Apply(Symmetric2[] gains, Panel motion, Panel forces)
    {
        forces.Clear();
        for (int row = 0; row < motion.Rows; row += 2)
        {
            (double yy, double yz, double zz) = gains[row / 2];
            Spans.Add(forces.Row(row), yy, motion.Row(row));
            Spans.Add(forces.Row(row), yz, motion.Row(row + 1));
            Spans.Add(forces.Row(row + 1), yz, motion.Row(row));
            Spans.Add(forces.Row(row + 1), zz, motion.Row(row + 1));
        }
    }

    public void Fill(SeaRealisation sea)
    {
        crew.For(model.Waves.Length, (block, own) =>
        {
            WaveBlock waves = model.Waves[block];
            Panel velocity = own.VelocitySum.SliceRows(0, 2 * waves.Reached), force = own.ForceSum.SliceRows(0, 2 * waves.Reached);
            velocity.Clear();
            force.Clear();
            for (int direction = 0; direction < sea.Headings.Length; direction++)
            {
                for (int lane = 0; lane < Lanes.Width; lane++)
                    Lanes.Set(own.Amplitudes, 0, lane, lane < waves.Count ? sea.Amplitudes[direction][waves.First + lane] : Complex.Zero);
                waves.Velocity(sea.Headings[direction], own.Velocity);
                model.InertiaLoads.WaveForce(waves, sea.Headings[direction], own.Velocity, own.Force);
                Add(own.Amplitudes, own.Velocity, velocity);
                Add(own.Amplitudes, own.Force, force);
            }
            model.Project(force, Inertia.Block(block));
            Apply(model.Linear.Still.Damping, velocity, force);
            model.Project(force, Drag.Block(block));
        });
        Panel.Column(model.MeanDrag).CopyTo(Drag.Block(0).SliceColumns(0, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Panel amplitudes, Panel unit, Panel sum)
    {
        Lanes first = Lanes.Load(amplitudes, 0, 0), second = Lanes.Load(amplitudes, 0, Lanes.Count);
        for (int row = 0; row < sum.Rows; row++)
        {
            (Lanes.Load(sum, row, 0) + first * Lanes.Load(unit, row, 0)).Store(sum, row, 0);
            (Lanes.Load(sum, row, Lanes.Count) + second * Lanes.Load(unit, row, Lanes.Count)).Store(sum, row, Lanes.Count);
        }
    }

    private sealed class Tables(int rows)
    {
        public Panel Amplitudes { get; } = Panel.Create(1, Lanes.Columns);

        public Panel Velocity { get; } = Panel.Create(rows, Lanes.Columns);

        public Panel Force { get; } = Panel.Create(rows, Lanes.Columns);

        public Panel VelocitySum { get; } = Panel.Create(rows, Lanes.Columns);

        public Panel ForceSum { get; } = Panel.Create(rows, Lanes.Columns);
    }
}
