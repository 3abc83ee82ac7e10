using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// An S-N curve, which gives the number of cycles of a stress range that a detail lasts: log10 N = log a - m
/// log10(range in MPa), on one slope or two. Only log a is in terms of MPa, as it is always published. Every stress
/// that goes in or comes out is in Pa.
/// </summary>
public sealed record SnCurve
{
    private const double Megapascal = 1e6;

    private SnCurve(string name, double logA, double slope)
    {
        Slope = LowerSlope = RequireSlope(slope);

        // In Pa, log a is larger by 6 m: no detail lasts a million cycles of 10 GPa.
        LogAInMegapascals = LowerLogAInMegapascals = Require.Between(
            logA,
            0,
            6 + 4 * slope,
            "log a, for stress ranges in MPa,"
        );
        Name = name;
    }

    /// <summary>A label for reports.</summary>
    /// <exception cref="InputException">The value is empty.</exception>
    public string Name
    {
        get;
        init => field = Require.Name(value, "an S-N curve's name");
    }

    /// <summary>The slope m above the knee.</summary>
    public double Slope { get; }

    /// <summary>
    /// The intercept log a, which is log10 of the number of cycles at a range of 1 MPa, on the line above the knee.
    /// </summary>
    public double LogAInMegapascals { get; }

    /// <summary>The slope m below the knee; <see cref="Slope"/> if there is none.</summary>
    public double LowerSlope { get; private init; }

    /// <summary>
    /// The intercept log a, which is log10 of the number of cycles at a range of 1 MPa, on the line below the knee.
    /// </summary>
    public double LowerLogAInMegapascals { get; private init; }

    /// <summary>The range at which the two lines cross, Pa; null for one slope.</summary>
    public double? KneeRange =>
        LowerSlope == Slope
            ? null
            : Megapascal * Math.Pow(10, (LowerLogAInMegapascals - LogAInMegapascals) / (LowerSlope - Slope));

    /// <summary>
    /// The thickness exponent k. A wall thicker than the reference has its stress multiplied by (t / reference)^k.
    /// </summary>
    /// <exception cref="InputException">The value is not from 0 to 1.</exception>
    public double ThicknessExponent
    {
        get;
        init => field = Require.Between(value, 0, 1, "the thickness exponent");
    }

    /// <summary>The wall up to which there is no thickness correction, m; 0.025 unless set.</summary>
    /// <exception cref="InputException">The value is not from 0.001 to 1.</exception>
    public double ReferenceThickness
    {
        get;
        init => field = Require.Between(value, 0.001, 1, "the reference thickness (m)");
    } = 0.025;

    /// <summary>Creates a custom S-N curve of one slope, with no thickness correction.</summary>
    /// <param name="logA">
    /// The intercept log a, which is log10 of the number of cycles at a range (not an amplitude) of 1 MPa, such as
    /// 12.164.
    /// </param>
    /// <param name="slope">The inverse slope m of the S-N curve, from 1 to 30.</param>
    /// <exception cref="InputException">A value is out of its range, as log a for Pa would be.</exception>
    public static SnCurve FromMegapascals(double logA, double slope) =>
        new(Invariant($"log a {logA}, m {slope}"), logA, slope);

    /// <summary>A design curve of DNV-RP-C203.</summary>
    /// <exception cref="InputException">A value is not defined.</exception>
    public static SnCurve Dnv(DnvClass detail, CorrosionEnvironment environment, DnvEdition edition) =>
        DnvCurves.Create(
            Require.Defined(detail, "the S-N class"),
            Require.Defined(environment, "the environment"),
            Require.Defined(edition, "the edition")
        );

    /// <summary>A standard's curve for the welds of tubular joints. DNV's is that of April 2016.</summary>
    /// <exception cref="InputException">A value is not defined.</exception>
    public static SnCurve TubularJoint(JointStandard standard, CorrosionEnvironment environment) =>
        Require.Defined(standard, "the standard") == JointStandard.Dnv
            ? Dnv(DnvClass.T, environment, DnvEdition.April2016)
            : TubularJointCurves.Create(standard, Require.Defined(environment, "the environment"));

    /// <summary>This curve with a flatter slope past a number of cycles.</summary>
    /// <exception cref="InputException">
    /// The slope is not above the first and at most 30, or the cycles are not from 1e3 to 1e12.
    /// </exception>
    public SnCurve WithKnee(double cycles, double lowerSlope)
    {
        if (RequireSlope(lowerSlope) <= Slope)
            throw new InputException(
                Invariant($"an S-N curve's second slope must be above its first, {Slope}, not {lowerSlope}")
            );
        double logCycles = Math.Log10(Require.Between(cycles, 1e3, 1e12, "the number of cycles at the knee"));
        return WithLowerLine(logCycles + lowerSlope * (LogAInMegapascals - logCycles) / Slope, lowerSlope);
    }

    /// <summary>
    /// The cycles to failure; infinite at a range of zero. One small range may be real, so only
    /// <see cref="Damage"/>, which sees the largest, can refuse stress that is given in MPa.
    /// </summary>
    /// <param name="stressRange">The range from trough to peak, Pa.</param>
    /// <param name="thickness">The wall's thickness, m; null for no thickness correction.</param>
    /// <exception cref="InputException">
    /// The range is negative or not finite, or the thickness is not from 0 to 10 m.
    /// </exception>
    public double Cycles(double stressRange, double? thickness = null)
    {
        Require.NotNegative(stressRange, "the stress range");
        return 1 / new DamageLaw(this).OfCycle(stressRange * ThicknessFactor(thickness));
    }

    /// <summary>Gives the fatigue damage as Miner's sum, which is 1 at failure.</summary>
    /// <param name="cycles">Cycles of stress in Pa, as from <see cref="Rainflow.Count"/>.</param>
    /// <param name="thickness">The wall's thickness, m; null for no thickness correction.</param>
    /// <exception cref="InputException">
    /// A range or a count is negative or not finite, the largest range is from 0.01 to 2,000 as one in MPa would be,
    /// or the thickness is not from 0 to 10 m.
    /// </exception>
    public double Damage(IEnumerable<RainflowCycle> cycles, double? thickness = null)
    {
        var law = new DamageLaw(this);
        double factor = ThicknessFactor(thickness);
        double sum = 0;
        double largest = 0;
        foreach (RainflowCycle cycle in Require.Given(cycles, "the list of cycles"))
        {
            if (Require.NotNegative(cycle.Count, "a count of cycles") == 0)
                continue;
            largest = Math.Max(largest, Require.NotNegative(cycle.Range, "a cycle's range"));
            sum += cycle.Count * law.OfCycle(factor * cycle.Range);
        }
        StressUnit.RequirePascals(largest, "the largest stress range");
        return sum;
    }

    /// <summary>Returns the curve's name.</summary>
    public override string ToString() => Name;

    internal SnCurve WithLowerLine(double logA, double slope) =>
        this with
        {
            LowerLogAInMegapascals = logA,
            LowerSlope = slope,
        };

    internal double ThicknessFactor(double? thickness) =>
        thickness is { } wall
            ? Math.Pow(
                Math.Max(Require.Between(wall, 0, 10, "the wall thickness (m)") / ReferenceThickness, 1),
                ThicknessExponent
            )
            : 1;

    private static double RequireSlope(double slope) => Require.Between(slope, 1, 30, "an S-N curve's slope");
}
