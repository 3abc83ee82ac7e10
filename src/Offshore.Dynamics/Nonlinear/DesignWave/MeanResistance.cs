using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The drag's tangent and the extra mass between the modes, each averaged over a wave's period.</summary>
internal sealed class MeanResistance
{
    private const int PhasesAveraged = 12;
    private const int SitesAtOnce = 80;

    private readonly Modes modes;
    private readonly bool hasExtraMass;

    // Three rows for each site that waits to be summed: its motion in each mode, and the forces that resist that.
    private readonly MatrixView motions;
    private readonly MatrixView drags;
    private readonly MatrixView reactions;
    private int waiting;

    private MeanResistance(Modes modes, bool hasExtraMass)
    {
        this.modes = modes;
        this.hasExtraMass = hasExtraMass;
        motions = MatrixView.Create(3 * SitesAtOnce, modes.Count);
        drags = motions.Clone();
        reactions = motions.Clone();
        Damping = MatrixView.Create(modes.Count, modes.Count);
        Mass = Damping.Clone();
    }

    public MatrixView Damping { get; }

    public MatrixView Mass { get; }

    /// <param name="modes">The modes.</param>
    /// <param name="sites">The sites.</param>
    /// <param name="water">The water's velocity at the sites, by block.</param>
    /// <param name="velocity">The modes' velocities, with a column for each phase.</param>
    /// <param name="hasExtraMass">Whether any site has some.</param>
    /// <param name="run">Threads and cancellation.</param>
    public static MeanResistance Of(
        Modes modes,
        CycleSites sites,
        SiteVectors[] water,
        MatrixView velocity,
        bool hasExtraMass,
        RunOptions run
    )
    {
        int[] phases = [.. Enumerable.Range(0, PhasesAveraged).Select(i => i * sites.Steps.Count / PhasesAveraged)];
        MatrixView sampled = MatrixView.Create(modes.Count, PhasesAveraged);
        for (int i = 0; i < PhasesAveraged; i++)
            velocity.SliceColumns(phases[i], 1).CopyTo(sampled.SliceColumns(i, 1));

        // Each part takes the surface's sites at one phase, and a share of the submerged ones at all.
        var parts = new MeanResistance[PhasesAveraged];
        Workers.For(parts.Length, run, part =>
        {
            parts[part] = new MeanResistance(modes, hasExtraMass);
            parts[part].AddSurface(sites, water, phases[part], sampled.SliceColumns(part, 1));
            parts[part].AddSubmerged(sites, water, phases, sampled, part);
            parts[part].Flush();
        });
        foreach (MeanResistance part in parts.Skip(1))
        {
            for (int mode = 0; mode < modes.Count; mode++)
            {
                Spans.Add(parts[0].Damping.Row(mode), 1, part.Damping.Row(mode));
                Spans.Add(parts[0].Mass.Row(mode), 1, part.Mass.Row(mode));
            }
        }
        return parts[0];
    }

    private void AddSurface(CycleSites sites, SiteVectors[] water, int phase, MatrixView modalVelocity)
    {
        Vector3D[] flow = water[phase / CycleSites.BlockWidth].Surface[phase % CycleSites.BlockWidth];
        MatrixView velocity = MatrixView.Create(3, 1);
        for (int site = 0; site < flow.Length; site++)
        {
            MorisonStrip strip = sites.Surface[phase][site];
            Gemm.Multiply(Next(sites.ShapeOf(strip)), modalVelocity, velocity);
            Add(strip, [flow[site] - SiteVectors.Get(velocity, 0, 0)]);
        }
    }

    private void AddSubmerged(CycleSites sites, SiteVectors[] water, int[] phases, MatrixView modalVelocity, int part)
    {
        MatrixView velocity = MatrixView.Create(3, phases.Length);
        var relative = new Vector3D[phases.Length];
        for (int site = part; site < sites.Submerged.Length; site += PhasesAveraged)
        {
            Gemm.Multiply(Next(sites.SubmergedShape(site)), modalVelocity, velocity);
            for (int i = 0; i < phases.Length; i++)
            {
                (int block, int column) = Math.DivRem(phases[i], CycleSites.BlockWidth);
                relative[i] = SiteVectors.Get(water[block].Submerged, site, column) - SiteVectors.Get(velocity, 0, i);
            }
            Add(sites.Submerged[site], relative);
        }
    }

    // Gives the next site's motion in each mode.
    private MatrixView Next(in SiteShape shape)
    {
        MatrixView motion = motions.SliceRows(3 * waiting, 3);
        shape.Interpolate(modes.Shapes, motion);
        return motion;
    }

    // Counts the site of the last call to Next, at some of the phases that are averaged.
    private void Add(MorisonStrip site, ReadOnlySpan<Vector3D> relativeVelocities)
    {
        int row = 3 * waiting;
        drags.SliceRows(row, 3).Clear();
        reactions.SliceRows(row, 3).Clear();
        ReadOnlySpan<Vector3D> units = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];
        for (int along = 0; along < 3; along++)
        {
            Vector3D drag = default;
            foreach (Vector3D relative in relativeVelocities)
                drag += site.DragChange(relative, units[along]);
            Vector3D reaction = relativeVelocities.Length * site.Reaction(units[along]);
            for (int axis = 0; axis < 3; axis++)
            {
                Spans.Add(drags.Row(row + axis), drag[axis], motions.Row(row + along));
                if (hasExtraMass)
                    Spans.Add(reactions.Row(row + axis), reaction[axis], motions.Row(row + along));
            }
        }
        if (++waiting == SitesAtOnce)
            Flush();
    }

    private void Flush()
    {
        MatrixView motion = motions.SliceRows(0, 3 * waiting);
        Gemm.MultiplyTransposeA(motion, drags.SliceRows(0, motion.Rows), Damping, 1.0 / PhasesAveraged, add: true);
        if (hasExtraMass)
            Gemm.MultiplyTransposeA(motion, reactions.SliceRows(0, motion.Rows), Mass, 1.0 / PhasesAveraged, add: true);
        waiting = 0;
    }
}
