using System.Text.Json.Nodes;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Nonlinear;

namespace Offshore.Dynamics.Cli.Verbs;

/// <summary>What is said of a response that was estimated from records of the sea.</summary>
internal static class SampledResults
{
    /// <param name="title">The method.</param>
    /// <param name="response">For the case's outputs, in their order.</param>
    /// <param name="input">The case.</param>
    /// <param name="recordExtremes">Whether the records are long enough for their own extremes to be of use.</param>
    public static ResultSet Of(string title, NonlinearResponse response, AnalysisCase input, bool recordExtremes)
    {
        string[] names = [.. input.OutputsOrDefault().Select(output => output.Name)];
        IReadOnlyList<ResponseStatistics> all = response.Statistics;
        ResultTable[] tables = ResultTables.Sampled(response, input.OutputsOrDefault(), input.Duration, recordExtremes);
        ResultTable statistics = tables[0];
        ResultTable[] details = tables[1..];
        ResultTable sampling = ResultTables.Sampling(response);

        JsonObject headline = CaseVerb.Headline(response.Linear.Modes, statistics);
        headline["sampling"] = sampling.ToRecords()[0]!.DeepClone();
        foreach (ResultTable table in details)
        {
            foreach ((string name, JsonNode? row) in table.ToNamedRecords())
            {
                row!.AsObject().Remove("unit");
                headline["responses"]![name]![table.Key] = row.DeepClone();
            }
        }
        return new ResultSet(title)
        {
            Warnings = input.WarningsFor(response),
            Tables =
            [
                .. CaseVerb.Background(response.Linear.Modes, response.Linear.Sea),
                sampling,
                statistics,
                .. details,
            ],
            Series = () =>
                [
                    ResultTables.WaveSpectrum(response.Linear.Sea, response.Linear.AngularFrequencies),
                    ResultTables.Spectra(all.Select(one => one.Spectrum), names),
                    ResultTables
                        .Spectra(all.Select(one => one.Linear), names)
                        .Renamed("linearSpectra", "Response spectra by linear theory"),
                ],
            Headline = headline,
        };
    }
}
