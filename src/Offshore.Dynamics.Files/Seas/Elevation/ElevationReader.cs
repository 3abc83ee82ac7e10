using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>Finds the times and the elevations in a gauge's table.</summary>
internal static partial class ElevationReader
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const double Day = 86400;

    public static ElevationRecord Parse(byte[] bytes, string path, ElevationFileOptions options)
    {
        var table = Table.Parse(bytes, path, name => Time().IsMatch(name) || Surface().IsMatch(name));
        var finder = new ColumnFinder(table.Source, table.Columns, options.Columns);
        finder.Allow("an elevation record", ColumnRole.Time, ColumnRole.Elevation);
        (Func<TableBody, double> timeOf, Func<List<double>, double[]> settle) = FindTimes(table, finder, options);
        TableColumn surface = FindSurface(table, finder);
        double scale = TakeUnit(table, finder, ColumnRole.Elevation, surface, Units.Length);

        List<double> times = [];
        List<double> elevations = [];
        List<int> rows = [];
        TableBody body = table.Body();
        while (body.MoveNext())
        {
            if (body.IsShort && !body[surface].IsEmpty)
                throw new InputException($"{body.Place}: the row is cut short");
            rows.Add(body.Row);
            times.Add(timeOf(body));
            double value = body.Number(surface);

            // In centimetres or millimetres these marks would pass for waves; in metres they are far out of range.
            bool marked = Math.Truncate(Math.Abs(value)) is 9999 or 32767 or 32768 || (value == -999 && scale > 0.005);
            elevations.Add(marked ? double.NaN : scale * value);
        }
        body.RequireEnd();

        var samples = new GaugeSamples(table, settle(times), [.. elevations], [.. rows]);
        samples = samples.Between(options.StartTime, options.EndTime);
        TextFile.At(table.Source, () => Require.AtLeast(samples.Count, 16, "the number of elevations"));
        double step = samples.EvenStep();
        List<AnalysisWarning> warnings = [.. finder.Warnings, .. samples.FillGaps(step, options.LongestFilledGap)];
        warnings.AddRange(new GaugeChecks(samples, step).Run(options.Spikes));
        return TextFile.At(table.Source, () =>
            new ElevationRecord(samples.Elevations, step)
            {
                Columns = Require.List(finder.Uses, "the columns"),
                Warnings = Require.List(warnings, "the warnings"),
            }
        );
    }

    // How to read a row's time, and how to turn all those read into seconds.
    private static (Func<TableBody, double> Read, Func<List<double>, double[]> Settle) FindTimes(
        Table table,
        ColumnFinder finder,
        ElevationFileOptions options
    )
    {
        TableColumn[] filled = [.. finder.Free.Where(column => table.Sample(column).Length > 0)];
        TableColumn[] named = finder.Candidates(ColumnRole.Time, column => Time().IsMatch(column.Name));
        if (options.TimeStep is { } step)
        {
            foreach (TableColumn unused in named.Concat(filled.Where(one => Counter().IsMatch(one.Name))))
                finder.PassOver(unused, "the time step is given");
            return (_ => 0, all => [.. all.Select((_, i) => i * step)]);
        }

        // Seconds may stand beside a date or a time of day, which are coarser.
        TableColumn? seconds = Array.Find(named, column => table.Sample(column).Take(1).All(IsPlainNumber));
        if (seconds is null && TimeColumns.Find(table, finder) is { } dates)
            return Dated(table, finder, dates);
        TableColumn time = seconds ?? named.FirstOrDefault() ?? Unnamed(finder, filled);
        if (table.Sample(time).Take(1).Any(cell => TimeText.TryParseClock(cell, out _)))
        {
            finder.Take(ColumnRole.Time, time, "time of day");
            return (
                row =>
                    TimeText.TryParseClock(row[time], out double clock)
                        ? clock
                        : throw row.Fault(time, "a time of day"),
                PastMidnight
            );
        }
        double scale = TakeUnit(table, finder, ColumnRole.Time, time, Units.Time);
        return (
            row =>
                row.Number(time) is var value && double.IsNaN(value) ? throw row.Fault(time, "a time") : scale * value,
            all => [.. all]
        );
    }

    private static bool IsPlainNumber(string cell) => CellText.IsNumber(cell) && !TimeText.TryParse(cell, out _);

    private static (Func<TableBody, double>, Func<List<double>, double[]>) Dated(
        Table table,
        ColumnFinder finder,
        TimeColumns dates
    )
    {
        List<TimeStamp> stamps = [];
        double Read(TableBody row)
        {
            stamps.Add(dates.Read(row) ?? throw row.Fault(dates.First, "a time"));
            return row.Row;
        }
        double[] Settle(List<double> rows)
        {
            DateTime[] times = dates.Settle(stamps, index => table.Place((int)rows[index]), finder);
            return Array.ConvertAll(times, time => (time - times[0]).TotalSeconds);
        }
        return (Read, Settle);
    }

    private static double[] PastMidnight(List<double> clocks)
    {
        double[] times = new double[clocks.Count];
        for (int i = 1; i < times.Length; i++)
            times[i] = times[i - 1] + Math.IEEERemainder(clocks[i] - clocks[i - 1], Day);
        return times;
    }

    // With no name to go by, the times are the first of several columns.
    private static TableColumn Unnamed(ColumnFinder finder, TableColumn[] filled)
    {
        bool alone = filled.Length + finder.AllChosen(ColumnRole.Elevation).Length < 2;
        if (alone || filled.Length == 0 || Counter().IsMatch(filled[0].Name))
        {
            string cause =
                alone || filled.Length == 0
                    ? "there is no column of times"
                    : $"the first column is {filled[0].Shown}, not the time";
            throw MissingOption.Fault("timeStep", $"{finder.Source}: {cause}; give the time between the rows");
        }
        return filled[0];
    }

    private static TableColumn FindSurface(Table table, ColumnFinder finder)
    {
        TableColumn[] numeric = finder.Candidates(ColumnRole.Elevation, column =>
            table.Sample(column).Any(CellText.IsNumber)
        );
        TableColumn[] named = Array.FindAll(numeric, column => Surface().IsMatch(column.Name));
        TableColumn surface = finder.Only(ColumnRole.Elevation, named.Length > 0 ? named : numeric)
            ?? throw finder.Ask(ColumnRole.Elevation, "there is no column of elevations");
        if (finder.Chosen(ColumnRole.Elevation) is null && OtherQuantity().IsMatch(surface.Label))
            throw finder.Ask(ColumnRole.Elevation, $"{surface.Shown} does not seem to be the elevation of the surface");
        return surface;
    }

    private static double TakeUnit(Table table, ColumnFinder finder, ColumnRole role, TableColumn column, Units units)
    {
        IEnumerable<string> near = table.Titles.TakeLast(2).Append(column.Label);
        foreach (string title in finder.StatedUnit(role, column, units) is null ? near : [])
        {
            if (OtherUnit().Matches(title).FirstOrDefault(word => units.Knows(word.Value)) is { } unit)
            {
                throw MissingOption.Fault(
                    "unit",
                    $"{table.Source}: the header has {TextFile.Quote(unit.Value)}, which may be the unit of the "
                        + $"{Keywords.Of(role)}; give that, as in {Keywords.Of(role)}={units.Usual.Symbol}"
                );
            }
        }
        return finder.Take(role, column, units).Size;
    }

    [GeneratedRegex(@"^(time|t|zeit|tid|temps|seconds|secs?|elapsed)(?![a-z])", AnyCase)]
    private static partial Regex Time();

    [GeneratedRegex(@"^[#%\s]*(sample|index|count|scan|row|n|no|i)[\s_]*(no|number|index)?\.?$", AnyCase)]
    private static partial Regex Counter();

    [GeneratedRegex(@"elev|surface|heave|(?<![a-z])(z?eta|η|ζ)(?![a-z])", AnyCase)]
    private static partial Regex Surface();

    [GeneratedRegex(
        @"force|pressure|volt|veloc|accel|^(hs|hm0|wvht|swh)\b|[\[(](k?N|k?Pa|d?bar|V|m/s\S*)[\])]",
        AnyCase
    )]
    private static partial Regex OtherQuantity();

    [GeneratedRegex(
        @"(?<![a-z])(cm|mm|ft|feet|inch(es)?|(centi|milli)\w+|ms|min(ute)?s?|hours?|hrs?|days?)(?![a-z])",
        AnyCase
    )]
    private static partial Regex OtherUnit();
}
