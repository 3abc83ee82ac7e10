namespace Offshore.Dynamics.Nonlinear;

/// <summary>The options that set how far the drag is expanded in a <see cref="PerturbationAnalysis"/>.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record PerturbationOptions
{
    /// <summary>
    /// The highest Hermite term, from 1 to 9; 5 by default. The terms to 1, 3 and 5 hold 84.9, 99.0 and 99.7 % of the
    /// drag's variance.
    /// </summary>
    public int HermiteOrder
    {
        get;
        init => field = Require.Between(value, 1, 9, "the Hermite order");
    } = 5;

    /// <summary>
    /// Whether to find the second-order spectrum, which costs about three times as much as the zero order.
    /// </summary>
    public bool SecondOrder { get; init; } = true;

    /// <summary>Scales the number of frequencies, directions and load points, from 0.25 to 16.</summary>
    public double Refinement
    {
        get;
        init => field = Require.Between(value, 0.25, 16, "the refinement");
    } = 1;
}
