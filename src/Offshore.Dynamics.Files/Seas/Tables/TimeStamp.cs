namespace Offshore.Dynamics.Files;

/// <summary>The order of the three numbers of a date.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>A date and time as written. Only the whole column can tell the order of a date such as 01/02/03.</summary>
/// <param name="First">The date's first number; the year if <paramref name="IsSettled"/>.</param>
/// <param name="Second">Its second.</param>
/// <param name="Third">Its third.</param>
/// <param name="IsSettled">Whether the numbers are known to be the year, the month and the day.</param>
/// <param name="Seconds">The time from the date's midnight in UTC, s.</param>
internal readonly record struct TimeStamp(int First, int Second, int Third, bool IsSettled, double Seconds = 0)
{
    // Two-digit years run from 1950, since the longest hindcasts start in that decade.
    private const int CenturyPivot = 50;

    // Three thousand years, s.
    private const double FurthestOffset = 1e11;

    /// <summary>Null if there is no such date in that order.</summary>
    public DateTime? ToTime(DateOrder order)
    {
        (int Year, int Month, int Day) date = (IsSettled ? DateOrder.YearFirst : order) switch
        {
            DateOrder.DayFirst => (Third, Second, First),
            DateOrder.MonthFirst => (Third, First, Second),
            _ => (First, Second, Third),
        };
        int year =
            date.Year
            + (
                date.Year >= 100 ? 0
                : date.Year < CenturyPivot ? 2000
                : 1900
            );
        bool exists =
            year is >= 1000 and <= 3000
            && date.Month is >= 1 and <= 12
            && date.Day >= 1
            && date.Day <= DateTime.DaysInMonth(year, date.Month)
            && Seconds is > -1e10 and < FurthestOffset;
        return exists
            ? new DateTime(year, date.Month, date.Day, 0, 0, 0, DateTimeKind.Utc).AddTicks(
                (long)Math.Round(Seconds * 1e4) * 1000
            )
            : null;
    }
}
