using System.Text.Json.Nodes;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

/// <summary><c>earthquake</c>.</summary>
internal static class EarthquakeSection
{
    private static readonly EarthquakeOptions Usual = new();
    private static readonly DesignSpectrum UsualSpectrum = new([0, 1], [0, 0]);

    public static EarthquakeCase Read(CaseNode node, ForcesSection forces) =>
        node.Object(["histories", "spectrum", "verticalSpectrum", "factors", "combination"], () =>
        {
            GroundMotion[] histories = node.Find("histories")?.List(history => ReadMotion(history, forces)) ?? [];
            if (node.Optional("spectrum", ReadSpectrum) is not { } spectrum)
            {
                return histories.Length > 0
                    ? new EarthquakeCase { Histories = histories }
                    : throw node.Fault("give a response 'spectrum', or the 'histories' of the ground's acceleration");
            }
            var options = new EarthquakeOptions
            {
                VerticalSpectrum = node.Optional("verticalSpectrum", ReadSpectrum),
                Factors = node.Find("factors")?.Vector(),
                Combination = node.Find("combination")?.Keyword<DirectionCombination>() ?? Usual.Combination,
            };
            return new EarthquakeCase
            {
                Histories = histories,
                Spectrum = spectrum,
                Options = options,
            };
        });

    public static JsonObject? Write(EarthquakeCase? earthquake)
    {
        if (earthquake is null)
            return null;
        EarthquakeOptions options = earthquake.Spectrum is null ? Usual : earthquake.Options;
        return Json.NullIfEmpty(
            new()
            {
                ["spectrum"] = WriteSpectrum(earthquake.Spectrum),
                ["verticalSpectrum"] = WriteSpectrum(options.VerticalSpectrum),
                ["factors"] = options.Factors is { } factors ? Json.Vector(factors) : null,
                ["combination"] = Keywords.Unless(options.Combination, Usual.Combination),
                ["histories"] = Json.ListOrNull(earthquake.Histories, motion => new JsonObject
                {
                    ["component"] = Keywords.Of(motion.Component),
                    ["timeStep"] = motion.TimeStep,
                    ["values"] = Json.Numbers(motion.Accelerations),
                }),
            }
        );
    }

    private static GroundMotion ReadMotion(CaseNode node, ForcesSection forces) =>
        node.Object(["component", "timeStep", "values", "path", "column", "scale", "start"], () =>
        {
            (double step, IEnumerable<double> values) = forces.ReadSamples(node);
            return new GroundMotion(node["component"].Keyword<Dof>(), step, values);
        });

    private static DesignSpectrum ReadSpectrum(CaseNode node) =>
        node.Object(["periods", "accelerations", "scale", "dampingRatio"], () =>
        {
            double scale = node.Find("scale")?.Number() ?? 1;
            return new DesignSpectrum(
                node["periods"].Numbers(),
                node["accelerations"].Numbers().Select(value => scale * value)
            )
            {
                DampingRatio = node.Find("dampingRatio")?.Number() ?? UsualSpectrum.DampingRatio,
            };
        });

    private static JsonObject? WriteSpectrum(DesignSpectrum? spectrum) =>
        spectrum is null
            ? null
            : new()
            {
                ["periods"] = Json.Numbers(spectrum.Periods),
                ["accelerations"] = Json.Numbers(spectrum.Accelerations),
                ["dampingRatio"] = Json.Unless(spectrum.DampingRatio, UsualSpectrum.DampingRatio),
            };
}
