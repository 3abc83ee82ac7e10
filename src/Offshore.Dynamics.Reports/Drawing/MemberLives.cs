using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Reports.Drawing;

/// <summary>The life by which each half of each piece of a member is coloured: the shortest of the welds on it.</summary>
internal sealed class MemberLives
{
    private readonly Dictionary<(MemberLine Line, MemberEnd Half), double> years = [];

    public MemberLives(FatigueResult fatigue)
    {
        ILookup<string, MemberLine> pieces = fatigue.Model.Frame.Lines.ToLookup(line => line.Owner.Name);
        foreach (ConnectionFatigue weld in fatigue.Joints.SelectMany(joint => joint.Connections))
        {
            (MemberLine, MemberEnd) half = pieces[weld.Connection.Member]
                .SelectMany(_ => Enum.GetValues<MemberEnd>(), (line, end) => (Line: line, End: end))
                .MinBy(one => (one.Line.At(one.End == MemberEnd.From ? 0.25 : 0.75) - weld.Connection.Position).Length);
            years[half] = Math.Min(weld.LifeYears, years.GetValueOrDefault(half, double.PositiveInfinity));
        }
        Bounds = Plots.LifeBounds(fatigue.Joints[0].LifeYears);
    }

    /// <summary>The lives, in years, at which the colour changes.</summary>
    public double[] Bounds { get; }

    /// <summary>In years; null where no weld is assessed.</summary>
    public double? Of(MemberLine line, MemberEnd half) =>
        years.TryGetValue((line, half), out double life) ? life : null;

    /// <summary>Which of the classes between the <see cref="Bounds"/> a life is in, from the shortest.</summary>
    public int ClassOf(double life) => Bounds.Count(bound => life >= bound);
}
