using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The settings that replace those found automatically for the weld at one member's end. Whatever is left out is found
/// as usual.
/// </summary>
/// <remarks>Setting a value out of its range throws <see cref="InputException"/>.</remarks>
public sealed record ConnectionOverride
{
    /// <summary>Creates an override for one end of the named member.</summary>
    /// <exception cref="InputException">The name is empty, or the end is not defined.</exception>
    public ConnectionOverride(string member, MemberEnd end)
    {
        Member = Require.Name(member, "the member's name");
        End = Require.Defined(end, "the member's end");
    }

    /// <summary>The name of the member.</summary>
    public string Member { get; }

    /// <summary>The end of the member that the override applies to.</summary>
    public MemberEnd End { get; }

    /// <summary>
    /// The class. It states the load path too, so its own factors are used whatever <see
    /// cref="FatigueOptions.LoadPath"/> is.
    /// </summary>
    public ConnectionClass? Class
    {
        get;
        init => field = value is { } kind ? Require.Defined(kind, "the connection's class") : null;
    }

    /// <summary>The name of a tube at the same joint, to be this brace's chord.</summary>
    public string? Chord
    {
        get;
        init => field = value is null ? null : Require.Name(value, "the chord's name");
    }

    /// <summary>The chord's section under this brace, for a joint can that the model leaves out.</summary>
    public TubeSection? ChordSection { get; init; }

    /// <summary>The gap to the next brace as it is built, m; negative for an overlap.</summary>
    public double? Gap
    {
        get;
        init => field = value is { } gap ? Require.Between(gap, -10, 10, "the gap between braces (m)") : null;
    }

    /// <summary>
    /// The factors in the member's own wall. With them, a section that is not a tube is assessed too, at its diameter.
    /// </summary>
    public StressConcentration? MemberSide { get; init; }

    /// <summary>
    /// The factors in the chord's wall, for a brace. They are used alone: the chord's own stress is not added.
    /// </summary>
    public StressConcentration? ChordSide { get; init; }

    /// <summary>The S-N curve, on both sides.</summary>
    public SnCurve? Curve { get; init; }

    /// <summary>The design fatigue factor by which this weld's life is divided, from 1 to 100.</summary>
    public double? DesignFatigueFactor
    {
        get;
        init => field = value is { } factor ? FatigueOptions.CheckFactor(factor) : null;
    }

    /// <summary>
    /// Whether this weld is made from one side, in place of <see cref="FatigueOptions.SingleSided"/>.
    /// </summary>
    public bool? SingleSided { get; init; }

    /// <summary>
    /// Whether to leave this end out, as one with no weld. With both ends skipped, the whole member is.
    /// </summary>
    public bool Skip { get; init; }
}
