using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// What the time-domain options mean for the flow in one sea: its cut-offs, and which signals the force needs.
/// </summary>
internal sealed class FlowModel
{
    /// <summary>
    /// A sea that ends within this multiple of the usual cut-off has been cut for the second order already.
    /// </summary>
    public const double OwnLimit = 2;

    // A wave that is both below this share of the peak frequency and below this k d, such as a gauge's surf beat or
    // tide, forces no bound waves: the second order diverges for waves so long.
    private const double LowShare = 0.4;
    private const double Shallow = 0.35;

    private readonly TimeDomainOptions options;
    private readonly Water water;
    private readonly double lowest;
    private readonly double leastSumLimit;

    /// <param name="options">The user's choices.</param>
    /// <param name="sea">The random waves.</param>
    /// <param name="water">The water that they travel in.</param>
    /// <param name="embedded">The design wave inside each record, if there is one.</param>
    /// <exception cref="InputException">
    /// Something that needs a moving surface is asked for without stretching.
    /// </exception>
    public FlowModel(TimeDomainOptions options, SeaState sea, Water water, EmbeddedWave? embedded)
    {
        this.options = options;
        this.water = water;
        Embedded = embedded;
        string? atSurface =
            options.Slamming ? "slamming"
            : options.VaryingBuoyancy ? "varying buoyancy"
            : embedded?.Wave is not null ? "an embedded regular wave"
            : null;
        if (atSurface is not null && options.Stretching == Stretching.None)
            throw new InputException($"{atSurface} needs loads that follow the surface: choose a stretching");

        bool hasWaves = !sea.IsCalm || embedded?.Wave is not null;
        Stretching = hasWaves ? options.Stretching : Stretching.None;
        InertiaTerms = hasWaves ? options.InertiaTerms : InertiaTerms.Local;
        IsSecondOrder = options.WaveOrder == 2 && !sea.IsCalm;

        CutOff = options.CutOffAngularFrequency ?? UsualCutOff(sea, water);
        if (!IsSecondOrder)
            return;
        double peak = Math.Tau / sea.PeakPeriod;
        lowest = Math.Min(LowShare * peak, Math.Sqrt(water.Gravity / water.Depth * Shallow * Math.Tanh(Shallow)));
        leastSumLimit = Math.Max(4 * peak, 2 * sea.FrequencyBelow(0.95));
    }

    /// <summary>The stretching in effect, which is none where there are no waves.</summary>
    public Stretching Stretching { get; }

    public InertiaTerms InertiaTerms { get; }

    public EmbeddedWave? Embedded { get; }

    public bool IsSecondOrder { get; }

    public bool MovingSurface => Stretching != Stretching.None;

    public bool Slamming => MovingSurface && options.Slamming;

    public bool VaryingBuoyancy => MovingSurface && options.VaryingBuoyancy;

    /// <summary>
    /// Where the long waves end, in rad/s. Only those are extrapolated, and count in gradients and slopes.
    /// </summary>
    public double CutOff { get; }

    /// <summary>Whether the inertia load normal to the members is that of the linear analysis.</summary>
    public bool HasLinearInertia => !MovingSurface && !IsSecondOrder && InertiaTerms == InertiaTerms.Local;

    /// <summary>
    /// Gives Stansberg's cut-off √(2g / Hs) in rad/s. A shorter wave is too short for the crests that carry it.
    /// </summary>
    public static double UsualCutOff(SeaState sea, Water water) => Math.Sqrt(2 * water.Gravity / sea.SignificantHeight);

    /// <summary>Gives a record's waves as the structure meets them.</summary>
    public IncidentWaves WavesOf(SeaRealisation record, RunOptions run) =>
        new(record, water, IsSecondOrder ? BandsFor(record) : null, run);

    private SecondOrderBands BandsFor(SeaRealisation record)
    {
        bool asHydroDyn =
            options.CutOffAngularFrequency is null && !MovingSurface && record.HighestFrequency <= OwnLimit * CutOff;
        double highest = Math.Max(record.HighestFrequency, leastSumLimit);
        return new SecondOrderBands(
            lowest,
            asHydroDyn ? record.HighestFrequency : CutOff,
            Band(options.SumRange, options.SecondOrderTerms != SecondOrderTerms.Difference),
            Band(options.DifferenceRange, options.SecondOrderTerms != SecondOrderTerms.Sum)
        );

        (double, double) Band(FrequencyRange? given, bool kept) =>
            kept ? (given?.Lowest ?? 0, given?.Highest ?? highest) : (0, 0);
    }
}
