using FsCheck;
using FsCheck.Fluent;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Seas;

/// <summary>Whatever is done to a sample, its reader gives finite numbers or an InputException. FUZZ_RUNS raises the count.</summary>
public class SeaFuzzTests
{
    private static readonly string[] Splices =
    [
        "",
        "\n",
        ",",
        ";",
        " ",
        "\"",
        "-",
        "0",
        "9",
        ".",
        "e308",
        "e-308",
        "NaN",
        "MM",
        "999",
        "2147483647",
        "(",
        "<",
        "%",
        "#",
        "\0",
        "é",
        "٣",
    ];

    private static int Runs => int.TryParse(Environment.GetEnvironmentVariable("FUZZ_RUNS"), out int runs) ? runs : 300;

    [Test]
    public void Spectrum_readers([Range(0, 5)] int sample)
    {
        string[] texts =
        [
            SeaSamples.Ndbc,
            SeaSamples.NdbcRealTime,
            SeaSamples.Swan1D,
            SeaSamples.Swan2D,
            SeaSamples.Table,
        ];
        byte[] clean =
            sample < texts.Length
                ? SeaSamples.Bytes(texts[sample])
                : SeaSamples.Gzip(SeaSamples.Bytes(SeaSamples.Ndbc));
        Fuzz(clean, bytes =>
        {
            var file = SpectrumFile.Parse(TextFile.ReadBytes(new MemoryStream(bytes), "sea"), "sea");

            // A record that was read must also give its sea.
            return () =>
                file.Records.All(record =>
                    double.IsFinite(
                        record.SignificantHeight
                            + record.PeakPeriod
                            + record.Sea.ZeroCrossingPeriod
                            + record.Sea.Directions(3).Sum(part => part.Density(0.7))
                    )
                );
        });
    }

    [Test]
    public void Scatter_readers([Range(0, 3)] int sample)
    {
        string[] texts =
        [
            SeaSamples.Matrix,
            SeaSamples.List,
            "Site\n;Tz\nHs;4-6;6-8;>8;Sum\n<1;1,5%;;2;3,5\n1-2;40;50;6,5;96,5\nSum;41,5;50;8,5;100",
        ];
        Fuzz(
            sample < texts.Length ? SeaSamples.Bytes(texts[sample]) : SeaSamples.Workbook(("A", SeaSamples.Matrix)),
            bytes =>
            {
                ScatterDiagram diagram = ScatterFile.Parse(bytes, "site");
                return () => double.IsFinite(diagram.TotalProbability);
            }
        );
    }

    [TestCase("Time (s);Elevation (m)\n", "{0};{1},5\n")]
    [TestCase("Date Time Heave [cm]\n", "01/03/21 10:00:{0:00} {1}0\n")]
    [TestCase("eta,depth,time\n", "0.{1},20,{0}\n")]
    public void Elevation_reader(string header, string row) =>
        Fuzz(
            SeaSamples.Bytes(
                header + string.Concat(Enumerable.Range(0, 24).Select(i => string.Format(null, row, i, i % 5)))
            ),
            bytes =>
            {
                ElevationRecord record = ElevationReader.Parse(bytes, "gauge", new());
                return () => record.TimeStep > 0 && double.IsFinite(record.TimeStep + record.Elevations.Sum());
            }
        );

    [TestCase("buoy.spt")]
    [TestCase("ww3-point.spec")]
    [TestCase("swan-action.hot")]
    [TestCase("swan-time2.sp1")]
    public void Buoy_and_model_spectra(string name) => Fuzz(File.ReadAllBytes(SeaSamples.File(name)), bytes =>
        {
            var file = SpectrumFile.Parse(bytes, "sea");
            return () =>
                file.Records.All(record => double.IsFinite(record.Sea.Directions(3).Sum(part => part.Density(0.7))));
        });

    [TestCase("buoy-stdmet.txt")]
    [TestCase("hindcast-dated.csv")]
    [TestCase("hindcast-numbered.csv")]
    [TestCase("hindcast-partitions.txt")]
    [TestCase("sectors-stacked.csv")]
    [TestCase("list-compass.csv")]
    [TestCase("percent-97.xlsx")]
    public void Series_and_directional_tables(string name) => Fuzz(File.ReadAllBytes(SeaSamples.File(name)), bytes =>
        {
            ScatterSource source = ScatterFile.ParseSource(bytes, "site");
            ScatterDiagram diagram = source.Diagram;
            WaveClimate climate = source.Series?.ToClimate(new() { Sectors = 12 });
            return () => diagram.TotalProbability > 0 && Math.Abs((climate?.TotalProbability ?? 1) - 1) < 1e-9;
        });

    private static void Fuzz(byte[] clean, Func<byte[], Func<bool>> read)
    {
        var edit = Gen.Choose(0, clean.Length)
            .Zip(Gen.Elements(0, 0, 1, 1, 2, 5, 30, 10_000))
            .Zip(Gen.Choose(0, Splices.Length + 1));
        var edits = Gen.Choose(1, 4).SelectMany(count => edit.ArrayOf(count));
        var mutants = edits.Select(list =>
            list.Aggregate(clean, (bytes, one) => Apply(bytes, one.Item1.Item1, one.Item1.Item2, one.Item2))
        );
        Prop.ForAll(mutants.Select(Convert.ToBase64String).ToArbitrary(), encoded =>
            {
                Func<bool> isSound;
                try
                {
                    isSound = read(Convert.FromBase64String(encoded));
                }
                catch (InputException)
                {
                    return true;
                }
                return isSound();
            })
            .Check(Config.QuickThrowOnFailure.WithMaxTest(Runs).WithReplay(17, 19).WithQuietOnSuccess(true));
    }

    // Replaces a span with a splice, with itself twice, or with its bits flipped.
    private static byte[] Apply(byte[] bytes, int at, int length, int splice)
    {
        int from = Math.Min(at, bytes.Length);
        int to = Math.Min(from + length, bytes.Length);
        byte[] span = bytes[from..to];
        byte[] middle =
            splice < Splices.Length ? SeaSamples.Bytes(Splices[splice])
            : splice == Splices.Length ? [.. span, .. span]
            : [.. span.Select(b => (byte)(b ^ 1))];
        return [.. bytes[..from], .. middle, .. bytes[to..]];
    }
}
