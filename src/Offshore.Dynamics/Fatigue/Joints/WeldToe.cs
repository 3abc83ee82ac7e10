using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>One side of a weld.</summary>
public sealed class WeldToe
{
    internal WeldToe(WeldSide side, StressConcentration factors, SnCurve curve, double? thickness)
    {
        Side = side;
        Factors = factors;
        Curve = curve;
        Thickness = thickness;
    }

    /// <summary>The side of the weld on which this toe lies.</summary>
    public WeldSide Side { get; }

    /// <summary>
    /// The factors on the member's own nominal stresses. With influence functions, the stresses of the
    /// <see cref="Connection.Partners"/> are added, with factors that the weld's trace shows.
    /// </summary>
    public StressConcentration Factors { get; }

    /// <summary>The S-N curve that applies to this side of the weld.</summary>
    public SnCurve Curve { get; }

    /// <summary>
    /// The wall that would crack, for the curve's thickness correction, m; null for a section that is not a tube.
    /// </summary>
    public double? Thickness { get; }

    /// <summary>The member's own nominal stresses. A toe that was read from a campaign's part has none.</summary>
    internal TubeStresses Stresses { get; init; }

    /// <summary>The section, if its hot spots are at the corners of plates and not on a circle.</summary>
    internal ShapedSection? Shape { get; init; }

    internal ImmutableArray<CarriedStress> Carried { get; init; } = [];

    internal ImmutableArray<ChordStress> ChordStresses { get; init; } = [];

    /// <summary>The stress at an angle from the crown toe, in degrees.</summary>
    internal HotSpotStress At(double angle, string member)
    {
        double thickness = Curve.ThicknessFactor(Thickness);
        (double sin, double cos) = double.SinCosPi(angle / 180);
        Vector3D own = thickness * Factors.At(angle);
        if (Shape is not null)
        {
            (double y, double z) = new PlateOutline(Shape).Furthest(cos, sin);
            double scale = thickness * 2 / Shape.Properties(0).Diameter;
            own = new Vector3D(own.X, scale * Factors.InPlane * y, scale * Factors.OutOfPlane * z);
        }
        List<StressTerm> terms =
        [
            new(own.X, Stresses.Axial, "axial", member),
            new(own.Y, Stresses.InPlane, "in-plane bending", member),
            new(own.Z, Stresses.OutOfPlane, "out-of-plane bending", member),
        ];
        foreach ((string partner, TubeStresses stresses, Factors factors) in Carried)
        {
            double axial = factors.AxialCrown * cos * cos + factors.AxialSaddle * sin * sin;
            terms.Add(new(thickness * axial, stresses.Axial, "axial", partner));
            terms.Add(new(thickness * factors.OutOfPlane * sin, stresses.OutOfPlane, "out-of-plane bending", partner));
        }
        double share = thickness * GirthFactors.Attachment * cos * cos;
        return new HotSpotStress(
            Curve,
            [.. terms],
            [
                .. ChordStresses
                    .Where(chord => cos != 0 && chord.AtToe == cos > 0)
                    .Take(1)
                    .Select(chord => new StressTerm(share, chord.Stress, "the chord's own", chord.Member)),
            ]
        );
    }
}

/// <summary>Another brace's nominal stresses, and the factors with which they reach this toe.</summary>
internal sealed record CarriedStress(string Member, TubeStresses Stresses, Factors Factors);

/// <summary>A chord's own stress on the line of a brace's crowns, beyond the toe or beyond the heel.</summary>
internal sealed record ChordStress(string Member, bool AtToe, NominalStress Stress);
