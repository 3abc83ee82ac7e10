using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Fatigue;

public class SteepSeaFatigueTests
{
    private static readonly Modes PileModes = ModalAnalysis.Solve(Pile(6).InWater(), 4);
    private static readonly WaveClimate Sea = new([new(Storm(6), 1)]);

    // The stresses are so high that the curve's slope is 3. The reference counts the foot's stress in the same records.
    [Test]
    public void SecondOrderWavesRaiseTheDamageAsTheyDoEachRecordsRanges()
    {
        TimeSpan duration = TimeSpan.FromSeconds(600);
        var linear = new FatigueOptions
        {
            Method = FatigueMethod.Nonlinear,
            Records = 12,
            RecordDuration = duration,
        };
        double Damage(FatigueOptions options) =>
            FatigueAnalysis.Solve(PileModes, Sea, options).Joints[0].Worst.WorstHotSpot.DamagePerYear;
        double Cubes(TimeDomainOptions physics) =>
            Enumerable
                .Range(0, 12)
                .Select(record => SeaRealisation.FromSeed(Storm(6), duration, linear.Seed, record))
                .Select(waves => PeriodicAnalysis.Solve(PileModes, waves, [Quantity.BaseLoad(Dof.Ry)], physics))
                .SelectMany(response => Rainflow.Count(response.Histories[0].Values, RainflowResidue.Repeat))
                .Sum(cycle => cycle.Count * Math.Pow(cycle.Range, 3));

        var steep = new TimeDomainOptions
        {
            WaveOrder = 2,
            Stretching = Stretching.Extrapolation,
            InertiaTerms = InertiaTerms.Rainey,
        };
        double expected = Cubes(steep) / Cubes(new() { Stretching = Stretching.Wheeler });
        double found = Damage(linear with { WaveOrder = 2, InertiaTerms = InertiaTerms.Rainey }) / Damage(linear);
        Assert.That(expected, Is.GreaterThan(1.2));
        Assert.That(found, Is.EqualTo(expected).Within(5).Percent);
    }

    [Test]
    public void TheSpectralMethodRefusesSecondOrderWaves() =>
        Assert.That(
            () => FatigueAnalysis.Solve(PileModes, Sea, new() { WaveOrder = 2 }),
            Throws.TypeOf<InputException>().With.Message.Contains("needs the nonlinear method")
        );
}
