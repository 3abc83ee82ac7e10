using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Where a sea takes a model's sheltering outside what it holds for.</summary>
internal static class ShelteringWarnings
{
    /// <param name="model">The structure in its water, with or without sheltering.</param>
    /// <param name="sea">A sea that is not calm.</param>
    /// <param name="highest">The highest frequency that matters to the result, in rad/s.</param>
    public static IEnumerable<AnalysisWarning> Find(WetModel model, SeaState sea, double highest)
    {
        if (model.Legs is not { } legs)
            return [];
        if (legs.Count < 2)
            return [new("unused-input", "sheltering needs two or more vertical legs in the water")];
        return model.LoadModel.Diffraction == Diffraction.EbertSheltering
            ? OfFit(legs, model.Water, sea)
            : OfScattering(legs, model.Water, highest);
    }

    private static IEnumerable<AnalysisWarning> OfScattering(VerticalLegs legs, Water water, double highest)
    {
        if (legs.Irregular is { } member)
        {
            yield return new(
                "sheltering-out-of-range",
                $"the leg of member '{member}' is not one cylinder from the sea bed to the surface; "
                    + "it scatters as the uniform one that the waves feel, which is an approximation"
            );
        }
        if (!legs.Solves(water.WaveNumber(highest)))
        {
            yield return new(
                "sheltering-out-of-range",
                Invariant($"at {highest:G3} rad/s these {legs.Count} legs need too many terms for multiple ")
                    + "scattering, so each diffracts alone"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> OfFit(VerticalLegs legs, Water water, SeaState sea)
    {
        yield return new(
            "approximate-method",
            "this analysis makes a chosen approximation: Ebert's fit for sheltering, which ignores the legs' size"
        );
        double?[] closest = [.. sea.Systems.Select(system => legs.Spacings(system.Heading).Min())];
        if (closest.Contains(null) || sea.Systems.Any(system => system.Spreading is not null))
        {
            yield return new(
                "sheltering-out-of-range",
                "Ebert's fit is for waves along the line of two legs, and is not applied at other headings: "
                    + "use multiple scattering"
            );
        }
        if (water.WaveNumber(sea.FrequencyBelow(0.01)) * closest.Min() is < Sheltering.EbertLowest and var ks)
        {
            yield return new(
                "sheltering-out-of-range",
                Invariant($"Ebert's fit holds for ks over {Sheltering.EbertLowest:F2}, ")
                    + Invariant($"so this sea's longer waves go without it, down to {ks:F2}")
            );
        }
    }
}
