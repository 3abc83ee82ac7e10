using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Spectral;

/// <summary>What must not change the answer.</summary>
public class InvarianceTests
{
    private static readonly SeaState Sea = Storm(headingDegrees: 25) with
    {
        Spreading = Spreading.CosPower(4),
        Current = new Current(Heading.FromDegrees(80), [(-30, 0.2), (0, 0.9)]),
    };

    private static readonly Quantity[] Scalars =
    [
        Displacement("top", Dof.Z),
        BaseLoad(Dof.Rz),
        MemberForce("b-top", MemberEnd.From, ForceComponent.Axial),
        NormalStress("c-knee", MemberEnd.To, 90),
    ];

    private static readonly double[] Reference = Statistics(Tripod().InWater(), Sea, Scalars);

    private static double[] Statistics(WetModel model, SeaState sea, Quantity[] outputs, RunOptions run = null) =>
        [
            .. SpectralAnalysis
                .Solve(ModalAnalysis.Solve(model, 12, run), sea, null, run)
                .Of(outputs)
                .SelectMany(s => new[] { s.Mean, s.StandardDeviation }),
        ];

    private static bool Same(double[] values) =>
        values.Zip(Reference, (a, b) => Math.Abs(a / b - 1) < 1e-5).All(close => close);

    [Property(Replay = "(21,1)", MaxTest = 10)]
    public bool Turning_structure_and_sea_together_changes_nothing(int seed)
    {
        double degrees = 360 * new Random(seed).NextDouble();
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        Joint Turned(Joint j) =>
            new(j.Name, cos * j.Position.X - sin * j.Position.Y, sin * j.Position.X + cos * j.Position.Y, j.Position.Z);
        Structure turned = Tripod() with { Joints = [.. Tripod().Joints.Select(Turned)] };
        return Same(Statistics(turned.InWater(), Sea.TurnedTo(Heading.FromDegrees(25 + degrees)), Scalars));
    }

    [Property(Replay = "(21,3)", MaxTest = 10)]
    public bool Renumbering_joints_and_members_changes_nothing(int seed)
    {
        var random = new Random(seed);
        Structure shuffled = Tripod() with
        {
            Joints = [.. Tripod().Joints.OrderBy(_ => random.Next())],
            Members = [.. Tripod().Members.OrderBy(_ => random.Next())],
        };
        return Same(Statistics(shuffled.InWater(), Sea, Scalars));
    }

    [Property(Replay = "(21,5)", MaxTest = 10)]
    public bool Reversing_members_changes_nothing(bool first, bool second, bool third, bool fourth)
    {
        bool[] reversed = [first, second, third, fourth];
        Structure tripod = Tripod() with
        {
            Members = [.. Tripod().Members.Select((m, i) => reversed[i] ? m with { From = m.To, To = m.From } : m)],
        };
        Quantity[] outputs =
        [
            Scalars[0],
            Scalars[1],
            MemberForce("b-top", third ? MemberEnd.To : MemberEnd.From, ForceComponent.Axial),
            NormalStress("c-knee", fourth ? MemberEnd.From : MemberEnd.To, 90),
        ];
        return Same(Statistics(tripod.InWater(), Sea, outputs));
    }

    [Property(Replay = "(21,7)", MaxTest = 10)]
    public bool Without_drag_the_response_is_linear_in_the_wave_height(byte decimetres)
    {
        WetModel model = Tripod().InWater(new LoadModel(new MorisonCoefficients(0, 2)));
        double height = 0.1 * (1 + decimetres);
        return Statistics(model, Storm(height), Scalars)
            .Zip(Statistics(model, Storm(1), Scalars), (a, b) => Math.Abs(a - height * b) <= 1e-9 * a)
            .All(x => x);
    }

    [Property(Replay = "(21,9)", MaxTest = 10)]
    public bool Flow_along_a_member_gives_no_load(int seed)
    {
        Heading heading = Heading.FromDegrees(360 * new Random(seed).NextDouble());
        Vector3D along = heading.Direction;
        Vector3D foot = new(1, 2, -8);
        Modes modes = ModalAnalysis.Solve(
            (Cantilever(foot, foot + 12 * along, 3) with { Damping = Damping.Modal(0.02) }).InWater()
        );
        SeaState sea = Storm().TurnedTo(heading) with { Current = Current.Uniform(heading, 1.5) };
        var loads = SpectralAnalysis.Solve(modes, sea).Of([BaseLoad(Dof.X), BaseLoad(Dof.Y), BaseLoad(Dof.Z)]);
        return loads[2].StandardDeviation > 1e3
            && loads.All(load => Math.Abs(load.Mean) < 1e-4)
            && loads[..2].All(load => load.StandardDeviation < 1e-4);
    }

    [Test]
    public void Thread_count_changes_no_digit([Values(1, 2, 5)] int threads) =>
        Assert.That(
            Statistics(Tripod().InWater(), Sea, Scalars, new RunOptions { MaxThreads = threads }),
            Is.EqualTo(Reference)
        );

    [Test]
    public void Many_threads_on_one_shared_model_give_the_serial_numbers()
    {
        WetModel shared = Tripod().InWater();
        double[][] results = new double[8][];
        Parallel.For(0, 8, new ParallelOptions { MaxDegreeOfParallelism = 8 }, i =>
            results[i] = Statistics(shared, Sea, Scalars)
        );
        Assert.That(results, Has.All.EqualTo(Reference));
    }

    [Test]
    public void Two_systems_without_drag_add_their_variances()
    {
        Modes modes = ModalAnalysis.Solve(Tripod().InWater(new LoadModel(new MorisonCoefficients(0, 2))));
        WaveSystem wind = new(WaveSpectrum.Jonswap(3, 7), Heading.FromDegrees(10));
        WaveSystem swell = new(WaveSpectrum.Jonswap(2, 15, 7), Heading.FromDegrees(120));
        double Variance(params WaveSystem[] systems) =>
            SpectralAnalysis
                .Solve(modes, new SeaState(systems) { FrequencyRange = new FrequencyRange(0.1, 4) })
                .Of(BaseLoad(Dof.Y))
                .Moment(0);
        Assert.That(Variance(wind, swell), Is.EqualTo(Variance(wind) + Variance(swell)).Within(0.1).Percent);
    }
}
