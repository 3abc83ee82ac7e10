namespace Offshore.Dynamics.Files;

/// <summary>An SI unit with the prefix that keeps its numbers short.</summary>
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
    /// The scale on which <paramref name="size"/> is from 1 to 1000; motions stay in m and rad from
    /// <paramref name="plain"/> up.
    /// </summary>
    public static Scale For(string unit, double size, double plain = 0.1)
    {
        if (unit.Split(' ')[0] == "kg" && size >= 1e4)
            return new("t" + unit[2..], 1e-3);
        int thousands = !(size > 0) ? 0 : (int)Math.Floor(Math.Log10(size) / 3);
        thousands = unit.Split(' ', '/')[0] switch
        {
            "N" or "Pa" => Math.Clamp(thousands, 0, 3),
            "m" or "rad" when size < plain => Math.Max(thousands, -3),
            _ => 0,
        };
        return new(thousands == 0 ? unit : Prefixes[thousands + 3] + unit, Math.Pow(1000, -thousands));
    }

    /// <summary>A value as people say it, such as "195 MN m" or "46.4 mm".</summary>
    public static string Readable(double value, string unit) => For(unit, Math.Abs(value), plain: 1).Show(value, 3);

    public string Show(double value, int digits = 4) => $"{Rounded.Number(value * Factor, digits)} {Unit}".TrimEnd();
}
