namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The effect that a weld's being outside the formulas' range of validity can have on its fatigue life.
/// </summary>
public enum FlagGrade
{
    /// <summary>The weld is within what the formulas cover.</summary>
    None,

    /// <summary>The life is on the safe side, or nearly right. No warning is given.</summary>
    Minor,

    /// <summary>The life may be about twice too long.</summary>
    Moderate,

    /// <summary>The life may be many times too long.</summary>
    Serious,
}

/// <summary>
/// One way in which a weld is outside what the formulas cover, with the code of the warning that tells of it.
/// </summary>
internal sealed record WeldFlag(FlagGrade Grade, string Text, string Code = WeldFlag.OutOfRange)
{
    public const string OutOfRange = "scf-out-of-range";
    public const string Released = "released-weld";
    public const string PassesThrough = "tube-passes-through";
}
