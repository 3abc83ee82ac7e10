using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Cases;

public class NonlinearSectionTests
{
    [Test]
    public void A_version_1_file_gives_the_nonlinear_results_that_the_first_release_gave()
    {
        double[] recorded = [0.0034114, 0.0027084, 0.014023, 0.0054819, 0.0054522];
        AnalysisCase read = CaseSamples.Parse(CaseSamples.EveryFeature);
        Modes modes = ModalAnalysis.Solve(read.CreateWetModel(), read.ModalOptions);
        Quantity sway = read.Outputs[0].Quantity;
        SeaRealisation measured = read.Elevation.ToRealisation(read.Sea.Current);
        double[] results =
        [
            PeriodicAnalysis
                .Solve(modes, measured, [sway], read.SimulationOptions.TimeDomain)
                .Of(sway)
                .StandardDeviation,
            TransientAnalysis.Solve(modes, measured, [sway], read.TransientOptions).Of(sway).StandardDeviation,
            DesignWaveAnalysis.SolveDynamic(modes, read.DesignWave, read.DesignWaveOptions).Of(sway).Maximum.Value,
            PerturbationAnalysis
                .Solve(modes, read.Sea, [sway], read.PerturbationOptions)
                .Of(sway)
                .Total.StandardDeviation,
            SimulationAnalysis.Solve(modes, read.Sea, [sway], read.SimulationOptions).Of(sway).StandardDeviation,
        ];
        Assert.That(results, Is.EqualTo(recorded).Within(0.5).Percent);
    }

    [Test]
    public void The_analysis_gives_each_method_its_default_refinement()
    {
        AnalysisCase read = CaseFile.Parse(
            CaseSamples.PileWith(
                ("analysis", """{"refinement": 2, "staticCorrection": false}"""),
                ("perturbation", """{"refinement": 1}""")
            )
        );
        Assert.That(
            (
                read.NonlinearOptions.TimeDomain.Refinement,
                read.TransientOptions.TimeDomain.StaticCorrection,
                read.DesignWaveOptions.Loads.Refinement,
                CaseFile.Parse(CaseFile.ToJson(read)).PerturbationOptions.Refinement
            ),
            Is.EqualTo((2.0, false, 2.0, 1.0))
        );
    }

    [Test]
    public void Durations_are_read_to_the_tick()
    {
        TransientOptions read = CaseFile
            .Parse(CaseSamples.PileWith(("transient", """{"duration": 70.1, "ramp": 5.3}""")))
            .TransientOptions;
        Assert.That((read.Duration?.Ticks, read.Ramp?.Ticks), Is.EqualTo((701_000_000L, 53_000_000L)));
    }

    [Test]
    public void What_a_file_cannot_hold_is_not_written()
    {
        AnalysisCase pile = CaseFile.Parse(CaseSamples.Pile);
        AnalysisCase[] unwritable =
        [
            pile with
            {
                SimulationOptions = new() { TimeDomain = new() { Stretching = Stretching.Wheeler } },
            },
            pile with
            {
                NonlinearOptions = new() { Seed = long.MaxValue },
            },
            pile with
            {
                DesignWave = RegularWave.Create(new Water(40), 2, 8, default),
            },
        ];
        foreach (AnalysisCase one in unwritable)
            Assert.That(() => CaseFile.ToJson(one), Throws.TypeOf<InputException>());
    }

    [TestCase("""{"current": {"speed": 1}}""", 90)]
    [TestCase("""{"current": {"speed": 1, "headingDegrees": 0}}""", 0)]
    public void A_current_runs_with_a_measured_record_unless_it_has_a_heading(string sea, double degrees) =>
        Assert.That(WithRecord(sea).Sea.Current.Heading.Degrees, Is.EqualTo(degrees));

    [Test]
    public void A_current_that_could_run_with_either_of_two_seas_is_refused() =>
        Assert.That(
            () =>
                WithRecord(
                    """{"spectrum": {"type": "jonswap", "significantHeight": 2, "peakPeriod": 7}, "current": {"speed": 1}}"""
                ),
            Throws.TypeOf<InputException>().With.Message.Contains("current: give 'headingDegrees'")
        );

    private static AnalysisCase WithRecord(string sea) =>
        CaseSamples.Parse(
            CaseSamples.PileWith(("sea", sea), ("elevation", """{"path": "gauge.csv", "headingDegrees": 90}"""))
        );
}
