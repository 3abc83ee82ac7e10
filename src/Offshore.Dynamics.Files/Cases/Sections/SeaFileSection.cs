using System.Globalization;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary><c>sea.file</c>: one record of a file of measured or modelled spectra.</summary>
internal static class SeaFileSection
{
    private static readonly string[] Keys =
    [
        "path",
        "record",
        "time",
        "location",
        "frequencyUnit",
        "useDirections",
        "columns",
    ];
    private static readonly string[] TimeFormats =
    [
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ssK",
        "yyyy-MM-dd HH:mmK",
        "yyyy-MM-dd HH:mm:ssK",
    ];

    /// <summary>A heading turns a sea that has directions of its own, and gives one to a sea that has none.</summary>
    public static SeaState Read(
        CaseNode node,
        Heading? heading,
        Spreading? spreading,
        string? folder,
        List<AnalysisWarning> warnings
    ) => node.Object(Keys, () =>
        {
            var options = new SpectrumFileOptions
            {
                FrequencyUnit = node.Find("frequencyUnit")?.Keyword<FrequencyUnit>(),
                UseDirections = node.Find("useDirections")?.Flag() ?? true,
                Columns = ColumnsSection.Read(node),
                Heading = heading,
                Spreading = spreading,
            };
            SpectrumFile file = SpectrumFile.Read(node["path"].FilePath(folder), options);
            SpectrumRecord record = Choose(node, file);
            warnings.AddRange(file.Warnings);
            if (record.MeanHeading is not null && spreading is not null)
                throw node.Fault(
                    "the record has directions of its own: leave out 'spreading', or set 'useDirections' to false"
                );
            if (record.MeanHeading is null && heading is null)
                warnings.Add(
                    new(
                        "assumed-heading",
                        "the sea's file gives no direction and the case no heading, so the waves travel toward +x"
                    )
                );
            return heading is { } toward ? record.Sea.TurnedTo(toward) : record.Sea;
        });

    private static SpectrumRecord Choose(CaseNode node, SpectrumFile file)
    {
        CaseNode? record = node.Find("record");
        if (record is { IsText: false })
            return file.Records[Require.Between(record.Integer(), 1, file.Records.Length, "the record") - 1];

        int? location = node.Find("location")?.Integer();
        SpectrumRecord[] left = [.. file.Records.Where(one => location is null || one.Location == location)];
        if (left.Length == 0)
            throw node.Fault(Invariant($"the file has no records at location {location}"));
        if (record?.Keyword("highest") is not null)
            return left.MaxBy(one => one.SignificantHeight)!;
        if (node.Find("time") is { } time)
            left = AtTime(time, left);
        return left is [var only]
            ? only
            : throw node.Fault(
                Invariant(
                    $"{left.Length} records fit: choose one by 'record' (its number, or \"highest\"), or by 'time' and 'location'"
                )
            );
    }

    private static SpectrumRecord[] AtTime(CaseNode node, SpectrumRecord[] records)
    {
        if (
            !DateTimeOffset.TryParseExact(
                node.Text(),
                TimeFormats,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var time
            )
        )
            throw node.Fault(
                $"write the time as 2019-02-06T00:40, in UTC or with an offset, not {TextFile.Quote(node.Text())}"
            );
        DateTimeOffset nearest = records
            .Select(record => record.Time)
            .OfType<DateTimeOffset>()
            .OrderBy(at => (at - time).Duration())
            .Cast<DateTimeOffset?>()
            .FirstOrDefault()
            ?? throw node.Fault("the file gives no times");
        return nearest == time
            ? Array.FindAll(records, record => record.Time == time)
            : throw node.Fault($"no record is at that time; the nearest is at {ResultTables.InWords(nearest)}");
    }
}
