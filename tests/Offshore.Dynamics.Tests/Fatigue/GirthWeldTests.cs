using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Soils;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.MemberEnd;
using static Offshore.Dynamics.Tests.Fatigue.Remodelling;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Fatigue;

public class GirthWeldTests
{
    private static readonly WaveClimate Sea = WaveClimate.FromSeaStates([Storm(3, 30)]);

    // A kink in the wall puts a ring load σ t tan a on it. Under a ring load P, a long cylinder has the moment P / 4λ,
    // with λ⁴ = 3 (1 - ν²) / (R t)² (Timoshenko and Woinowsky-Krieger). The code's 0.6 is 3 % above that.
    [Test]
    public void A_cone_adds_the_bending_of_shell_theory_on_both_sides([Values] bool inSegments)
    {
        var wide = new TubeSection(2, 0.04);
        Structure cone = inSegments
            ? Node()
                .With("upper", tube => tube with { FromSegments = [new(Leg, 1)], EndSection = wide })
                .With("lower", tube => tube with { Section = wide })
            : Node().With("lower", tube => tube with { Section = wide, EndSection = Leg });
        double lambda = Math.Pow(3 * (1 - 0.09), 0.25) / Math.Sqrt(0.5 * 0.04);
        double bending = 6 * (0.04 * (inSegments ? 0.125 : 0.1) / (4 * lambda)) / (0.04 * 0.04);
        Connection[] sides = inSegments
            ? [FatigueAnalysis.Classify(cone).Single(weld => weld.Distance is not null)]
            : [cone.WeldAt("upper", To), cone.WeldAt("lower", To)];
        Assert.That(
            sides.Select(weld => Factor(weld) - Factor(Node().WeldAt("upper", To))),
            Is.All.InRange(bending, 1.035 * bending)
        );
    }

    [Test]
    public void A_larger_step_never_has_a_lower_factor()
    {
        Connection Step(double diameter, double wall) =>
            Node().With("lower", tube => tube with { Section = new TubeSection(diameter, wall) }).WeldAt("upper", To);
        double[] walls = [0.04, 0.05, 0.07, 0.1, 0.2, 0.45];
        double[] diameters = [1, 1.02, 1.1, 1.5, 3];
        Assert.That(walls.Select(wall => Factor(Step(1, wall))), Is.Ordered);
        Assert.That(diameters.Select(diameter => Factor(Step(diameter, 0.04))), Is.Ordered);

        // Equal walls that are 10 mm out of line: 1 + 3 (δ / t) exp(-√(t / D)), with δ / t = 0.25 + 0.1.
        Assert.That(Factor(Step(1.02, 0.04)), Is.EqualTo(1 + 1.05 * Math.Exp(-0.2)).Within(1e-12));
        Assert.That(
            (Step(1, 0.07).Grade, Step(1, 0.2).Grade, Step(1.5, 0.04).Grade),
            Is.EqualTo((FlagGrade.None, FlagGrade.Moderate, FlagGrade.Serious))
        );
    }

    [Test]
    public void A_short_taper_is_one_step([Values(0.001, 0.08)] double length, [Values(1, 2)] int pieces)
    {
        var thick = new TubeSection(1, 0.06);
        Structure step = Node().With("lower", tube => tube with { Section = thick });
        Structure tapered = step.Split("lower", To, length, "taper")
            .With("taper", tube => tube with { EndSection = Leg });
        if (pieces == 2)
        {
            var middle = new TubeSection(1, 0.05);
            tapered = tapered
                .Split("taper", To, length / 2, "half")
                .With("taper", tube => tube with { EndSection = middle })
                .With("half", tube => tube with { Section = middle });
        }
        var welds = FatigueAnalysis.Classify(tapered);
        Assert.That(welds.Select(Factor), Is.EqualTo(FatigueAnalysis.Classify(step).Select(Factor)).Within(1e-12));
        Assert.That(welds.DistinctBy(weld => weld.Site).Count(), Is.EqualTo(3));
        Assert.That(tapered.WeldAt("taper", From).Member, Is.EqualTo("lower"));
    }

    [Test]
    public void A_short_thin_piece_keeps_its_welds() =>
        Assert.That(
            Node()
                .Split("lower", To, 0.01, "neck")
                .With("neck", tube => tube with { Section = new TubeSection(1, 0.02) })
                .WeldAt("neck")
                .Toes[0]
                .Thickness,
            Is.EqualTo(0.02)
        );

    // On one slope, a root's damage is the toe's times (inner / outer diameter)³ and the ratio of the curves' constants.
    [Test]
    public void A_root_has_the_stress_at_the_bore_on_class_F3()
    {
        var options = new FatigueOptions { Environment = CorrosionEnvironment.FreeCorrosion, SingleSided = true };
        Structure flooded = Pile(4).WithMembers(member => member with { Flooded = true });
        ConnectionFatigue foot = Solve(flooded, options).Connection("beam", From);
        double toe = foot.HotSpots.Where(spot => spot.Side == WeldSide.Member).Max(spot => spot.DamagePerYear);
        double ratio = Math.Pow(1.1 / 1.2 * Math.Pow(2, 0.25 - 0.2), 3) * Math.Pow(10, 11.687 - 11.068);
        Assert.That(foot.WorstHotSpot.Side, Is.EqualTo(WeldSide.Root));
        Assert.That(foot.WorstHotSpot.DamagePerYear, Is.EqualTo(ratio * toe).Within(1e-6).Percent);
        Assert.That(Node((60, 0)).WeldAt("0", From, options).Toes[2].Curve.Name, Does.EndWith("F3 in air"));
    }

    // Expected: the same beam with a joint every 1.5 m, which is assessed at its members' ends alone.
    [Test]
    public void The_peak_along_a_member_is_found([Values] bool splashZone)
    {
        Structure whole = Pile(24) with
        {
            Masses = [],
            Supports = [Support.Pinned("top"), new Support("foot", [Dof.X, Dof.Y, Dof.Z, Dof.Rz])],
        };
        Structure jointed = whole.WithMembers(member => member with { Divisions = 1 });
        for (int piece = 1; piece < 24; piece++)
            jointed = jointed.Split("beam", From, 1.5, $"piece{piece}");
        var options = new FatigueOptions { SplashZone = splashZone ? new(top: 3, bottom: -3) : null };
        ConnectionFatigue found = Solve(whole, options).Joints[0].Worst;
        ConnectionFatigue expected = Solve(jointed, options with { AlongMembers = false }).Joints[0].Worst;
        Assert.That(found.LifeYears, Is.EqualTo(expected.LifeYears).Within(5).Percent);
        Assert.That(found.Connection.Position.Z, Is.EqualTo(expected.Connection.Position.Z).Within(2.3));
        Assert.That(found.Connection.Distance, Is.EqualTo(30 + found.Connection.Position.Z).Within(1e-6));
    }

    // Expected: the largest of the pile's own moments, from the plain spectral analysis, every 0.25 m.
    [Test]
    public void A_pile_is_assessed_at_its_worst_depth()
    {
        var soil = new LayeredSoil([new ApiSandLayer(40, 10e3, 32)]);
        Structure piled = Pile(6) with
        {
            Supports = [],
            Masses = [],
            Piles = [new FoundationPile("foot", Tube, Material.Steel, 20, soil)],
        };
        Modes modes = ModalAnalysis.Solve(piled.InWater(), 4);
        WaveClimate climate = WaveClimate.FromSeaStates([Storm(1)]);
        FatigueResult result = FatigueAnalysis.Solve(
            modes,
            climate,
            new() { Environment = CorrosionEnvironment.FreeCorrosion }
        );
        var response = Offshore.Dynamics.Spectral.SpectralAnalysis.Solve(modes, climate.States[0].Sea);
        double Moment(double depth) =>
            response.Of(Quantity.PileForce("foot", depth, ForceComponent.MomentY)).StandardDeviation;
        double worst = Enumerable.Range(0, 32).Select(step => 0.25 * step).MaxBy(Moment);

        Connection weld = result.Joints[0].Worst.Connection;
        Assert.That((weld.Joint, weld.Member), Is.EqualTo(("foot", "pile 'foot'")));
        Assert.That(weld.Distance, Is.EqualTo(worst).Within(0.4).And.GreaterThan(0.5));
        Assert.That(
            result.Connection("beam", From).LifeYears / result.Joints[0].LifeYears,
            Is.EqualTo(Math.Pow(Moment(worst) / Moment(0), 3)).Within(2).Percent
        );
        Assert.That(result.Warnings.Select(warning => warning.Code), Has.No.Member("clamped-base"));
    }

    // Expected: the stress of the plain analysis, which is that of both tubes together, or that at a flange's corner.
    [Test]
    public void A_grouted_or_a_shaped_section_has_its_own_nominal_stress([Values] bool grouted)
    {
        Section section = grouted
            ? new GroutedSection(Tube, Leg)
            : new ShapedSection(SectionShape.Box, 1, 0.7, 0.03, 0.03);
        Modes modes = ModalAnalysis.Solve(
            Pile(4).WithMembers(member => member with { Section = section }).InWater(),
            4
        );
        var options = new FatigueOptions
        {
            WettedExtent = WettedExtent.StillWater,
            Overrides = [new("beam", From) { MemberSide = StressConcentration.Uniform(2) }],
        };
        ConnectionFatigue weld = FatigueAnalysis.Solve(modes, Sea, options).Connection("beam", From);
        WeldToe toe = weld.Connection.Toes[0];
        var stress = Offshore
            .Dynamics.Spectral.SpectralAnalysis.Solve(modes, Sea.States[0].Sea)
            .Of(Quantity.NormalStress("beam", From, 120));
        double expected =
            365.25 * 86400 * SpectralDamage.PerSecond(stress, toe.Curve, DamageFormula.Blend, 2, toe.Thickness);
        Assert.That(weld.HotSpots[8].DamagePerYear, Is.EqualTo(expected).Within(2).Percent);
    }

    [TestCase(-30, true)]
    [TestCase(-38, false)]
    public void A_clamp_at_the_sea_bed_draws_a_warning_and_an_apparent_fixity_does_not(double foot, bool warned) =>
        Assert.That(
            Solve(Pile(4).Moved("foot", new(0, 0, foot + 30)), new())
                .Warnings.Any(warning => warning.Code == "clamped-base"),
            Is.EqualTo(warned)
        );

    private static double Factor(Connection weld) => weld.Toes[0].Factors.InPlane;

    private static FatigueResult Solve(Structure structure, FatigueOptions options) =>
        FatigueAnalysis.Solve(ModalAnalysis.Solve(structure.InWater(), 4), Sea, options);
}
