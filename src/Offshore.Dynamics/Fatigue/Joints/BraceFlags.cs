using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The ways in which a brace is outside what Efthymiou's formulas cover, graded by what each can do to a life.
/// </summary>
internal static class BraceFlags
{
    public static IEnumerable<WeldFlag> OfProportions(Efthymiou joint, double? zeta)
    {
        WeldFlag?[] flags =
        [
            Outside("β", joint.Beta, 0.2, 1),
            Outside("γ", joint.Gamma, 8, 32),
            Outside("τ", joint.Tau, 0.2, 1),
            // A long chord only raises the terms for its bending, whose real stress is added as well.
            Outside("α", joint.Alpha, 4, 40, joint.Alpha > 40 ? FlagGrade.Minor : null),
            Outside("θ", double.RadiansToDegrees(joint.Theta), 20, 90),
            zeta is { } gap ? Outside("ζ", gap, joint.LeastZeta, 1) : null,
        ];
        return flags.OfType<WeldFlag>();
    }

    public static IEnumerable<WeldFlag> OfLayout(
        JointLayout layout,
        BraceSeat seat,
        BracePartners partners,
        ConnectionOverride? given
    )
    {
        TubeSection chord = seat.ChordSection;
        if (layout.Chords.Passing.Includes(seat.Chord) && given?.ChordSection is null)
            yield return new(FlagGrade.Moderate, $"it is taken as welded to a guide of the size of '{seat.ChordName}'");
        else if (JointLayout.ArmsOf(seat.Chord).Length < 2)
            yield return new(FlagGrade.Serious, "the chord ends at the joint");
        if (seat.Chord.Ends.Any(end => end.Line.Member.Section is GroutedSection))
            yield return new(FlagGrade.Minor, "the chord is grouted, and has the factors of its outer tube alone");
        if (partners.Zeta < 0 && given?.Gap is null)
            yield return new(FlagGrade.Moderate, "it overlaps the next brace as modelled: give the gap as built");
        if (partners.Beside.Length > 2)
            yield return new(FlagGrade.Moderate, "more than three braces lie side by side");

        // The wall bends over about √(R T) around a weld.
        double reach = Math.Sqrt(chord.Diameter / 2 * chord.Thickness);
        if (given?.ChordSection is null && seat.WeakestWithin(reach).Tube!.Thickness < 0.9 * chord.Thickness)
            yield return new(
                FlagGrade.Moderate,
                Invariant($"the chord's wall gets thinner within {reach:0.##} m of the weld")
            );
    }

    // The factors are smooth powers of the proportions, so a little beyond a limit they are still nearly right.
    private static WeldFlag? Outside(string name, double value, double lowest, double highest, FlagGrade? grade = null)
    {
        double limit = Math.Clamp(value, lowest, highest);
        if (Math.Abs(value - limit) <= 1e-9)
            return null;
        double beyond = Math.Max(value / limit, limit / value);
        return new(
            grade
                ?? (
                    beyond <= 1.1 ? FlagGrade.Minor
                    : beyond <= 1.5 ? FlagGrade.Moderate
                    : FlagGrade.Serious
                ),
            Invariant($"{name} = {value:G3} is outside {lowest:G3} to {highest:G3}")
        );
    }
}
