using MathNet.Numerics.Statistics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Fatigue;

public class SimulatedFatigueTests
{
    private static readonly WaveClimate Seas = new([new(Storm(2), 0.9), new(Storm(4, 20), 0.09), new(Storm(7), 0.01)]);
    private static readonly Modes PileModes = ModalAnalysis.Solve(Pile(6).InWater(), 4);

    private static HotSpot Worst(Modes modes, WaveClimate climate, FatigueOptions options) =>
        FatigueAnalysis.Solve(modes, climate, options).Joints[0].Worst.WorstHotSpot;

    private static double Ratio(HotSpot spot) => spot.DamagePerYear / spot.SpectralDamagePerYear;

    // The pile's stress has two peaks, the waves' and its own; the tripod's is the brace's alone, without the chord's.
    [Test]
    public void Spectral_damage_is_within_a_tenth_of_rainflow([Values] bool resonant)
    {
        Modes modes = resonant ? PileModes : ModalAnalysis.Solve(Tripod().InWater(), 4);
        var options = new FatigueOptions
        {
            Overrides =
            [
                .. from end in FatigueAnalysis.Classify(modes.Model.Structure)
                where end.Geometry is not null
                select new ConnectionOverride(end.Member, end.End) { ChordSide = end.Toes[1].Factors },
            ],
        };
        HotSpot counted = Worst(
            modes,
            Seas,
            options with
            {
                Method = FatigueMethod.Rainflow,
                Records = resonant ? 200 : 48,
            }
        );
        Assert.That(counted.StandardError / counted.DamagePerYear, Is.InRange(0.003, 0.025));
        foreach (DamageFormula formula in new[] { DamageFormula.Dirlik, DamageFormula.TovoBenasciutti })
        {
            HotSpot spectral = Worst(modes, Seas, options with { Formula = formula });
            Assert.That(spectral.DamagePerYear, Is.EqualTo(counted.DamagePerYear).Within(10).Percent);
        }
    }

    [Test]
    public void A_stress_too_wide_for_the_formulas_is_warned_of()
    {
        Modes modes = ModalAnalysis.Solve(Tripod().InWater(), 4);
        FatigueResult blend = FatigueAnalysis.Solve(modes, Seas, new() { Formula = DamageFormula.TovoBenasciutti });
        FatigueResult bound = FatigueAnalysis.Solve(modes, Seas, new() { Formula = DamageFormula.NarrowBand });
        FatigueResult counted = FatigueAnalysis.Solve(
            modes,
            Seas,
            new() { Method = FatigueMethod.Rainflow, Records = 48 }
        );
        Assert.That(blend.Joints[0].LifeYears / counted.Joints[0].LifeYears, Is.InRange(1.1, 1.25));
        Assert.That(bound.Joints[0].LifeYears, Is.LessThan(counted.Joints[0].LifeYears));
        Assert.That(
            new[] { blend, bound, counted, FatigueAnalysis.Solve(PileModes, Seas) }.Select(result =>
                result.Warnings.Any(warning => warning.Code == "wide-band-stress")
            ),
            Is.EqualTo([true, false, false, false])
        );
    }

    [Test]
    public void Counted_damage_does_not_depend_on_what_the_spectral_pass_leaves_out()
    {
        Modes modes = ModalAnalysis.Solve(Tripod().InWater(), 4);
        WaveClimate climate = WaveClimate.FromSeaStates([Storm(4)]);
        double Damage(SpectralOptions spectral) =>
            FatigueAnalysis
                .Solve(
                    modes,
                    climate,
                    new()
                    {
                        Method = FatigueMethod.Rainflow,
                        Records = 3,
                        Spectral = spectral,
                        WettedExtent = WettedExtent.StillWater,
                    }
                )
                .Connection("a-knee", MemberEnd.From)
                .HotSpots[0]
                .DamagePerYear;
        Assert.That(
            Damage(new() { SpatialPhase = false, IterateDrag = false }),
            Is.EqualTo(Damage(new())).Within(0.01).Percent
        );
    }

    [Test]
    public void Without_drag_the_nonlinear_method_changes_nothing()
    {
        Modes modes = ModalAnalysis.Solve(Pile(6).InWater(new LoadModel(new MorisonCoefficients(0, 2))), 4);
        double Damage(FatigueMethod method) =>
            Worst(
                modes,
                WaveClimate.FromSeaStates([Storm(3)]),
                new()
                {
                    Method = method,
                    Records = 3,
                    WettedExtent = WettedExtent.StillWater,
                }
            ).DamagePerYear;
        Assert.That(Damage(FatigueMethod.Nonlinear), Is.EqualTo(Damage(FatigueMethod.Rainflow)).Within(1e-6).Percent);
    }

    // Drag alone on a short rigid stub is u|u|. With a narrow band, m = 3 and Rayleigh amplitudes a in units of the deviation,
    // the damage over the linearised is E[a^6] / ((8/π)^1.5 E[a^3]) = 48 / (4.0636 × 3.7599) = π.
    [Test]
    public void Pure_drag_raises_the_damage_by_the_closed_form_factor()
    {
        Structure stub = Cantilever(new Vector3D(0, 0, -30), new Vector3D(0, 0, -29), 1) with
        {
            Damping = Damping.Modal(0.5),
        };
        Modes modes = ModalAnalysis.Solve(stub.InWater(new LoadModel(new MorisonCoefficients(1, 0))), 2);
        var swell = new SeaState(WaveSpectrum.Tabulated([0.5, 0.55, 0.6], [0, 20, 0]), default);
        HotSpot spot = Worst(
            modes,
            WaveClimate.FromSeaStates([swell]),
            new FatigueOptions
            {
                Method = FatigueMethod.Nonlinear,
                Environment = CorrosionEnvironment.FreeCorrosion,
                Records = 40,
                RecordDuration = TimeSpan.FromHours(1),
            }
        );
        double error = spot.StandardError / spot.SpectralDamagePerYear;
        Assert.That(error, Is.LessThan(0.2));
        Assert.That(Ratio(spot), Is.EqualTo(Math.PI).Within(3 * error));
    }

    // Plain Monte Carlo through the public pieces: no control variate, other records, and finer samples in place of parabolas.
    [Test]
    public void Nonlinear_damage_is_that_of_plain_counts_on_long_records()
    {
        var options = new FatigueOptions
        {
            Method = FatigueMethod.Nonlinear,
            Environment = CorrosionEnvironment.FreeCorrosion,
        };
        ConnectionFatigue weld = FatigueAnalysis
            .Solve(PileModes, WaveClimate.FromSeaStates([Storm(5)]), options)
            .Joint("foot")
            .Worst;
        WeldToe toe = weld.Connection.Toes[0];
        Quantity stress = Quantity.NormalStress("beam", MemberEnd.From, 90);
        double[] plain =
        [
            .. Enumerable
                .Range(0, 40)
                .Select(record =>
                {
                    SeaRealisation waves = SeaRealisation.FromSeed(Storm(5), TimeSpan.FromHours(1), seed: 9, record);
                    IEnumerable<double> history = PeriodicAnalysis
                        .Solve(PileModes, waves, [stress], new() { TimeStep = 0.12 })
                        .Of(stress)
                        .Values;
                    var cycles = Rainflow.Count(
                        history.Select(nominal => nominal * toe.Factors.InPlane),
                        RainflowResidue.HalfCycles
                    );
                    return 365.25 * 24 * toe.Curve.Damage(cycles, toe.Thickness);
                }),
        ];
        double error = double.Hypot(
            weld.WorstHotSpot.StandardError,
            plain.StandardDeviation() / Math.Sqrt(plain.Length)
        );
        Assert.That(error / plain.Average(), Is.LessThan(0.04));
        Assert.That(weld.WorstHotSpot.DamagePerYear, Is.EqualTo(plain.Average()).Within(3 * error));
    }

    [Test]
    public void Records_drawn_over_a_climate_estimate_the_sum_over_its_states()
    {
        var options = new FatigueOptions { Method = FatigueMethod.Nonlinear, Records = 100 };
        WaveClimate climate = new([new(Storm(2), 0.99), new(Storm(7), 0.002)]);
        HotSpot whole = Worst(PileModes, climate, options);
        HotSpot[] parts =
        [
            .. climate.States.Select(state => Worst(PileModes, new WaveClimate([state]), options with { Seed = 2 })),
        ];
        double error = Math.Sqrt(parts.Append(whole).Sum(spot => spot.StandardError * spot.StandardError));
        Assert.That(whole.DamagePerYear, Is.EqualTo(parts.Sum(spot => spot.DamagePerYear)).Within(3 * error));
        Assert.That(whole.DamagePerYear - whole.SpectralDamagePerYear, Is.GreaterThan(3 * error));
    }

    [Test]
    public void Shares_of_a_simulation_give_the_very_numbers_of_one_run()
    {
        var options = new FatigueOptions
        {
            Method = FatigueMethod.Nonlinear,
            Records = 5,
            Stretching = Stretching.Wheeler,
        };
        var campaign = new FatigueCampaign((WetModel)PileModes.Model, Seas, options);
        var sum = new FatigueSum((WetModel)PileModes.Model, Seas, options, campaign.Connections);
        FatigueResult merged = sum.Of([
            .. Enumerable.Range(1, 3).Select(part => campaign.Run(PileModes, part, 3, new() { MaxThreads = 1 })),
        ]);
        Assert.That(
            FatigueAnalysisTests.Numbers(merged),
            Is.EqualTo(FatigueAnalysisTests.Numbers(FatigueAnalysis.Solve(PileModes, Seas, options)))
        );
        Assert.That(
            Worst(PileModes, Seas, options with { Seed = 2 }).DamagePerYear,
            Is.Not.EqualTo(merged.Joints[0].Worst.WorstHotSpot.DamagePerYear)
        );
        Assert.Throws<InputException>(() =>
            FatigueAnalysis.Solve(PileModes, Seas, options with { Method = FatigueMethod.Spectral })
        );
    }

    [Test]
    public void A_calm_climate_needs_no_records() =>
        Assert.That(
            Worst(
                PileModes,
                WaveClimate.FromSeaStates([SeaState.Calm]),
                new() { Method = FatigueMethod.Nonlinear }
            ).DamagePerYear,
            Is.Zero
        );
}
