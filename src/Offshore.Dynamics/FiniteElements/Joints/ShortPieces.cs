namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Finds the lines that are only a way of writing one weld: slivers, and tapers so short that they are steps.
/// </summary>
internal static class ShortPieces
{
    // Two welds cannot lie nearer to each other than this, m.
    private const double Sliver = 0.02;

    /// <summary>The first end of each such line.</summary>
    public static IEnumerable<TubeEnd> Find(TubeNetwork network, Func<TubeEnd, bool> isKept)
    {
        TubeEnd[] pieces = [.. network.Ends.Where(end => end.End == MemberEnd.From && IsShort(end) && !isKept(end))];
        var chains = new DisjointSets(network.Ends.Select(network.NodeOf).DefaultIfEmpty().Max() + 1);
        foreach (TubeEnd piece in pieces)
            chains.Join(network.NodeOf(piece), network.NodeOf(network.Far(piece)));

        // Many short pieces in a row are a finely divided tube or cone.
        return pieces
            .GroupBy(piece => chains.Root(network.NodeOf(piece)))
            .Where(chain => chain.Sum(piece => piece.Line.Length) <= chain.Max(BendingLength))
            .Where(chain => !IsThinnest([.. chain], network))
            .SelectMany(chain => chain);
    }

    // The reach of the local bending that an edge causes in a cylinder's wall.
    private static double BendingLength(TubeEnd piece) => Math.Sqrt(piece.Diameter * piece.Thickness);

    private static bool IsShort(TubeEnd piece)
    {
        if (piece.TubeAt(piece.Line.Length) is not { } far)
            return false;
        bool tapers = far.Diameter != piece.Diameter || far.Thickness != piece.Thickness;
        return piece.Line.Length <= Math.Min(BendingLength(piece), tapers ? double.PositiveInfinity : Sliver);
    }

    // A piece with less steel than the tubes on either side has its own, higher stress.
    private static bool IsThinnest(TubeEnd[] chain, TubeNetwork network)
    {
        TubeEnd[] ends = [.. chain, .. chain.Select(network.Far)];
        double beside = ends.SelectMany(network.Beside)
            .Except(ends)
            .Select(other => other.Tube?.Area ?? double.PositiveInfinity)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        return ends.Min(end => end.Tube!.Area) < beside * (1 - ChordChoice.Alike);
    }
}
