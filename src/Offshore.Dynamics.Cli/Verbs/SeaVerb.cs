using System.CommandLine;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;
using static System.FormattableString;

namespace Offshore.Dynamics.Cli.Verbs;

internal sealed class SeaVerb : Verb
{
    private readonly Argument<string> file;
    private readonly Option<FrequencyUnit?> unit;
    private readonly ColumnOptions columns;

    public SeaVerb()
        : base("sea", "List the records of a buoy or wave-model spectrum file.", "41010w2019.txt.gz")
    {
        file = AddArgument<string>(
            "file",
            "NDBC, SWAN, WAVEWATCH III or Datawell spectra, or a table of frequency and density; gzipped or not."
        );
        unit = AddChoice<FrequencyUnit>("--frequency-unit", "Of a two-column table whose header does not say.");
        columns = new(Command, ColumnRole.Density, "density=S2");
    }

    protected override ResultSet Execute(Invocation call)
    {
        string path = call.Arguments.GetRequiredValue(file);
        SpectrumFile read = SpectrumFile.Read(
            path,
            new SpectrumFileOptions
            {
                FrequencyUnit = call.Arguments.GetValue(unit),
                Columns = columns.Choices(call.Arguments),
            }
        );
        ResultTable records = ResultTables.Records(read);
        int[] byHeight =
        [
            .. Enumerable.Range(0, read.Records.Length).OrderBy(index => read.Records[index].SignificantHeight),
        ];
        int[] typical =
        [
            byHeight[0],
            byHeight[byHeight.Length / 2],
            read.Records.IndexOf(read.Records.MaxBy(record => record.SignificantHeight)!),
        ];
        Page = () => Report.Of(read);
        return new ResultSet(Invariant($"{Path.GetFileName(path)}: {read.Format}"))
        {
            Warnings = read.Warnings,
            Tables =
                byHeight.Length > 3
                    ? [records, ResultTables.Records("summary", "Lowest, median and highest", read, typical)]
                    : [records, .. ResultTables.ColumnUses(read.Columns)],
            Headline = new()
            {
                ["format"] = read.Format,
                ["missingRecords"] = read.MissingRecords,
                [records.Key] = records.ToRecords(),
            },
        };
    }
}
