using Offshore.Dynamics.Soils;
using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>Tells when the piles run away through the soil, and says which one and which way.</summary>
internal static class SoilFailure
{
    /// <summary>A pile that has moved this many diameters at the soil's surface has failed.</summary>
    public const double Diameters = 2;

    /// <summary>
    /// How far a pile has moved at the soil's surface, in diameters: sideways, along itself or around.
    /// </summary>
    public static double Travel(EmbeddedPile pile, ReadOnlySpan<double> top) =>
        Math.Max(Math.Max(double.Hypot(top[1], top[2]), Math.Abs(top[0])) / pile.Site.Diameter, Math.Abs(top[3]) / 2);

    /// <summary>The furthest that any pile has moved, in diameters.</summary>
    public static double Travel(EmbeddedPile[] piles, double[][] motion) =>
        piles.Select((pile, index) => Travel(pile, motion[index])).Max();

    /// <summary>The error for the pile that has moved the furthest.</summary>
    /// <param name="piles">The piles.</param>
    /// <param name="motion">The motion of each, of which only the top's is read.</param>
    /// <param name="load">The load, in words.</param>
    public static InputException Explain(EmbeddedPile[] piles, double[][] motion, string load)
    {
        (EmbeddedPile pile, double[] top) = piles.Zip(motion).MaxBy(one => Travel(one.First, one.Second));
        double sideways = double.Hypot(top[1], top[2]);
        double around = Math.Abs(top[3]) * pile.Site.Diameter / 2;
        string how =
            sideways >= Math.Max(Math.Abs(top[0]), around) ? "it gives way sideways"
            : around > Math.Abs(top[0]) ? "it twists in the soil"
            : top[0] > 0 ? $"it is pushed down past its capacity{Of(pile.Capacity?.Compression)}"
            : $"it is pulled out past its capacity{Of(pile.Capacity?.Tension)}";
        string remedy = SoilWarnings.OfUnits(pile.Site.Pile.Soil) is { } slip
            ? $"; {slip.Message}"
            : ". Check the loads and the soil, or make the pile longer or wider";
        return new InputException($"the soil of {pile.Description} cannot carry {load}: {how}{remedy}");
    }

    private static string Of(double? capacity) => capacity is { } force ? Invariant($" of {force / 1e6:G4} MN") : "";
}
