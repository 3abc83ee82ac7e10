using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Soils;
using Offshore.Dynamics.Testing;
using static Offshore.Dynamics.Files.Tests.Decks.DeckFolder;

namespace Offshore.Dynamics.Files.Tests.Decks;

/// <summary>Small decks of our own. Each expected value is a closed form, or follows from the units.</summary>
public sealed class SacsTests : IDisposable
{
    private const double G = 9.80665;
    private const double Kip = 4448.2216152605;

    private readonly DeckFolder folder = new();

    /// <summary>Two posts 20 m high and 8 m apart, with a beam between their tops. Their feet are at z = 0.</summary>
    internal static string[] Portal(params string[] more) =>
        [
            "JOINT INDUSTRY PORTAL",
            Card("OPTIONS", (14, "MN")),
            Card("GRUP PST", (18, "100.0"), (24, "2.0"), (31, "20.008.000"), (71, "7.85")),
            Card("MEMBER", (8, "1   2    PST")),
            Card("MEMBER", (8, "3   4    PST")),
            Card("MEMBER", (8, "2   4    PST")),
            Card("JOINT    1", (55, "FIXED")),
            Card("JOINT 2", (26, "19."), (47, "100.")),
            Card("JOINT 3", (12, "8."), (55, "111111")),
            Card("JOINT 4", (12, "8."), (26, "20."), (55, "222000")),
            .. more,
            "END",
            " **JNCV** 0 0",
        ];

    /// <summary>A weight of each kind, which becomes mass with a factor of 3.</summary>
    internal static string[] Weights =>
        [
            Card("ELEV  TOP", (11, "20.")),
            Card("WGTJT A", (11, "10."), (26, "2"), (37, "2.")),
            Card("WGTMEMA", (11, "2   4"), (26, "2."), (59, "GLOBUNIF")),
            Card("WGTNS B", (11, "30."), (18, "SKID"), (26, "TOP A"), (31, "6."), (43, "3."), (49, "2   4   1")),
            Card("WGTFP B", (11, "20."), (26, "TOP"), (30, "4."), (48, "R"), (61, "1."), (67, "2."), (72, "2.")),
            Card("SURFID WALL"),
            Card("SURFDR", (8, "1    2    4    3")),
            Card("SURFWTB", (11, "0.5"), (45, "WALL")),
            Card("WTCMB C", (12, "A"), (22, "B"), (26, "0.5")),
            Card("LCSEL DY", (17, "MASS")),
            Card("LCFAC DY", (11, "2.0"), (17, "W")),
            "LOADCNW",
            "INCWGT  C",
            Card("ACCEL", (24, "1.0"), (75, "N")),
            "LCOMB MASS W      1.5",
        ];

    private static string Water => Card("LDOPT", (17, "1.025"), (33, "0.0"), (41, "15.0"), (53, "MN"));

    public void Dispose() => folder.Dispose();

    // A post 10 units long, with a tube of 20 x 1 and a force of 3 at its top.
    [TestCase("EN", 0.3048, 0.0254, Kip, Kip * 0.0254, 16.018463)]
    [TestCase("MN", 1, 0.01, 1000, 1000, 1000)]
    [TestCase("ME", 1, 0.01, G, G * 0.01, 1000)]
    public void APostBendsAsItsUnitsSay(
        string units,
        double length,
        double size,
        double force,
        double moment,
        double density
    )
    {
        AnalysisCase read = Read(
            Card("OPTIONS", (14, units)),
            Card("GRUP A", (18, "20."), (24, "1.00-0"), (31, "2.9+1"), (71, "5.")),
            Card("MEMBER", (8, "A   B    A")),
            Card("JOINT A", (55, "PILEHD")),
            Card("JOINT B", (26, "10.")),
            "LOADCN   1",
            Card("LOAD   B", (17, "3."), (46, "7."), (61, "GLOB JOIN")),
            "END"
        );
        double l = 10 * length;
        double stiffness = 29e3 * force * size * size * Math.PI / 64 * (Math.Pow(20, 4) - Math.Pow(18, 4));
        double sway = (3 * force * l * l * l / 3 + 7 * moment * l * l / 2) / stiffness;
        Assert.That(Static(read, "1").Of(Quantity.Displacement("B", Dof.X)), Is.EqualTo(sway).Within(1e-7).Percent);
        Assert.That(
            read.CreateModel().DryMass,
            Is.EqualTo(5 * density * Math.PI * 19 * size * size * l).Within(1e-5).Percent
        );
        Assert.That(read.Water, Is.Null);
    }

    // The strong axis of a vertical member resists sway along global y, until a chord angle or a joint turns it.
    [TestCase("", "", 8000, 2000)]
    [TestCase("90.", "", 2000, 8000)]
    [TestCase("", "C", 2000, 8000)]
    public void AVerticalMembersZIsGlobalY(string angle, string reference, double alongY, double alongX)
    {
        AnalysisCase read = Read(
            Card("OPTIONS", (14, "MN")),
            Card("SECT BAR", (16, "PRI100."), (25, "500."), (33, "8000."), (41, "2000.")),
            Card("GRUP A   BAR", (31, "20.")),
            Card("MEMBER", (8, "A   B    A"), (36, angle), (42, reference)),
            Card("JOINT A", (55, "FIXED")),
            Card("JOINT B", (26, "3.")),
            Card("JOINT C", (12, "5.")),
            "LOADCNP",
            Card("LOAD   B", (17, "1."), (24, "1."), (61, "GLOB JOIN")),
            "END"
        );
        StaticResponse response = Static(read, "P");
        double Sway(double moment) => 1000 * 9 / (200e9 * moment * 1e-8);
        Assert.That(response.Of(Quantity.Displacement("B", Dof.Y)), Is.EqualTo(Sway(alongY)).Within(1e-7).Percent);
        Assert.That(response.Of(Quantity.Displacement("B", Dof.X)), Is.EqualTo(Sway(alongX)).Within(1e-7).Percent);
    }

    [Test]
    public void SegmentsFillTheLengthBetweenTheOffsetsAndAConeIsTurnedToFit()
    {
        Member member = Read(
            Portal(
                Card("SECT CONE", (16, "CON"), (50, "60."), (56, "2."), (61, "90.")),
                Card("GRUP SEG", (18, "90."), (24, "3."), (77, "1.5")),
                Card("GRUP SEG CONE", (77, "2.")),
                Card("GRUP SEG", (18, "60."), (24, "2.")),
                Card("MEMBER2", (8, "1   4    SEG"), (29, "000011")),
                Card("MEMBER OFFSETS", (36, "50."), (66, "10."))
            )
        ).Structure.Members[3];
        Vector3D x = new Vector3D(8, 0, 20) / Math.Sqrt(464);
        Assert.That((member.FromOffset - 0.5 * x).Length, Is.Zero.Within(1e-12));
        Assert.That((member.ToOffset - 0.1 * new Vector3D(-x.Z, 0, x.X)).Length, Is.Zero.Within(1e-12));
        Assert.That(member.FromSegments.Select(segment => segment.Length), Is.EqualTo(new[] { 1.5, 2 }));
        Assert.That(member.FromSegments[1].EndSection.Diameter, Is.EqualTo(0.6).Within(1e-12));
        Assert.That(member.Material.YoungsModulus, Is.EqualTo(200e9).Within(1), "a blank E repeats the last");
        Assert.That(member.ToReleases, Is.EqualTo(new[] { ForceComponent.MomentY, ForceComponent.MomentZ }));
    }

    // From joint 4: a triangle of 9 kN with its centre 3 m along, and 5 kN at 1 m. So they are at x = 5 m and 7 m.
    [Test]
    public void ALoadThatNamesItsJointsBackwardIsMeasuredFromTheOtherEnd()
    {
        AnalysisCase read = Read(
            Portal(
                "LOADCNA",
                Card("LOAD Z", (8, "4   2"), (17, "1."), (24, "0."), (31, "3."), (38, "-6."), (61, "GLOB UNIF")),
                Card("LOAD Z", (8, "4   2"), (17, "1."), (24, "-5."), (61, "MEMB CONC")),
                "LCOMB B    A     -2.0",
                "LCOMB B    A"
            )
        );
        Assert.That(Static(read, "B").Of(Quantity.BaseLoad(Dof.Ry)), Is.EqualTo(-(9e3 * 5 + 5e3 * 7)).Within(1e-3));
    }

    [Test]
    public void SpringsTakeThePlaceOfWhatIsHeld()
    {
        Structure structure = Read(Portal(Card("JOINT 3", (26, "5.+4"), (40, "7.+5"), (55, "ELASTI")))).Structure;
        FoundationMatrix springs = structure.Foundations.Single().Stiffness;
        Assert.That((springs[Dof.Z, Dof.Z], springs[Dof.Ry, Dof.Ry]), Is.EqualTo((5e7, 7e8)));
        Assert.That(structure.Supports[1].Components, Is.EqualTo(new[] { Dof.X, Dof.Y, Dof.Rx, Dof.Rz }));
    }

    [Test]
    public void WeightGroupsBecomeMassThroughTheirLoadCaseAndKeepTheirCentres()
    {
        AnalysisCase read = Read(Portal(Weights));
        StructuralModel bare = Read(Portal()).CreateModel();
        StructuralModel model = read.CreateModel();
        Vector3D moment = G / 3000 * (model.DryMass * model.DryCentreOfMass - bare.DryMass * bare.DryCentreOfMass);
        Assert.That((model.DryMass - bare.DryMass) * G / 3000, Is.EqualTo(10 + 16 + 15 + 10 + 40).Within(1e-6));
        Assert.That(moment.X, Is.EqualTo(16 * 4 + 15 * 6 + 10 * 4 + 40 * 4).Within(1e-6));
        Assert.That(moment.Z, Is.EqualTo(26 * 20 + 15 * 23 + 10 * 21 + 40 * 10).Within(1e-6));
        Assert.That(read.Structure.Masses[0].Inertia.X, Is.EqualTo(3 * 10e3 / G * 4).Within(1e-6));
        Assert.That(Static(read, "W").Of(Quantity.BaseLoad(Dof.Ry)), Is.EqualTo(354e3).Within(1e-3).Percent);
        Assert.That(Lowest(model), Is.LessThan(Lowest(bare)));

        static double Lowest(StructuralModel one) => ModalAnalysis.Solve(one, 2).AngularFrequencies[0];
    }

    [Test]
    public void APointLoadThatBecomesMassGoesToItsMembersEndsAndWeighsOnce()
    {
        string[] cards =
        [
            Card("MEMBER1", (8, "4   2    PST")),
            Card("MEMBER OFFSETS", (36, "-100."), (54, "100.")),
            Card("LCSEL DY", (17, "A")),
            "LOADCNA",
            Card("LOAD Z", (8, "4   2"), (17, "1.5"), (24, "-40."), (61, "GLOB CONC")),
            "DEAD      -Z",
        ];
        AnalysisCase read = Read(Portal(cards));
        StructuralModel model = read.CreateModel();
        AnalysisCase noMass = read with { Structure = read.Structure with { MassFrom = [] } };
        StructuralModel bare = noMass.CreateModel();
        Vector3D moment = model.DryMass * model.DryCentreOfMass - bare.DryMass * bare.DryCentreOfMass;
        Quantity twist = Quantity.Displacement("4", Dof.Ry);
        Assert.That(moment.X * G, Is.EqualTo(30e3 * 7 + 10e3 * 1).Within(1e-3));
        Assert.That(Static(read, "A").Of(twist), Is.EqualTo(Static(noMass, "A").Of(twist)).Within(1e-6).Percent);
    }

    [Test]
    public void ADummyStructureGivesNoStiffness()
    {
        string[] push = ["LOADCNP", Card("LOAD   2", (17, "9."), (61, "GLOB JOIN"))];
        string[] dummy =
        [
            Card("JOINT 9", (12, "4."), (26, "10.")),
            Card("MEMBER", (8, "1   9    PST")),
            Card("MEMBER", (8, "9   4    PST")),
            "DUMMY BOAT",
            "KEEP   1    4",
            "DELETE 9",
        ];
        double Sway(string[] cards) => Static(Read(Portal(cards)), "P").Of(Quantity.Displacement("2", Dof.X));
        Assert.That(Sway([.. dummy, .. push]), Is.EqualTo(Sway(push)).Within(1e-4).Percent);
    }

    [Test]
    public void APlateInZigzagOrderKeepsItsOffsetsWithItsCorners()
    {
        Plate plate = Read(
            Portal(
                Card("PGRUP P", (11, "1.2"), (18, "21."), (73, "7.85")),
                Card("PLATE WALL", (12, "1   3   2   4   P"), (43, "1")),
                Card("PLATE  OFFSETS"),
                Card("PLATE  OFFSETS", (42, "10."))
            )
        )
            .Structure.Plates.Single();
        Assert.That(string.Concat(plate.Corners), Is.EqualTo("1342"));
        Assert.That(plate.Offsets.Select(offset => offset.Y), Is.EqualTo(new[] { 0, 0, 0, 0.1 }));
    }

    [Test]
    public void TheSeaIsMeasuredFromStillWaterAndAMemberBeatsItsGroup()
    {
        string[] sea =
        [
            Water,
            Card("CDM", (7, "50."), (13, "0.6"), (25, "2.0"), (37, "1.0"), (49, "1.5")),
            Card("CDM", (7, "150."), (13, "0.8"), (25, "2.0"), (37, "1.0"), (49, "1.5")),
            Card("MGROV", (9, "2."), (17, "6."), (25, "5.")),
            Card("GRPOV", (16, "PST F"), (53, "1.1 1.1"), (77, "F")),
            Card("MEMOV", (8, "4   3"), (19, "NN"), (21, "3.925"), (41, "0.001 0.001")),
            "LOADCNLOW",
            Card("WAVE0.90AIRY", (13, "3."), (25, "8."), (39, "30.")),
            Card("CURR", (9, "15."), (17, "1.2"), (25, "30."), (41, "0.8")),
            "LOADCNHIGH",
            Card("WAVE    AIRY", (13, "4."), (19, "17."), (25, "8.")),
            "END",
        ];
        var options = new SacsOptions { SeaStatePath = folder.Write("sea", sea) };
        AnalysisCase read = SacsDeck.Read(folder.Write("model", Portal()), options);
        LoadModel loads = read.LoadModel;
        Assert.That(
            (read.Water.Depth, read.Structure.Joints[1].Position.Z, read.DesignWave.Height),
            Is.EqualTo((15, 5, 3))
        );
        Assert.That((loads.KinematicsFactor, loads.CurrentBlockage, loads.AddedMass), Is.EqualTo((0.9, 0.8, 1)));
        Assert.That(loads.Coefficients.Drag, Is.EqualTo(0.7).Within(1e-12));
        Assert.That(
            loads.MarineGrowth.Single(),
            Is.EqualTo(new MarineGrowth(-9, -13, 0.05, 1025) { Coefficients = new(1, 1.5) })
        );
        Assert.That(loads.Overrides.Single(one => one.Member == "1-2").DragFactor, Is.EqualTo(new AxisPair(1.1)));
        Assert.That(loads.Overrides.Single(one => one.Member == "3-4").TakesLoad, Is.False);
        Assert.That(read.Structure.Members.Select(member => member.Flooded), Is.EqualTo(new[] { true, false, true }));
        Assert.That(read.Structure.Members[1].Material.Density, Is.EqualTo(3925).Within(1e-9));
        Assert.That(read.LeftOut, Has.One.Contains("higher wave, of 4 m"));

        AnalysisCase high = SacsDeck.Read(folder.Write("model", Portal()), options with { WaveLoadCase = "HIGH" });
        Assert.That((high.Water.Depth, high.Structure.Joints[1].Position.Z), Is.EqualTo((17, 3)));
        Assert.That(high.LoadModel.MarineGrowth.Single().Top, Is.EqualTo(-11));
    }

    [Test]
    public void TheExampleHasItsPilesAndItsMass()
    {
        static string Of(string kind) => Repository.File($"docs/examples/decks/{kind}inp.jacket");
        var options = new SacsOptions
        {
            SeaStatePath = Of("sea"),
            DynamicsPath = Of("dyn"),
            PilesPath = Of("psi"),
        };
        AnalysisCase read = CaseFile.Parse(CaseFile.ToJson(SacsDeck.Read(Of("sac"), options)));
        FoundationPile pile = read.Structure.Piles[0];
        SoilLayer soil = pile.Soil.Layers.Single();
        Assert.That(read.Structure.Supports, Is.Empty);
        Assert.That((pile.Length, pile.Direction), Is.EqualTo((50, new Vector3D(-1.5, -1.5, -17))));
        Assert.That(soil.LateralCurves[1].Resistances, Is.EqualTo(new[] { 2e6, 5e6 }).Within(1e-3));
        Assert.That(soil.LateralCurves[1].Displacements, Is.EqualTo(new[] { 0.005, 0.04 }).Within(1e-12));
        Assert.That(soil.FrictionCurves[1].Resistances[^1], Is.EqualTo(120e3).Within(1e-3));
        Assert.That(soil.BearingCurves[0].Resistances[^1], Is.EqualTo(5e6 * 0.9).Within(1e-3));
        Assert.That(read.Structure.MassFrom, Is.EquivalentTo(new FactoredCase[] { new("EQPT"), new("LIVE", 0.5) }));
        Assert.That(read.Structure.Masses.Single().Mass, Is.EqualTo(15e3));
        Assert.That(
            read.Warnings.Select(warning => warning.Message),
            Has.One.StartsWith("seainp.jacket, line 20: WIND")
        );
    }

    [TestCase("WIND D    10.000", "line 11: WIND: the wind is left out")]
    [TestCase("MEMBR 1   4    PST", "line 11: 'MEMBR': this is no card that is read")]
    [TestCase("LOAD   2        1.", "line 11: LOAD: this card is not read in this place")]
    [TestCase("MGROV      0.000  20.000   2.500", "line 11: MGROV: the deck gives no water depth")]
    [TestCase("LCOMB A    B", "line 11: LCOMB: no file has load case 'B'")]
    [TestCase("END\nJOINT 7", "line 12: JOINT: this and all later cards come after END")]
    public void WhatIsLeftOutIsListedByNameAndLine(string card, string message) =>
        Assert.That(Read(Portal(card)).LeftOut, Has.One.Contains(message));

    [TestCase("SHELL A", "line 11: SHELL: curved shells")]
    [TestCase("MEMBER 1   5    PST", "line 11: MEMBER: there is no joint '5'")]
    [TestCase("MEMBER11   4    PST", "line 11: MEMBER: column 7 asks for offsets")]
    [TestCase("MEMBER\t1\t4\tPST", "line 11: MEMBER: the line holds a tab")]
    [TestCase("JOINT 5    1,5", "line 11: JOINT: '1,5' in columns 12 to 18")]
    [TestCase("GRUP H   HE300B\nMEMBER 1   4    H", "line 11: GRUP: section 'HE300B' is neither")]
    [TestCase("SECT X         DTB\nGRUP H   X\nMEMBER 1   4    H", "line 11: SECT: a section of type 'DTB'")]
    [TestCase("LCOMB A    A", "line 11: LCOMB: a load case includes itself")]
    public void WhatCannotBeReadIsRefusedByNameAndLine(string cards, string message) =>
        Assert.That(() => Read(Portal(cards)), Throws.TypeOf<InputException>().With.Message.Contains(message));

    private static StaticResponse Static(AnalysisCase read, string loadCase) =>
        StaticAnalysis.Solve(read.CreateModel(), new StaticLoads { Cases = [new(loadCase)] });

    private AnalysisCase Read(params string[] lines) => SacsDeck.Read(folder.Write("model", lines));
}
