using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A cylinder of a HydroDyn deck, which has its own joints and members. Heights are from still water.
/// </summary>
internal sealed class HydroDynMember
{
    public required DeckLine Row { get; init; }

    public required Vector3D Start { get; init; }

    public required Vector3D End { get; init; }

    public required (double Start, double End) Diameters { get; init; }

    public required (double Start, double End) Bores { get; init; }

    /// <summary>MCoefMod: 1 simple, 2 by depth, 3 its own.</summary>
    public required int Model { get; init; }

    /// <summary>At a fraction of its length and a height.</summary>
    public required Func<double, double, MorisonCoefficients> Coefficients { get; init; }

    public required bool Diffracts { get; init; }

    /// <summary>The height of the liquid in it, if any.</summary>
    public double? FillLevel { get; set; }

    public double Length => (End - Start).Length;

    /// <summary>How far apart two decks may put the same point, m.</summary>
    public double Tolerance => Math.Max(0.02, 0.02 * Math.Max(Diameters.Start, Diameters.End));

    public double FractionAt(Vector3D point) => (point - Start).Dot(End - Start) / (Length * Length);

    public double DiameterAt(Vector3D point) =>
        double.Lerp(Diameters.Start, Diameters.End, Math.Clamp(FractionAt(point), 0, 1));

    public double BoreAt(Vector3D point) => double.Lerp(Bores.Start, Bores.End, Math.Clamp(FractionAt(point), 0, 1));

    public double DistanceTo(Vector3D point) =>
        (point - Start - Math.Clamp(FractionAt(point), 0, 1) * (End - Start)).Length;

    /// <summary>
    /// Whether a segment runs within 10° of it and has its middle inside it, as when one deck has moved a joint.
    /// </summary>
    public bool IsNear(Vector3D from, Vector3D to)
    {
        Vector3D middle = 0.5 * (from + to);
        return Math.Abs((to - from).Unit.Dot((End - Start).Unit)) > Math.Cos(double.DegreesToRadians(10))
            && FractionAt(middle) is > 0 and < 1
            && DistanceTo(middle) < Math.Max(DiameterAt(middle) / 2, 0.025 * Length);
    }

    /// <summary>Whether a segment lies on its line, and reaches it.</summary>
    public bool IsAlong(Vector3D from, Vector3D to)
    {
        double first = FractionAt(from);
        double second = FractionAt(to);
        double OffLine(Vector3D point, double fraction) => (point - Start - fraction * (End - Start)).Length;
        return Math.Max(first, second) > -Tolerance / Length
            && Math.Min(first, second) < 1 + Tolerance / Length
            && OffLine(from, first) < Tolerance
            && OffLine(to, second) < Tolerance;
    }
}
