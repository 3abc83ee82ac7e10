using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A structure in balance with the loads of each phase. It holds the forces at the sites and the displacements of the
/// <see cref="KeptNodes"/>, so its size does not grow with the mesh.
/// </summary>
internal sealed class CycleStatics
{
    private readonly Assembly assembly;
    private readonly CycleSites sites;
    private readonly SiteVectors[] forces;
    private readonly KeptNodes kept;
    private readonly int[] held;

    // These have a column for each phase.
    private readonly MatrixView displacements;
    private readonly MatrixView heldLoads;

    // By phase; empty on linear springs.
    private readonly SoilCorrection[] corrections;

    private CycleStatics(Assembly assembly, CycleSites sites, SiteVectors[] forces, bool iteratesSoil)
    {
        this.assembly = assembly;
        this.sites = sites;
        this.forces = forces;
        kept = new KeptNodes(assembly);
        held = [.. Enumerable.Range(0, sites.Mesh.Size).Where(freedom => sites.Mesh.Held[freedom])];
        displacements = MatrixView.Uninitialised(6 * kept.Nodes.Length, sites.Phases);
        heldLoads = MatrixView.Uninitialised(held.Length, sites.Phases);
        corrections = new SoilCorrection[iteratesSoil ? sites.Phases : 0];
        Soil = new SoilState[corrections.Length];
    }

    /// <summary>The piles on the soil's own curves at each phase; empty on linear springs.</summary>
    public SoilState[] Soil { get; }

    /// <summary>Solves the structure under the forces on it held still, with the soil of any piles iterated.</summary>
    /// <param name="sites">The sites and their forces.</param>
    /// <param name="description">The loads in words, for an error.</param>
    /// <param name="steady">The soil under other loads that act too. The result is what is added to theirs.</param>
    /// <param name="run">Threads and cancellation.</param>
    /// <exception cref="InputException">The soil cannot carry the loads.</exception>
    public static CycleStatics AtRest(CycleSites sites, string description, SoilState? steady, RunOptions run)
    {
        Assembly assembly = sites.Flow.Model.Assembly;
        PileGroup? piles = assembly.Elements.Springs is null ? null : assembly.PileGroup(run);
        var statics = new CycleStatics(assembly, sites, sites.StillForces, iteratesSoil: piles is not null);
        statics.Solve(run, (block, nodal) =>
        {
            if (piles is not null)
                statics.AddSoil(piles, description, steady, block, nodal, run.Serial);
        });
        return statics;
    }

    /// <summary>Solves the structure on its linear springs, under the water's and the dashpots' forces.</summary>
    /// <param name="assembly">The model, which has the sites' mesh.</param>
    /// <param name="sites">The sites.</param>
    /// <param name="forces">The water's forces on the moving structure, by block.</param>
    /// <param name="dashpots">Six rows of loads for each of the model's dashpots, and a column to a phase.</param>
    /// <param name="run">Threads and cancellation.</param>
    public static CycleStatics InMotion(
        Assembly assembly,
        CycleSites sites,
        SiteVectors[] forces,
        MatrixView dashpots,
        RunOptions run
    )
    {
        var statics = new CycleStatics(assembly, sites, forces, iteratesSoil: false);
        statics.Solve(run, (block, nodal) =>
        {
            MatrixView loads = sites.Columns(dashpots, block);
            for (int row = 0; row < loads.Rows; row++)
                Spans.Add(nodal.Row(6 * assembly.Dashpots[row / 6].Node + row % 6), 1, loads.Row(row));
        });
        return statics;
    }

    /// <summary>Adds a quantity's value at each phase. A velocity or an acceleration has none.</summary>
    public void AddValues(LinearForm form, Span<double> values)
    {
        if (form.Derivative > 0)
            return;
        (List<Term> onKept, Dictionary<int, double[]> onInnerLoads) = kept.Condense(form.OnDisplacement);
        foreach (Term term in onKept)
            Spans.Add(values, term.Factor, displacements.Row(term.Freedom));
        foreach (Term term in form.OnHeldLoad)
            Spans.Add(values, term.Factor, heldLoads.Row(Array.BinarySearch(held, term.Freedom)));

        List<int> lines = [.. onInnerLoads.Keys];
        if (form.OnElementLoad is var (loaded, _) && !lines.Contains(loaded.Member))
            lines.Add(loaded.Member);
        foreach (int line in lines.Where(sites.IsLoaded))
        {
            var influence = new LineInfluence(sites, line, form, onInnerLoads.GetValueOrDefault(line));
            sites.AddWork(line, forces, influence.At, values);
        }
        for (int phase = 0; phase < corrections.Length; phase++)
            values[phase] += corrections[phase].Evaluate(form);
    }

    private void Solve(RunOptions run, Action<int, MatrixView> addOtherLoads)
    {
        // Factorised here, on every thread, before the blocks share it.
        assembly.Factor(run);
        Workers.For(sites.Blocks, run, block =>
        {
            using var scratch = new Scratch(sites.Mesh.Size, sites.Width(block));
            MatrixView nodal = scratch.MatrixView;
            nodal.Clear();
            sites.Distribute(block, forces[block], nodal);
            for (int row = 0; row < held.Length; row++)
                nodal.Row(held[row]).CopyTo(sites.Columns(heldLoads, block).Row(row));
            addOtherLoads(block, nodal);
            assembly.Solve(nodal, run.Serial);
            for (int index = 0; index < kept.Nodes.Length; index++)
                nodal
                    .SliceRows(6 * kept.Nodes[index], 6)
                    .CopyTo(sites.Columns(displacements, block).SliceRows(6 * index, 6));
        });
    }

    // Adds the loads that turn the solution on the linear springs into that on the soil's curves.
    private void AddSoil(
        PileGroup piles,
        string description,
        SoilState? steady,
        int block,
        MatrixView nodal,
        RunOptions run
    )
    {
        using var linear = new Scratch(nodal.Rows, nodal.Columns);
        nodal.CopyTo(linear.MatrixView);
        assembly.Solve(linear.MatrixView, run);
        double[] displacement = new double[nodal.Rows];
        for (int column = 0; column < nodal.Columns; column++)
        {
            int phase = block * CycleSites.BlockWidth + column;
            linear.MatrixView.SliceColumns(column, 1).CopyTo(MatrixView.Column(displacement));
            double[][] motion = Array.ConvertAll(piles.Piles, pile => pile.Motion(displacement));
            Soil[phase] = SoilEquilibrium.Solve(piles, motion, steady, description, run);
            corrections[phase] = new SoilCorrection(assembly, piles, Soil[phase], steady);
            corrections[phase].AddTo(nodal.SliceColumns(column, 1));
        }
    }
}
