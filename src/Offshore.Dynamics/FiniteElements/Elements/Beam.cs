using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A prismatic two-node beam in its own axes. Its twelve degrees of freedom are x, y, z, rx, ry, rz at each end.
/// The Add methods add to a row-major 12 x 12 matrix.
/// </summary>
internal readonly struct Beam
{
    private readonly SectionProperties section;
    private readonly Material material;
    private readonly bool timoshenko;

    // Shear flexibility over bending flexibility, for deflection along y and along z.
    private readonly double phiY;
    private readonly double phiZ;

    public Beam(double length, SectionProperties section, Material material, BeamTheory theory)
    {
        Length = length;
        this.section = section;
        this.material = material;
        timoshenko = theory == BeamTheory.Timoshenko;
        double factor = timoshenko ? 12 * material.YoungsModulus / (material.G * length * length) : 0;
        phiY = factor * section.Iz / section.ShearAreaY;
        phiZ = factor * section.Iy / section.ShearAreaZ;
    }

    public double Length { get; }

    /// <summary>Whether it has no stiffness, and so stays straight between its ends.</summary>
    public bool LoadOnly { get; init; }

    public double MassPerLength => material.Density * section.Area;

    /// <summary>The largest force at one end for a unit translation of it.</summary>
    public double LargestStiffness =>
        material.YoungsModulus
        / Length
        * Math.Max(section.Area, 12 * Math.Max(section.Iz / (1 + phiY), section.Iy / (1 + phiZ)) / (Length * Length));

    /// <summary>The linear shape of freedom <paramref name="axis"/> (0 to 5) at the fraction s.</summary>
    public static void LinearShape(int axis, double s, Span<double> row)
    {
        row.Clear();
        row[axis] = 1 - s;
        row[axis + 6] = s;
    }

    /// <summary>
    /// Translation along an axis at the fraction s under end loads alone. It is exact, so nodal loads from it are too.
    /// </summary>
    public void Shape(int axis, double s, Span<double> row) => Cubic(axis, s, axis == 1 ? phiY : phiZ, row);

    /// <summary>The shape that carries mass: Hermite's cubic, without shear, as is usual.</summary>
    public void MassShape(int axis, double s, Span<double> row) => Cubic(axis, s, 0, row);

    /// <summary>
    /// The section's rotation at the fraction s, as a slope along y or z: the axis's slope less the shear.
    /// </summary>
    public void SectionRotation(int axis, double s, Span<double> row)
    {
        double phi = axis == 1 ? phiY : phiZ;
        double far = 6 * s * (1 - s) / ((1 + phi) * Length);
        Place(axis, -far, (1 - s) * (1 - 3 * s + phi) / (1 + phi), far, s * (3 * s - 2 + phi) / (1 + phi), row);
    }

    public void AddStiffness(Span<double> k)
    {
        if (LoadOnly)
            return;
        double l = Length;
        double young = material.YoungsModulus;
        SmallMatrix.AddOuter(k, [1, 0, 0, 0, 0, 0, -1, 0, 0, 0, 0, 0], young * section.Area / l);
        SmallMatrix.AddOuter(k, [0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0, 0], material.G * section.Torsion / l);

        // In each plane: uniform bending, and double curvature, which alone carries shear.
        SmallMatrix.AddOuter(k, [0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1], young * section.Iz / l);
        SmallMatrix.AddOuter(
            k,
            [0, 2 / l, 0, 0, 0, 1, 0, -2 / l, 0, 0, 0, 1],
            3 * young * section.Iz / (l * (1 + phiY))
        );
        SmallMatrix.AddOuter(k, [0, 0, 0, 0, 1, 0, 0, 0, 0, 0, -1, 0], young * section.Iy / l);
        SmallMatrix.AddOuter(
            k,
            [0, 0, -2 / l, 0, 1, 0, 0, 0, 2 / l, 0, 1, 0],
            3 * young * section.Iy / (l * (1 + phiZ))
        );
    }

    /// <summary>The section's inertia about the axis and, in Timoshenko's theory, in bending.</summary>
    public void AddRotaryInertia(Span<double> m)
    {
        if (LoadOnly)
            return;
        Span<double> row = stackalloc double[12];
        foreach ((double s, double weight) in Gauss.Rule(3))
        {
            double mass = material.Density * weight * Length;
            LinearShape(3, s, row);
            SmallMatrix.AddOuter(m, row, mass * (section.Iy + section.Iz));
            for (int axis = 1; timoshenko && axis < 3; axis++)
            {
                Slope(axis, s, 0, row);
                SmallMatrix.AddOuter(m, row, mass * (axis == 1 ? section.Iz : section.Iy));
            }
        }
    }

    /// <summary>The work of an axial force, linear between its end values, on the slopes.</summary>
    public void AddGeometricStiffness(Span<double> k, double tensionAtStart, double tensionAtEnd)
    {
        Span<double> row = stackalloc double[12];
        foreach ((double s, double weight) in Gauss.Rule(3))
        {
            for (int axis = 1; axis < 3; axis++)
            {
                Slope(axis, s, axis == 1 ? phiY : phiZ, row);
                SmallMatrix.AddOuter(k, row, double.Lerp(tensionAtStart, tensionAtEnd, s) * weight * Length);
            }
        }
    }

    private static void Place(int axis, double a, double turnA, double b, double turnB, Span<double> row)
    {
        row.Clear();

        // A positive slope along y is a positive rz; along z, a negative ry.
        int turn = axis == 1 ? 5 : 4;
        int sign = axis == 1 ? 1 : -1;
        row[axis] = a;
        row[turn] = sign * turnA;
        row[axis + 6] = b;
        row[turn + 6] = sign * turnB;
    }

    private void Cubic(int axis, double s, double phi, Span<double> row)
    {
        if (axis == 0 || LoadOnly)
        {
            LinearShape(axis, s, row);
            return;
        }
        double far = s * (3 * s - 2 * s * s + phi) / (1 + phi);
        double arch = Length * s * (1 - s) / (1 + phi);
        Place(axis, 1 - far, arch * (1 - s + phi / 2), far, -arch * (s + phi / 2), row);
    }

    private void Slope(int axis, double s, double phi, Span<double> row)
    {
        double far = (6 * s * (1 - s) + phi) / ((1 + phi) * Length);
        double shear = phi / 2 * (1 - 2 * s);
        Place(axis, -far, ((1 - s) * (1 - 3 * s) + shear) / (1 + phi), far, (s * (3 * s - 2) - shear) / (1 + phi), row);
    }
}
