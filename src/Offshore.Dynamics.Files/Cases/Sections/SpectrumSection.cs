using System.Text.Json.Nodes;
using Offshore.Dynamics.Waves;
using Described = Offshore.Dynamics.Waves.SpectrumDescription;

namespace Offshore.Dynamics.Files;

/// <summary>
/// <c>sea.spectrum</c>. The keys that are present choose among a type's forms; a wind sea takes the water's gravity.
/// </summary>
internal static class SpectrumSection
{
    private const string Height = "significantHeight";
    private const string Period = "peakPeriod";
    private const string Wind = "windSpeed";
    private const string PiersonMoskowitz = "pierson-moskowitz";
    private const string Jonswap = "jonswap";
    private const string Torsethaugen = "torsethaugen";
    private const string OchiHubble = "ochi-hubble";

    private static readonly string[] Keys =
    [
        "type",
        Height,
        Period,
        "gamma",
        "zeroCrossingPeriod",
        Wind,
        "fetch",
        "gravity",
        "a",
        "b",
        "swell",
        "windSea",
        "angularFrequencies",
        "densities",
        "frequenciesHz",
        "densitiesPerHz",
    ];

    public static WaveSpectrum Read(CaseNode node, double gravity) => node.Object(Keys, () =>
        {
            bool Has(string key) => node.Find(key) is not null;
            double Get(string key) => node[key].Number();
            double Gamma() => node.Find("gamma")?.Number() ?? 3.3;
            double Gravity() => node.Find("gravity")?.Number() ?? gravity;
            return node["type"].Keyword(Jonswap, PiersonMoskowitz, Torsethaugen, OchiHubble, "tabulated") switch
            {
                Jonswap when Has(Wind) => WaveSpectrum.JonswapFromWind(Get(Wind), Get("fetch"), Gamma(), Gravity()),
                Jonswap => WaveSpectrum.Jonswap(Get(Height), Get(Period), Gamma()),
                PiersonMoskowitz when Has(Wind) => WaveSpectrum.PiersonMoskowitzFromWind(Get(Wind), Gravity()),
                PiersonMoskowitz when Has("a") => WaveSpectrum.PiersonMoskowitzFromCoefficients(Get("a"), Get("b")),
                PiersonMoskowitz when Has("zeroCrossingPeriod") => WaveSpectrum.PiersonMoskowitzFromZeroCrossingPeriod(
                    Get(Height),
                    Get("zeroCrossingPeriod")
                ),
                PiersonMoskowitz => WaveSpectrum.PiersonMoskowitz(Get(Height), Get(Period)),
                Torsethaugen => WaveSpectrum.Torsethaugen(Get(Height), Get(Period)),
                OchiHubble when Has(Height) => WaveSpectrum.OchiHubbleMostProbable(Get(Height)),
                OchiHubble => WaveSpectrum.OchiHubble(ReadPeak(node["swell"]), ReadPeak(node["windSea"])),
                _ when Has("frequenciesHz") => WaveSpectrum.TabulatedInHz(
                    node["frequenciesHz"].Numbers(),
                    node["densitiesPerHz"].Numbers()
                ),
                _ => WaveSpectrum.Tabulated(node["angularFrequencies"].Numbers(), node["densities"].Numbers()),
            };
        });

    public static JsonObject Write(WaveSpectrum spectrum, double gravity) =>
        spectrum.Description switch
        {
            Described.Jonswap d => new()
            {
                ["type"] = Jonswap,
                [Height] = d.SignificantHeight,
                [Period] = d.PeakPeriod,
                ["gamma"] = d.Gamma,
            },
            Described.JonswapFromWind d => new()
            {
                ["type"] = Jonswap,
                [Wind] = d.WindSpeed,
                ["fetch"] = d.Fetch,
                ["gamma"] = d.Gamma,
                ["gravity"] = Json.Unless(d.Gravity, gravity),
            },
            Described.PiersonMoskowitz d => new()
            {
                ["type"] = PiersonMoskowitz,
                [Height] = d.SignificantHeight,
                [Period] = d.PeakPeriod,
            },
            Described.PiersonMoskowitzFromZeroCrossingPeriod d => new()
            {
                ["type"] = PiersonMoskowitz,
                [Height] = d.SignificantHeight,
                ["zeroCrossingPeriod"] = d.ZeroCrossingPeriod,
            },
            Described.PiersonMoskowitzFromWind d => new()
            {
                ["type"] = PiersonMoskowitz,
                [Wind] = d.WindSpeed,
                ["gravity"] = Json.Unless(d.Gravity, gravity),
            },
            Described.PiersonMoskowitzFromCoefficients d => new()
            {
                ["type"] = PiersonMoskowitz,
                ["a"] = d.A,
                ["b"] = d.B,
            },
            Described.Torsethaugen d => new()
            {
                ["type"] = Torsethaugen,
                [Height] = d.SignificantHeight,
                [Period] = d.PeakPeriod,
            },
            Described.OchiHubble d => new()
            {
                ["type"] = OchiHubble,
                ["swell"] = WritePeak(d.Swell),
                ["windSea"] = WritePeak(d.WindSea),
            },
            Described.OchiHubbleMostProbable d => new() { ["type"] = OchiHubble, [Height] = d.SignificantHeight },
            Described.Tabulated d => new()
            {
                ["type"] = "tabulated",
                [d.InHz ? "frequenciesHz" : "angularFrequencies"] = Json.Numbers(d.Frequencies),
                [d.InHz ? "densitiesPerHz" : "densities"] = Json.Numbers(d.Densities),
            },
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private static OchiHubblePeak ReadPeak(CaseNode node) =>
        node.Object([Height, Period, "shape"], () =>
            new OchiHubblePeak(node[Height].Number(), node[Period].Number(), node["shape"].Number())
        );

    private static JsonObject WritePeak(OchiHubblePeak peak) =>
        new()
        {
            [Height] = peak.SignificantHeight,
            [Period] = peak.PeakPeriod,
            ["shape"] = peak.Shape,
        };
}
