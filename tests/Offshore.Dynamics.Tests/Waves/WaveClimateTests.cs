using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Waves;

public class WaveClimateTests
{
    private static readonly Heading North = Heading.FromDegrees(90);

    private static ScatterDiagram Diagram(PeriodKind kind, double scale = 1) =>
        ScatterDiagram.FromMatrix(
            kind,
            [1, 3],
            [6, 9],
            [
                [0.5 * scale, 0.3 * scale],
                [0, 0.2 * scale],
            ]
        );

    [Test]
    public void Each_cell_that_occurs_meets_each_heading_with_one_spectrum()
    {
        var options = new ScatterSeaOptions
        {
            Headings = [(default, 0.25), (North, 0.75)],
            Current = Current.Uniform(default, 1),
        };
        var climate = WaveClimate.FromScatterDiagram(Diagram(PeriodKind.Peak), options);
        var last = climate.States[^1];
        Assert.That(
            climate.States.Select(state => state.Probability),
            Is.EqualTo([0.125, 0.375, 0.075, 0.225, 0.05, 0.15]).Within(1e-15)
        );
        Assert.That(climate.States.DistinctBy(state => state.Sea.Systems[0].Spectrum).Count(), Is.EqualTo(3));
        Assert.That(
            (last.Cell.SignificantHeight, last.Cell.Period, last.Heading),
            Is.EqualTo((3.0, 9.0, (Heading?)North))
        );
        Assert.That(last.Sea.Current, Is.EqualTo(options.Current));
        Assert.That(climate.Warnings, Is.Empty);
    }

    // For Pierson-Moskowitz, Tp / Tz = (5π/4)^¼ and Te / Tp = Γ(5/4) / (5/4)^¼.
    [TestCase(PeriodKind.Peak, 1)]
    [TestCase(PeriodKind.ZeroCrossing, 1.407716)]
    [TestCase(PeriodKind.Energy, 1.166558)]
    public void The_diagrams_period_is_converted_to_the_peak(PeriodKind kind, double ratio)
    {
        var climate = WaveClimate.FromScatterDiagram(Diagram(kind), new() { Spectrum = WaveSpectrum.PiersonMoskowitz });
        Assert.That(climate.States[0].Sea.PeakPeriod, Is.EqualTo(6 * ratio).Within(1e-5));
    }

    [Test]
    public void A_shape_that_changes_with_the_period_meets_it_too()
    {
        var options = new ScatterSeaOptions
        {
            Spectrum = (height, period) => WaveSpectrum.Jonswap(height, period, 1 + 200 / (period * period)),
        };
        var states = WaveClimate.FromScatterDiagram(Diagram(PeriodKind.ZeroCrossing), options).States;
        Assert.That(
            states.Select(state => state.Sea.Systems[0].Spectrum.ZeroCrossingPeriod),
            Is.EqualTo([6.0, 9, 9]).Within(1e-6)
        );
    }

    [Test]
    public void Diagrams_by_heading_combine()
    {
        var diagram = ScatterDiagram.Combine([
            (default, Diagram(PeriodKind.Peak), 0.4),
            (North, Diagram(PeriodKind.Peak), 0.6),
        ]);
        var climate = WaveClimate.FromScatterDiagram(diagram);
        Assert.That(
            climate.States.Where(state => state.Heading == North).Sum(state => state.Probability),
            Is.EqualTo(0.6).Within(1e-15)
        );
        Assert.That(
            () => WaveClimate.FromScatterDiagram(diagram, new() { Headings = [(North, 1)] }),
            Throws.TypeOf<InputException>()
        );
    }

    [Test]
    public void A_total_off_one_is_reported_or_refused_and_never_rescaled()
    {
        var climate = WaveClimate.FromScatterDiagram(Diagram(PeriodKind.Peak, 0.4));
        Assert.That(climate.States[0].Probability, Is.EqualTo(0.2));
        Assert.That(
            climate.Warnings.Select(warning => warning.Code),
            Is.EqualTo(["probability-total", "assumed-heading"])
        );
        Assert.That(climate.Normalised().WithHeadings([(North, 1)]).Warnings, Is.Empty);
        Assert.That(
            () => WaveClimate.FromScatterDiagram(Diagram(PeriodKind.Peak, 100)),
            Throws.TypeOf<InputException>().With.Message.Contains("100")
        );
        Assert.That(Diagram(PeriodKind.Peak, 100).Normalised().Cells[0].Probability, Is.EqualTo(0.5));
        Assert.That(
            () => climate.WithHeadings([(default, 0.5), (Heading.FromDegrees(360), 0.5)]),
            Throws.TypeOf<InputException>()
        );
    }

    [Test]
    public void Measured_seas_last_equally_long() =>
        Assert.That(
            WaveClimate.FromSeaStates(Enumerable.Repeat(SeaState.Calm, 4)).States.Select(state => state.Probability),
            Is.All.EqualTo(0.25)
        );
}
