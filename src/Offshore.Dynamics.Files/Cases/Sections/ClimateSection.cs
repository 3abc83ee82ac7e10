using System.Text.Json.Nodes;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>
/// <c>climate</c>: a scatter diagram, a list of sea states or a file of spectra, and the headings to turn it to.
/// </summary>
internal static class ClimateSection
{
    private static readonly string[] Keys =
    [
        "scatter",
        "states",
        "file",
        "headings",
        "spectrum",
        "spreading",
        "frequencyRange",
        "current",
        "availability",
    ];

    private static readonly string[] StateKeys =
    [
        "probability",
        "sea",
        "windSpeed",
        "windHeight",
        "windHeadingDegrees",
        "windNauticalDegrees",
        "turbineState",
    ];

    public static WaveClimate Read(CaseNode node, Water? water, string? folder, List<AnalysisWarning> warnings) =>
        node.Object(Keys, () =>
        {
            WaveClimate climate = ReadStates(node, water, folder, warnings);
            return node.Find("availability") is { } share ? climate.WithAvailability(share.Number()) : climate;
        });

    private static WaveClimate ReadStates(CaseNode node, Water? water, string? folder, List<AnalysisWarning> warnings)
    {
        (Heading, double)[]? headings = node.Optional("headings", list =>
            list.List(ReadSector) is [_, ..] all ? all : throw list.Fault("give at least one heading")
        );
        if (node.Find("scatter") is { } scatter)
            return ScatterSection.Read(scatter, folder).ToClimate(ReadSeas(node) with { Headings = headings ?? [] });
        ClimateState ReadState(CaseNode state) => state.Object(StateKeys, () =>
            {
                SeaState sea = SeaSection.Read(state["sea"], water, folder, warnings);
                if (headings is not null && state["sea"].Find("current") is { } current)
                    RequireHeading(current);
                return WindSection.ReadInto(new ClimateState(sea, state["probability"].Number()), state);
            });
        WaveClimate climate = node.Find("states") is { } states
            ? new(
                states.List(ReadState),
                states.List(state => NamesAHeading(state["sea"])).Contains(true) ? [] : [WaveClimate.NoHeadings]
            )
            : ReadFile(
                node.Find("file")
                    ?? throw node.Fault("give a 'scatter' diagram, a list of 'states' or a 'file' of spectra"),
                node,
                folder
            );
        return headings is null ? climate : climate.WithHeadings(headings);
    }

    /// <summary>As its diagram if that reads back to the very same sea states, or else as those states.</summary>
    public static JsonObject? Write(WaveClimate? climate, Water? water)
    {
        if (climate is null)
            return null;
        JsonObject states = WriteStates(climate, water);
        return DiagramWriter.Forms(climate, water).FirstOrDefault(ReadsBack) ?? states;

        bool ReadsBack(JsonObject form)
        {
            try
            {
                WaveClimate read = Read(CaseSyntax.Parse(form.ToJsonString(), "the climate"), water, null, []);
                return JsonNode.DeepEquals(WriteStates(read, water), states);
            }
            catch (InputException)
            {
                return false;
            }
        }
    }

    private static JsonObject WriteStates(WaveClimate climate, Water? water) =>
        new() { ["states"] = Json.List(climate.States, state => new JsonObject
            {
                ["probability"] = state.Probability,
                ["windSpeed"] = state.WindSpeed,
                ["windHeight"] = state.WindHeight,
                ["windHeadingDegrees"] = state.WindHeading?.Degrees,
                ["turbineState"] = Keywords.Unless(state.TurbineState, TurbineState.Running),
                ["sea"] = SeaSection.Write(state.Sea, water),
            }) };

    private static (Heading, double) ReadSector(CaseNode node) =>
        node.Object(["headingDegrees", "nauticalDegrees", "probability"], () =>
            (
                SeaSection.ReadHeading(node) ?? throw node.Fault("'headingDegrees' is missing"),
                node["probability"].Number()
            )
        );

    private static ScatterSeaOptions ReadSeas(CaseNode node) =>
        new()
        {
            Spectrum = node.Optional("spectrum", ReadShape) ?? new ScatterSeaOptions().Spectrum,
            Spreading = node.Optional("spreading", SeaSection.ReadSpreading),
            FrequencyRange = node.Optional("frequencyRange", range =>
                SeaSection.ReadRange(range.Numbers("lowest", "highest"))
            ),
            Current = node.Optional("current", current => SeaSection.ReadCurrent(RequireHeading(current), default)),
        };

    // A file warns of its own lack of directions.
    private static bool NamesAHeading(CaseNode sea) =>
        SeaSection.ReadHeading(sea) is not null
        || sea.Find("file") is not null
        || sea.Find("systems")?.List(NamesAHeading).Contains(true) == true;

    private static CaseNode RequireHeading(CaseNode current) =>
        current.Find("headingDegrees") is null
            ? throw current.Fault(
                "give 'headingDegrees': a climate's current keeps its heading, whatever that of the waves"
            )
            : current;

    private static Func<double, double, WaveSpectrum> ReadShape(CaseNode node) =>
        node.Object<Func<double, double, WaveSpectrum>>(["type", "gamma"], () =>
            node["type"].Keyword("jonswap", "pierson-moskowitz", "torsethaugen") switch
            {
                "jonswap" when (node.Find("gamma")?.Number() ?? 3.3) is var gamma => (height, period) =>
                    WaveSpectrum.Jonswap(height, period, gamma),
                "torsethaugen" => WaveSpectrum.Torsethaugen,
                _ => WaveSpectrum.PiersonMoskowitz,
            }
        );

    private static WaveClimate ReadFile(CaseNode node, CaseNode climate, string? folder) =>
        node.Object(["path", "location", "frequencyUnit", "useDirections"], () =>
        {
            ScatterSeaOptions seas = climate.Find("spectrum") is { } shape
                ? throw shape.Fault("the file gives the spectra")
                : ReadSeas(climate);
            SpectrumFile file = SpectrumFile.Read(
                node["path"].FilePath(folder),
                new SpectrumFileOptions
                {
                    FrequencyUnit = node.Find("frequencyUnit")?.Keyword<FrequencyUnit>(),
                    UseDirections = node.Find("useDirections")?.Flag() ?? true,
                    Spreading = seas.Spreading,
                }
            );
            if (seas.Spreading is not null && file.Records.All(record => record.MeanHeading is not null))
                throw node.Fault(
                    "the records have directions of their own: leave out 'spreading', or set 'useDirections' to false"
                );
            WaveClimate run = file.ToClimate(node.Find("location")?.Integer());
            return new WaveClimate(
                run.States.Select(state =>
                    state with
                    {
                        Sea = state.Sea with { Current = seas.Current, FrequencyRange = seas.FrequencyRange },
                    }
                ),
                run.Warnings
            );
        });
}
