using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Lays HydroDyn's cylinders on the structure's members by position, and lists where the two differ.</summary>
/// <param name="deck">The HydroDyn deck.</param>
/// <param name="cylinders">Its members.</param>
/// <param name="lines">The structure's members.</param>
/// <param name="water">The water.</param>
/// <param name="commonModel">The MCoefMod that the load model already gives to every member.</param>
internal sealed class MemberMatch(
    Deck deck,
    HydroDynMember[] cylinders,
    IReadOnlyList<MemberLine> lines,
    Water water,
    int commonModel
)
{
    private const int Samples = 40;
    private const int MostNamed = 12;
    private static readonly MorisonCoefficients NoLoad = new(0, 0);

    private readonly bool diffracts = cylinders.Any(cylinder => cylinder.Diffracts);
    private readonly Dictionary<HydroDynMember, List<MemberLine>> carriers = cylinders.ToDictionary(
        cylinder => cylinder,
        _ => new List<MemberLine>()
    );
    private readonly List<(string Difference, string Member)> differences = [];

    public List<MemberCoefficients> OwnCoefficients { get; } = [];

    /// <summary>The members that HydroDyn lacks, which the sea does not meet.</summary>
    public List<string> Absent { get; } = [];

    /// <summary>The member with its flooding and, if its section is arbitrary, the size that the water meets.</summary>
    public Member Lay(MemberLine line)
    {
        Member member = line.Member;
        HydroDynMember[] along = [.. cylinders.Where(cylinder => cylinder.IsAlong(line.Start, line.End))];
        HydroDynMember? displaced = Nearest(along, line.At(0.5)) is null ? Displaced(line) : null;
        foreach (HydroDynMember cylinder in displaced is null ? along : [.. along, displaced])
            carriers[cylinder].Add(line);

        // A member in the air is laid too, since a crest may reach it.
        double[] wet = WetFractions(line.Start.Z, line.End.Z);
        Sample[] samples =
        [
            .. (wet.Length > 0 ? wet : Spread(0, 1)).Select(fraction => new Sample(
                fraction,
                line.At(fraction),
                Nearest(along, line.At(fraction)) ?? Beside(displaced, line.At(fraction))
            )),
        ];
        Sample[] met = [.. samples.Where(sample => sample.Cylinder is not null)];
        void Note(bool differs, string difference)
        {
            if (differs && wet.Length > 0)
                differences.Add((difference, member.Name));
        }

        Note(
            displaced is not null,
            "lie a little off their HydroDyn members, whose coefficients they take: the water meets them "
                + "where SubDyn has them"
        );
        Note(met.Length == 0, "are in the water but not in the HydroDyn deck, so they take no wave load");
        Note(
            met.Any(sample => along.Count(cylinder => Covers(cylinder, sample.Point)) > 1),
            "lie along two HydroDyn members at once, and take the load of only one"
        );
        if (member.Section is GeneralSection general && met.Length > 0)
        {
            double bore = met.Average(sample => sample.Cylinder!.BoreAt(sample.Point));
            general = general with
            {
                Diameter = Math.Round(met.Average(sample => sample.Cylinder!.DiameterAt(sample.Point)), 9),
                Name = null,
            };
            member = member with { Section = general with { BoreArea = Math.Round(Math.PI / 4 * bore * bore, 9) } };
        }
        Note(
            met.Any(sample =>
                Differ(sample.Cylinder!.DiameterAt(sample.Point), member.SectionAt(sample.Fraction).Diameter, 0.005)
            ),
            "differ in diameter from their HydroDyn members: the water meets the diameter of the structure"
        );

        if (met.Length == 0)
            Absent.Add(member.Name);
        if (samples.Any(sample => sample.Cylinder?.Model != commonModel))
        {
            OwnCoefficients.Add(Fit(member.Name, samples, out bool exact));
            Note(
                !exact,
                "have coefficients that are not linear along them, or are only partly in the HydroDyn "
                    + "deck: each takes the mean"
            );
        }
        Note(
            diffracts && met.Any(sample => sample.Cylinder!.Diffracts != line.IsVertical),
            "differ from the deck in diffraction (MCF), which applies to all vertical members and to no others"
        );
        return member with { Flooded = IsFlooded(member, line, samples, Note) };
    }

    /// <summary>Once every member is laid.</summary>
    public IEnumerable<AnalysisWarning> Differences()
    {
        foreach (
            IGrouping<string, string> group in differences.ToLookup(entry => entry.Difference, entry => entry.Member)
        )
            yield return new("deck-mismatch", $"{deck.Path}: these SubDyn members {group.Key}: {List([.. group])}");
        string[] stray = [.. cylinders.Where(IsStray).Select(cylinder => cylinder.Row.Text(0))];
        if (stray.Length > 0)
            yield return new(
                "deck-mismatch",
                $"{deck.Path}: these HydroDyn members lie off the structure, where their load is lost: {List(stray)}"
            );
    }

    private static string List(string[] names) =>
        string.Join(", ", names.Take(MostNamed))
        + (names.Length > MostNamed ? Invariant($" and {names.Length - MostNamed} more") : "");

    private static bool Differ(double first, double second, double tolerance) =>
        Math.Abs(first - second) > tolerance * Math.Max(first, second);

    private static double[] Spread(double from, double to) =>
        [.. Enumerable.Range(0, Samples).Select(i => double.Lerp(from, to, (i + 0.5) / Samples))];

    private static bool Covers(HydroDynMember cylinder, Vector3D point) =>
        cylinder.DistanceTo(point) < cylinder.Tolerance && cylinder.FractionAt(point) is > 1e-3 and < 1 - 1e-3;

    private static HydroDynMember? Nearest(HydroDynMember[] along, Vector3D point) =>
        along
            .Where(cylinder => cylinder.DistanceTo(point) < cylinder.Tolerance)
            .MinBy(cylinder => cylinder.DistanceTo(point));

    private static HydroDynMember? Beside(HydroDynMember? cylinder, Vector3D point) =>
        cylinder?.FractionAt(point) is > -0.1 and < 1.1 ? cylinder : null;

    // The line through the first and last samples, if the rest lie on it and it stays in range to the ends; or else the
    // mean.
    private static MemberCoefficients Fit(string member, Sample[] samples, out bool exact)
    {
        MorisonCoefficients[] values =
        [
            .. samples.Select(sample =>
                sample.Cylinder?.Coefficients(sample.Cylinder.FractionAt(sample.Point), sample.Point.Z) ?? NoLoad
            ),
        ];
        (double Drag, double Inertia) OnLine(double fraction)
        {
            double along = (fraction - samples[0].Fraction) / (samples[^1].Fraction - samples[0].Fraction);
            double Between(double first, double last) => Math.Round(double.Lerp(first, last, along), 9);
            return (Between(values[0].Drag, values[^1].Drag), Between(values[0].Inertia, values[^1].Inertia));
        }

        var start = OnLine(0);
        var end = OnLine(1);
        exact =
            new[] { start.Drag, start.Inertia, end.Drag, end.Inertia }.All(value => value is >= 0 and <= 100)
            && samples
                .Select(sample => OnLine(sample.Fraction))
                .Zip(values)
                .All(pair =>
                    Math.Abs(pair.First.Drag - pair.Second.Drag) + Math.Abs(pair.First.Inertia - pair.Second.Inertia)
                    < 2e-3
                );
        return exact
            ? new(member, new(start.Drag, start.Inertia))
            {
                EndCoefficients = start == end ? null : new(end.Drag, end.Inertia),
            }
            : new(
                member,
                new(
                    Math.Round(values.Average(value => value.Drag), 9),
                    Math.Round(values.Average(value => value.Inertia), 9)
                )
            );
    }

    // A cylinder that is near the member, unless another member fits that part of it better, as a leg does round a
    // pile.
    private HydroDynMember? Displaced(MemberLine line)
    {
        Vector3D middle = line.At(0.5);
        bool IsTaken(HydroDynMember cylinder) =>
            lines.Any(other =>
                other != line
                && (cylinder.FractionAt(other.Start) - cylinder.FractionAt(middle))
                    * (cylinder.FractionAt(other.End) - cylinder.FractionAt(middle))
                    < 0
                && (
                    cylinder.IsAlong(other.Start, other.End)
                    || (
                        cylinder.IsNear(other.Start, other.End)
                        && cylinder.DistanceTo(other.At(0.5)) < cylinder.DistanceTo(middle)
                    )
                )
            );
        return cylinders
            .Where(cylinder => cylinder.IsNear(line.Start, line.End) && !IsTaken(cylinder))
            .MinBy(cylinder => cylinder.DistanceTo(middle));
    }

    private bool IsFlooded(Member member, MemberLine line, Sample[] samples, Action<bool, string> note)
    {
        Sample[] filled = [.. samples.Where(sample => sample.Point.Z < sample.Cylinder?.FillLevel)];
        bool flooded = 2 * filled.Length >= samples.Length;
        if (
            filled.Any(sample => Math.Min(sample.Cylinder!.FillLevel!.Value, Math.Max(line.Start.Z, line.End.Z)) > 0.05)
        )
            differences.Add(("are filled above still water in the deck, but flooded only up to it", member.Name));
        note(
            filled.Length > 0 && filled.Length < samples.Length,
            "are partly filled in the deck: each is flooded up to still water, or empty, whichever is nearer"
        );
        static double BoreArea(Sample sample) => Math.PI / 4 * Math.Pow(sample.Cylinder!.BoreAt(sample.Point), 2);
        note(
            flooded && filled.Any(sample => Differ(BoreArea(sample), member.SectionAt(sample.Fraction).BoreArea, 0.02)),
            "differ in bore from their HydroDyn members: the flood water fills the bore of the structure"
        );
        return flooded;
    }

    private double[] WetFractions(double startZ, double endZ)
    {
        if (startZ == endZ)
            return startZ < 0 && startZ > -water.Depth ? Spread(0, 1) : [];
        double FractionAt(double z) => Math.Clamp((z - startZ) / (endZ - startZ), 0, 1);
        return Math.Abs(FractionAt(0) - FractionAt(-water.Depth)) > 1e-6
            ? Spread(FractionAt(-water.Depth), FractionAt(0))
            : [];
    }

    private bool IsStray(HydroDynMember cylinder) =>
        WetFractions(cylinder.Start.Z, cylinder.End.Z)
            .Select(fraction => cylinder.Start + fraction * (cylinder.End - cylinder.Start))
            .Any(point =>
                !carriers[cylinder]
                    .Any(line =>
                        (point - line.Start).Dot(line.X) is var along
                        && along > -cylinder.Tolerance
                        && along < line.Length + cylinder.Tolerance
                    )
            );

    private readonly record struct Sample(double Fraction, Vector3D Point, HydroDynMember? Cylinder);
}
