using System.Numerics;
using MathNet.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Spectral;

/// <summary>The linear response against closed forms and against the direct solve.</summary>
[Category("Kernels")]
public class LinearResponseTests
{
    internal static readonly Quantity[] TripodOutputs =
    [
        Displacement("top", Dof.Y),
        Acceleration("top", Dof.X),
        Velocity("knee", Dof.Y),
        BaseLoad(Dof.X),
        BaseLoad(Dof.Rx),
        MemberForce("c-knee", MemberEnd.To, ForceComponent.MomentY),
        MemberForce("b-top", MemberEnd.From, ForceComponent.ShearY),
        NormalStress("a-knee", MemberEnd.From, 45),
    ];

    private static readonly LoadModel InertiaOnly = new(new MorisonCoefficients(0, 2));

    private static Structure Rigid(Structure structure) =>
        structure.WithMembers(m => m with { Material = m.Material with { YoungsModulus = 1e20 } }) with
        {
            Damping = Damping.Modal(0.01),
        };

    private static SpectralResponse Solve(WetModel model, SeaState sea, SpectralOptions options = null) =>
        SpectralAnalysis.Solve(ModalAnalysis.Solve(model), sea, options);

    // The inertia force on a pile is i rho Cm A g tanh kd.
    [TestCase(3)]
    [TestCase(30)]
    [TestCase(3000)]
    public void Rigid_pile_takes_the_closed_form_inertia_load_at_any_depth(double depth)
    {
        var water = new Water(depth);
        Structure pile = Rigid(Cantilever(new Vector3D(0, 0, -depth), new Vector3D(0, 0, 1), 3))
            .WithMembers(m => m with { Material = new Material(1e26, 0.3, 7850) });
        SpectralResponse response = Solve(WetModel.Create(pile, water, InertiaOnly), Storm(1));
        Complex Force(double w) => new(0, 1025 * 2 * Math.PI * 0.36 * 9.80665 * Math.Tanh(water.WaveNumber(w) * depth));

        TransferFunction shear = response.TransferFunction(BaseLoad(Dof.X));
        Assert.That(
            shear.AngularFrequencies.Zip(shear.Values, (w, h) => (h / Force(w) - 1).Magnitude),
            Has.All.LessThan(2e-4)
        );
        double variance = Integrate.OnClosedInterval(
            w => Force(w).MagnitudeSquared() * response.Sea.Density(w),
            0.1,
            3,
            1e-3
        );
        Assert.That(
            response.Of(BaseLoad(Dof.X)).StandardDeviation,
            Is.EqualTo(Math.Sqrt(variance)).Within(0.02).Percent
        );
    }

    [Test]
    public void Diffraction_scales_a_rigid_piles_load_by_the_tabulated_coefficient()
    {
        Structure pile = Rigid(Pile(4)).WithMembers(m => m with { Section = new TubeSection(10, 0.1) });
        SpectralResponse response = Solve(
            pile.InWater(InertiaOnly with { Diffraction = Diffraction.MacCamyFuchs }),
            Storm()
        );
        Complex h = response.TransferFunction(BaseLoad(Dof.X), null, [Math.Sqrt(9.80665 * 0.2 * Math.Tanh(6))]).Values[
            0
        ];
        Complex coefficient = h / new Complex(0, 1025 * Math.PI * 25 * 9.80665 * Math.Tanh(6));
        Assert.That(coefficient.Magnitude, Is.EqualTo(1.37162).Within(1e-4));
        Assert.That(double.RadiansToDegrees(coefficient.Phase), Is.EqualTo(-20.5038).Within(1e-3));
    }

    // In deep water, legs s apart cancel at w = √((2n - 1) π g / s); a stick model feels twice one leg instead.
    [Test]
    public void Two_legs_take_no_load_half_a_wave_apart([Values(20, 40)] double spacing)
    {
        Member Leg(string name) => new(name, $"{name}0", $"{name}1", Tube, Material.Steel);
        Structure legs = Rigid(
            new Structure
            {
                Joints =
                [
                    new Joint("a0", 0, 0, -200),
                    new Joint("a1", 0, 0, 5),
                    new Joint("b0", spacing, 0, -200),
                    new Joint("b1", spacing, 0, 5),
                ],
                Members = [Leg("a"), Leg("b")],
                Supports = [Support.Fixed("a0"), Support.Fixed("b0")],
            }
        );
        WetModel model = WetModel.Create(legs, new Water(200), InertiaOnly);
        double[] troughs = [.. new[] { 1, 3, 5 }.Select(n => Math.Sqrt(n * Math.PI * 9.80665 / spacing))];
        double oneLeg = 1025 * 2 * Math.PI * 0.36 * 9.80665;
        IEnumerable<double> Shear(SpectralOptions options) =>
            Solve(model, Storm(), options)
                .TransferFunction(BaseLoad(Dof.X), null, troughs)
                .Values.Select(h => h.Magnitude / oneLeg);
        Assert.That(Shear(null), Has.All.LessThan(1e-6));
        Assert.That(Shear(new SpectralOptions { SpatialPhase = false }), Has.All.EqualTo(2).Within(1e-3));
    }

    // With a massless pile and no added mass, the only inertia is the top's.
    [Test]
    public void Base_load_is_the_applied_load_less_inertia_on_any_mesh(
        [Values(1, 3, 40)] int divisions,
        [Values] NodalDistribution loads
    )
    {
        Structure pile = Pile(divisions).WithMembers(m => m with { Material = m.Material with { Density = 0 } });
        WetModel model = (pile with { Damping = Damping.Rayleigh(0, 0.02), LoadDistribution = loads }).InWater(
            new LoadModel(new MorisonCoefficients(0, 1))
        );
        SpectralResponse response = Solve(model, Storm());
        TransferFunction shear = response.TransferFunction(BaseLoad(Dof.X));
        TransferFunction top = response.TransferFunction(Acceleration("top", Dof.X));
        for (int i = 0; i < shear.Values.Length; i++)
        {
            var applied = new Complex(
                0,
                1025 * Math.PI * 0.36 * 9.80665 * Math.Tanh(Samples.Water.WaveNumber(shear.AngularFrequencies[i]) * 30)
            );
            Assert.That(((shear.Values[i] + 140e3 * top.Values[i]) / applied - 1).Magnitude, Is.LessThan(2e-4));
        }
    }

    // The same pile is one mass on a spring, moved by the static deflection under the wave.
    [Test]
    public void Sharp_resonance_is_integrated_as_the_one_mass_closed_form([Values(0.002, 0.05)] double ratio)
    {
        Structure pile = Pile(2).WithMembers(m => m with { Material = m.Material with { Density = 0 } }) with
        {
            Damping = Damping.Modal(ratio),
        };
        SpectralResponse response = Solve(pile.InWater(new LoadModel(new MorisonCoefficients(0, 1))), Storm());
        double rigidity = 210e9 * Tube.SecondMoment;
        double natural = Math.Sqrt(3 * rigidity / Math.Pow(36, 3) / 140e3);
        double variance = 0;
        for (double w = 0.1; w < 3; w += 4e-4)
        {
            double k = Samples.Water.WaveNumber(w);
            double r = w / natural;
            double deflection =
                Integrate.GaussLegendre(x => Math.Cosh(k * x) * x * x * (3 * 36 - x), 0, 30, 32)
                * 1025
                * Math.PI
                * 0.36
                * w
                * w
                / (6 * rigidity * Math.Sinh(30 * k));
            variance +=
                4e-4
                * response.Sea.Density(w)
                * deflection
                * deflection
                / (Math.Pow(1 - r * r, 2) + Math.Pow(2 * ratio * r, 2));
        }
        Assert.That(
            response.Of(Displacement("top", Dof.X)).StandardDeviation,
            Is.EqualTo(Math.Sqrt(variance)).Within(0.05).Percent
        );
    }

    [Test]
    public void Modal_solution_matches_the_direct_one([Range(0, 4)] int variant)
    {
        var foundation = new Foundation("a", FoundationMatrix.Diagonal(2e7, 2e7, 2e8, 1e9, 1e9, 1e9))
        {
            Damping = FoundationMatrix.Diagonal(2e5, 2e5, 1e6, 1e7, 1e7, 1e7),
        };
        Structure tripod = variant switch
        {
            1 => Tripod() with { Damping = Damping.RayleighFromRatio(0.03, 1, 6) },
            2 => Tripod() with { Damping = Damping.Hysteretic(0.04) },
            3 => Tripod() with { Supports = [.. Tripod().Supports.Skip(1)], Foundations = [foundation] },
            _ => Tripod(),
        };
        var loads = new LoadModel(Coefficients)
        {
            FlowCoefficients = variant == 4 ? FlowCoefficients.PostCritical : null,
        };
        SeaState sea = Storm(headingDegrees: 50) with { Current = Current.Uniform(Heading.FromDegrees(100), 0.5) };
        Modes modes = ModalAnalysis.Solve(tripod.InWater(loads));
        var direct = SpectralAnalysis
            .Solve(modes, sea, new SpectralOptions { Method = SolutionMethod.Direct })
            .Of(TripodOutputs);
        foreach (
            (ResponseSpectrum modal, ResponseSpectrum exact) in SpectralAnalysis
                .Solve(modes, sea)
                .Of(TripodOutputs)
                .Zip(direct)
        )
        {
            Assert.That(modal.StandardDeviation, Is.EqualTo(exact.StandardDeviation).Within(0.5).Percent, modal.Name);
            Assert.That(modal.Mean, Is.EqualTo(exact.Mean).Within(1e-3 * exact.StandardDeviation), modal.Name);
        }
    }

    [Test]
    public void Defaults_are_within_half_a_percent_of_a_refined_solution([Values(5, 12)] double period)
    {
        var sea = new SeaState(WaveSpectrum.Jonswap(period / 2, period), Heading.FromDegrees(20))
        {
            Spreading = Spreading.CosPower(2),
        };
        var refined = SpectralAnalysis.Solve(
            ModalAnalysis.Solve(Tripod(40).InWater(), 40),
            sea,
            new SpectralOptions { Refinement = 2, Tolerance = 1e-4 }
        );
        foreach (
            (ResponseSpectrum plain, ResponseSpectrum fine) in Solve(Tripod(null).InWater(), sea)
                .Of(TripodOutputs)
                .Zip(refined.Of(TripodOutputs))
        )
        {
            Assert.That(plain.StandardDeviation, Is.EqualTo(fine.StandardDeviation).Within(0.5).Percent, plain.Name);
            Assert.That(plain.ZeroCrossingPeriod, Is.EqualTo(fine.ZeroCrossingPeriod).Within(0.5).Percent, plain.Name);
        }
    }

    [Test]
    public void Current_alone_gives_the_steady_drag_with_coefficients_by_depth_growth_and_member()
    {
        SeaState sea = SeaState.Calm with { Current = Current.Uniform(Heading.FromDegrees(90), 2) };
        var loads = new LoadModel(Coefficients)
        {
            ByDepth = [new(0, new MorisonCoefficients(0.6, 2)), new(-10, new MorisonCoefficients(1, 2))],
            MarineGrowth = [new MarineGrowth(-20, -25, 0.1) { Coefficients = new MorisonCoefficients(1.5, 2) }],
        };
        ResponseSpectrum shear = Solve(Pile().InWater(loads), sea).Of(BaseLoad(Dof.Y));
        Assert.That(shear.Mean, Is.EqualTo(1025 * 2 * (1.2 * (0.8 * 10 + 15) + 1.4 * 1.5 * 5)).Within(1e-6).Percent);
        Assert.That(new[] { shear.StandardDeviation, shear.ZeroCrossingPeriod }, Has.All.Zero);
        Assert.That(shear.ExpectedMaximum(TimeSpan.FromHours(3)), Is.EqualTo(shear.Mean));

        loads = loads with { ByMember = [new MemberCoefficients("beam", new MorisonCoefficients(0.5, 2))] };
        Assert.That(
            Solve(Pile().InWater(loads), sea).Of(BaseLoad(Dof.Y)).Mean,
            Is.EqualTo(1025 * (1.2 * 25 + 1.4 * 5)).Within(1e-6).Percent
        );
    }

    [Test]
    public void Extremes_and_peaks_follow_their_closed_forms()
    {
        ResponseSpectrum top = Solve(Pile().InWater(), Storm()).Of(Displacement("top", Dof.X));
        double sigma = top.StandardDeviation;
        double x = Math.Sqrt(2 * Math.Log(1000));
        TimeSpan duration = TimeSpan.FromSeconds(1000 * top.ZeroCrossingPeriod);
        Assert.That(top.MostProbableMaximum(duration) / sigma, Is.EqualTo(x).Within(1e-6));
        Assert.That(top.ExpectedMaximum(duration) / sigma, Is.EqualTo(x + 0.5772 / x).Within(1e-4));

        // Rice: the share of maxima above the mean is (1 + √(1 - ε²)) / 2.
        Assert.That(
            top.PeakExceedance(0),
            Is.EqualTo((1 + top.Moment(2) / Math.Sqrt(top.Moment(0) * top.Moment(4))) / 2).Within(1e-9)
        );
        Assert.That(
            Integrate.GaussLegendre(top.PeakDensity, sigma, 12 * sigma, 64),
            Is.EqualTo(top.PeakExceedance(sigma)).Within(1e-9)
        );
    }

    [Test]
    public void Velocity_leads_displacement_by_a_quarter_period()
    {
        SpectralResponse response = Solve(Pile().InWater(), Storm());
        CrossSpectrum cross = response.CrossSpectrum(Velocity("top", Dof.X), Displacement("top", Dof.X));
        ResponseSpectrum top = response.Of(Displacement("top", Dof.X));
        Assert.That(cross.Correlation, Is.Zero.Within(1e-12));
        Assert.That(
            cross.Density.Select(s => s.Imaginary),
            Is.EqualTo(top.Density.Zip(top.AngularFrequencies, (s, w) => s * w)).Within(1e-9).Percent
        );
    }

    [Test]
    public void Flow_regime_of_a_rigid_pile_is_that_of_the_water_at_its_highest_point()
    {
        SpectralResponse response = Solve(
            Rigid(Pile()).InWater(new LoadModel(Coefficients) { FlowCoefficients = FlowCoefficients.PostCritical }),
            Storm()
        );
        FlowRegime regime = response.FlowRegimes.Single();
        double Moment(int order) =>
            Integrate.OnClosedInterval(
                w =>
                    Math.Pow(w, order + 2)
                    * response.Sea.Density(w)
                    * (
                        Samples.Water.WaveNumber(w) is var k
                            ? Math.Pow(Math.Cosh(k * (regime.Z + 30)) / Math.Sinh(30 * k), 2)
                            : 0
                    ),
                0.1,
                3,
                1e-7
            );
        double speed = Math.Sqrt(2 * Moment(0));
        Assert.That(
            regime.KeuleganCarpenter,
            Is.EqualTo(speed * Math.Tau * Math.Sqrt(Moment(0) / Moment(2)) / 1.2).Within(0.05).Percent
        );
        Assert.That(regime.Reynolds, Is.EqualTo(speed * 1.2 / Samples.Water.KinematicViscosity).Within(0.05).Percent);
        Assert.That(
            regime.Coefficients.Drag,
            Is.EqualTo(FlowCoefficients.PostCritical.At(1e6, regime.KeuleganCarpenter, 0).Drag).Within(1e-9)
        );
    }

    // The independent route: the same coefficients as fixed ones, so that the added mass is in the modes.
    [Test]
    public void Coefficients_from_the_flow_move_the_resonance_as_fixed_ones_do()
    {
        var other = new MorisonCoefficients(0.3, 2.6);
        var table = new LoadModel(Coefficients)
        {
            FlowCoefficients = FlowCoefficients.FromTable([new FlowCoefficientRow(1e6, 10, 0, other)]),
        };
        var expected = Solve(Tripod().InWater(new LoadModel(other)), Storm(3, 60)).Of(TripodOutputs);
        foreach (
            (ResponseSpectrum updated, ResponseSpectrum exact) in Solve(Tripod().InWater(table), Storm(3, 60))
                .Of(TripodOutputs)
                .Zip(expected)
        )
            Assert.That(updated.StandardDeviation, Is.EqualTo(exact.StandardDeviation).Within(1).Percent, updated.Name);
    }
}
