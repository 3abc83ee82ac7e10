using static System.FormattableString;

namespace Offshore.Dynamics.Soils;

/// <summary>The curves on a pile's wall at one depth. A null curve gives no reaction.</summary>
/// <param name="Lateral">The p-y curve, N/m against m.</param>
/// <param name="Moment">The distributed moment against the section's rotation.</param>
/// <param name="Friction">The t-z curve, Pa against m; null if the layer has no data for it.</param>
internal readonly record struct ShaftCurves(ReactionCurve? Lateral, MomentCurve? Moment, ReactionCurve? Friction);

/// <summary>
/// A site's soil around one pile, after scour. Every depth here is measured from the sea bed before any scour, in m.
/// </summary>
internal sealed class SoilColumn
{
    // A pile may end this far below the last layer, so that rounded levels are not refused.
    private const double Slack = 0.01;

    private readonly double[] bottoms;
    private readonly double reductionDepth;

    /// <param name="soil">The site's soil.</param>
    /// <param name="diameter">The pile's diameter at the sea bed, which sets the size of a scour hole.</param>
    /// <param name="toeDepth">The depth of the pile's toe.</param>
    /// <exception cref="InputException">The toe is not within the soil, or the scour's depths conflict.</exception>
    public SoilColumn(LayeredSoil soil, double diameter, double toeDepth)
    {
        Soil = soil;
        ToeDepth = toeDepth;
        bottoms = new double[soil.Layers.Count];
        for (int layer = 0; layer < bottoms.Length; layer++)
            bottoms[layer] = Top(layer) + soil.Layers[layer].Thickness;
        Surface = soil.GeneralScour + (soil.LocalScour?.DepthFor(diameter) ?? 0);
        reductionDepth = soil.GeneralScour + (soil.LocalScour?.ReductionDepthFor(diameter) ?? 0);

        if (toeDepth <= Surface + Slack)
        {
            throw new InputException(
                toeDepth > Slack
                    ? Invariant($"scour of {Surface:G4} m leaves no soil above its toe, {toeDepth:G4} m down")
                    : Invariant($"it ends {-toeDepth:G4} m above the sea bed, and does not reach the soil")
            );
        }
        if (toeDepth > bottoms[^1] + Slack)
        {
            throw new InputException(
                Invariant($"its toe is {toeDepth:G5} m below the sea bed, but the layers end at {bottoms[^1]:G5} m")
            );
        }
        if (soil.LocalScour is not null && reductionDepth <= Surface)
            throw new InputException("the reduction depth of local scour must be greater than the hole's depth");
    }

    public LayeredSoil Soil { get; }

    /// <summary>The depth of the soil's surface at the pile.</summary>
    public double Surface { get; }

    public double ToeDepth { get; }

    /// <summary>The depths at which the curves jump or turn sharply.</summary>
    public IEnumerable<double> Breaks =>
        Soil
            .Layers.SelectMany(layer => layer.LateralCurves.Concat(layer.FrictionCurves))
            .Select(curve => curve.Depth)
            .Concat([Surface, reductionDepth, .. bottoms]);

    /// <summary>
    /// The layers that the pile passes through above a depth: each with its number from 1, and the fraction of its
    /// thickness that lies above that depth and the toe.
    /// </summary>
    public IEnumerable<(int Number, SoilLayer Layer, double Reached)> LayersAbove(double depth) =>
        Enumerable
            .Range(0, LayerAt(Math.Min(depth, ToeDepth)) + 1)
            .Where(layer => bottoms[layer] > Surface)
            .Select(layer => (layer + 1, Soil.Layers[layer], Fraction(layer, Math.Min(depth, ToeDepth))));

    /// <summary>The curves on the wall of a pile of this diameter. There are none above the soil's surface.</summary>
    public ShaftCurves Shaft(double depth, double diameter)
    {
        if (depth < Surface)
            return default;
        SoilLayer layer = Soil.Layers[LayerAt(depth)];
        SoilPlace place = Place(depth, diameter);
        return new ShaftCurves(
            SoilCurve.Interpolate(layer.LateralCurves, depth) ?? layer.Lateral(place),
            layer.Moment(place),
            SoilCurve.Interpolate(layer.FrictionCurves, depth) ?? layer.Friction(place)
        );
    }

    /// <summary>The shear on the toe, N against m.</summary>
    public ReactionCurve? ToeShear(double diameter) => ToeLayer.ToeShear(Place(ToeDepth, diameter));

    /// <summary>The moment on the toe, N m against rad.</summary>
    public ReactionCurve? ToeMoment(double diameter) => ToeLayer.ToeMoment(Place(ToeDepth, diameter));

    /// <summary>The user's own Q-z curve at the toe, N against m.</summary>
    public ReactionCurve? TabulatedBearing() => SoilCurve.Interpolate(ToeLayer.BearingCurves, ToeDepth);

    /// <summary>The greatest pressure under a toe at a depth, Pa; null if the layer there has no data for it.</summary>
    public double? Bearing(double depth, double diameter) =>
        Soil.Layers[LayerAt(depth)].Bearing(Place(depth, diameter));

    /// <summary>The vertical effective stress beside the pile, Pa.</summary>
    public double Stress(double depth)
    {
        double outside = Overburden(depth);
        if (depth >= reductionDepth)
            return outside;
        return Math.Min(outside, Overburden(reductionDepth) * (depth - Surface) / (reductionDepth - Surface));
    }

    private SoilLayer ToeLayer => Soil.Layers[LayerAt(ToeDepth)];

    private double Top(int layer) => layer == 0 ? 0 : bottoms[layer - 1];

    // A place on the boundary of two layers, to within rounding, belongs to the upper.
    private int LayerAt(double depth)
    {
        int layer = Array.FindIndex(bottoms, bottom => depth <= bottom * (1 + 1e-9));
        return layer < 0 ? bottoms.Length - 1 : layer;
    }

    private double Fraction(int layer, double depth) =>
        Math.Clamp((depth - Top(layer)) / Soil.Layers[layer].Thickness, 0, 1);

    private SoilPlace Place(double depth, double diameter) =>
        new(Soil, depth - Surface, Fraction(LayerAt(depth), depth), Stress(depth), diameter, ToeDepth - Surface);

    // The weight of the soil between the generally scoured bed and a depth. Below the last layer that has a unit
    // weight, which only a reduction depth can reach, that layer's goes on.
    private double Overburden(double depth)
    {
        double stress = 0;
        double reached = Soil.GeneralScour;
        double lastWeight = 0;
        for (int layer = 0; layer < bottoms.Length && Soil.Layers[layer].EffectiveUnitWeight is { } weight; layer++)
        {
            double next = Math.Max(reached, Math.Min(depth, bottoms[layer]));
            stress += (next - reached) * weight.At(Fraction(layer, (reached + next) / 2));
            reached = next;
            lastWeight = weight.AtBottom;
        }
        return stress + lastWeight * Math.Max(0, depth - reached);
    }
}
