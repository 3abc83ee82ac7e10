using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>The modes at the load points. It does not depend on the sea, and threads can share it.</summary>
internal sealed class ModalBasis : IBasis
{
    private const int QuantitiesAtOnce = 64;
    private readonly bool staticCorrection;
    private readonly Lazy<DampedMode[]> dampedModes;

    public ModalBasis(Modes modes, LoadPoints points, bool staticCorrection = true, RunOptions? run = null)
    {
        modes = staticCorrection ? modes.WithDashpotVectors : modes;
        Modes = modes;
        Shapes = new PointShapes(points, run);
        this.staticCorrection = staticCorrection;
        AtPoints = MatrixView.Create(Shapes.Rows, Count);
        Shapes.Interpolate(modes.Shapes, AtPoints, run);
        NodeDashpots = modes.Model.Assembly.Dashpots;
        Dashpots = ProjectDashpots();
        dampedModes = new(FindDampedModes);
    }

    private ModalBasis(ModalBasis other, Forcing? forcing)
    {
        Modes = other.Modes;
        Shapes = other.Shapes;
        staticCorrection = other.staticCorrection;
        AtPoints = other.AtPoints;
        Forcing = forcing;
        NodeDashpots = [.. Modes.Model.Assembly.Dashpots, .. forcing?.Dashpots ?? []];
        Dashpots = ProjectDashpots();
        dampedModes = new(FindDampedModes);
    }

    /// <summary>With the dashpots' residual vectors; the caller's own are <see cref="Modes.Natural"/>.</summary>
    public Modes Modes { get; }

    public int Count => Modes.Count;

    public PointShapes Shapes { get; }

    /// <summary>N: the modes' normal motion, two rows a point.</summary>
    public MatrixView AtPoints { get; }

    /// <summary>The loads that act beside the sea; null for none.</summary>
    public Forcing? Forcing { get; }

    /// <summary>The dashpots of the foundations, and those of the air that come with <see cref="Forcing"/>.</summary>
    public IReadOnlyList<NodeMatrix> NodeDashpots { get; }

    /// <summary>The damping between the modes from <see cref="NodeDashpots"/>.</summary>
    public MatrixView Dashpots { get; }

    /// <summary>None without dashpots.</summary>
    public DampedMode[] DampedModes => dampedModes.Value;

    /// <summary>The same modes and load points under other loads, with their dashpots. It is cheap.</summary>
    public ModalBasis With(Forcing? forcing) => forcing == Forcing ? this : new ModalBasis(this, forcing);

    public void Project(MatrixView pointForces, MatrixView generalised) =>
        Gemm.MultiplyTransposeA(AtPoints.SliceRows(0, pointForces.Rows), pointForces, generalised);

    public void Expand(MatrixView coordinates, MatrixView atPoints) => Gemm.Multiply(AtPoints, coordinates, atPoints);

    public void SolveStatic(MatrixView generalised, RunOptions run) =>
        StaticCorrection.ToStaticCoordinates(Modes, generalised);

    public OutputRows Rows(IReadOnlyList<LinearForm> forms, RunOptions run)
    {
        var rows = new OutputRows(forms, this);
        for (int row = 0; row < forms.Count; row++)
        {
            Modes.Project(forms[row].OnDisplacement, rows.OnDisplacement.Row(row));
            Modes.Project(forms[row].OnVelocity, rows.OnVelocity.Row(row));
            Modes.Project(forms[row].OnAcceleration, rows.OnAcceleration.Row(row));
        }
        for (int first = 0; first < forms.Count; first += QuantitiesAtOnce)
        {
            MatrixView influence = Influence(rows, first, Math.Min(QuantitiesAtOnce, forms.Count - first), run);
            AddDashpots(influence, rows.OnVelocity.SliceRows(first, influence.Columns), -1);
            rows.SetOnForce(first, influence, Shapes, run);
        }
        return rows;
    }

    /// <summary>
    /// Some rows' coefficients on the nodal loads: the static response of the modes left out, and what supports take
    /// directly.
    /// </summary>
    public MatrixView Influence(OutputRows rows, int first, int count, RunOptions run)
    {
        MatrixView influence = MatrixView.Create(Modes.Shapes.Rows, count);
        if (staticCorrection)
        {
            MatrixView kept = MatrixView.Create(Count, count);
            for (int column = 0; column < count; column++)
            {
                foreach (Term term in rows.Forms[first + column].OnDisplacement)
                    influence[term.Freedom, column] += term.Factor;
                for (int mode = 0; mode < Count; mode++)
                    kept[mode, column] = rows.OnDisplacement[first + column, mode];
            }
            StaticCorrection.ApplyResidualFlexibility(Modes, influence, kept, run);
        }
        for (int column = 0; column < count; column++)
        {
            foreach (Term term in rows.Forms[first + column].OnHeldLoad)
                influence[term.Freedom, column] += term.Factor;
        }
        return influence;
    }

    private MatrixView ProjectDashpots()
    {
        MatrixView damping = MatrixView.Create(Count, Count);
        AddDashpots(Modes.Shapes, damping, 1);
        return damping;
    }

    private DampedMode[] FindDampedModes() => NodeDashpots.Count > 0 ? DampedMode.Find(Modes, Dashpots) : [];

    // sum += scale leftᵀ C modes.
    private void AddDashpots(MatrixView left, MatrixView sum, double scale)
    {
        foreach ((int node, double[] entries) in NodeDashpots)
        {
            MatrixView force = MatrixView.Create(6, Count);
            Gemm.Multiply(new MatrixView(entries, 0, 6, 6, 6), Modes.Shapes.SliceRows(6 * node, 6), force);
            Gemm.MultiplyTransposeA(left.SliceRows(6 * node, 6), force, sum, scale, add: true);
        }
    }
}
