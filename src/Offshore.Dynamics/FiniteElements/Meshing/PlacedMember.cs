using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A member or a pile as the user knows it, and the run of <see cref="Frame.Lines"/> that it was expanded into.
/// Distances are in metres from its first flexible end.
/// </summary>
internal sealed class PlacedMember
{
    private readonly List<MemberLine> pieces = new(1);
    private readonly string kind;

    /// <summary>Places a member between its flexible ends. <see cref="FrameBuilder"/> then adds its pieces.</summary>
    public PlacedMember(int index, string kind, int firstLine, Member member, LineEnd from, LineEnd to)
    {
        Index = index;
        this.kind = kind;
        FirstLine = firstLine;
        Whole = new MemberLine(this, member, from, to, 0);
    }

    /// <summary>
    /// Its place in <see cref="Frame.Members"/>; for a member, also in <see cref="Structure.Members"/>.
    /// </summary>
    public int Index { get; }

    /// <summary>The line from one flexible end to the other, between the user's own joints.</summary>
    public MemberLine Whole { get; }

    /// <summary>The member as it was given, with its segments.</summary>
    public Member Member => Whole.Member;

    public string Name => Member.Name;

    /// <summary>What messages call it, such as "member 'leg'" or "pile 'foot'".</summary>
    public string Description => $"{kind} '{Name}'";

    /// <summary>The length between its flexible ends, m.</summary>
    public double Length => Whole.Length;

    /// <summary>Whether it links two joints at one place, and so has its length from its offsets alone.</summary>
    public bool IsWishbone =>
        (Whole.Start - Whole.FromOffset - Whole.End + Whole.ToOffset).Length < Frame.Coincident
        && (Whole.FromOffset, Whole.ToOffset) != default;

    /// <summary>The index of its first piece in <see cref="Frame.Lines"/>.</summary>
    public int FirstLine { get; }

    /// <summary>Its pieces, in order from its first joint.</summary>
    public IReadOnlyList<MemberLine> Pieces => pieces;

    /// <summary>The indices of its pieces in <see cref="Frame.Lines"/>.</summary>
    public IEnumerable<int> Lines => Enumerable.Range(FirstLine, pieces.Count);

    /// <summary>The index in <see cref="Frame.Lines"/> of the piece at one end.</summary>
    public int LineAt(MemberEnd end) => end == MemberEnd.From ? FirstLine : FirstLine + pieces.Count - 1;

    /// <summary>The piece at a distance, and the fraction of that piece. Where two meet, it is the later one.</summary>
    /// <exception cref="InputException">The distance is beyond the member's end.</exception>
    public (int Line, double Fraction) Locate(double distance)
    {
        double within = Within(distance);
        int piece = pieces.FindLastIndex(line => line.Distance <= within + 1e-12 * Length);
        double fraction = (within - pieces[piece].Distance) / pieces[piece].Length;
        return (FirstLine + piece, Math.Clamp(fraction, 0, 1));
    }

    /// <summary>The part of each piece that lies between two distances, as fractions of that piece.</summary>
    public IEnumerable<(int Line, double From, double To)> Between(double start, double end)
    {
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            MemberLine line = pieces[piece];
            double from = Math.Max(0, (start - line.Distance) / line.Length);
            double to = Math.Min(1, (end - line.Distance) / line.Length);
            if (to > from)
                yield return (FirstLine + piece, from, to);
        }
    }

    /// <summary>
    /// A distance on the member. One that passes its end only by the rounding of a typed length is the end.
    /// </summary>
    /// <exception cref="InputException">The distance is beyond the member's end.</exception>
    public double Within(double distance) =>
        distance <= Length * (1 + 1e-4)
            ? Math.Min(distance, Length)
            : throw new InputException(
                Invariant($"{Description} is {Length:G6} m long, so nothing lies {distance} m along it")
            );

    /// <summary>
    /// The distances between which something lies, from its start and its length, or else to the end.
    /// </summary>
    /// <exception cref="InputException">It passes the member's end, or has no length on the member.</exception>
    public (double Start, double End) Stretch(double distance, double? length)
    {
        double start = Within(distance);
        double end = Within(distance + length ?? Length);
        return end > start
            ? (start, end)
            : throw new InputException(
                Invariant($"a load or a mass that starts {distance} m along {Description} has no length")
            );
    }

    /// <summary>Adds the next piece, while the frame is being built.</summary>
    public void Add(MemberLine piece) => pieces.Add(piece);
}
