using System.Collections.Immutable;
using System.Numerics;
using MathNet.Numerics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Finds how neighbouring cylinders change the wave force on a vertical cylinder that stands on the sea bed.
/// </summary>
public static class Sheltering
{
    /// <summary>
    /// The ks at which Ebert's curve first reaches 1, the first zero of Y₀; below it the curve falls without bound.
    /// </summary>
    internal const double EbertLowest = (0.8935769662791675 + 1.45) / 1.55;

    private const int MostCylinders = 500;
    private const int MostUnknowns = 3000;

    /// <summary>
    /// Gives Ebert's fit, 1 + Y₀(1.55 ks - 1.45) / 3, to the force on the front one of two legs over that on a lone
    /// leg.
    /// </summary>
    /// <param name="waveNumberTimesSpacing">
    /// The wave number times the legs' spacing, ks, with the waves along the line of the legs. Under 1.51 the fit is
    /// not to be trusted.
    /// </param>
    /// <exception cref="InputException">
    /// ks is under 0.95, where the fit is negative or undefined, or over 1e6.
    /// </exception>
    public static double EbertRatio(double waveNumberTimesSpacing) =>
        1
        + SpecialFunctions.BesselY(
            0,
            1.55 * Require.Between(waveNumberTimesSpacing, 0.95, 1e6, "ks in Ebert's fit") - 1.45
        ) / 3;

    /// <summary>
    /// Gives the force on each of a group of cylinders over that on it alone, by exact multiple scattering (Linton and
    /// Evans).
    /// </summary>
    /// <param name="cylinders">Up to 500 cylinders, which must be clear of each other.</param>
    /// <param name="waveNumber">The wave number, in rad/m.</param>
    /// <param name="heading">The direction that the waves travel toward.</param>
    /// <exception cref="InputException">
    /// Two cylinders touch, or the waves are so short that over 3,000 terms would be needed.
    /// </exception>
    public static ImmutableArray<ForceRatio> ForceRatios(
        IEnumerable<VerticalCylinder> cylinders,
        double waveNumber,
        Heading heading
    )
    {
        VerticalCylinder[] group = [.. Require.Copy(cylinders, "the list of cylinders")];
        Require.Between(group.Length, 1, MostCylinders, "the number of cylinders");
        RequireClear(group, index => $"cylinder {index + 1}");
        Require.Between(
            Require.Positive(waveNumber, "the wave number"),
            0,
            1e6 / group.Max(group[0].DistanceTo),
            "the wave number, in rad/m,"
        );
        return CylinderGroup.Unknowns(group, waveNumber) <= MostUnknowns
            ? [.. new CylinderGroup(group, waveNumber).Ratios(heading)]
            : throw new InputException(
                Invariant($"at a wave number of {waveNumber} rad/m these cylinders need over {MostUnknowns} terms")
            );
    }

    internal static void RequireClear(IReadOnlyList<VerticalCylinder> group, Func<int, string> name)
    {
        for (int i = 0; i < group.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (group[i].DistanceTo(group[j]) < 1.01 * (group[i].Radius + group[j].Radius))
                    throw new InputException(
                        $"{name(j)} and {name(i)} touch or overlap in plan, but sheltering needs water between them"
                    );
            }
        }
    }
}

/// <summary>A circular cylinder from the sea bed through the surface.</summary>
public sealed record VerticalCylinder
{
    /// <summary>Creates a cylinder from its centre and its radius, in m.</summary>
    /// <exception cref="InputException">A value is not finite, or the radius is not positive.</exception>
    public VerticalCylinder(double x, double y, double radius)
    {
        X = Require.Finite(x, "a cylinder's x");
        Y = Require.Finite(y, "a cylinder's y");
        Radius = Require.Positive(radius, "a cylinder's radius");
    }

    /// <summary>The x coordinate of its centre, in m.</summary>
    public double X { get; }

    /// <summary>The y coordinate of its centre, in m.</summary>
    public double Y { get; }

    /// <summary>The radius of the cylinder, in m.</summary>
    public double Radius { get; }

    internal Vector3D Centre => new(X, Y, 0);

    internal double DistanceTo(VerticalCylinder other) => double.Hypot(X - other.X, Y - other.Y);
}

/// <summary>
/// A cylinder's complex force over that on a lone one in the same place, for elevation as exp(i(wt - kx)).
/// </summary>
/// <param name="InLine">The ratio for the force along the waves' heading.</param>
/// <param name="Lateral">A quarter turn anticlockwise from it.</param>
public readonly record struct ForceRatio(Complex InLine, Complex Lateral)
{
    /// <summary>The root of the sum of the two squared moduli.</summary>
    public double Magnitude => double.Hypot(InLine.Magnitude, Lateral.Magnitude);
}
