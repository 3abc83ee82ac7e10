namespace Offshore.Dynamics.Files;

/// <summary>
/// Reads dates and times by their numbers, whatever stands between them: 2021-03-01T06:00Z, 2021-03-01-06,
/// 20210301.060000, 1/3/21 6:00 AM, 01-Mar-2021 06:00. A list of formats would never be complete, and is far slower.
/// </summary>
internal static class TimeText
{
    private const string Months = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC";
    private const int Longest = 60;

    public static bool TryParse(ReadOnlySpan<char> text, out TimeStamp stamp)
    {
        stamp = default;
        if (text.Length is < 6 or > Longest || !TryParseDate(ref text, out stamp))
            return false;
        text = text.TrimStart(" Tt-_.,:/");
        double seconds = 0;
        if (!text.IsEmpty && !TryParseTimeOfDay(text, out seconds))
            return false;
        stamp = stamp with { Seconds = seconds };
        return stamp.ToTime(DateOrder.DayFirst) is not null
            || stamp.ToTime(DateOrder.MonthFirst) is not null
            || stamp.ToTime(DateOrder.YearFirst) is not null;
    }

    /// <summary>A time of day with a colon in it, as seconds from midnight.</summary>
    public static bool TryParseClock(ReadOnlySpan<char> text, out double seconds)
    {
        seconds = 0;
        return text.IndexOf(':') is 1 or 2 && TryParseTimeOfDay(text, out seconds);
    }

    /// <summary>
    /// A time of day such as 6, 0600, 06:00:30.5, 06h00 or 6:00 PM, with any offset from UTC taken off.
    /// </summary>
    public static bool TryParseTimeOfDay(ReadOnlySpan<char> text, out double seconds)
    {
        seconds = 0;
        Span<int> parts = [0, 0, 0];
        int count = 0;
        while (count < 3 && TakeNumber(ref text, 2, out parts[count]) > 0)
        {
            count++;
            bool parted =
                text is [':' or 'h' or '_', >= '0' and <= '9', ..]
                || (count < 3 && text is ['.' or ' ', >= '0' and <= '9', ..])
                || (count == 1 && text is ['-', >= '0' and <= '9', ..]);
            if (parted && count < 3)
                text = text[1..];
        }
        if (count == 0 || parts[0] > 24 || parts[1] > 59 || parts[2] > 60)
            return false;
        seconds = 3600 * parts[0] + 60 * parts[1] + parts[2];
        if (count == 3 && text is ['.' or ',', ..])
        {
            text = text[1..];
            int digits = TakeNumber(ref text, 9, out int fraction);
            seconds += fraction / Math.Pow(10, digits);
        }

        text = text.TrimStart(' ');
        if (text is ['A' or 'a' or 'P' or 'p', 'M' or 'm', ..])
        {
            seconds += 3600 * (parts[0] % 12 - parts[0] + (text[0] is 'P' or 'p' ? 12 : 0));
            text = text[2..].TrimStart(' ');
        }
        while (text is [>= 'A' and <= 'Z' or 'z', ..])
            text = text[1..];
        if (text is ['+' or '-', ..])
        {
            int sign = text[0] == '+' ? 1 : -1;
            text = text[1..];
            TakeNumber(ref text, 2, out int hours);
            text = text.TrimStart(':');
            TakeNumber(ref text, 2, out int minutes);
            seconds -= sign * (3600 * hours + 60 * minutes);
        }
        return text.IsEmpty;
    }

    private static bool TryParseDate(ref ReadOnlySpan<char> text, out TimeStamp stamp)
    {
        stamp = default;
        if (text.StartsWith(Workbook.DateMark))
            text = text[Workbook.DateMark.Length..];
        if (text.Length >= 8 && !text[..8].ContainsAnyExceptInRange('0', '9'))
        {
            TakeNumber(ref text, 8, out int packed);
            stamp = new(packed / 10000, packed / 100 % 100, packed % 100, IsSettled: true);
            return stamp.First is >= 1800 and < 2200;
        }

        Span<int> parts = [0, 0, 0];
        int named = -1;
        bool yearFirst = false;
        for (int i = 0; i < 3; i++)
        {
            // Without a mark between its parts, 1.000125 would be a date.
            if (i > 0 && named != i - 1 && text is [>= '0' and <= '9', ..])
                return false;
            if (i > 0)
                text = text.TrimStart(named >= 0 ? "-/., " : "-/._ ");
            int digits = TakeNumber(ref text, 4, out parts[i]);
            yearFirst |= i == 0 && digits == 4;
            if (digits == 0 && named < 0 && i < 2 && TakeMonth(ref text, out parts[i]))
                named = i;
            else if (digits is 0 or 3 || (i == 2 && !yearFirst && digits == 1))
                return false;
        }
        stamp =
            yearFirst ? new(parts[0], parts[1], parts[2], IsSettled: true)
            : named == 0 ? new(parts[2], parts[0], parts[1], IsSettled: true)
            : named == 1 ? new(parts[2], parts[1], parts[0], IsSettled: true)
            : new(parts[0], parts[1], parts[2], IsSettled: false);
        return true;
    }

    // Gives the number of digits taken.
    private static int TakeNumber(ref ReadOnlySpan<char> text, int mostDigits, scoped out int value)
    {
        value = 0;
        int digits = 0;
        while (digits < mostDigits && digits < text.Length && char.IsAsciiDigit(text[digits]))
        {
            value = 10 * value + text[digits] - '0';
            digits++;
        }
        text = text[digits..];
        return digits;
    }

    private static bool TakeMonth(ref ReadOnlySpan<char> text, scoped out int month)
    {
        int at = text.Length < 3 ? -1 : Months.AsSpan().IndexOf(text[..3], StringComparison.OrdinalIgnoreCase);
        month = at / 3 + 1;
        while (text is [var letter, ..] && char.IsAsciiLetter(letter))
            text = text[1..];
        return at % 3 == 0;
    }
}
