using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>Sums the parts of a rigid body, whose positions are measured from the joint that carries it.</summary>
internal sealed class RigidBody
{
    private readonly List<(double Mass, Vector3D Centre)> masses = [];

    // The inertia tensor of the parts about their own centres: xx, yy and zz, and then xy, xz and yz.
    private Vector3D moments;
    private Vector3D products;

    public void AddMass(double mass, Vector3D centre) => masses.Add((mass, centre));

    /// <summary>Adds the inertia of a part that is symmetric about a unit axis.</summary>
    public void AddInertia(Vector3D axis, double polar, double diametral = 0)
    {
        (double x, double y, double z) = axis;
        moments += diametral * new Vector3D(1, 1, 1) + (polar - diametral) * new Vector3D(x * x, y * y, z * z);
        products += (polar - diametral) * new Vector3D(x * y, x * z, y * z);
    }

    public PointMass On(string joint)
    {
        double total = masses.Sum(part => part.Mass);
        Vector3D first = masses.Aggregate(default(Vector3D), (sum, part) => sum + part.Mass * part.Centre);
        Vector3D centre = total > 0 ? first / total : default;
        Vector3D inertia = moments;
        Vector3D cross = products;
        foreach ((double mass, Vector3D position) in masses)
        {
            (double x, double y, double z) = position - centre;
            inertia += mass * new Vector3D(y * y + z * z, x * x + z * z, x * x + y * y);
            cross -= mass * new Vector3D(x * y, x * z, y * z);
        }
        return new PointMass(joint, Math.Round(total, 6))
        {
            Offset = Rounded(centre),
            Inertia = Rounded(inertia),
            CrossInertia = Rounded(cross),
        };
    }

    /// <summary>Drops the digits that are only rounding, and the sign of a zero.</summary>
    public static Vector3D Rounded(Vector3D value) =>
        new(Math.Round(value.X, 6) + 0.0, Math.Round(value.Y, 6) + 0.0, Math.Round(value.Z, 6) + 0.0);
}
