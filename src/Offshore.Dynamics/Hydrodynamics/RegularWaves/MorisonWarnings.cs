using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Where Morison's equation under a regular wave leaves something out.</summary>
internal static class MorisonWarnings
{
    public static AnalysisWarning OutOfPlane { get; } =
        new(
            "out-of-plane",
            "the water also moves along y, where a plane frame is held at every node: "
                + "that load bends and stresses nothing"
        );

    public static bool LeavesPlane(Heading heading) => Math.Abs(heading.Direction.Y) > 1e-3;

    public static bool LeavesPlane(Current? current) =>
        current is not null && LeavesPlane(current.Heading) && current.Profile.Any(level => level.Speed != 0);

    public static IEnumerable<AnalysisWarning> Find(MorisonField flow)
    {
        WetModel model = flow.Model;
        RegularWave wave = flow.Wave;
        foreach (AnalysisWarning warning in wave.Warnings)
            yield return warning;
        if (model.LoadModel.Diffraction != Diffraction.None)
            yield return new(
                "unused-input",
                "diffraction and sheltering are linear, and are left out under a regular wave"
            );
        if (wave.Height > 0 && wave.CrestElevation >= model.Frame.High.Z)
        {
            yield return new(
                "crest-above-structure",
                Invariant($"the crest, at z = {wave.CrestElevation:F2} m, reaches the highest joint, ")
                    + Invariant($"at {model.Frame.High.Z:F2} m: ")
                    + "the load on a deck, or on anything else above the model, is not included"
            );
        }
        if (flow.LevelAwash is { } level)
        {
            yield return new(
                "slamming",
                $"member '{level.Member.Name}' lies nearly level between trough and crest: "
                    + "slamming and the change in its buoyancy are not included"
            );
        }

        (int Member, double Fraction)[] places =
        [
            .. model.Members.SelectMany(
                (member, index) =>
                    member
                        .Stretches(wave.CrestElevation)
                        .SelectMany(stretch =>
                            Enumerable
                                .Range(0, 3)
                                .Select(i => (index, double.Lerp(stretch.From, stretch.To, 0.01 + 0.49 * i)))
                        )
            ),
        ];
        if (
            places.Select(at => Wide(flow, at.Member, at.Fraction)).FirstOrDefault(found => found is not null) is
            { } wide
        )
            yield return wide;
        if (
            places
                .Select(at => OutsideTable(flow, at.Member, at.Fraction))
                .FirstOrDefault(found => found is not null) is
            { } outside
        )
            yield return outside;
    }

    private static AnalysisWarning? Wide(MorisonField flow, int index, double fraction)
    {
        WetMember member = flow.Model.Members[index];
        double ratio = member.At(fraction).Diameter / flow.Wave.Length;
        return flow.Wave.Height > 0 && ratio > 0.2 && member.Line.HeightAt(fraction) > -flow.Wave.Length / 2
            ? new(
                "diffraction",
                Invariant($"member '{member.Line.Member.Name}' is {ratio:F2} wavelengths wide, ")
                    + "past the 0.2 up to which Morison's equation holds"
            )
            : null;
    }

    private static AnalysisWarning? OutsideTable(MorisonField flow, int index, double fraction)
    {
        WetMember member = flow.Model.Members[index];
        if (!member.FollowsFlow)
            return null;
        Flow past = flow.FlowAt(index, fraction);
        Cylinder cylinder = member.At(fraction);
        return flow.Model.LoadModel.FlowCoefficients!.Covers(past, cylinder.Roughness / cylinder.Diameter)
            ? null
            : past.OutsideTable(member.Line.Member.Name);
    }
}
