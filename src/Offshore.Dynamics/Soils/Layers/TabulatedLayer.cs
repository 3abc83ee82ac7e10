namespace Offshore.Dynamics.Soils;

/// <summary>A layer that has only the curves that you give it. One without any holds nothing.</summary>
public sealed record TabulatedLayer : SoilLayer
{
    /// <summary>A layer from its thickness, m.</summary>
    /// <exception cref="InputException">The thickness is not positive.</exception>
    public TabulatedLayer(double thickness)
        : base(thickness) { }

    internal override bool NeedsStress => false;

    internal override ReactionCurve? Lateral(in SoilPlace place) => null;

    internal override ReactionCurve? Friction(in SoilPlace place) => null;

    internal override double? Bearing(in SoilPlace place) => null;
}
