using Offshore.Dynamics.FiniteElements;
using static Offshore.Dynamics.Files.Tests.OpenFast.SampleDecks;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

internal sealed class SubDynTests
{
    private readonly SampleDecks decks = new();

    [OneTimeTearDown]
    public void RemoveFiles() => decks.Dispose();

    // With two elements a member this is the OC3 monopile of SubDyn's certification test 1.
    [Test]
    public void EveryLayoutGivesThePublishedMonopile([ValueSource(typeof(SampleDecks), nameof(Releases))] int release)
    {
        AnalysisCase read = decks.Read(Edit(SubDyn(release), "4 NDiv", "2 NDiv"));
        Assert.That(DryModel.Create(read.Structure).DryMass, Is.EqualTo(285_515).Within(0.001).Percent);
        Assert.That(
            FrequenciesHz(read.Structure, 6),
            Is.EqualTo([6.07471, 6.07471, 25.8583, 28.4859, 28.4859, 41.6873]).Within(0.1).Percent
        );
        Assert.That(read.Structure.Damping, Is.EqualTo(Damping.Modal(0.015)));
        Assert.That(read.Warnings, Is.Empty);
        Assert.That(read.Water, Is.Null);
    }

    [Test]
    public void ADeckIsToldFromOtherFiles()
    {
        string[] texts =
        [
            SubDyn(24),
            SubDyn(50),
            HydroDyn(),
            SeaState,
            "{ \"name\": \"x\",\n\"description\":\n\"a\" FEMMod }",
            "",
        ];
        Assert.That(
            texts.Select(text => OpenFastDeck.IsSubDyn(decks.Write("any", text))),
            Is.EqualTo([true, true, false, false, false, false])
        );
        Assert.That(
            () => decks.Read(HydroDyn()),
            Throws.TypeOf<InputException>().With.Message.Contains("a HydroDyn deck, not a SubDyn deck")
        );
    }

    [Test]
    public void TapersAndSolidBarsHaveTheirVolumes()
    {
        double Mass(params string[] edits) => DryModel.Create(decks.Read(Edit(SubDyn(), edits)).Structure).DryMass;
        double tube = Math.PI * 0.06 * 5.94;
        double frustum = Math.PI * 0.0099 * (36 + 24 + 16) / 3;
        Assert.That(Mass("2 2 3 1 1", "2 2 3 1 2"), Is.EqualTo(8500 * 15 * (tube + frustum)).Within(1e-9).Percent);
        Assert.That(Mass("6.0 0.06", "6.0 0"), Is.EqualTo(8500 * 30 * 9 * Math.PI).Within(1e-9).Percent);
    }

    // A cantilever's tip moves by L³ / 3EI + L / GA: along SubDyn's x axis, with Jyy and Asx.
    [TestCase(40, "-1", 0, 5.0)]
    [TestCase(40, "5", 30, 5.0)]
    [TestCase(41, "0", 0, 3.0)]
    [TestCase(50, "30", 30, 3.0)]
    public void AnArbitrarySectionTurnsWithItsCosinesOrSpin(
        int release,
        string turn,
        double degrees,
        double torsionConstant
    )
    {
        Structure pile = decks
            .Read(Edit(SubDyn(release), release > 40 ? " 1 1 1c 0" : " 1 1 1 -1", $" 7 7 4 {turn}"))
            .Structure;
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        Assert.That(TipMotion(pile, new(cos, sin, 0)), Is.EqualTo(9000 / 8e11 + 30 / 8e9).Within(1e-4).Percent);
        Assert.That(TipMotion(pile, new(-sin, cos, 0)), Is.EqualTo(9000 / 2e11 + 30 / 16e9).Within(1e-4).Percent);
        Assert.That(((GeneralSection)pile.Members[0].Section).TorsionConstant, Is.EqualTo(torsionConstant));
    }

    // On a member along +y SubDyn's x axis is global x, and a right-handed spin turns it downward.
    [Test]
    public void SpinOnALevelMemberIsRightHanded()
    {
        string deck = Edit(
            SubDyn(41),
            " 1 1 1c 0",
            " 7 7 4 30",
            "2 0 0 -5 ",
            "2 0 15 -20 ",
            "3 0 0 10 ",
            "3 0 30 -20 "
        );
        Assert.That(
            TipMotion(decks.Read(deck).Structure, new(Math.Sqrt(0.75), 0, -0.5)),
            Is.EqualTo(9000 / 8e11 + 30 / 8e9).Within(1e-4).Percent
        );
    }

    [Test]
    public void ARigidLinkTiesItsJointsAndWeighsAsARod()
    {
        Structure pile = decks.Read(Edit(SubDyn(), "2 2 3 1 1 1", "2 2 3 9 9 3", "3 0 0 10 ", "3 9 0 7 ")).Structure;
        Assert.That(pile.RigidLinks, Is.EqualTo([new RigidLink("2", "3")]));
        Assert.That(
            pile.Masses[0],
            Is.EqualTo(
                new PointMass("2", 1500)
                {
                    Offset = new(4.5, 0, 6),
                    Inertia = new(125 * 144, 125 * 225, 125 * 81),
                    CrossInertia = new(0, -125 * 108, 0),
                }
            )
        );
    }

    [Test]
    public void AMassKeepsItsOffsetAndProductsOfInertia() =>
        Assert.That(
            decks.Read(Edit(SubDyn(), "3 0 0 0 0 0 0 0 0 0 0", "3 1D3 70 80 90 1 -2 3 0.4 0.5 0.6")).Structure.Masses,
            Is.EqualTo([
                new PointMass("3", 1000)
                {
                    Inertia = new(70, 80, 90),
                    CrossInertia = new(1, -2, 3),
                    Offset = new(0.4, 0.5, 0.6),
                },
            ])
        );

    [Test]
    public void SoilActsOnlyOnFreedomsThatAreNotLocked()
    {
        decks.Write("soil file.txt", Soil);
        AnalysisCase Read(string flags) =>
            decks.Read(Edit(SubDyn(), "1 1 1 1 1 1 1 \"\"", $"1 {flags} \".\\soil file.txt\""));
        Structure sprung = Read("0 0 1 0 0 1").Structure;
        Assert.That(sprung.Supports.Single().Components, Is.EqualTo([Dof.Z, Dof.Rz]));
        Assert.That(sprung.Foundations.Single().Stiffness[Dof.Z, Dof.Z], Is.Zero);

        // The springs add [1 L] K⁻¹ [1 L]ᵀ to the tip's flexibility.
        double added = (3e10 + 2 * 30 * 1e9 + 900 * 4e8) / (4e8 * 3e10 - 1e18);
        AnalysisCase clamped = Read("1 1 1 1 1 1");
        Assert.That(
            TipMotion(sprung, new(1, 0, 0)) - TipMotion(clamped.Structure, new(1, 0, 0)),
            Is.EqualTo(added).Within(1e-6).Percent
        );
        Assert.That(clamped.Warnings.Single().Message, Does.Contain("soil file is not used"));
    }

    [TestCase("0 Mxx", "5 Mxx", "soil.txt, line 10: soil mass (Mxx) is not modelled")]
    [TestCase("Kyy", "Kxx", "soil.txt, line 3: Kxx is given twice")]
    [TestCase("Kyy", "Kyw", "soil.txt, line 3: 'Kyw' is not a soil term")]
    [TestCase("2e9 Kzz", "", "Kzz is missing")]
    [TestCase("-1e9", "-1e12", "positive semi-definite")]
    public void ABadSoilFileIsRefused(string old, string edited, string message)
    {
        decks.Write("soil.txt", Edit(Soil, old, edited));
        string deck = Edit(SubDyn(), "1 1 1 1 1 1 1 \"\"", "1 0 0 0 0 0 0 soil.txt");
        Assert.That(() => decks.Read(deck), Throws.TypeOf<InputException>().With.Message.Contains(message));
    }

    [TestCase(1, 1)]
    [TestCase(2, 0)]
    public void OnlyTheJointsOfOneTransitionPieceAreTied(int piece, int links)
    {
        string deck = Edit(
            SubDyn(50),
            "1 NInterf",
            "2 NInterf",
            "3 1 1 1 1 1 1 1\n",
            $"3 1 1 1 1 1 1 1\n2 {piece} 1 1 1 1 1 1\n"
        );
        Assert.That(
            decks.Read(deck, options: new() { TieInterface = true }).Structure.RigidLinks,
            Has.Count.EqualTo(links)
        );
        Assert.That(decks.Read(deck).Structure.RigidLinks, Is.Empty);
        Assert.That(decks.Read(deck).Warnings, Has.Count.EqualTo(links));
    }

    [Test]
    public void RayleighDampingIsTakenWhereSubDynHasNoOther()
    {
        string deck = Edit(SubDyn(), "0 GuyanDampMod", "1 GuyanDampMod");
        Assert.That(
            decks.Read(Edit(deck, "8 Nmodes", "0 Nmodes")).Structure.Damping,
            Is.EqualTo(Damping.Rayleigh(0.1, 0.002))
        );
        Assert.That(decks.Read(deck).Structure.Damping, Is.EqualTo(Damping.Modal(0.015)));
    }

    [TestCase("0 GuyanDampMod", "2 GuyanDampMod", "Guyan damping")]
    [TestCase("1.5 JDampings", "1.5 2 JDampings", "JDampings differs")]
    [TestCase("3 FEMMod", "1 FEMMod", "rotary inertia")]
    public void WhatIsApproximatedIsListed(string old, string edited, string message) =>
        Assert.That(decks.Read(Edit(SubDyn(), old, edited)).Warnings.Single().Message, Does.Contain(message));

    [TestCase("2 2 3 1 1 1c", "2 2 3 1 1 2", "member 2 is a cable")]
    [TestCase("2 2 3 1 1 1c", "2 2 3 1 1 5", "member 2 is a spring")]
    [TestCase("2 2 3 1 1 1c", "2 2 3 1 1 1r", "member 2 is a rectangular beam")]
    [TestCase("2 0 0 -5 1", "2 0 0 -5 2", "joint 2 is a universal joint")]
    [TestCase("2 0 0 -5 1", "2 0 0 -5 3", "joint 2 is a pin joint")]
    [TestCase("2 0 0 -5 1", "2 0 0 -5 4", "joint 2 is a ball joint")]
    [TestCase("2 0 0 -5 1", "2 0 0 NaN 1", "'NaN' is not a finite number")]
    [TestCase("2 0 0 -5 1", "2 0 0 -5,5 1", "decimals need a point")]
    [TestCase("2 0 0 -5 1", "2 0 -5 1", "takes 9 or 10 columns, not 8")]
    [TestCase("2 0 0 -5 1", "1 0 0 -5 1", "joint 1 is given twice")]
    [TestCase("2 2 3 1 1 1c", "2 2 8 1 1 1c", "there is no joint 8")]
    [TestCase("2 2 3 1 1 1c", "2 2 2 1 1 1c", "member 2 has no length")]
    [TestCase("3 NJoints", "2 NJoints", "NJoints is 2, but its table has 3 rows")]
    [TestCase("3 NJoints", "2000000000 NJoints", "but its table has 3 rows")]
    [TestCase("4 NDiv", "0 NDiv", "NDiv must be from 1")]
    [TestCase("3 FEMMod", "4 FEMMod", "FEMMod must be 1")]
    [TestCase("1 2.1e11 8.08e10", "1 2.1e11 -8.08e10", "ShearG must be")]
    [TestCase("8500 6.0", "8500 -6.0", "diameter must be a positive number")]
    [TestCase("3 1 1 1 1 1 1\n", "3 1 1 1 0 1 1\n", "only partly locked")]
    public void ARefusalNamesItsLineAndCause(string old, string edited, string cause)
    {
        string deck = SubDyn(41);
        int line = deck[..deck.IndexOf(old, StringComparison.Ordinal)].Count(letter => letter == '\n') + 1;
        Assert.That(
            () => decks.Read(Edit(deck, old, edited)),
            Throws.TypeOf<InputException>().With.Message.Contains($"sub.dat, line {line}: ").And.Message.Contains(cause)
        );
    }

    private static double TipMotion(Structure pile, Vector3D force)
    {
        StaticResponse response = StaticAnalysis.Solve(
            DryModel.Create(pile),
            new StaticLoads { Joints = [new("3", force)] }
        );
        double Along(Dof dof) => response.Of(Quantity.Displacement("3", dof));
        return force.Dot(new(Along(Dof.X), Along(Dof.Y), Along(Dof.Z)));
    }
}
