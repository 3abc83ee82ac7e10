using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

/// <summary>Overrides and hidden members, against closed forms or a plain model that must behave alike.</summary>
internal sealed class LoadOverrideTests
{
    private const double Weight = 1025 * 9.80665;

    private static readonly LoadModel Plain = new(Samples.Coefficients);
    private static readonly LoadModel Fouled = Plain with { MarineGrowth = [new MarineGrowth(2, -40, 0.1)] };
    private static readonly LoadOverride Beam = LoadOverride.ForMember("beam");
    private static readonly Structure Column = Samples.Cantilever(new(0, 0, -30), new(0, 0, 0), 24);
    private static readonly WaveLoad Shear = WaveLoad.Total(Dof.X);

    // Euler's cantilever has ω = 1.8751² √(EI / m L⁴). A vertical member's y axis is global y.
    [TestCase(null, null, null, 0.8, 0.8)]
    [TestCase(1.0, null, null, 1, 1)]
    [TestCase(1.0, 0.2, 1.7, 0.2, 1.7)]
    public void Each_axis_has_its_own_added_mass(double? all, double? y, double? z, double alongY, double alongZ)
    {
        LoadOverride own = Beam with { AddedMass = y is null ? null : new(y.Value, z.Value), InertiaFactor = new(0.5) };
        Modes modes = ModalAnalysis.Solve(Column.InWater(Plain with { AddedMass = all, Overrides = [own] }), 2);
        double Frequency(double ca) =>
            3.5160153
            * Math.Sqrt(
                Material.Steel.YoungsModulus
                    * Samples.Tube.SecondMoment
                    / (7850 * Samples.Tube.Area + ca * 1025 * Math.PI * 0.36)
            )
            / 900;
        Assert.That(
            modes.AngularFrequencies,
            Is.EqualTo(new[] { Frequency(alongZ), Frequency(alongY) }).Within(1e-4).Percent
        );
    }

    [Test]
    public void A_given_added_mass_does_not_follow_the_flow()
    {
        var table = FlowCoefficients.FromTable([new FlowCoefficientRow(1e6, 10, 0, new MorisonCoefficients(0.5, 1.2))]);
        LoadOverride scaled = Beam with { DragFactor = new(2), InertiaFactor = new(1.25) };
        LoadModel byFlow = Plain with { FlowCoefficients = table, AddedMass = 1, Overrides = [scaled] };
        LoadModel alike = new(new MorisonCoefficients(1, 1.5)) { AddedMass = 1 };
        Assert.That(Sway(byFlow), Is.EqualTo(Sway(alike)).Within(1e-6).Percent);

        static double Sway(LoadModel loads) =>
            SpectralAnalysis
                .Solve(ModalAnalysis.Solve(Samples.Pile().InWater(loads), 6), Samples.Storm())
                .Of(Quantity.Displacement("top", Dof.X))
                .StandardDeviation;
    }

    [Test]
    public void Growth_adds_to_a_load_diameter_and_buoyancy_keeps_the_section()
    {
        WetModel model = Column.InWater(Fouled with { Overrides = [Beam with { Diameter = new(2) }] });
        Assert.That(CurrentDrag(model), Is.EqualTo(1025 * 1.2 * 2.2 / 2 * 30).Within(1e-7).Percent);
        Assert.That(NetWeight(model), Is.EqualTo(NetWeight(Column.InWater(Fouled))).Within(1e-9).Percent);
    }

    [Test]
    public void A_clean_member_has_no_growth_and_a_hidden_one_keeps_only_its_buoyancy()
    {
        double clean = 30 * (7850 * 9.80665 * Samples.Tube.Area - Weight * Math.PI * 0.36);
        WetModel scraped = Column.InWater(Fouled with { Overrides = [Beam with { HasGrowth = false }] });
        WetModel hidden = Column.InWater(Fouled with { Overrides = [Beam with { TakesLoad = false }] });
        WetModel slim = Column.InWater(
            Plain with
            {
                Overrides = [Beam with { DisplacedArea = Math.PI * 0.36 - 0.25 }],
            }
        );
        Assert.That(CurrentDrag(scraped), Is.EqualTo(1025 * 1.2 * 0.6 * 30).Within(1e-7).Percent);
        Assert.That(CurrentDrag(hidden), Is.Zero);
        Assert.That(new[] { NetWeight(scraped), NetWeight(hidden) }, Is.All.EqualTo(clean).Within(1e-7).Percent);
        Assert.That(NetWeight(slim), Is.EqualTo(clean + 30 * Weight * 0.25).Within(1e-7).Percent);
        Assert.That(
            ModalAnalysis.Solve(hidden, 2).AngularFrequencies,
            Is.EqualTo(ModalAnalysis.Solve(DryModel.Create(Column), 2).AngularFrequencies).Within(1e-7).Percent
        );
    }

    [Test]
    public void A_members_own_tangential_drag_acts_along_it()
    {
        WetModel model = Samples
            .Cantilever(new(0, 0, -20), new(10, 0, -20), 2)
            .InWater(Plain with { TangentialDrag = 0.5, Overrides = [Beam with { TangentialDrag = 0.02 }] });
        Assert.That(CurrentDrag(model), Is.EqualTo(1025 * 0.02 * 0.6 * 10).Within(1e-7).Percent);
    }

    // The sleeve covers 12 m of the column, in the middle of its length, and runs the other way.
    [TestCase(0, null, true, 18)]
    [TestCase(0.3, null, true, 18)]
    [TestCase(0.6, null, true, 30)]
    [TestCase(0, true, true, 30)]
    [TestCase(0, null, false, 30)]
    public void A_member_takes_no_load_inside_a_tube(double offCentre, bool? takesLoad, bool hide, double exposed)
    {
        LoadModel loads = Plain with { HideEnclosedMembers = hide, Overrides = [Beam with { TakesLoad = takesLoad }] };
        WetModel model = Sleeved(offCentre, flooded: true).InWater(loads);
        double expected = 1025 * 1.2 / 2 * (1.2 * exposed + 2 * 12);
        var stream = SeaState.Calm with { Current = Current.Uniform(default, 1) };
        Assert.That(CurrentDrag(model), Is.EqualTo(expected).Within(1e-7).Percent);
        Assert.That(
            LoadSpectrumAnalysis.Solve(model, stream).Of(Shear).Mean,
            Is.EqualTo(expected).Within(1e-7).Percent
        );
        Assert.That(model.Warnings.Any(warning => warning.Code == "enclosed-member"), Is.EqualTo(exposed < 30));
    }

    // Archimedes, on the outline of the two together, less the water that is let into it.
    [Test]
    public void A_member_inside_a_tube_floats_only_if_the_tube_is_flooded([Values] bool flooded)
    {
        WetModel model = Sleeved(0, flooded).InWater(Plain);
        double water = flooded ? 12 * Math.PI * (0.95 * 0.95 - 0.36) : 0;
        double outline = Math.PI * (18 * 0.36 + 12);
        double expected = 9.80665 * model.DryMass + Weight * (water - outline);
        Assert.That(NetWeight(model), Is.EqualTo(expected).Within(1e-7).Percent);
        WetMember sleeve = model.Members[1];
        Assert.That(12 * sleeve.Masses().Single().At(0.5).Carried, Is.EqualTo(1025 * water).Within(1e-6));
    }

    [Test]
    public void A_stretched_record_loads_a_sleeved_member_as_it_does_one_in_three_parts()
    {
        Structure whole = Sleeved(0, flooded: true) with
        {
            Joints = [new("foot", 0, 0, -30), new("top", 0, 0, 8), new("upper", 0, 0, -8), new("lower", 0, 0, -20)],
            Damping = Damping.Modal(0.02),
        };
        Member beam = whole.Members[0] with { Divisions = 2, Material = new Material(2e17, 0.3, 7850) };
        Structure parts = whole with
        {
            Joints = [.. whole.Joints, new("a", 0, 0, -20), new("b", 0, 0, -8)],
            Members =
            [
                beam with
                {
                    Name = "low",
                    To = "a",
                },
                beam with
                {
                    From = "a",
                    To = "b",
                },
                beam with
                {
                    Name = "high",
                    From = "b",
                },
                whole.Members[1],
            ],
        };
        LoadModel stated = Plain with { HideEnclosedMembers = false, Overrides = [Beam with { TakesLoad = false }] };
        TimeHistory found = BaseShear(whole with { Members = [beam, whole.Members[1]] }, Plain);
        Assert.That(Nonlinear.Records.Mismatch(found, BaseShear(parts, stated)), Is.LessThan(1e-3));

        static TimeHistory BaseShear(Structure structure, LoadModel loads) =>
            PeriodicAnalysis
                .Solve(
                    ModalAnalysis.Solve(structure.InWater(loads), 6),
                    Nonlinear.Records.Regular(4),
                    [Nonlinear.Records.Shear],
                    new TimeDomainOptions { Stretching = Stretching.Wheeler }
                )
                .Of(Nonlinear.Records.Shear);
    }

    // Waves along x meet only a vertical member's z axis, so it must behave as a round member with the values for z.
    [Test]
    public void Fatigue_diffraction_and_the_drags_harmonics_take_the_axis_that_the_waves_meet()
    {
        LoadOverride byAxis = Beam with { Drag = new(0.3, 1.5), Inertia = new(2, 1.4), AddedMass = new(0.4) };
        LoadModel alike = new(new MorisonCoefficients(1.5, 1.4)) { Diffraction = Diffraction.MacCamyFuchs };
        LoadModel changed = alike with { Coefficients = Samples.Coefficients, Overrides = [byAxis] };
        Assert.That(Results(changed), Is.EqualTo(Results(alike)).Within(1e-4).Percent);

        static double[] Results(LoadModel loads)
        {
            // In a plane, since the damping of the sway across the waves would move the frequency grid.
            Modes modes = ModalAnalysis.Solve((Samples.Pile(6) with { PlaneFrame = true }).InWater(loads), 3);
            SeaState sea = Nonlinear.Records.PileSea(0.3);
            Quantity top = Nonlinear.Records.Top;
            PerturbationSpectra spectra = PerturbationAnalysis
                .Solve(modes, sea, [top], new() { Refinement = 0.25 })
                .Of(top);
            FatigueResult fatigue = FatigueAnalysis.Solve(modes, new WaveClimate([new(sea, 0.01)]));
            double damage = fatigue
                .Joints.SelectMany(joint => joint.Connections)
                .SelectMany(end => end.HotSpots)
                .Max(spot => spot.DamagePerYear);
            return [spectra.ZeroOrder.Moment(0), spectra.SecondOrder.Moment(0), damage];
        }
    }

    // At z = -20 the legs' axes are at y = 1, 8 × 27/37 and -9 + 10 × 10/19, and they are 1.2, 0.9 and 0.7 m wide.
    [Test]
    public void The_blockage_is_that_of_a_porous_screen()
    {
        double width = 8.0 * 27 / 37 + 0.45 - (-9 + 100.0 / 19 - 0.35);
        double expected = 1 / (1 + 1.2 * (1.2 + 0.9 + 0.7) / (4 * width));
        WetModel dense = Samples.Tripod().InWater(new LoadModel(new MorisonCoefficients(20, 2)));
        Assert.That(
            Samples.Tripod().InWater().EstimateCurrentBlockage(default, -20),
            Is.EqualTo(expected).Within(1e-12)
        );
        Assert.That(dense.EstimateCurrentBlockage(default, -20), Is.EqualTo(0.7));
        Assert.That(Column.InWater().EstimateCurrentBlockage(default, -20), Is.EqualTo(1));
    }

    [Test]
    public void An_override_that_is_unknown_doubled_or_absurd_is_refused()
    {
        (LoadOverride[] Overrides, string Message)[] cases =
        [
            ([LoadOverride.ForMember("bean")], "there is no member 'bean'; did you mean 'beam'?"),
            ([LoadOverride.ForGroup("legs")], "there is no group 'legs'"),
            ([Beam, Beam], "two overrides"),
            ([Beam with { InertiaFactor = new(70) }], "a factor of 1.07 adds 7 %"),
        ];
        foreach ((LoadOverride[] overrides, string message) in cases)
        {
            Assert.That(
                () => Column.InWater(Plain with { Overrides = overrides }),
                Throws.TypeOf<InputException>().With.Message.Contains(message)
            );
        }
    }

    private static Structure Sleeved(double offCentre, bool flooded) =>
        Column with
        {
            Joints = [.. Column.Joints, new("upper", 0, offCentre, -8), new("lower", 0, offCentre, -20)],
            Members =
            [
                .. Column.Members,
                new("sleeve", "upper", "lower", new TubeSection(2, 0.05), Material.Steel) { Flooded = flooded },
            ],
            Supports = [.. Column.Supports, Support.Fixed("lower")],
        };

    // In a current of 1 m/s along x.
    private static double CurrentDrag(WetModel model)
    {
        var options = new RegularWaveOptions { Current = Current.Uniform(default, 1) };
        return MorisonAnalysis.Solve(model, RegularWave.Create(Samples.Water, 0, 10, default, options)).At(0).Force.X;
    }

    private static double NetWeight(WetModel model) =>
        -StaticAnalysis.Solve(model, new StaticLoads { Weight = true }).Of(Quantity.BaseLoad(Dof.Z));
}
