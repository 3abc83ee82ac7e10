using Offshore.Dynamics.Fatigue;

namespace Offshore.Dynamics.Tests.Fatigue;

/// <summary>
/// Efthymiou's formulas where every term counts: β = 0.65, γ = 24, τ = 0.7 and θ = 35°, on long and short chords. The
/// values come from a separate Python program, written from the formulas.
/// </summary>
public class EfthymiouTests
{
    // Each list holds the chord's side and then the brace's: axial crown, axial saddle, in plane and out of plane.
    [TestCase(30, 0.7, new[] { 5.45989, 8.48533, 2.77835, 6.33423, 2.94027, 4.46006, 3.04130, 4.57795 })]
    [TestCase(6, 0.7, new[] { 3.26769, 5.18629, 2.77835, 5.04683, 1.41147, 2.72257, 3.04130, 3.64750 })]
    [TestCase(6, 0.5, new[] { 3.11110, 4.44944, 2.77835, 5.04683, 1.30227, 2.30422, 3.04130, 3.64750 })]
    [TestCase(9, 1, new[] { 3.89403, 6.82147, 2.77835, 5.74587, 1.84827, 3.54695, 3.04130, 4.15272 })]
    public void Y_joint(double alpha, double fixity, double[] expected) =>
        Assert.That(All(Brace(alpha).Y(fixity)), Is.EqualTo(expected).Within(1e-5));

    [TestCase(30, new[] { 2.71963, 10.50435, 2.77835, 5.92661, 1.57527, 4.92992, 3.04130, 4.28335 })]
    [TestCase(6, new[] { 2.71963, 7.82609, 2.77835, 4.72206, 1.57527, 3.67295, 3.04130, 3.41278 })]
    public void X_joint(double alpha, double[] expected) =>
        Assert.That(All(Brace(alpha).X()), Is.EqualTo(expected).Within(1e-5));

    [TestCase(30, 0.15, new[] { 4.79540, 4.79540, 2.77835, 8.79237, 2.91400, 2.91400, 3.04130, 6.35453 })]
    [TestCase(6, 0.15, new[] { 4.79540, 4.79540, 2.77835, 6.00375, 2.91400, 2.91400, 3.04130, 4.33910 })]
    [TestCase(30, -0.25, new[] { 3.12026, 3.12026, 2.77835, 10.19978, 2.97384, 2.97384, 3.52790, 7.37171 })]
    public void K_joint_with_a_gap_or_an_overlap(double alpha, double zeta, double[] expected) =>
        Assert.That(All(Brace(alpha).K([Beside(0.8, 0.5, 62, zeta)])), Is.EqualTo(expected).Within(1e-5));

    [TestCase(true, new[] { 5.34170, 5.34170, 2.77835, 9.84682, 3.13205, 3.13205, 3.04130, 7.11661 })]
    [TestCase(false, new[] { 5.34170, 5.34170, 2.77835, 9.99930, 3.13205, 3.13205, 3.04130, 7.22681 })]
    public void KT_joint(bool central, double[] expected) =>
        Assert.That(
            All(Brace(30).K([Beside(0.8, 0.5, 62, 0.1), Beside(0.4, 0.6, 48, 0.5)], central)),
            Is.EqualTo(expected).Within(1e-5)
        );

    // At β = 0.65 the crown's square term vanishes, and above the neighbour was always the steeper brace.
    [Test]
    public void A_narrow_steep_brace_on_a_chord_that_is_just_not_short()
    {
        var brace = new Efthymiou(0.35, 24, 0.7, 12, double.DegreesToRadians(62));
        Assert.That(All(brace.Y(0.7))[..2], Is.EqualTo(new[] { 4.35693, 13.67258 }).Within(1e-5));
        Assert.That(brace.K([Beside(0.8, 0.5, 35, 0.15)]).Chord.AxialSaddle, Is.EqualTo(8.80867).Within(1e-5));
    }

    [Test]
    public void The_fits_end_at_twenty_degrees_and_at_an_overlap_of_six_tenths_of_the_footprint()
    {
        Assert.That(
            double.RadiansToDegrees((Brace(30) with { Theta = 0.1 }).Limited.Theta),
            Is.EqualTo(20).Within(1e-12)
        );
        Assert.That(Brace(30).LeastZeta, Is.EqualTo(-0.67994).Within(1e-5));
    }

    private static Efthymiou Brace(double alpha) => new(0.65, 24, 0.7, alpha, double.DegreesToRadians(35));

    private static Neighbour Beside(double beta, double tau, double degrees, double zeta) =>
        new(new Efthymiou(beta, 24, tau, 30, double.DegreesToRadians(degrees)), zeta);

    private static double[] All(JointFactors factors) =>
        [
            .. new[] { factors.Chord, factors.Brace }.SelectMany(side =>
                new[] { side.AxialCrown, side.AxialSaddle, side.InPlane, side.OutOfPlane }
            ),
        ];
}
