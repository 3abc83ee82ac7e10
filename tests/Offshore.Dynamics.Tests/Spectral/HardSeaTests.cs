using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Spectral;

/// <summary>The edges: the answer is right or the error is clear.</summary>
public class HardSeaTests
{
    private static readonly Quantity Top = Displacement("top", Dof.X);

    private static Modes Undamped(double drag) =>
        ModalAnalysis.Solve(
            (Pile() with { Damping = Damping.None }).InWater(new LoadModel(new MorisonCoefficients(drag, 2)))
        );

    private static IEnumerable<string> Codes(Modes modes, SeaState sea) =>
        SpectralAnalysis.Solve(modes, sea).Warnings.Select(warning => warning.Code);

    [Test]
    public void No_damping_at_a_resonance_is_refused() =>
        Assert.That(
            () => SpectralAnalysis.Solve(Undamped(0), Storm()),
            Throws.TypeOf<InputException>().With.Message.Contains("mode 1").And.Message.Contains("no damping")
        );

    // A weightless spring k under a mass k / 4 resonates at exactly 2 rad/s.
    [Test]
    public void Direct_solve_at_an_undamped_resonance_is_refused()
    {
        Structure spring = Pile(divisions: 1)
            .WithMembers(m => m with { Material = Material.Steel with { Density = 0 } }) with
        {
            Supports = [Support.Fixed("foot"), new Support("top", Dof.X, Dof.Y, Dof.Rx, Dof.Ry, Dof.Rz)],
            Damping = Damping.None,
        };
        Structure loaded = spring with
        {
            Masses = [new PointMass("top", spring.InWater().ToStiffnessMatrix()[0, 0] / 4)],
        };
        SpectralResponse response = SpectralAnalysis.Solve(
            ModalAnalysis.Solve(loaded.InWater()),
            Storm(),
            new() { Method = SolutionMethod.Direct }
        );
        Assert.That(
            () => response.TransferFunction(Top, angularFrequencies: [2]),
            Throws.TypeOf<InputException>().With.Message.Contains("2 rad/s, near joint 'top'")
        );
    }

    [Test]
    public void No_damping_below_the_resonance_is_the_limit_of_little_damping()
    {
        SeaState sea = Storm() with { FrequencyRange = new FrequencyRange(0.1, 1.5) };
        Modes slight = ModalAnalysis.Solve(
            (Pile() with { Damping = Damping.Modal(1e-5) }).InWater(new LoadModel(new MorisonCoefficients(0, 2)))
        );
        Assert.That(
            SpectralAnalysis.Solve(Undamped(0), sea).Of(Top).Moment(0),
            Is.EqualTo(SpectralAnalysis.Solve(slight, sea).Of(Top).Moment(0)).Within(0.01).Percent
        );
    }

    // A low sea at the resonance: the pile's own motion makes nearly all of the damping.
    [Test]
    public void Drag_as_the_only_damping_converges_on_the_refined_answer([Values(0.01, 1)] double height)
    {
        var sea = new SeaState(WaveSpectrum.Jonswap(height, 3.9, 7), Heading.FromDegrees(0));
        SpectralResponse response = SpectralAnalysis.Solve(Undamped(1), sea);
        double refined = SpectralAnalysis
            .Solve(Undamped(1), sea, new SpectralOptions { Refinement = 4, Tolerance = 1e-7 })
            .Of(Top)
            .StandardDeviation;
        Assert.That(response.Of(Top).StandardDeviation, Is.EqualTo(refined).Within(0.2).Percent);
        Assert.That(response.Warnings.Select(warning => warning.Code), Does.Contain("no-damping"));
    }

    [Test]
    public void Calm_sea_gives_zeros([Values] bool bySpectrum)
    {
        ResponseSpectrum top = SpectralAnalysis.Solve(Undamped(1), bySpectrum ? Storm(0) : SeaState.Calm).Of(Top);
        Assert.That(
            new[]
            {
                top.Mean,
                top.StandardDeviation,
                top.ZeroCrossingPeriod,
                top.Bandwidth,
                top.MostProbableMaximum(TimeSpan.FromHours(3)),
            },
            Has.All.Zero
        );
    }

    [Test]
    public void Level_member_exactly_at_still_water_is_dry_and_draws_a_warning()
    {
        Structure beam = Cantilever(default, new Vector3D(0, 10, 0), 4) with { Damping = Damping.Modal(0.02) };
        SpectralResponse response = SpectralAnalysis.Solve(ModalAnalysis.Solve(beam.InWater()), Storm());
        Assert.That(response.Of(BaseLoad(Dof.X)).StandardDeviation, Is.Zero);
        Assert.That(response.Warnings.Select(warning => warning.Code), Does.Contain("member-at-still-water"));
    }

    // The spike holds all the energy, so the response is that to one regular wave.
    [Test]
    public void Narrow_tabulated_spike_is_not_missed()
    {
        var sea = new SeaState(
            WaveSpectrum.Tabulated([0.1, 0.899, 0.9, 0.901, 3], [0, 0, 1000, 0, 0]),
            Heading.FromDegrees(0)
        );
        SpectralResponse response = SpectralAnalysis.Solve(ModalAnalysis.Solve(Pile().InWater()), sea);
        Assert.That(
            response.Of(Top).StandardDeviation,
            Is.EqualTo(response.TransferFunction(Top, null, [0.9]).Values[0].Magnitude).Within(0.01).Percent
        );
    }

    [Test]
    public void Too_few_modes_a_cut_spectrum_and_a_wide_member_draw_warnings()
    {
        // The storm's drag is what linear theory misses; nothing else is amiss.
        Assert.That(Codes(ModalAnalysis.Solve(Pile().InWater()), Storm()), Is.EqualTo(new[] { "linear-extremes" }));
        Assert.That(Codes(ModalAnalysis.Solve(Pile().InWater(), 2), Storm()), Does.Contain("too-few-modes"));
        Assert.That(
            Codes(Undamped(1), Storm() with { FrequencyRange = new FrequencyRange(0.1, 1.5) }),
            Does.Contain("resonance-above-sea")
        );
        Structure wide = Pile().WithMembers(m => m with { Section = new TubeSection(45, 0.5) });
        Assert.That(Codes(ModalAnalysis.Solve(wide.InWater()), Storm()), Does.Contain("diffraction"));
    }

    [Test]
    public void Sea_that_leaves_a_plane_frames_plane_draws_a_warning()
    {
        Modes modes = ModalAnalysis.Solve((Samples.Pile(4) with { PlaneFrame = true }).InWater());
        SeaState along = Samples.Storm(headingDegrees: 180);
        SeaState[] seas =
        [
            along,
            Samples.Storm(headingDegrees: 30),
            along with
            {
                Spreading = Spreading.CosPower(2),
            },
            along with
            {
                Current = Current.Uniform(Heading.FromDegrees(90), 1),
            },
        ];
        Assert.That(
            seas.Select(sea =>
                SpectralAnalysis.Solve(modes, sea).Warnings.Any(warning => warning.Code == "out-of-plane")
            ),
            Is.EqualTo([false, true, true, true])
        );
    }

    [Test]
    public void Section_too_small_or_too_large_to_compute_is_refused_by_name([Values(1e-90, 1e90)] double diameter) =>
        Assert.That(
            () =>
                Samples
                    .Pile(null)
                    .WithMembers(member => member with { Section = new TubeSection(diameter, diameter / 10) })
                    .InWater(),
            Throws.TypeOf<InputException>().With.Message.Contains("member 'beam'")
        );

    [Test]
    public void Dry_modes_and_unknown_places_are_refused_by_name()
    {
        Assert.That(
            () => SpectralAnalysis.Solve(ModalAnalysis.Solve(DryModel.Create(Pile())), Storm()),
            Throws.TypeOf<InputException>().With.Message.Contains("dry")
        );
        Assert.That(
            () => SpectralAnalysis.Solve(Undamped(1), Storm()).Of(Displacement("Top", Dof.X)),
            Throws.TypeOf<InputException>().With.Message.Contains("did you mean 'top'")
        );
    }

    [Test]
    public void Cancelled_solve_throws() =>
        Assert.That(
            () =>
                SpectralAnalysis.Solve(
                    Undamped(1),
                    Storm(),
                    null,
                    new RunOptions { CancellationToken = new CancellationToken(true) }
                ),
            Throws.InstanceOf<OperationCanceledException>()
        );

    // A guy makes the pile stiffer along x than along y, and the spectrum ends between the two.
    [Test]
    public void Spectrum_that_ends_between_two_sway_modes_draws_a_warning()
    {
        Structure guyed = Pile() with
        {
            Foundations = [new Foundation("top", FoundationMatrix.Diagonal(1.5e6, 0, 0, 0, 0, 0))],
        };
        Modes modes = ModalAnalysis.Solve(guyed.InWater());
        Assert.That(
            Storm().FrequencyRange.Highest,
            Is.InRange(modes.AngularFrequencies[0], modes.AngularFrequencies[1])
        );
        Assert.That(Codes(modes, Storm()), Does.Contain("resonance-above-sea"));
    }

    [TestCase(2, true)]
    [TestCase(4, false)]
    public void Direct_solve_warns_if_its_modes_end_within_the_sea(int count, bool warned) =>
        Assert.That(
            SpectralAnalysis
                .Solve(ModalAnalysis.Solve(Pile(4).InWater(), count), Storm(), new() { Method = SolutionMethod.Direct })
                .Warnings.Any(warning => warning.Code == "too-few-modes"),
            Is.EqualTo(warned)
        );

    // Expected: ρ Cd D U² d / 2, with the table's Cd at its largest KC.
    [Test]
    public void Current_alone_takes_the_coefficients_of_steady_flow()
    {
        var loads = new LoadModel(Coefficients)
        {
            FlowCoefficients = FlowCoefficients.FromTable([
                new(1e6, 0, 0, new(0.3, 2)),
                new(1e6, 60, 0, new(1.05, 1.2)),
            ]),
        };
        SpectralResponse response = SpectralAnalysis.Solve(
            ModalAnalysis.Solve(Pile().InWater(loads)),
            SeaState.Calm with
            {
                Current = Current.Uniform(default, 2),
            }
        );
        Assert.That(response.Of(BaseLoad(Dof.X)).Mean, Is.EqualTo(1025 * 1.05 * 1.2 * 4 * 30 / 2).Within(1e-6).Percent);
        Assert.That(response.FlowRegimes[0].KeuleganCarpenter, Is.Zero);
    }

    // On a lone pile without drag, the share of the variance across the heading is E[sin² θ]: 1/2 - 2/π² for this triangle.
    [Test]
    public void Coarse_table_of_spreading_keeps_its_spread()
    {
        SeaState sea = Storm() with
        {
            Spreading = Spreading.Tabulated(
                [0.1, 3],
                [-90, 0, 90],
                [
                    [0, 1, 0],
                    [0, 1, 0],
                ]
            ),
        };
        SpectralResponse response = SpectralAnalysis.Solve(
            ModalAnalysis.Solve(Pile(4).InWater(new LoadModel(new(0, 2)))),
            sea
        );
        double along = response.Of(BaseLoad(Dof.X)).Moment(0);
        double across = response.Of(BaseLoad(Dof.Y)).Moment(0);
        Assert.That(across / (along + across), Is.EqualTo(0.5 - 2 / (Math.PI * Math.PI)).Within(0.5).Percent);
    }

    [Test]
    public void Range_that_cuts_a_small_wave_system_draws_a_warning()
    {
        var sea = new SeaState([
            new WaveSystem(WaveSpectrum.Jonswap(8, 14), default),
            new(WaveSpectrum.Jonswap(0.6, 3.5), Heading.FromDegrees(90)),
        ]);
        Modes modes = ModalAnalysis.Solve(Pile(4).InWater());
        Assert.That(Codes(modes, sea with { FrequencyRange = new(0.1, 1.7) }), Does.Contain("energy-outside-range"));
        Assert.That(Codes(modes, sea with { FrequencyRange = new(0.1, 7) }), Does.Not.Contain("energy-outside-range"));
    }
}
