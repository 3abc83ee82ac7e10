using MathNet.Numerics.LinearAlgebra;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A rigid body carried by a joint, such as a deck or a nacelle. Several may share a joint.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record PointMass
{
    /// <summary>A mass in kg at the named joint.</summary>
    /// <exception cref="InputException">The name is empty, or the mass is negative or not finite.</exception>
    public PointMass(string joint, double mass)
    {
        Joint = joint;
        Mass = mass;
    }

    /// <summary>The name of the joint.</summary>
    public string Joint
    {
        get;
        init => field = Require.Name(value, "a point mass's joint");
    }

    /// <summary>The mass, kg.</summary>
    public double Mass
    {
        get;
        init => field = Require.NotNegative(value, $"the mass at joint '{Joint}'");
    }

    /// <summary>Moments of inertia about global x, y and z through its own centre, kg m².</summary>
    public Vector3D Inertia
    {
        get;
        init => field = new Vector3D(Moment(value.X), Moment(value.Y), Moment(value.Z));
    }

    /// <summary>
    /// The inertia tensor's xy, xz and yz terms, in that order, kg m². The xy term is minus the integral of x y dm.
    /// </summary>
    public Vector3D CrossInertia
    {
        get;
        init => field = Require.Finite(value, $"the cross inertia at joint '{Joint}'");
    }

    /// <summary>The arm from the joint to its centre of mass, m.</summary>
    public Vector3D Offset
    {
        get;
        init => field = Require.Finite(value, $"the offset of the mass at joint '{Joint}'");
    }

    /// <summary>The 6 x 6 mass matrix about its own centre.</summary>
    internal double[] Matrix()
    {
        double[] m = new double[36];
        for (int i = 0; i < 3; i++)
        {
            m[7 * i] = Mass;
            m[7 * (i + 3)] = Inertia[i];
        }
        m[22] = m[27] = CrossInertia.X;
        m[23] = m[33] = CrossInertia.Y;
        m[29] = m[34] = CrossInertia.Z;
        if (CrossInertia != default && SmallestPrincipalMoment(m) < -1e-6 * Inertia.Length)
            throw new InputException($"the cross inertia at joint '{Joint}' is too large for its moments of inertia");
        return m;
    }

    private static double SmallestPrincipalMoment(double[] m) =>
        Matrix<double>
            .Build.Dense(3, 3, (i, j) => m[6 * (i + 3) + j + 3])
            .Evd(Symmetricity.Symmetric)
            .EigenValues[0]
            .Real;

    private double Moment(double value) => Require.NotNegative(value, $"a moment of inertia at joint '{Joint}'");
}
