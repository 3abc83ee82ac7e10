namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The options that set how precisely <see cref="NonlinearAnalysis"/> samples. It adds records until every quantity
/// meets the targets.
/// </summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record NonlinearOptions
{
    internal const int FewestRecords = 48;
    internal const double UsualExtremeError = 0.015;

    /// <summary>The duration whose extremes the conditioned records aim at. Any other can be read from them.</summary>
    internal static readonly TimeSpan Storm = TimeSpan.FromHours(3);

    /// <summary>The random seed, which selects the series of records. The default is 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The target for the standard deviation's standard error, as a share of the standard deviation.</summary>
    public double DeviationError
    {
        get;
        init => field = Require.Between(value, 1e-5, 1, "the deviation's relative standard error");
    } = 0.005;

    /// <summary>The target for the kurtosis's standard error, as a share of the kurtosis.</summary>
    public double KurtosisError
    {
        get;
        init => field = Require.Between(value, 1e-5, 1, "the kurtosis's relative standard error");
    } = 0.025;

    /// <summary>The method that finds the extremes. The default is peak counting.</summary>
    public ExtremeMethod Extremes
    {
        get;
        init => field = Require.Defined(value, "the method for the extremes");
    }

    /// <summary>
    /// The target for the standard error of a counted extreme in three hours, as a share of its distance from the mean.
    /// For it the default allows 48 conditioned records on a large structure, and four to each plain one on a small
    /// one. Half of it allows four times as many.
    /// </summary>
    public double ExtremeError
    {
        get;
        init => field = Require.Between(value, 1e-5, 1, "the extremes' relative standard error");
    } = UsualExtremeError;

    /// <summary>The records at which it stops with a warning if a target is not met, from 48.</summary>
    public int MaxRecords
    {
        get;
        init => field = Require.Between(value, FewestRecords, SimulationOptions.MostRecords, "the most records");
    } = 2000;

    /// <summary>The force model and the iteration.</summary>
    public TimeDomainOptions TimeDomain
    {
        get;
        init => field = Require.Given(value, "the set of time-domain options");
    } = new();
}

/// <summary>The method that finds a response's extremes from its records.</summary>
public enum ExtremeMethod
{
    /// <summary>
    /// The extremes are found by counting clusters of peaks, in plain records and in records conditioned on high waves.
    /// </summary>
    PeakCounting,

    /// <summary>
    /// The extremes come from the <see cref="HermiteModel"/> of the four moments. It takes fewer records, and can be
    /// 15 % out.
    /// </summary>
    Hermite,
}
