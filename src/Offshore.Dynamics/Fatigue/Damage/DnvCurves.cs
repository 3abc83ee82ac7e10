namespace Offshore.Dynamics.Fatigue;

/// <summary>The S-N classes of DNV-RP-C203.</summary>
public enum DnvClass
{
    /// <summary>The S-N curve class B1.</summary>
    B1,

    /// <summary>The S-N curve class B2.</summary>
    B2,

    /// <summary>The S-N curve class C.</summary>
    C,

    /// <summary>The S-N curve class C1.</summary>
    C1,

    /// <summary>The S-N curve class C2.</summary>
    C2,

    /// <summary>The S-N curve class D.</summary>
    D,

    /// <summary>The S-N curve class E.</summary>
    E,

    /// <summary>The S-N curve class F.</summary>
    F,

    /// <summary>The S-N curve class F1.</summary>
    F1,

    /// <summary>The S-N curve class F3.</summary>
    F3,

    /// <summary>The S-N curve class G.</summary>
    G,

    /// <summary>The S-N curve class W1.</summary>
    W1,

    /// <summary>The S-N curve class W2.</summary>
    W2,

    /// <summary>The S-N curve class W3.</summary>
    W3,

    /// <summary>The S-N curve class T, for tubular joints.</summary>
    T,
}

/// <summary>An edition of DNV-RP-C203. They differ in the T curve and in the thickness exponents of C and C1.</summary>
public enum DnvEdition
{
    /// <summary>The edition of April 2016.</summary>
    April2016,

    /// <summary>The edition of October 2011.</summary>
    October2011,
}

/// <summary>The environment that surrounds a weld, which selects its S-N curve.</summary>
public enum CorrosionEnvironment
{
    /// <summary>The weld is in sea water, with cathodic protection.</summary>
    CathodicProtection,

    /// <summary>The weld is in air.</summary>
    Air,

    /// <summary>The weld is in sea water, without protection from corrosion.</summary>
    FreeCorrosion,
}

/// <summary>The constants of the DNV-RP-C203 curves, for ranges in MPa.</summary>
internal static class DnvCurves
{
    public static string Describe(CorrosionEnvironment environment) =>
        environment switch
        {
            CorrosionEnvironment.Air => "in air",
            CorrosionEnvironment.FreeCorrosion => "with free corrosion",
            _ => "with cathodic protection",
        };

    public static SnCurve Create(DnvClass detail, CorrosionEnvironment environment, DnvEdition edition)
    {
        bool old = edition == DnvEdition.October2011;
        (double slope, double air, double cathodic, double lower, double free, double exponent) = detail switch
        {
            DnvClass.B1 => (4, 15.117, 14.917, 17.146, 12.436, 0),
            DnvClass.B2 => (4, 14.885, 14.685, 16.856, 12.262, 0),
            DnvClass.C => (3, 12.592, 12.192, 16.320, 12.115, old ? 0.15 : 0.05),
            DnvClass.C1 => (3, 12.449, 12.049, 16.081, 11.972, old ? 0.15 : 0.10),
            DnvClass.C2 => (3, 12.301, 11.901, 15.835, 11.824, 0.15),
            DnvClass.D => (3, 12.164, 11.764, 15.606, 11.687, 0.20),
            DnvClass.E => (3, 12.010, 11.610, 15.350, 11.533, 0.20),
            DnvClass.F => (3, 11.855, 11.455, 15.091, 11.378, 0.25),
            DnvClass.F1 => (3, 11.699, 11.299, 14.832, 11.222, 0.25),
            DnvClass.F3 => (3, 11.546, 11.146, 14.576, 11.068, 0.25),
            DnvClass.G => (3, 11.398, 10.998, 14.330, 10.921, 0.25),
            DnvClass.W1 => (3, 11.261, 10.861, 14.101, 10.784, 0.25),
            DnvClass.W2 => (3, 11.107, 10.707, 13.845, 10.630, 0.25),
            DnvClass.W3 => (3, 10.970, 10.570, 13.617, 10.493, 0.25),
            _ => old ? (3, 12.164, 11.764, 15.606, 11.687, 0.25) : (3, 12.48, 12.18, 16.13, 12.03, 0.25),
        };
        SnCurve curve = environment switch
        {
            CorrosionEnvironment.Air => SnCurve.FromMegapascals(air, slope).WithLowerLine(lower, 5),
            CorrosionEnvironment.FreeCorrosion => SnCurve.FromMegapascals(free, 3),
            _ => SnCurve.FromMegapascals(cathodic, slope).WithLowerLine(lower, 5),
        };
        bool groundAndCorroding =
            environment == CorrosionEnvironment.FreeCorrosion && detail is (DnvClass.C or DnvClass.C1);
        return curve with
        {
            Name = $"DNV-RP-C203 ({(old ? 2011 : 2016)}) {detail} {Describe(environment)}",
            ThicknessExponent = groundAndCorroding ? 0.15 : exponent,
            ReferenceThickness =
                detail != DnvClass.T ? 0.025
                : old ? 0.032
                : 0.016,
        };
    }
}
