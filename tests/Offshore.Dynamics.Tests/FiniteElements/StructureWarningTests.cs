using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.FiniteElements;

/// <summary>Legal models that are seldom what was meant, each beside the one that was.</summary>
public class StructureWarningTests
{
    private static readonly Structure Frame = new()
    {
        Joints =
        [
            new("a", 0, 0, -30),
            new("b", 10, 0, -30),
            new("c", 0, 0, 6),
            new("d", 10, 0, 6),
            new("middle", 5, 0, -12),
        ],
        Members = [],
        Supports = [Support.Fixed("a"), Support.Fixed("b")],
    };

    private static IEnumerable<string> Codes(StructuralModel model) => model.Warnings.Select(warning => warning.Code);

    [TestCase("a-c b-d a-middle middle-d b-middle middle-c", "")]
    [TestCase("a-c b-d a-d b-c", "unjoined-members")]
    [TestCase("a-c b-d a-d b-middle", "unjoined-members")]
    [TestCase("a-c b-d c-a", "doubled-member")]
    [TestCase("a-c b-d a-d a-middle", "doubled-member")]
    public void Members_that_clash_draw_a_warning(string members, string code)
    {
        Structure frame = Frame with
        {
            Members =
            [
                .. members
                    .Split(' ')
                    .Select(name => new Member(name, name.Split('-')[0], name.Split('-')[1], Tube, Material.Steel)),
            ],
        };
        Assert.That(string.Join(' ', Codes(DryModel.Create(frame))), Is.EqualTo(code));
    }

    [Test]
    public void Foundation_under_a_support_draws_a_warning()
    {
        Structure pile = Pile() with
        {
            Foundations = [new("foot", FoundationMatrix.Diagonal(1e8, 1e8, 0, 1e9, 1e9, 0))],
        };
        Assert.That(Codes(pile.InWater()), Is.EqualTo(["unused-input"]));
        Assert.That(Codes((pile with { Supports = [new("foot", [Dof.Z, Dof.Rz])] }).InWater()), Is.Empty);
    }

    // The right signs are those of a spring on an arm below the joint: x = u + z ry and y = v - z rx, with z negative.
    [TestCase(-1, 1, false)]
    [TestCase(1, 1, true)]
    [TestCase(-1, -1, true)]
    public void Coupling_of_the_wrong_sign_draws_a_warning(int xRy, int yRx, bool warned)
    {
        var matrix = FoundationMatrix.FromRows([
            [2, 0, 0, 0, xRy, 0],
            [0, 2, 0, yRx, 0, 0],
            [0, 0, 2, 0, 0, 0],
            [0, yRx, 0, 2, 0, 0],
            [xRy, 0, 0, 0, 2, 0],
            [0, 0, 0, 0, 0, 2],
        ]);
        Structure pile = Pile() with { Supports = [], Foundations = [new("foot", matrix)] };
        Assert.That(Codes(pile.InWater()).Contains("foundation-sign"), Is.EqualTo(warned));
    }

    // On the pile's 1.61 rad/s: 1.2 %; then with the factors swapped, fitted far above it, and as a percentage.
    [Test]
    public void Heavy_damping_of_the_first_mode_draws_a_warning()
    {
        Damping[] kinds =
        [
            Damping.Rayleigh(0.03, 0.003),
            Damping.Rayleigh(0.003, 0.3),
            Damping.RayleighFromRatio(0.02, 30, 90),
            Damping.Modal(0.5),
        ];
        Assert.That(
            kinds
                .Select(kind => ModalAnalysis.Solve((Pile(3) with { Damping = kind }).InWater(), 2))
                .Select(modes => modes.Warnings.Any(one => one.Code == "likely-percent")),
            Is.EqualTo([false, true, true, true])
        );
    }

    [TestCase(50, "")]
    [TestCase(30, "below-sea-bed")]
    [TestCase(62, "above-sea-bed")]
    public void Jacket_in_the_wrong_depth_draws_a_warning(double depth, string code) =>
        Assert.That(
            string.Join(' ', Codes(WetModel.Create(ReadyMadeStructures.Jacket(50), new Water(depth), Coefficients))),
            Is.EqualTo(code)
        );

    [TestCase(-12, "member-at-growth-edge")]
    [TestCase(-12.001, "")]
    public void Level_member_on_the_edge_of_growth_draws_a_warning(double bottom, string code)
    {
        Structure level = Cantilever(new Vector3D(0, 0, -12), new Vector3D(9, 0, -12), 2);
        var loads = new LoadModel(Coefficients) { MarineGrowth = [new(2, bottom, 0.1)] };
        Assert.That(string.Join(' ', Codes(WetModel.Create(level, new Water(13), loads))), Is.EqualTo(code));
    }

    [Test]
    public void Spectrum_in_hertz_read_as_radians_draws_a_warning() =>
        Assert.That(
            new SeaState(WaveSpectrum.Tabulated([0.05, 0.1, 0.3], [0, 9, 0]), default)
                .Warnings(Samples.Water)
                .Select(warning => warning.Code),
            Is.EqualTo(["unlikely-period"])
        );
}
