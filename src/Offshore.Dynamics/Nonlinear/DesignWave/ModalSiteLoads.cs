using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The modes' velocities and accelerations, with a row for each mode and a column for each phase.</summary>
internal readonly record struct ModalRates(MatrixView Velocity, MatrixView Acceleration);

/// <summary>
/// The water's loads on moving modes over a wave's period. Each load is that on the structure held still, which is
/// found once, plus the change that the motion makes.
/// </summary>
internal sealed class ModalSiteLoads
{
    private const int SitesAtOnce = 80;

    private readonly CycleSites sites;
    private readonly SiteVectors[] water;
    private readonly RunOptions run;

    // The modes' motion: three rows for each submerged site, and six for each node that the surface's sites load.
    private readonly MatrixView atSubmerged;
    private readonly MatrixView atSurfaceNodes;
    private readonly int[] surfaceRow;

    /// <param name="modes">The modes.</param>
    /// <param name="sites">The sites and their forces at rest.</param>
    /// <param name="water">The water's velocity at the sites, by block.</param>
    /// <param name="run">Threads and cancellation.</param>
    public ModalSiteLoads(Modes modes, CycleSites sites, SiteVectors[] water, RunOptions run)
    {
        this.sites = sites;
        this.water = water;
        this.run = run;
        atSubmerged = MatrixView.Uninitialised(3 * sites.Submerged.Length, modes.Count);
        Workers.ForEach(sites.Submerged.Length, run, site =>
            sites.SubmergedShape(site).Interpolate(modes.Shapes, atSubmerged.SliceRows(3 * site, 3))
        );
        int[] nodes = [.. sites.SurfaceNodes()];
        atSurfaceNodes = MatrixView.Uninitialised(6 * nodes.Length, modes.Count);
        surfaceRow = new int[sites.Mesh.NodeCount];
        for (int index = 0; index < nodes.Length; index++)
        {
            surfaceRow[nodes[index]] = 6 * index;
            modes.Shapes.SliceRows(6 * nodes[index], 6).CopyTo(atSurfaceNodes.SliceRows(6 * index, 6));
        }
        HasExtraMass = sites.Surface.Append(sites.Submerged).Any(all => Array.Exists(all, site => site.HasExtraMass));
        Still = MatrixView.Create(modes.Count, sites.Phases);
        Workers.For(sites.Blocks, run, ProjectStill);
    }

    /// <summary>The modal forces on the structure held still, with a column for each phase.</summary>
    public MatrixView Still { get; }

    /// <summary>Whether any site has added mass that the model does not hold.</summary>
    public bool HasExtraMass { get; }

    /// <summary>Adds what the motion changes at the surface's sites, at every phase.</summary>
    public void AddSurfaceChange(ModalRates rates, MatrixView modalForces) =>
        Workers.For(sites.Blocks, run, block => AddSurfaceChange(rates, block, modalForces, null));

    /// <summary>Adds what the motion changes at the submerged sites, at the first phases at least.</summary>
    public void AddSubmergedChange(ModalRates rates, int phases, MatrixView modalForces)
    {
        int blocks = (phases + CycleSites.BlockWidth - 1) / CycleSites.BlockWidth;
        Workers.For(blocks, run, block => AddSubmergedChange(rates, block, modalForces, null));
    }

    /// <summary>Gives the forces on the moving structure at every phase: at the sites by block, and modal.</summary>
    public (SiteVectors[] AtSites, MatrixView Modal) InMotion(ModalRates rates)
    {
        var forces = new SiteVectors[sites.Blocks];
        MatrixView modal = Still.Clone();
        Workers.For(sites.Blocks, run, block =>
        {
            forces[block] = sites.CreateVectors(block);
            AddSubmergedChange(rates, block, modal, forces[block]);
            AddSurfaceChange(rates, block, modal, forces[block]);
        });
        return (forces, modal);
    }

    private void ProjectStill(int block)
    {
        SiteVectors forces = sites.StillForces[block];
        using var scratch = new Scratch(sites.Width(block), atSurfaceNodes.Rows);
        MatrixView nodal = scratch.MatrixView;
        nodal.Clear();
        for (int column = 0; column < nodal.Rows; column++)
        {
            MorisonStrip[] surface = sites.Surface[block * CycleSites.BlockWidth + column];
            for (int site = 0; site < surface.Length; site++)
                AddLoad(sites.ShapeOf(surface[site]), forces.Surface[column][site], nodal.Row(column));
        }
        Gemm.MultiplyTransposeA(atSubmerged, forces.Submerged, sites.Columns(Still, block));
        ProjectSurface(nodal, sites.Columns(Still, block));
    }

    // Sites are taken a few at a time, so that their shapes are still in the cache when their forces are projected.
    private void AddSubmergedChange(ModalRates rates, int block, MatrixView modalForces, SiteVectors? whole)
    {
        int width = sites.Width(block);
        MatrixView modalVelocity = sites.Columns(rates.Velocity, block).Clone();
        MatrixView modalAcceleration = sites.Columns(rates.Acceleration, block).Clone();
        MatrixView velocities = MatrixView.Create(3 * SitesAtOnce, width);
        MatrixView accelerations = MatrixView.Create(3 * SitesAtOnce, width);
        MatrixView changes = MatrixView.Create(3 * SitesAtOnce, width);
        MatrixView flow = water[block].Submerged;
        for (int first = 0; first < sites.Submerged.Length; first += SitesAtOnce)
        {
            int count = Math.Min(SitesAtOnce, sites.Submerged.Length - first);
            MatrixView shapes = atSubmerged.SliceRows(3 * first, 3 * count);
            Gemm.Multiply(shapes, modalVelocity, velocities.SliceRows(0, shapes.Rows));
            if (HasExtraMass)
                Gemm.Multiply(shapes, modalAcceleration, accelerations.SliceRows(0, shapes.Rows));
            for (int site = 0; site < count; site++)
            {
                for (int column = 0; column < width; column++)
                {
                    Vector3D change = sites
                        .Submerged[first + site]
                        .ChangeByMotion(
                            SiteVectors.Get(flow, first + site, column),
                            SiteVectors.Get(velocities, site, column),
                            SiteVectors.Get(accelerations, site, column)
                        );
                    SiteVectors.Set(changes, site, column, change);
                }
            }
            Gemm.MultiplyTransposeA(
                shapes,
                changes.SliceRows(0, shapes.Rows),
                sites.Columns(modalForces, block),
                add: true
            );
            for (int row = 0; whole is not null && row < shapes.Rows; row++)
            {
                Span<double> force = whole.Submerged.Row(3 * first + row);
                sites.StillForces[block].Submerged.Row(3 * first + row).CopyTo(force);
                Spans.Add(force, 1, changes.Row(row));
            }
        }
    }

    // The sites differ by phase, so their nodes' motions and loads have a row for each phase.
    private void AddSurfaceChange(ModalRates rates, int block, MatrixView modalForces, SiteVectors? whole)
    {
        int width = sites.Width(block);
        using var scratch = new Scratch(3 * width, atSurfaceNodes.Rows);
        MatrixView velocities = scratch.MatrixView.SliceRows(0, width);
        MatrixView accelerations = scratch.MatrixView.SliceRows(width, width);
        MatrixView nodal = scratch.MatrixView.SliceRows(2 * width, width);
        nodal.Clear();
        ExpandSurface(sites.Columns(rates.Velocity, block), velocities);
        if (HasExtraMass)
            ExpandSurface(sites.Columns(rates.Acceleration, block), accelerations);
        for (int column = 0; column < width; column++)
        {
            MorisonStrip[] surface = sites.Surface[block * CycleSites.BlockWidth + column];
            whole?.Surface[column] = [.. sites.StillForces[block].Surface[column]];
            for (int site = 0; site < surface.Length; site++)
            {
                SiteShape shape = sites.ShapeOf(surface[site]);
                Vector3D change = surface[site]
                    .ChangeByMotion(
                        water[block].Surface[column][site],
                        Motion(shape, velocities.Row(column)),
                        HasExtraMass ? Motion(shape, accelerations.Row(column)) : default
                    );
                AddLoad(shape, change, nodal.Row(column));
                whole?.Surface[column][site] += change;
            }
        }
        ProjectSurface(nodal, sites.Columns(modalForces, block));
    }

    private void ExpandSurface(MatrixView modal, MatrixView nodalByPhase)
    {
        MatrixView byPhase = MatrixView.Uninitialised(modal.Columns, modal.Rows);
        modal.TransposeTo(byPhase);
        Gemm.MultiplyTransposeB(byPhase, atSurfaceNodes, nodalByPhase);
    }

    private void ProjectSurface(MatrixView nodalByPhase, MatrixView modal)
    {
        MatrixView byPhase = MatrixView.Uninitialised(modal.Columns, modal.Rows);
        Gemm.Multiply(nodalByPhase, atSurfaceNodes, byPhase);
        for (int mode = 0; mode < modal.Rows; mode++)
        {
            for (int column = 0; column < modal.Columns; column++)
                modal[mode, column] += byPhase[column, mode];
        }
    }

    private Vector3D Motion(in SiteShape shape, Span<double> nodal) =>
        shape.Motion(nodal.Slice(surfaceRow[shape.First], 6), nodal.Slice(surfaceRow[shape.Second], 6));

    private void AddLoad(in SiteShape shape, Vector3D force, Span<double> nodal) =>
        shape.AddLoad(force, nodal.Slice(surfaceRow[shape.First], 6), nodal.Slice(surfaceRow[shape.Second], 6));
}
