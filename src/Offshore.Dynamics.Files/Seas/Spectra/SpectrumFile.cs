using System.Collections.Immutable;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The wave spectra in an NDBC, SWAN, WAVEWATCH III or Datawell file, or a two-column table.</summary>
public sealed class SpectrumFile
{
    private readonly bool assumesHeading;

    internal SpectrumFile(
        string path,
        string format,
        IReadOnlyList<SpectrumRecord?> records,
        SpectrumFileOptions options,
        IEnumerable<AnalysisWarning> warnings
    )
    {
        Format = format;
        Records = [.. records.OfType<SpectrumRecord>()];
        MissingRecords = records.Count - Records.Length;
        if (Records.IsEmpty)
            throw new InputException(
                $"{path}: {(records.Count == 0 ? "the file has no records" : "every record is marked as missing")}"
            );
        assumesHeading = options.Heading is null && Records.All(record => record.MeanHeading is null);

        List<AnalysisWarning> all = [.. warnings];
        if (MissingRecords > 0)
            all.Add(
                new(
                    "missing-records",
                    Invariant($"{path}: {MissingRecords} of {records.Count} records have gaps and are left out")
                )
            );
        int undirected = Records.Count(record => record.MeanHeading is null && record.SignificantHeight > 0);
        if (undirected > 0 && Records.Any(record => record.MeanHeading is not null))
        {
            all.Add(
                new(
                    "missing-directions",
                    Invariant($"{path}: {undirected} of {Records.Length} records have no directions, and travel ")
                        + Invariant($"toward {options.Heading ?? default}")
                )
            );
        }
        Warnings = [.. all];
    }

    /// <summary>The name of the file's format, for people to read.</summary>
    public string Format { get; }

    /// <summary>The records in the file's order, without the missing ones. There is at least one.</summary>
    public ImmutableArray<SpectrumRecord> Records { get; }

    /// <summary>The number of records that were left out because they have gaps.</summary>
    public int MissingRecords { get; }

    /// <summary>How each column of a table was interpreted. It is empty for a file of a fixed format.</summary>
    public ImmutableArray<ColumnUse> Columns { get; internal init; } = [];

    /// <summary>The warnings on what was left out or assumed as the file was read.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>
    /// Reads a file, gzipped or not; its kind is told from its content. NDBC's directional files are looked for beside
    /// it.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is missing, over 256 MB, malformed, holds no spectrum, or does not give its units.
    /// </exception>
    public static SpectrumFile Read(string path, SpectrumFileOptions? options = null) =>
        Parse(TextFile.ReadBytes(path), path, options);

    /// <summary>
    /// Creates a wave climate in which each record lasts equally long. Missing records are taken to be like the rest.
    /// </summary>
    /// <param name="location">Which location of a model's file, counted from 1; needed only if it has several.</param>
    /// <exception cref="InputException">The location is needed and not given, or has no records.</exception>
    public WaveClimate ToClimate(int? location = null)
    {
        var chosen = Records.Where(record => location is null || record.Location == location).ToList();
        if (chosen.Count == 0)
            throw new InputException(Invariant($"the file has no records at location {location}"));
        if (chosen.Any(record => record.Location != chosen[0].Location))
            throw MissingOption.Fault(
                "location",
                "the file has spectra at several locations: say which one the climate is for"
            );
        var states = chosen.Select(record => new ClimateState(record.Sea, 1.0 / chosen.Count) { Time = record.Time });
        return new(states, assumesHeading ? Warnings.Add(WaveClimate.NoHeadings) : Warnings);
    }

    internal static SpectrumFile Parse(byte[] bytes, string path, SpectrumFileOptions? options = null)
    {
        options ??= new();
        if (Workbook.IsWorkbook(bytes))
        {
            var sheet = Workbook.Read(bytes, path).FirstOrDefault()
                ?? throw new InputException($"{path}: the workbook is empty");
            sheet.RequireValues();
            return TwoColumnReader.Read(sheet, options);
        }
        string text = TextFile.Decode(bytes, path);
        if (string.IsNullOrWhiteSpace(text))
            throw new InputException($"{path}: the file is empty");
        if (options.Columns.Count > 0 && FormatOf(text) is { } format)
            throw new InputException($"{path}: this is {format}, whose columns and units are fixed");
        if (SwanReader.Recognises(text))
            return SwanReader.Read(text, path, options);
        if (WaveWatchReader.Recognises(text))
            return new WaveWatchReader(text, path).Read(options);
        if (NdbcTable.Recognises(text))
            return NdbcReader.Read(text, path, options);
        if (DatawellReader.Recognises(text))
            return DatawellReader.Read(text, path, options);
        KnownFormats.RefuseText(text, path);
        if (
            Table.Of(text, path, SeaName.IsKnown) is { } table
            && new SeriesColumns(table, new()) is { Time: not null, IsSeries: true }
        )
            throw new InputException(
                $"{path}: this is a series of heights and periods, not a spectrum; read it with 'scatter'"
            );
        return TwoColumnReader.Read(DelimitedText.Read(text, path), options);
    }

    /// <summary>The fixed format of spectra that a text is in, for a message; null if it is in none.</summary>
    internal static string? FormatOf(string text)
    {
        string head = text[..Math.Min(text.Length, 20_000)];
        return SwanReader.Recognises(head) ? "a SWAN spectral file"
            : WaveWatchReader.Recognises(head) ? "a WAVEWATCH III spectral file"
            : DatawellReader.Recognises(head) ? "a Datawell spectral file"
            : NdbcTable.HoldsSpectra(head) ? "an NDBC spectral file"
            : null;
    }
}
