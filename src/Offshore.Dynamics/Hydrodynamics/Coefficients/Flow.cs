namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The flow normal to a member, without dimensions. <c>CurrentRatio</c> is the current over the waves' velocity
/// amplitude.
/// </summary>
internal readonly record struct Flow(double Reynolds, double KeuleganCarpenter, double CurrentRatio)
{
    /// <summary>
    /// Describes a flow from a velocity amplitude and a current in m/s, a period in s and a diameter in m. The two
    /// velocities add.
    /// </summary>
    /// <remarks>A current without waves has no period, and is the limit of large KC.</remarks>
    public static Flow Of(double amplitude, double current, double period, double diameter, double viscosity) =>
        new(
            (amplitude + current) * diameter / viscosity,
            current > 0 && period == 0 ? double.PositiveInfinity : (amplitude + current) * period / diameter,
            current > 0 ? current / amplitude : 0
        );

    public AnalysisWarning OutsideTable(string member) =>
        new(
            "outside-coefficient-table",
            FormattableString.Invariant(
                $"the flow at member '{member}' (Reynolds number {Reynolds:G2}, KC {KeuleganCarpenter:G3}) "
            ) + "is outside the table of coefficients, whose nearest values were used"
        );
}

/// <summary>A symmetric 2 x 2 matrix over a member's y and z axes.</summary>
internal readonly record struct Symmetric2(double Yy, double Yz, double Zz)
{
    public double Trace => Yy + Zz;

    public double Norm => Math.Sqrt(Yy * Yy + 2 * Yz * Yz + Zz * Zz);

    public double LargestEigenvalue => Trace / 2 + Math.Sqrt((Yy - Zz) * (Yy - Zz) / 4 + Yz * Yz);

    public static Symmetric2 operator +(Symmetric2 a, Symmetric2 b) => new(a.Yy + b.Yy, a.Yz + b.Yz, a.Zz + b.Zz);

    public static Symmetric2 operator -(Symmetric2 a, Symmetric2 b) => new(a.Yy - b.Yy, a.Yz - b.Yz, a.Zz - b.Zz);

    public static Symmetric2 operator *(double factor, Symmetric2 a) =>
        new(factor * a.Yy, factor * a.Yz, factor * a.Zz);

    public static Symmetric2 Outer(double y, double z) => new(y * y, y * z, z * z);

    /// <summary>Gives nᵀ A n, where A is this matrix and n is (y, z).</summary>
    public double Along(double y, double z) => Yy * y * y + 2 * Yz * y * z + Zz * z * z;
}

/// <summary>
/// The second moments of a random normal velocity at a point: its covariance, and the variance of its rate of change.
/// </summary>
internal readonly record struct VelocityMoments(Symmetric2 Covariance, double AccelerationVariance)
{
    /// <summary>The amplitude of a sinusoid with the same variance in the main direction, in m/s.</summary>
    public double Amplitude => Math.Sqrt(2 * Math.Max(Covariance.LargestEigenvalue, 0));

    /// <summary>The mean zero-crossing period, in s; zero in still water.</summary>
    public double Period =>
        AccelerationVariance > 0 ? Math.Tau * Math.Sqrt(Covariance.Trace / AccelerationVariance) : 0;

    public static VelocityMoments operator +(VelocityMoments a, VelocityMoments b) =>
        new(a.Covariance + b.Covariance, a.AccelerationVariance + b.AccelerationVariance);

    public static VelocityMoments operator *(double factor, VelocityMoments a) =>
        new(factor * a.Covariance, factor * a.AccelerationVariance);
}
