namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The load at which the linear analyses take the secant springs of the piles' soil. Statics and design waves do not
/// use it: they iterate the soil to their own loads.
/// </summary>
public sealed record SecantLoad
{
    private SecantLoad(SecantLoadKind kind) => Kind = kind;

    /// <summary>
    /// The mean of weight, current and thrust, with the motion from waves, gusts and random forces. A model is made
    /// with the springs of its weight, and an analysis that has a sea takes them again, with new modes, if they move
    /// by more than 1 %.
    /// </summary>
    public static SecantLoad Sea { get; } = new(SecantLoadKind.Sea);

    /// <summary>
    /// The same load as <see cref="Sea"/>, without the sea's motion: the stiffer springs of the mean load alone.
    /// </summary>
    public static SecantLoad Mean { get; } = new(SecantLoadKind.Mean);

    /// <summary>No load: the first slopes of the curves, which are the stiffest springs.</summary>
    public static SecantLoad None { get; } = new(SecantLoadKind.None);

    /// <summary>The steady loads that were given to <see cref="Of"/>; null for the other kinds.</summary>
    public StaticLoads? Loads { get; private init; }

    internal SecantLoadKind Kind { get; }

    /// <summary>Whether an analysis in a sea takes the springs again.</summary>
    internal bool FollowsSea => Kind is SecantLoadKind.Sea or SecantLoadKind.Mean;

    /// <summary>Takes the springs at the given steady loads, whatever the sea.</summary>
    /// <exception cref="InputException">The loads are missing.</exception>
    public static SecantLoad Of(StaticLoads loads) =>
        new(SecantLoadKind.Given) { Loads = Require.Given(loads, "the set of loads") };
}

internal enum SecantLoadKind
{
    Sea,
    Mean,
    None,
    Given,
}
