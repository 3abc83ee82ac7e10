using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>
/// The columns that date a table's rows: a date and time in one column or in two, a column for each part, or a count
/// from an epoch.
/// </summary>
internal sealed partial class TimeColumns
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const double Day = 86400;
    private static readonly double[] SecondsInPart = [0, 0, 0, 3600, 60, 1];
    private readonly TableColumn[] columns;
    private readonly Func<TableBody, TimeStamp?> read;
    private readonly string form;

    private TimeColumns(TableColumn[] columns, string form, Func<TableBody, TimeStamp?> read)
    {
        this.columns = columns;
        this.form = form;
        this.read = read;
    }

    public TableColumn First => columns[0];

    public static bool NamesTime(string name) => TimeName().IsMatch(TableColumn.Words(name)) || PartOf(name, 0);

    /// <summary>Null if no columns give dates. Those that do are marked as taken.</summary>
    public static TimeColumns? Find(Table table, ColumnFinder finder)
    {
        TableColumn[] chosen = finder.AllChosen(ColumnRole.Time);
        TableColumn[] open = chosen.Length > 0 ? chosen : [.. finder.Free];
        TimeColumns? found = (chosen.Length > 2 ? OfParts(chosen) : null)
            ?? Written(table, open, chosen.Length > 0)
            ?? InParts(table, open)
            ?? Counted(table, open, chosen.Length > 0, finder.ChosenUnit(ColumnRole.Time));
        found?.Record(finder, "");
        return found;
    }

    /// <summary>The row's time; null if it is marked as missing.</summary>
    public TimeStamp? Read(TableBody row) => CellText.IsMissing(row[First]) ? null : read(row) ?? throw Unreadable(row);

    /// <summary>
    /// The times, in the one order of day, month and year that makes every date exist. If several do, it is that in
    /// which the rows follow one another most closely.
    /// </summary>
    public DateTime[] Settle(IReadOnlyList<TimeStamp> stamps, Func<int, string> placeOf, ColumnFinder finder)
    {
        bool settled = stamps.All(stamp => stamp.IsSettled);
        DateOrder[] orders = settled ? [DateOrder.YearFirst] : Enum.GetValues<DateOrder>();
        List<(DateOrder Order, DateTime[] Times, double Travel)> readings = [];
        int furthest = 0;
        foreach (DateOrder order in orders)
        {
            var times = new DateTime[stamps.Count];
            double travel = 0;
            int count = 0;
            while (count < times.Length && stamps[count].ToTime(order) is { } time)
            {
                times[count] = time;
                travel += count == 0 ? 0 : Math.Abs((time - times[count - 1]).TotalSeconds);
                count++;
            }
            furthest = Math.Max(furthest, count);
            if (count == times.Length)
                readings.Add((order, times, travel));
        }
        if (readings.Count == 0)
            throw new InputException(
                $"{placeOf(furthest)}: there is no such date, if it is written as those above are"
            );
        var best = readings.MinBy(reading => reading.Travel);
        bool tied = readings.Count(reading => reading.Travel == best.Travel) > 1;
        if (!settled)
            Record(finder, $", {Keywords.Of(best.Order).Replace('-', ' ')}{(tied ? " (assumed)" : "")}");
        return best.Times;
    }

    private static TimeColumns? Written(Table table, TableColumn[] open, bool chosen)
    {
        bool Holds(TableColumn column, Func<string, bool> test) =>
            table.Sample(column) is [_, ..] cells && 2 * cells.Take(20).Count(test) > Math.Min(cells.Length, 20);
        bool IsDate(TableColumn column) =>
            Holds(column, cell => TimeText.TryParse(cell, out _))
            && (chosen || column.Index == 0 || NamesTime(column.Name) || !Holds(column, CellText.IsNumber));
        TableColumn[] dates = [.. open.Where(IsDate).OrderBy(column => !NamesTime(column.Name))];
        if (dates is not [var date, ..])
            return null;

        TableColumn? clock = Array.Find(open, column =>
            column != date
            && (
                Holds(column, cell => TimeText.TryParseClock(cell, out _))
                || (ClockName().IsMatch(column.BareName) && Holds(column, CellText.IsNumber))
            )
        );
        bool hasOwnClock = table.Sample(date).Any(cell => TimeText.TryParse(cell, out var at) && at.Seconds != 0);
        if (clock is null || hasOwnClock)
            return new([date], "date and time", row => TimeText.TryParse(row[date], out var stamp) ? stamp : null);

        // A time of day that is written as a number has lost its leading zeros.
        int digits = table.Sample(clock).Max(cell => cell.Length + cell.Length % 2);
        TimeStamp? Join(TableBody row)
        {
            ReadOnlySpan<char> text = row[clock].Contains(':')
                ? row[clock]
                : row[clock].ToString().PadLeft(digits, '0');
            return TimeText.TryParse(row[date], out var stamp) && TimeText.TryParseTimeOfDay(text, out double seconds)
                ? stamp with
                {
                    Seconds = seconds,
                }
                : null;
        }
        return new([date, clock], "date and time of day", Join);
    }

    private static TimeColumns? InParts(Table table, TableColumn[] open)
    {
        List<TableColumn> parts = [];
        for (int part = 0; part < SecondsInPart.Length; part++)
        {
            // Months and minutes are both "mm", and seconds are only looked for beside the minutes.
            TableColumn? column = open.Except(parts).FirstOrDefault(one => PartOf(one.BareName, part));
            if (column is null || (part > 3 && column.Index != parts[^1].Index + 1))
                break;
            parts.Add(column);
        }
        bool numeric = parts.TrueForAll(column => table.Sample(column).Take(1).All(CellText.IsNumber));
        return parts.Count >= 3 && numeric ? OfParts([.. parts]) : null;
    }

    private static TimeColumns OfParts(TableColumn[] parts) => new(parts, "a part of the date and time", row =>
        {
            double seconds = 0;
            for (int part = 3; part < Math.Min(parts.Length, SecondsInPart.Length); part++)
            {
                seconds += TimeText.TryParseClock(row[parts[part]], out double clock)
                    ? clock
                    : SecondsInPart[part] * row.Number(parts[part]);
            }
            int Whole(int part) => row.Number(parts[part]) is >= 0 and < 1e4 and var value ? (int)value : -1;
            return seconds is >= 0 and <= Day && Whole(0) >= 0
                ? new TimeStamp(Whole(0), Whole(1), Whole(2), IsSettled: true, seconds)
                : null;
        });

    private static TimeColumns? Counted(Table table, TableColumn[] open, bool chosen, string? chosenUnit)
    {
        foreach (TableColumn column in open.Where(column => chosen || NamesTime(column.Name)))
        {
            if (!TextFile.TryParseNumber(table.Sample(column).FirstOrDefault(), out double first, decimalComma: true))
                continue;
            if (Epoch(chosenUnit ?? column.Label, first) is not var (epoch, step, form))
                continue;
            return new([column], form, row =>
                epoch with
                {
                    Seconds = epoch.Seconds + Math.Round(step * row.Number(column), 3),
                }
            );
        }
        return null;
    }

    private static (TimeStamp Epoch, double Step, string Form)? Epoch(string label, double first)
    {
        Match since = Since().Match(label);
        if (since.Success && TimeText.TryParse(since.Groups["epoch"].ValueSpan.Trim(), out TimeStamp stated))
            return (stated, Units.Time.Named(since.Groups["unit"].Value, label).Size, since.Value);
        var unix = new TimeStamp(1970, 1, 1, IsSettled: true);

        // MATLAB's day 719529 is the first of 1970.
        return first switch
        {
            > 1e8 and < 4e9 => (unix, 1, "seconds since 1970"),
            > 1e11 and < 4e12 => (unix, 1e-3, "milliseconds since 1970"),
            _ when Units.Time.StatedBy(new(0, label)) is { Size: not Day } => null,
            > 7e5 and < 7.6e5 => (unix with { Seconds = -719529 * Day }, Day, "MATLAB's date number"),
            > 2e4 and < 6e4 => (new(1899, 12, 30, IsSettled: true), Day, "a spreadsheet's date number"),
            _ => null,
        };
    }

    private static bool PartOf(string name, int part) =>
        Part().Match(name.Trim()).Groups[part + 1].Success || (part == 4 && name is "mm" or "MM" or "M" or "m");

    private void Record(ColumnFinder finder, string order)
    {
        foreach (TableColumn column in columns)
            finder.Take(ColumnRole.Time, column, form + order);
    }

    private InputException Unreadable(TableBody row) =>
        new(
            $"{row.Place}: {TextFile.Quote(string.Join(' ', columns.Select(column => row[column].ToString())))} "
                + "is not a date and time"
        );

    [GeneratedRegex(@"\b(time|date|datetime|timestamp|datum|zeit|tid|fecha|epoch|utc|gmt|datenum|yyyymmdd\w*)\b|^t$")]
    private static partial Regex TimeName();

    [GeneratedRegex("^(time|hour|hr|hh|h|hhmm(ss)?|hrmn|utc|gmt)$", AnyCase)]
    private static partial Regex ClockName();

    [GeneratedRegex(
        "^(?:(y|yy|yyyy|yr|year|aa|jahr|año)|(m|mm|mo|mon|mnth|month|monat|mes)|(d|dd|dy|day|tag|dia)"
            + "|(h|hh|hr|hour|stunde|hora|time)|(mn|mi|min|minute)|(ss|sec|second))$",
        AnyCase
    )]
    private static partial Regex Part();

    [GeneratedRegex(@"(?<unit>seconds|minutes|hours|days) since (?<epoch>\d[-\d :.TZ]+)", AnyCase)]
    private static partial Regex Since();
}
