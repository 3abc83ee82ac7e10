using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Tests.Samples;

namespace Offshore.Dynamics.Tests.Fatigue;

public class ChordStressTests
{
    private static readonly WaveClimate Sea = WaveClimate.FromSeaStates([Storm(3, 30)]);
    private static readonly Modes TripodModes = ModalAnalysis.Solve(Tripod().InWater(), 4);

    // A stub in the air carries next to nothing, so its crowns see only the pile's own stress, times 1.27.
    [Test]
    public void An_idle_brace_has_its_chords_stress_at_the_crowns([Values] bool chordIsSkipped)
    {
        Structure pile = Pile() with
        {
            Joints = [new("foot", 0, 0, -30), new("node", 0, 0, 1), new("top", 0, 0, 6), new("tip", 0.6, 0.8, 2)],
            Members =
            [
                new("lower", "foot", "node", Tube, Material.Steel),
                new("upper", "top", "node", Tube, Material.Steel) { RollDegrees = 50 },
                new("stub", "node", "tip", new TubeSection(0.5, 0.02), Material.Steel with { Density = 1e-3 }),
            ],
        };
        Modes modes = ModalAnalysis.Solve(pile.InWater(), 4);
        var options = new FatigueOptions { Overrides = [new("lower", MemberEnd.To) { Skip = chordIsSkipped }] };
        ConnectionFatigue weld = FatigueAnalysis.Solve(modes, Sea, options).Connection("stub", MemberEnd.From);

        // The lower member's y axis is global y, and its z axis is -x.
        Quantity under = Quantity.NormalStress("lower", MemberEnd.To, double.RadiansToDegrees(Math.Atan2(-0.6, 0.8)));
        ResponseSpectrum stress = SpectralAnalysis.Solve(modes, Sea.States[0].Sea).Of(under);
        double expected =
            365.25
            * 86400
            * SpectralDamage.PerSecond(
                stress,
                weld.Connection.Toes[1].Curve,
                concentration: 1.27,
                thickness: Tube.Thickness
            );
        double At(int angle) =>
            weld.HotSpots.Single(spot => spot.Side == WeldSide.Chord && spot.AngleDegrees == angle).DamagePerYear;
        Assert.That(new[] { At(0), At(180) }, Is.All.EqualTo(expected).Within(2).Percent);
        Assert.That(At(90), Is.LessThan(1e-9 * expected));
    }

    // The chord's stress is added where it harms, and the count on histories shares no sums with the spectral damage.
    [Test]
    public void The_chords_stress_never_lengthens_a_life_and_is_counted_in_records_too()
    {
        ConnectionFatigue Weld(FatigueOptions options) =>
            FatigueAnalysis.Solve(TripodModes, Sea, options).Connection("c-knee", MemberEnd.To);
        ConnectionFatigue added = Weld(new() { Method = FatigueMethod.Rainflow, Records = 24 });
        ConnectionFatigue alone = Weld(
            new() { Overrides = [new("c-knee", MemberEnd.To) { ChordSide = added.Connection.Toes[1].Factors }] }
        );
        double[] gains =
        [
            .. added.HotSpots.Zip(alone.HotSpots, (with, without) =>
                with.SpectralDamagePerYear / without.DamagePerYear
            ),
        ];
        Assert.That(gains, Is.All.GreaterThanOrEqualTo(1).And.Some.GreaterThan(2));
        Assert.That(
            added.HotSpots.Select(spot => spot.DamagePerYear / spot.SpectralDamagePerYear),
            Is.All.InRange(0.8, 1.2)
        );
    }
}
