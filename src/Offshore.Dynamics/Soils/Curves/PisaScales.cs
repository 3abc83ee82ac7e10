using static System.FormattableString;

namespace Offshore.Dynamics.Soils;

/// <summary>Gives PISA's curves their dimensions at one place.</summary>
/// <param name="strength">The undrained strength of a clay, or the effective stress in a sand, Pa.</param>
/// <param name="shearModulus">The shear modulus at small strain, Pa.</param>
/// <param name="place">The depth and the pile.</param>
internal readonly struct PisaScales(double strength, double shearModulus, SoilPlace place)
{
    private double D => place.Diameter;

    private double Strain => strength / shearModulus;

    public ConicCurve? Lateral(Conic conic) => Scale(conic, Strain * D, strength * D, "lateral load");

    public MomentCurve? Moment(Conic conic) =>
        Scale(conic, Strain, strength * D * D, "distributed moment") is { } curve ? new(curve, false) : null;

    /// <summary>Sand's distributed moment, which comes from friction and so grows with the lateral load.</summary>
    public MomentCurve? MomentOnLoad(Conic conic) =>
        Scale(conic, Strain, D, "distributed moment") is { } curve ? new(curve, true) : null;

    public ConicCurve? ToeShear(Conic conic) => Scale(conic, Strain * D, strength * D * D, "base shear");

    public ConicCurve? ToeMoment(Conic conic) => Scale(conic, Strain, strength * D * D * D, "base moment");

    private ConicCurve? Scale(Conic conic, double unitDisplacement, double unitReaction, string reaction)
    {
        if (!conic.IsValid)
        {
            throw new InputException(
                Invariant($"PISA's {reaction} has no curve {place.Depth / D:G3} diameters down a pile whose L / D is ")
                    + Invariant($"{place.Embedment / D:G3}: it was fitted for 2 to 6. Use API or tabulated layers")
            );
        }
        return strength > 0 && shearModulus > 0 ? new ConicCurve(conic, unitDisplacement, unitReaction) : null;
    }
}
