using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>Sweeps a sea's waves for the moments of the velocity at the load points.</summary>
internal sealed class FlowSweep(RunOptions run)
{
    // The blocks are dealt into this many sums, whatever the number of threads.
    private const int Sums = 8;

    /// <summary>Of the water alone.</summary>
    public VelocityMoments[] Water(IBasis basis, SampledSea sea, bool inPhase) =>
        Sum(
            basis,
            sea,
            () => 0,
            (waves, _, tables, _, moments) =>
            {
                for (int direction = 0; direction < sea.Headings.Length; direction++)
                {
                    waves.Velocity(sea.Headings[direction], tables.Velocity, inPhase);
                    sea.Variance(waves, direction, tables.Variance);
                    VelocityStatistics.Add(waves, tables.Variance, tables.Velocity, null, moments);
                }
            }
        );

    /// <summary>
    /// Of the water relative to the structure; and the covariance of the modes' velocities, where least squares needs
    /// it.
    /// </summary>
    public (VelocityMoments[] Moments, MatrixView? Modal) Relative(UnitWaveSystem system, SampledSea sea)
    {
        IBasis basis = system.Basis;
        MatrixView[] modal =
            system.Options.DampingCoupling == DampingCoupling.LeastSquares
                ? [.. Enumerable.Range(0, Sums).Select(_ => MatrixView.Create(basis.Count, basis.Count))]
                : [];
        VelocityMoments[] total = Sum(basis, sea, system.CreateSolver, (waves, solver, tables, part, moments) =>
        {
            solver.Factor(waves);
            for (int direction = 0; direction < sea.Headings.Length; direction++)
            {
                system.Respond(waves, sea.Headings[direction], solver, tables);
                MatrixView motion = tables.Force;
                basis.Expand(tables.Coordinates, motion);
                sea.Variance(waves, direction, tables.Variance);
                VelocityStatistics.Add(waves, tables.Variance, tables.Velocity, motion, moments);
                if (modal.Length > 0)
                    AddVelocityCovariance(waves, tables, modal[part]);
            }
        });

        foreach (MatrixView part in modal.Skip(1))
        {
            for (int entry = 0; entry < part.Rows * part.Rows; entry++)
                modal[0][entry / part.Rows, entry % part.Rows] += part[entry / part.Rows, entry % part.Rows];
        }
        return (total, modal.Length > 0 ? modal[0] : null);
    }

    private static void AddVelocityCovariance(WaveBlock waves, SweepTables tables, MatrixView covariance)
    {
        MatrixView velocity = tables.Coordinates.Clone();
        for (int lane = 0; lane < ComplexLanes.Width; lane++)
        {
            for (int mode = 0; mode < velocity.Rows; mode++)
                ComplexLanes.Set(
                    velocity,
                    mode,
                    lane,
                    waves.Omega[lane] * Math.Sqrt(tables.Variance[lane]) * ComplexLanes.Get(velocity, mode, lane)
                );
        }
        Gemm.MultiplyTransposeB(velocity, velocity, covariance, add: true);
    }

    private VelocityMoments[] Sum<TSolver>(
        IBasis basis,
        SampledSea sea,
        Func<TSolver> createSolver,
        Action<WaveBlock, TSolver, SweepTables, int, VelocityMoments[]> add
    )
    {
        int count = basis.Shapes.Points.Count;
        var parts = new VelocityMoments[Math.Min(Sums, sea.Blocks.Length)][];
        Workers.For(parts.Length, run, createSolver, (part, solver) =>
        {
            using var tables = new SweepTables(basis);
            parts[part] = new VelocityMoments[count];
            for (int block = part; block < sea.Blocks.Length; block += Sums)
            {
                run.CancellationToken.ThrowIfCancellationRequested();
                add(sea.Blocks[block], solver, tables, part, parts[part]);
            }
        });
        foreach (VelocityMoments[] part in parts.Skip(1))
        {
            for (int point = 0; point < count; point++)
                parts[0][point] += part[point];
        }
        return parts[0];
    }
}
