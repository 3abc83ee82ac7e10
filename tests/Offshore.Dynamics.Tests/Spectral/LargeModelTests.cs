using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Spectral;

/// <summary>The savings on a model with many modes and directions, each against the plain way.</summary>
public class LargeModelTests
{
    private static Modes Jacket(double topMass, LoadModel loads = null) =>
        ModalAnalysis.Solve(
            ReadyMadeStructures
                .Jacket(
                    30,
                    new()
                    {
                        Bays = 2,
                        TopWidth = 24,
                        TopMass = topMass,
                    }
                )
                .InWater(loads),
            36
        );

    private static SeaState Sea(double height, double period) =>
        new(WaveSpectrum.Jonswap(height, period), Heading.FromDegrees(20))
        {
            Spreading = Spreading.CosPower(4),
            FrequencyRange = new FrequencyRange(0.2, 5),
        };

    // A storm on a stiff jacket, and a small sea at the resonance of a top-heavy one, where the motion counts most.
    [TestCase(2e6, 9, 12)]
    [TestCase(4e7, 2, 4)]
    public void Drag_found_on_few_waves_is_within_the_tolerance_of_that_on_all(
        double topMass,
        double height,
        double period
    )
    {
        SeaState sea = Sea(height, period);
        var options = new SpectralOptions();
        ModalBasis basis = SpectralAnalysis.CreateBasis(Jacket(topMass), [sea], options);
        LinearSolution quick = new DragIteration(basis, sea, options, RunOptions.Default) { CostlySweep = 0 }.Solve();

        // On a grid that it is given, the iteration sweeps every wave in every round.
        LinearSolution full = new DragIteration(
            basis,
            sea,
            options with
            {
                Tolerance = 1e-6,
            },
            RunOptions.Default
        ).Solve(quick.Sea);
        LinearSolution plain = new DragIteration(basis, sea, options, RunOptions.Default).Solve(quick.Sea);
        Assert.That(quick.Iterations, Is.GreaterThan(plain.Iterations), "the few waves were not used");
        Assert.That(quick.System.Loads.ChangeFrom(full.System.Loads), Is.LessThan(options.Tolerance));
    }

    [Test]
    public void A_few_quantities_by_reciprocity_are_those_of_a_solve_for_each_wave()
    {
        var loads = new LoadModel(Samples.Coefficients) { FlowCoefficients = FlowCoefficients.PostCritical };
        SpectralResponse response = SpectralAnalysis.Solve(Jacket(2e7, loads), Sea(5, 8));
        string member = response.Model.Structure.Members[5].Name;
        Quantity[] few =
        [
            Quantity.Acceleration("top", Dof.Y),
            Quantity.BaseLoad(Dof.Ry),
            Quantity.MemberForce(member, MemberEnd.To, ForceComponent.MomentZ),
        ];
        Assert.That(response.Solution.Sea.Headings, Has.Length.AtLeast(3 * few.Length));
        var alone = response.Of(few);
        var amongMany = response.Of(Enumerable.Repeat(few, 4).SelectMany(all => all));
        for (int i = 0; i < few.Length; i++)
            Assert.That(alone[i].Density, Is.EqualTo(amongMany[i].Density).Within(1e-7).Percent);
    }
}
