using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>A column of times and a column of elevations, under any titles.</summary>
internal static partial class ElevationReader
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // Of a step. Times are rounded when they are written, as 0.78125 s is to 0.8; a lost sample is half a step or more off.
    private const double Rounding = 0.15;

    // m. Beyond any wave, and under the usual marks for a missing value.
    private const double FurthestFromMedian = 50;

    public static ElevationRecord Read(Sheet sheet)
    {
        List<SheetRow> rows = NamedColumns(sheet.Rows);
        int first = rows.FindIndex(row => !IsRemark(row) && TextFile.TryParseNumber(Filled(row)[0], out _));
        if (first < 0)
            throw new InputException($"{sheet.Source}: this is not a table of time in seconds and elevation in metres");

        // A short row with a number, just above, is a damaged sample and not a title.
        while (
            first > 0 && rows[first - 1] is { HasNumbers: true } above && !IsRemark(above) && Filled(above).Length <= 2
        )
            first--;
        foreach (SheetRow title in rows[..first].TakeLast(2))
        {
            if (OtherUnit().Match(string.Join(" ; ", title.Cells)) is { Success: true } unit)
                throw new InputException(
                    $"{title.Place}: the header has {TextFile.Quote(unit.Value)}, but the table must be in s and m"
                );
            if (Filled(title) is [var name, _] && Counter().IsMatch(name))
                throw new InputException(
                    $"{title.Place}: the first column is {TextFile.Quote(name)}, but must be the time in s"
                );
        }
        List<SheetRow> body = rows[first..].FindAll(row => !IsRemark(row));
        (double Time, double Elevation)[] samples = [.. body.Select(Sample)];
        TextFile.At(sheet.Source, () => Require.AtLeast(samples.Length, 16, "the number of elevations"));

        double step = EvenStep(Array.ConvertAll(samples, sample => sample.Time), body);
        double[] elevations = Array.ConvertAll(samples, sample => sample.Elevation);
        double median = Median(elevations);
        if (
            Array.FindIndex(elevations, elevation => Math.Abs(elevation - median) > FurthestFromMedian)
            is >= 0
                and var wild
        )
            throw new InputException(
                Invariant($"{body[wild].Place}: {elevations[wild]} is no elevation in metres: is a value missing?")
            );
        return TextFile.At(sheet.Source, () => new ElevationRecord(elevations, step));
    }

    // Where the header names one column as time and one as elevation, those two in that order.
    private static List<SheetRow> NamedColumns(IReadOnlyList<SheetRow> rows)
    {
        for (int i = 0; i + 1 < rows.Count && i < 100; i++)
        {
            SheetRow header = rows[i];
            int[] Named(Regex name) =>
                [.. Enumerable.Range(0, header.Cells.Length).Where(column => name.IsMatch(header[column]))];
            if (
                !header.HasNumbers
                && !IsRemark(header)
                && rows[i + 1].Cells.Length == header.Cells.Length
                && (Named(Time()), Named(Surface())) is ([var time], [var elevation])
                && time != elevation
                && (header.Cells.Length > 2 || time > elevation)
            )
            {
                // Between spaces a lost cell would move the others left, so a row of another width is refused.
                // A remark just under the header may hold the units.
                return
                [
                    .. rows.Take(i),
                    .. rows.Skip(i)
                        .Where((row, below) => below == 1 || !IsRemark(row))
                        .Select(row =>
                            row with
                            {
                                Cells =
                                    row.Cells.Length == header.Cells.Length ? [row[time], row[elevation]] : [row[0]],
                            }
                        ),
                ];
            }
        }
        return [.. rows];
    }

    private static double EvenStep(double[] times, List<SheetRow> rows)
    {
        double[] steps = [.. times.Zip(times.Skip(1), (from, to) => to - from)];
        double usual = Median(steps);
        double mean = (times[^1] - times[0]) / steps.Length;
        int odd = Array.FindIndex(steps, step => !(step > 0 && Math.Abs(step - usual) <= 2 * Rounding * usual)) + 1;
        if (odd == 0)
            odd = Enumerable
                .Range(0, times.Length)
                .FirstOrDefault(at => Math.Abs(times[at] - times[0] - at * mean) > Rounding * mean);
        return odd == 0
            ? mean
            : throw new InputException(
                Invariant(
                    $"{rows[odd].Place}: the first column must be times that rise in even steps, but {times[odd]} follows {times[odd - 1]}"
                )
            );
    }

    private static (double Time, double Elevation) Sample(SheetRow row) =>
        Filled(row) is [var time, var elevation]
            ? (TextFile.ParseNumber(time, row.Place), TextFile.ParseNumber(elevation, row.Place))
            : throw new InputException(
                $"{row.Place}: an elevation record has two numbers on each row, a time and an elevation"
            );

    private static double Median(double[] values) => values.Order().ElementAt(values.Length / 2);

    private static bool IsRemark(SheetRow row) => row.IsComment || row[0] is ['%', ..];

    private static string[] Filled(SheetRow row) => [.. row.Cells.Where(cell => cell.Length > 0)];

    [GeneratedRegex(@"^(time|t)(?![a-z])", AnyCase)]
    private static partial Regex Time();

    [GeneratedRegex(@"^[#%\s]*(sample|index|count|scan|row|n|no|i)[\s_]*(no|number|index)?\.?$", AnyCase)]
    private static partial Regex Counter();

    [GeneratedRegex(@"elev|surface|(?<![a-z])(eta|η)(?![a-z])", AnyCase)]
    private static partial Regex Surface();

    [GeneratedRegex(
        @"(?<![a-z])(cm|mm|ft|feet|inch(es)?|(centi|milli)\w+|ms|min(ute)?s?|hours?|hrs?|days?)(?![a-z])|[\[(](h|d|in)[\])]",
        AnyCase
    )]
    private static partial Regex OtherUnit();
}
