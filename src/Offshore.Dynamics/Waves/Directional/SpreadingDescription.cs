using System.Collections.Immutable;

namespace Offshore.Dynamics.Waves;

/// <summary>Which factory made a spreading, and from what, so that it can be written back or shown.</summary>
internal abstract record SpreadingDescription
{
    public sealed record CosPower(double Exponent) : SpreadingDescription;

    public sealed record Cos2s(double S) : SpreadingDescription;

    public sealed record Tabulated(
        ImmutableArray<double> AngularFrequencies,
        ImmutableArray<double> OffsetDegrees,
        ImmutableArray<ImmutableArray<double>> Weights
    ) : SpreadingDescription;
}
