using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

/// <summary>Other people's decks, against the results of OpenFAST 5.0.0 and the stored results of SubDyn 1.03.</summary>
internal sealed class PublishedDeckTests
{
    internal static readonly double[] Oc4Frequencies =
    [
        2.755477,
        2.755477,
        5.004339,
        5.413331,
        7.634258,
        7.634258,
        8.462603,
        8.936842,
        9.403519,
        9.978174,
        9.978174,
        10.63384,
    ];

    private const string OneBay = "subdyn-certtest-03/subdyn-1.03";

    private static readonly TestCaseData[] Frames =
    [
        new("oc4-jacket/fast-8.16", 673_882.7, Oc4Frequencies),
        new("oc4-jacket/openfast-3.0", 673_882.7, Oc4Frequencies),
        new("oc4-jacket/openfast-4.0-dev", 673_882.7, Oc4Frequencies),
        new("oc4-jacket/openfast-4.1-docs", 673_882.7, Oc4Frequencies),
        new("oc3-monopile/fast-8.16", 285_515.2, new[] { 6.072686, 6.072686, 25.72555, 28.32034, 28.32034, 41.47330 }),
        new(
            "oc3-monopile/openfast-3.5",
            285_515.2,
            new[] { 6.072686, 6.072686, 25.72555, 28.32034, 28.32034, 41.47330 }
        ),
        new(
            "iea15-monopile/openfast-4.0",
            623_924.7,
            new[] { 3.719297, 3.719297, 15.64623, 17.78039, 17.78039, 24.89918 }
        ),
        new("subdyn-certtest-01/subdyn-1.03", 285_515, new[] { 6.07471, 6.07471, 25.8583, 28.4859, 28.4859, 41.6873 }),
        new(OneBay, 845_889, new[] { 1.77828, 1.77828, 2.02631, 2.03355, 2.65998, 2.65998, 2.80506, 4.83723 }),
    ];

    [TestCaseSource(nameof(Frames))]
    public void MassAndFrequenciesAreSubDyns(string folder, double mass, double[] frequencies)
    {
        Structure structure = OpenFastDeck.Read(SubDynIn(folder)).Structure;
        Compare($"{folder}, mass", [DryModel.Create(structure).DryMass], [mass]);
        Compare($"{folder}, Hz", SampleDecks.FrequenciesHz(structure, frequencies.Length), frequencies);
    }

    [TestCase(OneBay, -12.6155)]
    [TestCase("oc4-jacket/fast-8.16", -21.902)]
    public void TheCentreOfMassIsSubDyns(string folder, double z) =>
        Compare(
            $"{folder}, centre",
            [DryModel.Create(OpenFastDeck.Read(SubDynIn(folder)).Structure).DryCentreOfMass.Z],
            [z]
        );

    [Test]
    public void TheOneBayJacketHasThePublishedStiffnessAtItsInterface()
    {
        Structure tied = OpenFastDeck.Read(SubDynIn(OneBay), options: new() { TieInterface = true }).Structure;
        var model = DryModel.Create(
            tied with
            {
                Joints = [.. tied.Joints, new("tp", 0, 0, 18.15)],
                RigidLinks = [.. tied.RigidLinks, new("tp", "5")],
            }
        );
        static Vector3D Unit(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
        Matrix<double> k = Matrix<double>
            .Build.Dense(6, 6, (row, column) =>
                StaticAnalysis
                    .Solve(model, new StaticLoads { Joints = [new("tp", Unit(column), Unit(column - 3))] })
                    .Of(Quantity.Displacement("tp", (Dof)row))
            )
            .Inverse();
        Compare(
            "one bay, stiffness",
            [k[0, 0], k[2, 2], k[4, 4], k[5, 5], -k[0, 4]],
            [5.84378e7, 6.07732e9, 1.06677e11, 3.28525e9, 8.6890e8]
        );
    }

    [TestCase("SD_AnsysComp1_PinBeam.dat", "joint 2 is a pin joint")]
    [TestCase("SD_AnsysComp2_Cable.dat", "member 9 is a cable")]
    [TestCase("SD_Spring_Case1.dat", "member 1 is a spring")]
    [TestCase("SD_2Beam_Cantilever.dat", "a floating structure is not modelled")]
    public void WhatIsNotModelledIsRefusedByName(string file, string cause)
    {
        string path = Repository.Outside($"openfast/rtest-element-types/openfast-4.0-dev/{file}");
        Assert.That(() => OpenFastDeck.Read(path), Throws.TypeOf<InputException>().With.Message.Contains(cause));
    }

    [Test]
    public void ARigidLinkBesideABeamIsRead() =>
        Assert.That(
            OpenFastDeck
                .Read(Repository.Outside("openfast/rtest-element-types/openfast-4.0-dev/SD_Rigid.dat"))
                .Structure.RigidLinks,
            Is.EqualTo([new RigidLink("2", "3")])
        );

    [TestCase("oc4-jacket/fast-8.16", 50, 8, 32)]
    [TestCase("oc4-jacket/openfast-4.0-dev", 50, 8, 32)]
    [TestCase("oc3-monopile/fast-8.16", 20, 6, 0)]
    [TestCase("oc3-monopile/openfast-3.5", 20, 6, 0)]
    [TestCase("iea15-monopile/openfast-2.4", 30, 4.52, 0)]
    [TestCase("iea15-monopile/openfast-4.0", 30, 4.52, 12)]
    [TestCase("iea22-monopile/openfast-4.1", 34, 7.6, 6)]
    public void EverySetOfDecksGivesAWholeCase(string folder, double depth, double significantHeight, int flooded)
    {
        AnalysisCase read = CaseIn(folder, depth);
        TestContext.Out.WriteLine(string.Join('\n', read.Warnings));
        Assert.That(read.Warnings.Where(warning => warning.Code == "deck-mismatch"), Is.Empty);
        Assert.That(
            read.LoadModel.ByMember.Where(own => own.Coefficients != new Hydrodynamics.MorisonCoefficients(1, 2)),
            Is.Empty
        );
        Assert.That(read.Structure.Members.Count(member => member.Flooded), Is.EqualTo(flooded));
        Assert.That(read.Sea.SignificantHeight, Is.EqualTo(significantHeight).Within(0.5).Percent);
        Assert.That(
            CaseFile.Parse(CaseFile.ToJson(read)).CreateWetModel().DryMass,
            Is.EqualTo(read.CreateWetModel().DryMass)
        );
    }

    internal static AnalysisCase CaseIn(string folder, double depth) =>
        OpenFastDeck.Read(
            SubDynIn(folder),
            Find(folder, "*HydroDyn.dat"),
            Find(folder, "*SeaState.dat"),
            new() { WaterDepth = depth }
        );

    /// <summary>Prints the figures that docs/validation/openfast.md records.</summary>
    internal static void Compare(string what, double[] ours, double[] published, double percent = 0.1)
    {
        double worst = ours.Zip(published, (first, second) => 100 * (first / second - 1)).MaxBy(Math.Abs);
        TestContext.Out.WriteLine(
            FormattableString.Invariant(
                $"{what}: {string.Join(' ', ours.Select(value => (float)value))}; worst {worst:G2} %"
            )
        );
        Assert.That(ours, Is.EqualTo(published).Within(percent).Percent);
    }

    private static string Find(string folder, string pattern) =>
        Directory.GetFiles(Repository.Outside($"openfast/{folder}"), pattern).SingleOrDefault();

    private static string SubDynIn(string folder) =>
        Directory.GetFiles(Repository.Outside($"openfast/{folder}")).Single(OpenFastDeck.IsSubDyn);
}
