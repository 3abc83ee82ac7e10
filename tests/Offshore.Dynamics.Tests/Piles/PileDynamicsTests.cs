using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Soils;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Piles.ReferencePiles;

namespace Offshore.Dynamics.Tests.Piles;

/// <summary>Piles in modes, in a random sea and under a design wave.</summary>
public class PileDynamicsTests
{
    private static readonly Quantity Sway = Quantity.Displacement("top", Dof.X);
    private static readonly SeaState Storm = Samples.Storm(7) with { Current = Current.Uniform(default, 0.8) };
    private static readonly RegularWave Wave = RegularWave.Create(Samples.Water, 8, 10, default);
    private static readonly DesignWaveOptions Coarse = new()
    {
        Weight = true,
        Loads = new() { Steps = 48 },
    };

    /// <summary>Its curves bend at so small a deflection that these modest seas reach well into them.</summary>
    private static readonly LayeredSoil Clay = SoftClay with
    {
        Layers = [(ApiClayLayer)SoftClay.Layers[0] with { Strain50 = 0.001 }],
    };

    /// <summary>A column on one pile in soft clay, which a storm takes far into its curves.</summary>
    private static Structure Column(double topMass = 5e4, LayeredSoil soil = null)
    {
        var tube = new TubeSection(2.082, 0.06);
        return new Structure
        {
            Joints = [new Joint("head", 0, 0, -30), new Joint("top", 0, 0, 8)],
            Members = [new Member("column", "head", "top", tube, Material.Steel) { Divisions = 8 }],
            Piles = [Jacket with { Soil = soil ?? Clay, ElementLength = 1.5 }],
            Masses = [new PointMass("top", topMass)],
            Damping = Damping.Modal(0.02),
        };
    }

    [Test]
    public void A_pile_and_its_head_matrix_have_the_same_modes_and_response()
    {
        Structure piled = PiledTripod(weightlessPiles: true) with { SecantLoad = SecantLoad.None };
        piled = piled with { Piles = [.. piled.Piles.Select(pile => pile with { Flooded = false })] };
        Modes modes = ModalAnalysis.Solve(piled.InWater(), 8);
        Structure condensed = piled with
        {
            Piles = [],
            Foundations = [.. modes.Model.Piles.Select(pile => new Foundation(pile.Joint, pile.HeadStiffness))],
        };
        Modes onMatrices = ModalAnalysis.Solve(condensed.InWater(), 8);
        Assert.That(modes.AngularFrequencies, Is.EqualTo(onMatrices.AngularFrequencies).Within(1e-5).Percent);

        double[] Deviations(Modes own) =>
            [
                .. SpectralAnalysis
                    .Solve(own, Storm)
                    .Of([
                        Sway,
                        Quantity.Reaction("a", Dof.Z),
                        Quantity.Reaction("b", Dof.Ry),
                        Quantity.BaseLoad(Dof.Ry),
                    ])
                    .Select(response => response.StandardDeviation),
            ];
        Assert.That(Deviations(modes), Is.EqualTo(Deviations(onMatrices)).Within(1e-3).Percent);
    }

    // A slow force moves every spring in step, so the secants at √3 deviations are those of a static load of that size.
    [Test]
    public void A_random_force_softens_the_soil_as_its_static_equal_does()
    {
        const double deviation = 1.5e5;
        Modes modes = ModalAnalysis.Solve(Column().InWater());
        double density = deviation * deviation / 0.02;
        var force = new Dynamics.Forces.ForceSpectrum("gusts", "top", Dof.X, [0.01, 0.03], [density, density]);
        double sway = SpectralAnalysis
            .Solve(modes, SeaState.Calm, new() { Loads = new() { ForceSpectra = [force] } })
            .Of(Sway)
            .StandardDeviation;
        double Static(double size) =>
            StaticAnalysis.Solve(modes.Model, new() { Joints = [new JointLoad("top", new(size, 0, 0))] }).Of(Sway)
            / size;
        Assert.That(sway / deviation, Is.EqualTo(Static(Math.Sqrt(3) * deviation)).Within(1).Percent);
        Assert.That(sway / deviation, Is.GreaterThan(1.1 * Static(1)));
    }

    // A single support's reaction is the base load reversed, with its dashpots, its inertia and the load on it.
    [TestCase(false)]
    [TestCase(true)]
    public void The_only_reaction_is_the_base_load_reversed_in_a_sea(bool damped)
    {
        Structure structure = Samples.Pile(6);
        if (damped)
        {
            var springs = new Foundation("foot", FoundationMatrix.Diagonal(4e7, 4e7, 0, 5e9, 5e9, 0))
            {
                Damping = FoundationMatrix.Diagonal(4e6, 4e6, 0, 5e8, 5e8, 0),
            };
            structure = structure with { Supports = [new Support("foot", Dof.Z, Dof.Rz)], Foundations = [springs] };
        }
        SpectralResponse response = SpectralAnalysis.Solve(ModalAnalysis.Solve(structure.InWater(), 4), Storm);
        foreach (Dof dof in new[] { Dof.X, Dof.Ry })
        {
            var reaction = response.TransferFunction(Quantity.Reaction("foot", dof), null, [0.5, 1.6]).Values;
            var load = response.TransferFunction(Quantity.BaseLoad(dof), null, [0.5, 1.6]).Values;
            Assert.That(reaction.Zip(load, (a, b) => (a + b).Magnitude / b.Magnitude), Has.All.LessThan(1e-9));
        }
    }

    [Test]
    public void The_mean_loads_springs_are_those_of_statics()
    {
        // The uniform current's drag, 0.5 ρ Cd D u², over the column's 30 m in the water.
        var drag = new Vector3D(0.5 * 1025 * 1.2 * 2.082 * 4, 0, 0);
        var loads = new StaticLoads { Weight = true, Members = [new MemberLoad("column", drag, drag) { Length = 30 }] };
        WetModel model = (Column() with { SecantLoad = SecantLoad.Mean }).InWater();
        SpectralResponse response = SpectralAnalysis.Solve(
            ModalAnalysis.Solve(model, 4),
            SeaState.Calm with
            {
                Current = Current.Uniform(default, 2),
            }
        );
        double[] expected = StaticAnalysis.Solve(model, loads).Piles[0].Pile.HeadStiffness.Lateral();
        Assert.That(response.Model.Piles[0].HeadStiffness.Lateral(), Is.EqualTo(expected).Within(0.01).Percent);
        Assert.That(expected[0], Is.LessThan(0.95 * model.Piles[0].HeadStiffness[Dof.X, Dof.X]));
        Assert.That(response.Model.SpringsTakenAt, Is.EqualTo("the weight and the mean load of this sea"));
    }

    // The response's own mean and deviation at each depth give back the springs that it was solved on.
    [Test]
    public void In_a_sea_each_spring_is_its_secant_at_the_motion_that_it_has()
    {
        Modes atRest = ModalAnalysis.Solve(Column().InWater(), 6);
        SpectralResponse response = SpectralAnalysis.Solve(atRest, Storm);
        var column = new SoilColumn(Clay, 2.082, 45);
        double[] depths = [.. Enumerable.Range(0, 91).Select(level => level / 2.0)];
        IEnumerable<SoilCurve> secants = response
            .Of(depths.Select(depth => Quantity.PileDisplacement("head", depth, Dof.X)))
            .Zip(depths, (y, depth) =>
            {
                double size = Math.Sqrt(y.Mean * y.Mean + 3 * y.StandardDeviation * y.StandardDeviation);
                return new SoilCurve(depth, [1], [column.Shaft(depth, 2.082).Lateral.Secant(size)]);
            });
        var linear = new LayeredSoil([new TabulatedLayer(45) { LateralCurves = [.. secants] }]);
        double[] found = response.Model.Piles[0].HeadStiffness.Lateral();
        Assert.That(
            found,
            Is.EqualTo(Column(soil: linear).InWater().Piles[0].HeadStiffness.Lateral()).Within(1).Percent
        );
        Assert.That(found[0], Is.LessThan(0.8 * atRest.Model.Piles[0].HeadStiffness[Dof.X, Dof.X]));

        // Those springs then stay, in the analysis of a record too, and a slight sea never moves them.
        Assert.That(SpectralAnalysis.Solve(response.Modes, Storm).Modes, Is.SameAs(response.Modes));
        Assert.That(SpectralAnalysis.Solve(atRest, Samples.Storm(0.1)).Modes, Is.SameAs(atRest));
        var record = new RecordLinearisation(atRest, Storm, new TimeDomainOptions(), RunOptions.Default.Serial);
        Assert.That(record.Response.Modes.AngularFrequencies, Is.EqualTo(response.Modes.AngularFrequencies));
    }

    // Each sea state alone, on its own springs, is the reference for the climate's classes.
    [TestCase(ClimateSolution.Blended)]
    [TestCase(ClimateSolution.EachState)]
    public void A_climate_gets_new_modes_only_where_the_springs_move(ClimateSolution solution)
    {
        double[] heights = [0.1, 0.12, 0.2, 3, 7];
        var climate = new WaveClimate(heights.Select(height => new ClimateState(Samples.Storm(height), 0.2)));
        Modes atRest = ModalAnalysis.Solve(Column().InWater(), 4);
        var options = new FatigueOptions { ClimateSolution = solution, LongTermQuantities = [Sway] };
        var solver = new ClimateSolver(atRest, climate, new HotSpotTable([]), options, RunOptions.Default);
        Assert.That(
            Enumerable.Range(0, 5).Select(state => solver.ModesIn(state) == atRest),
            Is.EqualTo([true, true, true, false, false])
        );

        double[] alone =
        [
            .. climate.States.Select(state => SpectralAnalysis.Solve(atRest, state.Sea).Of(Sway).StandardDeviation),
        ];
        Assert.That(
            solver.Solve([0, 1, 2, 3, 4], RunOptions.Default).Select(state => state.Statistics[1]),
            Is.EqualTo(alone).Within(1).Percent
        );
        SpectralResponse stiff = SpectralAnalysis.Solve(atRest, climate.States[4].Sea, new() { KeepsSprings = true });
        Assert.That(stiff.Of(Sway).StandardDeviation, Is.LessThan(0.9 * alone[4]));
    }

    // In one sea the worst weld is where the moment varies the most, which is read here every quarter of a metre.
    [TestCase(FatigueMethod.Spectral)]
    [TestCase(FatigueMethod.Rainflow)]
    public void Fatigue_finds_a_piles_worst_depth_on_the_seas_own_springs(FatigueMethod method)
    {
        SeaState sea = Samples.Storm(7);
        Modes atRest = ModalAnalysis.Solve(Column().InWater(), 4);
        SpectralResponse response = SpectralAnalysis.Solve(atRest, sea);
        double[] depths = [.. Enumerable.Range(0, 80).Select(level => level / 4.0)];
        double worst = response
            .Of(depths.Select(depth => Quantity.PileForce("head", depth, ForceComponent.MomentY)))
            .Zip(depths)
            .MaxBy(at => at.First.StandardDeviation)
            .Second;

        var climate = new WaveClimate([new ClimateState(sea, 1)]);
        var options = new FatigueOptions
        {
            Method = method,
            Records = 4,
            WettedExtent = WettedExtent.StillWater,
        };
        ConnectionFatigue Weld(Modes modes) =>
            FatigueAnalysis
                .Solve(modes, climate, options)
                .Welds.Where(weld => weld.Connection.Position.Z < -30)
                .MinBy(weld => weld.LifeYears);
        ConnectionFatigue found = Weld(atRest);
        Assert.That(worst, Is.GreaterThan(2));
        Assert.That(found.Connection.Distance, Is.EqualTo(worst).Within(1));
        Assert.That(found.LifeYears, Is.EqualTo(Weld(response.Modes).LifeYears).Within(1).Percent);
    }

    [Test]
    public void A_stated_load_keeps_its_springs_in_any_sea()
    {
        var loads = new StaticLoads { Joints = [new JointLoad("top", new Vector3D(2e5, 0, 0))] };
        WetModel model = (Column() with { SecantLoad = SecantLoad.Of(loads) }).InWater();
        Modes modes = ModalAnalysis.Solve(model, 4);
        Assert.That(
            model.Piles[0].HeadStiffness.Lateral(),
            Is.EqualTo(StaticAnalysis.Solve(model, loads).Piles[0].Pile.HeadStiffness.Lateral()).Within(1e-3).Percent
        );
        Assert.That(SpectralAnalysis.Solve(modes, Storm).Modes, Is.SameAs(modes));
    }

    // The mode's damping ratio is the soil's times the share of its strain energy that is in the soil. By Rayleigh's
    // quotient, that share is the rate at which the frequency's square grows with the soil's stiffness.
    [Test]
    public void The_soils_damping_is_its_ratio_times_its_share_of_the_energy()
    {
        static Modes On(double stiffness, double ratio)
        {
            var layer = new TabulatedLayer(45) { LateralCurves = [new(0, [1], [stiffness])] };
            Structure column = Column(5e5, new LayeredSoil([layer]) { DampingRatio = ratio });
            return ModalAnalysis.Solve(column.InWater(), 2);
        }
        double share =
            2
            * Math.Log(On(1.01e7, 0)[0].AngularFrequency / On(1e7 / 1.01, 0)[0].AngularFrequency)
            / Math.Log(1.01 * 1.01);
        Modes modes = On(1e7, 0.05);
        (int node, double[] dashpots) = modes.Model.Assembly.Dashpots.Single();
        double power = Enumerable
            .Range(0, 36)
            .Sum(at => modes.Shapes[6 * node + at / 6, 0] * dashpots[at] * modes.Shapes[6 * node + at % 6, 0]);
        Assert.That(power / (2 * modes[0].AngularFrequency), Is.EqualTo(0.05 * share).Within(0.5).Percent);
    }

    // Statics is given the Morison load of one phase, so nothing of the design wave's own iteration is shared.
    [Test]
    public void A_static_design_wave_is_statics_at_each_phase()
    {
        WetModel model = Column().InWater();
        DesignWaveResponse response = DesignWaveAnalysis.SolveStatic(model, Wave, Coarse);
        MorisonLoads loads = MorisonAnalysis.Solve(model, Wave, Coarse.Loads);
        WaveCycle force = loads.Of(WaveLoad.Total(Dof.X));
        WaveCycle moment = loads.Of(WaveLoad.Total(Dof.Ry));
        WaveCycle deflection = response.Of(Quantity.Displacement("head", Dof.X));
        double greatest = 0;
        for (int step = 0; step < force.Values.Length; step += 4)
        {
            var onHead = new JointLoad(
                "head",
                new Vector3D(force.Values[step], 0, 0),
                new Vector3D(0, moment.Values[step], 0)
            );
            PileResponse pile = StaticAnalysis.Solve(model, new StaticLoads { Weight = true, Joints = [onHead] }).Piles[
                0
            ];
            Assert.That(deflection.Values[step], Is.EqualTo(pile.HeadDisplacement.X).Within(1e-3).Percent);
            greatest = Math.Max(greatest, pile.PeakMoment);
        }
        Assert.That(response.Piles[0].PeakMoment, Is.InRange(greatest * (1 - 1e-6), 1.05 * greatest));
        Assert.That(response.BaseShear.Values, Is.EqualTo(force.Values).Within(1e-4).Percent);
        Assert.That(response.Warnings, Is.Empty);
    }

    // So long a wave moves nothing, and the secants at its peak must then give the static peak.
    [Test]
    public void A_slow_dynamic_design_wave_peaks_as_the_static_one_does()
    {
        RegularWave slow = RegularWave.Create(Samples.Water, 6, 150, default, new() { Theory = WaveTheory.Airy });
        Modes modes = ModalAnalysis.Solve(Column(0).InWater(), 4);
        DesignWaveResponse response = DesignWaveAnalysis.SolveDynamic(modes, slow, Coarse);
        Assert.That(response.Amplification(Sway), Is.EqualTo(1).Within(0.01));
        Assert.That(response.Piles[0].PeakMoment, Is.EqualTo(response.Static.Piles[0].PeakMoment).Within(1).Percent);
        Assert.That(
            response.Piles[0].Stations.Select(at => at.SoilReaction).Skip(1).Take(6),
            Is.EqualTo(response.Static.Piles[0].Stations.Select(at => at.SoilReaction).Skip(1).Take(6))
                .Within(2)
                .Percent
        );
        Assert.That(
            response.Model.Piles[0].HeadStiffness[Dof.X, Dof.X],
            Is.LessThan(0.8 * modes.Model.Piles[0].HeadStiffness[Dof.X, Dof.X])
        );
    }

    [Test]
    public void A_storm_that_the_soil_cannot_carry_names_the_pile()
    {
        Structure column = Column(0);
        WetModel model = (column with { Piles = [column.Piles[0] with { Length = 14 }] }).InWater();
        Assert.That(
            () => DesignWaveAnalysis.SolveStatic(model, Wave, Coarse),
            Throws.TypeOf<InputException>().With.Message.Contains("pile 'head' cannot carry the design wave")
        );
        Assert.That(
            () =>
                SpectralAnalysis.Solve(
                    ModalAnalysis.Solve(model, 4),
                    Storm with
                    {
                        Current = Current.Uniform(default, 2.5),
                    }
                ),
            Throws.TypeOf<InputException>().With.Message.Contains("pile 'head' cannot carry")
        );
    }

    [Test]
    public void A_design_wave_warns_of_static_curves_and_of_no_weight() =>
        Assert.That(
            DesignWaveAnalysis
                .SolveStatic(
                    Column(soil: JacketSand with { Cyclic = false }).InWater(),
                    Wave,
                    Coarse with
                    {
                        Weight = false,
                    }
                )
                .Warnings.Select(warning => warning.Code),
            Is.EquivalentTo(["static-soil-curves", "piles-without-weight"])
        );
}
