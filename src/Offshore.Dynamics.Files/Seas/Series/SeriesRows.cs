using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// The rows of a series as columns of numbers in m, s, m/s and degrees of heading, with NaN where a value is missing or
/// is beyond what a sea can do.
/// </summary>
internal sealed class SeriesRows
{
    // The highest Hs on record is about 20 m, and the strongest mean wind about 85 m/s.
    private const double HighestSea = 25;
    private const double LongestPeriod = 40;
    private const double ShortestPeriod = 0.3;
    private const double StrongestWind = 90;
    private readonly Table table;
    private readonly SeriesColumns columns;
    private readonly Dictionary<ColumnRole, double[]> values = [];
    private readonly List<int> rowNumbers = [];

    public SeriesRows(Table table, SeriesColumns columns)
    {
        this.table = table;
        this.columns = columns;
        ColumnRole[] roles = [.. Enum.GetValues<ColumnRole>().Where(role => columns[role] is not null)];
        List<SeriesColumn> wanted = [.. roles.Select(role => columns[role]!)];
        if (columns.WindParts is var (east, north))
            wanted.AddRange([east, north]);
        List<double>[] raw = Read([.. wanted.Select(one => one.Column)]);
        for (int i = 0; i < roles.Length; i++)
            values[roles[i]] = Convert(roles[i], wanted[i], raw[i]);
        if (columns.WindParts is not null)
            JoinWind(raw[^2], raw[^1], wanted[^1].Scale);
    }

    public int Count => rowNumbers.Count;

    /// <summary>The rows whose time is missing, which are left out.</summary>
    public int Undated { get; private set; }

    /// <summary>Null if the rows have no dates.</summary>
    public DateTime[]? Times { get; private set; }

    /// <summary>The table that follows under another header, if any.</summary>
    public Table? Next { get; private set; }

    public List<AnalysisWarning> Warnings { get; } = [];

    public double[]? this[ColumnRole role] => values.GetValueOrDefault(role);

    private static bool IsDirection(ColumnRole role) =>
        role
            is ColumnRole.Direction
                or ColumnRole.WindDirection
                or ColumnRole.WindSeaDirection
                or ColumnRole.SwellDirection;

    private static double Value(TableBody row, TableColumn column)
    {
        ReadOnlySpan<char> cell = row[column];
        return cell is ['N' or 'E' or 'S' or 'W', ..] && Directions.OfPoint(cell.ToString()) is { } bearing
            ? bearing
            : row.Number(column);
    }

    private List<double>[] Read(TableColumn[] wanted)
    {
        List<double>[] raw = Array.ConvertAll(wanted, _ => new List<double>());
        List<TimeStamp> stamps = [];
        TableColumn[] flags = columns.Flags;
        var firstFlags = new string?[flags.Length];
        bool[] varies = new bool[flags.Length];
        int heightAt = Array.IndexOf(
            wanted,
            (columns[ColumnRole.SignificantHeight] ?? columns[ColumnRole.SwellHeight])!.Column
        );
        bool endsShort = false;
        TableBody body = table.Body();
        while (body.MoveNext())
        {
            if (
                body[table.Columns[0]] is [>= 'A', ..] label
                && ScatterWords.Total().IsMatch(label)
                && !TimeText.TryParse(label, out _)
            )
                continue;
            TimeStamp? stamp = columns.Time?.Read(body);
            if (columns.Time is not null && stamp is null)
            {
                Undated++;
                continue;
            }
            if (stamp is { } known)
                stamps.Add(known);
            rowNumbers.Add(body.Row);
            endsShort = body.IsShort && body[wanted[heightAt]].Length > 0;
            for (int i = 0; i < wanted.Length; i++)
                raw[i].Add(Value(body, wanted[i]));
            for (int i = 0; i < flags.Length && !MissingMarks.IsMark(raw[heightAt][^1]); i++)
                varies[i] |= !body[flags[i]].SequenceEqual(firstFlags[i] ??= body[flags[i]].ToString());
        }

        // The last number of a file that was cut off may have lost digits.
        if (endsShort)
            raw[heightAt][^1] = double.NaN;
        foreach (TableColumn flag in flags.Where((_, i) => varies[i]))
            columns.Finder.Doubt(flag, "its flags differ, but every row is read: remove those that it marks as bad");
        Times = columns.Time?.Settle(stamps, index => table.Place(rowNumbers[index]), columns.Finder);
        Next = body.Next;
        return raw;
    }

    private double[] Convert(ColumnRole role, SeriesColumn column, List<double> raw)
    {
        if (IsDirection(role))
            return Headings(role, column, raw);
        bool isHeight = role is ColumnRole.SignificantHeight or ColumnRole.WindSeaHeight or ColumnRole.SwellHeight;
        bool isPeriod = !isHeight && role != ColumnRole.WindSpeed;
        double lowest = isPeriod ? ShortestPeriod : 0;
        double highest =
            isHeight ? HighestSea
            : isPeriod ? LongestPeriod
            : StrongestWind;

        // 9.99 m is a real height too, but then lower ones are commoner.
        static bool IsNines(double value) => value is >= 9.99 and < 10;
        bool ninesMark = isHeight && raw.Count(IsNines) > raw.Count(value => value is > 8 and < 9.99);
        List<int> wild = [];
        double[] converted = new double[raw.Count];
        for (int i = 0; i < converted.Length; i++)
        {
            double value = column.Scale * (column.Inverts ? 1 / raw[i] : raw[i]);
            bool marked = raw[i] >= 999 && MissingMarks.IsMark(raw[i]) || (ninesMark && IsNines(raw[i]));
            bool possible = value >= lowest && value <= highest;
            converted[i] = possible && !marked ? value : double.NaN;
            if (!possible && raw[i] > 0 && !MissingMarks.IsMark(raw[i]))
                wild.Add(i);
        }
        Report(role, column, raw, wild);
        return converted;
    }

    private double[] Headings(ColumnRole role, SeriesColumn column, List<double> raw)
    {
        // Where the angles run from 0 to 360, a negative one is a mark.
        bool signed = !raw.Exists(value => value * column.Scale is > 181 and <= 360.5);
        List<int> wild = [];
        double[] headings = new double[raw.Count];
        for (int i = 0; i < headings.Length; i++)
        {
            double degrees = raw[i] * column.Scale;
            bool possible = degrees <= 360.5 && degrees >= (signed ? -180.5 : 0);
            headings[i] = possible ? Directions.ToHeading(degrees, column.Convention).Degrees : double.NaN;
            if (!possible && !MissingMarks.IsMark(raw[i]))
                wild.Add(i);
        }
        Report(role, column, raw, wild);
        double[] given = [.. raw.Where((_, i) => !double.IsNaN(headings[i]))];
        bool stated = columns.Finder.StatedUnit(role, column.Column, Units.Angle) is not null;
        if (!stated && given.Length >= 20 && given.All(value => Math.Abs(value) < 6.3) && !given.All(double.IsInteger))
            throw MissingOption.Fault(
                "unit",
                $"{table.Source}: {column.Column.Shown} never passes 2π, so it may be in radians; give "
                    + $"its unit, as in {Keywords.Of(role)}=rad"
            );
        return headings;
    }

    private void JoinWind(List<double> east, List<double> north, double scale)
    {
        double[] speeds =
        [
            .. east.Zip(north, (u, v) =>
                scale * double.Hypot(u, v) is <= StrongestWind and var speed ? speed : double.NaN
            ),
        ];
        values[ColumnRole.WindSpeed] = speeds;
        values[ColumnRole.WindDirection] =
        [
            .. speeds.Select(
                (speed, i) => double.IsNaN(speed) ? speed : double.RadiansToDegrees(Math.Atan2(north[i], east[i]))
            ),
        ];
    }

    // A few impossible values are faults of the instrument. Many are a wrong column or a wrong unit.
    private void Report(ColumnRole role, SeriesColumn column, List<double> raw, List<int> wild)
    {
        if (wild.Count == 0)
            return;
        string example =
            Invariant($"{table.Place(rowNumbers[wild[0]])}: {raw[wild[0]]} is not a possible value of ")
            + Invariant($"{column.Column.Shown} as the {Keywords.Of(role)}");
        if (wild.Count > 0.05 * raw.Count(value => !MissingMarks.IsMark(value)))
            throw MissingOption.Fault(
                "unit",
                Invariant($"{example} ({wild.Count} rows are so); check the column, or give its unit")
            );
        Warnings.Add(
            new("implausible-seas", Invariant($"{example}. Such values, {wild.Count} in all, are taken as missing"))
        );
    }
}
