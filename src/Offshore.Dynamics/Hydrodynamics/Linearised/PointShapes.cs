using System.Runtime.CompilerServices;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The sparse matrix from the nodes' motion to the normal motion at the load points. Its transpose gives nodal loads.
/// </summary>
internal sealed class PointShapes
{
    private readonly double[] factors;
    private readonly (int A, int B)[] nodes;
    private readonly ILookup<int, int> byMember;

    public PointShapes(LoadPoints points, RunOptions? run = null)
    {
        Points = points;
        factors = new double[24 * points.Count];
        nodes = new (int, int)[points.Count];
        byMember = Enumerable.Range(0, points.Count).ToLookup(point => points.All[point].Member);
        Workers.ForEach(points.Count, run, point =>
        {
            (MeshElement element, double along) = Locate(point);
            nodes[point] = (element.A.Node, element.B.Node);
            for (int row = 2 * point; row < 2 * point + 2; row++)
            {
                element.UnitLoad(1 + row % 2, along, factors.AsSpan(12 * row, 12));
                element.ToNodes(factors.AsSpan(12 * row, 12));
            }
        });
    }

    public LoadPoints Points { get; }

    public int Rows => 2 * Points.Count;

    /// <summary>Gives a row's coefficients on the twelve degrees of freedom of <see cref="Nodes"/>.</summary>
    public ReadOnlySpan<double> Factors(int row) => factors.AsSpan(12 * row, 12);

    public (int A, int B) Nodes(int point) => nodes[point];

    /// <summary>Finds the normal motion at the points from the nodes' motion.</summary>
    public void Interpolate(MatrixView nodal, MatrixView atPoints, RunOptions? run = null) =>
        Workers.ForEach(Points.Count, run, point =>
        {
            MatrixView pair = atPoints.SliceRows(2 * point, 2);
            Gemm.Multiply(Half(point, 0), nodal.SliceRows(6 * nodes[point].A, 6), pair);
            Gemm.Multiply(Half(point, 1), nodal.SliceRows(6 * nodes[point].B, 6), pair, add: true);
        });

    /// <summary>
    /// Finds the nodal loads from the forces on as many of the first points as <paramref name="atPoints"/> holds.
    /// </summary>
    public void Distribute(MatrixView atPoints, MatrixView nodal)
    {
        nodal.Clear();
        for (int point = 0; point < atPoints.Rows / 2; point++)
        {
            MatrixView pair = atPoints.SliceRows(2 * point, 2);
            Gemm.MultiplyTransposeA(Half(point, 0), pair, nodal.SliceRows(6 * nodes[point].A, 6), add: true);
            Gemm.MultiplyTransposeA(Half(point, 1), pair, nodal.SliceRows(6 * nodes[point].B, 6), add: true);
        }
    }

    /// <summary>Gives a quantity's coefficients on the forces that act on its own line, by row.</summary>
    public IEnumerable<(int Row, double Factor)> LocalFactors(LinearForm form)
    {
        foreach (int point in form.OnElementLoad is var (loaded, _) ? byMember[loaded.Member] : [])
        {
            (MeshElement element, double along) = Locate(point);
            LoadPoint at = Points.All[point];
            for (int axis = 1; axis < 3; axis++)
            {
                double atCut = form.Cut?.OnForce(axis, at.Fraction, at.Quadrature) ?? 0;
                yield return (2 * point + axis - 1, form.OnLocalForce(element, axis, along) + atCut);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MatrixView Half(int point, int end) => new(factors, 24 * point + 6 * end, 2, 6, 12);

    private (MeshElement Element, double Along) Locate(int point)
    {
        (Element element, double along) = Points.Model.Mesh.Locate(
            Points.All[point].Member,
            Points.All[point].Fraction
        );
        return (new MeshElement(Points.Model.Mesh, element), along);
    }
}
