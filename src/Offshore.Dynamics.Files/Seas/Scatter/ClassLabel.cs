using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A class of heights or periods: a centre (2.5), a range (2-3, [2, 3), 2 to 3 s) or an open end (&lt;1, 15+).
/// </summary>
internal readonly partial record struct ClassLabel(double Low, double High)
{
    private const string Number = @"(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?";
    private const string Unit = @"\s*(m|s|sec)?\s*";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private bool IsOpen => double.IsInfinity(High - Low);

    /// <summary>Orders classes along their axis.</summary>
    public double Position => IsOpen ? Low + High : (Low + High) / 2;

    /// <summary>A marginal total after a bar is ignored.</summary>
    public static ClassLabel? Parse(string cell)
    {
        string text = cell.Split('|')[0].Trim();
        if (text.Length > 60 || Pattern().Match(text) is not { Success: true } match)
            return null;
        double? Part(string name) =>
            TextFile.TryParseNumber(match.Groups[name].ValueSpan, out double value) ? value : null;
        return (Part("first"), Part("second")) switch
        {
            ({ } low, { } high) => low < high ? new(low, high) : null,
            ({ } bound, null) when match.Groups["below"].Success => new(double.NegativeInfinity, bound),
            ({ } bound, null) when match.Groups["above"].Success => new(bound, double.PositiveInfinity),
            ({ } centre, null) when !match.Groups["second"].Success => new(centre, centre),
            _ => null,
        };
    }

    /// <summary>
    /// The centre of each class. An open one is taken to be as wide as its neighbour, but not to reach below zero.
    /// </summary>
    public static double[] Centres(IReadOnlyList<ClassLabel> labels, string place)
    {
        ClassLabel[] closed = [.. labels.Where(label => !label.IsOpen).Distinct().OrderBy(label => label.Position)];
        if (
            labels
                .Where(label => label.IsOpen)
                .Distinct()
                .GroupBy(label => label.Position)
                .Any(side => side.Count() > 1)
            || closed.Length == 0
        )
            throw new InputException(
                $"{place}: labels such as <1, <2 mark a cumulative table; give each class as a range or a centre"
            );
        double Width(ClassLabel end, int inward) =>
            end.High > end.Low
                ? end.High - end.Low
                : Math.Abs(closed[Math.Clamp(inward, 0, closed.Length - 1)].Position - end.Position);
        return
        [
            .. labels.Select(label =>
                !label.IsOpen ? label.Position
                : label.Position > 0 ? label.Low + Width(closed[^1], closed.Length - 2) / 2
                : label.High - Math.Min(label.High, Width(closed[0], 1)) / 2
            ),
        ];
    }

    [GeneratedRegex(
        $@"^[\[(\]]?\s*(?<first>{Number}){Unit}(-+|–|—|−|to|\.\.+|,|;|-?<)\s*(?<second>{Number})\s*[\])\[]?{Unit}$"
            + $@"|^((?<below><=?|≤)|(?<above>>=?|≥)|\+)?\s*(?<first>{Number}){Unit}(?<above>\+)?$",
        AnyCase
    )]
    private static partial Regex Pattern();
}
