using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Tests.Hydrodynamics;

/// <summary>
/// A rigid level cylinder on a spring, which moves about as fast as the water. The expected motion is its one equation,
/// integrated by MathNet's Runge-Kutta method until the start has died away.
/// </summary>
internal sealed class MovingMemberTests
{
    private const double Amplitude = 3;
    private const double Omega = Math.Tau / 10;
    private const double Height = -8;
    private const double Length = 4;
    private const double Spring = 6000;
    private const double MassFactor = 0.1;
    private const int StepsInPeriod = 400;
    private const int Periods = 20;

    private static readonly Quantity Surge = Quantity.Displacement("foot", Dof.X);

    [TestCase(ForceModel.RelativeVelocity, false)]
    [TestCase(ForceModel.RelativeVelocity, true)]
    [TestCase(ForceModel.IndependentFlowFields, false)]
    [TestCase(ForceModel.IndependentFlowFields, true)]
    public void The_drag_on_its_own_motion_is_that_of_its_equation(ForceModel forceModel, bool overridden)
    {
        Structure slider = Samples
            .Cantilever(new Vector3D(0, 0, Height), new Vector3D(0, Length, Height), 1)
            .WithMembers(member => member with { Material = new Material(2e12, 0.3, 7850) }) with
        {
            Supports = [new Support("foot", Dof.Y, Dof.Z, Dof.Rx, Dof.Ry, Dof.Rz)],
            Foundations = [new Foundation("foot", FoundationMatrix.Diagonal(Spring, 0, 0, 0, 0, 0))],
            Damping = Damping.Rayleigh(MassFactor, 0),
        };

        // The member's y axis is level, so the slider feels only the values for y.
        LoadOverride byAxis = LoadOverride.ForMember("beam") with { Drag = new(2, 0.6), AddedMass = new(0.3, 1.5) };
        var loads = new LoadModel(Samples.Coefficients) { Overrides = overridden ? [byAxis] : [] };
        Modes modes = ModalAnalysis.Solve(slider.InWater(loads), 3);
        bool independent = forceModel == ForceModel.IndependentFlowFields;
        var options = new TimeDomainOptions
        {
            ForceModel = forceModel,
            Stretching = Stretching.None,
            TimeStep = 0.1,
            MotionCoefficients = independent ? new(2.5, 1.4) : null,
        };
        double[] expected = (overridden, independent) switch
        {
            (true, _) => Integrate(independent, drag: 2, ownDrag: 2, heldMass: 0.3, addedMass: 0.3),
            (false, true) => Integrate(independent, drag: 1.2, ownDrag: 2.5, heldMass: 0.8, addedMass: 0.4),
            (false, false) => Integrate(independent, drag: 1.2, ownDrag: 0, heldMass: 0.8, addedMass: 0.8),
        };
        double tolerance = 0.003 * expected.Max();

        SeaRealisation waves = Nonlinear.Records.Regular(Amplitude);
        var transient = new TransientOptions { TimeDomain = options, Ramp = TimeSpan.FromSeconds(10) };
        TimeHistory[] histories =
        [
            PeriodicAnalysis.Solve(modes, waves, [Surge], options).Of(Surge),
            TransientAnalysis.Solve(modes, waves, [Surge], transient).Of(Surge),
        ];
        foreach (TimeHistory history in histories)
        {
            for (int sample = (int)(90 / history.TimeStep) + 1; sample < 99 / history.TimeStep; sample += 7)
                Assert.That(history.Values[sample], Is.EqualTo(At(sample * history.TimeStep - 90)).Within(tolerance));
        }
        if (independent)
            return;
        var wave = RegularWave.Create(Samples.Water, 2 * Amplitude, 10, default, new() { Theory = WaveTheory.Airy });
        WaveCycle cycle = DesignWaveAnalysis.SolveDynamic(modes, wave).Of(Surge);
        for (int degrees = 0; degrees < 360; degrees += 40)
            Assert.That(cycle.At(degrees), Is.EqualTo(At(degrees / 36.0)).Within(tolerance));

        double At(double time)
        {
            double steps = time / 10 * StepsInPeriod;
            return double.Lerp(expected[(int)steps], expected[(int)steps + 1], steps % 1);
        }
    }

    // The last period's displacements. Rayleigh's damping acts on the mass that the modes hold.
    private static double[] Integrate(bool independent, double drag, double ownDrag, double heldMass, double addedMass)
    {
        double k = Samples.Water.WaveNumber(Omega);
        double horizontal = Amplitude * Omega * Math.Cosh(k * (Height + 30)) / Math.Sinh(k * 30);
        double vertical = Amplitude * Omega * Math.Sinh(k * (Height + 30)) / Math.Sinh(k * 30);
        double displaced = 1025 * Math.PI * 0.36 * Length;
        double broadside = 1025 * 0.6 * Length;
        double steel = 7850 * Math.PI * 0.05 * 1.15 * Length;
        Vector<double>[] states = RungeKutta.FourthOrder(
            Vector<double>.Build.Dense(2),
            0,
            10 * Periods,
            StepsInPeriod * Periods + 1,
            (time, state) =>
            {
                double u = horizontal * Math.Cos(Omega * time);
                double w = -vertical * Math.Sin(Omega * time);
                double own = state[1];
                double quadratic = independent
                    ? drag * double.Hypot(u, w) * u - ownDrag * Math.Abs(own) * own
                    : drag * double.Hypot(u - own, w) * (u - own);
                double force =
                    broadside * quadratic
                    - 1.8 * displaced * Omega * horizontal * Math.Sin(Omega * time)
                    - MassFactor * (steel + heldMass * displaced) * own
                    - Spring * state[0];
                return Vector<double>.Build.DenseOfArray([own, force / (steel + addedMass * displaced)]);
            }
        );
        return [.. states.TakeLast(StepsInPeriod + 1).Select(state => state[0])];
    }
}
