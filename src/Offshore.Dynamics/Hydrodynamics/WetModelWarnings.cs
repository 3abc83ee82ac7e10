using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Ways in which a structure and its water seem not to belong together.</summary>
internal static class WetModelWarnings
{
    public static IEnumerable<AnalysisWarning> Find(Frame frame, Water water, LoadModel loads, WetMember[] members)
    {
        if (water.Density < 100)
            yield return new(
                "likely-tonnes",
                Invariant($"the water's density is {water.Density} kg/m³: was it given in t/m³?")
            );
        if (loads.MarineGrowth.FirstOrDefault(band => band.Density is > 0 and < 100) is { } growth)
            yield return new(
                "likely-tonnes",
                Invariant($"the growth's density is {growth.Density} kg/m³: was it given in t/m³?")
            );
        if (water.Gravity is < 9 or > 11)
            yield return new(
                "unlikely-gravity",
                Invariant($"gravity is {water.Gravity} m/s², not about 9.81: is the model in SI units?")
            );

        double lowest = frame.Piles.Select(pile => pile.Whole.End.Z).Append(frame.Low.Z).Min();
        double depth = water.Depth;
        if (lowest > -0.5 * depth && Math.Abs(lowest) < 0.2 * frame.High.Z)
        {
            yield return new(
                "likely-z-from-sea-bed",
                Invariant($"the lowest joint is at z = {lowest} m in {depth} m of water: ")
                    + "z must be measured up from still water, not from the sea bed"
            );
        }
        else if (lowest < 0 && lowest > -0.9 * depth)
        {
            yield return new(
                "above-sea-bed",
                Invariant($"the structure ends at z = {lowest} m, well above the sea bed at {-depth} m")
            );
        }
        if (frame.Lines.FirstOrDefault(line => IsBuriedBrace(line, depth)) is { } buried)
        {
            yield return new(
                "below-sea-bed",
                Invariant($"member '{buried.Member.Name}' lies like a brace, ")
                    + Invariant($"but well below the sea bed at {-depth} m: check the depth")
            );
        }

        if (members.FirstOrDefault(member => member.IsTakenAsRound && member.Stretches().Count > 0) is { } sharp)
        {
            yield return new(
                "sharp-edged-member",
                $"{sharp.Line.Owner.Description} has sharp edges, but is loaded as a round member as wide as its "
                    + "diagonal, so its drag can be half of the true one: give it or its group coefficients of its own"
            );
        }
        if (frame.Plates.FirstOrDefault(plate => IsInWater(plate, depth)) is { } wet)
        {
            yield return new(
                "plate-in-water",
                $"{wet.Description} is in the water, but plates have no wave load, added mass or buoyancy, so loads "
                    + "are too low and frequencies too high: give it load-only members that are as wide as it is"
            );
        }
        if (members.All(member => member.Stretches().Count == 0))
            yield return new(
                "never-wet",
                "no member lies between the sea bed and still water, so the sea loads nothing"
            );
        if (members.FirstOrDefault(member => member.UnstatedHost is not null) is { } hidden)
        {
            yield return new(
                "enclosed-member",
                $"member '{hidden.Line.Member.Name}' runs inside member '{hidden.UnstatedHost!.Member.Name}', so it "
                    + "takes no load, added mass or growth there, nor does any other such member: "
                    + "say in an override whether it takes load"
            );
        }
        if (members.FirstOrDefault(member => IsAwash(member.Line) && member.At(0.5).Diameter > 0) is { } awash)
        {
            yield return new(
                "member-at-still-water",
                $"member '{awash.Line.Member.Name}' lies level in the surface, where it is partly wet; "
                    + "a member counts as wet where its axis is below still water, and slamming is not modelled"
            );
        }
        if (
            members.FirstOrDefault(member =>
                member.Line.Member.Flooded && member.Line.Member.Section is GeneralSection { BoreArea: 0 }
            ) is
            { } solid
        )
            yield return new(
                "unused-input",
                $"member '{solid.Line.Member.Name}' is flooded, but its section has no bore area to fill"
            );
        if (
            loads.Diffraction != Diffraction.None
            && !members.Any(member => member.Line.IsVertical && member.Stretches().Count > 0)
        )
            yield return new(
                "unused-input",
                "diffraction applies to vertical members in the water, and there are none"
            );
        if (loads.MarineGrowth.FirstOrDefault(band => band.Bottom >= 0 || band.Top <= -depth) is { } band)
        {
            yield return new(
                "growth-out-of-water",
                Invariant($"the marine growth from z = {band.Bottom} m to {band.Top} m is not in the ")
                    + "water: heights are measured up from still water"
            );
        }
        if (members.FirstOrDefault(member => member.SkirtsGrowth) is { } clean)
        {
            yield return new(
                "member-at-growth-edge",
                $"member '{clean.Line.Member.Name}' lies level on the edge of a band of growth, "
                    + "and counts as clean: widen the band if it is grown"
            );
        }
        if (loads.ByDepth is [_, .., { Z: >= 0 }])
        {
            yield return new(
                "coefficients-above-water",
                "the coefficients by depth are all above still water, so they act as uniform: "
                    + Invariant($"z runs from {-depth} at the sea bed to 0")
            );
        }
        if (frame.Lines.FirstOrDefault(line => HasSoilAbove(line, -0.99 * depth)) is { } pile)
        {
            yield return new(
                "soil-above-sea-bed",
                Invariant($"soil holds member '{pile.Member.Name}' above the sea bed, at z = {-depth} m: ")
                    + "its heights are measured up from still water"
            );
        }
    }

    private static bool IsInWater(PlacedPlate plate, double depth) =>
        plate.Corners.Any(corner => corner.Z < 0) && plate.Corners.Any(corner => corner.Z > -depth);

    // A pile is within 30 degrees of vertical.
    private static bool IsBuriedBrace(MemberLine line, double depth) =>
        line.HeightAt(0.5) < -1.1 * depth && Math.Abs(line.X.Z) < 0.866 && line.Member.Soil is null;

    private static bool HasSoilAbove(MemberLine line, double z) =>
        line.Member.Soil is { } soil
        && line.Cut(0, 1, [z, .. soil.Levels.Select(level => level.Z)])
            .Select(piece => line.HeightAt((piece.From + piece.To) / 2))
            .Any(middle => middle > z && soil.At(middle) != default);

    private static bool IsAwash(MemberLine line) =>
        Math.Abs(line.X.Z) < 0.02 && Math.Abs(line.HeightAt(0.5)) < line.Member.SectionAt(0.5).Diameter / 2;
}
