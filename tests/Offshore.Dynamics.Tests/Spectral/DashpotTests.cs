using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Spectral;

/// <summary>A pile on a rocking spring, with a dashpot heavy enough to move its resonance.</summary>
public class DashpotTests
{
    private static readonly SeaState Sea = new(WaveSpectrum.Jonswap(0.2, 5), Heading.FromDegrees(20));
    private static readonly Quantity Acceleration = Quantity.Acceleration("top", Dof.X);
    private static readonly Quantity[] Quantities =
    [
        Acceleration,
        Quantity.BaseLoad(Dof.Ry),
        Quantity.NormalStress("beam", MemberEnd.From, 80),
    ];
    private static readonly Structure Clamped = Samples.Pile(6) with { Damping = Damping.Hysteretic(0.002) };

    [Test]
    public void Locked_dashpot_gives_the_clamped_piles_response([Values] NodalDistribution mass)
    {
        double[] clamped = Deviations(Clamped with { MassDistribution = mass });
        Assert.That(
            Deviations(Rocking(1e14) with { MassDistribution = mass }),
            Is.EqualTo(clamped).Within(0.3).Percent
        );
    }

    [Test]
    public void Heavy_dashpot_gives_the_direct_solution_on_a_fine_grid([Values(1e8, 1e9, 1e10)] double dashpot)
    {
        double[] direct = Deviations(Rocking(dashpot), new() { Method = SolutionMethod.Direct, Refinement = 6 });
        Assert.That(Deviations(Rocking(dashpot)), Is.EqualTo(direct).Within(0.3).Percent);
    }

    [Test]
    public void Locked_dashpot_gives_the_clamped_piles_design_wave()
    {
        var wave = RegularWave.Create(Samples.Water, 1, 4.2, default);
        double Peak(Structure pile) =>
            DesignWaveAnalysis
                .SolveDynamic(Solve(pile), wave, new() { Loads = new() { Steps = 48 } })
                .Of(Acceleration)
                .Maximum.Value;
        Assert.That(Peak(Rocking(1e14)), Is.EqualTo(Peak(Clamped)).Within(0.3).Percent);
    }

    [Test]
    public void Response_keeps_the_callers_own_modes()
    {
        Modes modes = Solve(Rocking(1e10));
        Assert.That(SpectralAnalysis.Solve(modes, Sea).Modes, Is.SameAs(modes));
    }

    [Test]
    public void Absurd_dashpot_is_refused_by_name() =>
        Assert.That(
            () => Deviations(Rocking(1e300)),
            Throws.TypeOf<InputException>().With.Message.Contains("joint 'foot'")
        );

    private static Structure Rocking(double dashpot) =>
        Clamped with
        {
            Supports = [new Support("foot", Dof.X, Dof.Y, Dof.Z, Dof.Rz)],
            Foundations =
            [
                new Foundation("foot", FoundationMatrix.Diagonal(0, 0, 0, 3e8, 3e8, 0))
                {
                    Damping = FoundationMatrix.Diagonal(0, 0, 0, dashpot, dashpot, 0),
                },
            ],
        };

    private static Modes Solve(Structure pile) => ModalAnalysis.Solve(pile.InWater(), 8);

    private static double[] Deviations(Structure pile, SpectralOptions options = null) =>
        [
            .. SpectralAnalysis
                .Solve(Solve(pile), Sea, options)
                .Of(Quantities)
                .Select(response => response.StandardDeviation),
        ];
}
