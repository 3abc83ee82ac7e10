namespace Offshore.Dynamics.Fatigue;

/// <summary>A standard that gives an S-N curve for the welds of tubular joints.</summary>
public enum JointStandard
{
    /// <summary>Curve T of DNV-RP-C203.</summary>
    Dnv,

    /// <summary>Curve WJ of API RP 2A-WSD, 21st edition with its supplement of 2007, as welded.</summary>
    Api,

    /// <summary>Curve TJ of ISO 19902:2007.</summary>
    Iso,
}

/// <summary>The constants of the API and ISO curves for welded tubular joints, for ranges in MPa.</summary>
internal static class TubularJointCurves
{
    private const double InAir = 12.48;
    private const double BelowKnee = 16.13;

    /// <summary>
    /// Cathodic protection halves the life above the knee. Free corrosion leaves a third, and no knee.
    /// </summary>
    public static SnCurve Create(JointStandard standard, CorrosionEnvironment environment)
    {
        double protectedLogA = standard == JointStandard.Api ? InAir - Math.Log10(2) : 12.18;
        SnCurve curve = environment switch
        {
            CorrosionEnvironment.Air => SnCurve.FromMegapascals(InAir, 3).WithLowerLine(BelowKnee, 5),
            CorrosionEnvironment.FreeCorrosion => SnCurve.FromMegapascals(InAir - Math.Log10(3), 3),
            _ => SnCurve.FromMegapascals(protectedLogA, 3).WithLowerLine(BelowKnee, 5),
        };
        string name = standard == JointStandard.Api ? "API RP 2A-WSD (2007) WJ" : "ISO 19902 (2007) TJ";
        return curve with
        {
            Name = $"{name} {DnvCurves.Describe(environment)}",
            ThicknessExponent = 0.25,
            ReferenceThickness = 0.016,
        };
    }
}
