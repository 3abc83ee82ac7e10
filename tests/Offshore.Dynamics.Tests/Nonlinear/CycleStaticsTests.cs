using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Nonlinear;

/// <summary>The design wave's condensed solve, against a solve of the whole mesh at single phases.</summary>
public class CycleStaticsTests
{
    private static readonly RegularWave Wave = RegularWave.Create(Samples.Water, 9, 10, Heading.FromDegrees(25));

    // A tripod with a released end, offsets, a taper through the surface, a member of one element and a rigid loop.
    private static Structure Awkward(NodalDistribution loads)
    {
        Structure tripod = Samples.Tripod();
        return tripod with
        {
            LoadDistribution = loads,
            Joints = [.. tripod.Joints, new Joint("ear", 6, 4, 1), new Joint("tip", 7, -3, -2)],
            RigidLinks = [new RigidLink("top", "ear")],
            Members =
            [
                tripod.Members[0] with
                {
                    ToReleases = [ForceComponent.MomentY],
                    RollDegrees = 20,
                },
                tripod.Members[1] with
                {
                    EndSection = new TubeSection(0.8, 0.04),
                    Divisions = 7,
                },
                tripod.Members[2] with
                {
                    ToOffset = new Vector3D(0.3, 0.4, -0.2),
                    Divisions = 2,
                },
                tripod.Members[3] with
                {
                    Divisions = 1,
                },
                new Member("loop", "top", "ear", Samples.Tube, Material.Steel) { Divisions = 2 },
                new Member("arm", "ear", "tip", Samples.Tube, Material.Steel) { Divisions = 3 },
            ],
        };
    }

    private static IEnumerable<Structure> Structures() =>
        [
            Awkward(NodalDistribution.Consistent),
            Awkward(NodalDistribution.Lumped),
            ReadyMadeStructures.PortalFrame(30) with
            {
                PlaneFrame = true,
            },
        ];

    [Test]
    public void Every_force_is_that_of_a_whole_solve([Range(0, 2)] int kind)
    {
        Structure structure = Structures().ElementAt(kind);
        WetModel model = structure.InWater(new LoadModel(Samples.Coefficients) { EndEffects = new(1, 0.6, 1) });
        var options = new DesignWaveOptions { Loads = new() { Steps = 40 } };
        Quantity[] quantities =
        [
            .. Enum.GetValues<Dof>().Select(Quantity.BaseLoad),
            .. from member in structure.Members
            from component in Enum.GetValues<ForceComponent>()
            from quantity in new[]
            {
                Quantity.MemberForce(member.Name, MemberEnd.From, component),
                Quantity.MemberForce(member.Name, MemberEnd.To, component),
                Quantity.MemberForceAt(member.Name, 0.83 * model.Frame.FindMember(member.Name).Length, component),
            }
            select quantity,
        ];
        var cycles = DesignWaveAnalysis.SolveStatic(model, Wave, options).Of(quantities);
        double largest = cycles.Max(cycle => Math.Abs(cycle.Peak.Value));

        var flow = new MorisonField(model, Wave, options.Loads);
        for (int step = 0; step < cycles[0].PhasesDegrees.Length; step += 5)
        {
            Equilibrium whole = SolveWhole(flow, cycles[0].PhasesDegrees[step]);
            Assert.That(
                cycles.Select(cycle => cycle.Values[step]),
                Is.EqualTo(quantities.Select(quantity => whole.Evaluate(LinearForms.InWaves(quantity, model.Assembly))))
                    .Within(1e-10 * largest)
            );
        }
    }

    [Test]
    public void A_quantity_read_among_others_is_the_same_as_alone()
    {
        var modes = Dynamics.Eigen.ModalAnalysis.Solve(Samples.Tripod().InWater(), 8);
        DesignWaveResponse response = DesignWaveAnalysis.SolveDynamic(modes, Wave, new() { Weight = true });
        Quantity[] mixed =
        [
            Quantity.Acceleration("top", Dof.X),
            Quantity.BaseLoad(Dof.Z),
            Quantity.SurfaceElevation(3, 4),
            Quantity.Velocity("knee", Dof.Y),
            Quantity.MemberForceAt("b-top", 30, ForceComponent.MomentY),
        ];
        var cycles = response.Of(Enumerable.Repeat(mixed, 25).SelectMany(all => all));
        for (int i = 1; i <= mixed.Length; i++)
        {
            Assert.That(cycles[^i].Name, Is.EqualTo(mixed[^i].ToString()));
            Assert.That(cycles[^i].Values, Is.EqualTo(response.Of(mixed[^i]).Values));
        }
        Assert.That(cycles[2].Maximum.Value, Is.EqualTo(Wave.CrestElevation).Within(1e-3).Percent);
    }

    private static Equilibrium SolveWhole(MorisonField flow, double phase)
    {
        var loads = new LoadSet(flow.Model.Mesh);
        foreach (SiteFlow at in flow.At(phase))
        {
            if (at.Site.Joint >= 0)
                loads.AddAtJoint(at.Site.Joint, at.Force, default);
            else
                loads.AddOnMember(at.Site.Member, at.Site.Fraction, at.Force, at.Site.Quadrature);
        }
        return new Equilibrium(flow.Model.Assembly, loads, RunOptions.Default);
    }
}
