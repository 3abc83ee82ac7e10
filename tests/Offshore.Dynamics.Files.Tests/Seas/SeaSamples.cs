using System.IO.Compression;
using System.Text;

namespace Offshore.Dynamics.Files.Tests.Seas;

/// <summary>Small files of our own, one of each form.</summary>
internal static class SeaSamples
{
    // Bins 0.05 Hz wide that hold 20 and 5 m²/Hz in all: Hs is 4 m and 2 m.
    public const string Ndbc = """
        #YY  MM DD hh mm  .0500  .1000  .1500  .2000
        #yr  mo dy hr mn
        2021 03 04 05 40   1.50  12.00   4.50   2.00
        2021 03 04 06 40 999.00 999.00 999.00 999.00
        2021 03 04 07 40   0.00   1.25   3.25   0.50

        """;

    public const string NdbcRealTime = """
        #YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) spec_2 (freq_2) spec_3 (freq_3) ... >
        2021 03 04 05 40 9.999 1.500 (0.050) 12.000 (0.100) 4.500 (0.150) 2.000 (0.200)
        2021 03 04 04 40 MM 1.000 (0.050) MM (0.100) 1.000 (0.150) 1.000 (0.200)
        2021 03 04 03 40 0.120 0.000 (0.050) 1.250 (0.100) 3.250 (0.150) 0.500 (0.200)

        """;

    // Two bins of 0.1 Hz, sectors of 90 degrees, and 1000 units of 1/9000: Hs is 4 m, from the north.
    public const string Swan2D = """
        SWAN   1                                Swan standard spectral file, version
        $   A sample
        TIME                                    time-dependent data
             1                                  time coding option
        LONLAT
             2
          3.5  56.1
          3.6  56.1
        AFREQ
             2
            0.1000
            0.2000
        NDIR
             4
          270.0
          180.0
           90.0
            0.0
        QUANT
             1
        VaDens
        m2/Hz/degr
           -0.9900E+02
        20210304.054000                         date and time
        FACTOR
            0.11111111E-03
          100    0  100  500
           50    0   50  200
        NODATA
        20210304.064000
        ZERO
        FACTOR
            0.11111111E-03
            0    0    0    0
          250    0    0    0

        """;

    // Energy densities of 8 and 2 times ρ g.
    public const string Swan1D = """
        SWAN   1
        LOCATIONS
             1
          100.0  200.0
        AFREQ
             3
            0.1
            0.2
            0.3
        QUANT
             3
        EnDens
        J/m2/Hz
           -0.9900E+02
        CDIR
        degr
           -0.9990E+03
        DSPRDEGR
        degr
           -0.9000E+01
        LOCATION     1
          0.80442E+05    30.0   25.0
          0.201105E+05   30.0   25.0
         -0.9900E+02   -999.0   -9.0

        """;

    // A triangle of area 1 m²: Hs is 4 m and Tp 10 s.
    public const string Table = """
        Frequency (Hz),Density (m²/Hz)
        0.05,0.0
        0.1,10.0
        0.175,5.0
        0.25,0.0

        """;

    public const string Matrix = """
        Hs\Tp,5.5,7.5,9.5
        0.5,20.5,10.0,0.0
        1.5,9.5,30.0,5.0
        2.5,0.0,12.5,12.5

        """;

    public const string List = """
        Hs (m),Tp (s),Probability
        0.5,5.5,0.205
        0.5,7.5,0.1
        1.5,5.5,0.095
        1.5,7.5,0.3
        1.5,9.5,0.05
        2.5,7.5,0.125
        2.5,9.5,0.125

        """;

    public static string File(string name) =>
        Testing.Repository.File($"tests/Offshore.Dynamics.Files.Tests/Seas/Samples/{name}");

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    /// <summary>The least that makes an xlsx file, with a sheet for each comma-separated table.</summary>
    public static byte[] Workbook(params (string Name, string Table)[] sheets)
    {
        const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Cell(string text, int column, int row) =>
            text.Length == 0 ? ""
            : TextFile.TryParseNumber(text, out _) ? $"<c r='{(char)('A' + column)}{row}'><v>{text}</v></c>"
            : $"<c r='{(char)('A' + column)}{row}' t='inlineStr'><is><t>{text}</t></is></c>";
        static string Row(string line, int i) =>
            $"<row r='{i + 1}'>{string.Concat(line.Split(',').Select((text, j) => Cell(text, j, i + 1)))}</row>";

        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                var entry = zip.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(Bytes(xml));
            }
            string names = string.Concat(
                sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}'/>")
            );
            string links = string.Concat(
                sheets.Select(
                    (_, i) => $"<Relationship Id='r{i}' Type='{Links}/worksheet' Target='worksheets/s{i}.xml'/>"
                )
            );
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Links}'><sheets>{names}</sheets></workbook>");
            Add(
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{links}</Relationships>"
            );
            foreach (var (i, sheet) in sheets.Index())
                Add(
                    $"xl/worksheets/s{i}.xml",
                    $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(sheet.Table.Split('\n').Select(Row))}</sheetData></worksheet>"
                );
        }
        return packed.ToArray();
    }
}
