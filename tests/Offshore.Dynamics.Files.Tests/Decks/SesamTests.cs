using System.Globalization;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Testing;
using static Offshore.Dynamics.Files.Tests.Decks.DeckFolder;

namespace Offshore.Dynamics.Files.Tests.Decks;

public sealed class SesamTests : IDisposable
{
    private readonly DeckFolder folder = new();

    /// <summary>A cantilever 4 m long along x, in mm and N, from node 11 to node 12. Its local z is global y.</summary>
    internal static string[] Cantilever(params string[] more) =>
        [
            Record("IDENT", 1, 1, 3, 0),
            Record("TEXT", 0, 0, 1, 72),
            "GNODE in a comment",
            Record("MISOSEL", 1, 2e5, 0.25, 8e-9, 0, 0),
            Record("GUNIVEC", 1, 0, 1, 0),
            Record("GNODE", 11, 1, 6, 123456),
            Record("GNODE", 12, 2, 6, 123456),
            Record("GCOORD", 1, 0, 0, 0),
            Record("GCOORD", 2, 4000, 0, 0),
            Record("BNBCD", 1, 6, 1, 1, 1, 1, 1, 1),
            Record("GELMNT1", 7, 1, 15, 0, 1, 2),
            .. more,
            Record("IEND", 0, 0, 0, 0),
        ];

    internal static string Plain => Record("GELREF1", 1, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1);

    internal static string Bar => Record("GBEAMG", 1, 0, 5000, 1e7, 8e7, 2e7, 0, 0, 0, 0, 3000, 1000);

    public void Dispose() => folder.Dispose();

    // Timoshenko's cantilever: P L³ / 3 E I + P L / G As at its tip, and q L⁴ / 8 E I + q L² / 2 G As.
    [Test]
    public void ACantileverInMillimetresBendsAboutItsOwnAxes()
    {
        AnalysisCase read = Read(
            Plain,
            Bar,
            Record("TDLOAD", 4, 1, 103, 0) + "\n        Tip",
            Record("BNLOAD", 1, 0, 0, 0, 2, 6, 0, 500, 700, 0, 0, 0),
            Record("BGRAV", 2, 0, 0, 0, 0, 2000, -5000),
            Record("BELOAD1", 3, 0, 0, 0, 1, 1000, 500, 6, 0, 0, 0, -2, 0, 0, -2)
        );
        static double Tip(double force, double moment, double area) =>
            force * (64 / (3 * 200e9 * moment) + 4 / (80e9 * area));
        static double Spread(double load, double moment, double area) =>
            load * (32 / (200e9 * moment) + 8 / (80e9 * area));
        Assert.That(Moved(read, "Tip", Dof.Y), Is.EqualTo(Tip(500, 8e-5, 1e-3)).Within(1e-6).Percent);
        Assert.That(Moved(read, "Tip", Dof.Z), Is.EqualTo(Tip(700, 2e-5, 3e-3)).Within(1e-6).Percent);
        Assert.That(Moved(read, "2", Dof.Y), Is.EqualTo(Spread(40 * 2, 8e-5, 1e-3)).Within(1e-6).Percent);
        Assert.That(Moved(read, "2", Dof.Z), Is.EqualTo(Spread(40 * -5, 2e-5, 3e-3)).Within(1e-6).Percent);
        Assert.That(Static(read, "3").Of(Quantity.BaseLoad(Dof.Ry)), Is.EqualTo(5000 * 2.25).Within(1e-6));
    }

    // With Iyz, a force along local z gives P L³ / 3 E times (-Iyz, Iz) / (Iy Iz - Iyz²) along local y and z.
    [Test]
    public void AProductOfInertiaCouplesTheTwoPlanes()
    {
        AnalysisCase read = Read(
            Plain,
            Record("GBEAMG", 1, 0, 5000, 1e7, 8e7, 2e7, 1e7),
            Record("BNLOAD", 1, 0, 0, 0, 2, 3, 0, 500, 0)
        );
        double factor = 500 * 64 / (3 * 200e9) / 15e-10;
        Assert.That(Moved(read, "1", Dof.Y), Is.EqualTo(factor * 2e-5).Within(1e-6).Percent);
        Assert.That(-Moved(read, "1", Dof.Z), Is.EqualTo(factor * -1e-5).Within(1e-6).Percent, "local y is global -z");
    }

    [Test]
    public void APipeStaysATubeAndHasTheFilesShearArea()
    {
        double area = Math.PI * 20 * 380;
        double moment = Math.PI / 64 * (Math.Pow(400, 4) - Math.Pow(360, 4));
        AnalysisCase read = Read(
            Plain,
            Record("GPIPE", 1, 360, 400, 20, 1, 1),
            Record("GBEAMG", 1, 0, area, 2 * moment, moment, moment, 0, 0, 0, 0, 9000, 9000),
            Record("BNLOAD", 1, 0, 0, 0, 2, 3, 0, 500, 0)
        );
        double sway = 500 * (64 / (3 * 200e9 * moment * 1e-12) + 4 / (80e9 * 9e-3));
        Assert.That(read.Structure.Members[0].Section, Is.TypeOf<TubeSection>());
        Assert.That(Moved(CaseFile.Parse(CaseFile.ToJson(read)), "1", Dof.Y), Is.EqualTo(sway).Within(1e-6).Percent);
    }

    [Test]
    public void HingesOffsetsSpringsMassesAndLinksAreRead()
    {
        Structure structure = Read(
            Bar,
            Record("GELREF1", 1, 1, 0, 0, 0, 0, 0, 0, 1, -1, -1, 1, 0, 1, 1, 0),
            Record("BELFIX", 1, 3, 0, 0, 1, 1, 1, 1, 0, 1),
            Record("GECCEN", 1, 250, 0, 0),
            Record("GNODE", 13, 3, 6, 123456),
            Record("GCOORD", 3, 4000, 0, 100),
            Record(
                "BLDEP",
                [
                    3,
                    2,
                    6,
                    8,
                    .. Enumerable.Range(1, 6).SelectMany(dof => new double[] { dof, dof, 1, 0 }),
                    1,
                    5,
                    100,
                    0,
                    2,
                    4,
                    -100,
                    0,
                ]
            ),
            Record("BNMASS", 3, 6, 2, 2, 2, 5e6, 0, 0),
            Record("GELMNT1", 8, 2, 18, 0, 2),
            Record("GELREF1", 2, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
            Record("MGSPRNG", 1, 6, 10, 0, 0, 0, -20, 0, 0, 0, 0, 0, 0, 30, 0, 0, 0, 0, 0, 0, 4e6, 0, 0)
        ).Structure;
        Member member = structure.Members.Single();
        FoundationMatrix springs = structure.Foundations.Single().Stiffness;
        Assert.That((member.Name, member.FromOffset.X, member.ToOffset.X), Is.EqualTo(("7", 0.25, 0)));
        Assert.That((member.FromReleases.Count, member.ToReleases.Single()), Is.EqualTo((0, ForceComponent.MomentY)));
        Assert.That(structure.RigidLinks.Single(), Is.EqualTo(new RigidLink("12", "13")));
        Assert.That(
            new[] { structure.Masses[0].Mass, structure.Masses[0].Inertia.X },
            Is.EqualTo(new[] { 2e3, 5e3 }).Within(1e-9)
        );
        Assert.That(
            new[] { springs[Dof.X, Dof.X], springs[Dof.X, Dof.Ry], springs[Dof.Z, Dof.Z], springs[Dof.Ry, Dof.Ry] },
            Is.EqualTo(new[] { 1e4, -20, 3e4, 4e3 }).Within(1e-9)
        );
    }

    [Test]
    public void WhatIsNotReadIsListedOrRefusedByNameAndLine()
    {
        static void Refuses(Func<AnalysisCase> read, string message) =>
            Assert.That(() => read(), Throws.TypeOf<InputException>().With.Message.Contains(message));
        Assert.That(Read(Record("BEUSLO", 1), Plain, Bar).LeftOut, Has.One.StartsWith("T1.FEM, line 15: BEUSLO"));
        Refuses(() => Read(Record("GELMNT1", 8, 2, 20), Plain, Bar), "line 15: GELMNT1: element 8 is of type 20");
        Refuses(() => Read(Record("BLDEP", 2, 1, 1, 1, 1, 1, 1), Plain, Bar), "line 15: BLDEP: node 12 follows");
        Refuses(() => Read(Record("UNITS", 5, 1, 1, 1, 1), Plain, Bar), "line 15: UNITS: the file's units are 1 m");
        Refuses(() => SesamDeck.Read(folder.Write("T1.FEM", Cantilever(Plain, Bar))), "does not say its units");
    }

    // Sestra's own displacements are in the file, in single precision.
    [TestCase("frame-B1-R1.SIF", 19701.035)]
    [TestCase("cantilever-static-R1.SIF", 189.9967)]
    public void EveryDisplacementIsSestras(string name, double mass)
    {
        string path = Repository.Outside($"sesam/{name}");
        AnalysisCase read = CaseFile.Parse(CaseFile.ToJson(SesamDeck.Read(path)));
        string[] lines = File.ReadAllLines(path);
        double[][] results =
        [
            .. Enumerable
                .Range(0, lines.Length)
                .Where(at => lines[at].StartsWith("RVNODDIS  ", StringComparison.Ordinal))
                .Select(at =>
                    lines[at..(at + 3)]
                        .SelectMany(line => line[8..].Split(' ', StringSplitOptions.RemoveEmptyEntries))
                        .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))
                        .ToArray()
                ),
        ];
        Assert.That(results, Is.Not.Empty);
        Assert.That(read.CreateModel().DryMass, Is.EqualTo(mass).Within(1e-4).Percent);
        foreach (IGrouping<double, double[]> loadCase in results.GroupBy(result => result[1]))
        {
            StaticResponse response = Static(read, $"LC{loadCase.Key}");
            double largest = loadCase.Max(result => result[5..11].Max(Math.Abs));
            double error = loadCase.Max(result =>
                Enum.GetValues<Dof>()
                    .Max(dof =>
                        Math.Abs(response.Of(Quantity.Displacement($"{result[2]}", dof)) - result[5 + (int)dof])
                    )
            );
            TestContext.Out.WriteLine(error / largest);
            Assert.That(error / largest, Is.LessThan(1e-6));
        }
    }

    [TestCase("Krum-bjelke.FEM", 8, 0)]
    [TestCase("beamMassT1.FEM", 11, 4)]
    [TestCase("varyingOffsetTypeT1.FEM", 3, 0)]
    public void GeniEsFilesAreRead(string name, int members, int plates)
    {
        Structure read = SesamDeck.Read(Repository.Outside($"sesam/{name}"), SesamUnits.Si).CreateModel().Structure;
        Assert.That((read.Members.Count, read.Plates.Count), Is.EqualTo((members, plates)));
    }

    private static StaticResponse Static(AnalysisCase read, string loadCase) =>
        StaticAnalysis.Solve(read.CreateModel(), new StaticLoads { Cases = [new(loadCase)] });

    private static double Moved(AnalysisCase read, string loadCase, Dof dof) =>
        Static(read, loadCase).Of(Quantity.Displacement("12", dof));

    private AnalysisCase Read(params string[] records) =>
        SesamDeck.Read(folder.Write("T1.FEM", Cantilever(records)), SesamUnits.MillimetreNewton);
}
