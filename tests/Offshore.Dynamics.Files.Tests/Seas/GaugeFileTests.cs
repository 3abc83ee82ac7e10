using System.Globalization;

namespace Offshore.Dynamics.Files.Tests.Seas;

/// <summary>Gauges' records with several columns, other units, dates, spikes and gaps.</summary>
public class GaugeFileTests
{
    private static readonly double[] Clean =
    [
        .. Enumerable
            .Range(0, 600)
            .Select(i => Math.Round(1.5 * Math.Sin(Math.PI * i / 10) + 0.5 * Math.Sin(Math.PI * i / 6), 3)),
    ];

    [TestCase("time (s),elevation (cm)", 1, 100)]
    [TestCase("time_ms,eta", 1000, 1)]
    [TestCase("time,eta\n# min,ft", 1 / 60.0, 1 / 0.3048)]
    public void A_stated_unit_is_converted(string header, double perSecond, double perMetre)
    {
        ElevationRecord read = Read(header, i => Cells(perSecond * i / 2, perMetre * Clean[i]));
        Assert.That(read.Elevations, Is.EqualTo(Clean).Within(1e-12));
        Assert.That(read.TimeStep, Is.EqualTo(0.5).Within(1e-12));
    }

    [TestCase("yyyy-MM-dd HH:mm:ss.f")]
    [TestCase("dd/MM/yyyy,HH:mm:ss.fff")]
    [TestCase("HH:mm:ss.f")]
    public void Times_may_be_dates_and_pass_midnight(string format)
    {
        var start = new DateTime(2021, 3, 1, 23, 58, 0, DateTimeKind.Utc);
        ElevationRecord read = Read(format.Contains(',') ? "date,time,heave" : "time,heave", i =>
            $"{start.AddSeconds(i / 2.0).ToString(format, CultureInfo.InvariantCulture)},{Cells(Clean[i])}"
        );
        Assert.That(read.TimeStep, Is.EqualTo(0.5).Within(1e-9));
    }

    [Test]
    public void Of_several_gauges_one_must_be_named()
    {
        const string Header = "time[s] Wave1[m] Wave2[m] Force[N]";
        string Row(int i) => Cells(i / 2.0, 0, Clean[i], 0).Replace(',', ' ');
        Assert.That(
            () => Read(Header, Row),
            Throws.TypeOf<InputException>().With.Message.Contains("3 'Wave2[m]', 4 'Force[N]'")
        );
        Assert.That(
            Read(Header, Row, new() { Columns = [new(ColumnRole.Elevation) { Name = "wave2" }] }).Elevations,
            Is.EqualTo(Clean)
        );
    }

    [Test]
    public void A_file_without_times_needs_its_step()
    {
        Assert.That(
            () => Read("eta", i => Cells(Clean[i])),
            Throws.TypeOf<InputException>().With.Message.Contains("no column of times")
        );
        Assert.That(
            Read("eta", i => Cells(Clean[i]), new() { TimeStep = 0.4 }).TimeStep,
            Is.EqualTo(0.4).Within(1e-12)
        );
    }

    [TestCase(301, 1, 25)]
    [TestCase(301, 2, -9.99)]
    [TestCase(0, 1, 27.5)]
    [TestCase(599, 1, 27.5)]
    public void A_spike_is_named_and_repaired(int first, int count, double value)
    {
        string Row(int i) => Cells(i / 2.0, i >= first && i < first + count ? value : Clean[i]);
        ElevationRecord read = Read("t,eta", Row);

        // The surface rises by at most 0.73 m in a step.
        Assert.That(read.Elevations, Is.EqualTo(Clean).Within(0.75));
        Assert.That(
            read.Warnings.Single(one => one.Code == "record-repaired").Message,
            Does.Contain($"row {first + 2} ")
        );
        Assert.That(Read("t,eta", Row, new() { Spikes = SpikeTreatment.Keep }).Elevations[first], Is.EqualTo(value));
        Assert.That(
            () => Read("t,eta", Row, new() { Spikes = SpikeTreatment.Refuse }),
            Throws.TypeOf<InputException>()
        );
    }

    [Test]
    public void A_freak_wave_is_not_a_spike()
    {
        // A focused group whose crest is seven standard deviations of the sea round it.
        double Surface(int i) =>
            Clean[i] + 8 * Math.Exp(-Math.Pow((i - 300) / 12.0, 2)) * Math.Cos(Math.PI * (i - 300) / 8);
        ElevationRecord read = Read("t,eta", i => Cells(i / 2.0, Surface(i)));
        Assert.That(read.Elevations, Is.EqualTo(Enumerable.Range(0, 600).Select(Surface)));
        Assert.That(read.Warnings, Is.Empty);
    }

    [Test]
    public void A_gap_is_placed_and_can_be_avoided_or_bridged()
    {
        string Row(int i) => Cells(i / 2.0, i is >= 400 and < 440 ? double.NaN : Clean[i]);
        Assert.That(
            () => Read("t,eta", Row),
            Throws
                .TypeOf<InputException>()
                .With.Message.Contains("row 402")
                .And.Message.Contains("from 200 s to 219.5 s")
                .And.Message.Contains("from 0 to 199.5 s")
        );
        Assert.That(Read("t,eta", Row, new() { EndTime = 199.5 }).Elevations, Is.EqualTo(Clean[..400]));
        Assert.That(Read("t,eta", Row, new() { StartTime = 220 }).Elevations, Is.EqualTo(Clean[440..]));
        Assert.That(
            Read("t,eta", Row, new() { LongestFilledGap = 20 }).Elevations[419],
            Is.EqualTo(double.Lerp(Clean[399], Clean[440], 20.0 / 41))
        );
    }

    [Test]
    public void A_stuck_gauge_a_long_dropout_and_a_wrong_unit_are_noticed()
    {
        string[] Messages(Func<int, double> surface) =>
            [.. Read("t,eta", i => Cells(i / 2.0, surface(i))).Warnings.Select(one => one.Message)];
        Assert.That(Messages(i => Clean[i is > 100 and < 160 ? 100 : i]), Has.One.Contains("stands still for 30"));
        Assert.That(Messages(i => 12 * Clean[i]), Has.One.Contains("no sea has"));
        Assert.That(
            () => Messages(i => i is > 100 and < 160 ? 27.5 : Clean[i]),
            Throws.TypeOf<InputException>().With.Message.Contains("row 103")
        );
    }

    private static string Cells(params double[] values) =>
        string.Join(',', values.Select(value => value.ToString(CultureInfo.InvariantCulture)));

    private static ElevationRecord Read(string header, Func<int, string> row, ElevationFileOptions options = null) =>
        ElevationReader.Parse(
            SeaSamples.Bytes(string.Join('\n', Enumerable.Range(0, 600).Select(row).Prepend(header))),
            "gauge",
            options ?? new()
        );
}
