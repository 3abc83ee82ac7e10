using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Files.Tests.OpenFast;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Cli.Tests;

public class WholeTurbineTests
{
    [Test]
    public void A_turbine_converts_with_no_flag_and_goes_back_as_a_superelement()
    {
        using var decks = new SampleDecks();
        using var scratch = new ScratchFolder();
        string main = SampleTurbine.Files().WriteTo(decks);
        string converted = scratch.Write("turbine.json", ToolRun.Of("convert", main).Output);
        JsonNode reduced = ToolRun.Json([
            "superelement",
            converted,
            "--joint",
            "3",
            "--record-duration",
            "60",
            "--output",
            scratch["se.dat"],
        ]);
        double[] whole = [.. ToolRun.Json("modes", main)["naturalFrequencies"].AsArray().GetValues<double>()];
        Assert.That(reduced["reducedFrequencies"].AsArray().GetValues<double>(), Is.EqualTo(whole).Within(0.5).Percent);
        Assert.That(File.ReadAllText(scratch["se.dat"]), Does.Contain("!Weight constant"));
        Assert.That(File.ReadAllText(scratch["se_Forcing.dat"]), Does.Contain("!NSteps: 1025"));

        string tower = Path.Combine(Path.GetDirectoryName(main), "tower.dat");
        Assert.That(ToolRun.Of("convert", main, "--output", tower).Error, Does.Contain("would replace a deck"));
        Assert.That(
            ToolRun.Of("superelement", converted, "--joint", "3", "--output", converted).Error,
            Does.Contain("would replace the case")
        );
    }

    // Waves from the side move the pile further than those that the rotor damps, and so need softer springs.
    [Test]
    public void The_IEA_examples_classes_of_springs_give_the_life_of_solving_each_state()
    {
        AnalysisCase input = CaseFile.Read(Repository.File("docs/examples/iea15-monopile.json"));
        var climate = new WaveClimate(
            input.Climate.States.Where(state =>
                state is { WindSpeed: 20, TurbineState: TurbineState.Running, Sea.Systems: [{ Heading.Degrees: 0 }] }
            )
        );
        Modes modes = ModalAnalysis.Solve(input.CreateWetModel());
        double Life(ClimateSolution solution) =>
            FatigueAnalysis
                .Solve(modes, climate, input.FatigueOptions with { ClimateSolution = solution })
                .Joints[0]
                .LifeYears;
        Assert.That(climate.States, Has.Length.EqualTo(2));
        Assert.That(Life(ClimateSolution.Blended), Is.EqualTo(Life(ClimateSolution.EachState)).Within(1).Percent);
    }

    // In a steady wind the linear analysis, on its secant springs, must rest where the nonlinear statics do.
    [Test]
    public void The_IEA_examples_thrust_tilts_its_pile_as_in_statics()
    {
        AnalysisCase input = CaseFile.Read(Repository.File("docs/examples/iea15-monopile.json"));
        input = input with { Loads = input.Loads with { Wind = input.Loads.Wind with { TurbulenceIntensity = 0 } } };
        Turbine centred = input.Loads.Turbine with { Masses = [new PointMass("tower-top", 948e3)] };
        input = input with { Loads = input.Loads with { Turbine = centred } };
        WetModel model = input.CreateWetModel();
        Quantity tilt = Quantity.Displacement("mudline", Dof.Ry);
        double linear = SpectralAnalysis
            .Solve(ModalAnalysis.Solve(model), SeaState.Calm, input.SpectralOptions)
            .Of(tilt)
            .Mean;
        Assert.That(
            linear,
            Is.EqualTo(StaticAnalysis.Solve(model, input.Loads.MeanLoads(model)).Of(tilt)).Within(0.01).Percent
        );
    }
}
