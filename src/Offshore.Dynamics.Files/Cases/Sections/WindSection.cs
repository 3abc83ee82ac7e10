using System.Text.Json.Nodes;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Files;

/// <summary><c>wind</c>, and the wind of a climate's state.</summary>
internal static class WindSection
{
    private static readonly WindState Usual = WindState.Froya(0, default);

    private static readonly string[] Keys =
    [
        "spectrum",
        "speed",
        "height",
        "headingDegrees",
        "nauticalDegrees",
        "turbulenceIntensity",
        "referenceIntensity",
        "shearExponent",
        "airDensity",
        "dragCoefficient",
        "areas",
    ];

    public static ExternalLoads Read(CaseNode node, ExternalLoads rest, WaveClimate? climate, StructureNames names) =>
        node.Object(Keys, () =>
            rest with
            {
                Wind = ReadWind(node, climate?.States.All(state => state.WindSpeed is not null) == true),
                WindDragCoefficient = node.Find("dragCoefficient")?.Number() ?? rest.WindDragCoefficient,
                WindAreas = node.Find("areas")?.ManyNamed(names.JointKey, ReadArea) ?? [],
            }
        );

    public static JsonObject? Write(ExternalLoads loads)
    {
        if (loads.Wind is not { } wind)
            return loads.WindAreas.Count == 0 ? null : throw new InputException("a case's wind areas need a wind");
        bool kaimal = wind.Spectrum == WindSpectrum.Kaimal;
        return new()
        {
            ["spectrum"] = Keywords.Of(wind.Spectrum),
            ["speed"] = wind.Speed,
            ["height"] = kaimal ? wind.Height : Json.Unless(wind.Height, Usual.Height),
            ["headingDegrees"] = Json.Unless(wind.Heading.Degrees, 0),
            ["turbulenceIntensity"] = wind.TurbulenceIntensity,
            ["referenceIntensity"] =
                kaimal && wind.TurbulenceIntensity is null
                    ? Json.Unless(wind.ReferenceIntensity, Usual.ReferenceIntensity)
                    : null,
            ["shearExponent"] = kaimal ? Json.Unless(wind.ShearExponent, Usual.ShearExponent) : null,
            ["airDensity"] = Json.Unless(wind.AirDensity, Usual.AirDensity),
            ["dragCoefficient"] = Json.Unless(loads.WindDragCoefficient, ExternalLoads.None.WindDragCoefficient),
            ["areas"] = Json.ManyNamed(loads.WindAreas, area => area.Joint, WriteArea),
        };
    }

    /// <summary>A state with the wind and the turbine's state that its object gives.</summary>
    public static ClimateState ReadInto(ClimateState state, CaseNode node) =>
        state with
        {
            WindSpeed = node.Find("windSpeed")?.Number(),
            WindHeight = node.Find("windHeight")?.Number(),
            WindHeading =
                node.Find("windHeadingDegrees") is { } toward ? Heading.FromDegrees(toward.Number())
                : node.Find("windNauticalDegrees") is { } from ? Heading.FromNauticalDegrees(from.Number())
                : null,
            TurbineState = node.Find("turbineState")?.Keyword<TurbineState>() ?? default,
        };

    private static WindState ReadWind(CaseNode node, bool climateGivesSpeeds)
    {
        double speed = climateGivesSpeeds ? node.Find("speed")?.Number() ?? 0 : node["speed"].Number();
        Heading heading = SeaSection.ReadHeading(node) ?? default;
        double? intensity = node.Find("turbulenceIntensity")?.Number();
        WindState wind;
        if (node["spectrum"].Keyword<WindSpectrum>() == WindSpectrum.Froya)
        {
            wind = WindState.Froya(speed, heading) with { Height = node.Find("height")?.Number() ?? Usual.Height };
        }
        else
        {
            wind = WindState.Kaimal(speed, node["height"].Number(), heading) with
            {
                ReferenceIntensity = (intensity is null ? node.Find("referenceIntensity")?.Number() : null)
                    ?? Usual.ReferenceIntensity,
                ShearExponent = node.Find("shearExponent")?.Number() ?? Usual.ShearExponent,
            };
        }
        return wind with
        {
            TurbulenceIntensity = intensity,
            AirDensity = node.Find("airDensity")?.Number() ?? Usual.AirDensity,
        };
    }

    private static WindArea ReadArea(CaseNode node, string joint) =>
        node.Object(["area", "sideArea", "dragCoefficient", "offset"], () =>
            new WindArea(joint, node["area"].Number(), node["dragCoefficient"].Number())
            {
                SideArea = node.Find("sideArea")?.Number(),
                Offset = node.Find("offset")?.Vector() ?? default,
            }
        );

    private static JsonObject WriteArea(WindArea area) =>
        new()
        {
            ["area"] = area.Area,
            ["sideArea"] = area.SideArea,
            ["dragCoefficient"] = area.DragCoefficient,
            ["offset"] = ForcesSection.Offset(area.Offset),
        };
}
