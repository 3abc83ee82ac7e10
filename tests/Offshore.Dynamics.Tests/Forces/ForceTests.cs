using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Forces;

public class ForceTests
{
    private const double Ratio = 0.03;
    private static readonly Modes Oscillator = OneMass.Modes(Ratio);

    private static ForceSpectrum White(string name, double density = 1e6) =>
        new(name, "top", Dof.X, [0, 60], [density, density]);

    private static SpectralResponse Solve(ExternalLoads loads) =>
        SpectralAnalysis.Solve(Oscillator, SeaState.Calm, new() { Loads = loads });

    private static SeaRealisation Calm(double seconds) =>
        SeaRealisation.FromSeed(SeaState.Calm, TimeSpan.FromSeconds(seconds), 1);

    private static ForceHistory Harmonic(double omega, double step, int count) =>
        new("top", Dof.X, step, Enumerable.Range(0, count).Select(i => 3e3 + 1e4 * Math.Cos(omega * i * step)))
        {
            Repeats = true,
        };

    private static Complex Receptance(double omega) =>
        1
        / new Complex(
            OneMass.Stiffness - omega * omega * OneMass.Mass,
            2 * Ratio * OneMass.Natural * omega * OneMass.Mass
        );

    [Test]
    public void White_noise_on_one_mass_has_the_variance_of_the_closed_form()
    {
        // Crandall and Mark: π S ω / (4 ζ k²) for a one-sided density S.
        ResponseSpectrum sway = Solve(new() { ForceSpectra = [White("a") with { Mean = 2e4 }] }).Of(OneMass.Sway);
        double variance = Math.PI * 1e6 * OneMass.Natural / (4 * Ratio * OneMass.Stiffness * OneMass.Stiffness);
        Assert.That(sway.Moment(0), Is.EqualTo(variance).Within(0.1).Percent);
        Assert.That(sway.Mean, Is.EqualTo(2e4 / OneMass.Stiffness).Within(1e-6).Percent);
    }

    [TestCase(0, 0)]
    [TestCase(1, 0)]
    [TestCase(1, 180)]
    [TestCase(0.6, 50)]
    public void Two_forces_add_by_their_coherence(double coherence, double phase)
    {
        double one = Solve(new() { ForceSpectra = [White("a")] }).Of(OneMass.Sway).Moment(0);
        ExternalLoads both = new()
        {
            ForceSpectra = [White("a"), White("b", 4e6)],
            Coherences = [new("a", "b", coherence, phase)],
        };
        double expected = one * (1 + 4 + 2 * 2 * coherence * double.CosPi(phase / 180));
        Assert.That(Solve(both).Of(OneMass.Sway).Moment(0), Is.EqualTo(expected).Within(1e-6).Percent);
    }

    [Test]
    public void First_force_leads_by_the_phase()
    {
        ForceSpectrum across = new("b", "top", Dof.Y, [0, 60], [1e6, 1e6]);
        SpectralResponse response = Solve(
            new() { ForceSpectra = [White("a"), across], Coherences = [new("a", "b", 0.5, 30)] }
        );
        CrossSpectrum cross = response.CrossSpectrum(OneMass.Sway, Quantity.Displacement("top", Dof.Y));
        Assert.That(cross.Density[5].Phase, Is.EqualTo(Math.PI / 6).Within(1e-6));
    }

    [Test]
    public void Coherences_that_contradict_each_other_are_refused()
    {
        ExternalLoads loads = new()
        {
            ForceSpectra = [White("a"), White("b"), White("c")],
            Coherences = [new("a", "b", 1), new("b", "c", 1)],
        };
        Assert.That(
            () => Solve(loads).Of(OneMass.Sway),
            Throws.TypeOf<InputException>().With.Message.Contains("no forces can have")
        );
    }

    [Test]
    public void Long_rough_table_keeps_its_variance()
    {
        // Far below resonance the base shear is the force itself.
        double[] omega = [.. Enumerable.Range(1, 1001).Select(i => 1e-4 * i)];
        ForceSpectrum comb = new("a", "top", Dof.X, omega, omega.Select((_, i) => i % 2 * 2e6));
        ResponseSpectrum shear = Solve(new() { ForceSpectra = [comb] }).Of(Quantity.BaseLoad(Dof.X));
        Assert.That(shear.Moment(0), Is.EqualTo(1e6 * 0.1).Within(0.1).Percent);
    }

    [Test]
    public void Sudden_force_on_one_mass_follows_the_closed_form()
    {
        ForceHistory step = new("top", Dof.X, 10, [1e4, 1e4, 1e4]);
        var options = new TransientOptions { TimeDomain = new() { Loads = new() { ForceHistories = [step] } } };
        TimeHistory sway = TransientAnalysis.Solve(Oscillator, Calm(8), [OneMass.Sway], options).Histories[0];
        double damped = OneMass.Natural * Math.Sqrt(1 - Ratio * Ratio);
        double Expected(double t) =>
            1
            - Math.Exp(-Ratio * OneMass.Natural * t)
                * (Math.Cos(damped * t) + Ratio * OneMass.Natural / damped * Math.Sin(damped * t));
        Assert.That(
            sway.Values.Select((x, i) => Math.Abs(x * OneMass.Stiffness / 1e4 - Expected(i * sway.TimeStep))).Max(),
            Is.LessThan(3e-3)
        );
    }

    [Test]
    public void Harmonic_history_gives_the_steady_closed_form_in_a_periodic_record_and_as_a_spectrum()
    {
        const double omega = Math.Tau * 0.4;
        ExternalLoads loads = new() { ForceHistories = [Harmonic(omega, 0.01, 20_000)] };
        TimeResponse record = PeriodicAnalysis.Solve(Oscillator, Calm(200), [OneMass.Sway], new() { Loads = loads });
        TimeHistory sway = record.Histories[0];
        double Expected(double t) =>
            3e3 / OneMass.Stiffness + 1e4 * (Receptance(omega) * Complex.Exp(new(0, omega * t))).Real;
        double amplitude = 1e4 * Receptance(omega).Magnitude;
        Assert.That(
            sway.Values.Select((x, i) => Math.Abs(x - Expected(i * sway.TimeStep))).Max(),
            Is.LessThan(1e-3 * amplitude)
        );
        Assert.That(record.Warnings.Select(warning => warning.Code), Has.None.EqualTo("history-length"));

        ResponseSpectrum spectrum = Solve(loads).Of(OneMass.Sway);
        Assert.That(spectrum.StandardDeviation, Is.EqualTo(amplitude / Math.Sqrt(2)).Within(0.5).Percent);
        Assert.That(spectrum.Mean, Is.EqualTo(3e3 / OneMass.Stiffness).Within(1e-4).Percent);
    }

    [Test]
    public void History_that_does_not_fit_its_run_is_warned_of([Values] bool periodic)
    {
        var options = new TimeDomainOptions
        {
            Loads = new() { ForceHistories = [new("top", Dof.X, 1, [1e4, 1e4, 1e4])] },
        };
        TimeResponse response = periodic
            ? PeriodicAnalysis.Solve(Oscillator, Calm(8), [OneMass.Sway], options)
            : TransientAnalysis.Solve(Oscillator, Calm(8), [OneMass.Sway], new() { TimeDomain = options });
        Assert.That(response.Warnings.Select(warning => warning.Code), Has.One.EqualTo("history-length"));
    }

    [Test]
    public void Nonlinear_analysis_of_a_linear_system_gives_the_spectral_answer()
    {
        ForceSpectrum Band(string name) => new(name, "top", Dof.X, [1, 3, 7], [0, 1e6, 0]) { Mean = 1e3 };
        ExternalLoads loads = new() { ForceSpectra = [Band("a"), Band("b")], Coherences = [new("a", "b", 0.7, 30)] };
        ResponseSpectrum linear = Solve(loads).Of(OneMass.Sway);
        var options = new NonlinearOptions
        {
            TimeDomain = new() { Loads = loads },
            MaxRecords = 48,
        };
        ResponseStatistics sampled = NonlinearAnalysis
            .Solve(Oscillator, SeaState.Calm, [OneMass.Sway], options)
            .Of(OneMass.Sway);
        Assert.That(sampled.StandardDeviation, Is.EqualTo(linear.StandardDeviation).Within(0.5).Percent);
        Assert.That(sampled.Mean, Is.EqualTo(2e3 / OneMass.Stiffness).Within(0.01).Percent);
    }

    [Test]
    public void Blow_that_is_taken_as_a_spectrum_is_warned_of()
    {
        ForceHistory blow = new("top", Dof.X, 0.1, Enumerable.Range(0, 200).Select(i => i == 90 ? 1e5 : 0));
        Assert.That(
            Solve(new() { ForceHistories = [blow] }).Warnings.Select(warning => warning.Code),
            Has.One.EqualTo("history-not-stationary")
        );
    }

    [Test]
    public void Forces_and_waves_add_their_variances_by_modes_and_directly()
    {
        Modes modes = ModalAnalysis.Solve(Samples.Tripod().InWater());
        SeaState sea = Samples.Storm(headingDegrees: 20);
        Quantity moment = Quantity.MemberForce("a-knee", MemberEnd.To, ForceComponent.MomentZ);
        var options = new SpectralOptions
        {
            Loads = new() { ForceSpectra = [new("a", "knee", Dof.Y, [0.05, 2, 6], [4e9, 2e9, 0])] },
        };
        double waves = SpectralAnalysis.Solve(modes, sea).Of(moment).Moment(0);
        double both = SpectralAnalysis.Solve(modes, sea, options).Of(moment).Moment(0);

        // The force's share by the midpoint rule, from the receptance in that sea.
        double[] omega = [.. Enumerable.Range(0, 5950).Select(i => 0.0505 + 0.001 * i)];
        Receptance receptance = ReceptanceAnalysis.Solve(modes, "knee", Dof.Y, omega, new() { Sea = sea }).Of(moment);
        double Density(double w) => w < 2 ? 4e9 - 2e9 * (w - 0.05) / 1.95 : 2e9 * (6 - w) / 4;
        double force = omega.Zip(receptance.Values, (w, h) => 0.001 * Density(w) * Math.Pow(h.Magnitude, 2)).Sum();
        Assert.That(force, Is.GreaterThan(0.2 * waves));
        Assert.That(both, Is.EqualTo(waves + force).Within(0.3).Percent);
        double direct = SpectralAnalysis
            .Solve(modes, sea, options with { Method = SolutionMethod.Direct })
            .Of(moment)
            .Moment(0);
        Assert.That(direct, Is.EqualTo(both).Within(0.5).Percent);
    }
}
