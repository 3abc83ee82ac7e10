using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>What can make the life of any weld at a line's end too long, whatever its factors are.</summary>
internal static class EndFlags
{
    /// <summary>For an end, followed by those of the hidden stubs that carry it.</summary>
    public static IEnumerable<WeldFlag> Of(JointLayout layout, TubeEnd[] ends)
    {
        TubeEnd end = ends[0];
        TubeEnd?[] inSeries =
        [
            .. ends,
            .. ends.Skip(1).Select(layout.Network.Far),
            layout.Chords.Of(end) is null ? layout.Network.Continuation(end) : null,
        ];

        // A weld's stress does not depend on the torsion.
        if (inSeries.Any(one => one is not null && one.Releases.Any(force => force != ForceComponent.Torsion)))
        {
            const string Text = "the end is released, so the model leaves out forces that a weld would carry";
            yield return new(FlagGrade.Serious, Text, WeldFlag.Released);
        }
        if (layout.Chords.PassedOver.TryGetValue(end, out ChordRun? passing))
        {
            // A brace on a narrower chord is on the safe side. The frame's own chord is not, if the tube is welded in.
            yield return new(
                layout.Chords.Of(end) is null ? FlagGrade.Serious : FlagGrade.Minor,
                $"the wider tube '{passing.First.Name}' is taken to pass through, and not to be its chord",
                WeldFlag.PassesThrough
            );
        }
    }
}
