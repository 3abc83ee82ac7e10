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
                $"{source}: the period in {TextFile.Quote(label)} is not Tp, Tz or Te; if it is one of them, give the kind of period"
            );
        return given
            ?? (
                (own.Length > 0 ? own : ScatterWords.Kinds(titles)) is [var only]
                    ? only
                    : throw MissingOption.Fault(
                        "periodKind",
                        $"{source}: the table does not say whether its periods are peak (Tp), zero-crossing (Tz) or energy (Te) periods; "
                            + "name it in the header, as in 'Hs\\Tp', or give the kind of period"
                    )
            );
    }

    /// <summary>The share of the total in seas that cannot exist: Hs over a tenth of the deep-water wavelength.</summary>
    public static double ImpossibleShare(IReadOnlyList<ScatterEntry> entries) =>
        entries.Sum(entry => entry.Height > 0.156 * entry.Period * entry.Period ? entry.Value : 0)
        / entries.Sum(entry => entry.Value);

    /// <param name="source">The file.</param>
    /// <param name="entries">Those of one class are added.</param>
    /// <param name="kind">The kind of period.</param>
    /// <param name="titles">The text that may say what the values are.</param>
    /// <param name="given">What the caller or a percent sign on the values says that they are.</param>
    public static ScatterDiagram ToDiagram(
        string source,
        List<ScatterEntry> entries,
        PeriodKind kind,
        string titles,
        ScatterValues? given
    )
    {
        double total = entries.Sum(entry => entry.Value);
        if (total == 0)
            throw new InputException($"{source}: every value in the scatter diagram is zero or blank");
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
        return TextFile.At(source, () => new ScatterDiagram(kind, cells));
    }

    private static double Divisor(string source, double total, bool whole, string titles)
    {
        bool Near(double value) => Math.Abs(total / value - 1) <= Probabilities.Rounding;
        double power = Math.Pow(10, Math.Round(Math.Log10(total)));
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
