using System.Numerics;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Waves;

/// <summary>Every form of the linear kinematics against the textbook's cosh and sinh, at intermediate depths.</summary>
internal sealed class AiryTests
{
    private const double Depth = 30;

    [Test]
    public void The_kinematics_are_the_textbooks([Values(0.2, 0.7, 1.9)] double omega, [Values(0, -7, -30)] double z)
    {
        double k = Samples.Water.WaveNumber(omega);
        double u = omega * Math.Cosh(k * (z + Depth)) / Math.Sinh(k * Depth);
        double w = omega * Math.Sinh(k * (z + Depth)) / Math.Sinh(k * Depth);
        double pressure = 1025 * 9.80665 * Math.Cosh(k * (z + Depth)) / Math.Cosh(k * Depth);

        // The wave travels along (0.8, 0.6), so the point (4, 3) lies 5 m down its path.
        Heading heading = Heading.FromDegrees(double.RadiansToDegrees(Math.Atan2(0.6, 0.8)));
        var found = WaveKinematics.At(Samples.Water, omega, heading, new Vector3D(4, 3, z));
        Complex i = Complex.ImaginaryOne;
        (Complex Found, Complex Expected)[] pairs =
        [
            (found.Elevation, 1),
            (found.Velocity.X, 0.8 * u),
            (found.Velocity.Y, 0.6 * u),
            (found.Velocity.Z, i * w),
            (found.Acceleration.X, i * omega * 0.8 * u),
            (found.Acceleration.Y, i * omega * 0.6 * u),
            (found.Acceleration.Z, -omega * w),
            (found.DynamicPressure / pressure, 1),
        ];
        Complex phase = Complex.Exp(-i * k * 5);
        Assert.That(pairs.Select(pair => (pair.Found - pair.Expected * phase).Magnitude), Is.All.LessThan(1e-12));

        var scale = Vector512.Create(Airy.VelocityScale(omega, k, Depth));
        var lanes = AiryKernel.Velocity(scale, Vector512.Create(k), Depth, z, AiryKernel.FeelsBed(k, Depth, z));
        Assert.That(new[] { lanes.Horizontal[3], lanes.Vertical[3] }, Is.EqualTo(new[] { u, w }).Within(1e-12));
    }

    [Test]
    public void A_wave_without_a_frequency_moves_nothing() => Assert.That(Airy.VelocityScale(0, 0, Depth), Is.Zero);
}
