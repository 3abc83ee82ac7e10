using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>One number of a diagram, as it stands in the file.</summary>
internal readonly record struct ScatterEntry(double Height, double Period, Heading? Heading, double Value);

/// <summary>What matrices and lists share: their values, and the meaning of those and of the period.</summary>
internal static class ScatterTable
{
    /// <summary>A blank or a dash is zero.</summary>
    public static double Value(SheetRow row, int column)
    {
        if (row[column] is "" or "-" or "--" or "–" or "—" or ".")
            return 0;
        return TextFile.TryParseNumber(row[column].TrimEnd('%'), out double value) && value is >= 0 and <= 1e15
            ? value
            : throw new InputException(
                $"{row.PlaceOf(column)}: {TextFile.Quote(row[column])} is not a count, a percentage or a fraction"
            );
    }

    /// <summary>
    /// Whether the values have percent signs. A worksheet in which only some are formatted so is refused.
    /// </summary>
    public static bool HasPercentSigns(Sheet sheet, List<SheetRow> body, IReadOnlyList<int> columns)
    {
        if (!body.Any(row => columns.Any(column => row[column].EndsWith('%'))))
            return false;
        foreach (SheetRow row in sheet.IsWorksheet ? body : [])
        {
            foreach (int column in columns.Where(column => !row[column].EndsWith('%') && Value(row, column) > 0))
                throw new InputException(
                    $"{row.PlaceOf(column)}: other cells are formatted as percent, but this is not; format all alike"
                );
        }
        return true;
    }

    /// <summary>
    /// A percent sign leaves no doubt of the scale, but the caller may still have the values normalised.
    /// </summary>
    public static ScatterValues? Given(ScatterValues? option, bool percentSigns) =>
        percentSigns && option != ScatterValues.Counts ? ScatterValues.Percent : option;

    /// <summary>From the period's own label if that tells, or else the option, or else the titles.</summary>
    public static PeriodKind Kind(string source, string label, string titles, PeriodKind? given)
    {
        var own = ScatterWords.Kinds(label);
        if (own is [var stated] && given is not null && stated != given)
            throw new InputException(
                $"{source}: the label {TextFile.Quote(label)} contradicts the kind of period that was given, {given}"
            );
        if (
            own.Length == 0
            && given is null
            && ScatterWords.Period().Matches(label).Any(match => match.Groups["Other"].Success)
        )
            throw MissingOption.Fault(
                "periodKind",
                $"{source}: the period in {TextFile.Quote(label)} is not Tp, Tz or Te; if it is one of "
                    + "them, give the kind of period"
            );
        return given
            ?? (
                (own.Length > 0 ? own : ScatterWords.Kinds(titles)) is [var only]
                    ? only
                    : throw MissingOption.Fault(
                        "periodKind",
                        $"{source}: the table does not say whether its periods are peak (Tp), "
                            + "zero-crossing (Tz) or energy (Te) periods; "
                            + "name it in the header, as in 'Hs\\Tp', or give the kind of period"
                    )
            );
    }

    /// <summary>
    /// The share of the total in seas that cannot exist: Hs over a tenth of the deep-water wavelength.
    /// </summary>
    public static double ImpossibleShare(IReadOnlyList<ScatterEntry> entries) =>
        entries.Sum(entry => SeaSteepness.CannotExist(entry.Height, entry.Period) ? entry.Value : 0)
        / entries.Sum(entry => entry.Value);

    /// <param name="source">The file.</param>
    /// <param name="entries">Those of one class are added.</param>
    /// <param name="kind">The kind of period.</param>
    /// <param name="titles">The text that may say what the values are.</param>
    /// <param name="given">What the caller or a percent sign on the values says that they are.</param>
    /// <param name="warnings">What the reader has doubted so far.</param>
    public static ScatterDiagram ToDiagram(
        string source,
        List<ScatterEntry> entries,
        PeriodKind kind,
        string titles,
        ScatterValues? given,
        IEnumerable<AnalysisWarning> warnings
    )
    {
        double total = entries.Sum(entry => entry.Value);
        if (total == 0)
            throw new InputException($"{source}: every value in the scatter diagram is zero or blank");
        RequireSharesOfAllTime(source, entries, given);
        double divisor = given switch
        {
            ScatterValues.Fractions => 1,
            ScatterValues.Percent => 100,
            ScatterValues.Counts => total,
            _ => Divisor(source, total, entries.All(entry => double.IsInteger(entry.Value)), titles),
        };

        // An axis often starts at a period of zero, which never occurs.
        var cells = entries
            .Where(entry => entry.Period > 0 || entry.Value > 0)
            .GroupBy(entry => (entry.Heading, entry.Height, entry.Period), entry => entry.Value)
            .OrderBy(alike => (alike.Key.Heading?.Degrees, alike.Key.Height, alike.Key.Period))
            .Select(alike => new ScatterCell(alike.Key.Height, alike.Key.Period, alike.Sum() / divisor)
            {
                Heading = alike.Key.Heading,
            });
        return TextFile.At(source, () =>
            new ScatterDiagram(kind, cells) { Warnings = [.. warnings, .. Steepness(source, entries)] }
        );
    }

    // Directional tables are often printed with each sector summing to 100 %, and the sectors' own shares apart.
    private static void RequireSharesOfAllTime(string source, List<ScatterEntry> entries, ScatterValues? given)
    {
        double[] totals =
        [
            .. entries.GroupBy(entry => entry.Heading, entry => entry.Value).Select(sector => sector.Sum()),
        ];
        bool EachIs(double whole) => totals.All(total => Math.Abs(total / whole - 1) <= Probabilities.Rounding);
        bool counted = entries.TrueForAll(entry => double.IsInteger(entry.Value)) && given is null;
        if (totals.Length > 1 && given != ScatterValues.Counts && !counted && (EachIs(1) || EachIs(100)))
        {
            throw MissingOption.Fault(
                "values",
                $"{source}: each direction sums to the whole by itself, so the table does not say how "
                    + "often each occurs; "
                    + "scale each by its share of the time, or call the values counts if all are equally likely"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> Steepness(string source, List<ScatterEntry> entries)
    {
        // The corner classes of a coarse diagram can be too steep at their centres, but hold little of the time.
        if (ImpossibleShare(entries) is > 0.05 and var share)
        {
            yield return new(
                "implausible-seas",
                Invariant(
                    $"{source}: for {100 * share:F0} % of the time the seas are too steep to exist. They are kept, "
                ) + "and add damage: check which values are heights and which periods, and the heights' unit"
            );
        }
    }

    private static double Divisor(string source, double total, bool whole, string titles)
    {
        bool Near(double value) => Math.Abs(total / value - 1) <= Probabilities.Rounding;
        double power = Math.Pow(10, Math.Round(Math.Log10(total)));
        if (ScatterWords.Percent().IsMatch(titles) && total is > 0.5 and < 1 && !Near(1))
        {
            throw MissingOption.Fault(
                "values",
                Invariant($"{source}: the title says percent, but the values sum to {total:G6}, as fractions ")
                    + "would; say what they are"
            );
        }
        if (ScatterWords.Percent().IsMatch(titles) && total <= 100 * (1 + Probabilities.Rounding) && !Near(1))
            return 100;
        if (whole || (ScatterWords.Counts().IsMatch(titles) && !Near(1) && !Near(100)))
            return total;
        if (total < 1 || Near(1))
            return 1;
        return power >= 100 && Near(power)
            ? power
            : throw MissingOption.Fault(
                "values",
                Invariant($"{source}: the values sum to {total:G6}, so they could be percentages or counts; ")
                    + "put '%' or 'count' in a title, or say what the values are"
            );
    }
}
