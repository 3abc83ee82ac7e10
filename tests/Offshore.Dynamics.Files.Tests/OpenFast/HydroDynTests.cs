using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Files.Tests.OpenFast.SampleDecks;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

internal sealed class HydroDynTests
{
    private const string MemberHeader =
        "MemberID MJointID1 MJointID2 MPropSetID1 MPropSetID2 MDivSize MCoefMod PropPot\n(-)";

    private const string Simple = "0.5 1 1 FALSE";
    private const string ByDepth = "0.5 2 1 FALSE";
    private const string ByMember = "0.5 3 1 FALSE";
    private readonly SampleDecks decks = new();

    [OneTimeTearDown]
    public void RemoveFiles() => decks.Dispose();

    // Each of the deck's three tables, interpolated by hand at z = -1 and -17 (clean) and -8 (grown). Cm is Cp + Ca.
    [Test]
    public void EveryLayoutGivesEachTablesCoefficients(
        [ValueSource(typeof(SampleDecks), nameof(Releases))] int release,
        [Values(1, 2, 3)] int model
    )
    {
        double[][] expected =
        [
            [0.65, 1.6, 1.05, 1.2, 0.65, 1.6],
            [0.71, 1.89, 1.38, 1.22, 0.87, 1.73],
            [0.62, 1.68, 0.76, 1.54, 0.94, 1.36],
        ];
        string deck = Edit(HydroDyn(release), " 0.5 1 ", $" 0.5 {model} ");
        AnalysisCase read = decks.Read(SubDyn(release), deck, release >= 40 ? SampleDecks.SeaState : null);
        Cylinder[] cylinders = [At(read, -1), At(read, -8), At(read, -17)];
        Assert.That(
            cylinders.SelectMany(at => new[] { at.Coefficients.Drag, at.Coefficients.Inertia }),
            Is.EqualTo(expected[model - 1]).Within(1e-8)
        );
        Assert.That(cylinders.Select(at => at.Diameter), Is.EqualTo([6, 6.2, 6]).Within(1e-12));
        Assert.That(read.Structure.Members.Select(member => member.Flooded), Is.All.True);
        Assert.That(read.Water, Is.EqualTo(new Water(20) { Density = 1027 }));
        Assert.That(read.LoadModel.EndEffects, Is.EqualTo(new AxialCoefficients(0, 0.5, 1)));
        Assert.That(read.Warnings.Single().Message, Does.Contain("tower and turbine"));
    }

    [Test]
    public void AJointKeepsItsOwnAxialCoefficients() =>
        Assert.That(
            Hydro("12 0 0 -20 1", "12 0 0 -20 2").LoadModel.EndEffectsByJoint,
            Is.EqualTo([new JointCoefficients("1", new(2, 0.7, 0.9))])
        );

    [Test]
    public void TheWordMcfTurnsOnDiffraction()
    {
        LoadModel loads = Hydro("0.6 0.2 1.0 1.0", "1 1 MCF MCF").LoadModel;
        Assert.That(
            (loads.Diffraction, loads.Coefficients),
            Is.EqualTo((Diffraction.MacCamyFuchs, new MorisonCoefficients(0.65, 2)))
        );
    }

    [Test]
    public void SlopingGrowthKeepsItsVolume()
    {
        IReadOnlyList<MarineGrowth> bands = Hydro("-14 0.1", "-14 0").LoadModel.MarineGrowth;
        Assert.That(bands.Sum(band => band.Thickness * (band.Top - band.Bottom)), Is.EqualTo(0.6).Within(1e-12));
        Assert.That(bands.Select(band => band.Thickness), Is.Ordered.Descending);
    }

    [Test]
    public void AnArbitrarySectionTakesItsWettedSizeFromHydroDyn()
    {
        AnalysisCase read = decks.Read(Edit(SubDyn(), " 1 1 1 -1", " 7 7 4 -1"), HydroDyn(), SampleDecks.SeaState);
        var section = (GeneralSection)read.Structure.Members[0].Section;
        Assert.That(new[] { section.Diameter, section.BoreArea }, Is.EqualTo([6, Math.PI * 2.94 * 2.94]).Within(1e-8));
    }

    [Test]
    public void AMemberThatHydroDynLacksTakesNoLoad()
    {
        AnalysisCase read = Hydro("12 0 0 -20", "12 0 0 -5");
        Assert.That(At(read, -8).Coefficients, Is.EqualTo(new MorisonCoefficients(0, 0)));
        Assert.That(At(read, -1).Coefficients, Is.EqualTo(new MorisonCoefficients(0.65, 1.6)));
        Assert.That(read.Warnings.Select(warning => warning.Message), Has.One.EndsWith("take no wave load: 1"));
    }

    [TestCase("1 6.0 0.06", "1 6.5 0.06", "differ in diameter")]
    [TestCase("1 6.0 0.06", "1 6.0 0.5", "differ in bore")]
    [TestCase(
        "1 NMembers\n" + MemberHeader,
        "2 NMembers\n" + MemberHeader + "\n5 11 12 1 1 0.5 1 1 FALSE",
        "two HydroDyn members at once"
    )]
    [TestCase("12 0 0 -20", "12 5 0 -20", "lie off the structure")]
    [TestCase("12 0 0 -20", "12 0 0 -10", "only partly in the HydroDyn deck")]
    [TestCase("4 0.0 DEFAULT", "4 -10 DEFAULT", "partly filled")]
    [TestCase("4 0.0 DEFAULT", "4 5 DEFAULT", "filled above still water")]
    [TestCase("4 0.0 DEFAULT", "4 0 2000", "not with a fill of 2000")]
    [TestCase("0.6 0.2 1.0 1.0", "0.6 0.2 0.8 1.0", "not Ca = 0.6")]
    [TestCase("0 0 0.0 0 0 0", "0 0 1e6 0 0 0", "AddBLin")]
    public void WhatDiffersFromTheDeckIsListed(string old, string edited, string message) =>
        Assert.That(Hydro(old, edited).Warnings.Select(warning => warning.Message), Has.One.Contains(message));

    [TestCase("0 PotMod", "1 PotMod", "potential flow")]
    [TestCase("FALSE", "TRUE", "member 4 takes its load from potential flow")]
    [TestCase("4 11 12 1 1 1 0", "4 11 12 1 1 2 0", "member 4 is rectangular")]
    [TestCase("-14 0.1", "14 0.1", "must fall from row to row")]
    [TestCase("1 4 0.0", "1 5 0.0", "there is no member 5")]
    [TestCase("0.65 1.05", "-0.65 1.05", "drag coefficient")]
    public void ARefusalNamesItsCause(string old, string edited, string cause) =>
        Assert.That(
            () => decks.Read(SubDyn(41), Edit(HydroDyn(41), old, edited), SampleDecks.SeaState),
            Throws.TypeOf<InputException>().With.Message.Contains("hydro.dat, line ").And.Message.Contains(cause)
        );

    [Test]
    public void HeightsAreMovedToStillWater()
    {
        AnalysisCase read = decks.Read(
            SubDyn(),
            Edit(HydroDyn(), Simple, ByDepth),
            Edit(SampleDecks.SeaState, "0 MSL2SWL", "2 MSL2SWL")
        );
        Assert.That(read.Water.Depth, Is.EqualTo(22));
        Assert.That(read.Structure.Joints.Select(joint => joint.Position.Z), Is.EqualTo([-22, -7, 8]));
        Assert.That(read.LoadModel.MarineGrowth, Is.EqualTo([new MarineGrowth(-4, -16, 0.1, 1100)]));
        Assert.That(At(read, -10).Coefficients.Drag, Is.EqualTo(1.38).Within(1e-12));
    }

    [Test]
    public void OptionsStandInForDefault()
    {
        string sea = Edit(SampleDecks.SeaState, "1027 WtrDens", "\"default\" WtrDens", "20 WtrDpth", "Default WtrDpth");
        Water Read(OpenFastOptions options) =>
            decks.Read(SubDyn(), Edit(HydroDyn(), Simple, ByMember), sea, options).Water;
        Assert.That(Read(new() { WaterDepth = 19, WaterDensity = 1000 }), Is.EqualTo(new Water(19) { Density = 1000 }));
        Assert.That(Read(new() { WaterDepth = 19 }), Is.EqualTo(new Water(19)));
        Assert.That(
            () => Read(null),
            Throws.TypeOf<InputException>().With.Message.Contains("sea.dat, line 4").And.Message.Contains("water depth")
        );
    }

    [Test]
    public void TheSeaKeepsItsSpectrumHeadingAndBand()
    {
        SeaState sea = Sea().Sea;
        Assert.That(
            sea.Density(0.8),
            Is.EqualTo(WaveSpectrum.Jonswap(4, 8, Math.Exp(5.75 - 1.15 * 4)).Density(0.8)).Within(1e-9).Percent
        );
        Assert.That(sea.Systems.Single().Heading, Is.EqualTo(Heading.FromDegrees(30)));
        Assert.That(sea.FrequencyRange, Is.EqualTo(new FrequencyRange(0.2, 4 * Math.PI)));
        Assert.That(sea.Spreading, Is.Null);
    }

    // cos⁴ (π θ / range) has the area 3 range / 8.
    [Test]
    public void SpreadingFollowsItsRange(
        [Values(90, 180, 270, 360)] int range,
        [Values(0, 0.125, 0.25, 0.5)] double fraction
    )
    {
        Spreading spreading = Sea(
            "0 WaveDirMod",
            "1 WaveDirMod",
            "90 WaveDirRange",
            $"{range} WaveDirRange"
        ).Sea.Spreading;
        double width = double.DegreesToRadians(range);
        Assert.That(
            spreading.Density(fraction * width, 1),
            Is.EqualTo(Math.Pow(double.CosPi(fraction), 4) * 8 / (3 * width)).Within(1e-4)
        );
    }

    [Test]
    public void TheCurrentIsTheSumOfItsThreeParts([Values(0, -3, -10, -16, -19.5)] double z)
    {
        double speed = 1.2 * Math.Pow(1 + z / 20, 1.0 / 7) + 0.4 * Math.Max(0, 1 + z / 10) - 0.1;
        Assert.That(
            (Sea().Sea.Current.VelocityAt(z) - speed * new Vector3D(Math.Sqrt(0.75), 0.5, 0)).Length,
            Is.LessThan(0.003 * speed)
        );
    }

    [TestCase("2 WaveMod", "1P30 WaveMod", "regular wave becomes")]
    [TestCase("2 WaveMod", "3 WaveMod", "white noise")]
    [TestCase("30 CurrNSDir", "90 CurrNSDir", "turns with depth")]
    [TestCase("1 CurrMod", "2 CurrMod", "CurrMod 2")]
    public void WhatTheSeaLeavesOutIsListed(string old, string edited, string message) =>
        Assert.That(Sea(old, edited).Warnings.Select(warning => warning.Message), Has.One.Contains(message));

    private static Cylinder At(AnalysisCase read, double z)
    {
        WetMember member = read.CreateWetModel().Members.First(wet => wet.Line.End.Z > z);
        return member.At((z - member.Line.Start.Z) / member.Line.Length);
    }

    private AnalysisCase Hydro(params string[] edits) =>
        decks.Read(SubDyn(), Edit(HydroDyn(), edits), SampleDecks.SeaState);

    private AnalysisCase Sea(params string[] edits) =>
        decks.Read(SubDyn(), HydroDyn(), Edit(SampleDecks.SeaState, edits));
}
