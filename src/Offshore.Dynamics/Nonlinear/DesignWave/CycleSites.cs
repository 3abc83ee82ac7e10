using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Where a regular wave loads a structure over its period, and the forces there with the structure held still. The
/// phases are taken in blocks, so that the work on the sites that are always wet is done by products of matrices.
/// </summary>
internal sealed class CycleSites
{
    /// <summary>The number of phases in every block but the last.</summary>
    public const int BlockWidth = 32;

    private readonly SiteShape[] submergedShapes;
    private readonly ILookup<int, int> submergedByLine;

    // By line; null for one that is never wet.
    private readonly MeshElement[]?[] elements;
    private readonly bool[] isAwash;

    private CycleSites(MorisonField flow, PhaseSteps steps)
    {
        Flow = flow;
        Steps = steps;
        Submerged = [.. flow.Submerged];
        Surface = new MorisonStrip[Phases][];
        StillForces = new SiteVectors[Blocks];
        submergedByLine = Enumerable.Range(0, Submerged.Length).ToLookup(site => Submerged[site].Member);
        isAwash = new bool[Mesh.Divisions.Length];
        foreach (int line in flow.AwashLines)
            isAwash[line] = true;
        elements = new MeshElement[isAwash.Length][];
        for (int line = 0; line < elements.Length; line++)
        {
            if (isAwash[line] || submergedByLine.Contains(line))
                elements[line] = ElementsOf(line);
        }
        submergedShapes = Array.ConvertAll(Submerged, ShapeOf);
    }

    public MorisonField Flow { get; }

    public PhaseSteps Steps { get; }

    public Mesh Mesh => Flow.Model.Mesh;

    public int Phases => Steps.Degrees.Length;

    public int Blocks => (Phases + BlockWidth - 1) / BlockWidth;

    /// <summary>The sites that are always wet.</summary>
    public MorisonStrip[] Submerged { get; }

    /// <summary>By phase, the sites between the trough and the crest, in the order of their lines.</summary>
    public MorisonStrip[][] Surface { get; }

    /// <summary>By block, the forces on the structure held still, in N.</summary>
    public SiteVectors[] StillForces { get; }

    /// <summary>Places the sites at every phase, and gives the water's velocity there by block if it is kept.</summary>
    public static (CycleSites Sites, SiteVectors[] Velocities) Sample(
        MorisonField flow,
        PhaseSteps steps,
        bool keepVelocities,
        RunOptions run
    )
    {
        var sites = new CycleSites(flow, steps);
        var velocities = new SiteVectors[keepVelocities ? sites.Blocks : 0];
        Workers.For(sites.Blocks, run, block =>
        {
            if (keepVelocities)
                velocities[block] = sites.CreateVectors(block);
            sites.StillForces[block] = sites.CreateVectors(block);
            sites.SampleSubmerged(block, keepVelocities ? velocities[block] : null);
            sites.SampleSurface(block, keepVelocities ? velocities[block] : null);
        });
        return (sites, velocities);
    }

    /// <summary>Gives the number of phases in a block.</summary>
    public int Width(int block) => Math.Min(BlockWidth, Phases - block * BlockWidth);

    /// <summary>Gives a block's columns of a table that has one for each phase.</summary>
    public MatrixView Columns(MatrixView table, int block) => table.SliceColumns(block * BlockWidth, Width(block));

    /// <summary>Creates a block's vectors, all of which the caller must write.</summary>
    public SiteVectors CreateVectors(int block) =>
        new(MatrixView.Uninitialised(3 * Submerged.Length, Width(block)), new Vector3D[Width(block)][]);

    public ref readonly SiteShape SubmergedShape(int site) => ref submergedShapes[site];

    public SiteShape ShapeOf(MorisonStrip site)
    {
        if (site.Joint >= 0)
            return new SiteShape(Mesh.Joints[site.Joint]);
        (Element element, double along) = Mesh.Locate(site.Member, site.Fraction);
        return new SiteShape(in ElementAt(element), along);
    }

    /// <summary>Tells whether the water reaches a line at any phase.</summary>
    public bool IsLoaded(int line) => elements[line] is not null;

    /// <summary>Gives an element of a line that <see cref="IsLoaded"/>.</summary>
    public ref readonly MeshElement ElementAt(Element element) => ref elements[element.Member]![element.Division];

    /// <summary>Gives the nodes that the sites of <see cref="Surface"/> can load.</summary>
    public IEnumerable<int> SurfaceNodes() =>
        Flow
            .AwashLines.SelectMany(line => elements[line]!)
            .SelectMany(element => new[] { element.A.Node, element.B.Node })
            .Concat(Flow.FacesAwash.Where(face => face.Joint >= 0).Select(face => Mesh.Joints[face.Joint].Node))
            .Distinct();

    /// <summary>Adds a block's forces to the nodal loads, which have a column for each of its phases.</summary>
    public void Distribute(int block, SiteVectors forces, MatrixView nodal)
    {
        for (int site = 0; site < Submerged.Length; site++)
            submergedShapes[site].AddLoads(forces.Submerged.SliceRows(3 * site, 3), nodal);
        for (int column = 0; column < nodal.Columns; column++)
        {
            MorisonStrip[] surface = Surface[block * BlockWidth + column];
            for (int site = 0; site < surface.Length; site++)
                ShapeOf(surface[site]).AddLoad(forces.Surface[column][site], nodal, column);
        }
    }

    /// <summary>Adds to each phase's value the sum over one line's sites of the force times its influence.</summary>
    public void AddWork(int line, SiteVectors[] forces, Func<MorisonStrip, Vector3D> influence, Span<double> values)
    {
        foreach (int site in submergedByLine[line])
        {
            Vector3D factors = influence(Submerged[site]);
            for (int block = 0; block < forces.Length; block++)
            {
                Span<double> sum = values.Slice(block * BlockWidth, Width(block));
                for (int axis = 0; axis < 3; axis++)
                    Spans.Add(sum, factors[axis], forces[block].Submerged.Row(3 * site + axis));
            }
        }
        for (int phase = 0; isAwash[line] && phase < Phases; phase++)
        {
            MorisonStrip[] surface = Surface[phase];
            Vector3D[] force = forces[phase / BlockWidth].Surface[phase % BlockWidth];
            for (int site = FirstOn(line, surface); site < surface.Length && surface[site].Member == line; site++)
                values[phase] += influence(surface[site]).Dot(force[site]);
        }
    }

    // By bisection, the first site that is not on an earlier line.
    private static int FirstOn(int line, MorisonStrip[] sites)
    {
        int low = 0;
        int high = sites.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (sites[middle].Member < line)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    private MeshElement[] ElementsOf(int line)
    {
        var all = new MeshElement[Mesh.Divisions[line]];
        for (int division = 0; division < all.Length; division++)
            all[division] = new MeshElement(Mesh, new Element(line, division));
        return all;
    }

    private void SampleSubmerged(int block, SiteVectors? velocities)
    {
        MatrixView forces = StillForces[block].Submerged;
        double[] times = new double[forces.Columns];
        for (int column = 0; column < times.Length; column++)
            times[column] = Flow.TimeAt(Steps.Degrees[block * BlockWidth + column]);
        for (int site = 0; site < Submerged.Length; site++)
        {
            for (int column = 0; column < times.Length; column++)
            {
                SiteFlow at = Flow.InWater(Submerged[site], times[column]);
                SiteVectors.Set(forces, site, column, at.Force);
                if (velocities is not null)
                    SiteVectors.Set(velocities.Submerged, site, column, at.Velocity);
            }
        }
    }

    private void SampleSurface(int block, SiteVectors? velocities)
    {
        var flows = new List<SiteFlow>();
        for (int column = 0; column < Width(block); column++)
        {
            int phase = block * BlockWidth + column;
            flows.Clear();
            Flow.AddSurface(Flow.TimeAt(Steps.Degrees[phase]), flows);
            if (Flow.FacesAwash.Count > 0)
                flows = [.. flows.OrderBy(at => at.Site.Member)];
            Surface[phase] = new MorisonStrip[flows.Count];
            StillForces[block].Surface[column] = new Vector3D[flows.Count];
            velocities?.Surface[column] = new Vector3D[flows.Count];
            for (int site = 0; site < flows.Count; site++)
            {
                Surface[phase][site] = flows[site].Site;
                StillForces[block].Surface[column][site] = flows[site].Force;
                velocities?.Surface[column][site] = flows[site].Velocity;
            }
        }
    }
}
