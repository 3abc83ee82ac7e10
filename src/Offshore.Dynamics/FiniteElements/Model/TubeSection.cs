using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>A circular tube. A wall of half the diameter makes a solid bar.</summary>
public sealed record TubeSection : Section
{
    /// <summary>A tube from its size.</summary>
    /// <param name="diameter">The outer diameter, in m.</param>
    /// <param name="thickness">The wall thickness, in m.</param>
    /// <exception cref="InputException">A size is not positive, or the wall is thicker than the radius.</exception>
    public TubeSection(double diameter, double thickness)
    {
        Diameter = Require.Positive(diameter, "a tube's diameter");
        Thickness = Require.Positive(thickness, "a tube's wall thickness");
        if (thickness > diameter / 2 * (1 + 1e-12))
            throw new InputException(
                Invariant($"a tube's wall ({thickness} m) cannot be thicker than its radius ({diameter / 2} m)")
            );
    }

    /// <summary>The outer diameter, in m.</summary>
    public double Diameter { get; }

    /// <summary>The wall thickness, in m.</summary>
    public double Thickness { get; }

    /// <summary>The cross-sectional area of the wall, in m².</summary>
    public double Area => Math.PI * Thickness * (Diameter - Thickness);

    /// <summary>The second moment of area about a diameter, m⁴.</summary>
    public double SecondMoment => Properties(0).Iy;

    /// <summary>
    /// The effective area for shear, m², where another program's is to be matched. Left out, and on a taper, it is
    /// Hutchinson's, about half of the area.
    /// </summary>
    /// <exception cref="InputException">The value is not positive.</exception>
    public double? ShearArea
    {
        get;
        init => field = Require.Positive(value, "a tube's shear area");
    }

    internal override TubeSection OuterTube => this;

    internal override SectionProperties Properties(double poissonRatio)
    {
        SectionProperties own = PropertiesOf(Diameter, Thickness, poissonRatio);
        return ShearArea is { } given ? own with { ShearAreaY = given, ShearAreaZ = given } : own;
    }

    internal static SectionProperties PropertiesOf(double diameter, double thickness, double nu)
    {
        double bore = diameter - 2 * thickness;
        double area = Math.PI * thickness * (diameter - thickness);
        double moment = area * (diameter * diameter + bore * bore) / 16;

        // Hutchinson's shear coefficient of a hollow circle.
        double m = bore * bore / (diameter * diameter);
        double sum = (1 + m) * (1 + m);
        double kappa =
            6 * (1 + nu) * (1 + nu) * sum / (sum * (7 + 14 * nu + 8 * nu * nu) + 4 * m * (5 + 10 * nu + 4 * nu * nu));
        return new SectionProperties(
            area,
            moment,
            moment,
            2 * moment,
            kappa * area,
            kappa * area,
            diameter,
            Math.PI / 4 * bore * bore
        );
    }
}
