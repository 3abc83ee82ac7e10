using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace Offshore.Dynamics.Files.Tests.Seas;

public class ElevationRecordTests
{
    private static readonly double[] Elevations =
    [
        .. Enumerable.Range(0, 41).Select(i => Math.Round(1.5 * Math.Sin(i + 1), 3)),
    ];

    [TestCase("", ",", ".", "\n", "utf-8")]
    [TestCase("Time (s),Elevation (m)\n", ",", ".", "\r\n", "utf-16")]
    [TestCase("Gauge 3, 12 May\nZeit [s];Höhe [m]\n", ";", ",", "\r\n", "iso-8859-1")]
    [TestCase("# 41 samples\n% t eta\n", "   ", ".", "\n", "utf-8")]
    [TestCase("t\teta\n", "\t", ",", "\n", "utf-8")]
    public void A_way_of_saving_changes_nothing(
        string header,
        string delimiter,
        string mark,
        string newLine,
        string encoding
    )
    {
        ElevationRecord read = Read(
            header + Table(i => 100 + i / 4.0).Replace(",", delimiter).Replace(".", mark).Replace("\n", newLine),
            encoding
        );
        Assert.That(read.Elevations, Is.EqualTo(Elevations));
        Assert.That(read.TimeStep, Is.EqualTo(0.25));
    }

    [TestCase("Elevation (m),Time (s)", "{1},{0}")]
    [TestCase("sample,t,pressure (kPa),eta", "7,{0},101.3,{1}")]
    public void Columns_are_found_by_name(string header, string row)
    {
        IEnumerable<string> rows = Elevations.Select(
            (value, i) => string.Format(CultureInfo.InvariantCulture, row, 2 * i, value)
        );
        ElevationRecord read = Read(string.Join('\n', rows.Prepend(header)));
        Assert.That(read.Elevations, Is.EqualTo(Elevations));
        Assert.That(read.TimeStep, Is.EqualTo(2));
    }

    [Test]
    public void Times_may_be_rounded() =>
        Assert.That(Read(Table(i => Math.Round(i * 0.78125, 1))).TimeStep, Is.EqualTo(0.78125).Within(0.2).Percent);

    [Test]
    public void A_lost_sample_or_a_change_of_rate_is_refused()
    {
        Assert.That(
            () => Read(Table(i => i < 20 ? i : i + 1)),
            Throws.TypeOf<InputException>().With.Message.Contains("21 follows 19")
        );
        Assert.That(
            () => Read(Table(i => i < 20 ? i : 1.1 * i - 2)),
            Throws.TypeOf<InputException>().With.Message.Contains("even steps")
        );
        Assert.That(() => Read(Table(i => -i)), Throws.TypeOf<InputException>().With.Message.Contains("even steps"));
    }

    [TestCase("All in cm\ntime,elevation\n", "", "'cm'")]
    [TestCase("Sample,Elevation (m)\n", "", "'Sample'")]
    [TestCase("time,eta\nn/a,0.5\n", "", "row 2")]
    [TestCase("time,eta,depth\n-1,0.5,20\n", "", "row 3")]
    [TestCase("", "41,-999\n", "missing")]
    [TestCase("", "41,99.0\n", "missing")]
    [TestCase("", "41,NaN\n", "row 42")]
    [TestCase("", "41,\n", "row 42")]
    [TestCase("", "41,1,2\n", "row 42: the row has 3 cells")]
    public void Doubtful_units_and_missing_values_are_refused(string before, string after, string cause) =>
        Assert.That(
            () => Read(before + Table(i => i) + after),
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );

    private static string Table(Func<int, double> time) =>
        string.Concat(Elevations.Select((value, i) => Invariant($"{time(i)},{value}\n")));

    private static ElevationRecord Read(string text, string encoding = "utf-8")
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, text, Encoding.GetEncoding(encoding));
            return ElevationRecord.Read(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
