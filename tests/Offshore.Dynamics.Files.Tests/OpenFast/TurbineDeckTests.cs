using FsCheck;
using FsCheck.Fluent;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Testing;
using static Offshore.Dynamics.Files.Tests.OpenFast.SampleTurbine;

namespace Offshore.Dynamics.Files.Tests.OpenFast;

internal sealed class TurbineDeckTests
{
    private static int[] Releases => SampleDecks.Releases;

    [TestCaseSource(nameof(Releases))]
    public void Each_release_gives_the_tubes_that_the_tower_was_made_from(int release)
    {
        AnalysisCase read = CaseFile.Parse(CaseFile.ToJson(Read(SampleTurbine.Files(release))));
        Member[] tower = [.. read.Structure.Members.Where(member => member.Group == "tower")];
        double[] sizes =
        [
            .. tower
                .SelectMany(member => new[] { (TubeSection)member.Section, member.EndSection })
                .SelectMany(tube => new[] { tube.Diameter, tube.Thickness }),
        ];
        Assert.That(sizes, Is.EqualTo(new[] { 6, 0.03, 5.6, 0.03, 5.6, 0.024, 5.2, 0.023 }).Within(1e-3).Percent);
        Assert.That((tower[0].From, tower[0].To, tower[1].To), Is.EqualTo(("3", tower[1].From, "tower-top")));
        Assert.That(read.Structure.Joints[^1].Position.Z, Is.EqualTo(80));
        Assert.That((read.Water.Depth, read.Water.Density), Is.EqualTo((20.0, release < 35 ? 1027.0 : 1030)));
        Assert.That(read.Sea.PeakPeriod, Is.EqualTo(8).Within(1e-3));
        Assert.That((read.Structure.Damping.ModalRatio, read.Structure.GeometricStiffness), Is.EqualTo((0.01, true)));
        Assert.That(read.Loads.Turbine.Masses.Sum(body => body.Mass), Is.EqualTo(295_000).Within(1e-3));
        Assert.That(read.LeftOut, Has.Some.Contains("no diameters or walls").And.None.Contains("parts"));
    }

    // The sum over three straight rods at an arbitrary azimuth, which owes nothing to the reader's rings.
    [TestCase(0)]
    [TestCase(35)]
    public void The_top_has_the_inertia_of_its_parts(int yaw)
    {
        AnalysisCase read = Read(SampleTurbine.Files().Edit("elasto.dat", "0 NacYaw", $"{yaw} NacYaw"));
        (double sin, double cos) = double.SinCosPi(yaw / 180.0);
        Vector3D Yawed(double x, double y, double z) => new(x * cos - y * sin, x * sin + y * cos, z);
        (double sinTilt, double cosTilt) = double.SinCosPi(6 / 180.0);
        (double sinCone, double cosCone) = double.SinCosPi(3 / 180.0);
        Vector3D upwind = Yawed(-cosTilt, 0, sinTilt);
        Vector3D across = Yawed(0, 1, 0);
        Vector3D apex = 5 * upwind + new Vector3D(0, 0, 2);
        List<(double Mass, Vector3D At)> points = [(200e3, Yawed(2, 0, 1.5)), (40e3, apex - 0.5 * upwind)];
        foreach (double azimuth in new[] { 0.3, 0.3 + Math.Tau / 3, 0.3 - Math.Tau / 3 })
        {
            Vector3D radial = Math.Cos(azimuth) * across + Math.Sin(azimuth) * upwind.Cross(across);
            Vector3D along = cosCone * radial + sinCone * upwind;
            points.AddRange(Enumerable.Range(0, 500).Select(i => (30.0, apex + (2.05 + 0.1 * i) * along)));
        }

        Vector3D[] axes =
        [
            new(1, 0, 0),
            new(0, 1, 0),
            new(0, 0, 1),
            new(0.6, 0.8, 0),
            new(0.6, 0, 0.8),
            new(0, 0.6, 0.8),
        ];
        foreach (Vector3D axis in axes)
        {
            double expected =
                points.Sum(point => point.Mass * Math.Pow(axis.Cross(point.At).Length, 2))
                + 100_500 * Math.Pow(axis.Dot(upwind), 2)
                + (2e6 - 200e3 * 4) * axis.Z * axis.Z;
            Assert.That(
                read.Loads.Turbine.Masses.Sum(body => About(axis, body)),
                Is.EqualTo(expected).Within(0.01).Percent
            );
        }
        Vector3D moment = points.Aggregate(default(Vector3D), (sum, point) => sum + point.Mass * point.At);
        moment = read.Loads.Turbine.Masses.Aggregate(moment, (sum, body) => sum - body.Mass * body.Offset);
        Assert.That(moment.Length, Is.LessThan(1));
        Assert.That(
            (read.Loads.Turbine.HubOffset - new Vector3D(-5 * cosTilt, 0, 2 + 5 * sinTilt)).Length,
            Is.LessThan(1e-5)
        );
    }

    [Test]
    public void BeamDyn_blades_need_no_ElastoDyn_blade_file_and_the_other_way_round()
    {
        Assert.That(Read(WithBeamDyn()).Loads.Turbine.Masses[1].Mass, Is.EqualTo(40e3 + 3 * 250 * 50).Within(0.01));
        AnalysisCase without = Read(SampleTurbine.Files().Edit(Main, "1 CompElast", "2 CompElast"));
        Assert.That(without.Loads.Turbine.Masses[1].Mass, Is.EqualTo(85e3).Within(0.01));
        Assert.That(without.LeftOut, Has.Some.Contains("BeamDyn deck is missing"));
    }

    [Test]
    public void A_platform_above_the_interface_is_tied_to_it_and_all_is_measured_from_still_water()
    {
        AnalysisCase read = Read(
            SampleTurbine
                .Files()
                .Edit("elasto.dat", "10 TowerBsHt", "14 TowerBsHt", "10 PtfmRefzt", "12 PtfmRefzt")
                .Edit("sea.dat", "0 MSL2SWL", "default MSL2SWL")
                .Edit(Main, "0 MSL2SWL", "2 MSL2SWL")
        );
        Dictionary<string, double> height = read.Structure.Joints.ToDictionary(
            joint => joint.Name,
            joint => joint.Position.Z
        );
        Assert.That(
            new[] { height["3"], height["platform"], height["tower-base"], height["tower-top"], read.Water.Depth },
            Is.EqualTo(new double[] { 8, 10, 12, 78, 22 })
        );
        Assert.That(
            read.Structure.RigidLinks,
            Is.EquivalentTo(new RigidLink[] { new("3", "tower-base"), new("3", "platform") })
        );
        Assert.That(
            read.Structure.Masses,
            Does.Contain(new PointMass("platform", 50e3) { Offset = new(0, 0, -1), Inertia = new(1e5, 2e5, 3e5) })
        );
    }

    // ∫ (L − z)² / EI dz, with EI linear between the stations as in ElastoDyn.
    [TestCase("5 AdjSSSt", 1, 1)]
    [TestCase("7.5 AdjSSSt", 1.5, 0.1)]
    public void A_tower_on_land_bends_as_its_table_says(string factor, double sideways, double percent)
    {
        Dictionary<string, string> files = SampleTurbine
            .Files()
            .Edit(Main, "1 CompSub", "0 CompSub", "1 CompHydro", "0 CompHydro", "9.81 Gravity", "0 Gravity")
            .Edit("elasto.dat", "True PtfmSgDOF", "False PtfmSgDOF");
        files.Remove("sub.dat");
        files["tower.dat"] = SampleDecks.Edit(Tower((0, 6, 0.04), (1, 3, 0.02)), "5 AdjSSSt", factor);
        Structure tower = Read(files).Structure with { BeamTheory = BeamTheory.EulerBernoulli };
        double foot = 210e9 * Math.PI / 64 * (Math.Pow(6, 4) - Math.Pow(5.92, 4));
        double expected = Enumerable
            .Range(0, 7000)
            .Select(i => (i + 0.5) / 7000)
            .Sum(at => Math.Pow(70 * (1 - at), 2) / double.Lerp(foot, foot / 16, at) * 0.01);
        StaticResponse bent = StaticAnalysis.Solve(
            DryModel.Create(tower),
            new() { Weight = false, Joints = [new JointLoad("tower-top", new Vector3D(1, 1, 0))] }
        );
        Assert.That(bent.Of(Quantity.Displacement("tower-top", Dof.X)), Is.EqualTo(expected).Within(percent).Percent);
        Assert.That(
            bent.Of(Quantity.Displacement("tower-top", Dof.Y)),
            Is.EqualTo(expected / sideways).Within(percent).Percent
        );
    }

    [Test]
    public void FAST_7_stands_its_tower_on_the_sea_bed()
    {
        AnalysisCase read = CaseFile.Parse(CaseFile.ToJson(Read(InFast7())));
        Assert.That(read.Structure.Joints.Select(joint => joint.Position.Z), Is.EqualTo(new double[] { -20, 30, 80 }));
        Assert.That(
            (read.Water.Depth, read.LoadModel.Coefficients.Drag, read.LoadModel.Coefficients.Inertia),
            Is.EqualTo((20.0, 0.9, 1.8))
        );
        Assert.That(read.Sea.SignificantHeight, Is.EqualTo(4).Within(1).Percent);
        Assert.That(read.CreateWetModel().Structure.Masses.Sum(body => body.Mass), Is.EqualTo(295_000).Within(1e-3));
    }

    [Test]
    public void Another_top_mass_replaces_the_one_that_was_read()
    {
        AnalysisCase read = Read(SampleTurbine.Files());
        AnalysisCase lighter = read with
        {
            Loads = new() { Turbine = read.Loads.Turbine with { Masses = [new PointMass("tower-top", 200e3)] } },
        };
        Assert.That(read.CreateModel().DryMass - lighter.CreateModel().DryMass, Is.EqualTo(95e3).Within(1e-3));
    }

    [TestCase(Main, "1 CompSub", "2 CompSub", "superelement")]
    [TestCase(Main, "1 CompSub", "0 CompSub", "floating")]
    [TestCase(Main, "1 CompElast", "3 CompElast", "Simplified ElastoDyn")]
    [TestCase(Main, "0 CompMooring", "3 CompMooring", "moorings")]
    [TestCase(Main, "0 MHK", "1 CompSoil", "SoilDyn")]
    [TestCase(Main, "\"sub.dat\"", "\"hydro.dat\"", "not a SubDyn deck")]
    [TestCase(Main, "\"sub.dat\"", "\"lost.dat\"", "lost.dat: there is no such file")]
    [TestCase("elasto.dat", "2e6 NacYIner", "2e5 NacYIner", "NacYIner must be at least")]
    [TestCase("tower.dat", "1.00000 ", "0.90000 ", "HtFract must rise")]
    public void What_is_not_modelled_is_refused_by_line(string file, string from, string to, string cause) =>
        Assert.That(
            () => Read(SampleTurbine.Files().Edit(file, from, to)),
            Throws.TypeOf<InputException>().With.Message.Match(@", line \d+: .*" + cause)
        );

    // FUZZ_RUNS raises the count.
    [Test]
    public void A_mutated_turbine_is_read_or_refused_by_line()
    {
        int runs = int.TryParse(Environment.GetEnvironmentVariable("FUZZ_RUNS"), out int asked) ? asked : 300;
        Dictionary<string, string>[] samples = [.. Releases.Select(SampleTurbine.Files), WithBeamDyn(), InFast7()];
        Gen<int[]> edit = Gen.Choose(0, 1_000_000).ArrayOf(4);
        Prop.ForAll(Gen.Choose(1, 3).SelectMany(count => edit.ArrayOf(count)).ToArbitrary(), changes =>
            {
                Dictionary<string, string> files = new(samples[changes[0][3] % samples.Length]);
                string[] names = [.. files.Keys.Except(["hydro.dat", "sea.dat"])];
                foreach (int[] change in changes)
                    files[names[change[0] % names.Length]] = DeckVariantTests.Mutate(
                        files[names[change[0] % names.Length]],
                        change
                    );
                AnalysisCase read;
                try
                {
                    read = Read(files);
                }
                catch (InputException refusal)
                {
                    Assert.That(refusal.Message, Does.Match(@"^[^\n]*\.(dat|fst)(, line \d+: |: .*not a text file)"));
                    return;
                }
                Assert.That(CaseFile.Parse(CaseFile.ToJson(read)).Loads.Turbine.Masses, Has.Count.EqualTo(2));
            })
            .Check(Config.QuickThrowOnFailure.WithMaxTest(runs).WithReplay(20_251, 7).WithQuietOnSuccess(true));
    }

    // The frequencies are OpenFAST's, linearised; the masses and the rotor's inertia are from FAST's summary.
    [Test]
    public void The_OC3_monopile_is_OpenFASTs()
    {
        AnalysisCase read = OpenFastDeck.ReadTurbine(Repository.Outside("turbines/fast-oc3-monopile/Test19.fst"));
        Modes modes = read.SolveModes();
        PointMass rotor = read.Loads.Turbine.Masses[1];
        Assert.That(
            modes.Take(2).Select(mode => mode.FrequencyHz),
            Is.EqualTo(new[] { 0.2755, 0.2778 }).Within(2).Percent
        );
        Assert.That(read.Loads.Turbine.Masses.Sum(body => body.Mass), Is.EqualTo(349_389.8).Within(0.001).Percent);
        Assert.That(
            About(new Vector3D(double.CosPi(5 / 180.0), 0, -double.SinPi(5 / 180.0)), rotor with { Offset = default }),
            Is.EqualTo(3.8677e7).Within(0.01).Percent
        );
        Assert.That(
            modes.Model.MassByGroup().Single(group => group.Group == "tower").Mass,
            Is.EqualTo(237_098).Within(0.1).Percent
        );
    }

    // The report gives 0.17 Hz and WISDEM 0.18 Hz; the tower's mass and its top tube are the design workbook's.
    [Test]
    public void The_IEA_15_MW_is_as_published()
    {
        AnalysisCase read = OpenFastDeck.ReadTurbine(
            Repository.Outside("turbines/iea15/IEA-15-240-RWT-Monopile/IEA-15-240-RWT-Monopile.fst")
        );
        Modes modes = read.SolveModes();
        TubeSection top = read.Structure.Members[^1].EndSection;
        Assert.That(modes.Take(2).Select(mode => mode.FrequencyHz), Has.All.InRange(0.165, 0.185));
        Assert.That(
            modes.Model.MassByGroup().Single(group => group.Group == "tower").Mass,
            Is.EqualTo(853_460).Within(0.1).Percent
        );
        Assert.That(new[] { top.Diameter, top.Thickness }, Is.EqualTo(new[] { 6.5, 0.023998 }).Within(0.01).Percent);
    }

    private static AnalysisCase Read(Dictionary<string, string> files)
    {
        using var folder = new SampleDecks();
        return OpenFastDeck.ReadTurbine(files.WriteTo(folder));
    }

    // The moment of inertia about an axis through the body's joint.
    private static double About(Vector3D axis, PointMass body)
    {
        (double x, double y, double z) = axis;
        return body.Mass * Math.Pow(axis.Cross(body.Offset).Length, 2)
            + body.Inertia.Dot(new(x * x, y * y, z * z))
            + 2 * body.CrossInertia.Dot(new(x * y, x * z, y * z));
    }
}
