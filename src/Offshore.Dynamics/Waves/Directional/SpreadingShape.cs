using System.Collections.Immutable;

namespace Offshore.Dynamics.Waves;

/// <summary>A distribution over direction, and a quadrature rule for it.</summary>
internal abstract class SpreadingShape
{
    public abstract double Density(double offsetRadians, double frequency);

    /// <summary>
    /// Directions that integrate cos mθ against the distribution for every m up to <paramref name="harmonics"/>.
    /// </summary>
    public abstract ImmutableArray<DirectionShare> Directions(int harmonics);
}

/// <summary>
/// A node of the rule, and its weight at a frequency in rad/s. The weights are never negative and sum to 1.
/// </summary>
internal readonly record struct DirectionShare(double OffsetDegrees, Func<double, double> Share);
