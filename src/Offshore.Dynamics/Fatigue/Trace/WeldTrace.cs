using System.Collections.Immutable;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The calculation of one weld's fatigue life at its worst hot spot, in steps that can be checked by hand.
/// </summary>
public sealed class WeldTrace
{
    internal WeldTrace(ConnectionFatigue weld, ImmutableArray<TraceStep> steps, ImmutableArray<TracedState> states)
    {
        Weld = weld;
        Steps = steps;
        States = states;
    }

    /// <summary>The weld that is traced.</summary>
    public ConnectionFatigue Weld { get; }

    /// <summary>
    /// The geometry, the class, each factor, the curve, the stresses and the damage in the most damaging sea state, and
    /// the life, in that order.
    /// </summary>
    public ImmutableArray<TraceStep> Steps { get; }

    /// <summary>The hot spot's stress and damage in the ten sea states that damage it most, the worst first.</summary>
    public ImmutableArray<TracedState> States { get; }

    /// <summary>The weld and its life.</summary>
    public override string ToString() => $"trace of {Weld}";
}

/// <summary>One line of a weld's trace.</summary>
public sealed class TraceStep
{
    internal TraceStep(string part, string name, double? value, string unit, string source)
    {
        Part = part;
        Name = name;
        Value = value;
        Unit = unit;
        Source = source;
    }

    /// <summary>The part of the calculation, such as "geometry" or "factors".</summary>
    public string Part { get; }

    /// <summary>The name of the value that this step gives.</summary>
    public string Name { get; }

    /// <summary>The number; null for a step that is only words.</summary>
    public double? Value { get; }

    /// <summary>The number's unit. Stresses are in MPa here, as the S-N curve takes them.</summary>
    public string Unit { get; }

    /// <summary>The formula or its name, or the step's words.</summary>
    public string Source { get; }

    /// <summary>The step on one line.</summary>
    public override string ToString() => FormattableString.Invariant($"{Name}: {Value:G6} {Unit} ({Source})");
}

/// <summary>A hot spot's stress in one sea state, and the spectral damage that follows from it.</summary>
public sealed class TracedState
{
    internal TracedState(ClimateState state, StressMoments moments, double damagePerYear)
    {
        State = state;
        DamagePerYear = damagePerYear;
        if (moments is not { M0: > 0, M2: > 0, M4: > 0 })
            return;
        var band = new StressBand(moments);
        StandardDeviation = band.Deviation;
        CrossingsPerSecond = band.CrossingRate;
        Alpha1 = band.Alpha1;
        Alpha2 = band.Alpha2;
    }

    /// <summary>The sea state and its probability.</summary>
    public ClimateState State { get; }

    /// <summary>The standard deviation of the hot-spot stress, thickness correction included, Pa.</summary>
    public double StandardDeviation { get; }

    /// <summary>The rate at which the stress crosses its mean upward.</summary>
    public double CrossingsPerSecond { get; }

    /// <summary>The bandwidth parameter m1 / √(m0 m2).</summary>
    public double Alpha1 { get; }

    /// <summary>The bandwidth parameter m2 / √(m0 m4).</summary>
    public double Alpha2 { get; }

    /// <summary>The fatigue damage, as Miner's sum for this state's share of a year.</summary>
    public double DamagePerYear { get; }
}
