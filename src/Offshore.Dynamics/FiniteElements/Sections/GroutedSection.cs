using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Two concentric tubes with grout between them, such as a leg and its pile. Both tubes give stiffness, and the grout
/// gives only mass. Stresses are those on the outside of the outer tube.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record GroutedSection : Section
{
    internal const double UsualDensity = 2400;

    /// <summary>Creates the section from its two tubes.</summary>
    /// <exception cref="InputException">A tube is missing, or the inner one does not fit in the outer one.</exception>
    public GroutedSection(TubeSection outer, TubeSection inner)
    {
        Outer = Require.Given(outer, "a grouted section's outer tube");
        Inner = Require.Given(inner, "a grouted section's inner tube");
        if (inner.Diameter > Bore * (1 + 1e-9))
            throw new InputException(Invariant($"a tube of {inner.Diameter} m does not fit in a bore of {Bore:G6} m"));
    }

    /// <summary>The outer tube.</summary>
    public TubeSection Outer { get; }

    /// <summary>The inner tube. Flooding fills its bore.</summary>
    public TubeSection Inner { get; }

    /// <summary>The density of the grout, kg/m³; 2400 by default.</summary>
    public double GroutDensity
    {
        get;
        init => field = Require.NotNegative(value, "the density of grout");
    } = UsualDensity;

    internal override TubeSection OuterTube => Outer;

    internal override double FillMass =>
        GroutDensity * Math.PI / 4 * Math.Max(Bore * Bore - Inner.Diameter * Inner.Diameter, 0);

    private double Bore => Outer.Diameter - 2 * Outer.Thickness;

    internal override SectionProperties Properties(double poissonRatio)
    {
        SectionProperties outer = Outer.Properties(poissonRatio);
        SectionProperties inner = Inner.Properties(poissonRatio);
        return outer with
        {
            Area = outer.Area + inner.Area,
            Iy = outer.Iy + inner.Iy,
            Iz = outer.Iz + inner.Iz,
            Torsion = outer.Torsion + inner.Torsion,
            ShearAreaY = outer.ShearAreaY + inner.ShearAreaY,
            ShearAreaZ = outer.ShearAreaZ + inner.ShearAreaZ,
            BoreArea = inner.BoreArea,
        };
    }
}
