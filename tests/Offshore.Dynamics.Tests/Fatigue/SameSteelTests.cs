using System.Globalization;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.MemberEnd;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Fatigue;

/// <summary>A life belongs to the steel, and not to the way in which it is modelled.</summary>
public class SameSteelTests
{
    private static readonly WaveClimate Sea = WaveClimate.FromSeaStates([Storm(4, 35)]);
    private static readonly string[] Braces = ["up", "down", "across"];

    // A leg with a step in its wall, a K joint, and a brace opposite.
    private static readonly Structure Plain = new()
    {
        Joints =
        [
            new("foot", 0, 0, -30),
            new("step", 0, 0, -20),
            new("node", 0, 0, -9),
            new("top", 0, 0, 6),
            new("a", 9, 0, -1),
            new("b", 9, 0, -19),
            new("c", -10, 0, -12),
        ],
        Members =
        [
            new("base", "foot", "step", new TubeSection(1.2, 0.06), Material.Steel) { Divisions = 3 },
            new("lower", "step", "node", new TubeSection(1.2, 0.04), Material.Steel) { Divisions = 3 },
            new("upper", "node", "top", new TubeSection(1.2, 0.04), Material.Steel) { Divisions = 3 },
            new("up", "node", "a", new TubeSection(0.6, 0.02), Material.Steel) { Divisions = 3 },
            new("down", "node", "b", new TubeSection(0.5, 0.016), Material.Steel) { Divisions = 3 },
            new("across", "node", "c", new TubeSection(0.45, 0.014), Material.Steel) { Divisions = 3 },
        ],
        Supports = [Support.Fixed("foot"), Support.Fixed("a"), Support.Fixed("b"), Support.Fixed("c")],
        Masses = [new PointMass("top", 5e3)],
        Damping = Damping.Modal(0.02),
    };

    private static readonly double[] Expected = Lives(Plain, name => name);

    [Test]
    public void Splits_stubs_tapers_names_and_order_change_no_life([Range(1, 12)] int seed)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        Structure other = Plain;
        foreach (string brace in Braces.Where(_ => random.Next(3) > 0))
        {
            double length = Between(0.005, 5);
            other =
                random.Next(2) == 0
                    ? other.Split(brace, From, length, $"{brace} stub")
                    : other.With(brace, member => member with { FromSegments = [new(member.Section, length)] });
        }
        other = other
            .Split("upper", From, Between(0.005, 6), "upper can")
            .Split("lower", To, Between(0.005, 6), "lower can");
        if (random.Next(3) > 0)
            other = other
                .Split("base", To, 0.001, "taper")
                .With("taper", member => member with { EndSection = new TubeSection(1.2, 0.04) });

        // Where a brace's stub is a member, the weld is at the stub's end.
        var welded = Braces.ToDictionary(
            brace => brace,
            brace => other.Members.Any(member => member.Name == $"{brace} stub") ? $"{brace} stub" : brace
        );
        var names = other.Members.ToDictionary(
            member => member.Name,
            _ => random.Next().ToString(CultureInfo.InvariantCulture)
        );
        other = other with
        {
            Joints = [.. other.Joints.OrderBy(_ => random.Next())],
            Members =
            [
                .. other
                    .Members.Select(member => member with { Name = names[member.Name], RollDegrees = Between(1, 360) })
                    .OrderBy(_ => random.Next()),
            ],
        };

        // A roll turns the 24 points of a girth weld, which can miss its peak stress by 0.9 %, and so its life by 4.4 %.
        double[] lives = Lives(other, name => names[welded.GetValueOrDefault(name, name)]);
        Assert.That(lives[..3], Is.EqualTo(Expected[..3]).Within(2).Percent);
        Assert.That(lives[3..], Is.EqualTo(Expected[3..]).Within(5).Percent);
    }

    // The brace keeps its place on an offset from the other node, so only the model changes.
    [Test]
    public void A_work_point_on_a_node_of_its_own_changes_no_life(
        [Values("up", "down", "across")] string brace,
        [Values(-0.03, 0.04)] double by
    )
    {
        Structure other = Shifted(brace, by).With(brace, member => member with { FromOffset = new(0, 0, -by) });
        Assert.That(Lives(other, name => name), Is.EqualTo(Expected).Within(2).Percent);
        Assert.That(Solve(other).Joints, Has.Length.EqualTo(Plain.Joints.Count));
    }

    // The eccentricity and the gap are real, and 4 cm are worth up to 3 % of stress here. A real change has the
    // opposite sign when the brace moves the other way; a jump in how the joint is read has not.
    [Test]
    public void Moving_a_brace_by_centimetres_changes_lives_smoothly([Values("up", "down", "across")] string brace)
    {
        double[] raised = Lives(Shifted(brace, 0.04), name => name);
        double[] lowered = Lives(Shifted(brace, -0.04), name => name);
        Assert.That(
            raised.Zip(lowered, (one, other) => Math.Sqrt(one * other)),
            Is.EqualTo(Expected).Within(2).Percent
        );
    }

    // Expected: the moment at that distance along the brace, from the plain spectral analysis.
    [Test]
    public void Stress_at_the_face_is_from_the_forces_there()
    {
        double face = 0.6 * Math.Sqrt(9 * 9 + 8 * 8) / 9;
        var options = new FatigueOptions
        {
            BraceStressAt = BraceStressPlace.ChordFace,
            WettedExtent = WettedExtent.StillWater,
        };
        Modes modes = ModalAnalysis.Solve(Plain.InWater(), 12);
        FatigueResult result = FatigueAnalysis.Solve(modes, Sea, options with { LoadPath = LoadPath.Balanced });
        ConnectionFatigue weld = result.Connection("up", From);

        // This brace's y axis is normal to the joint's plane.
        var response = Offshore.Dynamics.Spectral.SpectralAnalysis.Solve(modes, Sea.States[0].Sea);
        Quantity moment = Quantity.MemberForceAt("up", face, ForceComponent.MomentZ);
        WeldTrace trace = FatigueAnalysis.Trace(modes, result, weld);
        double traced = trace
            .Steps.Single(step => step.Source.EndsWith("'up': out-of-plane bending", StringComparison.Ordinal))
            .Value.Value;
        double expected = response.Of(moment).StandardDeviation * 0.3 / new TubeSection(0.6, 0.02).SecondMoment / 1e6;
        Assert.That(traced, Is.EqualTo(expected).Within(1).Percent);
        Assert.That(
            weld.LifeYears,
            Is.GreaterThan(
                FatigueAnalysis
                    .Solve(modes, Sea, options with { LoadPath = LoadPath.Balanced, BraceStressAt = default })
                    .Connection("up", From)
                    .LifeYears
            )
        );
    }

    // The trace's own numbers, put through its own formulas, give the result's life.
    [Test]
    public void A_trace_can_be_followed_by_hand([Values("up", "across", "lower")] string member)
    {
        var options = new FatigueOptions
        {
            Formula = DamageFormula.NarrowBand,
            Environment = CorrosionEnvironment.FreeCorrosion,
            DesignFatigueFactor = 3,
        };
        Modes modes = ModalAnalysis.Solve(Plain.InWater(), 12);
        FatigueResult result = FatigueAnalysis.Solve(modes, Sea, options);
        ConnectionFatigue weld = result.Connection(member, From);
        WeldTrace trace = FatigueAnalysis.Trace(modes, result, weld);
        double Of(string name) => trace.Steps.Single(step => step.Name == name).Value.Value;
        int count = trace.Steps.Count(step => step.Name.StartsWith('σ'));
        double Term(int i) => Of($"c{i}") * Of($"σ{i}");
        double variance = Enumerable
            .Range(1, count)
            .Sum(i => Term(i) * (Term(i) + 2 * Enumerable.Range(i + 1, count - i).Sum(j => Of($"ρ{i},{j}") * Term(j))));
        double cycles = Of("time in this sea state") * Of("up-crossings ν0");
        double damage = cycles * Math.Pow(8 * variance, 1.5) * 0.75 * Math.Sqrt(Math.PI) / Math.Pow(10, Of("log a"));
        Assert.That(1 / (3 * damage), Is.EqualTo(weld.LifeYears).Within(0.1).Percent);
        Assert.That(
            trace.Steps.Select(step => step.Part).Distinct(),
            Is.EqualTo(["weld", "geometry", "factors", "hot spot", "curve", "stresses", "damage", "life"])
        );
    }

    [Test]
    public void An_override_of_an_end_inside_a_joint_draws_a_warning()
    {
        var options = new FatigueOptions { Overrides = [new("up", From) { DesignFatigueFactor = 2 }] };
        FatigueResult result = FatigueAnalysis.Solve(
            ModalAnalysis.Solve(Plain.Split("up", From, 0.3, "stub").InWater(), 4),
            Sea,
            options
        );
        Assert.That(
            result.Warnings.Single(warning => warning.Code == "unused-input").Message,
            Does.Contain("override member 'stub'")
        );
        Assert.That(result.NotAssessed, Is.Empty);
        Assert.That(result.Joint("stub"), Is.SameAs(result.Joint("node")));
    }

    private static Structure Shifted(string brace, double by) =>
        Plain
            .Split(by > 0 ? "upper" : "lower", by > 0 ? From : To, Math.Abs(by), "between")
            .With(brace, member => member with { From = "between" });

    private static FatigueResult Solve(Structure structure) =>
        FatigueAnalysis.Solve(ModalAnalysis.Solve(structure.InWater(), 12), Sea);

    // Those of the three braces, and then that of the step.
    private static double[] Lives(Structure structure, Func<string, string> nameOf)
    {
        FatigueResult result = Solve(structure);
        return [.. Braces.Append("lower").Select(member => result.Connection(nameOf(member), From).LifeYears)];
    }
}
