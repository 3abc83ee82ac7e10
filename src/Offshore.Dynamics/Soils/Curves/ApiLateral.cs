namespace Offshore.Dynamics.Soils;

/// <summary>The p-y curves of API RP 2GEO (2011), in its symbols: x is the depth, D the diameter.</summary>
internal static class ApiLateral
{
    // The coefficient of earth pressure at rest.
    private const double K0 = 0.4;

    /// <summary>Sand (O'Neill and Murchison, 1983): p = A pu tanh(k x y / (A pu)).</summary>
    public static ReactionCurve? Sand(double frictionAngleDegrees, double subgradeModulus, in SoilPlace place)
    {
        double x = place.Depth;
        double d = place.Diameter;
        (double c1, double c2, double c3) = SandCoefficients(frictionAngleDegrees);
        double pu = place.Stress * Math.Min(c1 * x + c2 * d, c3 * d);
        double a = place.Soil.Cyclic ? 0.9 : Math.Max(0.9, 3 - 0.8 * x / d);
        return pu > 0 ? new TanhCurve(subgradeModulus * x, a * pu) : null;
    }

    /// <summary>
    /// The coefficients of the wedge near the surface (C1 and C2) and of the flow around the pile (C3).
    /// </summary>
    public static (double C1, double C2, double C3) SandCoefficients(double frictionAngleDegrees)
    {
        double phi = double.DegreesToRadians(frictionAngleDegrees);
        double alpha = phi / 2;
        double beta = Math.PI / 4 + phi / 2;
        double ka = Math.Pow(Math.Tan(Math.PI / 4 - phi / 2), 2);
        double tanAlpha = Math.Tan(alpha);
        double tanBeta = Math.Tan(beta);
        double tanWedge = Math.Tan(beta - phi);
        double sides = Math.Tan(phi) * Math.Sin(beta);

        double c1 =
            tanBeta * tanBeta * tanAlpha / tanWedge
            + K0 * (sides / (Math.Cos(alpha) * tanWedge) + tanBeta * (sides - tanAlpha));
        double c2 = tanBeta / tanWedge - ka;
        double c3 = ka * (Math.Pow(tanBeta, 8) - 1) + K0 * Math.Tan(phi) * Math.Pow(tanBeta, 4);
        return (c1, c2, c3);
    }

    /// <summary>The standard's k under water, N/m³: straight between 25° and 40°, and level beyond.</summary>
    public static double SubgradeModulus(double frictionAngleDegrees)
    {
        ReadOnlySpan<double> everyFiveDegrees = [5.4e6, 11e6, 22e6, 45e6];
        double steps = Math.Clamp((frictionAngleDegrees - 25) / 5, 0, 3);
        int below = Math.Min((int)steps, 2);
        return double.Lerp(everyFiveDegrees[below], everyFiveDegrees[below + 1], steps - below);
    }

    /// <summary>Soft clay (Matlock, 1970), by the standard's table, whose first slope is finite.</summary>
    public static ReactionCurve? SoftClay(double su, double strain50, double j, in SoilPlace place)
    {
        if (su <= 0)
            return null;
        double d = place.Diameter;
        double wedge = place.Stress / su + j * place.Depth / d;
        double pu = su * d * Math.Min(3 + wedge, 9);
        double yc = 2.5 * strain50 * d;
        if (!place.Soil.Cyclic)
            return PolylineCurve.Scaled([0.1, 0.3, 1, 3, 8], yc, [0.23, 0.33, 0.5, 0.72, 1], pu);

        // wedge / 6 is x / xR: the depth over that at which the flow around the pile takes over.
        double residual = 0.72 * Math.Min(wedge / 6, 1);
        return PolylineCurve.Scaled([0.1, 0.3, 1, 3, 15], yc, [0.23, 0.33, 0.5, 0.72, residual], pu);
    }
}
