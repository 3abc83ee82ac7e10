using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Tests.Wind;

/// <summary>Parts of a model that the wind, or the search for welds, passes over.</summary>
public class PartsLeftOutTests
{
    private const string FlatParts = "wind-on-flat-parts";
    private static readonly ExternalLoads Gale = new() { Wind = WindState.Froya(30, default) };

    /// <summary>The pile, with a triangle of members on its top that stands across the x axis.</summary>
    private static Structure Framed(Section section, bool loadOnly = false)
    {
        Structure pile = Samples.Pile(4);
        Member Side(string from, string to) =>
            new(from + to, from, to, section, Material.Steel) { Divisions = 1, LoadOnly = loadOnly };
        return pile with
        {
            Joints = [.. pile.Joints, new Joint("a", 0, 3, 10), new Joint("b", 0, -3, 10)],
            Members = [.. pile.Members, Side("top", "a"), Side("a", "b"), Side("b", "top")],
        };
    }

    // The spectral analysis and the design wave must agree.
    private static bool Warns(Structure structure, ExternalLoads loads)
    {
        WetModel model = structure.InWater();
        bool inSea = SpectralAnalysis
            .Solve(ModalAnalysis.Solve(model, 4), SeaState.Calm, new() { Loads = loads })
            .Warnings.Any(warning => warning.Code == FlatParts);
        DesignWaveResponse inWave = DesignWaveAnalysis.SolveStatic(
            model,
            RegularWave.Create(Samples.Water, 2, 10, default),
            new() { SteadyLoads = loads }
        );
        Assert.That(inWave.Warnings.Any(warning => warning.Code == FlatParts), Is.EqualTo(inSea));
        return inSea;
    }

    [Test]
    public void A_plate_across_the_wind_warns_unless_an_area_stands_for_it()
    {
        Structure wall = Framed(Samples.Tube) with
        {
            Plates = [new Plate("wall", ["top", "a", "b"], 0.01, Material.Steel)],
        };
        Assert.That(Warns(wall, Gale), Is.True);
        Assert.That(Warns(wall, Gale with { WindAreas = [new WindArea("top", 12, 1.5)] }), Is.False);
        Assert.That(Warns(wall, new() { Wind = WindState.Froya(30, Heading.FromDegrees(90)) }), Is.False);
    }

    [Test]
    public void Girders_with_a_tubes_drag_warn()
    {
        Structure girders = Framed(new ShapedSection(SectionShape.I, 0.8, 0.3, 0.015, 0.025));
        Assert.That(Warns(girders, Gale), Is.True);
        Assert.That(Warns(girders, Gale with { WindDragCoefficient = 1.5 }), Is.False);
        Assert.That(Warns(Framed(Samples.Tube), Gale), Is.False);
    }

    [TestCase(0, false)]
    [TestCase(90, true)]
    public void A_design_wave_warns_of_wind_across_a_plane_frame(double degrees, bool warns)
    {
        DesignWaveResponse response = DesignWaveAnalysis.SolveStatic(
            (Samples.Pile(4) with { PlaneFrame = true }).InWater(),
            RegularWave.Create(Samples.Water, 2, 10, default),
            new() { SteadyLoads = new() { Wind = WindState.Froya(30, Heading.FromDegrees(degrees)) } }
        );
        Assert.That(response.Warnings.Any(warning => warning.Code == "out-of-plane"), Is.EqualTo(warns));
    }

    [Test]
    public void Fatigue_says_that_load_only_members_are_not_assessed([Values] bool loadOnly)
    {
        Modes modes = ModalAnalysis.Solve(Framed(Samples.Tube, loadOnly).InWater(), 4);
        FatigueResult result = FatigueAnalysis.Solve(
            modes,
            new WaveClimate([new ClimateState(Samples.Storm(2), 1)]),
            new FatigueOptions { WettedExtent = WettedExtent.StillWater }
        );
        Assert.That(result.Warnings.Any(warning => warning.Code == "not-assessed"), Is.EqualTo(loadOnly));
    }
}
