using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>The stress concentration at a butt weld around a tube, by shell theory as DNV-RP-C203 gives it.</summary>
internal static class GirthFactors
{
    /// <summary>
    /// What an attachment's weld does to the stress in the wall beneath it: the step from class D to class F.
    /// </summary>
    public const double Attachment = 1.27;

    /// <summary>The tangent of 30 degrees, the half angle of the steepest cone that the codes cover.</summary>
    public const double SteepestCone = 0.57735;

    /// <summary>
    /// The factor in a wall that is butted to another, flush on one side, with a
    /// misalignment as a fraction of the wall.
    /// The formula peaks where the other wall is about twice as thick, and then falls below that of no step at all.
    /// A thicker wall is not trusted to help, so the factor stays at its peak.
    /// </summary>
    public static double Butt(TubeSection tube, double otherWall, double misalignment)
    {
        double ratio = Math.Max(otherWall / tube.Thickness, 1);
        double factor = 0;
        for (double lesser = 1; lesser < Math.Min(ratio, 8); lesser *= 1.01)
            factor = Math.Max(factor, 1 + Offset(tube, lesser, (lesser - 1) / 2 + misalignment));
        return Math.Max(factor, 1 + Offset(tube, ratio, (ratio - 1) / 2 + misalignment));
    }

    /// <summary>How far the middles of two walls lie apart, beyond what they do when flush on one side, m.</summary>
    public static double ExcessOffset(TubeSection tube, TubeSection other)
    {
        double apart = Math.Abs(tube.Diameter - tube.Thickness - other.Diameter + other.Thickness) / 2;
        return Math.Max(apart - Math.Abs(tube.Thickness - other.Thickness) / 2, 0);
    }

    /// <summary>
    /// What a step in the diameter adds to the factor. Walls that lie far apart are joined by something that the model
    /// leaves out, which is taken to be no worse than the steepest cone.
    /// </summary>
    public static double DiameterStep(TubeSection tube, TubeSection other) =>
        Math.Min(
            Offset(tube, other.Thickness / tube.Thickness, ExcessOffset(tube, other) / tube.Thickness),
            Cone(tube, other.Thickness, SteepestCone)
        );

    /// <summary>
    /// What a change in the wall's slope adds to the factor, on either side: 0.6 √(D (t + t')) tan a / t.
    /// </summary>
    public static double Cone(TubeSection tube, double otherWall, double tangent) =>
        0.6 * Math.Sqrt(tube.Diameter * (tube.Thickness + otherWall)) * tangent / tube.Thickness;

    // The bending stress over the membrane stress from an offset, with the other wall and the offset in walls.
    // A weld 1.1 t wide makes it 3 (δ / t) exp(-√(t / D)) for equal walls.
    private static double Offset(TubeSection tube, double otherWall, double offset)
    {
        double log = Math.Log10(tube.Diameter / tube.Thickness);
        double share = 1 / (1 + Math.Pow(otherWall, 1.5 - 1 / log + 3 / (log * log)));
        return 6 * offset * share * Math.Exp(-2 * share * Math.Sqrt(tube.Thickness / tube.Diameter));
    }
}
