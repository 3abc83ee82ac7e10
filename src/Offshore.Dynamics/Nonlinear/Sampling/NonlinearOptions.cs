namespace Offshore.Dynamics.Nonlinear;

/// <summary>How closely <see cref="NonlinearAnalysis"/> samples. It adds records until every quantity meets both targets.</summary>
/// <remarks>A value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record NonlinearOptions
{
    internal const int FewestRecords = 48;

    /// <summary>Names the series of records.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The target for the deviation's standard error, as a share of the deviation.</summary>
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
