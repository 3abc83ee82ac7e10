using System.Numerics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// One cylindrical beam element held still in an Airy wave, with its nodal loads in closed form. It is loaded between
/// the sea bed and still water. A phase is in degrees, with the crest at the origin at 0.
/// </summary>
/// <remarks>
/// Every method throws <see cref="InputException"/> for a negative coefficient or a value that is not finite.
/// </remarks>
public sealed class AiryElement
{
    private readonly RegularWave wave;
    private readonly Vector3D from;
    private readonly Vector3D span;
    private readonly double diameter;
    private readonly double k;
    private readonly double omega;
    private readonly double first;
    private readonly double last;

    // The velocity is this times the sum or the difference of two exponentials: one from the surface, and its image in
    // the sea bed.
    private readonly double speed;

    /// <summary>Creates an element between two points, in m, with its diameter in m.</summary>
    /// <exception cref="InputException">
    /// The wave is not a plain Airy wave without current, or the element has no length or diameter.
    /// </exception>
    public AiryElement(RegularWave wave, Vector3D from, Vector3D to, double diameter)
    {
        if (
            Require.Given(wave, "the wave").Options
            is not { Theory: WaveTheory.Airy, Current: null, WheelerStretching: false }
        )
            throw new InputException("the closed forms are for an Airy wave without current or stretching");
        this.wave = wave;
        this.from = from;
        span = NodalLoads.Span(from, to);
        this.diameter = Require.Positive(diameter, "the diameter");
        k = Math.Tau / wave.Length;
        omega = Math.Tau / wave.Period;
        double depth = wave.Water.Depth;
        speed = wave.Height / 2 * Airy.VelocityScale(omega, k, depth);
        double surface = Math.Clamp(-from.Z / span.Z, 0, 1);
        double bed = Math.Clamp((-depth - from.Z) / span.Z, 0, 1);
        (first, last) =
            span.Z != 0 ? (Math.Min(surface, bed), Math.Max(surface, bed)) : (0, from.Z < 0 && from.Z > -depth ? 1 : 0);
    }

    private double Area => Math.PI / 4 * diameter * diameter;

    /// <summary>Gives Morison's inertia load for a coefficient Cm, at any inclination.</summary>
    public NodalLoads Inertia(double coefficient, double phaseDegrees)
    {
        Require.NotNegative(coefficient, "the inertia coefficient");
        return Linear(new Complex(0, omega * Morison.InertiaFactor(wave.Water, coefficient, Area)), phaseDegrees);
    }

    /// <summary>Gives a linearised drag, at any inclination: the normal velocity times a gain in N s/m².</summary>
    public NodalLoads LinearDrag(double gain, double phaseDegrees) =>
        Linear(Require.NotNegative(gain, "the drag's gain"), phaseDegrees);

    /// <summary>Gives the diffraction load on a length of a lone vertical cylinder.</summary>
    /// <exception cref="InputException">The element is not vertical.</exception>
    public NodalLoads Diffraction(double phaseDegrees)
    {
        RequireVertical("diffraction");
        return Linear(
            new Complex(0, omega * Morison.InertiaFactor(wave.Water, 1, Area))
                * MacCamyFuchs.InertiaCoefficient(k * diameter / 2),
            phaseDegrees
        );
    }

    /// <summary>Gives Morison's quadratic drag for a coefficient Cd, on a vertical element.</summary>
    /// <exception cref="InputException">The element is not vertical.</exception>
    public NodalLoads Drag(double coefficient, double phaseDegrees)
    {
        RequireVertical("quadratic drag");
        double velocity = speed * (Turn(phaseDegrees) * Complex.Exp(Travel(0))).Real;
        Require.NotNegative(coefficient, "the drag coefficient");
        double load = Morison.DragFactor(wave.Water, coefficient, diameter) * Morison.Quadratic(velocity);
        Vector3D along = wave.Heading.Direction;
        return last <= first
            ? NodalLoads.None
            : NodalLoads
                .None.PlusNormal(span, along, load, Work(s => 2 * Surface(s)))
                .PlusNormal(span, along, 2 * load, Work(s => Surface(s) + Image(s)))
                .PlusNormal(span, along, load, Work(s => 2 * Image(s)))
                .Finite();
    }

    private static Complex Turn(double phaseDegrees) =>
        double.SinCosPi(Require.Finite(phaseDegrees, "the phase") / 180) is var (sin, cos)
            ? new Complex(cos, sin)
            : default;

    // Along any straight line both exponents are linear, with the wave's travel as their imaginary part.
    private NodalLoads Linear(Complex gain, double phaseDegrees)
    {
        Complex horizontal = gain * speed * Turn(phaseDegrees);
        Complex vertical = Complex.ImaginaryOne * horizontal;
        if (last <= first)
            return NodalLoads.None;
        Complex[] surface = Work(s => Surface(s) + Travel(s));
        Complex[] image = Work(s => Image(s) + Travel(s));
        return NodalLoads
            .None.PlusNormal(span, wave.Heading.Direction, horizontal, [.. surface.Zip(image, Complex.Add)])
            .PlusNormal(span, Vector3D.UnitZ, vertical, [.. surface.Zip(image, Complex.Subtract)])
            .Finite();
    }

    private Complex[] Work(Func<double, Complex> exponent) =>
        HermiteIntegrals.Of(first, last, exponent(first), exponent(last));

    private double Height(double fraction) => from.Z + fraction * span.Z;

    private double Surface(double fraction) => k * Height(fraction);

    private double Image(double fraction) => k * Airy.ImageHeight(Height(fraction), wave.Water.Depth);

    private Complex Travel(double fraction) => new(0, -k * (from + fraction * span).Dot(wave.Heading.Direction));

    private void RequireVertical(string load)
    {
        if (double.Hypot(span.X, span.Y) > 1e-9 * span.Length)
            throw new InputException($"{load} has a closed form only on a vertical element");
    }
}
