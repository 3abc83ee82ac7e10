using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Reads a hindcast, or a buoy's summary, as a series of sea states.</summary>
internal static class SeriesReader
{
    private const int MostTables = 500;

    /// <param name="table">The table, which may go on under other headers.</param>
    /// <param name="first">Its columns.</param>
    /// <param name="options">What the user has said.</param>
    public static ScatterSource Read(Table table, SeriesColumns first, ScatterFileOptions options)
    {
        List<SeaRecord> records = [];
        List<AnalysisWarning> warnings = [];
        int missing = 0;
        double highestLeftOut = 0;
        PeriodKind? kind = null;
        Table? part = table;
        for (int count = 0; part is not null; count++)
        {
            SeriesColumns columns = count == 0 ? first : new(part, options);
            columns.Assign();
            PeriodKind own = (columns[ColumnRole.Period] ?? columns[ColumnRole.WindSeaPeriod])!.Kind;
            if (own != (kind ?? own) || count == MostTables)
                throw MissingOption.Fault(
                    "periodKind",
                    $"{table.Source}: the joined tables differ in their kind of period, or are too many"
                );
            kind = own;
            var rows = new SeriesRows(part, columns);
            var maker = new SeriesRecords(rows, columns);
            List<SeaRecord> made = maker.Make();
            records.AddRange(made);
            missing += rows.Count + rows.Undated - made.Count;
            highestLeftOut = Math.Max(highestLeftOut, maker.HighestLeftOut);
            warnings.AddRange([.. columns.Warnings, .. columns.Finder.Warnings, .. rows.Warnings, .. maker.Warnings]);
            part = rows.Next;
        }
        if (records.Count == 0)
            throw new InputException(
                $"{table.Source}: no row has both a wave height and a period; all are marked as missing"
            );
        if (missing > 0)
            warnings.Add(Missing(table.Source, missing, records, highestLeftOut));
        RequirePossibleSeas(records, first.Finder);
        records = Alike(WithoutRepeats(records, table.Source, warnings), table.Source, warnings);

        SeaSeries series = TextFile.At(table.Source, () =>
            new SeaSeries(kind!.Value, records, first.WindHeight, warnings.Distinct())
        );
        return new(series, options.Classes ?? new(), first.Finder.Uses, missing);
    }

    private static AnalysisWarning Missing(string source, int missing, List<SeaRecord> records, double highestLeftOut)
    {
        string storms =
            highestLeftOut > records.Max(record => record.SignificantHeight)
                ? Invariant(
                    $". One has Hs {highestLeftOut:G3} m, more than any that is kept, so the extremes are too low"
                )
                : "";
        return new(
            "missing-records",
            Invariant($"{source}: {missing} of {missing + records.Count} rows lack a time, a height or a ")
                + Invariant($"period, and are left out{storms}")
        );
    }

    private static void RequirePossibleSeas(List<SeaRecord> records, ColumnFinder finder)
    {
        int steep = records.Count(record => SeaSteepness.CannotExist(record.SignificantHeight, record.Period));
        if (steep > 0.2 * records.Count)
        {
            throw finder.Ask(
                ColumnRole.SignificantHeight,
                Invariant($"{steep} of {records.Count} seas are too steep to exist, so a column or its unit is wrong")
            );
        }
    }

    // Joined downloads overlap. Different seas at one time are several places, or dates that lack their hours.
    private static List<SeaRecord> WithoutRepeats(
        List<SeaRecord> records,
        string source,
        List<AnalysisWarning> warnings
    )
    {
        if (records[0].Time is null)
            return records;
        Dictionary<long, SeaRecord> byTime = new(records.Count);
        List<SeaRecord> distinct = new(records.Count);
        int clashes = 0;
        foreach (SeaRecord record in records)
        {
            long ticks = record.Time?.UtcTicks ?? 0;
            bool isNew = byTime.TryAdd(ticks, record);
            if (isNew || byTime[ticks] != record)
                distinct.Add(record);
            clashes += isNew || byTime[ticks] == record ? 0 : 1;
        }
        if (clashes <= 0.01 * records.Count)
            return distinct;
        warnings.Add(
            new(
                "repeated-times",
                Invariant($"{source}: {clashes} rows have the time of another, but a different sea. All are counted; ")
                    + "if they are of several places or forecasts, the climate is their mixture, so keep one"
            )
        );
        return records;
    }

    // Of joined tables, only some may have directions or wind.
    private static List<SeaRecord> Alike(List<SeaRecord> records, string source, List<AnalysisWarning> warnings)
    {
        bool Mixed(Func<SeaRecord, bool> lacks) => records.Exists(record => lacks(record) != lacks(records[0]));
        bool headings = Mixed(record => record.Heading is null);
        bool speeds = Mixed(record => record.WindSpeed is null);
        if (!headings && !speeds && !Mixed(record => record.WindHeading is null))
            return records;
        warnings.Add(
            headings
                ? new(
                    "missing-directions",
                    $"{source}: only some of the joined tables have directions, so none is used"
                )
                : new(
                    "missing-wind",
                    $"{source}: only some of the joined tables have the wind's "
                        + $"{(speeds ? "speed" : "direction")}, so it is not used"
                )
        );
        return records.ConvertAll(record =>
            record with
            {
                Heading = headings ? null : record.Heading,
                WindSpeed = speeds ? null : record.WindSpeed,
                WindHeading = null,
            }
        );
    }
}
