using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The long-term rate at which a quantity crosses each level: Rice's rate for a Gaussian response, averaged over the
/// climate's sea states.
/// </summary>
public sealed class LongTermDistribution
{
    private readonly (double Mean, double Deviation, double PerYear)[] states;

    internal LongTermDistribution(Quantity quantity, (double, double, double)[] states)
    {
        Quantity = quantity;
        this.states = states;
    }

    /// <summary>
    /// The quantity whose distribution this is. Levels are in its unit, and leave out weight and buoyancy.
    /// </summary>
    public Quantity Quantity { get; }

    /// <summary>The mean number of up-crossings of a level in a year.</summary>
    /// <exception cref="InputException">The level is not finite.</exception>
    public double CrossingsPerYear(double level)
    {
        Require.Finite(level, "the level");
        return states.Sum(state =>
            state.PerYear > 0 ? state.PerYear * Math.Exp(-Math.Pow((level - state.Mean) / state.Deviation, 2) / 2) : 0
        );
    }

    /// <summary>The high level that is crossed once in the return period, on average.</summary>
    /// <exception cref="InputException">The period is not from 0.001 to 1e9 years.</exception>
    public double Maximum(double returnPeriodYears) => Extreme(returnPeriodYears, 1);

    /// <summary>The low level that is crossed once in the return period, on average.</summary>
    /// <exception cref="InputException">The period is not from 0.001 to 1e9 years.</exception>
    public double Minimum(double returnPeriodYears) => -Extreme(returnPeriodYears, -1);

    /// <summary>The quantity and its 100-year maximum.</summary>
    public override string ToString() => Invariant($"{Quantity}: {Maximum(100):G4} {Quantity.Unit} once in 100 years");

    private double Extreme(double years, int sign)
    {
        Require.Between(years, 1e-3, 1e9, "the return period in years");

        // Held at its peak below each state's mean, the rate only falls with the level, so there is one root.
        double Crossings(double level) =>
            years
            * states.Sum(state =>
                state.PerYear > 0
                    ? state.PerYear
                        * Math.Exp(-Math.Pow(Math.Max(level - sign * state.Mean, 0) / state.Deviation, 2) / 2)
                    : 0
            );
        double steady = states
            .Where(state => state.PerYear == 0)
            .Select(state => sign * state.Mean)
            .Append(double.NegativeInfinity)
            .Max();
        double low = states.Min(state => sign * state.Mean);
        double high = states.Max(state => sign * state.Mean + 12 * state.Deviation);
        for (int step = 0; step < 100; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = Crossings(middle) > 1 ? (middle, high) : (low, middle);
        }
        return Math.Max(high, steady);
    }
}
