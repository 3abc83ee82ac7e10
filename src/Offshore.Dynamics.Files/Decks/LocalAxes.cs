using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>Right-handed unit axes, as another program gives them to a member or a spring.</summary>
internal readonly record struct LocalAxes(Vector3D X, Vector3D Y, Vector3D Z)
{
    private static readonly Member Plain = new("axes", "a", "b", new TubeSection(1, 0.1), Material.Steel);

    /// <summary>The axes that the library gives to a member without a roll.</summary>
    public static LocalAxes Usual(Vector3D start, Vector3D end)
    {
        if (!((end - start).Length > 1e-9))
            throw new InputException("its two ends are at the same place");
        MemberLine line = MemberLine.Alone(Plain, start, end);
        return new LocalAxes(line.X, line.Y, line.Z);
    }

    /// <summary>Axes with x along one vector, and z on the side of another.</summary>
    public static LocalAxes Toward(Vector3D x, Vector3D z)
    {
        Vector3D y = z.Cross(x);
        if (!(y.Length > 1e-6 * x.Length * z.Length))
            throw new InputException("the direction of its local z axis lies along its x axis");
        return new LocalAxes(x.Unit, y.Unit, x.Unit.Cross(y.Unit));
    }

    /// <summary>These axes, turned right-handed about x.</summary>
    public LocalAxes Rolled(double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return new LocalAxes(X, cos * Y + sin * Z, cos * Z - sin * Y);
    }

    /// <summary>The roll that turns these axes into others with the same x, in degrees.</summary>
    public double RollTo(LocalAxes other) =>
        Math.Round(double.RadiansToDegrees(Math.Atan2(other.Y.Dot(Z), other.Y.Dot(Y))), 9) + 0.0;

    public Vector3D ToGlobal(Vector3D local) => local.X * X + local.Y * Y + local.Z * Z;

    /// <summary>Springs in global axes, from their 6 x 6 stiffness in these axes.</summary>
    public FoundationMatrix ToGlobal(Func<int, int, double> stiffness)
    {
        Vector3D[] axes = [X, Y, Z];
        double[][] rows = [.. Enumerable.Range(0, 6).Select(_ => new double[6])];
        for (int row = 0; row < 6; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                for (int term = 0; term < 9; term++)
                {
                    (int i, int j) = Math.DivRem(term, 3);
                    double local = stiffness(row / 3 * 3 + i, column / 3 * 3 + j);
                    rows[row][column] += axes[i][row % 3] * local * axes[j][column % 3];
                }
                rows[column][row] = rows[row][column];
            }
        }
        return FoundationMatrix.FromRows(rows);
    }
}
