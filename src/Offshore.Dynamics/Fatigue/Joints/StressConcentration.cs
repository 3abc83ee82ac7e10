namespace Offshore.Dynamics.Fatigue;

/// <summary>The factors from a member's nominal stresses to those at the toe of its weld.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record StressConcentration
{
    /// <summary>A factor for each load and place.</summary>
    /// <exception cref="InputException">A factor is not above 0 and at most 1000.</exception>
    public StressConcentration(double axialCrown, double axialSaddle, double inPlane, double outOfPlane)
    {
        AxialCrown = axialCrown;
        AxialSaddle = axialSaddle;
        InPlane = inPlane;
        OutOfPlane = outOfPlane;
    }

    /// <summary>
    /// The stress concentration factor on the axial stress at the crown, which lies in the joint's plane.
    /// </summary>
    public double AxialCrown
    {
        get;
        init => field = Check(value);
    }

    /// <summary>
    /// The stress concentration factor on the axial stress at the saddle, a quarter turn from the crown.
    /// </summary>
    public double AxialSaddle
    {
        get;
        init => field = Check(value);
    }

    /// <summary>
    /// The stress concentration factor on the stress from bending in the joint's plane, which peaks at the crown.
    /// </summary>
    public double InPlane
    {
        get;
        init => field = Check(value);
    }

    /// <summary>
    /// The stress concentration factor on the stress from bending out of the joint's plane, which peaks at the saddle.
    /// </summary>
    public double OutOfPlane
    {
        get;
        init => field = Check(value);
    }

    internal double Largest => Math.Max(Math.Max(AxialCrown, AxialSaddle), Math.Max(InPlane, OutOfPlane));

    /// <summary>Creates a set that has the same stress concentration factor on every stress.</summary>
    /// <exception cref="InputException">The factor is not above 0 and at most 1000.</exception>
    public static StressConcentration Uniform(double factor) => new(factor, factor, factor, factor);

    internal static double Check(double factor) =>
        Require.Between(
            Require.Positive(factor, "a stress concentration factor"),
            0,
            1000,
            "a stress concentration factor"
        );

    /// <summary>
    /// What multiplies the axial, the in-plane and the out-of-plane stress at an angle from the crown.
    /// </summary>
    internal Vector3D At(double angleDegrees)
    {
        (double sin, double cos) = double.SinCosPi(angleDegrees / 180);
        return new Vector3D(AxialCrown * cos * cos + AxialSaddle * sin * sin, InPlane * cos, OutOfPlane * sin);
    }
}
