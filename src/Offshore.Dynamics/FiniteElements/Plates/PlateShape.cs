using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>The slope of a shape function along a plate's own x and y axes.</summary>
internal readonly record struct Gradient(double X, double Y);

/// <summary>The shape functions at one quadrature point of a plate.</summary>
/// <param name="Area">The area that the point stands for, m².</param>
/// <param name="Values">Each corner's linear or bilinear function.</param>
/// <param name="Corners">The gradients of those.</param>
/// <param name="Sides">The gradient of each side's quadratic function, which is one at the side's middle.</param>
/// <param name="Bubbles">The gradients of a quadrilateral's two incompatible modes; none for a triangle.</param>
internal sealed record PlatePoint(
    double Area,
    double[] Values,
    Gradient[] Corners,
    Gradient[] Sides,
    Gradient[] Bubbles
);

/// <summary>
/// A triangle or a quadrilateral in its own plane, with its corners anticlockwise. Side i starts at corner i.
/// </summary>
internal sealed class PlateShape(double[] x, double[] y)
{
    public int Count => x.Length;

    /// <summary>The length of a side, and the cosine and sine of its direction.</summary>
    public (double Length, double Cos, double Sin) Side(int side)
    {
        double dx = x[(side + 1) % Count] - x[side];
        double dy = y[(side + 1) % Count] - y[side];
        double length = double.Hypot(dx, dy);
        return (length, dx / length, dy / length);
    }

    /// <summary>Three points on a triangle, and two by two on a quadrilateral.</summary>
    public PlatePoint[] Points() =>
        Count == 3
            ? [OnTriangle(1.0 / 6, 1.0 / 6), OnTriangle(2.0 / 3, 1.0 / 6), OnTriangle(1.0 / 6, 2.0 / 3)]
            : [.. from r in Gauss.Rule(2) from s in Gauss.Rule(2) select OnQuadrilateral(2 * r.At - 1, 2 * s.At - 1)];

    /// <summary>The integral of each corner's shape function, m².</summary>
    public IEnumerable<double> CornerAreas()
    {
        PlatePoint[] points = Points();
        return Enumerable.Range(0, Count).Select(corner => points.Sum(point => point.Area * point.Values[corner]));
    }

    private static Gradient[] BilinearSlopes(double r, double s) =>
        [
            new((s - 1) / 4, (r - 1) / 4),
            new((1 - s) / 4, -(1 + r) / 4),
            new((1 + s) / 4, (1 + r) / 4),
            new(-(1 + s) / 4, (1 - r) / 4),
        ];

    private PlatePoint OnTriangle(double r, double s)
    {
        double t = 1 - r - s;
        Gradient[] corners = [new(-1, -1), new(1, 0), new(0, 1)];
        Gradient[] sides = [new(4 * (t - r), -4 * r), new(4 * s, 4 * r), new(-4 * s, 4 * (t - s))];
        Jacobian map = JacobianOf(corners);
        return new PlatePoint(map.Determinant / 6, [t, r, s], map.ToPlane(corners), map.ToPlane(sides), []);
    }

    private PlatePoint OnQuadrilateral(double r, double s)
    {
        double[] values = [(1 - r) * (1 - s) / 4, (1 + r) * (1 - s) / 4, (1 + r) * (1 + s) / 4, (1 - r) * (1 + s) / 4];
        Gradient[] corners = BilinearSlopes(r, s);
        Gradient[] sides =
        [
            new(-r * (1 - s), -(1 - r * r) / 2),
            new((1 - s * s) / 2, -s * (1 + r)),
            new(-r * (1 + s), (1 - r * r) / 2),
            new(-(1 - s * s) / 2, -s * (1 - r)),
        ];
        Jacobian map = JacobianOf(corners);

        // The modes 1 - r² and 1 - s², mapped at the centre so as to pass the patch test (Taylor and others, 1976).
        Jacobian centre = JacobianOf(BilinearSlopes(0, 0));
        double scale = centre.Determinant / map.Determinant;
        Gradient[] bubbles = centre.ToPlane([new(-2 * r * scale, 0), new(0, -2 * s * scale)]);
        return new PlatePoint(map.Determinant, values, map.ToPlane(corners), map.ToPlane(sides), bubbles);
    }

    private Jacobian JacobianOf(Gradient[] slopes) =>
        new(
            slopes.Zip(x, (slope, at) => slope.X * at).Sum(),
            slopes.Zip(y, (slope, at) => slope.X * at).Sum(),
            slopes.Zip(x, (slope, at) => slope.Y * at).Sum(),
            slopes.Zip(y, (slope, at) => slope.Y * at).Sum()
        );

    // The derivatives of x and y along the natural coordinates r and s.
    private readonly record struct Jacobian(double Xr, double Yr, double Xs, double Ys)
    {
        public double Determinant => Xr * Ys - Yr * Xs;

        public Gradient[] ToPlane(Gradient[] natural) => Array.ConvertAll(natural, ToPlane);

        private Gradient ToPlane(Gradient natural) =>
            new((Ys * natural.X - Yr * natural.Y) / Determinant, (Xr * natural.Y - Xs * natural.X) / Determinant);
    }
}
