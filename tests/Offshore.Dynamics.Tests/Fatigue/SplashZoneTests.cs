using MathNet.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Fatigue;

public class SplashZoneTests
{
    private const double Span = 12;
    private static readonly TubeSection Brace = new(0.5, 0.016);

    private static readonly SeaState Sea = new(WaveSpectrum.Jonswap(3.5, 8.5), Heading.FromDegrees(0))
    {
        FrequencyRange = new FrequencyRange(0.3, 3),
    };

    private static readonly FatigueOptions Corroding = new() { Environment = CorrosionEnvironment.FreeCorrosion };

    // Each is clamped at both ends, or hangs from its first.
    private static readonly (string Name, Vector3D From, Vector3D To)[] Probes =
    [
        ("above", new(0, 0, 1), new(0, Span, 1)),
        ("below", new(0, 20, -0.5), new(0, 20 + Span, -0.5)),
        ("along", new(0, 40, 0.5), new(Span, 40, 0.5)),
        ("inclined", new(10, 50, -5), new(0, 50, 5)),
        ("hanging", new(0, 60, 5), new(0, 60, -1)),
    ];

    // The reference is the simulation in time, with the stretched flow, the full drag and the changing buoyancy.
    [Test]
    public void The_linear_methods_are_within_a_half_of_the_simulation_or_safe_and_say_so()
    {
        Modes modes = ModalAnalysis.Solve(Frame(Probes).InWater(new LoadModel(new MorisonCoefficients(1, 2))), 10);
        WaveClimate climate = WaveClimate.FromSeaStates([Sea]);
        FatigueResult Solve(FatigueMethod method, int records) =>
            FatigueAnalysis.Solve(modes, climate, Corroding with { Method = method, Records = records });
        FatigueResult simulated = Solve(FatigueMethod.Nonlinear, 10);

        foreach (FatigueResult linear in new[] { Solve(FatigueMethod.Spectral, 2), Solve(FatigueMethod.Rainflow, 2) })
        {
            foreach ((string name, _, _) in Probes)
            {
                double ratio = DamageOf(linear, name) / DamageOf(simulated, name);
                Assert.That(ratio, Is.InRange(1 / 1.5, 4), name);
            }
            Assert.That(linear.Warnings.Select(warning => warning.Code), Has.Member("splash-zone-estimate"));
        }
        Assert.That(simulated.Warnings.Select(warning => warning.Code), Has.No.Member("splash-zone-estimate"));
    }

    // With no drag or inertia, each crest that passes the tube lifts it by ρ g A. By Rice's formula they come at the rate
    // ν₀ exp(-z² / 2σ²), and each is one cycle of the clamped end's moment ρ g A L² / 12. The estimate holds for a slope of
    // 5, which on a slope of 3 puts it higher by (Γ(2.5) / Γ(3.5)^0.6) exp(z² / 5σ²), and has a margin of 1.08³.
    [TestCase(2.0)]
    [TestCase(3.0)]
    public void Buoyancy_alone_does_the_damage_of_one_cycle_for_each_crest_that_reaches(double deviations)
    {
        double z = deviations * Sea.SignificantHeight / 4;
        var thin = new TubeSection(0.04, 0.004);
        Structure tube = Frame([("above", new(0, 0, z), new(0, 1, z))]).WithMembers(one => one with { Section = thin });
        var options = new FatigueOptions
        {
            Formula = DamageFormula.NarrowBand,
            Overrides =
            [
                new("above", MemberEnd.From)
                {
                    MemberSide = StressConcentration.Uniform(1),
                    Curve = SnCurve.FromMegapascals(12, 3),
                },
            ],
        };
        Modes modes = ModalAnalysis.Solve(tube.InWater(new LoadModel(new MorisonCoefficients(0, 0))), 2);

        double damage = DamageOf(FatigueAnalysis.Solve(modes, WaveClimate.FromSeaStates([Sea]), options), "above");

        double lift = Samples.Water.Density * Samples.Water.Gravity * Math.PI * 0.02 * 0.02;
        double range = lift / 12 * 0.02 / thin.SecondMoment / 1e6;
        double cycles = 365.25 * 86400 / Sea.ZeroCrossingPeriod * Math.Exp(-deviations * deviations / 2);
        double slopes = SpecialFunctions.Gamma(2.5) / Math.Pow(SpecialFunctions.Gamma(3.5), 0.6);
        double expected = cycles * Math.Pow(1.08 * range, 3) / 1e12 * slopes * Math.Exp(deviations * deviations / 5);
        Assert.That(damage, Is.EqualTo(expected).Within(10).Percent);
    }

    // By Rice's formula the surface rises through a level z at the rate ν₀ exp(-z² / 2σ²), with speeds w that have Rayleigh's
    // distribution whatever the level, so that E[w¹⁰] = 5! (2 m₂)⁵. Each rise is a range of 3.5 × ½ ρ π D w². The sea is a
    // long swell, whose speed hardly falls off under the surface, and the tube is too thin for its buoyancy to count.
    [Test]
    public void Slamming_does_the_damage_of_a_blow_for_each_rise_of_the_surface()
    {
        var swell = new SeaState(WaveSpectrum.Tabulated([0.38, 0.4, 0.42], [0, 50, 0]), default);
        var thin = new TubeSection(0.004, 0.001);
        Structure tube = Frame([("above", new(0, 0, 1), new(0, 0.2, 1))])
            .WithMembers(one => one with { Section = thin });
        var options = new FatigueOptions
        {
            Slamming = true,
            Formula = DamageFormula.NarrowBand,
            Overrides =
            [
                new("above", MemberEnd.From)
                {
                    MemberSide = StressConcentration.Uniform(1),
                    Curve = SnCurve.FromMegapascals(12, 5),
                },
            ],
        };
        Modes modes = ModalAnalysis.Solve(tube.InWater(new LoadModel(new MorisonCoefficients(0, 0))), 2);
        WaveClimate climate = WaveClimate.FromSeaStates([swell]);

        double damage = DamageOf(FatigueAnalysis.Solve(modes, climate, options), "above");

        double blow = 1.08 * 3.5 * Samples.Water.Density * Math.PI * 0.002;
        double range = blow * 0.2 * 0.2 / 12 * 0.002 / thin.SecondMoment / 1e6 * 2 * swell.Moment(2);
        double cycles = 365.25 * 86400 / swell.ZeroCrossingPeriod * Math.Exp(-0.5 / swell.Moment(0));
        Assert.That(Math.Pow(damage / (cycles * 120 * Math.Pow(range, 5) / 1e12), 0.2), Is.EqualTo(1).Within(0.05));
        Assert.That(
            () => FatigueAnalysis.Solve(modes, climate, options with { WettedExtent = WettedExtent.StillWater }),
            Throws.TypeOf<InputException>().With.Message.Contains("slamming")
        );
    }

    [Test]
    public void At_still_water_nothing_above_it_is_loaded()
    {
        Modes modes = ModalAnalysis.Solve(Frame(Probes[..2]).InWater(), 4);
        FatigueOptions options = Corroding with { WettedExtent = WettedExtent.StillWater };
        FatigueResult result = FatigueAnalysis.Solve(modes, WaveClimate.FromSeaStates([Sea]), options);
        Assert.That(DamageOf(result, "above"), Is.LessThan(1e-12 * DamageOf(result, "below")));
        Assert.That(result.Warnings.Select(warning => warning.Code), Has.No.Member("splash-zone-estimate"));
    }

    [Test]
    public void A_member_that_no_trough_uncovers_is_not_changed()
    {
        Modes modes = ModalAnalysis.Solve(Frame([("deep", new(0, 0, -5), new(0, Span, -5))]).InWater(), 2);
        WaveClimate climate = WaveClimate.FromSeaStates([Sea]);
        double Damage(WettedExtent extent) =>
            DamageOf(FatigueAnalysis.Solve(modes, climate, Corroding with { WettedExtent = extent }), "deep");
        Assert.That(Damage(WettedExtent.MovingSurface), Is.EqualTo(Damage(WettedExtent.StillWater)));
    }

    // A higher sea in the climate moves the splash points, and must not move the damage in a lower one.
    [Test]
    public void A_states_damage_does_not_depend_on_the_other_states()
    {
        Modes modes = ModalAnalysis.Solve(Frame(Probes).InWater(), 10);
        FatigueResult alone = FatigueAnalysis.Solve(modes, new WaveClimate([new(Sea, 0.5)]), Corroding);
        FatigueResult among = FatigueAnalysis.Solve(
            modes,
            new WaveClimate([new(Sea, 0.5), new(Storm(9), 1e-12)]),
            Corroding
        );
        foreach ((string name, _, _) in Probes)
            Assert.That(DamageOf(among, name), Is.EqualTo(DamageOf(alone, name)).Within(2).Percent, name);
    }

    [Test]
    public void Every_model_of_diffraction_takes_legs_that_rise_above_the_water([Values] Diffraction diffraction)
    {
        Structure legs = Frame([("a", new(0, 0, -30), new(0, 0, 1)), ("b", new(6, 0, -30), new(6, 0, 1))]);
        legs = legs with
        {
            Joints = [.. legs.Joints, new Joint("top", 0, 0, 6)],
            Members = [.. legs.Members, new Member("post", "a to", "top", Brace, Material.Steel)],
        };
        Modes modes = ModalAnalysis.Solve(legs.InWater(new LoadModel(Coefficients) { Diffraction = diffraction }), 4);
        Modes plain = ModalAnalysis.Solve(legs.InWater(), 4);
        WaveClimate climate = WaveClimate.FromSeaStates([Sea]);

        // A tube of half a metre hardly diffracts these waves.
        double expected = DamageOf(FatigueAnalysis.Solve(plain, climate), "post");
        Assert.That(
            DamageOf(FatigueAnalysis.Solve(modes, climate), "post"),
            Is.Positive.And.EqualTo(expected).Within(3).Percent
        );
    }

    private static double DamageOf(FatigueResult result, string member) =>
        result.Connection(member, MemberEnd.From).WorstHotSpot.DamagePerYear;

    private static Structure Frame((string Name, Vector3D From, Vector3D To)[] members)
    {
        static Joint At(string name, Vector3D place) => new(name, place.X, place.Y, place.Z);
        Joint[] joints =
        [
            .. members.SelectMany(one => new[] { At($"{one.Name} from", one.From), At($"{one.Name} to", one.To) }),
        ];
        return new Structure
        {
            Joints = joints,
            Members =
            [
                .. members.Select(one => new Member(
                    one.Name,
                    $"{one.Name} from",
                    $"{one.Name} to",
                    Brace,
                    Material.Steel
                )
                {
                    Divisions = 3,
                }),
            ],
            Supports =
            [
                .. joints.Where(joint => joint.Name != "hanging to").Select(joint => Support.Fixed(joint.Name)),
            ],
            Damping = Damping.Modal(0.02),
        };
    }
}
