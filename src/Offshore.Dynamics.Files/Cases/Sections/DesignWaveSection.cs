using System.Text.Json.Nodes;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary><c>designWave</c>: one regular wave, and how its load is summed.</summary>
internal static class DesignWaveSection
{
    private static readonly DesignWaveOptions Usual = new();
    private static readonly RegularWaveOptions UsualWave = new();

    private static readonly string[] Keys =
    [
        "height",
        "period",
        "headingDegrees",
        "nauticalDegrees",
        "theory",
        "order",
        "stretching",
        "current",
        "dopplerShift",
        "weight",
        "wettedExtent",
        "convectiveAcceleration",
        "steps",
        "refinement",
        "tolerance",
    ];

    private enum AiryStretching
    {
        None,
        Wheeler,
    }

    /// <summary>After <c>analysis</c>, which gives the default refinement.</summary>
    public static AnalysisCase Read(CaseNode? node, AnalysisCase rest) =>
        node is null
            ? rest with
            {
                DesignWaveOptions = Usual with { Loads = new() { Refinement = rest.SpectralOptions.Refinement } },
            }
            : node.Object(Keys, () =>
                rest with
                {
                    DesignWave = (node.Find("height") ?? node.Find("period")) is null
                        ? null
                        : ReadWave(node, rest.Water ?? throw node.Fault("this needs 'water', with its depth")),
                    DesignWaveOptions = new DesignWaveOptions
                    {
                        Weight = node.Find("weight")?.Flag() ?? Usual.Weight,
                        Tolerance = node.Find("tolerance")?.Number() ?? Usual.Tolerance,
                        Loads = new MorisonOptions
                        {
                            WettedExtent = node.Find("wettedExtent")?.Keyword<WettedExtent>()
                                ?? Usual.Loads.WettedExtent,
                            ConvectiveAcceleration = node.Find("convectiveAcceleration")?.Flag()
                                ?? Usual.Loads.ConvectiveAcceleration,
                            Steps = node.Find("steps")?.Integer(),
                            Refinement = node.Find("refinement")?.Number() ?? rest.SpectralOptions.Refinement,
                        },
                    },
                }
            );

    public static JsonObject? Write(AnalysisCase written)
    {
        RegularWave? wave = written.DesignWave;
        DesignWaveOptions options = written.DesignWaveOptions;
        if (wave is not null && wave.Water != written.Water)
            throw new InputException("the design wave is not in the case's water");
        RegularWaveOptions model = wave?.Options ?? UsualWave;
        return Json.NullIfEmpty(
            new()
            {
                ["height"] = wave?.Height,
                ["period"] = wave?.Period,
                ["headingDegrees"] = wave?.Heading.Degrees,
                ["theory"] = Keywords.Unless(model.Theory, UsualWave.Theory),
                ["order"] = model.Order,
                ["stretching"] = model.WheelerStretching ? Keywords.Of(AiryStretching.Wheeler) : null,
                ["current"] = SeaSection.WriteCurrent(model.Current),
                ["dopplerShift"] = Json.Unless(model.DopplerShift, UsualWave.DopplerShift),
                ["weight"] = Json.Unless(options.Weight, Usual.Weight),
                ["wettedExtent"] = Keywords.Unless(options.Loads.WettedExtent, Usual.Loads.WettedExtent),
                ["convectiveAcceleration"] = Json.Unless(
                    options.Loads.ConvectiveAcceleration,
                    Usual.Loads.ConvectiveAcceleration
                ),
                ["steps"] = options.Loads.Steps,
                ["refinement"] = Json.Unless(options.Loads.Refinement, written.SpectralOptions.Refinement),
                ["tolerance"] = Json.Unless(options.Tolerance, Usual.Tolerance),
            }
        );
    }

    private static RegularWave ReadWave(CaseNode node, Water water)
    {
        Heading heading = SeaSection.ReadHeading(node) ?? default;
        return RegularWave.Create(
            water,
            node["height"].Number(),
            node["period"].Number(),
            heading,
            new RegularWaveOptions
            {
                Theory = node.Find("theory")?.Keyword<WaveTheory>() ?? UsualWave.Theory,
                Order = node.Find("order")?.Integer(),
                WheelerStretching = node.Find("stretching")?.Keyword<AiryStretching>() == AiryStretching.Wheeler,
                Current = node.Optional("current", current => SeaSection.ReadCurrent(current, heading)),
                DopplerShift = node.Find("dopplerShift")?.Flag() ?? UsualWave.DopplerShift,
            }
        );
    }
}
