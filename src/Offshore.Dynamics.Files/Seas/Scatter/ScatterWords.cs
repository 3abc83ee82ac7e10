using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>The words by which people label a scatter diagram.</summary>
internal static partial class ScatterWords
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // Unlike \b, these let an underscore or a digit end a word, and camel case start one.
    private const string Start = "(?:(?<![a-z])|(?-i:(?<=[a-z])(?=[A-Z])))";
    private const string End = "(?:(?![a-z])|(?-i:(?<=[a-z])(?=[A-Z])))";
    private const string NotMetres = "(?<Feet>ft|feet)|(?<Centimetres>cm)";

    /// <summary>The kinds of period that a text names.</summary>
    public static PeriodKind[] Kinds(string text) =>
        [
            .. Enum.GetValues<PeriodKind>()
                .Where(kind => Period().Matches(text).Any(match => match.Groups[kind.ToString()].Success)),
        ];

    /// <summary>
    /// The size in metres of the heights' unit: that which follows their name, or else any in their label.
    /// </summary>
    public static double HeightUnit(string source, string label, string titles)
    {
        string all = $"{label} | {titles}";
        Match[] stated =
        [
            .. Height()
                .Matches(all)
                .Where(name => name.Index < label.Length || !OtherHeight().IsMatch(all, name.Index))
                .Select(name => UnitAfter().Match(all, name.Index + name.Length))
                .Where(unit => unit.Success),
        ];
        Match[] units =
            stated.Length > 0
                ? stated
                : [.. OtherUnit().Matches(label).Where(unit => !unit.Groups["Quantity"].Success)];
        return units
            .Select(unit =>
                unit.Groups["Feet"].Success ? 0.3048
                : unit.Groups["Centimetres"].Success ? 0.01
                : 1
            )
            .Distinct()
            .ToArray() switch
        {
            [var only] => only,
            [] when !OtherUnit().IsMatch(all) => 1,
            _ => throw new InputException(
                $"{source}: the labels and titles leave the heights' unit in doubt; give one, as in 'Hs "
                    + "(m)' or 'Hs (ft)'"
            ),
        };
    }

    /// <summary>
    /// Whether a label surely names a total or a statistic, and not an open class such as "all above 5".
    /// </summary>
    public static bool NamesTotal(string label) => Total().IsMatch(label) && !OpenClass().IsMatch(label);

    /// <summary>Whether two neighbouring labels mark the lower and the upper bounds of classes.</summary>
    public static bool AreBounds(string first, string second) => Lower().IsMatch(first) && Upper().IsMatch(second);

    [GeneratedRegex(Start + "(h_?s(ig)?|h_?m_?[0o]|h1/3|swh|wvht|height)" + End, AnyCase)]
    public static partial Regex Height();

    [GeneratedRegex(
        Start
            + @"((?<Peak>t_?p(eak)?|peak.{0,10}period|dpd)|(?<ZeroCrossing>t_?z|t_?m?_?0,?2|zero.{0,4}(cross|up|down)[a-z]*)"
            + @"|(?<Energy>t_?e|t_?m?_?[-m]1[,._]?0|tm10|energy.?period)|(?<Other>t_?m?_?01|t_?1|t_?m|t_?s|mean.?period)|period|t)"
            + End,
        AnyCase
    )]
    public static partial Regex Period();

    [GeneratedRegex(
        "%|"
            + Start
            + "(prob[a-z]*|occur[a-z]*|freq[a-z]*|per.?cent[a-z]*|pct"
            + "|fractions?|weight(s|ing)?|shares?|likelihood|counts?|hours|obs[a-z]*|number|[np])"
            + End,
        AnyCase
    )]
    public static partial Regex Value();

    /// <summary>Of the words for a value, those that can mean nothing else.</summary>
    [GeneratedRegex(Start + "(prob[a-z]*|occur[a-z]*)" + End, AnyCase)]
    public static partial Regex Occurrence();

    /// <summary>Hours that each sea lasts, which need not say how often it comes.</summary>
    [GeneratedRegex("duration|persist", AnyCase)]
    public static partial Regex Persistence();

    [GeneratedRegex("%|per.?cent|pct", AnyCase)]
    public static partial Regex Percent();

    [GeneratedRegex(Start + "(counts?|hours|observations|number of)" + End, AnyCase)]
    public static partial Regex Counts();

    [GeneratedRegex(
        "^[%Σ∑]$|"
            + Start
            + "(sum[a-z]{0,2}|tot[a-z]{0,4}|all|marginal|cum[a-z]*|acc[a-z]*|exceed[a-z]*"
            + "|mean|average|min[a-z]*|max[a-z]*|std)"
            + End,
        AnyCase
    )]
    public static partial Regex Total();

    [GeneratedRegex(
        Start + "((?<Nautical>nautical|coming.?from)|(?<Heading>heading)|dir[a-z]*|mwd|sector|theta|bearing)" + End,
        AnyCase
    )]
    public static partial Regex Direction();

    [GeneratedRegex(Start + @"(from(?!\W*x)|north|n|true|clockwise|cw|compass|bearing)" + End, AnyCase)]
    public static partial Regex Compass();

    [GeneratedRegex(
        @"[<>≤≥]|exceed\D*\d|"
            + Start
            + "(above|over|higher|greater|larger|longer|more|below|under|less|rest|others?)"
            + End,
        AnyCase
    )]
    public static partial Regex OpenClass();

    [GeneratedRegex(@"^(n|number)\.?$", AnyCase)]
    public static partial Regex RowNumber();

    [GeneratedRegex("cum|exceed", AnyCase)]
    public static partial Regex Cumulative();

    // In a title, such as an anemometer's.
    [GeneratedRegex(@"\G(?<!(wave|significant|sig\.?)[\s_]*)height", AnyCase)]
    private static partial Regex OtherHeight();

    [GeneratedRegex(@"\G[\s_,:(\[]*(in\s+)?(" + NotMetres + "|m|met(re|er)s)" + End, AnyCase)]
    private static partial Regex UnitAfter();

    // After a number, as in "depth 164 ft", it may be the unit of anything.
    [GeneratedRegex(@"(?<Quantity>\d\s*)?" + Start + "(" + NotMetres + ")" + End, AnyCase)]
    private static partial Regex OtherUnit();

    [GeneratedRegex(Start + "(from|min[a-z]*|low[a-z]*)" + End, AnyCase)]
    private static partial Regex Lower();

    [GeneratedRegex(Start + "(to|max[a-z]*|upper|high)" + End, AnyCase)]
    private static partial Regex Upper();
}
