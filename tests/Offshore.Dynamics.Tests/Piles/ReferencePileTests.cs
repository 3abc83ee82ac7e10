using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Soils;
using static Offshore.Dynamics.Tests.Piles.ReferencePiles;

namespace Offshore.Dynamics.Tests.Piles;

/// <summary>
/// Unless a test says otherwise, its values are from a separate program with elements of 0.1 m, which a collocation
/// solution confirms to 0.1 %, and openpile 0.7.1 to 0.4 % where it was run.
/// </summary>
public class ReferencePileTests
{
    [TestCase(true, 3.91, 124.385, 22.103, 2.3829, 141.30, 6.4, 1.7458e9, -1.4552e10, 1.8718e11)]
    [TestCase(true, 15.64, 497.54, 127.56, 11.759, 604.02, 9.5, 1.2590e9, -1.2328e10, 1.7604e11)]
    [TestCase(false, 3.91, 124.385, 20.873, 2.3026, 139.45, 5.9, 1.8189e9, -1.4790e10, 1.8808e11)]
    [TestCase(false, 15.64, 497.54, 95.392, 9.9427, 570.56, 6.9, 1.6275e9, -1.4042e10, 1.8476e11)]
    public void The_OC3_monopile_in_API_sand(bool cyclic, double force, double moment, params double[] expected) =>
        Check((A with { Soil = Oc3Sand with { Cyclic = cyclic } }).Alone().Pushed(force, moment), expected);

    [Test]
    public void The_OC3_monopile_with_shear() =>
        Check(
            A.WithHalfShearArea().Alone(BeamTheory.Timoshenko).Pushed(3.91, 124.385),
            [23.443, 2.5211, 141.16, 6.3, 1.3066e9, -1.0599e10, 1.4789e11]
        );

    [Test]
    public void The_OC3_monopile_in_a_scour_hole() =>
        Check(
            (A with { Soil = Oc3Sand with { LocalScour = new LocalScour() } }).Alone().Pushed(3.91, 124.385),
            [53.725, 3.9622, 173.46, 14.3]
        );

    [TestCase(BeamTheory.Timoshenko, 2, 3.9996, 0.53330, 75.810, 1.7, 3.4338e9, -2.2002e10, 3.0564e11)]
    [TestCase(BeamTheory.Timoshenko, 10, 106.32, 8.2967, 396.22, 4.4, 1.2616e9, -1.4963e10, 2.3695e11)]
    [TestCase(BeamTheory.EulerBernoulli, 2, 3.8109, 0.49747, 75.896, 1.7, 5.4818e9, -3.7973e10, 4.4166e11)]
    [TestCase(BeamTheory.EulerBernoulli, 10, 103.50, 7.9448, 396.32, 4.4, 1.5857e9, -1.9399e10, 2.9992e11)]
    public void PISAs_pile_D1_in_Cowden_clay(BeamTheory theory, double force, params double[] expected) =>
        Check(B.WithHalfShearArea().Alone(theory).Pushed(force, 37.5 * force), expected);

    [Test]
    public void The_first_slopes_give_the_references_matrices()
    {
        static FoundationMatrix AtRest(Structure structure) => DryModel.Create(structure).Piles[0].HeadStiffness;
        static FoundationMatrix WithShear(FoundationPile pile) =>
            AtRest(pile.WithHalfShearArea().Alone(BeamTheory.Timoshenko));
        Close(AtRest(A.Alone()).Lateral(), [1.8336e9, -1.4840e10, 1.8829e11]);
        Close(WithShear(B).Lateral(), [5.3572e9, -2.5748e10, 3.2317e11]);

        FoundationPile scoured = Jacket with { Soil = JacketSand with { LocalScour = new LocalScour() } };
        FoundationPile inClay = Jacket with { Soil = SoftClay, Length = 70 };
        (FoundationPile FoundationPile, double[] Expected)[] jackets =
        [
            (Jacket, [3.976e8, -1.719e9, 1.228e10, 1.581e9, 9.01e8]),
            (scoured, [2.325e8, -1.314e9, 1.108e10, 1.542e9, 8.67e8]),
            (inClay, [9.817e7, -6.723e8, 7.737e9, 1.211e9, 7.41e8]),
        ];
        foreach ((FoundationPile pile, double[] expected) in jackets)
        {
            FoundationMatrix k = AtRest(pile.Alone());
            Close([.. WithShear(pile).Lateral(), k[Dof.Z, Dof.Z], k[Dof.Rz, Dof.Rz]], expected);
        }
    }

    // Read from the figure of Burd and others (2020). The curve is so flat that the load is what can be compared.
    [TestCase(23.24, 0.293)]
    [TestCase(27.52, 0.433)]
    [TestCase(30.96, 0.585)]
    [TestCase(33.73, 0.744)]
    public void PISAs_pile_D2t_in_Dunkirk_sand(double force, double deflection)
    {
        var pile = new FoundationPile(
            "head",
            new TubeSection(8.75, 0.15),
            SoftSteel,
            35,
            Dunkirk(0.55, 10.09e3, 33.546e6, 35)
        );
        Structure structure = pile.WithHalfShearArea().Alone(BeamTheory.Timoshenko);
        double At(double load) => structure.Pushed(load, 87.5 * load).Piles[0].HeadDisplacement.X;
        Assert.That(deflection, Is.InRange(At(0.997 * force), At(1.003 * force)));
    }

    [TestCase(22.2, 2.827)]
    [TestCase(44.5, 9.435)]
    [TestCase(89, 32.70)]
    public void A_slender_pile_in_soft_clay(double kilonewtons, double millimetres)
    {
        var clay = new LayeredSoil([new ApiClayLayer(20, 10e3, 38.3e3, 0.012)]);
        var pile = new FoundationPile("head", new TubeSection(0.324, 0.0127), SoftSteel, 12.8, clay);
        Close([1e3 * pile.Alone().Pushed(kilonewtons / 1e3, 0).Piles[0].HeadDisplacement.X], [millimetres]);
    }

    [TestCase(SandFriction.Table, 5, 3.163)]
    [TestCase(SandFriction.Table, 20, 15.12)]
    [TestCase(SandFriction.Table, -15, -15.05)]
    [TestCase(SandFriction.Bilinear, 5, 1.753)]
    [TestCase(SandFriction.Bilinear, 20, 8.287)]
    [TestCase(SandFriction.Bilinear, -15, -5.763)]
    public void A_jacket_pile_under_axial_load(SandFriction curve, double meganewtons, double millimetres)
    {
        FoundationPile pile = Jacket with { Soil = JacketSand with { SandFriction = curve } };
        PileResponse response = pile.Alone().Under(new Vector3D(0, 0, -1e6 * meganewtons)).Piles[0];
        AxialCapacity capacity = response.Pile.Capacity;
        double used = meganewtons > 0 ? meganewtons / 44.848 : -meganewtons / 21.127;
        Close(
            [1e3 * response.Stations[0].Settlement, capacity.Shaft, capacity.Toe, response.Utilisation.Value],
            [millimetres, 21.127e6, 23.721e6, used]
        );
        Assert.That(capacity.IsPlugged, Is.False);
    }

    [Test]
    public void A_closed_end_bears_on_its_whole_area() =>
        Close([DryModel.Create((Jacket with { ClosedEnd = true }).Alone()).Piles[0].Capacity.Toe], [34.045e6]);

    // Matlock and Reese's (1960) coefficients, to four decimals.
    [Test]
    public void A_long_pile_in_soil_that_stiffens_with_depth_has_the_closed_form()
    {
        const double K = 8e6;
        FoundationPile pile = InLinearSoil([new(0, [1], [0]), new(100, [1], [100 * K])]);
        double rigidity = 210e9 * pile.Section.SecondMoment;
        double t = Math.Pow(rigidity / K, 0.2);
        PileResponse response = pile.Alone().Pushed(0.3, 2).Piles[0];
        Close(
            [response.HeadDisplacement.X, response.HeadRotation.Y],
            [(2.4292 * 3e5 * t + 1.6194 * 2e6) * t * t / rigidity, (1.6194 * 3e5 * t + 1.7468 * 2e6) * t / rigidity],
            percent: 0.02
        );
    }

    // Hetényi's (1946) semi-infinite beam.
    [Test]
    public void A_long_pile_in_uniform_soil_has_the_closed_form_all_the_way_down()
    {
        const double K = 2e7;
        const double Force = 5e5;
        FoundationPile pile = InLinearSoil([new(0, [1], [K])]);
        double beta = Math.Pow(K / (4 * 210e9 * pile.Section.SecondMoment), 0.25);
        StaticResponse response = pile.Alone().Under(new Vector3D(-0.6 * Force, 0.8 * Force, 0));
        PileResponse result = response.Piles[0];
        double Deflection(double x) => 2 * Force * beta / K * Math.Exp(-beta * x) * Math.Cos(beta * x);
        double Moment(double x) => Force / beta * Math.Exp(-beta * x) * Math.Sin(beta * x);
        foreach (PileStation station in result.Stations)
        {
            double x = station.Depth;
            double shear = Force * Math.Exp(-beta * x) * (Math.Cos(beta * x) - Math.Sin(beta * x));
            Assert.That(station.Deflection, Is.EqualTo(Deflection(x)).Within(1e-4 * Deflection(0)));
            Assert.That(station.SoilReaction, Is.EqualTo(K * Deflection(x)).Within(1e-4 * K * Deflection(0)));
            Assert.That(station.Moment, Is.EqualTo(Moment(x)).Within(1e-4 * Force / beta));
            Assert.That(station.Shear, Is.EqualTo(shear).Within(1e-4 * Force));
        }
        Assert.That(result.PeakMomentDepth, Is.EqualTo(Math.PI / 4 / beta).Within(0.05));
        Assert.That((result.Direction - new Vector3D(-0.6, 0.8, 0)).Length, Is.LessThan(1e-9));

        // Between two nodes. The pile's y axis is the global one, and its z axis is global x.
        double slope =
            -2 * Force * beta * beta / K * Math.Exp(-6.4 * beta) * (Math.Cos(6.4 * beta) + Math.Sin(6.4 * beta));
        Close(
            [
                result.PeakMoment,
                response.Of(Quantity.PileDisplacement("head", 6.4, Dof.Y)),
                response.Of(Quantity.PileDisplacement("head", 6.4, Dof.Rx)),
                response.Of(Quantity.PileDisplacement("head", 6.4, Dof.Ry)),
                response.Of(Quantity.PileForce("head", 6.4, ForceComponent.MomentZ)),
            ],
            [Moment(Math.PI / 4 / beta), 0.8 * Deflection(6.4), 0.8 * slope, 0.6 * slope, 0.8 * Moment(6.4)],
            percent: 1
        );
    }

    // A bar on springs, with a spring under its end: K = EA λ (Ω + tanh λL) / (1 + Ω tanh λL).
    [Test]
    public void Settlement_and_twist_on_linear_curves_have_the_closed_form()
    {
        const double Friction = 1.5e7;
        const double Toe = 8e8;
        var layer = new TabulatedLayer(30)
        {
            LateralCurves = [new(0, [1], [2e7])],
            FrictionCurves = [new(0, [1], [Friction])],
            BearingCurves = [new(0, [1], [Toe])],
        };
        var pile = new FoundationPile("head", new TubeSection(1.5, 0.04), Material.Steel, 30, new LayeredSoil([layer]));
        static double Bar(double rigidity, double springs, double toe)
        {
            double lambda = Math.Sqrt(springs / rigidity);
            double omega = toe / (rigidity * lambda);
            return rigidity * lambda * (omega + Math.Tanh(30 * lambda)) / (1 + omega * Math.Tanh(30 * lambda));
        }
        double axial = Bar(210e9 * pile.Section.Area, Math.PI * 1.5 * Friction, Toe);
        double torsional = Bar(210e9 / 2.6 * 2 * pile.Section.SecondMoment, Math.PI * 1.5 * Friction * 0.75 * 0.75, 0);
        PileResponse response = pile.Alone().Under(new Vector3D(0, 0, -4e6), new Vector3D(0, 0, 1e6)).Piles[0];
        Close([response.HeadDisplacement.Z, response.HeadRotation.Z], [-4e6 / axial, 1e6 / torsional], percent: 0.05);
        Close([response.Stations[^1].AxialForce], [-Toe * response.Stations[^1].Settlement], percent: 1e-6);
    }

    private static FoundationPile InLinearSoil(SoilCurve[] curves) =>
        new(
            "head",
            new TubeSection(1.5, 0.04),
            Material.Steel,
            100,
            new([new TabulatedLayer(100) { LateralCurves = curves }])
        );

    private static void Close(double[] actual, double[] expected, double percent = 0.3) =>
        Assert.That(actual, Is.EqualTo(expected).Within(percent).Percent);

    // In mm, mrad, MN m and m, and then the head's matrix if there is one.
    private static void Check(StaticResponse response, double[] expected)
    {
        PileResponse pile = response.Piles[0];
        double deflection = response.Of(Quantity.Displacement("head", Dof.X));
        double rotation = response.Of(Quantity.Displacement("head", Dof.Ry));
        Close([1e3 * deflection, 1e3 * rotation, pile.PeakMoment / 1e6], expected[..3]);
        Assert.That(pile.PeakMomentDepth, Is.EqualTo(expected[3]).Within(0.15));
        if (expected.Length > 4)
            Close(pile.Pile.HeadStiffness.Lateral(), expected[4..]);
    }
}
