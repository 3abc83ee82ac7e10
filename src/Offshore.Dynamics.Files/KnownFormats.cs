using System.Text;
using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Formats that are met in this field but not read, so that a refusal can name them and the way round.
/// </summary>
internal static class KnownFormats
{
    private const string AsTable = "export the point's time series or spectrum as CSV";
    private const string AsSwan =
        "convert it to a SWAN spectral file, as wavespectra's to_swan does, or give a table of frequency and density";
    private const string ByXarray =
        $"{AsTable}, as xarray's to_dataframe().to_csv() does; for directional spectra, {AsSwan}";

    private static readonly (string Start, string Name, string WayRound)[] Binary =
    [
        ("CDF\u0001", "a NetCDF file", ByXarray),
        ("CDF\u0002", "a NetCDF file", ByXarray),
        ("CDF\u0005", "a NetCDF file", ByXarray),
        ("\u0089HDF", "a NetCDF-4 or HDF5 file", ByXarray),
        ("GRIB", "a GRIB file", $"{AsTable}, with ecCodes or wgrib2"),
        ("MATLAB ", "a MATLAB file", $"{AsTable}, with writetable"),
        ("DHI_DFS", "a MIKE dfs file", $"{AsTable}, with MIKE Zero or mikeio"),
        ("PAR1", "a Parquet file", AsTable),
        ("\u0093NUMPY", "a NumPy array", AsTable),
        ("%PDF", "a PDF document", "copy its table into a spreadsheet"),
        ("BZh", "a bzip2 archive", "unpack it first"),
        ("\u00FD7zXZ", "an xz archive", "unpack it first"),
        ("7z\u00BC\u00AF", "a 7-Zip archive", "unpack it first"),
    ];

    private static readonly (string Pattern, string Name, string WayRound)[] Text =
    [
        (@"\A\s*TRIAXYS BUOY", "a TRIAXYS buoy's report", AsSwan),
        (@"(?m)^nfreqs?,\d+", "an Octopus spectral file", AsSwan),
        (@"varianceDensity", "a Spotter buoy's spectral file", AsSwan),
        (@"(?m)^\$PNOR[A-Z]", "a Nortek instrument's NMEA output", AsSwan),
        (@"(?m)^\s*Location\s*:.*\n\s*Model\s*:", "a WAVEWATCH III bulletin", "give the point's spectral file"),
        (@"\Anetcdf \S+ \{", "a NetCDF file's text dump", ByXarray),
        (@"\A\s*<(?i:!doctype html|html)", "a web page", "download the data file itself"),
        (@"\Aversion https://git-lfs", "a Git LFS pointer", "fetch the file itself with 'git lfs pull'"),
        (@"\A\s*(\[\s*)?\{\s*""", "a JSON file", AsTable),
    ];

    /// <summary>Refuses a binary file of a known format.</summary>
    public static void RefuseBinary(byte[] bytes, string path)
    {
        ReadOnlySpan<byte> head = bytes.AsSpan(0, Math.Min(bytes.Length, 1024));
        string start = Encoding.Latin1.GetString(head);

        // A text file may start with the same letters.
        bool isBinary =
            head.IndexOfAnyInRange((byte)0, (byte)8) >= 0 || start.StartsWith("%PDF-", StringComparison.Ordinal);
        foreach ((string mark, string name, string wayRound) in Binary)
        {
            if (isBinary && start.StartsWith(mark, StringComparison.Ordinal))
                throw Refusal(path, name, wayRound);
        }
    }

    /// <summary>Refuses a text file of a known format, once no reader has made sense of it.</summary>
    public static void RefuseText(string text, string path)
    {
        string head = text[..Math.Min(text.Length, 4000)];
        foreach ((string pattern, string name, string wayRound) in Text)
        {
            if (Regex.IsMatch(head, pattern, RegexOptions.CultureInvariant))
                throw Refusal(path, name, wayRound);
        }
    }

    private static InputException Refusal(string path, string name, string wayRound) =>
        new($"{path}: this is {name}, which is not read: {wayRound}");
}
