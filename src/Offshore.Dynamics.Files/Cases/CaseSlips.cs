using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Legal values that are more likely slips of the hand that typed the case. The model warns of those in its own sizes.</summary>
internal static class CaseSlips
{
    public static IEnumerable<AnalysisWarning> In(CaseNode root, AnalysisCase read)
    {
        if (read.Water is { Density: < 100 } light)
            yield return new("likely-tonnes", Invariant($"the water's density is {light.Density} kg/m³: was it given in t/m³?"));
        if (read.LoadModel?.MarineGrowth.FirstOrDefault(band => band.Density is > 0 and < 100) is { } growth)
            yield return new("likely-tonnes", Invariant($"the growth's density is {growth.Density} kg/m³: was it given in t/m³?"));
        if (read.Water is { Gravity: < 9 or > 11 } odd)
            yield return new("unlikely-gravity", Invariant($"gravity is {odd.Gravity} m/s², not about 9.81: is the case in SI units?"));
        foreach (string key in new[] { "modalRatio", "hystereticRatio", "rayleighRatio" })
        {
            if (root["structure"].Find("damping")?.Find(key)?.Number() is > 0.2 and var ratio)
                yield return new("likely-percent",
                    Invariant($"the damping's {key} of {ratio} is {100 * ratio:0.#} % of critical: was {ratio} % meant?"));
        }
        if (root.Find("hydrodynamics") is { } loads && loads.Find("flowCoefficients") is null && loads.Find("roughness")?.Number() > 0)
            yield return new("unused-input", "hydrodynamics.roughness changes no coefficient without flowCoefficients");
    }
}
