using System.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

internal sealed class MorisonTests
{
    // ½ × 1025 × 1.2 × 0.8, and 1.6 × 1025 × 0.5.
    [Test]
    public void The_factors_are_Morisons()
    {
        var water = new Dynamics.Waves.Water(30);
        Assert.That(Morison.DragFactor(water, 1.2, 0.8), Is.EqualTo(492).Within(1e-9));
        Assert.That(Morison.InertiaFactor(water, 1.6, 0.5), Is.EqualTo(820).Within(1e-9));
    }

    // The speeds are 5 and 7.
    [Test]
    public void Every_form_of_the_quadratic_drag_is_the_speed_times_the_velocity()
    {
        MatrixView row = MatrixView.Create(1, ComplexLanes.Columns);
        ComplexLanes.Set(row, 0, 5, new Complex(3, -4));
        Morison.Quadratic(ComplexLanes.Load(row, 0, 0)).Store(row, 0, 0);
        Assert.That(ComplexLanes.Get(row, 0, 5), Is.EqualTo(new Complex(15, -20)));
        Assert.That(Morison.Quadratic(new Vector3D(2, -3, 6)), Is.EqualTo(new Vector3D(14, -21, 42)));
        Assert.That(Morison.Quadratic(-3), Is.EqualTo(-9));
    }

    // The independent method is central differences.
    [Test]
    public void The_tangents_are_the_derivatives_of_the_quadratic_drag()
    {
        var velocity = new Vector3D(0, 1.3, -0.6);
        Vector3D Slope(Vector3D along) =>
            (Morison.Quadratic(velocity + 1e-6 * along) - Morison.Quadratic(velocity - 1e-6 * along)) / 2e-6;
        Symmetric2 tangent = Morison.QuadraticTangent(velocity.Y, velocity.Z);
        double[] expected = [Slope(Vector3D.UnitY).Y, Slope(Vector3D.UnitY).Z, Slope(Vector3D.UnitZ).Z];
        var change = new Vector3D(0.4, -0.2, 0.9);

        Assert.That(new[] { tangent.Yy, tangent.Yz, tangent.Zz }, Is.EqualTo(expected).Within(1e-8));
        Assert.That((Morison.QuadraticChange(velocity, change) - Slope(change)).Length, Is.LessThan(1e-8));
        Assert.That(Morison.QuadraticTangent(0, 0), Is.Default);
        Assert.That(Morison.QuadraticChange(default, change), Is.Default);
    }

    // The expected values are 4 / (iπ x² h2vp(1, x)), with SciPy's derivative of the Hankel function.
    [TestCase(0.3, 2.0590885089, -0.1455462303)]
    [TestCase(1, 1.2847225716, -0.4804351186)]
    [TestCase(2.5, 0.3520260520, 0.1979253244)]
    [TestCase(12, -0.0367767566, -0.0110607480)]
    public void MacCamy_and_Fuchs_coefficient_has_its_size_and_phase(double ka, double real, double imaginary) =>
        Assert.That((MacCamyFuchs.InertiaCoefficient(ka) - new Complex(real, imaginary)).Magnitude, Is.LessThan(1e-9));
}
