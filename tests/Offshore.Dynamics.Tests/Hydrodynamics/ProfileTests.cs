using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

/// <summary>Soils and coefficients by height, in the ways that people list them.</summary>
public class ProfileTests
{
    private static readonly SoilLevel[] Layers = [new(-30, 2e6), new(-40, 2e6), new(-40, 9e7), new(-60, 9e7)];

    private static Structure InSoil(IEnumerable<SoilLevel> levels) =>
        Cantilever(new Vector3D(0, 0, -60), new Vector3D(0, 0, 6), 33)
            .WithMembers(member => member with { Soil = new SoilProfile(levels) });

    private static IEnumerable<string> Codes(WetModel model) => model.Warnings.Select(warning => warning.Code);

    // Expected: the layers with their step opened by a micrometre, whose order cannot be mistaken.
    [Test]
    public void Soil_layers_keep_their_steps_in_either_direction([Values] bool upward)
    {
        static double First(IEnumerable<SoilLevel> levels) =>
            ModalAnalysis.Solve(InSoil(levels).InWater(), 2).AngularFrequencies[0];
        Assert.That(
            First(upward ? Enumerable.Reverse(Layers) : Layers),
            Is.EqualTo(First([Layers[3], Layers[0], Layers[2] with { Z = -40.000001 }, Layers[1]])).Within(1e-4).Percent
        );
    }

    [Test]
    public void Coefficients_keep_their_steps_in_either_direction()
    {
        DepthCoefficients[] down =
        [
            new(0, new(0.7, 2)),
            new(-10, new(0.7, 2)),
            new(-10, new(1.1, 1.6)),
            new(-30, new(1.1, 1.6)),
        ];
        Assert.That(new LoadModel(Coefficients) { ByDepth = [.. Enumerable.Reverse(down)] }.ByDepth, Is.EqualTo(down));
    }

    [Test]
    public void A_step_in_a_list_out_of_order_is_refused() =>
        Assert.That(
            () => new SoilProfile([Layers[2], Layers[3], Layers[0], Layers[1]]),
            Throws.TypeOf<InputException>().With.Message.Contains("step at z = -40 m")
        );

    [Test]
    public void Soil_measured_from_the_sea_bed_draws_a_warning()
    {
        Assert.That(
            Codes(InSoil(Layers.Select(level => level with { Z = level.Z + 30 })).InWater()),
            Is.EqualTo(["soil-above-sea-bed"])
        );
        Assert.That(Codes(InSoil([new(0, 0), new(-30, 0), .. Layers]).InWater()), Is.Empty);
    }

    [TestCase(30, true)]
    [TestCase(-30, false)]
    public void Depths_for_heights_draw_a_warning(double z, bool warned) =>
        Assert.That(
            Codes(Pile().InWater(new LoadModel(Coefficients) { ByDepth = [new(0, Coefficients), new(z, new(1, 2))] }))
                .Contains("coefficients-above-water"),
            Is.EqualTo(warned)
        );
}
