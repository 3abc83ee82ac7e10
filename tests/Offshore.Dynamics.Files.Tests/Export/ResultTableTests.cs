using System.Globalization;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files.Tests.Cases;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files.Tests.Export;

public class ResultTableTests
{
    private static readonly AnalysisCase Pile = CaseFile.Parse(CaseSamples.Pile);
    private static readonly Modes Modes = ModalAnalysis.Solve(Pile.CreateModel(), 10);
    private static readonly SpectralResponse Response = SpectralAnalysis.Solve(Modes, Pile.Sea);
    private static readonly Quantity Moment = Quantity.BaseLoad(Dof.Ry);

    [TestCase("=1+1", "'=1+1")]
    [TestCase("+x", "'+x")]
    [TestCase("-x", "'-x")]
    [TestCase(" @x", "' @x")]
    [TestCase("a,\"b\"", "\"a,\"\"b\"\"\"")]
    [TestCase("a;=b", "\"a;=b\"")]
    public void Text_stays_text_in_a_spreadsheet_and_a_negative_number_a_number(string name, string field) =>
        Assert.That(
            new ResultTable(
                "t",
                "T",
                [new("a", name), new("b", "B", "m")],
                [
                    [name, -0.1 - 0.2],
                ]
            ).ToCsv(),
            Is.EqualTo($"{field},B (m)\r\n{field},-0.30000000000000004\r\n")
        );

    [Test]
    public void Text_is_aligned_and_cannot_steer_the_terminal() =>
        Assert.That(
            new ResultTable(
                "t",
                "T",
                [new("a", "Name"), new("b", "Peak sway", "m")],
                [
                    ["a\u001b[2J", 1234567.8],
                    ["b", 0.0123456],
                    ["c", double.NaN],
                ]
            ).ToString(),
            Is.EqualTo(
                """
                T
                            Peak
                Name        sway
                               m
                -----  ---------
                a [2J  1,234,568
                b       0.012346
                c

                """
            )
        );

    [Test]
    public void The_exported_spectrum_is_the_waves_times_the_squared_transfer_function()
    {
        double[][] waves = Numbers(ResultTables.WaveSpectrum(Pile.Sea, Response.AngularFrequencies));
        ResultTable transfer = ResultTables.TransferFunctions([Response.TransferFunction(Moment)], ["m"]);
        ResultTable spectra = ResultTables.Spectra([Response.Of(Moment)], ["m"]);
        Assert.That(
            spectra.ToCsv(),
            Does.StartWith("Frequency (rad/s),Frequency (Hz),Period (s),m ((N m)² s/rad)\r\n")
        );
        Assert.That(transfer.ToCsv(), Does.Contain(",m amplitude ((N m)/m),m phase (deg)\r\n"));
        Assert.That(
            Numbers(spectra).Select(row => row[3]),
            Is.EqualTo(waves.Zip(Numbers(transfer), (s, h) => s[3] * h[3] * h[3])).Within(1e-6).Percent
        );
        Assert.That(waves.Select(row => row[0] * row[2]), Is.All.EqualTo(Math.Tau).Within(1e-12));
    }

    // Rayleigh's most probable largest of n peaks is σ √(2 ln n); Davenport's mean adds γ σ over that root.
    [Test]
    public void The_extremes_are_for_the_duration()
    {
        JsonNode row = ResultTables.Statistics([Response.Of(Moment)], TimeSpan.FromHours(6)).ToRecords()[0];
        double Get(string key) => row[key].GetValue<double>();
        double root = Math.Sqrt(2 * Math.Log(21600 / Get("zeroCrossingPeriod")));
        double swing = Get("standardDeviation") * (root + 0.5772157 / root);
        Assert.That(
            new[] { Get("mostProbableMaximum"), Get("expectedMaximum"), Get("expectedMinimum") },
            Is.EqualTo(
                    new[] { Get("mean") + root * Get("standardDeviation"), Get("mean") + swing, Get("mean") - swing }
                )
                .Within(1e-4)
                .Percent
        );
    }

    [Test]
    public void Curves_at_other_frequencies_or_without_a_name_each_are_refused()
    {
        Assert.That(
            () =>
                ResultTables.TransferFunctions([
                    Response.TransferFunction(Moment),
                    Response.TransferFunction(Moment, null, [0.5]),
                ]),
            Throws.TypeOf<InputException>().With.Message.Contains("different frequencies")
        );
        Assert.That(() => ResultTables.Spectra([Response.Of(Moment)], ["a", "b"]), Throws.TypeOf<InputException>());
    }

    [Test]
    public void A_file_is_replaced_whole_and_nothing_else_is_left()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            ResultTable table = ResultTables.Modes(Modes);
            string path = Path.Combine(folder.FullName, "new", "modes");
            table.WriteCsv(path);
            Assert.That(File.ReadAllBytes(path)[..3], Is.EqualTo(new byte[] { 0xEF, 0xBB, 0xBF }));
            table.WriteJson(path);
            Assert.That(
                JsonNode.Parse(File.ReadAllText(path))["rows"][0][1].GetValue<double>(),
                Is.EqualTo(Modes[0].AngularFrequency)
            );
            Assert.That(() => table.WriteCsv(Path.Combine(path, "under a file")), Throws.TypeOf<InputException>());
            Assert.That(
                () => table.WriteCsv(Path.Combine(folder.FullName, new string('n', 300))),
                Throws.TypeOf<InputException>()
            );
            File.SetAttributes(path, FileAttributes.ReadOnly);
            Assert.That(() => table.WriteCsv(path), Throws.TypeOf<InputException>().With.Message.Contains("read-only"));
            File.SetAttributes(path, FileAttributes.Normal);
            Assert.That(
                folder.GetFiles("*", SearchOption.AllDirectories).Select(file => file.Name),
                Is.EqualTo(new[] { "modes" })
            );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double[][] Numbers(ResultTable table) =>
        [
            .. table
                .ToCsv()
                .TrimEnd()
                .Split("\r\n")
                .Skip(1)
                .Select(line =>
                    Array.ConvertAll(line.Split(','), field => double.Parse(field, CultureInfo.InvariantCulture))
                ),
        ];
}
