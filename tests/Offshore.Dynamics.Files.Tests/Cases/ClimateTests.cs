using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files.Tests.Cases;

/// <summary>Expected values are worked by hand from the samples.</summary>
public class ClimateTests
{
    [Test]
    public void Counts_are_shared_among_the_headings_and_the_period_is_of_its_kind()
    {
        WaveClimate climate = CaseSamples.Parse(FatigueSamples.Matrix).Climate;
        Assert.That(climate.States.Select(state => 32 * state.Probability), Is.EqualTo(new[] { 15, 5, 6, 2, 3, 1 }));
        Assert.That(climate.States.Take(2).Select(state => state.Heading.Value.Degrees), Is.EqualTo(new[] { 30, 270 }));
        WaveSpectrum last = climate.States[^1].Sea.Systems[0].Spectrum;
        Assert.That(
            new[] { last.SignificantHeight, last.ZeroCrossingPeriod },
            Is.EqualTo(new[] { 3.0, 7 }).Within(1e-6)
        );
        Assert.That(climate.States.Select(state => state.Sea.Current.Heading.Degrees), Is.All.EqualTo(10));
    }

    [Test]
    public void Each_form_gives_its_heights_headings_and_probabilities()
    {
        Assert.That(
            States(FatigueSamples.ByHeading),
            Is.EquivalentTo(new[] { (2.0, 0.0, 0.1875), (2, 0, 0.5625), (1, 90, 0.25) })
        );
        Assert.That(
            States(FatigueSamples.FromTable),
            Is.EquivalentTo(new[] { (1.0, 270.0, 0.5), (2, 180, 0.375), (3, 180, 0.125) })
        );
        Assert.That(
            States(FatigueSamples.Measured),
            Is.EqualTo(new[] { (2.0, 45.0, 1 / 3.0), (1, 45, 1 / 3.0), (4, 45, 1 / 3.0) })
        );
        Assert.That(States(FatigueSamples.Listed), Is.EqualTo(new[] { (1.0, 0.0, 0.9), (0, 0, 0.1) }));

        static IEnumerable<(double, double, double)> States(string json) =>
            CaseSamples
                .Parse(json)
                .Climate.States.Select(state =>
                    (
                        Math.Round(state.Sea.Systems.Sum(system => system.Spectrum.SignificantHeight), 6),
                        state.Heading?.Degrees ?? 0,
                        state.Probability
                    )
                );
    }

    [Test]
    public void A_knee_a_single_factor_and_the_duration_are_read()
    {
        FatigueOptions options = CaseSamples.Parse(FatigueSamples.Matrix).FatigueOptions;
        Assert.That(options.Overrides[0].Curve.KneeRange, Is.EqualTo(100e6).Within(1e-9).Percent);
        Assert.That(options.Overrides[0].ChordSide, Is.EqualTo(StressConcentration.Uniform(1.5)));
        Assert.That(options.RecordDuration, Is.EqualTo(TimeSpan.FromMinutes(15)));
        Assert.That(
            options.BraceCurve,
            Is.EqualTo(SnCurve.Dnv(DnvClass.F1, CorrosionEnvironment.FreeCorrosion, DnvEdition.April2016))
        );
    }

    [Test]
    public void A_diagram_is_written_as_a_diagram()
    {
        string twelve = string.Join(
            ", ",
            Enumerable
                .Range(0, 12)
                .Select(i => $$"""{"headingDegrees": {{30 * i}}, "probability": 0.08333333333333333}""")
        );
        string turned = CaseSamples.PileWith(
            (
                "climate",
                $$"""
                {"scatter": {"periodKind": "peak", "significantHeights": [3, 1], "periods": [7], "occurrences": [[0.37], [0.63]]},
                 "headings": [{{twelve}}]}
                """
            )
        );
        string[] all =
        [
            FatigueSamples.Matrix,
            FatigueSamples.ByHeading,
            FatigueSamples.FromTable,
            CaseSamples.EveryFeature,
            turned,
        ];
        foreach (string json in all)
        {
            AnalysisCase read = CaseSamples.Parse(json);
            Assert.That(Met(CaseFile.Parse(CaseFile.ToJson(read)).Climate), Is.EqualTo(Met(read.Climate)));
        }

        static IEnumerable<ScatterCell> Met(WaveClimate climate) =>
            climate.Diagram.Cells.Where(cell => cell.Probability > 0);
    }

    [Test]
    public void A_diagram_with_spectra_of_the_callers_own_is_written_as_its_states()
    {
        var diagram = ScatterDiagram.FromMatrix(
            PeriodKind.Peak,
            [1, 3],
            [7],
            [
                [0.5],
                [0.5],
            ]
        );
        var climate = WaveClimate.FromScatterDiagram(
            diagram,
            new() { Spectrum = (height, period) => WaveSpectrum.Jonswap(height, period, gamma: height) }
        );
        WaveClimate read = CaseFile
            .Parse(CaseFile.ToJson(CaseFile.Parse(CaseSamples.Pile) with { Climate = climate }))
            .Climate;
        Assert.That(
            read.States[1].Sea.Systems[0].Spectrum.Description,
            Is.EqualTo(WaveSpectrum.Jonswap(3, 7, gamma: 3).Description)
        );
    }

    [TestCase("climate", """{"scatter": {"path": "scatter.xlsx"}}""", "(the key 'directions')")]
    [TestCase("climate", "{}", "give a 'scatter' diagram")]
    [TestCase(
        "climate",
        """{"scatter": {"periodKind": "peak", "significantHeights": [1], "periods": [6], "occurrences": [[100]]}}""",
        "sum to 100"
    )]
    [TestCase(
        "climate",
        """{"scatter": {"periodKind": "peak", "significantHeights": [1, 2], "periods": [6], "occurrences": [[1]]}}""",
        "2 rows of 1"
    )]
    [TestCase(
        "climate",
        """{"scatter": {"path": "scatter.xlsx", "directions": "heading", "headingDegrees": 3}}""",
        "does not apply"
    )]
    [TestCase("climate", """{"file": {"path": "buoy.txt"}, "current": {"speed": 1}}""", "give 'headingDegrees'")]
    [TestCase("climate", """{"file": {"path": "buoy.txt"}, "headings": []}""", "at least one heading")]
    [TestCase("fatigue", """{"overrides": {"colum": {"end": "to"}}}""", "did you mean 'column'")]
    [TestCase(
        "fatigue",
        """{"braceCurve": {"type": "custom", "logA": 12, "slope": 3, "lowerSlope": 5, "lowerLogA": 45}}""",
        "at the knee"
    )]
    [TestCase(
        "fatigue",
        """{"braceCurve": {"type": "custom", "logA": 12, "slope": 3, "kneeCycles": 1e7}}""",
        "does not apply"
    )]
    [TestCase("fatigue", """{"returnPeriodsYears": [0]}""", "return period")]
    public void A_slip_is_refused_at_its_place(string section, string json, string cause) =>
        Assert.That(
            () => CaseSamples.Parse(CaseSamples.PileWith((section, json))),
            Throws.TypeOf<InputException>().With.Message.Contains(cause).And.Message.Contains($", {section}")
        );

    [Test]
    public void A_version_1_file_gives_the_fatigue_that_the_first_release_gave()
    {
        double[] recorded = [47539, 1495.5, 414.75, 598.85, 2.1842e5, 143.27, 1.618e5, 2.3881e7];
        AnalysisCase read = CaseSamples.Parse(CaseSamples.EveryFeature);
        FatigueResult result = FatigueAnalysis.Solve(
            ModalAnalysis.Solve(read.CreateWetModel(), read.ModalOptions),
            read.Climate,
            // The defaults that gave too long a life, under the names that they now have.
            read.FatigueOptions with
            {
                WettedExtent = Hydrodynamics.WettedExtent.StillWater,
                AlongMembers = false,
            }
        );
        double[] results =
        [
            .. result.Joints.OrderBy(joint => joint.Name, StringComparer.Ordinal).Select(joint => joint.LifeYears),
            result.LongTerm.Distributions[3].Maximum(100),
        ];
        Assert.That(results, Is.EqualTo(recorded).Within(1).Percent);
    }

    [Test]
    public void A_current_without_a_heading_is_not_left_behind_when_the_waves_turn() =>
        Assert.That(
            () =>
                CaseFile.Parse(
                    CaseSamples.PileWith(
                        (
                            "climate",
                            """
                            {"states": [{"probability": 1,
                                         "sea": {"spectrum": {"type": "jonswap", "significantHeight": 2, "peakPeriod": 7}, "current": {"speed": 1}}}],
                             "headings": [{"headingDegrees": 90, "probability": 1}]}
                            """
                        )
                    )
                ),
            Throws.TypeOf<InputException>().With.Message.Contains("current: give 'headingDegrees'")
        );

    [TestCase("", true)]
    [TestCase(", \"headingDegrees\": 0", false)]
    public void States_without_any_heading_draw_a_warning(string heading, bool warned) =>
        Assert.That(
            CaseFile
                .Parse(
                    CaseSamples.PileWith(
                        (
                            "climate",
                            $$"""
                            {"states": [{"probability": 1, "sea": {"spectrum": {"type": "jonswap", "significantHeight": 2, "peakPeriod": 7}{{heading}} } }]}
                            """
                        )
                    )
                )
                .Climate.Warnings.Any(warning => warning.Code == "assumed-heading"),
            Is.EqualTo(warned)
        );
}
