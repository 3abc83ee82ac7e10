using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Seas;

public class SeaSeriesTests
{
    private static readonly DateTimeOffset Start = new(2001, 1, 1, 0, 0, 0, TimeSpan.Zero);

    // Against every record solved as its own sea state, on a pile with drag and a resonance among the waves.
    [TestCase(false)]
    [TestCase(true)]
    public void Binning_changes_no_life_by_three_percent(bool swellApart)
    {
        SeaRecord[] records = Hindcast(swellApart ? 1000 : 1500, swellApart);
        AnalysisCase pile = CaseFile.Read(
            Repository.File("tests/Offshore.Dynamics.Files.Tests/Cases/version-1-listed-diagram.json")
        );
        Modes modes = ModalAnalysis.Solve(pile.CreateWetModel(), new ModalOptions { Count = 6 });
        WaveSystem System(double height, double period, Heading? heading) =>
            new(WaveSpectrum.Jonswap(height, period), heading.Value);
        WaveClimate each = WaveClimate.FromSeaStates(
            records.Select(record =>
                swellApart
                    ? new SeaState(
                        new[] { record.WindSea, record.Swell }.Select(part =>
                            System(part.SignificantHeight, part.Period, part.Heading)
                        )
                    )
                    : new SeaState(System(record.SignificantHeight, record.Period, record.Heading))
            )
        );
        WaveClimate binned = new SeaSeries(PeriodKind.Peak, records).ToClimate();
        double[] Damages(WaveClimate climate) =>
            [
                .. FatigueAnalysis
                    .Solve(modes, climate)
                    .Joints.SelectMany(joint => joint.Connections)
                    .Select(weld => weld.DamagePerYearByState.Sum())
                    .OrderDescending()
                    .Take(1),
            ];
        double[] exact = Damages(each);
        double[] found = Damages(binned);
        TestContext.Out.WriteLine($"{binned.States.Length} states; ratio {found[0] / exact[0]}");
        Assert.That(binned.States, Has.Length.LessThan(0.9 * records.Length));
        Assert.That(found, Is.EqualTo(exact).Within(3).Percent);
    }

    [Test]
    public void A_class_keeps_the_mean_of_the_fourth_power_and_the_highest_sea_stands_alone()
    {
        SeaRecord[] records = Hindcast(3000, swellApart: false);
        ScatterDiagram diagram = new SeaSeries(PeriodKind.Peak, records).ToDiagram(
            new()
            {
                HeightStep = 2,
                PeriodStep = 4,
                Sectors = 4,
            }
        );
        Assert.That(diagram.Cells, Has.Length.LessThan(100));
        Assert.That(
            diagram.Cells.Sum(cell => cell.Probability * Math.Pow(cell.SignificantHeight, 4)),
            Is.EqualTo(records.Average(record => Math.Pow(record.SignificantHeight, 4))).Within(1e-6).Percent
        );
        ScatterCell highest = diagram.Cells.MaxBy(cell => cell.SignificantHeight);
        Assert.That(highest.SignificantHeight, Is.EqualTo(records.Max(record => record.SignificantHeight)));
        Assert.That(highest.Probability, Is.EqualTo(1.0 / 3000).Within(1e-12));
    }

    [Test]
    public void Records_count_by_the_time_that_they_stand_for()
    {
        // Twenty days of 1 m every three hours, and twenty of 2 m every hour.
        IEnumerable<SeaRecord> early = Enumerable.Range(0, 160).Select(i => At(3 * i, 1));
        IEnumerable<SeaRecord> late = Enumerable.Range(0, 480).Select(i => At(480 + i, 2));
        ScatterDiagram diagram = new SeaSeries(PeriodKind.Peak, late.Concat(early)).ToDiagram();
        Assert.That(
            diagram.Cells.Where(cell => cell.SignificantHeight < 1.5).Sum(cell => cell.Probability),
            Is.EqualTo(0.5).Within(0.02)
        );
    }

    [Test]
    public void Whole_years_draw_no_warning_and_each_shortcoming_draws_its_own()
    {
        // Daily records for six years, with stormy winters.
        SeaRecord[] whole =
        [
            .. Enumerable.Range(0, 2191).Select(day => At(24 * day, 2 + Math.Cos(Math.Tau * day / 365.25))),
        ];
        string[] Codes(IEnumerable<SeaRecord> records) =>
            [.. new SeaSeries(PeriodKind.Peak, records).Warnings.Select(warning => warning.Code)];
        Assert.That(Codes(whole), Is.Empty);
        Assert.That(Codes(whole.Take(730)), Is.EqualTo(["short-series"]));
        Assert.That(
            Codes(whole.Where(record => record.Time.Value.Month != 1)),
            Is.EqualTo(["series-gaps", "seasonal-series"])
        );
        Assert.That(Codes(whole.Skip(100).Take(2000)), Is.EqualTo(["seasonal-series"]));
        Assert.That(
            Codes(whole.Select((record, day) => day is > 80 and < 100 ? At(24 * day, 2) : record)),
            Is.EqualTo(["implausible-seas"])
        );
    }

    [Test]
    public void A_spike_is_named_and_a_gap_is_placed()
    {
        var series = new SeaSeries(PeriodKind.Peak, [At(0, 1), At(1, 8), At(2, 1.1), At(3, 1), At(9, 1)]);
        Assert.That(series.Warnings.Select(warning => warning.Message), Has.One.Contains("8 m at 2001-01-01 01:00"));
        Assert.That(series.Gaps, Is.EqualTo(new[] { (Start.AddHours(3), Start.AddHours(9)) }));
        Assert.That(series.Duration, Is.EqualTo(TimeSpan.FromHours(5)));
    }

    private static SeaRecord At(double hours, double height) => new(height, 9) { Time = Start.AddHours(hours) };

    // Weibull heights, log-normal periods and a prevailing direction.
    private static SeaRecord[] Hindcast(int count, bool swellApart)
    {
        var random = new Random(5);
        double Normal() => MathNet.Numerics.Distributions.Normal.Sample(random, 0, 1);
        SeaRecord Draw(int index)
        {
            double height = 0.3 + 1.5 * Math.Pow(-Math.Log(1 - random.NextDouble()), 1 / 1.5);
            double period = (2 + 3.3 * Math.Sqrt(height)) * Math.Exp(0.1 * Normal());
            var heading = Heading.FromDegrees(40 + 20 * Normal());
            if (!swellApart)
                return new(height, period) { Heading = heading };
            var swell = new SeaPartition(
                0.6 * Math.Exp(0.2 * Normal()),
                12 * Math.Exp(0.05 * Normal()),
                PeriodKind.Peak
            )
            {
                Heading = Heading.FromDegrees(100 + 10 * Normal()),
            };
            return new(double.Hypot(height, swell.SignificantHeight), period)
            {
                Heading = heading,
                WindSea = new(height, period, PeriodKind.Peak) { Heading = heading },
                Swell = swell,
            };
        }
        return [.. Enumerable.Range(0, count).Select(Draw)];
    }
}
