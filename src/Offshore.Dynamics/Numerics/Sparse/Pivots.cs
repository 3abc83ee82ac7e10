namespace Offshore.Dynamics.Numerics;

/// <summary>What a factorisation saw of its pivots, each as a ratio to its row's diagonal in the matrix.</summary>
internal struct Pivots()
{
    /// <summary>Under this ratio a pivot has at most four digits left.</summary>
    public const double Singular = 1e-12;

    public int Negative;

    /// <summary>The smallest ratio, or else the first that was singular: those after it mean nothing.</summary>
    public double SmallestRatio = 1;

    public int SmallestIndex;

    /// <summary>Takes in the pivots of later steps.</summary>
    public void Append(in Pivots later)
    {
        Negative += later.Negative;
        if (SmallestRatio >= Singular && !(later.SmallestRatio >= SmallestRatio))
        {
            SmallestRatio = later.SmallestRatio;
            SmallestIndex = later.SmallestIndex;
        }
    }
}
