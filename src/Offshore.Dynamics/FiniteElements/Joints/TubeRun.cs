namespace Offshore.Dynamics.FiniteElements;

/// <summary>A place on a line, at a distance from one of its ends.</summary>
internal readonly record struct TubePlace(TubeEnd From, double Distance)
{
    public TubeSection? Tube => From.TubeAt(Distance);

    public MemberSection Section => From.SectionAt(Distance);

    public Vector3D Position => From.Position + Distance * From.Outward;
}

/// <summary>
/// Lines that follow each other straight on, whatever members they belong to: a leg with its cans, or a brace with its
/// stubs. A station is a distance along it from its start, m.
/// </summary>
internal sealed class TubeRun
{
    private readonly Dictionary<TubeEnd, int> places = [];
    private readonly double[] stations;

    /// <summary>From both ends of each line, in order along the run.</summary>
    public TubeRun(IReadOnlyList<TubeEnd> ends)
    {
        Ends = ends;
        stations = new double[ends.Count];
        places.Add(ends[0], 0);
        for (int at = 1; at < ends.Count; at++)
        {
            places.Add(ends[at], at);
            double gap = Math.Max((ends[at].Position - ends[at - 1].Position).Dot(ends[at].Outward), 0);
            stations[at] = stations[at - 1] + (at % 2 == 1 ? ends[at].Line.Length : gap);
        }
    }

    public IReadOnlyList<TubeEnd> Ends { get; }

    public double Length => stations[^1];

    public double StationOf(TubeEnd end) => stations[places[end]];

    /// <summary>1 if stations rise into the line from this end, and otherwise -1.</summary>
    public int SenseOf(TubeEnd end) => places[end] % 2 == 0 ? 1 : -1;

    /// <summary>The run's last end in the direction in which an end leaves its joint.</summary>
    public TubeEnd TipBeyond(TubeEnd end) => SenseOf(end) > 0 ? Ends[^1] : Ends[0];

    /// <summary>How far the run goes on from an end, m.</summary>
    public double LengthBeyond(TubeEnd end) => Math.Abs(StationOf(TipBeyond(end)) - StationOf(end));

    /// <summary>The place at a distance on from an end, or the run's tip if that comes first.</summary>
    public TubePlace Beyond(TubeEnd end, double distance)
    {
        int at = places[end];
        int sense = SenseOf(end);
        double Reached(int index) => Math.Abs(stations[index] - StationOf(end));
        while (Reached(at + sense) < distance && at + 2 * sense >= 0 && at + 2 * sense < Ends.Count)
            at += 2 * sense;
        return new TubePlace(Ends[at], Math.Clamp(distance - Reached(at), 0, Ends[at].Line.Length));
    }

    /// <summary>
    /// The first and last place of each line between two stations; never none. Each line stands for half of a gap
    /// beside it, and the outermost ones for all beyond the run.
    /// </summary>
    public IEnumerable<TubePlace> Between(double low, double high)
    {
        for (int at = 0; at < Ends.Count; at += 2)
        {
            double start = at == 0 ? double.NegativeInfinity : (stations[at - 1] + stations[at]) / 2;
            double end = at + 2 == Ends.Count ? double.PositiveInfinity : (stations[at + 1] + stations[at + 2]) / 2;
            if (end < low || start > high)
                continue;
            yield return new TubePlace(Ends[at], Math.Clamp(low - stations[at], 0, Ends[at].Line.Length));
            yield return new TubePlace(Ends[at], Math.Clamp(high - stations[at], 0, Ends[at].Line.Length));
        }
    }
}
