using System.Collections.Immutable;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// A load or a response over one period of a regular wave. The crest passes the origin at phase 0, and the trough at
/// 180°.
/// </summary>
public sealed class WaveCycle
{
    internal WaveCycle(
        string name,
        string unit,
        ImmutableArray<double> phases,
        ImmutableArray<double> values,
        CyclePeak high,
        CyclePeak low
    )
    {
        Name = name;
        Unit = unit;
        PhasesDegrees = phases;
        Values = values;
        Maximum = high;
        Minimum = low;
    }

    /// <summary>The name of the quantity or the load that varies, in words.</summary>
    public string Name { get; }

    /// <summary>The SI unit of the values.</summary>
    public string Unit { get; }

    /// <summary>
    /// The phases, in degrees, rising from 0 to under 360. They are equal steps, with more where a member's end meets
    /// the surface.
    /// </summary>
    public ImmutableArray<double> PhasesDegrees { get; }

    /// <summary>The value at each phase, in <see cref="Unit"/>.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The highest value, refined between the steps.</summary>
    public CyclePeak Maximum { get; }

    /// <summary>The lowest value, refined between the steps.</summary>
    public CyclePeak Minimum { get; }

    /// <summary>The maximum or the minimum, whichever is further from zero, with its sign.</summary>
    public CyclePeak Peak => Maximum.Value >= -Minimum.Value ? Maximum : Minimum;

    /// <summary>
    /// Gives the value at a phase in degrees, linear between the steps: for what acts together with another quantity's
    /// peak.
    /// </summary>
    /// <exception cref="InputException">The phase is not finite.</exception>
    public double At(double phaseDegrees)
    {
        double phase = Heading.WithinOneTurn(Require.Finite(phaseDegrees, "the phase"));
        int next = PhasesDegrees.BinarySearch(phase);
        if (next >= 0)
            return Values[next];
        double from = PhasesDegrees[~next - 1];
        double to = ~next < Values.Length ? PhasesDegrees[~next] : 360;
        return double.Lerp(Values[~next - 1], Values[~next % Values.Length], (phase - from) / (to - from));
    }
}

/// <summary>An extreme of a <see cref="WaveCycle"/>.</summary>
/// <param name="Value">The value, in the cycle's unit.</param>
/// <param name="PhaseDegrees">
/// The phase at which it occurs, from 0 to 360 degrees after the crest passes the origin.
/// </param>
public readonly record struct CyclePeak(double Value, double PhaseDegrees);
