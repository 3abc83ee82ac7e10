using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Spectral;

/// <summary>Each approximation against a case in which it is exact, or in which its cost is known.</summary>
public class VariantTests
{
    private static readonly Quantity Top = Displacement("top", Dof.X);
    private static readonly SpectralOptions Bare = new() { StaticCorrection = false, Tolerance = 1e-9 };

    private static double Variance(Modes modes, SpectralOptions options, Quantity quantity = null) =>
        SpectralAnalysis.Solve(modes, Storm(), options).Of(quantity ?? Top).Moment(0);

    private static Modes PlanePile(int count, LoadModel loads = null) =>
        ModalAnalysis.Solve((Pile(6) with { PlaneFrame = true }).InWater(loads), count);

    [Test]
    public void Route_through_force_cross_spectra_equals_the_unit_wave_route()
    {
        Modes modes = ModalAnalysis.Solve((Tripod(3) with { Damping = Damping.Hysteretic(0.02) }).InWater());
        SeaState sea = Storm(headingDegrees: 40) with { Spreading = Spreading.CosPower(8) };
        SpectralResponse waves = SpectralAnalysis.Solve(modes, sea);
        SpectralResponse forces = SpectralAnalysis.Solve(
            modes,
            sea,
            new SpectralOptions { CrossTerms = CrossTerms.AllThroughForces }
        );
        Quantity[] outputs = LinearResponseTests.TripodOutputs;
        foreach ((ResponseSpectrum a, ResponseSpectrum b) in forces.Of(outputs).Zip(waves.Of(outputs)))
            Assert.That(a.Density, Is.EqualTo(b.Density).Within(1e-11 * b.Density.Max()), a.Name);
        Assert.That(
            forces.CrossSpectrum(outputs[5], outputs[6]).Covariance,
            Is.EqualTo(waves.CrossSpectrum(outputs[5], outputs[6]).Covariance).Within(1e-8).Percent
        );
    }

    // Without drag the modes are uncoupled, so one mode's part is the difference between solutions with and without it.
    [Test]
    public void Dropping_modal_cross_spectra_sums_the_modes_own_spectra()
    {
        var loads = new LoadModel(new MorisonCoefficients(0, 2));
        Quantity turn = Displacement("top", Dof.Ry);
        SpectralResponse dropped = SpectralAnalysis.Solve(
            PlanePile(2, loads),
            Storm(),
            Bare with
            {
                CrossTerms = CrossTerms.DropModal,
            }
        );
        var h = new[] { 1, 2 }
            .Select(count =>
                SpectralAnalysis
                    .Solve(PlanePile(count, loads), Storm(), Bare)
                    .TransferFunction(turn, null, dropped.AngularFrequencies)
                    .Values
            )
            .ToArray();
        IEnumerable<double> expected = dropped.AngularFrequencies.Select(
            (w, i) => Storm().Density(w) * (Math.Pow(h[0][i].Magnitude, 2) + Math.Pow((h[1][i] - h[0][i]).Magnitude, 2))
        );
        Assert.That(dropped.Of(turn).Density, Is.EqualTo(expected).Within(1e-3).Percent);
    }

    // A level beam across the waves, with lumped loads, puts the same force on each end: two equal terms of the four are dropped.
    [Test]
    public void Dropping_force_cross_spectra_halves_the_variance_of_two_equal_forces(
        [Values(CrossTerms.DropForce, CrossTerms.DropModalAndForce)] CrossTerms terms
    )
    {
        Structure beam = Cantilever(new Vector3D(0, -5, -8), new Vector3D(0, 5, -8), 1) with
        {
            Supports = [Support.Fixed("foot"), new Support("top", Dof.X, Dof.Z)],
            LoadDistribution = NodalDistribution.Lumped,
            MassDistribution = NodalDistribution.Lumped,
            Damping = Damping.Modal(0.02),
        };
        Modes modes = ModalAnalysis.Solve(beam.InWater());
        Assert.That(
            Variance(modes, new SpectralOptions { CrossTerms = terms }, BaseLoad(Dof.X))
                / Variance(modes, null, BaseLoad(Dof.X)),
            Is.EqualTo(0.5).Within(1e-4)
        );
    }

    [Test]
    public void Diagonal_damping_is_exact_for_one_mode(
        [Values(DampingCoupling.Diagonal, DampingCoupling.LeastSquares)] DampingCoupling coupling
    ) =>
        Assert.That(
            Variance(PlanePile(1), Bare with { DampingCoupling = coupling }),
            Is.EqualTo(Variance(PlanePile(1), Bare)).Within(1e-5).Percent
        );

    // The definition: sum over j of C_ij <q_i' q_j'> / <q_i'²>.
    [Test]
    public void Least_squares_damping_takes_the_power_of_the_coupled_damping()
    {
        SpectralResponse response = SpectralAnalysis.Solve(
            PlanePile(3),
            Storm(),
            Bare with
            {
                DampingCoupling = DampingCoupling.LeastSquares,
            }
        );
        UnitWaveSystem system = response.Solution.System;
        Dynamics.Numerics.MatrixView velocities = new FlowSweep(RunOptions.Default)
            .Relative(system, response.Solution.Sea)
            .Modal!.Value;
        var full = new ModalEquations(system.Equations.Basis, system.Loads);
        double power = Enumerable.Range(0, 3).Sum(j => full.Damping[0, j] * velocities[0, j]);
        Assert.That(system.Equations.Damping[0, 0] * velocities[0, 0], Is.EqualTo(power).Within(1e-4).Percent);
        Assert.That(system.Equations.Damping[0, 1], Is.Zero);
        Assert.That(Math.Abs(system.Equations.Damping[0, 0] / full.Damping[0, 0] - 1), Is.GreaterThan(1e-4));

        // The covariance itself, against the velocity of the top, which is a sum of the modes'.
        double[] shape = [.. response.Modes.Select(mode => mode.Of(Top))];
        double variance = Enumerable.Range(0, 9).Sum(n => shape[n / 3] * velocities[n / 3, n % 3] * shape[n % 3]);
        Assert.That(variance, Is.EqualTo(response.Of(Velocity("top", Dof.X)).Moment(0)).Within(1e-6).Percent);
    }

    [Test]
    public void Scalar_linearisation_is_exact_along_a_one_directional_flow() =>
        Assert.That(
            Variance(PlanePile(4), Bare with { Linearisation = DragLinearisation.Scalar }),
            Is.EqualTo(Variance(PlanePile(4), Bare)).Within(1e-5).Percent
        );

    [Test]
    public void Without_iteration_the_drag_is_that_on_the_water_alone()
    {
        SpectralResponse once = SpectralAnalysis.Solve(
            PlanePile(4),
            Storm(),
            new SpectralOptions { IterateDrag = false }
        );
        Structure rigid = Pile(6).WithMembers(m => m with { Material = m.Material with { YoungsModulus = 1e20 } });
        FlowRegime water = SpectralAnalysis.Solve(ModalAnalysis.Solve(rigid.InWater()), Storm()).FlowRegimes[0];
        Assert.That(once.Iterations, Is.Zero);
        Assert.That(once.FlowRegimes[0].Reynolds, Is.EqualTo(water.Reynolds).Within(0.02).Percent);
        Assert.That(once.Warnings.Select(warning => warning.Code), Does.Contain("approximate-method"));
    }

    [Test]
    public void Lumped_model_converges_on_the_consistent_one_as_the_square()
    {
        double exact = Variance(ModalAnalysis.Solve(Pile(36).InWater()), null);
        double Error(int n) =>
            Variance(
                ModalAnalysis.Solve(
                    (
                        Pile(n) with
                        {
                            MassDistribution = NodalDistribution.Lumped,
                            LoadDistribution = NodalDistribution.Lumped,
                        }
                    ).InWater()
                ),
                null
            ) / exact
            - 1;
        Assert.That(Math.Log2(Error(6) / Error(12)), Is.EqualTo(2).Within(0.25));
    }
}
