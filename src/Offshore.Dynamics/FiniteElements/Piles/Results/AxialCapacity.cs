namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The greatest axial load that the soil takes from a pile, to API RP 2GEO (2011), with no safety factor.
/// </summary>
public sealed class AxialCapacity
{
    internal AxialCapacity(double shaft, double toe, bool? isPlugged)
    {
        Shaft = shaft;
        Toe = toe;
        IsPlugged = isPlugged;
    }

    /// <summary>The peak friction on the outer wall, N.</summary>
    public double Shaft { get; }

    /// <summary>
    /// The end-bearing capacity of the toe, in N. For an open tube it is the lesser of the bearing on the whole end,
    /// and that on the wall with the friction inside.
    /// </summary>
    public double Toe { get; }

    /// <summary>Whether the whole end bears; null if the Q-z curve is your own, or there is none.</summary>
    public bool? IsPlugged { get; }

    /// <summary>The capacity in compression, N.</summary>
    public double Compression => Shaft + Toe;

    /// <summary>The capacity in tension, N.</summary>
    public double Tension => Shaft;

    /// <summary>The share of it that a load on the soil uses, in N and positive in compression.</summary>
    internal double Utilisation(double load) =>
        load == 0 ? 0 : Math.Min(Math.Abs(load) / (load > 0 ? Compression : Tension), double.MaxValue);
}
