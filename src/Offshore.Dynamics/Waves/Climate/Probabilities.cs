using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// The one rule for shares of time: they are used as given, a total off 1 is reported, and one well over it is refused.
/// </summary>
internal static class Probabilities
{
    public const int MostStates = 2_000_000;

    /// <summary>What the rounding of a printed table can add to its total.</summary>
    public const double Rounding = 0.02;

    public static double Check(double value) => Require.Between(value, 0, 1e15, "a probability");

    public static double RequireTotal(double total, string owner) =>
        total switch
        {
            0 => throw new InputException($"the probabilities of {owner} are all zero, or there are none"),
            > 1 + Rounding => throw new InputException(
                Invariant($"the probabilities of {owner} sum to {total:G6}: give fractions of 1, not percent or ")
                    + "counts, or normalise them"
            ),
            _ => total,
        };

    public static IEnumerable<AnalysisWarning> Warnings(double total, string owner)
    {
        if (Math.Abs(total - 1) > 1e-5)
        {
            string effect =
                total < 1
                    ? Invariant($"the other {100 * (1 - total):G3} % of the time counts as calm")
                    : "they overfill the time";
            yield return new(
                "probability-total",
                Invariant($"the probabilities of {owner} sum to {total:G6} and are used as given: {effect}")
            );
        }
    }
}
