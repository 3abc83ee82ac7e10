namespace Offshore.Dynamics.Files;

/// <summary>Guesses which key or choice was meant by one that is unknown.</summary>
internal static class KeyHints
{
    // Engineers write the symbol, which is nothing like the key in spelling.
    private static readonly (string Symbol, string Meaning)[] Symbols =
    [
        ("Hs", "significantHeight"),
        ("Hm0", "significantHeight"),
        ("Hs", "significantHeights"),
        ("H", "height"),
        ("T", "period"),
        ("Tp", "peakPeriod"),
        ("Tz", "zeroCrossingPeriod"),
        ("Tp", "peak"),
        ("Tz", "zero-crossing"),
        ("Te", "energy"),
        ("n", "exponent"),
        ("Cd", "dragCoefficient"),
        ("Cm", "inertiaCoefficient"),
        ("E", "youngsModulus"),
        ("nu", "poissonRatio"),
        ("rho", "density"),
        ("D", "diameter"),
        ("OD", "diameter"),
        ("t", "thickness"),
        ("WT", "thickness"),
        ("A", "area"),
        ("J", "torsionConstant"),
        ("g", "gravity"),
        ("d", "depth"),
        ("DFF", "designFatigueFactor"),
        ("m", "slope"),
        ("m", "mass"),
        ("PM", "pierson-moskowitz"),
        ("ux", "x"),
        ("uy", "y"),
        ("uz", "z"),
        ("Fx", "x"),
        ("Fy", "y"),
        ("Fz", "z"),
        ("Mx", "rx"),
        ("My", "ry"),
        ("Mz", "rz"),
        ("Mx", "torsion"),
        ("My", "momentY"),
        ("Mz", "momentZ"),
        ("nodes", "joints"),
        ("node", "joint"),
        ("elements", "members"),
        ("period", "periodKind"),
    ];

    /// <summary>The end of a sentence: a question, or a full stop if nothing is near.</summary>
    public static string For(string word, string[] known) =>
        Nearest(word, known) is { } meant ? $"; did you mean '{meant}'?" : ".";

    // Any two short words are near in spelling.
    private static string? Nearest(string word, string[] known) =>
        Array
            .Find(Symbols, one =>
                one.Symbol.Equals(word, StringComparison.OrdinalIgnoreCase) && known.Contains(one.Meaning)
            )
            .Meaning
        ?? (word.Length < 3 ? null : Spelling.Nearest(word, known))
        ?? Array.Find(known, candidate =>
            word.Length > 3 && candidate.Contains(word, StringComparison.OrdinalIgnoreCase)
        );
}
