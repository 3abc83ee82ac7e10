namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The stiffness of a thin flat shell element in its own axes, with x, y, z, rx, ry and rz at each corner.
/// </summary>
/// <remarks>
/// In bending it is the discrete Kirchhoff triangle (Batoz, Bathe and Ho, 1980) or quadrilateral (Batoz and Ben Tahar,
/// 1982). In its plane it is the constant-strain triangle, or the bilinear quadrilateral with incompatible modes
/// (Taylor, Beresford and Wilson, 1976). A weak penalty ties rz to the rotation in the plane (Hughes and Brezzi, 1989).
/// </remarks>
internal sealed class FlatShell(PlateShape shape, double thickness, Material material)
{
    // The penalty's share of the shear modulus: enough to hold rz, and too little to clamp a beam that meets the plate.
    private const double Drilling = 1e-3;

    // The corners' freedoms are followed by x and y of each incompatible mode.
    private readonly int onCorners = 6 * shape.Count;
    private readonly int size = 6 * shape.Count + (shape.Count == 4 ? 4 : 0);

    /// <summary>The symmetric matrix, row by row.</summary>
    public double[] Stiffness()
    {
        double[] k = new double[size * size];
        foreach (PlatePoint point in shape.Points())
        {
            AddMembrane(k, point);
            AddBending(k, point);
        }
        for (int mode = onCorners; mode < size; mode++)
        {
            double[] row = k[(size * mode)..(size * mode + size)];
            SmallMatrix.AddOuter(k, row, -1 / row[mode]);
        }
        return [.. k.Chunk(size).Take(onCorners).SelectMany(row => row.Take(onCorners))];
    }

    private void AddMembrane(double[] k, PlatePoint point)
    {
        var strain = new Strain(size);
        double[] slip = new double[size];
        for (int corner = 0; corner < shape.Count; corner++)
        {
            AddTranslation(6 * corner, point.Corners[corner]);
            slip[6 * corner + 5] = point.Values[corner];
        }
        for (int mode = 0; mode < point.Bubbles.Length; mode++)
            AddTranslation(onCorners + 2 * mode, point.Bubbles[mode]);
        AddEnergy(k, strain, point.Area * thickness);
        SmallMatrix.AddOuter(k, slip, Drilling * material.G * point.Area * thickness);

        // The slip is rz - (∂v/∂x - ∂u/∂y) / 2.
        void AddTranslation(int freedom, Gradient slope)
        {
            strain.Add(freedom, slope, 1, 0);
            strain.Add(freedom + 1, slope, 0, 1);
            slip[freedom] = slope.Y / 2;
            slip[freedom + 1] = -slope.X / 2;
        }
    }

    // The normal tilts by β = (ry, -rx). Along each side β has a quadratic part, -3 Δw / (2 L) - 3 (βi + βj) / 4,
    // which leaves the side no mean shear strain.
    private void AddBending(double[] k, PlatePoint point)
    {
        var curvature = new Strain(size);
        for (int corner = 0; corner < shape.Count; corner++)
        {
            curvature.Add(6 * corner + 3, point.Corners[corner], 0, -1);
            curvature.Add(6 * corner + 4, point.Corners[corner], 1, 0);
        }
        for (int side = 0; side < shape.Count; side++)
        {
            (double length, double cos, double sin) = shape.Side(side);
            foreach ((int corner, int sign) in new[] { (side, 1), ((side + 1) % shape.Count, -1) })
            {
                AlongSide(6 * corner + 2, sign * 1.5 / length);
                AlongSide(6 * corner + 3, 0.75 * sin);
                AlongSide(6 * corner + 4, -0.75 * cos);
            }

            void AlongSide(int freedom, double tilt) =>
                curvature.Add(freedom, point.Sides[side], tilt * cos, tilt * sin);
        }
        AddEnergy(k, curvature, point.Area * Math.Pow(thickness, 3) / 12);
    }

    // Plane stress: E (εx + ν εy)² / (1 - ν²) + E εy² + G γ².
    private void AddEnergy(double[] k, Strain strain, double weight)
    {
        double nu = material.PoissonRatio;
        double[] coupled = [.. strain.X.Zip(strain.Y, (x, y) => x + nu * y)];
        SmallMatrix.AddOuter(k, coupled, weight * material.YoungsModulus / (1 - nu * nu));
        SmallMatrix.AddOuter(k, strain.Y, weight * material.YoungsModulus);
        SmallMatrix.AddOuter(k, strain.Shear, weight * material.G);
    }

    // The three strains, or the three curvatures, for a unit value of each freedom.
    private sealed class Strain(int size)
    {
        public double[] X { get; } = new double[size];

        public double[] Y { get; } = new double[size];

        public double[] Shear { get; } = new double[size];

        // Adds a field with the components (u, v) times a shape function.
        public void Add(int freedom, Gradient slope, double u, double v)
        {
            X[freedom] += u * slope.X;
            Y[freedom] += v * slope.Y;
            Shear[freedom] += u * slope.Y + v * slope.X;
        }
    }
}
