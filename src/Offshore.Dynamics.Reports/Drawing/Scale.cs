namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>An SI unit with the prefix that keeps an axis's numbers short.</summary>
/// <param name="Unit">With its prefix.</param>
/// <param name="Factor">What an SI value is multiplied by.</param>
internal readonly record struct Scale(string Unit, double Factor)
{
    private const string Prefixes = "nµm kMG";

    /// <summary>The unit, bracketed if it is a compound, to be squared or divided.</summary>
    public string Grouped =>
        Unit == "" ? "unit"
        : Unit.All(char.IsLetter) ? Unit
        : $"({Unit})";

    /// <summary>
    /// The scale on which <paramref name="size"/> is from 1 to 1000; motions stay in m and rad from <paramref name="plain"/> up.
    /// </summary>
    public static Scale For(string unit, double size, double plain = 0.1)
    {
        int thousands = !(size > 0) ? 0 : (int)Math.Floor(Math.Log10(size) / 3);
        thousands = unit.Split(' ', '/')[0] switch
        {
            "N" or "Pa" => Math.Clamp(thousands, 0, 3),
            "m" or "rad" when size < plain => Math.Max(thousands, -3),
            _ => 0,
        };
        return new(thousands == 0 ? unit : Prefixes[thousands + 3] + unit, Math.Pow(1000, -thousands));
    }

    public string Show(double value) => $"{Markup.Number(value * Factor, 4)} {Unit}".TrimEnd();
}
