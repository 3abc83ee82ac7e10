using System.Numerics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Tests.Forces;

public class ReceptanceTests
{
    private static readonly double[] Frequencies = [0, 0.7, 1.5, 4, 9, 25];

    private static readonly Quantity[] Outputs =
    [
        Quantity.Displacement("knee", Dof.Y),
        Quantity.Displacement("top", Dof.Rx),
        Quantity.Acceleration("top", Dof.X),
        Quantity.BaseLoad(Dof.Y),
        Quantity.BaseLoad(Dof.Rx),
        Quantity.MemberForce("c-knee", MemberEnd.To, ForceComponent.MomentY),
        Quantity.NormalStress("a-knee", MemberEnd.From, 40),
    ];

    private static Structure Tripod(string damping) =>
        damping switch
        {
            "rayleigh" => Samples.Tripod() with { Damping = Damping.RayleighFromRatio(0.02, 1.5, 9) },
            "hysteretic" => Samples.Tripod() with { Damping = Damping.Hysteretic(0.03) },
            "dashpots" => Samples.Tripod() with
            {
                Supports = [Support.Fixed("a"), Support.Fixed("b")],
                Foundations =
                [
                    new Foundation("c", FoundationMatrix.Diagonal(2e7, 2e7, 1e8, 1e8, 1e8, 1e8))
                    {
                        Damping = FoundationMatrix.Diagonal(1e6, 1e6, 3e6, 0, 0, 0),
                    },
                ],
            },
            _ => Samples.Tripod(),
        };

    private static double Error(IEnumerable<Complex> found, IEnumerable<Complex> expected) =>
        found.Zip(expected, (a, b) => (a - b).Magnitude / (b.Magnitude + 1e-9 * expected.Max(x => x.Magnitude))).Max();

    [Test]
    public void Cantilever_matches_the_closed_form_of_the_continuous_beam()
    {
        // Bishop and Johnson's tip receptance, with the base moment from the same deflection.
        const double length = 20;
        double inertia = Math.PI / 64 * (Math.Pow(1.2, 4) - Math.Pow(1.1, 4));
        double area = Math.PI / 4 * (1.2 * 1.2 - 1.1 * 1.1);
        double rigidity = Material.Steel.YoungsModulus * inertia;
        Modes modes = ModalAnalysis.Solve(DryModel.Create(Samples.Cantilever(default, new(0, 0, length), 24)), 2);
        double[] omega = [3, 40, 200];
        ReceptanceResponse response = ReceptanceAnalysis.Solve(modes, "top", Dof.X, omega);
        for (int i = 0; i < omega.Length; i++)
        {
            double beta = Math.Pow(Material.Steel.Density * area * omega[i] * omega[i] / rigidity, 0.25);
            double x = beta * length;
            double denominator = 1 + Math.Cos(x) * Math.Cosh(x);
            double tip =
                (Math.Sin(x) * Math.Cosh(x) - Math.Cos(x) * Math.Sinh(x))
                / (rigidity * Math.Pow(beta, 3) * denominator);
            double moment = (Math.Sin(x) + Math.Sinh(x)) / (beta * denominator);
            Assert.That(
                response.Of(Quantity.Displacement("top", Dof.X)).Values[i].Real,
                Is.EqualTo(tip).Within(0.05).Percent
            );
            Assert.That(response.Of(Quantity.BaseLoad(Dof.Ry)).Values[i].Real, Is.EqualTo(moment).Within(0.05).Percent);
        }
    }

    [Test]
    public void One_mass_lags_by_a_quarter_cycle_at_resonance()
    {
        Receptance sway = ReceptanceAnalysis
            .Solve(OneMass.Modes(0.02), "top", Dof.X, [OneMass.Natural])
            .Of(OneMass.Sway);
        Assert.That(Error(sway.Values, [new Complex(0, -1 / (0.04 * OneMass.Stiffness))]), Is.LessThan(1e-6));
        Assert.That(sway.Unit, Is.EqualTo("m/N"));
    }

    [Test]
    public void Modes_match_the_direct_solve(
        [Values("modal", "rayleigh", "hysteretic", "dashpots")] string damping,
        [Values] bool inSea
    )
    {
        Modes modes = ModalAnalysis.Solve(Tripod(damping).InWater());
        var options = new ReceptanceOptions { Sea = inSea ? Samples.Storm(headingDegrees: 30) : null };
        ReceptanceResponse modal = ReceptanceAnalysis.Solve(modes, "knee", Dof.Y, Frequencies, options);
        options = options with { Spectral = new() { Method = SolutionMethod.Direct } };
        ReceptanceResponse direct = ReceptanceAnalysis.Solve(modal.Modes, "knee", Dof.Y, Frequencies, options);
        double[] errors = [.. modal.Of(Outputs).Zip(direct.Of(Outputs), (a, b) => Error(a.Values, b.Values))];
        TestContext.Out.WriteLine($"{damping}, {inSea}: {errors.Max():E1}");
        Assert.That(errors, Is.All.LessThan(0.005));
    }

    [Test]
    public void Receptances_are_reciprocal([Values("modal", "dashpots")] string damping, [Values] bool inSea)
    {
        Modes modes = ModalAnalysis.Solve(Tripod(damping).InWater());
        var options = new ReceptanceOptions { Sea = inSea ? Samples.Storm(headingDegrees: 30) : null };
        Receptance there = ReceptanceAnalysis
            .Solve(modes, "knee", Dof.Y, Frequencies, options)
            .Of(Quantity.Displacement("top", Dof.Rx));
        Receptance back = ReceptanceAnalysis
            .Solve(modes, "top", Dof.Rx, Frequencies, options)
            .Of(Quantity.Displacement("knee", Dof.Y));
        Assert.That(Error(there.Values, back.Values), Is.LessThan(1e-8));
    }

    [Test]
    public void Zero_frequency_is_the_static_solution_even_with_two_modes()
    {
        StructuralModel model = Tripod("hysteretic").InWater();
        StaticResponse still = StaticAnalysis.Solve(model, new() { Joints = [new JointLoad("knee", Vector3D.UnitY)] });
        ReceptanceResponse response = ReceptanceAnalysis.Solve(ModalAnalysis.Solve(model, 2), "knee", Dof.Y, [0]);
        foreach (Quantity output in Outputs)
            Assert.That(
                response.Of(output).Values[0].Real,
                Is.EqualTo(still.Of(output)).Within(1e-6).Percent,
                output.ToString()
            );
    }

    [Test]
    public void Drag_of_a_sea_lowers_the_resonance()
    {
        Modes modes = ModalAnalysis.Solve(Samples.Pile().InWater());
        double Peak(ReceptanceOptions options) =>
            ReceptanceAnalysis
                .Solve(modes, "top", Dof.X, [modes[0].AngularFrequency], options)
                .Of(OneMass.Sway)
                .Values[0]
                .Magnitude;
        Assert.That(Peak(new() { Sea = Samples.Storm() }), Is.LessThan(0.5 * Peak(new())));
    }
}
