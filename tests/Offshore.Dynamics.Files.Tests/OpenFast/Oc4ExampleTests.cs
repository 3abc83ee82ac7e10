using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Testing;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Files.Tests.OpenFast.PublishedDeckTests;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

/// <summary>The example jacket and the OC3 monopile, against the results of OpenFAST 5.0.0.</summary>
internal sealed class Oc4ExampleTests
{
    private static readonly LoadModel Plain = new(new MorisonCoefficients(1, 2));

    private static AnalysisCase Example => CaseFile.Read(Repository.File("docs/examples/oc4-jacket.json"));

    [Test]
    public void StrippedBackItIsThePublishedJacket()
    {
        Compare("OC4, mass", [DryModel.Create(Bare(2)).DryMass], [673_882.7]);
        Compare("OC4, Hz", SampleDecks.FrequenciesHz(Bare(2), 12), Oc4Frequencies);
        Compare(
            "OC4, NDiv 4",
            SampleDecks.FrequenciesHz(Bare(4), 8),
            [2.755241, 2.755241, 5.002984, 5.410237, 7.622850, 7.622850, 8.445255, 8.924209]
        );
        Structure tied = Bare(2) with { Joints = Example.Structure.Joints, RigidLinks = Example.Structure.RigidLinks };
        Compare(
            "OC4, tied",
            SampleDecks.FrequenciesHz(tied, 7),
            [2.756761, 2.756761, 5.416333, 7.639873, 7.639873, 8.356052, 8.974246]
        );
    }

    [Test]
    public void ItWarnsOnlyOfItsLinearExtremesAndEveryOutputMoves()
    {
        AnalysisCase example = Example;
        Modes modes = ModalAnalysis.Solve(example.CreateWetModel(), example.ModalOptions);
        SpectralResponse response = SpectralAnalysis.Solve(modes, example.Sea, example.SpectralOptions);
        Assert.That(
            example.Warnings.Concat(modes.Warnings).Concat(response.Warnings).Select(warning => warning.Code),
            Is.EqualTo(["linear-extremes"])
        );
        Assert.That(
            example.Outputs.Select(output => response.Of(output.Quantity).StandardDeviation),
            Is.Not.Empty.And.All.Positive
        );
    }

    [Test]
    public void ThePlainJacketTakesHydroDynsLoads()
    {
        var model = WetModel.Create(Example.Structure, new Water(50), Plain);
        Compare("OC4 plain, 0 degrees", Peaks(model, 0, Dof.X, Dof.Ry), [759.06, 24_717]);
        Compare(
            "OC4 plain, 30 degrees",
            Peaks(model, 30, Dof.X, Dof.Y, Dof.Rx, Dof.Ry),
            [656.57, 376.20, 12_252, 21_396]
        );
    }

    [Test]
    public void ThePlainMonopileTakesHydroDynsLoads()
    {
        var model = WetModel.Create(ReadyMadeStructures.Monopile(20, new() { TopHeight = 10 }), new Water(20), Plain);
        Compare("OC3 plain", Peaks(model, 0, Dof.X, Dof.Ry), [1765.73, 19_086]);
    }

    [Test]
    public void WithEndEffectsTheExampleTakesThePublishedLoads()
    {
        double[] without = Peaks(Example.CreateWetModel(), 0, Dof.X, Dof.Ry);
        TestContext.Out.WriteLine(
            FormattableString.Invariant($"OC4 example without end effects: {without[0]:F1} {without[1]:F0}")
        );
        AnalysisCase example = Example with { LoadModel = Example.LoadModel with { EndEffects = new(0, 1, 1) } };
        Compare(
            "OC4 example with end effects",
            Peaks(example.CreateWetModel(), 0, Dof.X, Dof.Ry),
            [1034, 33_089],
            percent: 2
        );
    }

    [Test]
    public void TheConvertedDecksTakeThePublishedLoads([Values("fast-8.16", "openfast-4.0-dev")] string release)
    {
        AnalysisCase converted = CaseFile.Parse(CaseFile.ToJson(CaseIn($"oc4-jacket/{release}", 50)));
        Compare(
            $"OC4 as published, {release}",
            Peaks(converted.CreateWetModel(), 0, Dof.X, Dof.Ry),
            [1034, 33_089],
            percent: 2
        );
    }

    // In kN and kN m, under an Airy wave of 8 m and 10 s, up to still water.
    private static double[] Peaks(WetModel model, double degrees, params Dof[] components)
    {
        var wave = RegularWave.Create(
            model.Water,
            8,
            10,
            Heading.FromDegrees(degrees),
            new() { Theory = WaveTheory.Airy }
        );
        MorisonLoads loads = MorisonAnalysis.Solve(model, wave, new() { WettedExtent = WettedExtent.StillWater });
        return [.. components.Select(component => Math.Abs(loads.Of(WaveLoad.Total(component)).Peak.Value) / 1000)];
    }

    private static Structure Bare(int divisions)
    {
        Structure whole = Example.Structure;
        return new Structure
        {
            Joints = [.. whole.Joints.Where(joint => joint.Name != "deck")],
            Members = [.. whole.Members.Select(member => member with { Divisions = divisions })],
            Supports = whole.Supports,
        };
    }
}
