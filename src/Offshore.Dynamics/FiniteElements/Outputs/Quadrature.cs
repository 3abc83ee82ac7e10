using System.Collections.Immutable;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// One point of a Gauss rule over a stretch of a line. The force at such a point stands for a load that is spread over
/// the whole stretch. The default value is no rule at all: a force that really acts at one point.
/// </summary>
/// <param name="From">Where the stretch starts, as a fraction of the line.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Order">How many points the rule has.</param>
internal readonly record struct Quadrature(double From, double To, int Order)
{
    /// <summary>
    /// The integral, from the stretch's start to <paramref name="end"/>, of a linear function times the load that a
    /// unit force at one of the points stands for. That load is the point's Lagrange polynomial over its weight.
    /// </summary>
    public double Integrate(double point, double end, Func<double, double> linear)
    {
        ImmutableArray<(double At, double Weight)> rule = Gauss.Rule(Order);
        double place = (point - From) / (To - From);
        double share = (end - From) / (To - From);
        (double own, double ownWeight) = rule.MinBy(node => Math.Abs(node.At - place));
        double sum = 0;
        foreach ((double at, double weight) in rule)
        {
            double lagrange = 1;
            foreach ((double other, _) in rule)
                lagrange *= other == own ? 1 : (at * share - other) / (own - other);
            sum += weight * share * lagrange * linear(double.Lerp(From, end, at));
        }
        return sum / ownWeight;
    }
}
