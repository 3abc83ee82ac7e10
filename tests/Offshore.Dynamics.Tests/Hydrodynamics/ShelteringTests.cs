using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

public class ShelteringTests
{
    private static readonly VerticalCylinder[] Pair = [new(0, 0, 8), new(40, 0, 8)];
    private static readonly VerticalCylinder[] Uneven = [new(0, 0, 6), new(21, 9, 4), new(-3, 19, 2)];
    private static readonly SeaState Sea = new(WaveSpectrum.Jonswap(3, 7), default)
    {
        FrequencyRange = new FrequencyRange(0.3, 2.2),
    };

    // Separate stiff columns in 30 m of water; every other one is drawn downward, and rolled.
    internal static WetModel Columns(IReadOnlyList<VerticalCylinder> legs, Diffraction diffraction, double drag = 0) =>
        new Structure
        {
            Joints =
            [
                .. legs.SelectMany(
                    (leg, i) => new Joint[] { new($"foot{i}", leg.X, leg.Y, -30), new($"top{i}", leg.X, leg.Y, 10) }
                ),
            ],
            Members =
            [
                .. legs.Select(
                    (leg, i) =>
                        new Member(
                            $"leg{i}",
                            i % 2 == 0 ? $"foot{i}" : $"top{i}",
                            i % 2 == 0 ? $"top{i}" : $"foot{i}",
                            new TubeSection(2 * leg.Radius, leg.Radius / 10),
                            Material.Steel with
                            {
                                YoungsModulus = 1e17,
                            }
                        )
                        {
                            Divisions = 2,
                            RollDegrees = 25 * i,
                        }
                ),
            ],
            Supports = [.. legs.Select((_, i) => Support.Fixed($"foot{i}"))],
            Damping = Damping.Modal(0.02),
        }.InWater(new LoadModel(new MorisonCoefficients(drag, 2)) { Diffraction = diffraction });

    private static double Frequency(double k) => Math.Sqrt(9.80665 * k * Math.Tanh(30 * k));

    private static Complex Force(LoadSpectra loads, int leg, Dof component, double k, Heading heading = default) =>
        loads.TransferFunction(WaveLoad.OnMember($"leg{leg}", component), heading, [Frequency(k)]).Values[0];

    // The ratios in these two tests are from an independent computation of Linton and Evans's equations.
    [TestCase(2.5, 1.2612, 1.0251)]
    [TestCase(4, 0.7075, 0.8716)]
    public void Two_in_line(double ks, double front, double rear) =>
        Assert.That(
            Sheltering.ForceRatios(Pair, ks / 40, default).Select(r => r.Magnitude),
            Is.EqualTo(new[] { front, rear }).Within(1e-4)
        );

    [TestCase(0.5, 1.1582, 1.0250, 1.1510)]
    [TestCase(1, 1.3203, 0.8313, 0.7038)]
    [TestCase(1.5, 0.2635, 1.2838, 0.4146)]
    public void Four_on_a_diagonal(double ka, double front, double side, double rear) =>
        Assert.That(
            Sheltering
                .ForceRatios([new(-2, -2, 1), new(2, -2, 1), new(-2, 2, 1), new(2, 2, 1)], ka, Heading.FromDegrees(45))
                .Select(r => r.Magnitude),
            Is.EqualTo(new[] { front, side, side, rear }).Within(1e-4)
        );

    // In potential flow a cylinder adds a dipole's velocity, -(a / s)² U exp(2iθ), at a bearing θ from the flow.
    [TestCase(1e-5)]
    [TestCase(1e-200)]
    public void In_long_waves_a_neighbour_is_a_dipole(double k)
    {
        ForceRatio ratio = Sheltering.ForceRatios([new(0, 0, 1), new(30, 40, 2)], k, default)[0];
        Complex dipole = -Complex.FromPolarCoordinates(4.0 / 2500, 2 * Math.Atan2(4, 3));
        Assert.That(
            new[] { ratio.InLine.Real - 1, ratio.Lateral.Real },
            Is.EqualTo(new[] { dipole.Real, dipole.Imaginary }).Within(2e-6)
        );
    }

    // A thin cylinder feels the gradient of the field around a lone large one, which is MacCamy and Fuchs's series.
    [TestCase(0.7)]
    [TestCase(60)]
    public void Thin_neighbour_feels_the_lone_cylinders_field(double k)
    {
        static Complex H(int n, double x) =>
            new(MathNet.Numerics.SpecialFunctions.BesselJ(n, x), -MathNet.Numerics.SpecialFunctions.BesselY(n, x));
        Complex Field(double x, double y) =>
            Complex.Exp(new Complex(0, -k * x))
            - Enumerable
                .Range(0, (int)k + 25)
                .Aggregate(Complex.Zero, (sum, n) =>
                {
                    Complex slope = n / k * H(n, k) - H(n + 1, k);
                    return sum
                        + (n == 0 ? 1 : 2)
                            * Complex.Pow(-Complex.ImaginaryOne, n)
                            * slope.Real
                            / slope
                            * H(n, k * double.Hypot(x, y))
                            * Math.Cos(n * Math.Atan2(y, x));
                });
        Complex step = 2e-6 * new Complex(0, -k) * Complex.Exp(new Complex(0, -k * 1.5));

        ForceRatio ratio = Sheltering.ForceRatios([new(0, 0, 1), new(1.5, 1.2, 1e-5)], k, default)[1];
        Assert.That(
            (ratio.InLine - (Field(1.5 + 1e-6, 1.2) - Field(1.5 - 1e-6, 1.2)) / step).Magnitude,
            Is.LessThan(1e-4)
        );
        Assert.That(
            (ratio.Lateral - (Field(1.5, 1.2 + 1e-6) - Field(1.5, 1.2 - 1e-6)) / step).Magnitude,
            Is.LessThan(1e-4)
        );
    }

    [Test]
    public void Ratios_reach_the_loads_on_every_leg()
    {
        Heading heading = Heading.FromDegrees(90);
        double k = 0.17;
        LoadSpectra lone = LoadSpectrumAnalysis.Solve(Columns(Uneven, Diffraction.MacCamyFuchs), Sea);
        LoadSpectra group = LoadSpectrumAnalysis.Solve(Columns(Uneven, Diffraction.MultipleScattering), Sea);
        foreach ((int leg, ForceRatio ratio) in Sheltering.ForceRatios(Uneven, k, heading).Index())
        {
            Complex alone = Force(lone, leg, Dof.Y, k, heading);
            Assert.That((Force(group, leg, Dof.Y, k, heading) / alone - ratio.InLine).Magnitude, Is.LessThan(1e-9));
            Assert.That((-Force(group, leg, Dof.X, k, heading) / alone - ratio.Lateral).Magnitude, Is.LessThan(1e-9));
        }
        Assert.That(group.Warnings, Is.EqualTo(lone.Warnings));
    }

    [Test]
    public void Stiff_structure_carries_the_sheltered_load_to_its_base()
    {
        WetModel model = Columns(Uneven, Diffraction.MultipleScattering);
        Assert.That(
            SpectralAnalysis.Solve(ModalAnalysis.Solve(model, 4), Sea).Of(Quantity.BaseLoad(Dof.Y)).StandardDeviation,
            Is.EqualTo(LoadSpectrumAnalysis.Solve(model, Sea).Of(WaveLoad.Total(Dof.Y)).StandardDeviation)
                .Within(0.01)
                .Percent
        );
    }

    [TestCase(Diffraction.EbertSheltering, 20, 0)]
    [TestCase(Diffraction.MultipleScattering, 20, 0)]
    [TestCase(Diffraction.MultipleScattering, 12, 45)]
    public void Default_frequencies_resolve_the_scattering(Diffraction kind, double half, double headingDegrees)
    {
        WetModel model = Columns(
            [new(-half, -half, 8), new(half, -half, 8), new(-half, half, 8), new(half, half, 8)],
            kind
        );
        SeaState sea = Sea.TurnedTo(Heading.FromDegrees(headingDegrees));
        double Deviation(double refinement) =>
            LoadSpectrumAnalysis
                .Solve(model, sea, new() { Refinement = refinement })
                .Of(WaveLoad.OnMember("leg0", Dof.X))
                .StandardDeviation;
        Assert.That(Deviation(1), Is.EqualTo(Deviation(6)).Within(0.3).Percent);
    }

    [Test]
    public void Eberts_fit_scales_the_front_leg_within_its_range()
    {
        LoadSpectra lone = LoadSpectrumAnalysis.Solve(Columns(Pair, Diffraction.MacCamyFuchs), Samples.Storm());
        LoadSpectra fitted = LoadSpectrumAnalysis.Solve(Columns(Pair, Diffraction.EbertSheltering), Samples.Storm());
        double Ratio(int leg, double ks, double headingDegrees = 0) =>
            (
                Force(fitted, leg, Dof.X, ks / 40, Heading.FromDegrees(headingDegrees))
                / Force(lone, leg, Dof.X, ks / 40, Heading.FromDegrees(headingDegrees))
            ).Real;

        Assert.That(
            new[] { Ratio(0, 2.5), Ratio(1, 2.5), Ratio(1, 2.5, 180), Ratio(0, 2.5, 30), Ratio(0, 1) },
            Is.EqualTo(new[] { 1.169, 1, 1.169, 1, 1 }).Within(5e-4)
        );
        Assert.That(fitted.Warnings.Select(warning => warning.Message), Has.One.Contains("longer waves"));
        Assert.That(() => Sheltering.EbertRatio(0.9), Throws.TypeOf<InputException>());
    }

    [Test]
    public void Touching_legs_and_absurd_waves_are_refused()
    {
        Assert.That(
            () => Columns([new(0, 0, 8), new(15, 0, 8)], Diffraction.MultipleScattering),
            Throws.TypeOf<InputException>().With.Message.Contains("member 'leg0' and member 'leg1'")
        );
        Assert.That(
            () => Sheltering.ForceRatios(Pair, 1e3, default),
            Throws.TypeOf<InputException>().With.Message.Contains("terms")
        );
    }

    [Test]
    public void What_scattering_cannot_cover_draws_a_warning()
    {
        IEnumerable<string> Messages(WetModel model) =>
            LoadSpectrumAnalysis.Solve(model, Sea).Warnings.Select(warning => warning.Message);
        WetModel pair = Columns(Pair, Diffraction.MultipleScattering);
        Structure tapered = pair.Structure.WithMembers(member => member with { EndSection = new TubeSection(9, 0.5) });

        Assert.That(Messages(tapered.InWater(pair.LoadModel)), Has.One.Contains("not one cylinder"));
        Assert.That(Messages(Columns([Pair[0]], Diffraction.MultipleScattering)), Has.One.Contains("two or more"));
        Assert.That(
            Messages(
                Columns(
                    [.. Enumerable.Range(0, 100).Select(i => new VerticalCylinder(i / 10 * 2, i % 10 * 2, 0.3))],
                    Diffraction.MultipleScattering
                )
            ),
            Has.One.Contains("too many terms")
        );
    }
}
