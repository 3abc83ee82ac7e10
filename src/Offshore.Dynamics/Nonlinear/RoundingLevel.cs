using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Tells a response that symmetry cancels, and that holds only rounding, by the other components at the same place.</summary>
internal static class RoundingLevel
{
    private const double Share = 1e-5;

    /// <summary>The deviation under which the quantity is as good as zero.</summary>
    public static double Of(Quantity quantity, SpectralResponse linear)
    {
        double[] deviations =
            [.. linear.Of(Enumerable.Range(0, 6).Select(i => Sibling(quantity, i))).Select(response => response.StandardDeviation)];
        if (quantity.Kind is QuantityKind.NormalStress or QuantityKind.ShearStress)
            return Share * deviations.Max();

        // A moment is a force times a length, and a rotation is a displacement over one.
        double length = linear.Model.Water.Depth,
            lever = quantity.Kind is QuantityKind.BaseLoad or QuantityKind.MemberForce ? length : 1 / length;
        return Share * Math.Max(deviations[..3].Max(), deviations[3..].Max() / lever) * (quantity.Component < 3 ? 1 : lever);
    }

    private static Quantity Sibling(Quantity quantity, int i) => quantity.Kind switch
    {
        QuantityKind.Displacement => Quantity.Displacement(quantity.Place, (Dof)i),
        QuantityKind.Velocity => Quantity.Velocity(quantity.Place, (Dof)i),
        QuantityKind.Acceleration => Quantity.Acceleration(quantity.Place, (Dof)i),
        QuantityKind.BaseLoad => Quantity.BaseLoad((Dof)i),
        QuantityKind.MemberForce => Quantity.MemberForce(quantity.Place, quantity.End, (ForceComponent)i),
        _ => Quantity.NormalStress(quantity.Place, quantity.End, 60 * i),
    };
}
