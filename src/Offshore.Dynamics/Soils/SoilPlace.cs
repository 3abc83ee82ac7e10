namespace Offshore.Dynamics.Soils;

/// <summary>What a layer's curves depend on, at one depth beside one pile.</summary>
/// <param name="Soil">The site's soil, for its choices of curve.</param>
/// <param name="Depth">The depth below the soil's surface at the pile, which scour lowers, m.</param>
/// <param name="Fraction">How far down its layer the place is, from 0 to 1.</param>
/// <param name="Stress">The vertical effective stress, Pa.</param>
/// <param name="Diameter">The pile's outer diameter there, m.</param>
/// <param name="Embedment">The depth of the pile's toe below the soil's surface, m.</param>
internal readonly record struct SoilPlace(
    LayeredSoil Soil,
    double Depth,
    double Fraction,
    double Stress,
    double Diameter,
    double Embedment
);
