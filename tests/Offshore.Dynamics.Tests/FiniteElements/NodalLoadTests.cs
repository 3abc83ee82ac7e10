using System.Numerics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Tests.FiniteElements;

public class NodalLoadTests
{
    private static readonly Vector3D End = new(30, 0, 0);

    private static double[] InPlane(NodalLoads loads) =>
        [loads.ForceAtFrom.Y, loads.MomentAtFrom.Z, loads.ForceAtTo.Y, loads.MomentAtTo.Z];

    // Mainal and Chatterjee's triangular load, in ten pieces.
    [Test]
    public void Pieces_reproduce_the_published_table()
    {
        IReadOnlyList<Vector3D> pieces = PiecewiseLoad.FromFunction("beam", s => new(0, 20 * s, 0), 10).Intensities;
        Assert.That(
            InPlane(NodalLoads.FromPieces(default, End, pieces)),
            Is.EqualTo(new[] { 90.501, 600.015, 209.499, -899.985 }).Within(1e-10)
        );
        Assert.That(
            InPlane(NodalLoads.FromPieces(default, End, pieces.Select((load, i) => i == 0 ? load : default))),
            Is.EqualTo(new[] { 2.9715, 3.9225, 0.0285, -0.2775 }).Within(1e-12)
        );
    }

    [Property(Replay = "(11,13)", MaxTest = 50)]
    public void Nodal_loads_balance_the_load_and_are_what_clamped_ends_take(int seed)
    {
        var random = new Random(seed);
        Vector3D Any() =>
            new(20 * random.NextDouble() - 10, 20 * random.NextDouble() - 10, 20 * random.NextDouble() - 10);
        Vector3D from = Any();
        Vector3D to = Any();
        Vector3D force = default;
        Vector3D moment = default;
        Vector3D[] pieces = [.. Enumerable.Range(0, random.Next(1, 40)).Select(_ => Any())];
        foreach ((int i, Vector3D load) in pieces.Select(load => (to - from).Length / pieces.Length * load).Index())
        {
            force = force + load;
            moment = moment + ((i + 0.5) / pieces.Length * (to - from)).Cross(load);
        }

        NodalLoads nodal = NodalLoads.FromPieces(from, to, pieces);
        Assert.That((nodal.ForceAtFrom + nodal.ForceAtTo - force).Length, Is.LessThan(1e-10));
        Assert.That(
            (nodal.MomentAtFrom + nodal.MomentAtTo + (to - from).Cross(nodal.ForceAtTo) - moment).Length,
            Is.LessThan(1e-9)
        );

        DryModel model = DryModel.Create(
            Samples.Cantilever(from, to, 3) with
            {
                Supports = [Support.Fixed("foot"), Support.Fixed("top")],
            }
        );
        StaticResponse response = StaticAnalysis.Solve(
            model,
            new StaticLoads { Piecewise = [new PiecewiseLoad("beam", pieces)] }
        );
        Vector3D f = model.Frame.Lines[0].ToLocal(nodal.ForceAtFrom);
        Vector3D m = model.Frame.Lines[0].ToLocal(nodal.MomentAtFrom);
        Assert.That(
            Enum.GetValues<ForceComponent>()
                .Select(component => response.Of(Quantity.MemberForce("beam", MemberEnd.From, component))),
            Is.EqualTo(new[] { f.X, f.Y, f.Z, m.X, m.Y, m.Z }).Within(1e-7)
        );
    }

    // Mainal and Chatterjee's forms for exp(0.13 x) over 17 m, integrated symbolically.
    [Test]
    public void Exponential_load_has_its_check_values() =>
        Assert.That(
            HermiteIntegrals.Of(0, 1, 0, 0.13 * 17).Select((work, i) => work.Real * (i % 2 == 0 ? 17 : 17 * 17)),
            Is.EqualTo(new[] { 18.494801853, 64.467954148, 43.933785786, -99.506996789 }).Within(1e-9)
        );

    [Test]
    public void Each_integral_agrees_with_quadrature(
        [Values(1e-6, 1e-3, 0.3, 0.999, 1.001, 4, 50, 1e3)] double kL,
        [Values(0, 50, 85, 170)] double angleDegrees,
        [Values(1, 0.37)] double wet
    )
    {
        Complex k = Complex.FromPolarCoordinates(kL, double.DegreesToRadians(angleDegrees));
        double top = k.Real > 0 ? wet : 0;
        var sum = new Complex[4];
        for (int panel = 0; panel < 600; panel++)
        {
            foreach ((double at, double weight) in Gauss.Rule(8))
            {
                double s = wet * (panel + at) / 600;
                double[] shapes =
                [
                    (1 - s) * (1 - s) * (1 + 2 * s),
                    s * (1 - s) * (1 - s),
                    s * s * (3 - 2 * s),
                    s * s * (s - 1),
                ];
                for (int i = 0; i < 4; i++)
                    sum[i] += wet * weight / 600 * shapes[i] * Complex.Exp(k * (s - top));
            }
        }
        Assert.That(
            HermiteIntegrals.Of(0, wet, -k * top, k * (wet - top)).Zip(sum, (a, b) => (a / b - 1).Magnitude),
            Is.All.LessThan(1e-10)
        );
    }

    [Test]
    public void Bad_pieces_are_refused()
    {
        Assert.That(() => new PiecewiseLoad("beam", []), Throws.TypeOf<InputException>());
        Assert.That(
            () => PiecewiseLoad.FromFunction("beam", _ => new(double.NaN, 0, 0), 3),
            Throws.TypeOf<InputException>().With.Message.Contains("'beam'")
        );
        Assert.That(
            () => NodalLoads.FromPieces(End, End, [End]),
            Throws.TypeOf<InputException>().With.Message.Contains("length")
        );
    }
}
