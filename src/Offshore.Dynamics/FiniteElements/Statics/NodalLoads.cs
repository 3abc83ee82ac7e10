using System.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The forces and moments at the two ends of an Euler-Bernoulli beam that do the same work as a load along it, in
/// global axes. They are the opposite of the reactions of clamped ends.
/// </summary>
public sealed record NodalLoads
{
    internal static NodalLoads None { get; } = new();

    private NodalLoads() { }

    /// <summary>The force at the beam's first end, in N.</summary>
    public Vector3D ForceAtFrom { get; private init; }

    /// <summary>The moment at the beam's first end, in N m.</summary>
    public Vector3D MomentAtFrom { get; private init; }

    /// <summary>The force at the beam's second end, in N.</summary>
    public Vector3D ForceAtTo { get; private init; }

    /// <summary>The moment at the beam's second end, in N m.</summary>
    public Vector3D MomentAtTo { get; private init; }

    /// <summary>Finds the nodal loads for any distributed load, given as equal pieces that are each uniform.</summary>
    /// <param name="from">The beam's first end, m.</param>
    /// <param name="to">The position of the beam's second end, in m.</param>
    /// <param name="intensities">Each piece's load in global axes, N/m, in order from the first end.</param>
    /// <exception cref="InputException">
    /// The beam has no length, a value is not finite, or there are no pieces or over a million.
    /// </exception>
    public static NodalLoads FromPieces(Vector3D from, Vector3D to, IEnumerable<Vector3D> intensities)
    {
        Vector3D span = Span(from, to);
        Vector3D axis = span.Unit;
        IReadOnlyList<Vector3D> pieces = PiecewiseLoad.Checked(intensities, "the beam");
        NodalLoads sum = None;
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            double first = (double)piece / pieces.Count;
            double last = (piece + 1.0) / pieces.Count;
            double middle = (first + last) / 2;
            Vector3D axial = pieces[piece].Dot(span) / pieces.Count * axis;
            sum = sum.PlusNormal(span, pieces[piece], 1, HermiteIntegrals.Of(first, last, 0, 0));
            sum = sum with
            {
                ForceAtFrom = sum.ForceAtFrom + (1 - middle) * axial,
                ForceAtTo = sum.ForceAtTo + middle * axial,
            };
        }
        return sum.Finite();
    }

    internal static Vector3D Span(Vector3D from, Vector3D to)
    {
        Vector3D span = Require.Finite(to, "the beam's second end") - Require.Finite(from, "the beam's first end");
        Require.Positive(span.Length, "the beam's length");
        return span;
    }

    /// <summary>
    /// Adds the part normal to the beam of a load: a vector times the real part of an amplitude times a shape.
    /// </summary>
    /// <param name="span">From the first end to the second.</param>
    /// <param name="vector">N/m.</param>
    /// <param name="amplitude">What multiplies it.</param>
    /// <param name="work">The shape's <see cref="HermiteIntegrals"/>.</param>
    internal NodalLoads PlusNormal(Vector3D span, Vector3D vector, Complex amplitude, Complex[] work)
    {
        Vector3D moment = span.Length * span.Cross(vector);
        Vector3D force = span.Cross(vector).Cross(span.Unit);
        return new NodalLoads
        {
            ForceAtFrom = ForceAtFrom + (amplitude * work[0]).Real * force,
            MomentAtFrom = MomentAtFrom + (amplitude * work[1]).Real * moment,
            ForceAtTo = ForceAtTo + (amplitude * work[2]).Real * force,
            MomentAtTo = MomentAtTo + (amplitude * work[3]).Real * moment,
        };
    }

    internal NodalLoads Finite() =>
        double.IsFinite(ForceAtFrom.Length + MomentAtFrom.Length + ForceAtTo.Length + MomentAtTo.Length)
            ? this
            : throw new InputException("the nodal loads overflow: check the units");
}
