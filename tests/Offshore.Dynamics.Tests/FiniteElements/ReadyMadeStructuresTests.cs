using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.FiniteElements;

internal sealed class ReadyMadeStructuresTests
{
    private static readonly TubeSection Tube = new(1, 0.02);

    [Test]
    public void ABareMonopileHasTheCantileversFrequency()
    {
        Structure pile = ReadyMadeStructures.Monopile(
            30,
            new()
            {
                Section = Tube,
                TopHeight = 10,
                TopMass = 0,
            }
        ) with
        {
            BeamTheory = BeamTheory.EulerBernoulli,
        };
        double expected = 3.516015 / 1600 * Math.Sqrt(210e9 * Tube.SecondMoment / (7850 * Tube.Area));
        Assert.That(
            ModalAnalysis.Solve(DryModel.Create(pile), 2)[0].AngularFrequency,
            Is.EqualTo(expected).Within(0.01).Percent
        );
    }

    // Slope-deflection: k = 24 EI / h³ (6r + 1) / (6r + 4), where r is the beam's stiffness over a leg's. The legs' stretching adds 0.2 %.
    [Test]
    public void APortalFrameHasTheTextbookSwayStiffness()
    {
        Structure frame = ReadyMadeStructures.PortalFrame(
            30,
            new()
            {
                Width = 20,
                Leg = Tube,
                TopHeight = 10,
            }
        ) with
        {
            BeamTheory = BeamTheory.EulerBernoulli,
        };
        StaticResponse response = StaticAnalysis.Solve(
            DryModel.Create(frame),
            new StaticLoads { Joints = [new("top", new(1, 0, 0))] }
        );
        double expected = 24 * 210e9 * Tube.SecondMoment / 64_000 * 13 / 16;
        Assert.That(1 / response.Of(Quantity.Displacement("top", Dof.X)), Is.EqualTo(expected).Within(0.5).Percent);
    }

    [Test]
    public void AJacketHasItsDocumentedNamesWidthAndBatter()
    {
        Structure jacket = ReadyMadeStructures.Jacket(
            45,
            new()
            {
                Bays = 2,
                Batter = 0.1,
                TopWidth = 12,
                TopHeight = 15,
            }
        );
        Vector3D At(string name) => jacket.Joints.Single(joint => joint.Name == name).Position;
        Assert.That((At("leg2-level2") - new Vector3D(6, 6, 15)).Length, Is.LessThan(1e-12));
        Assert.That((At("leg1-level0") - new Vector3D(12, -12, -45)).Length, Is.LessThan(1e-12));
        Assert.That((At("face1-bay2") - new Vector3D(7.2, 0, 3)).Length, Is.LessThan(1e-12));
        Assert.That(
            jacket.Members.Single(member => member.Name == "face4-bay1-upper2").From,
            Is.EqualTo("leg1-level1")
        );
        Assert.That(
            jacket.Members.Where(member => member.Flooded).Select(member => member.Name),
            Has.Exactly(8).Items.And.All.StartsWith("leg")
        );
    }

    [Test]
    public void AJacketOfAnyNumberOfLegsSwaysAlikeBothWays([Values(3, 4, 6)] int legs)
    {
        Modes modes = ModalAnalysis.Solve(
            DryModel.Create(ReadyMadeStructures.Jacket(40, new() { Legs = legs, Bays = 3 })),
            2
        );
        Assert.That(modes[1].AngularFrequency, Is.EqualTo(modes[0].AngularFrequency).Within(1e-4).Percent);
    }

    [Test]
    public void TheDefaultsStandInWaterWithoutWarnings()
    {
        Structure[] all =
        [
            ReadyMadeStructures.Monopile(30),
            ReadyMadeStructures.PortalFrame(30),
            ReadyMadeStructures.Jacket(30),
        ];
        foreach (Structure structure in all)
        {
            Modes modes = ModalAnalysis.Solve(
                WetModel.Create(structure, new Water(30), new MorisonCoefficients(1, 2)),
                1
            );
            Assert.That(modes.Warnings.Concat(modes.Model.Warnings), Is.Empty);
            Assert.That(modes[0].Period, Is.InRange(0.5, 3));
        }
    }

    [Test]
    public void BadSizesAreRefusedByName()
    {
        static void Refused(Func<Structure> make, string name) =>
            Assert.That(() => make(), Throws.TypeOf<InputException>().With.Message.Contains(name));
        Refused(() => ReadyMadeStructures.Monopile(-30), "water depth");
        Refused(() => ReadyMadeStructures.Monopile(30, new() { TopMass = double.NaN }), "mass");
        Refused(() => ReadyMadeStructures.PortalFrame(30, new() { Width = 0 }), "width");
        Refused(() => ReadyMadeStructures.Jacket(30, new() { Legs = 2 }), "legs");
        Refused(() => ReadyMadeStructures.Jacket(30, new() { Bays = int.MaxValue }), "bays");
        Refused(() => ReadyMadeStructures.Jacket(30, new() { Batter = 8 }), "0.1 is 1 in 10");
    }

    [Test]
    public void A_section_is_replaced_by_name_and_keeps_the_name()
    {
        Structure twice = ReadyMadeStructures
            .Jacket(30)
            .WithSection("leg", new TubeSection(3, 0.1))
            .WithSection("leg", new TubeSection(2, 0.05));
        Assert.That(
            twice,
            Is.EqualTo(ReadyMadeStructures.Jacket(30, new() { Leg = new TubeSection(2, 0.05) { Name = "leg" } }))
        );
        Assert.That(
            () => twice.WithSection("legs", Tube),
            Throws.TypeOf<InputException>().With.Message.Contains("did you mean 'leg'")
        );

        Structure cone = twice with
        {
            Members = [twice.Members[0] with { EndSection = new TubeSection(1, 0.05) { Name = "head" } }],
        };
        Member wider = cone.WithSection("head", new TubeSection(1.5, 0.05)).Members[0];
        Assert.That((wider.Section, wider.EndSection.Diameter), Is.EqualTo((twice.Members[0].Section, 1.5)));
        Assert.Throws<InputException>(() => cone.WithSection("head", new GeneralSection(1, 1, 1, 1, 1)));
    }

    [Test]
    public void Assembly_can_be_cancelled()
    {
        var stopped = new RunOptions { CancellationToken = new CancellationToken(canceled: true) };
        Structure pile = ReadyMadeStructures.Monopile(30);
        Assert.Throws<OperationCanceledException>(() => DryModel.Create(pile, stopped));
        Assert.Throws<OperationCanceledException>(() =>
            WetModel.Create(pile, new(30), new MorisonCoefficients(1, 2), stopped)
        );
    }
}
