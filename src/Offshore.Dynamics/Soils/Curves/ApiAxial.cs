namespace Offshore.Dynamics.Soils;

/// <summary>The axial resistance of a driven pile, and its t-z and Q-z curves, to API RP 2GEO (2011).</summary>
internal static class ApiAxial
{
    /// <summary>The pressure under a toe in clay, over the undrained strength.</summary>
    public const double ClayBearingFactor = 9;

    // The slip at which RP 2A's line for sand reaches its limit: a tenth of an inch, in m.
    private const double SandSlip = 0.00254;

    /// <summary>The greatest friction in clay, α su, in Pa.</summary>
    public static double ClayFrictionLimit(double su, double stress)
    {
        if (su <= 0 || stress <= 0)
            return 0;
        double psi = su / stress;
        double alpha = 0.5 * Math.Pow(psi, psi <= 1 ? -0.5 : -0.25);
        return Math.Min(alpha, 1) * su;
    }

    /// <summary>The t-z curve of clay, which falls to a share of its limit past the peak.</summary>
    public static ReactionCurve ClayFriction(double limit, double diameter, double residual) =>
        PolylineCurve.Scaled(
            [0.0016, 0.0031, 0.0057, 0.008, 0.01, 0.02],
            diameter,
            [0.3, 0.5, 0.75, 0.9, 1, residual],
            limit
        );

    /// <summary>The t-z curve of sand: clay's without the fall, or RP 2A's line.</summary>
    public static ReactionCurve SandFriction(double limit, double diameter, SandFriction curve) =>
        curve == Soils.SandFriction.Bilinear
            ? new PolylineCurve([SandSlip], [limit])
            : ClayFriction(limit, diameter, residual: 1);

    /// <summary>The Q-z curve up to the toe's capacity, N against m.</summary>
    public static ReactionCurve Bearing(double capacity, double diameter) =>
        PolylineCurve.Scaled([0.002, 0.013, 0.042, 0.073, 0.1], diameter, [0.25, 0.5, 0.75, 0.9, 1], capacity);
}
