using System.Numerics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

public class AiryElementTests
{
    private const double Phase = 37;
    private const double Displaced = 1025 * Math.PI / 4 * 4;
    private static readonly RegularWave Wave = RegularWave.Create(
        Samples.Water,
        1,
        9,
        Heading.FromDegrees(20),
        new() { Theory = WaveTheory.Airy }
    );

    // Against Gauss's rule on the wave's own kinematics, between two fractions of the element.
    private static void Check(
        NodalLoads closed,
        Vector3D from,
        Vector3D to,
        double first,
        double last,
        Func<Vector3D, Vector3D> load
    )
    {
        Vector3D axis = (to - from).Unit;
        double length = (to - from).Length;
        Vector3D[] sum = new Vector3D[4];
        for (int panel = 0; panel < 600; panel++)
        {
            foreach ((double at, double weight) in Gauss.Rule(8))
            {
                double s = double.Lerp(first, last, (panel + at) / 600);
                Vector3D turning = (last - first) * length * weight / 600 * axis.Cross(load(from + s * (to - from)));
                Vector3D force = turning.Cross(axis);
                sum[0] += (1 - s) * (1 - s) * (1 + 2 * s) * force;
                sum[1] += length * s * (1 - s) * (1 - s) * turning;
                sum[2] += s * s * (3 - 2 * s) * force;
                sum[3] += length * s * s * (s - 1) * turning;
            }
        }
        Vector3D[] values = [closed.ForceAtFrom, closed.MomentAtFrom, closed.ForceAtTo, closed.MomentAtTo];
        Assert.That(values.Zip(sum, (a, b) => (a - b).Length / b.Length), Is.All.LessThan(1e-10));
    }

    private static WaterMotion Flow(RegularWave wave, Vector3D at, double phase = Phase) =>
        wave.Motion(at, wave.TimeAtPhaseDegrees(phase), false);

    [Test]
    public void Closed_forms_agree_with_quadrature(
        [Values(1e-6, 1e-2, 1, 30, 1e3)] double kL,
        [Values(0.0, 0.3)] double dry
    )
    {
        RegularWave wave = RegularWave.Create(new Water(Math.Max(30, 25 * kL)), 1, 9, Wave.Heading, Wave.Options);
        double k = Math.Tau / wave.Length;
        double length = kL / k;
        Vector3D wet = new(3, -2, 0);
        Vector3D foot = wet - (1 - dry) * length * Vector3D.UnitZ;
        Vector3D top = wet + dry * length * Vector3D.UnitZ;
        var upright = new AiryElement(wave, foot, top, 2);
        Complex cm = MacCamyFuchs.InertiaCoefficient(k);

        Check(upright.Inertia(1.7, Phase), foot, top, 0, 1 - dry, at => 1.7 * Displaced * Flow(wave, at).Acceleration);
        Check(upright.Drag(0.9, Phase), foot, top, 0, 1 - dry, at =>
            (Flow(wave, at).Velocity with { Z = 0 }) is var v ? 0.9 * 1025 * v.Length * v : default
        );
        Check(upright.Diffraction(Phase), foot, top, 0, 1 - dry, at =>
            cm.Magnitude * Displaced * Flow(wave, at, Phase + double.RadiansToDegrees(cm.Phase)).Acceleration
        );

        Vector3D slope = length * new Vector3D(0.6, 0.48, -0.64);
        Vector3D high = wet - dry * slope;
        Vector3D low = high + slope;
        var inclined = new AiryElement(wave, high, low, 2);
        Check(inclined.Inertia(1.7, Phase), high, low, dry, 1, at => 1.7 * Displaced * Flow(wave, at).Acceleration);
        Check(inclined.LinearDrag(800, Phase), high, low, dry, 1, at => 800 * Flow(wave, at).Velocity);
    }

    [Test]
    public void Only_the_part_in_the_water_is_loaded()
    {
        Vector3D buried = new(0, 0, -40);
        Vector3D above = new(5, 0, 10);
        Vector3D left = new(-20, 0, -4);
        Vector3D right = new(50, 30, -4);
        Check(new AiryElement(Wave, buried, above, 2).LinearDrag(1, Phase), buried, above, 0.2, 0.8, at =>
            Flow(Wave, at).Velocity
        );
        Check(new AiryElement(Wave, left, right, 2).LinearDrag(1, Phase), left, right, 0, 1, at =>
            Flow(Wave, at).Velocity
        );
        Assert.That(
            new AiryElement(Wave, above, new(5, 0, 1), 2).Inertia(2, Phase).ForceAtTo,
            Is.EqualTo(default(Vector3D))
        );
    }

    [Test]
    public void What_has_no_closed_form_is_refused()
    {
        Assert.That(() => new AiryElement(Wave, default, new(1, 0, -5), 2).Drag(1, 0), Throws.TypeOf<InputException>());
        Assert.That(
            () => new AiryElement(RegularWave.Create(Samples.Water, 1, 9, default), default, new(0, 0, -5), 2),
            Throws.TypeOf<InputException>()
        );
    }
}
