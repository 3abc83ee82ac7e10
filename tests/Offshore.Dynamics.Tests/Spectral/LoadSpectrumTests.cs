using System.Numerics;
using MathNet.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Tests.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Spectral;

public class LoadSpectrumTests
{
    private const double Rho = 1025;
    private const double G = 9.80665;
    private const double Depth = 30;
    private static readonly SeaState Sea = Samples.Storm();

    private static double K(double omega) => Samples.Water.WaveNumber(omega);

    private static double OverSea(Func<double, double> gain) =>
        Enumerable
            .Range(0, 4000)
            .Select(i => 0.1 + (i + 0.5) * 2.9 / 4000)
            .Sum(w => gain(w) * Sea.Density(w) * 2.9 / 4000);

    [Test]
    public void Inertia_on_a_pile_has_its_closed_form()
    {
        LoadSpectra loads = LoadSpectrumAnalysis.Solve(ShelteringTests.Columns([new(0, 0, 2)], Diffraction.None), Sea);
        double Shear(double w) => 2 * Rho * G * Math.PI * 4 * Math.Tanh(K(w) * Depth);
        double Moment(double w) => Shear(w) * (Depth - Math.Tanh(K(w) * Depth / 2) / K(w));

        ResponseSpectrum shear = loads.Of(WaveLoad.Total(Dof.X));
        Assert.That(
            shear.Density,
            Is.EqualTo(shear.AngularFrequencies.Select(w => Shear(w) * Shear(w) * Sea.Density(w))).Within(0.05).Percent
        );
        Assert.That(
            loads.Of(WaveLoad.Total(Dof.Ry)).StandardDeviation,
            Is.EqualTo(Math.Sqrt(OverSea(w => Moment(w) * Moment(w)))).Within(0.02).Percent
        );
    }

    [Test]
    public void Diffraction_is_the_MacCamy_Fuchs_force([Values(0.4, 1.1, 2.5)] double omega)
    {
        LoadSpectra loads = LoadSpectrumAnalysis.Solve(
            ShelteringTests.Columns([new(0, 0, 8)], Diffraction.MacCamyFuchs),
            Sea
        );
        double k = K(omega);
        Complex slope = (SpecialFunctions.HankelH2(0, 8 * k) - SpecialFunctions.HankelH2(2, 8 * k)) / 2;
        Complex expected = 4 * Rho * G * Math.Tanh(k * Depth) / (k * k * slope);

        Complex force = loads.TransferFunction(WaveLoad.Total(Dof.X), angularFrequencies: [omega]).Values[0];
        Assert.That((force / expected - 1).Magnitude, Is.LessThan(2e-4));
    }

    [Test]
    public void Legs_apart_differ_by_the_waves_travel()
    {
        LoadSpectra loads = LoadSpectrumAnalysis.Solve(
            ShelteringTests.Columns([new(0, 0, 1), new(40, 5, 1)], Diffraction.None, 1),
            Sea
        );
        ResponseSpectrum own = loads.Of(WaveLoad.OnMember("leg0", Dof.X));
        CrossSpectrum cross = loads.CrossSpectrum(WaveLoad.OnMember("leg0", Dof.X), WaveLoad.OnMember("leg1", Dof.X));

        Assert.That(
            own.AngularFrequencies.Select(
                (w, i) => (cross.Density[i] - Complex.FromPolarCoordinates(own.Density[i], 40 * K(w))).Magnitude
            ),
            Is.All.LessThan(1e-9 * own.Density.Max())
        );
    }

    // Borgman's spectrum, on a short length of a pile: (8 / pi) c² σ² Sv + m² Sa.
    [Test]
    public void Drag_adds_Borgmans_linear_term()
    {
        WetModel model = Samples.Cantilever(new(0, 0, -5.005), new(0, 0, -4.995), 1).InWater();
        double Speed(double w) => w * Math.Cosh(K(w) * 25) / Math.Sinh(K(w) * Depth);
        double velocity = OverSea(w => Speed(w) * Speed(w));
        double acceleration = OverSea(w => Math.Pow(w * Speed(w), 2));
        double variance =
            8 / Math.PI * Math.Pow(Rho * 1.2 * 0.6 * velocity, 2)
            + Math.Pow(Rho * 1.8 * Math.PI * 0.36, 2) * acceleration;

        Assert.That(
            LoadSpectrumAnalysis.Solve(model, Sea).Of(WaveLoad.Total(Dof.X)).StandardDeviation,
            Is.EqualTo(0.01 * Math.Sqrt(variance)).Within(0.02).Percent
        );
    }

    [Test]
    public void Current_alone_gives_its_steady_drag()
    {
        SeaState tide = SeaState.Calm with { Current = Current.Uniform(Heading.FromDegrees(90), 2) };
        ResponseSpectrum moment = LoadSpectrumAnalysis.Solve(Samples.Pile().InWater(), tide).Of(WaveLoad.Total(Dof.Rx));
        Assert.That(moment.Mean, Is.EqualTo(-Rho * 1.2 * 0.6 * 4 * Depth * Depth / 2).Within(1e-8).Percent);
        Assert.That(moment.StandardDeviation, Is.Zero);
    }

    [Test]
    public void Dry_structure_feels_nothing_and_an_unknown_member_is_named()
    {
        LoadSpectra loads = LoadSpectrumAnalysis.Solve(
            Samples.Cantilever(new(0, 0, 5), new(0, 0, 9), 1).InWater(),
            Sea
        );
        Assert.That(loads.Of(WaveLoad.Total(Dof.X)).StandardDeviation, Is.Zero);
        Assert.That(
            () => loads.Of(WaveLoad.OnMember("bean", Dof.X)),
            Throws.TypeOf<InputException>().With.Message.Contains("'beam'")
        );
    }
}
