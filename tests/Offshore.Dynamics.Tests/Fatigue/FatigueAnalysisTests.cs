using MathNet.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Fatigue;

public class FatigueAnalysisTests
{
    private const double Year = 365.25 * 86400;
    private static readonly Modes TripodModes = ModalAnalysis.Solve(Tripod().InWater());

    internal static WaveClimate Climate { get; } =
        new([
            new(new SeaState(WaveSpectrum.Jonswap(1.5, 5), Heading.FromDegrees(200)), 0.6),
            new(
                new SeaState(WaveSpectrum.Jonswap(4, 9), Heading.FromDegrees(30)) { Spreading = Spreading.CosPower(4) },
                0.3
            ),
            new(Storm(8, 390), 0.01),
            new(SeaState.Calm, 0.09),
            new(Storm(12), 0),
        ]);

    internal static double[] Numbers(FatigueResult result) =>
        [
            .. result
                .Joints.SelectMany(joint => joint.Connections)
                .SelectMany(end =>
                    end.HotSpots.SelectMany(spot => new[] { spot.DamagePerYear, spot.StandardError })
                        .Concat(end.DamagePerYearByState)
                ),
            .. result.LongTerm?.Distributions.Select(response => response.Maximum(50)) ?? [],
        ];

    // A rigid pile under inertia alone: its foot's moment is rho Cm A g (d tanh kd + (sech kd - 1) / k) for a unit wave.
    [Test]
    public void Rigid_pile_has_the_closed_form_life_and_return_value()
    {
        Structure pile = Pile()
            .WithMembers(member => member with { Material = member.Material with { YoungsModulus = 1e20 } });
        Modes modes = ModalAnalysis.Solve(pile.InWater(new LoadModel(new MorisonCoefficients(0, 2))));
        SeaState sea = Storm(3, 30);
        double Stress(double w) =>
            Samples.Water.WaveNumber(w) is var k
                ? 2
                    * Samples.Water.Density
                    * Math.PI
                    * 0.36
                    * Samples.Water.Gravity
                    * (30 * Math.Tanh(30 * k) + (1 / Math.Cosh(30 * k) - 1) / k)
                    * 0.6
                    / Tube.SecondMoment
                : 0;
        double Moment(int n) =>
            Integrate.GaussLegendre(w => Math.Pow(w, n) * Stress(w) * Stress(w) * sea.Density(w), 0.1, 3, 1024);
        double deviation = Math.Sqrt(Moment(0));
        double perYear = 0.25 * Year * Math.Sqrt(Moment(2) / Moment(0)) / Math.Tau;
        double range = 2 * Math.Sqrt(2) * 1.4 * Math.Pow(2, 0.2) * deviation / 1e6;
        double life = Math.Pow(10, 11.687) / (perYear * Math.Pow(range, 3) * 0.75 * Math.Sqrt(Math.PI));

        FatigueResult result = FatigueAnalysis.Solve(
            modes,
            new WaveClimate([new(sea, 0.25)]),
            new FatigueOptions
            {
                Formula = DamageFormula.NarrowBand,
                WettedExtent = WettedExtent.StillWater,
                Environment = CorrosionEnvironment.FreeCorrosion,
                DesignFatigueFactor = 3,
                Overrides = [new("beam", MemberEnd.From) { MemberSide = StressConcentration.Uniform(1.4) }],
                LongTermQuantities = [Quantity.NormalStress("beam", MemberEnd.From, 120)],
            }
        );
        Assert.That(result.Joints[0].Name, Is.EqualTo("foot"));
        Assert.That(result.Joints[0].LifeYears, Is.EqualTo(life / 3).Within(0.2).Percent);
        ResponseSpectrum stress = SpectralAnalysis.Solve(modes, sea).Of(result.LongTerm.Distributions[0].Quantity);
        double rate = SpectralDamage.PerSecond(
            stress,
            result.Joints[0].Worst.Connection.Toes[0].Curve,
            DamageFormula.NarrowBand,
            1.4,
            Tube.Thickness
        );
        Assert.That(1 / (0.25 * Year * rate), Is.EqualTo(life).Within(0.2).Percent);
        Assert.That(
            result.LongTerm.Distributions[0].Maximum(100),
            Is.EqualTo(deviation * Math.Sqrt(2 * Math.Log(100 * perYear))).Within(0.1).Percent
        );
        Assert.That(
            result.LongTerm.Distributions[0].Minimum(100),
            Is.EqualTo(-result.LongTerm.Distributions[0].Maximum(100)).Within(1e-6).Percent
        );
    }

    // Each hot spot is rebuilt from the cross-spectra of three stresses of the plain analysis, which shares no basis and uses dense rows.
    // 1 % of damage is 0.2 to 0.3 % of stress.
    [Test]
    public void Every_hot_spot_agrees_with_the_plain_spectral_analysis([Values] bool dashpots)
    {
        Modes modes = dashpots
            ? ModalAnalysis.Solve(OnDashpots(Tripod() with { Damping = Damping.Hysteretic(0.02) }).InWater(), 4)
            : TripodModes;
        ConnectionOverride alone = new("c-knee", MemberEnd.To) { ChordSide = new(2.1, 5.2, 1.7, 3.9) };
        FatigueResult result = FatigueAnalysis.Solve(
            modes,
            Climate,
            new() { Overrides = [alone], WettedExtent = WettedExtent.StillWater }
        );
        SpectralResponse[] responses =
        [
            .. Climate.States.Take(3).Select(state => SpectralAnalysis.Solve(modes, state.Sea)),
        ];
        foreach (
            ConnectionFatigue weld in new[]
            {
                result.Connection("c-knee", MemberEnd.To),
                result.Connection("a-knee", MemberEnd.From),
            }
        )
        {
            Connection end = weld.Connection;
            Quantity At(double angle) => Quantity.NormalStress(end.Member, end.End, end.CrownDegrees + angle);
            Quantity[] stresses = [At(0), At(90), At(180)];
            CrossSpectrum[][] spectra =
            [
                .. responses.Select(response => stresses.SelectMany(_ => stresses, response.CrossSpectrum).ToArray()),
            ];
            foreach (HotSpot spot in weld.HotSpots)
            {
                WeldToe toe = end.Toes.Single(toe => toe.Side == spot.Side);
                (double axial, double inPlane, double outOfPlane) =
                    toe.Curve.ThicknessFactor(toe.Thickness) * toe.Factors.At(spot.AngleDegrees);
                double[] c = [(axial + inPlane - outOfPlane) / 2, outOfPlane, (axial - inPlane - outOfPlane) / 2];
                double expected = responses
                    .Select(
                        (response, state) =>
                        {
                            double Moment(int n) =>
                                response
                                    .AngularFrequencies.Select(
                                        (w, i) =>
                                            response.Solution.Sea.Grid.Weights[i]
                                            * Math.Pow(w, n)
                                            * Enumerable
                                                .Range(0, 9)
                                                .Sum(pair =>
                                                    c[pair / 3] * c[pair % 3] * spectra[state][pair].Density[i].Real
                                                )
                                    )
                                    .Sum();
                            var moments = new StressMoments(Moment(0), Moment(1), Moment(2), Moment(4));
                            return Year
                                * Climate.States[state].Probability
                                * SpectralDamage.PerSecond(moments, new DamageLaw(toe.Curve), DamageFormula.Blend);
                        }
                    )
                    .Sum();
                Assert.That(spot.DamagePerYear, Is.EqualTo(expected).Within(1).Percent, $"{end} {spot}");
            }
        }
    }

    [Test]
    public void Rolling_or_reversing_members_changes_no_braces_life()
    {
        Structure turned = Tripod()
            .WithMembers(member => member with { From = member.To, To = member.From, RollDegrees = 37 });
        ConnectionFatigue before = FatigueAnalysis.Solve(TripodModes, Climate).Connection("c-knee", MemberEnd.To);
        ConnectionFatigue after = FatigueAnalysis
            .Solve(ModalAnalysis.Solve(turned.InWater()), Climate)
            .Connection("c-knee", MemberEnd.From);
        Assert.That(after.LifeYears, Is.EqualTo(before.LifeYears).Within(0.01).Percent);
        Assert.That(after.HotSpots[0].DamagePerYear, Is.EqualTo(before.HotSpots[0].DamagePerYear).Within(0.01).Percent);
    }

    [Test]
    public void Joints_are_ranked_and_their_damage_is_accounted_for()
    {
        FatigueResult result = FatigueAnalysis.Solve(TripodModes, Climate);
        ConnectionFatigue worst = result.Joints[0].Worst;
        Assert.That(result.Joints.Select(joint => joint.LifeYears), Is.Ordered.And.Exactly(5).Items);
        Assert.That(worst.DamagePerYearByState.Sum(), Is.EqualTo(1 / worst.LifeYears).Within(1e-9).Percent);
        Assert.That(worst.DamagingStates().Select(share => share.Fraction), Is.Ordered.Descending.And.Exactly(3).Items);
        Assert.That(worst.DamagingHeadings().Select(share => share.Heading.Degrees), Is.EquivalentTo([30.0, 200.0]));
        Assert.That(worst.DamagingHeadings().Sum(share => share.Fraction), Is.EqualTo(1).Within(1e-12));
        Assert.That(result.Warnings.Select(warning => warning.Code), Is.Unique.And.Contains("scf-out-of-range"));
    }

    [Test]
    public void Shares_and_threads_give_the_very_numbers_of_one_run([Values(2, 7)] int parts)
    {
        var options = new FatigueOptions { LongTermQuantities = [Quantity.BaseLoad(Dof.X)] };
        var campaign = new FatigueCampaign((WetModel)TripodModes.Model, Climate, options);
        var sum = new FatigueSum((WetModel)TripodModes.Model, Climate, options, campaign.Connections);
        FatigueShare[] shares =
        [
            .. Enumerable
                .Range(1, parts)
                .Reverse()
                .Select(part => campaign.Run(TripodModes, part, parts, new() { MaxThreads = 1 })),
        ];
        FatigueResult merged = sum.Of(shares);
        FatigueResult whole = FatigueAnalysis.Solve(TripodModes, Climate, options, new() { MaxThreads = 3 });
        Assert.That(Numbers(merged), Is.EqualTo(Numbers(whole)));
        Assert.That(merged.Warnings, Is.EqualTo(whole.Warnings));
        Assert.That(
            Assert.Throws<InputException>(() => sum.Of(shares[1..])).Message,
            Does.Contain($"part {parts}/{parts} is missing")
        );
        Assert.That(Assert.Throws<InputException>(() => sum.Of([.. shares, shares[0]])).Message, Does.Contain("twice"));
        Assert.Throws<InputException>(() => sum.Of([.. shares[..^1], shares[^1] with { States = [] }]));
    }

    [Test]
    public void Long_term_rate_is_the_mean_of_the_sea_states_own()
    {
        Quantity shear = Quantity.BaseLoad(Dof.X);
        SeaState[] seas = [Storm(5) with { Current = Current.Uniform(default, 1) }, Storm(6, 180)];
        LongTermResponse all = LongTermAnalysis.Solve(TripodModes, WaveClimate.FromSeaStates(seas), [shear]);
        LongTermDistribution response = all.Of(shear);
        double Rate(double level) =>
            seas.Select(sea => SpectralAnalysis.Solve(TripodModes, sea).Of(shear))
                .Average(own =>
                    Year
                    / own.ZeroCrossingPeriod
                    * Math.Exp(-Math.Pow((level - own.Mean) / own.StandardDeviation, 2) / 2)
                );
        Assert.That(Rate(response.Maximum(10)), Is.EqualTo(0.1).Within(2).Percent);
        Assert.That(Rate(response.Minimum(10)), Is.EqualTo(0.1).Within(2).Percent);
        Assert.That(response.CrossingsPerYear(response.Maximum(10)), Is.EqualTo(0.1).Within(1e-6).Percent);
    }

    [Test]
    public void Warnings_of_many_sea_states_are_given_once()
    {
        Modes modes = ModalAnalysis.Solve((Pile() with { Damping = Damping.None }).InWater());
        WaveClimate climate = new([new(Storm(2), 0.97), new(Storm(14), 0.01), new(Storm(13), 0.02)]);
        var warnings = FatigueAnalysis
            .Solve(modes, climate)
            .Warnings.ToDictionary(warning => warning.Code, warning => warning.Message);
        Assert.That(warnings["no-damping"], Does.StartWith("the structure"));
        Assert.That(
            warnings["depth-limited-sea"],
            Does.StartWith("in 2 of 3 sea states, 3 % of the time, such as Hs 13 m")
        );
        Assert.That(warnings, Does.ContainKey("no-splash-zone"));
    }

    [Test]
    public void A_calm_does_no_damage_and_other_sections_are_listed()
    {
        Structure mixed = Tripod()
            .WithMembers(m =>
                m.Name == "b-top" ? m with { Section = new GeneralSection(0.03, 3e-3, 2e-3, 5e-3, 0.9) } : m
            );
        FatigueResult result = FatigueAnalysis.Solve(
            ModalAnalysis.Solve(mixed.InWater()),
            WaveClimate.FromSeaStates([SeaState.Calm])
        );
        Assert.That(result.Joints[0].LifeYears, Is.EqualTo(double.PositiveInfinity));
        Assert.That(result.NotAssessed, Is.EqualTo([("b-top", MemberEnd.From), ("b-top", MemberEnd.To)]));
        Assert.That(result.Warnings.Select(warning => warning.Code), Does.Contain("not-assessed"));
        Assert.Throws<InputException>(() => result.Joint("b"));
    }

    internal static Structure OnDashpots(Structure tripod) =>
        tripod with
        {
            Supports = [.. tripod.Supports.Skip(1)],
            Foundations =
            [
                new("a", FoundationMatrix.Diagonal(2e7, 2e7, 4e8, 1e8, 1e8, 1e8))
                {
                    Damping = FoundationMatrix.Diagonal(3e6, 3e6, 1e7, 0, 0, 0),
                },
            ],
        };

    [TestCase(5, -2, false)]
    [TestCase(35, 28, true)]
    public void Splash_zone_measured_from_the_sea_bed_draws_a_warning(double top, double bottom, bool warned) =>
        Assert.That(
            FatigueAnalysis
                .Solve(
                    ModalAnalysis.Solve(Samples.Pile(4).InWater(), 4),
                    WaveClimate.FromSeaStates([Samples.Storm(2)]),
                    new() { SplashZone = new(top, bottom) }
                )
                .Warnings.Any(warning => warning.Code == "splash-zone-out-of-place"),
            Is.EqualTo(warned)
        );

    [TestCase(7, true)]
    [TestCase(5, false)]
    public void Curve_for_all_welds_that_overrules_the_splash_zone_draws_a_warning(double top, bool warned) =>
        Assert.That(
            FatigueAnalysis
                .Solve(
                    ModalAnalysis.Solve(Samples.Pile(4).InWater(), 4),
                    WaveClimate.FromSeaStates([Samples.Storm(2)]),
                    new() { SplashZone = new(top, -2), GirthWeldCurve = SnCurve.FromMegapascals(12, 3) }
                )
                .Warnings.Any(warning => warning.Code == "unused-input"),
            Is.EqualTo(warned)
        );
}
