using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>Every degree of freedom of the mesh as a coordinate, for the direct solve.</summary>
internal sealed class NodalBasis(PointShapes shapes) : IBasis
{
    private readonly Assembly assembly = shapes.Points.Model.Assembly;

    public int Count => assembly.Mesh.Size;

    public PointShapes Shapes => shapes;

    public void Project(MatrixView pointForces, MatrixView generalised)
    {
        shapes.Distribute(pointForces, generalised);
        assembly.ClearHeld(generalised);
    }

    public void Expand(MatrixView coordinates, MatrixView atPoints) => shapes.Interpolate(coordinates, atPoints);

    public void SolveStatic(MatrixView generalised, RunOptions run) => assembly.Solve(generalised, run);

    public OutputRows Rows(IReadOnlyList<LinearForm> forms, RunOptions run)
    {
        var rows = new OutputRows(forms, this);
        for (int row = 0; row < forms.Count; row++)
        {
            double[] held = new double[Count];
            Scatter(forms[row].OnDisplacement, rows.OnDisplacement.Row(row));
            Scatter(forms[row].OnVelocity, rows.OnVelocity.Row(row));
            Scatter(forms[row].OnAcceleration, rows.OnAcceleration.Row(row));
            Scatter(forms[row].OnHeldLoad, held);
            rows.SetOnForce(row, MatrixView.Column(held), shapes);
        }
        return rows;
    }

    private static void Scatter(List<Term> terms, Span<double> row)
    {
        foreach (Term term in terms)
            row[term.Freedom] += term.Factor;
    }
}
