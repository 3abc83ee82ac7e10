using FsCheck;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.FiniteElements.Quantity;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Nonlinear;

public class PerturbationTests
{
    private const double Drag = 1025 * 1.2 / 2 * 2;
    private static readonly LoadModel DragOnly = new(new MorisonCoefficients(1, 0));
    private static readonly PerturbationOptions ZeroOrder = new() { SecondOrder = false };
    private static readonly Quantity Shear = BaseLoad(Dof.X);

    private static SeaState Sea(double lowest = 0.3, double highest = 1.15) =>
        Storm() with
        {
            FrequencyRange = new FrequencyRange(lowest, highest),
        };

    private static Structure Stiff(Structure structure) =>
        structure.WithMembers(m => m with { Material = m.Material with { YoungsModulus = 1e16 } });

    private static PerturbationSpectra Solve(
        WetModel model,
        SeaState sea,
        Quantity quantity,
        PerturbationOptions options
    ) => PerturbationAnalysis.Solve(ModalAnalysis.Solve(model, 6), sea, [quantity], options).Of(quantity);

    /// <summary>Two metres of tube across the waves on the sea bed: one velocity, in one direction, loads all of it.</summary>
    private static WetModel Stub(double stiffness = 1e12) =>
        (
            Stiff(Cantilever(new Vector3D(0, 0, -29.9999), new Vector3D(0, 2, -29.9999), 1)) with
            {
                Supports = [new Support("foot", Dof.Y, Dof.Z, Dof.Rx, Dof.Ry, Dof.Rz)],
                Foundations = [new Foundation("foot", FoundationMatrix.Diagonal(stiffness, 0, 0, 0, 0, 0))],
                Damping = Damping.Modal(0.02),
            }
        ).InWater(DragOnly);

    private static double BedDeviation(SeaState sea) =>
        Math.Sqrt(
            Integrate.OnClosedInterval(
                w => sea.Density(w) * Math.Pow(w / Math.Sinh(30 * Samples.Water.WaveNumber(w)), 2),
                sea.FrequencyRange.Lowest,
                sea.FrequencyRange.Highest,
                1e-9
            )
        );

    private static double Area(PerturbationSpectra s, double from, double to) =>
        s
            .Linear.AngularFrequencies.Select(
                (w, i) => w > from && w < to ? (s.ZeroOrder.Density[i] - s.Linear.Density[i]) * s.Linear.Weights[i] : 0
            )
            .Sum();

    // So term n adds n! a_n² σ⁴ to the drag's variance.
    [Property(Replay = "(33,1)", MaxTest = 12)]
    public bool Convolution_of_order_n_has_the_area_sigma_to_the_2n(PositiveInt anyOrder, byte speed)
    {
        int order = 2 + anyOrder.Get % 5;
        double current = speed % 16 / 10.0;
        double sigma = BedDeviation(Sea());
        SeaState sea = Sea() with { Current = Current.Uniform(default, current) };
        double area =
            Area(Solve(Stub(), sea, Shear, ZeroOrder with { HermiteOrder = order }), 0, 99)
            / Math.Pow(Drag * sigma * sigma, 2);
        double m = current / sigma;
        double expected = DragCovariance.Series(1, order, m, m) - DragCovariance.Series(1, 1, m, m);
        return Math.Abs(area - expected) <= 0.005 * expected + 1e-9;
    }

    [Property(Replay = "(33,3)", MaxTest = 5)]
    public bool Cube_of_a_sinusoid_splits_three_to_one_between_w_and_3w(byte place)
    {
        double w = 0.45 + place % 32 / 100.0;
        PerturbationSpectra spectra = Solve(Stub(), Sea(0.9 * w, w), Shear, ZeroOrder with { HermiteOrder = 4 });
        return Area(spectra, 0, 2 * w) / Area(spectra, 2 * w, 99) is var ratio && Math.Abs(ratio - 3) < 0.02;
    }

    // The stub resonates at about 0.6 or 3.3 rad/s. Whether order 5 is enough is judged by order 9.
    [TestCase(1e3, false)]
    [TestCase(3e4, true)]
    public void Resonance_past_the_Hermite_order_draws_a_warning(double stiffness, bool understated)
    {
        Modes modes = ModalAnalysis.Solve(Stub(stiffness), 1);
        Quantity top = Acceleration("top", Dof.X);
        PerturbationResponse At(int order) =>
            PerturbationAnalysis.Solve(modes, Sea(), [top], ZeroOrder with { HermiteOrder = order });
        PerturbationResponse usual = At(5);
        using (Assert.EnterMultipleScope())
        {
            Assert.That(
                usual.Of(top).Total.StandardDeviation < 0.99 * At(9).Of(top).Total.StandardDeviation,
                Is.EqualTo(understated)
            );
            Assert.That(usual.Warnings.Any(warning => warning.Code == "too-few-harmonics"), Is.EqualTo(understated));
        }
    }

    [TestCase(0, 3)]
    [TestCase(1.5, 2)]
    public void Harmonics_peak_near_three_times_the_wave_peak_and_twice_with_current(double current, double multiple)
    {
        ResponseSpectrum shear = Solve(
            Stub(),
            Sea(0.3, 0.9) with
            {
                Current = Current.Uniform(default, current),
            },
            Shear,
            ZeroOrder
        ).ZeroOrder;
        double peak = shear
            .AngularFrequencies.Zip(shear.Density)
            .Where(point => point.First > 0.92)
            .MaxBy(point => point.Second)
            .First;
        Assert.That(peak / (Math.Tau / 12), Is.EqualTo(multiple).Within(0.06));
    }

    // The independent method: the full drag at one instant, on random amplitudes of the sea's waves.
    [Test]
    public void Inclined_members_in_a_short_crested_sea_and_a_cross_current_match_sampled_drag()
    {
        SeaState sea = Sea().TurnedTo(Heading.FromDegrees(30)) with
        {
            Spreading = Spreading.CosPower(2),
            Current = Current.Uniform(Heading.FromDegrees(110), 0.7),
        };
        WetModel model = Stiff(Tripod(1)).InWater(DragOnly);
        var points = new LoadPoints(model, 0.15);
        var waves = (
            from direction in sea.Directions(4)
            from node in Dynamics.Numerics.Gauss.Rule(30)
            let w = 0.3 + 0.85 * node.At
            select (
                direction.Heading.Direction,
                W: w,
                K: Samples.Water.WaveNumber(w),
                Size: Math.Sqrt(direction.Density(w) * 0.85 * node.Weight)
            )
        ).ToArray();
        Vector3D[][] parts =
        [
            .. points.All.Select(p =>
                waves
                    .SelectMany(wave =>
                    {
                        double scale = wave.Size * wave.W / Math.Sinh(30 * wave.K);
                        double height = wave.K * (p.Position.Z + 30);
                        (double sin, double cos) = Math.SinCos(wave.K * p.Position.Dot(wave.Direction));
                        Vector3D along = scale * Math.Cosh(height) * wave.Direction;
                        Vector3D up = new(0, 0, scale * Math.Sinh(height));
                        return new[] { cos * along + sin * up, sin * along - cos * up };
                    })
                    .ToArray()
            ),
        ];

        // Each point's drag less its linear part, which is uncorrelated with it; 200,000 draws leave 1.3 % of noise in the variance.
        Matrix<double> normal = Matrix<double>.Build.Dense(2 * points.Count, parts[0].Length, (row, i) =>
            points.Line(row / 2).ToLocal(parts[row / 2][i])[1 + row % 2]
        );
        Matrix<double> covariance = normal.TransposeAndMultiply(normal);
        var evd = covariance.Evd(Symmetricity.Symmetric);
        double[][] axes =
        [
            .. Enumerable
                .Range(covariance.RowCount - 12, 12)
                .Select(i => (evd.EigenVectors.Column(i) * Math.Sqrt(evd.EigenValues[i].Real)).ToArray()),
        ];
        Vector3D[] steady = [.. points.All.Select((_, p) => points.Line(p).ToLocal(sea.Current.VelocityAt(0)))];
        LinearDrag[] linear =
        [
            .. steady.Select(
                (current, p) =>
                    GaussianDrag.Linearise(
                        current.Y,
                        current.Z,
                        new Symmetric2(
                            covariance[2 * p, 2 * p],
                            covariance[2 * p, 2 * p + 1],
                            covariance[2 * p + 1, 2 * p + 1]
                        )
                    )
            ),
        ];
        const int Draws = 200_000;
        var random = new Random(3);
        double sum = 0;
        double[] x = new double[axes.Length];
        for (int draw = 0; draw < Draws; draw++)
        {
            Normal.Samples(random, x, 0, 1);
            double remainder = 0;
            for (int p = 0; p < points.Count; p++)
            {
                double y = 0;
                double z = 0;
                for (int i = 0; i < x.Length; i++)
                {
                    y = y + x[i] * axes[i][2 * p];
                    z = z + x[i] * axes[i][2 * p + 1];
                }
                ((double yy, double yz, double zz), double meanY, double meanZ) = linear[p];
                double ry = y + steady[p].Y;
                double rz = z + steady[p].Z;
                double speed = Math.Sqrt(ry * ry + rz * rz);
                remainder +=
                    1025
                    / 2.0
                    * points.All[p].Cylinder.Diameter
                    * points.All[p].Length
                    * (
                        (speed * ry - meanY - yy * y - yz * z) * points.Line(p).Y.X
                        + (speed * rz - meanZ - yz * y - zz * z) * points.Line(p).Z.X
                    );
            }
            sum += remainder * remainder;
        }
        Assert.That(
            Area(Solve(model, sea, Shear, ZeroOrder with { HermiteOrder = 7 }), 0, 99),
            Is.EqualTo(sum / Draws).Within(4).Percent
        );
    }

    // Cov(|v|, |v|) = σ² (p² + p⁴ / 12) / π to the fourth order, and the spring passes the force on unchanged.
    [Test]
    public void Second_order_force_is_the_fluctuation_of_the_damping_times_the_zero_order_velocity()
    {
        Quantity velocity = Velocity("foot", Dof.X);
        PerturbationResponse response = PerturbationAnalysis.Solve(
            ModalAnalysis.Solve(Stub(1e8), 1),
            Sea(),
            [Shear, velocity],
            new() { HermiteOrder = 3 }
        );
        double expected =
            4
            * Math.Pow(Drag * BedDeviation(Sea()), 2)
            * (1 + 1.0 / 12)
            / Math.PI
            * response.Of(velocity).ZeroOrder.Moment(0);
        Assert.That(response.Of(Shear).SecondOrder.Moment(0), Is.EqualTo(expected).Within(2).Percent);
        Assert.That(
            response.Of(Shear).Total.Moment(0),
            Is.EqualTo(response.Of(Shear).ZeroOrder.Moment(0) + expected).Within(1e-6).Percent
        );
    }

    // An independent program simulated 0.0751 m for this pile's top, and found the zero order about 7 % over that.
    [Test]
    public void Zero_order_overstates_the_resonant_pile_as_an_independent_program_does() =>
        Assert.That(
            Solve(
                Pile().InWater(),
                Sea(0.1),
                Displacement("top", Dof.X),
                ZeroOrder with
                {
                    HermiteOrder = 9,
                }
            ).ZeroOrder.StandardDeviation / 0.0751383,
            Is.EqualTo(1.07).Within(0.015)
        );

    [Test]
    public void Without_drag_it_is_the_linear_method()
    {
        WetModel model = Pile().InWater(new LoadModel(new MorisonCoefficients(0, 2)));
        double linear = SpectralAnalysis
            .Solve(ModalAnalysis.Solve(model, 6), Storm(), new SpectralOptions { Refinement = 2 })
            .Of(Shear)
            .StandardDeviation;
        Assert.That(
            Solve(model, Storm(), Shear, new PerturbationOptions { Refinement = 2 }).Total.StandardDeviation,
            Is.EqualTo(linear).Within(0.02).Percent
        );
    }

    // A drag c v |v| has the variance 3 c² σ⁴.
    [Test]
    public void Force_spectrum_on_a_still_member_holds_the_drags_whole_variance()
    {
        WaveLoad[] loads = [WaveLoad.Total(Dof.Rz), WaveLoad.OnMember("beam", Dof.X)];
        PerturbationSpectra force = PerturbationAnalysis
            .SolveLoads(Stub(), Sea(), loads, new() { HermiteOrder = 9 })
            .Of(loads[1]);
        double unit = Math.Pow(Drag * Math.Pow(BedDeviation(Sea()), 2), 2);
        Assert.That(force.Linear.Moment(0) / unit, Is.EqualTo(8 / Math.PI).Within(0.02).Percent);
        Assert.That(force.Total.Moment(0) / unit, Is.EqualTo(3).Within(0.15).Percent);
    }

    // Hartnett's finding: where legs half a wave apart cancel the linear load, the cubic term does not cancel.
    [Test]
    public void Drag_fills_the_linear_troughs_of_two_legs()
    {
        Member Leg(string name) => new(name, $"{name}0", $"{name}1", Tube, Material.Steel);
        Structure legs = Stiff(
            new Structure
            {
                Joints =
                [
                    new Joint("a0", 0, 0, -30),
                    new Joint("a1", 0, 0, 5),
                    new Joint("b0", 40, 0, -30),
                    new Joint("b1", 40, 0, 5),
                ],
                Members = [Leg("a"), Leg("b")],
                Supports = [Support.Fixed("a0"), Support.Fixed("b0")],
            }
        );
        PerturbationSpectra shear = Solve(legs.InWater(), Sea(0.3, 2), Shear, ZeroOrder);
        int trough = shear
            .Linear.AngularFrequencies.Index()
            .MinBy(w => Math.Abs(w.Item - Math.Sqrt(3 * Math.PI * 9.80665 / 40)))
            .Index;
        Assert.That(shear.ZeroOrder.Density[trough], Is.GreaterThan(20 * shear.Linear.Density[trough]));
    }
}
