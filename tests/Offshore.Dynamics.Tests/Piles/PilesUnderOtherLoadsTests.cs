using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;
using static Offshore.Dynamics.Tests.Piles.ReferencePiles;

namespace Offshore.Dynamics.Tests.Piles;

/// <summary>Piles under wind, forces and earthquakes, and piles that stand high above the soil.</summary>
public class PilesUnderOtherLoadsTests
{
    private const string Softens = "soil-softens-at-peaks";
    private static readonly Quantity HeadSway = Quantity.Displacement("head", Dof.X);

    private static readonly Structure Column = new()
    {
        Joints = [new Joint("head", 0, 0, -30), new Joint("top", 0, 0, 8)],
        Members = [new Member("column", "head", "top", new TubeSection(2.082, 0.06), Material.Steel) { Divisions = 6 }],
        Piles = [Jacket with { Soil = SoftClay, ElementLength = 3 }],
        Masses = [new PointMass("top", 5e4)],
        Damping = Damping.Modal(0.05),
    };

    private static Modes ModesOf(Structure structure) => ModalAnalysis.Solve(structure.InWater(), 6);

    private static StaticLoads Push(double force) =>
        new() { Weight = true, Joints = [new JointLoad("top", new Vector3D(force, 0, 0))] };

    private static IEnumerable<string> Codes(IEnumerable<AnalysisWarning> warnings) =>
        warnings.Select(warning => warning.Code);

    // A force far slower than the first mode acts statically, so its springs are those of statics at √3 deviations.
    [Test]
    public void A_random_force_softens_the_springs_as_statics_says()
    {
        const double Deviation = 1.5e5;
        const double Density = Deviation * Deviation / 0.02;
        var force = new ForceSpectrum("slow", "top", Dof.X, [0.01, 0.03], [Density, Density]);
        Modes modes = ModesOf(Column);
        SpectralResponse response = SpectralAnalysis.Solve(
            modes,
            SeaState.Calm,
            new() { Loads = new() { ForceSpectra = [force] } }
        );
        double expected = StaticAnalysis.Solve(modes.Model, Push(Math.Sqrt(3) * Deviation)).Of(HeadSway) / Math.Sqrt(3);
        double unsoftened = Deviation * StaticAnalysis.Solve(modes.Model, Push(1)).Of(HeadSway);
        Assert.That(unsoftened, Is.LessThan(0.8 * expected));
        Assert.That(response.Of(HeadSway).StandardDeviation, Is.EqualTo(expected).Within(1).Percent);
    }

    // A history of a few newtons that is over at once has no variance, and must not take away that of the other force.
    [Test]
    public void A_blow_beside_a_random_force_leaves_the_springs_as_soft()
    {
        const double Density = 1.5e5 * 1.5e5 / 0.02;
        var random = new ExternalLoads { ForceSpectra = [new("slow", "top", Dof.X, [0.01, 0.03], [Density, Density])] };
        ExternalLoads both = random with { ForceHistories = [new("top", Dof.X, 1, [0, 1, 2, 1, 0, 0, 0, 0])] };
        Modes modes = ModesOf(Column);
        double Sway(ExternalLoads loads) =>
            SpectralAnalysis.Solve(modes, SeaState.Calm, new() { Loads = loads }).Of(HeadSway).StandardDeviation;
        Assert.That(Sway(both), Is.EqualTo(Sway(random)).Within(1).Percent);
    }

    // Statics follows the soil's curves, and so gives the true peak of a slow push.
    [TestCase(1e4, false)]
    [TestCase(4e5, true)]
    public void A_record_warns_if_statics_moves_the_pile_much_further(double peak, bool warns)
    {
        double[] push = [.. Enumerable.Range(0, 61).Select(i => peak * Math.Pow(double.SinPi(i / 60.0), 2))];
        var loads = new ExternalLoads { ForceHistories = [new("top", Dof.X, 1, [.. push, .. new double[240]])] };
        Modes modes = ModesOf(Column);
        TimeResponse response = TransientAnalysis.Solve(
            modes,
            SeaRealisation.FromSeed(SeaState.Calm, TimeSpan.FromSeconds(60), 1),
            [HeadSway],
            new() { TimeDomain = new() { Loads = loads } }
        );
        double ratio = StaticAnalysis.Solve(modes.Model, Push(peak)).Of(HeadSway) / response.Histories[0].Values.Max();
        Assert.That(ratio > 1.3, Is.EqualTo(warns));
        string[] messages = [.. response.Warnings.Where(one => one.Code == Softens).Select(one => one.Message)];
        Assert.That(messages, Has.Length.EqualTo(warns ? 1 : 0));
        Assert.That(messages, Has.All.Contains(FormattableString.Invariant($"about {ratio:F1} times")));
    }

    [Test]
    public void A_strong_earthquake_warns_unless_the_secant_load_is_stated()
    {
        static IEnumerable<string> Shaken(Structure structure, double peak) =>
            Codes(EarthquakeAnalysis.Solve(ModesOf(structure), new([0, 0.2, 20], [peak, 2 * peak, peak])).Warnings);
        Assert.That(Shaken(Column, 1.5), Has.One.EqualTo(Softens));
        Assert.That(Shaken(Column, 0.02), Has.None.EqualTo(Softens));
        Assert.That(Shaken(Column with { SecantLoad = SecantLoad.Of(Push(3e5)) }, 1.5), Has.None.EqualTo(Softens));
    }

    [TestCase(0.3, false)]
    [TestCase(7, true)]
    public void A_storms_extremes_warn_of_softer_soil(double height, bool warns) =>
        Assert.That(
            Codes(SpectralAnalysis.Solve(ModesOf(Column), Samples.Storm(height)).Warnings).Contains(Softens),
            Is.EqualTo(warns)
        );

    // A uniform wind puts ½ ρ Cd D U² on each of the 10 m above the water.
    [Test]
    public void A_pile_above_the_water_takes_the_mean_wind()
    {
        var structure = new Structure
        {
            Joints = [new Joint("head", 0, 0, 10)],
            Members = [],
            Piles = [new FoundationPile("head", Samples.Tube, Material.Steel, 80, JacketSand) { ElementLength = 4 }],
        };
        WetModel model = structure.InWater();
        var loads = new ExternalLoads { Wind = WindState.Kaimal(30, 10, default) with { ShearExponent = 0 } };
        Assert.That(
            StaticAnalysis.Solve(model, loads.MeanLoads(model)).Of(Quantity.BaseLoad(Dof.X)),
            Is.EqualTo(0.5 * 1.225 * 0.7 * 1.2 * 900 * 10).Within(0.01).Percent
        );
    }

    // The same steel two ways: one pile from the deck down, or a member on a pile that starts at the sea bed.
    [Test]
    public void A_tall_piles_worst_weld_is_sought_from_the_soils_surface()
    {
        var tube = new TubeSection(0.76, 0.025);
        var whole = new Structure
        {
            Joints = [new Joint("top", 0, 0, 8)],
            Members = [],
            Piles = [new FoundationPile("top", tube, Material.Steel, 58, JacketSand) { ElementLength = 1 }],
            Damping = Damping.Modal(0.05),
            SecantLoad = SecantLoad.None,
        };
        Structure parted = whole with
        {
            Joints = [.. whole.Joints, new Joint("head", 0, 0, -30)],
            Members = [new Member("column", "top", "head", tube, Material.Steel) { Flooded = true, Divisions = 38 }],
            Piles = [new FoundationPile("head", tube, Material.Steel, 20, JacketSand) { ElementLength = 1 }],
        };
        var climate = new WaveClimate([new ClimateState(Samples.Storm(1), 1)]);
        var options = new FatigueOptions { WettedExtent = WettedExtent.StillWater };
        double Life(Structure structure) =>
            FatigueAnalysis.Solve(ModesOf(structure), climate, options).Welds.Min(weld => weld.LifeYears);
        Assert.That(Life(whole), Is.EqualTo(Life(parted)).Within(0.5).Percent);
    }
}
