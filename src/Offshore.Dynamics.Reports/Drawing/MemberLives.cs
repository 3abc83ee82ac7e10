using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>
/// The life by which each half of each piece of a member is coloured: the shortest of the welds on it.
/// </summary>
internal sealed class MemberLives
{
    private readonly Dictionary<(MemberLine Line, MemberEnd Half), double> years = [];

    public MemberLives(FatigueResult fatigue)
    {
        Frame frame = fatigue.Model.Frame;
        ILookup<string, MemberLine> pieces = frame.Lines.ToLookup(line => frame.LabelOf(line.Owner));
        foreach (ConnectionFatigue weld in fatigue.Joints.SelectMany(joint => joint.Connections))
        {
            (MemberLine, MemberEnd) half = pieces[weld.Connection.Member]
                .SelectMany(_ => Enum.GetValues<MemberEnd>(), (line, end) => (Line: line, End: end))
                .MinBy(one => (one.Line.At(one.End == MemberEnd.From ? 0.25 : 0.75) - weld.Connection.Position).Length);
            years[half] = Math.Min(weld.LifeYears, years.GetValueOrDefault(half, double.PositiveInfinity));
        }

        // A half with no weld of its own, such as one inside a chord, takes the life of that half of its member.
        Dictionary<(string, MemberEnd), double> ofHalves = OfHalves(fatigue);
        foreach (MemberLine line in frame.Lines)
        {
            foreach (MemberEnd half in Enum.GetValues<MemberEnd>())
            {
                MemberEnd end =
                    line.FractionOfMember(half == MemberEnd.From ? 0.25 : 0.75) < 0.5 ? MemberEnd.From : MemberEnd.To;
                if (ofHalves.TryGetValue((frame.LabelOf(line.Owner), end), out double life))
                    years.TryAdd((line, half), life);
            }
        }
        Bounds = Plots.LifeBounds(fatigue.Joints[0].LifeYears);
    }

    /// <summary>The lives, in years, at which the colour changes.</summary>
    public double[] Bounds { get; }

    /// <summary>The shortest life in each half of each member, and in the upper half of each pile, in years.</summary>
    private static Dictionary<(string, MemberEnd), double> OfHalves(FatigueResult fatigue) =>
        fatigue
            .Welds.SelectMany(
                weld => weld.Connection.Absorbed.Add((weld.Connection.Member, weld.Connection.End)),
                (weld, end) => (End: end, weld.LifeYears)
            )
            .GroupBy(half => half.End, half => half.LifeYears)
            .ToDictionary(half => half.Key, half => half.Min());

    /// <summary>In years; null where no weld is assessed.</summary>
    public double? Of(MemberLine line, MemberEnd half) =>
        years.TryGetValue((line, half), out double life) ? life : null;

    /// <summary>Which of the classes between the <see cref="Bounds"/> a life is in, from the shortest.</summary>
    public int ClassOf(double life) => Bounds.Count(bound => life >= bound);
}
