using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Tells a response that symmetry cancels, and that holds only rounding, by the other components at the same place.
/// </summary>
internal static class RoundingLevel
{
    private const double Share = 1e-5;

    /// <summary>The standard deviation under which the quantity is as good as zero.</summary>
    public static double Of(Quantity quantity, SpectralResponse linear) => Of([quantity], linear)[0];

    /// <summary>Gives the same for many quantities, from one sweep.</summary>
    public static double[] Of(Quantity[] quantities, SpectralResponse linear)
    {
        double[] scales = Scales(quantities, linear.Model.Water.Depth, all =>
            linear.Of(all).Select(response => response.StandardDeviation)
        );
        return Array.ConvertAll(scales, scale => Share * scale);
    }

    /// <summary>For each quantity, the size of the largest component at its place, in its own unit.</summary>
    public static double[] Scales(Quantity[] quantities, double depth, Func<Quantity[], IEnumerable<double>> measure)
    {
        Quantity[] all = [.. quantities.SelectMany(Siblings).Distinct()];
        Dictionary<Quantity, double> measured = all.Zip(measure(all)).ToDictionary();
        return Array.ConvertAll(quantities, quantity =>
        {
            double[] sizes = [.. Siblings(quantity).Select(sibling => measured[sibling])];
            if (quantity.Kind is QuantityKind.NormalStress or QuantityKind.ShearStress or QuantityKind.SurfaceElevation)
                return sizes.Max();

            // A moment is a force times a length, and a rotation is a displacement over one.
            double lever = quantity.Unit.StartsWith('N') ? depth : 1 / depth;
            return Math.Max(sizes[..3].Max(), sizes[3..].Max() / lever) * (quantity.Component < 3 ? 1 : lever);
        });
    }

    private static IEnumerable<Quantity> Siblings(Quantity quantity) =>
        Enumerable.Range(0, 6).Select(i => Sibling(quantity, i));

    private static Quantity Sibling(Quantity quantity, int i) =>
        quantity.Kind switch
        {
            QuantityKind.Displacement => Quantity.Displacement(quantity.Place, (Dof)i),
            QuantityKind.Velocity => Quantity.Velocity(quantity.Place, (Dof)i),
            QuantityKind.Acceleration => Quantity.Acceleration(quantity.Place, (Dof)i),
            QuantityKind.SurfaceElevation => quantity,
            QuantityKind.BaseLoad => Quantity.BaseLoad((Dof)i),
            QuantityKind.Reaction => Quantity.Reaction(quantity.Place, (Dof)i),
            QuantityKind.PileDisplacement => Quantity.PileDisplacement(
                quantity.Place,
                quantity.Distance!.Value,
                (Dof)i
            ),
            QuantityKind.PileForce => Quantity.PileForce(quantity.Place, quantity.Distance!.Value, (ForceComponent)i),
            QuantityKind.MemberForce when quantity.Distance is { } distance => Quantity.MemberForceAt(
                quantity.Place,
                distance,
                (ForceComponent)i
            ),
            QuantityKind.MemberForce => Quantity.MemberForce(quantity.Place, quantity.End, (ForceComponent)i),
            _ when quantity.Distance is { } distance => Quantity.NormalStressAt(quantity.Place, distance, 60 * i),
            _ => Quantity.NormalStress(quantity.Place, quantity.End, 60 * i),
        };
}
