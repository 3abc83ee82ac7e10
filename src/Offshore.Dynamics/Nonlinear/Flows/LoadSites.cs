using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Every site of the force in time, in tiles of sixteen from the top down, with the work that a force at each does.
/// A tile owns 32 rows of a table of forces: the y axes of its sites, and then their z axes. Threads can share it.
/// </summary>
internal sealed class LoadSites
{
    public const int TileRows = 2 * ComplexFloats.Count;

    private const int QuantitiesAtOnce = 64;

    /// <param name="linear">The structure in its sea.</param>
    /// <param name="points">The points that are loaded normal to the members.</param>
    /// <param name="rows">The quantities on the modes and on those points.</param>
    /// <param name="run">Threads for the static correction.</param>
    public LoadSites(RecordLinearisation linear, DragPoints points, OutputRows rows, RunOptions run)
    {
        WetModel model = linear.Points.Model;
        LoadSite[] axial = linear.Options.AxialLoads ? [.. AxialSites(points)] : [];
        LoadSite[] normal = [.. Enumerable.Range(0, points.Points.Count).Select(point => NormalSite(points, point))];
        LoadSite[] all = [.. normal, .. axial];
        Centre = all.Aggregate(default(Vector3D), (sum, site) => sum + site.Position / all.Length) with { Z = 0 };
        Highest = all.Select(site => Math.Min(site.Position.Z, 0)).DefaultIfEmpty().Max();
        HasAxialSites = axial.Length > 0;
        Tiles =
        [
            .. normal
                .Chunk(ComplexFloats.Count)
                .Concat(axial.OrderByDescending(site => site.Position.Z).Chunk(ComplexFloats.Count))
                .Select(sites => new SiteTile(sites, Centre, model.LoadModel, linear.Sea.Current)),
        ];

        int modes = points.Basis.Count;
        Work = MatrixView.Create(TileRows * Tiles.Length, modes + rows.Count);
        foreach ((int row, LoadSite site) in Rows().Where(entry => entry.Site.Axial is null))
        {
            for (int axis = 0; axis < 2; axis++)
            {
                Span<double> work = Work.Row(row + axis * ComplexFloats.Count);
                points.Basis.AtPoints.Row(2 * site.Point + axis).CopyTo(work);
                for (int quantity = 0; quantity < rows.Count; quantity++)
                    work[modes + quantity] = rows.OnForce[quantity, 2 * site.Point + axis];
            }
        }
        AxialMass = MatrixView.Create(modes + rows.Count, modes);
        if (HasAxialSites)
            SetAxialWork(points.Basis, rows, run);
        TileWork = [.. Tiles.Select((_, tile) => new TileWork(Work.SliceRows(TileRows * tile, TileRows), modes))];
    }

    public SiteTile[] Tiles { get; }

    /// <summary>The middle of the sites in plan. Single precision measures from there.</summary>
    public Vector3D Centre { get; }

    /// <summary>The level of the highest site, or of still water if that is lower, in m.</summary>
    public double Highest { get; }

    public bool HasAxialSites { get; }

    /// <summary>By row of forces, the load that a unit force puts on each mode and then on each quantity.</summary>
    public MatrixView Work { get; }

    /// <summary>The same by tile, for whole records.</summary>
    public TileWork[] TileWork { get; }

    /// <summary>The loads against a unit acceleration of each mode, from the added mass of exposed ends.</summary>
    public MatrixView AxialMass { get; }

    /// <summary>Gives each site with the row of its y axis.</summary>
    public IEnumerable<(int Row, LoadSite Site)> Rows() =>
        Tiles.SelectMany((tile, index) => tile.Sites.Select((site, lane) => (TileRows * index + lane, site)));

    private static LoadSite NormalSite(DragPoints points, int point)
    {
        LoadPoint at = points.Points.All[point];
        MemberLine line = points.Points.Line(point);
        WetModel model = points.Points.Model;
        double perLength = Morison.InertiaFactor(model.Water, 1, at.Cylinder.Area);
        return new LoadSite
        {
            Point = point,
            Position = at.Position,
            X = line.X,
            Y = line.Y,
            Z = line.Z,
            Cell = points.CellOf(point),
            Drag = points.Loads.Drag[point],
            Independent = points.Independent[point],
            MotionDrag = points.Independent[point] ? points.MotionDrag[point] : 0,
            Inertia = points.Loads.Inertia[point],
            DragShares = at.Cylinder.DragShares,
            InertiaShares = at.Cylinder.InertiaShares,
            DisplacedMass = model.Water.Density * model.Members[at.Member].DisplacedAreaAt(at.Fraction) * at.Length,
            SlammedMass = perLength * at.Length,
            AddedMassPerLength = perLength * at.Cylinder.AddedMass + points.Loads.ExtraMass[point] / at.Length,
            Length = at.Length,
            HalfHeight = line.IsVertical ? 0 : at.Cylinder.Diameter / 2 * double.Hypot(line.Y.Z, line.Z.Z),
        };
    }

    private static IEnumerable<LoadSite> AxialSites(DragPoints points)
    {
        WetModel model = points.Points.Model;
        if (!model.LoadModel.AxialLoadsLeftOut().Any())
            return [];
        IEnumerable<LoadSite> along = points.Points.All.Select(
            (at, point) =>
                AxialSite(
                    MorisonField.StripOf(model, at.Member, at.Fraction, at.Length, at.Quadrature, at.Cylinder),
                    points.CellOf(point)
                )
        );
        IEnumerable<LoadSite> faces = ExposedFaces
            .Of(model)
            .Where(face => face.Position.Z < points.Top)
            .Select(face => AxialSite(face, (face.Position.Z, face.Position.Z)));
        return along.Concat(faces).Where(site => site.Drag > 0 || site.Inertia > 0 || site.Axial!.PressureArea != 0);
    }

    private static LoadSite AxialSite(MorisonStrip strip, (double Bottom, double Top) cell)
    {
        Vector3D across = strip.Axis.Cross(Math.Abs(strip.Axis.Z) < 0.7 ? Vector3D.UnitZ : Vector3D.UnitX).Unit;
        return new LoadSite
        {
            Axial = strip,
            Position = strip.Position,
            X = strip.Axis.Cross(across),
            Y = strip.Axis,
            Z = across,
            Cell = cell,
            Drag = strip.AxialDrag,
            Inertia = strip.AxialMass,
        };
    }

    // The nodal loads of a unit force at a site, and what it adds to a quantity on its own element.
    private static (List<Term> Nodal, Func<LinearForm, double> Local) UnitForce(Mesh mesh, MorisonStrip strip)
    {
        if (strip.Joint >= 0)
        {
            (int node, Vector3D arm) = mesh.Joints[strip.Joint];
            Vector3D moment = arm.Cross(strip.Axis);
            double[] load = [strip.Axis.X, strip.Axis.Y, strip.Axis.Z, moment.X, moment.Y, moment.Z];
            return ([.. load.Select((value, i) => new Term(6 * node + i, value))], _ => 0);
        }
        (Element which, double along) = mesh.Locate(strip.Member, strip.Fraction);
        var element = new MeshElement(mesh, which);
        double[] ends = new double[12];
        element.UnitLoad(0, along, ends);
        element.ToNodes(ends);
        return ([.. ends.Select((value, i) => new Term(element.Freedom(i), value))], form =>
            form.OnLocalForce(element, 0, along) + AtCut(form, strip)
        );
    }

    private static double AtCut(LinearForm form, MorisonStrip strip) =>
        form.Cut is { } cut && form.OnElementLoad?.Element.Member == strip.Member
            ? cut.OnForce(0, strip.Fraction, strip.Quadrature)
            : 0;

    private void SetAxialWork(ModalBasis basis, OutputRows rows, RunOptions run)
    {
        Mesh mesh = basis.Modes.Model.Mesh;
        (int Row, LoadSite Site)[] axial = [.. Rows().Where(entry => entry.Site.Axial is not null)];
        var forces = Array.ConvertAll(axial, entry => UnitForce(mesh, entry.Site.Axial!));
        for (int i = 0; i < axial.Length; i++)
            basis.Modes.Project(forces[i].Nodal, Work.Row(axial[i].Row)[..basis.Count]);
        for (int first = 0; first < rows.Count; first += QuantitiesAtOnce)
        {
            MatrixView influence = basis.Influence(rows, first, Math.Min(QuantitiesAtOnce, rows.Count - first), run);
            for (int i = 0; i < axial.Length; i++)
            {
                Span<double> work = Work.Row(axial[i].Row).Slice(basis.Count + first, influence.Columns);
                foreach (Term term in forces[i].Nodal)
                    Spans.Add(work, term.Factor, influence.Row(term.Freedom));
                for (int column = 0; column < work.Length; column++)
                    work[column] += forces[i].Local(rows.Forms[first + column]);
            }
        }

        // Like the members' own added mass, that of the ends stops at still water.
        foreach ((int row, LoadSite site) in axial.Where(entry => entry.Site is { Position.Z: < 0, Inertia: > 0 }))
        {
            for (int load = 0; load < AxialMass.Rows; load++)
                Spans.Add(AxialMass.Row(load), site.Inertia * Work[row, load], Work.Row(row)[..basis.Count]);
        }
    }
}
