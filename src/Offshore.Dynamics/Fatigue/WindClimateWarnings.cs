using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Where a climate leaves out something that a turbine's fatigue depends on.</summary>
internal static class WindClimateWarnings
{
    public static IEnumerable<AnalysisWarning> Find(Modes modes, WaveClimate climate, ExternalLoads loads)
    {
        if (loads.Wind is not null && climate.States.Any(state => state is { Probability: > 0, WindSpeed: null }))
        {
            yield return new(
                "assumed-wind",
                FormattableString.Invariant(
                    $"states of the climate that give no wind speed all take {loads.Wind.Speed:G3} m/s, "
                ) + "whatever their waves: give each state its wind"
            );
        }
        if (loads.Turbine is not { } turbine)
            yield break;
        if (turbine.OperatingPoints.Count > 0 && turbine.ImportedLoads.Count == 0)
        {
            foreach (AnalysisWarning resonance in FrequencyMargins.Of(modes, turbine).Warnings)
                yield return resonance;
        }

        bool IsDamped(ClimateState state) =>
            loads.In(state) is { TurbineState: TurbineState.Running, Wind: { } wind }
            && Math.Abs(wind.Heading.Direction.Dot((state.Heading ?? wind.Heading).Direction)) > 0.99;
        if (climate.States.All(IsDamped))
        {
            yield return new(
                "always-damped",
                "the rotor never idles and always faces the waves, so it damps them throughout. "
                    + "Parked, or in waves from the side, a monopile takes several times the wave damage: "
                    + "give the turbine's availability, and the wind's own headings"
            );
        }
    }
}
