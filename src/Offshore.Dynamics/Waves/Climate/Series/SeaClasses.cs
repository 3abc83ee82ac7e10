namespace Offshore.Dynamics.Waves;

/// <summary>
/// The options that set how the records of a <see cref="SeaSeries"/> are gathered into classes. The defaults change the
/// shortest life by under 3 %. A series of up to 200 records is not gathered at all, unless a step or a number of
/// sectors is set.
/// </summary>
public sealed record SeaClasses
{
    /// <summary>
    /// The width of a class of Hs, m. Left out, it is 0.1 m or 15 % of the height, whichever is more.
    /// </summary>
    /// <exception cref="InputException">The value is not from 0.001 to 50.</exception>
    public double? HeightStep
    {
        get;
        init => field = value is { } step ? Require.Between(step, 1e-3, 50, "the step in height (m)") : null;
    }

    /// <summary>The width of a class of period, s. Left out, it is 8 % of the period.</summary>
    /// <exception cref="InputException">The value is not from 0.001 to 50.</exception>
    public double? PeriodStep
    {
        get;
        init => field = value is { } step ? Require.Between(step, 1e-3, 50, "the step in period (s)") : null;
    }

    /// <summary>
    /// The number of sectors of wave direction, the first centred on north. Left out, it is 72, or 24 for the lowest
    /// seas.
    /// </summary>
    /// <exception cref="InputException">The value is not from 4 to 360.</exception>
    public int? Sectors
    {
        get;
        init => field = value is { } count ? Require.Between(count, 4, 360, "the number of sectors") : null;
    }

    /// <summary>The width of a class of wind speed, m/s. Left out, it is 2.</summary>
    /// <exception cref="InputException">The value is not from 0.01 to 150.</exception>
    public double? WindSpeedStep
    {
        get;
        init => field = value is { } step ? Require.Between(step, 0.01, 150, "the step in wind speed (m/s)") : null;
    }

    /// <summary>The number of sectors of the angle between wind and waves. Left out, it is 12; 1 aligns them.</summary>
    /// <exception cref="InputException">The value is not from 1 to 360.</exception>
    public int? WindSectors
    {
        get;
        init => field = value is { } count ? Require.Between(count, 1, 360, "the number of wind sectors") : null;
    }

    /// <summary>
    /// Whether a climate's states carry the records' wind; true by default. It multiplies the states.
    /// </summary>
    public bool UseWind { get; init; } = true;

    /// <summary>
    /// Whether a climate's states keep wind sea and swell apart, where the records do; true by default.
    /// </summary>
    public bool SwellApart { get; init; } = true;
}
