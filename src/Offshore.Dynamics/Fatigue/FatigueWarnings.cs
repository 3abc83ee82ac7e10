using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Where a fatigue life rests on something that the user should check.</summary>
internal static class FatigueWarnings
{
    private const double NoisyError = 0.1;

    // On two-peaked spectra, a count exceeds the wide-band formulas by about a third of what the narrow band does.
    private const double WideBand = 1.2;

    // A clamp deeper than this below the sea bed, m, is a pile's apparent fixity, which stands for the soil.
    private const double ApparentFixity = 2;

    /// <summary>From the narrow-band damage over that of the chosen formula, at a sea state's worst hot spot.</summary>
    public static IEnumerable<AnalysisWarning> OfBandwidth(double narrowBandRatio, DamageFormula formula)
    {
        if (narrowBandRatio > WideBand && formula != DamageFormula.Blend)
        {
            yield return new(
                "wide-band-stress",
                "the worst stress has a wide or two-peaked spectrum, for which this damage formula can be "
                    + "5 to 30 % low: use the default formula, or the rainflow method"
            );
        }
    }

    public static IEnumerable<AnalysisWarning> OfParts(bool areOfFirstRelease)
    {
        if (areOfFirstRelease)
        {
            yield return new(
                "old-parts",
                "these parts hold the lives of release 1.0, which can be many times too long in the splash zone and at "
                    + "cans, cones and joints of several braces: solve the case again"
            );
        }
    }

    public static IEnumerable<AnalysisWarning> Find(
        ConnectionFatigue[] assessed,
        IEnumerable<(string Member, MemberEnd End)> notAssessed,
        WetModel model,
        WaveClimate climate,
        FatigueOptions options
    )
    {
        ConnectionFatigue[] ranked = [.. assessed.OrderBy(end => end.LifeYears)];
        Connection[] welds = [.. ranked.Select(end => end.Connection)];
        return
        [
            .. OfFlags(welds),
            .. OfEndsLeftOut(welds, notAssessed, model.Frame, options),
            .. OfCorrosion(welds, climate, options),
            .. OfClampedBase(model),
            .. OfRecords(ranked[0].WorstHotSpot),
            .. options.LongTermQuantities.Count > 0
                ? [LongTermResponse.LinearExtremes]
                : Array.Empty<AnalysisWarning>(),
        ];
    }

    private static IEnumerable<AnalysisWarning> OfFlags(Connection[] welds)
    {
        (Connection Weld, WeldFlag Flag)[] Flagged(string code, FlagGrade least) =>
            [
                .. from weld in welds
                let flag = weld.Flags.FirstOrDefault(flag => flag.Code == code && flag.Grade >= least)
                where flag is not null
                select (weld, flag),
            ];

        if (Flagged(WeldFlag.OutOfRange, FlagGrade.Moderate) is [_, ..] outside)
        {
            var grades =
                from one in outside
                group one by one.Flag.Grade into grade
                orderby grade.Key descending
                let harm = grade.Key == FlagGrade.Serious ? "many times" : "about twice"
                select Invariant($"{grade.Count()} may have a life {harm} too long, the shortest being at ")
                    + $"{grade.First().Weld}, where {grade.First().Flag.Text}";
            yield return new(
                "scf-out-of-range",
                Invariant(
                    $"some of the {welds.Length} welds are outside what the stress concentration formulas cover: "
                ) + $"{string.Join("; ", grades)}. Override their factors where they matter"
            );
        }
        if (Flagged(WeldFlag.Released, FlagGrade.Minor) is [var first, ..] released)
        {
            yield return new(
                "released-weld",
                Invariant(
                    $"{released.Length} welds are at released ends, such as {first.Weld}. A weld carries the bending "
                )
                    + "that the release takes away, so these lives can be 4 times too long or more: "
                    + "remove the releases for fatigue, or skip the ends that are real pins"
            );
        }
        if (Flagged(WeldFlag.PassesThrough, FlagGrade.Minor) is [var crossed, ..] passing)
        {
            yield return new(
                "tube-passes-through",
                Invariant($"at {passing.Length} welds, such as {crossed.Weld}, {crossed.Flag.Text}. ")
                    + "If the frame is welded to such a tube, the lives there can be far out either way: give it the "
                    + "role of a chord, or else that of a conductor, a caisson or a pile"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> OfEndsLeftOut(
        Connection[] welds,
        IEnumerable<(string Member, MemberEnd End)> notAssessed,
        Frame frame,
        FatigueOptions options
    )
    {
        bool IsWanted((string Member, MemberEnd End) end)
        {
            PlacedMember member = frame.FindMember(end.Member);
            return !member.Member.LoadOnly
                && new TubeEnd(frame, member.LineAt(end.End), end.End).Tube is null
                && (
                    options.Joints.Count == 0 || options.Joints.Contains(WeldPlace.AtEnd(frame, member, end.End).Joint)
                );
        }
        var leftOut = notAssessed.Except(options.Overrides.Select(given => (given.Member, given.End))).Where(IsWanted);
        if (leftOut.Select(end => end.Member).Distinct().ToArray() is [_, ..] notTubes)
        {
            yield return new(
                "not-assessed",
                Invariant(
                    $"members that are not tubes were not assessed ({notTubes.Length}, such as '{notTubes[0]}'): "
                ) + "give their ends factors"
            );
        }
        if (frame.Structure.Plates.Count > 0)
            yield return new("not-assessed", "plates are not assessed: check their welds in another way");
        if (frame.Structure.Members.Where(member => member.LoadOnly).ToArray() is [var attached, ..] loadOnly)
        {
            yield return new(
                "not-assessed",
                Invariant($"load-only members ({loadOnly.Length}, such as '{attached.Name}') are not assessed, nor ")
                    + "are their welds to the frame, which can have the shortest life of all: "
                    + "make them ordinary members to check those"
            );
        }

        var passedOver =
            from weld in welds
            from end in weld.Absorbed
            join given in options.Overrides.Where(given => !given.Skip) on end equals (given.Member, given.End)
            select (Weld: weld, Given: given);
        foreach ((Connection weld, ConnectionOverride given) in passedOver.Take(1))
        {
            yield return new(
                "unused-input",
                $"the override of the '{given.End}' end of member '{given.Member}' is not used, "
                    + "as that end lies within "
                    + $"a joint and has no weld of its own: override {weld} instead"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> OfCorrosion(
        Connection[] welds,
        WaveClimate climate,
        FatigueOptions options
    )
    {
        double reach =
            climate.States.Where(state => state.Probability > 0).Max(state => state.Sea.SignificantHeight) / 2;
        var ownCurves = options
            .Overrides.Where(given => given.Curve is not null)
            .Select(given => (given.Member, given.End))
            .ToHashSet();
        Connection[] withoutOwnCurve =
        [
            .. welds.Where(end => end.Distance is not null || !ownCurves.Contains((end.Member, end.End))),
        ];
        bool TakesGivenCurve(Connection end) =>
            (end.Geometry is null ? options.GirthWeldCurve : options.BraceCurve) is not null;
        bool Reaches(Connection end, double bottom, double top) =>
            end.Heights.Top >= bottom && end.Heights.Bottom <= top;

        bool noneCorrodes = options.SplashZone is null && options.Environment != CorrosionEnvironment.FreeCorrosion;
        if (
            noneCorrodes
            && withoutOwnCurve.FirstOrDefault(end => Reaches(end, -reach, reach) && !TakesGivenCurve(end)) is { } wetted
        )
        {
            yield return new(
                "no-splash-zone",
                $"no splash zone is given, so welds near still water, such as at joint '{wetted.Joint}', "
                    + "are taken as protected; one that corrodes freely has a much shorter life"
            );
        }
        if (noneCorrodes && options.CorrosionAllowance > 0)
        {
            yield return new(
                "unused-input",
                "the corrosion allowance is taken only from welds that corrode freely, and none does: "
                    + "give a splash zone"
            );
        }
        if (options.SplashZone is not { } zone)
            yield break;
        if (
            withoutOwnCurve.FirstOrDefault(end => Reaches(end, zone.Bottom, zone.Top) && TakesGivenCurve(end)) is
            { } splashed
        )
        {
            yield return new(
                "unused-input",
                $"the curve given for all such welds applies in the splash zone too, as at joint '{splashed.Joint}': "
                    + "override the curve of those that corrode freely"
            );
        }
        if (zone.Bottom > 0 || zone.Top < 0)
        {
            yield return new(
                "splash-zone-out-of-place",
                Invariant($"the splash zone, z = {zone.Bottom} m to {zone.Top} m, ")
                    + "misses still water, from which z is measured"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> OfClampedBase(WetModel model)
    {
        Structure structure = model.Structure;
        Frame frame = model.Frame;
        bool hasSoil =
            structure.Foundations.Count > 0
            || structure.Piles.Count > 0
            || structure.Members.Any(member => member.Soil is not null);
        bool IsClampAtBed(Support support)
        {
            double height = frame.Joints[frame.JointIndex(support.Joint)].Position.Z + model.Water.Depth;
            return support.Components.Contains(Dof.Ry) && height > -ApparentFixity && height < 0.2 * model.Water.Depth;
        }
        if (!hasSoil && structure.Supports.FirstOrDefault(IsClampAtBed) is { } clamp)
        {
            yield return new(
                "clamped-base",
                $"the base is clamped at the sea bed, as at joint '{clamp.Joint}'. Real soil gives way, "
                    + "which has shortened lives 2 to 9 times on a jacket and 11 to 53 times on a large monopile: "
                    + "give piles or a foundation"
            );
        }
    }

    private static IEnumerable<AnalysisWarning> OfRecords(HotSpot worst)
    {
        if (worst.StandardError > NoisyError * worst.DamagePerYear)
        {
            double percent = 100 * worst.StandardError / worst.DamagePerYear;
            yield return new(
                "few-records",
                Invariant($"the shortest life has a standard error of {percent:F0} %: ask for more records")
            );
        }
    }
}
