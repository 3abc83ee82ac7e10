using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

/// <summary>
/// Every analysis, on a rigid member that leans and is rolled, under an oblique wave and a cross current. The expected
/// force is Morison's equation on the textbook's cosh and sinh, summed by the midpoint rule without the library's help.
/// </summary>
/// <param name="overridden">Whether every size and coefficient differs by axis, and the flow has its two factors.</param>
[TestFixture(false)]
[TestFixture(true)]
internal sealed class InclinedMemberTests(bool overridden)
{
    private const double Depth = 30;
    private const double Amplitude = 3;
    private const double Omega = Math.Tau / 10;
    private const double RollDegrees = 25;

    private static readonly Vector3D Foot = new(-6, 2, -24);
    private static readonly Vector3D Head = new(9, 7, -5);
    private static readonly Heading Toward = Heading.FromDegrees(-20);
    private static readonly Current Stream = Current.Uniform(Heading.FromDegrees(70), 0.8);
    private static readonly Dof[] Axes = [Dof.X, Dof.Y, Dof.Z];
    private static readonly Quantity[] BaseForces = [.. Axes.Select(Quantity.BaseLoad)];

    private WetModel model;
    private Modes modes;

    [OneTimeSetUp]
    public void Build()
    {
        Structure rigid = Samples
            .Cantilever(Foot, Head, 4)
            .WithMembers(member =>
                member with
                {
                    Material = new Material(2e17, 0.3, 7850),
                    RollDegrees = RollDegrees,
                    Group = "braces",
                }
            );
        var loads = new LoadModel(new MorisonCoefficients(1.2, 1.8));
        LoadModel changed = loads with
        {
            KinematicsFactor = 0.9,
            CurrentBlockage = 0.75,
            Overrides =
            [
                LoadOverride.ForGroup("braces") with
                {
                    Drag = new(9),
                    Inertia = new(1.1, 2),
                    DragFactor = new(1, 0.5),
                },
                LoadOverride.ForMember("beam") with
                {
                    Drag = new(2, 1.4),
                    Diameter = new(1.5, 0.8),
                    InertiaFactor = new(1.1),
                },
            ],
        };
        model = (rigid with { Damping = Damping.Modal(0.05) }).InWater(overridden ? changed : loads);
        modes = ModalAnalysis.Solve(model, 4);
    }

    [Test]
    public void A_regular_wave_and_a_design_wave_load_it_as_the_textbook_does()
    {
        var options = new RegularWaveOptions { Theory = WaveTheory.Airy, Current = Stream };
        var wave = RegularWave.Create(Samples.Water, 2 * Amplitude, 10, Toward, options);
        MorisonLoads loads = MorisonAnalysis.Solve(model, wave);
        DesignWaveResponse dynamic = DesignWaveAnalysis.SolveDynamic(modes, wave);
        foreach (int degrees in new[] { 0, 50, 130, 200, 290 })
        {
            // A current at right angles to the wave does not change its length.
            Vector3D expected = Force(degrees / 36.0, Amplitude, Stream.VelocityAt(0), stretched: false);
            double[] carried = [.. dynamic.Of(BaseForces).Select(cycle => cycle.At(degrees))];
            AssertClose(loads.At(degrees).Force, expected, 2e-4);
            AssertClose(new Vector3D(carried[0], carried[1], carried[2]), expected, 1e-3);
        }
    }

    [Test]
    public void A_record_loads_it_as_the_textbook_does([Values(Stretching.None, Stretching.Wheeler)] Stretching kind)
    {
        IEnumerable<double> surface = Enumerable.Range(0, 80).Select(i => Amplitude * double.CosPi(i / 10.0));
        var waves = SeaRealisation.FromElevation(surface, 0.5, Toward, Stream, new(0.1, 1));
        var options = new TimeDomainOptions { Stretching = kind, TimeStep = 0.1 };
        var transient = new TransientOptions { TimeDomain = options, Ramp = TimeSpan.FromSeconds(5) };
        TimeResponse[] responses =
        [
            PeriodicAnalysis.Solve(modes, waves, BaseForces, options),
            TransientAnalysis.Solve(modes, waves, BaseForces, transient),
        ];
        foreach (TimeResponse response in responses)
        {
            double step = response.Elevation.TimeStep;
            for (int sample = (int)(20 / step); sample < 30 / step; sample += 13)
            {
                double[] carried = [.. BaseForces.Select(force => response.Of(force).Values[sample])];
                Vector3D expected = Force(sample * step, Amplitude, Stream.VelocityAt(0), kind == Stretching.Wheeler);
                AssertClose(new Vector3D(carried[0], carried[1], carried[2]), expected, 2e-3);
            }
        }
    }

    // Under slight waves on a current, the best linear drag is the tangent of the full one.
    [Test]
    public void The_linear_analyses_take_the_mean_and_the_tangent_of_that_force()
    {
        const double Slight = 1e-5;
        var sea = new SeaState(WaveSpectrum.Jonswap(1e-3, 10), Toward) { Current = Stream };
        LoadSpectra held = LoadSpectrumAnalysis.Solve(model, sea);
        SpectralResponse response = SpectralAnalysis.Solve(modes, sea);
        Vector3D mean = Force(0, 0, Stream.VelocityAt(0), stretched: false);
        Vector3D real = (Force(0, Slight, Stream.VelocityAt(0), stretched: false) - mean) / Slight;
        Vector3D imaginary = (Force(-2.5, Slight, Stream.VelocityAt(0), stretched: false) - mean) / Slight;
        Vector3D[] units = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];
        for (int axis = 0; axis < 3; axis++)
        {
            var expected = new Complex(real.Dot(units[axis]), imaginary.Dot(units[axis]));
            Complex onStill = held.TransferFunction(WaveLoad.Total(Axes[axis]), null, [Omega]).Values[0];
            Complex atBase = response.TransferFunction(BaseForces[axis], null, [Omega]).Values[0];
            Assert.That((onStill - expected).Magnitude, Is.LessThan(1e-4 * real.Length));
            Assert.That((atBase - expected).Magnitude, Is.LessThan(1e-3 * real.Length));
            Assert.That(
                response.Of(BaseForces[axis]).Mean,
                Is.EqualTo(mean.Dot(units[axis])).Within(1e-4 * mean.Length)
            );
        }
        Assert.That(response.Warnings.Any(warning => warning.Code == "kinematics-factor"), Is.EqualTo(overridden));
    }

    private static void AssertClose(Vector3D actual, Vector3D expected, double share)
    {
        double largest = 1025 * 1.2 * 0.6 * Math.Pow(Amplitude * Omega, 2) * (Head - Foot).Length;
        Assert.That((actual - expected).Length, Is.LessThan(share * largest), $"{actual} is not {expected}");
    }

    private Vector3D Force(double time, double amplitude, Vector3D current, bool stretched)
    {
        const int Parts = 400;
        double k = Samples.Water.WaveNumber(Omega);
        Vector3D along = (Head - Foot).Unit;
        Vector3D level = Vector3D.UnitZ.Cross(along).Unit;
        Vector3D y = double.CosPi(RollDegrees / 180) * level + double.SinPi(RollDegrees / 180) * along.Cross(level);
        Vector3D z = along.Cross(y);
        (Vector3D Axis, double D, double Cd, double Cm)[] sides = overridden
            ? [(y, 1.5, 2, 1.21), (z, 0.8, 0.7, 2.2)]
            : [(y, 1.2, 1.2, 1.8), (z, 1.2, 1.2, 1.8)];
        Vector3D forward = (overridden ? 0.9 : 1) * Toward.Direction;
        Vector3D sum = default;
        for (int part = 0; part < Parts; part++)
        {
            Vector3D point = Foot + (part + 0.5) / Parts * (Head - Foot);
            (double sin, double cos) = Math.SinCos(Omega * time - k * point.Dot(Toward.Direction));
            double aboveBed = (point.Z + Depth) * (stretched ? Depth / (Depth + amplitude * cos) : 1);
            double u = amplitude * Omega * Math.Cosh(k * aboveBed) / Math.Sinh(k * Depth);
            double w = amplitude * Omega * Math.Sinh(k * aboveBed) / Math.Sinh(k * Depth);
            Vector3D velocity = u * cos * forward - w * sin * Vector3D.UnitZ + (overridden ? 0.75 : 1) * current;
            Vector3D acceleration = -Omega * (u * sin * forward + w * cos * Vector3D.UnitZ);
            double speed = double.Hypot(velocity.Dot(y), velocity.Dot(z));
            foreach ((Vector3D axis, double d, double cd, double cm) in sides)
            {
                double drag = 0.5 * cd * d * speed * velocity.Dot(axis);
                double inertia = cm * Math.PI / 4 * d * d * acceleration.Dot(axis);
                sum += 1025 * (drag + inertia) * axis;
            }
        }
        return (Head - Foot).Length / Parts * sum;
    }
}
