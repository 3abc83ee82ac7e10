using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The GRUP cards. The cards of one name are the segments of a member, from its joint A.</summary>
internal sealed class SacsGroups
{
    private const int MostCards = 40;

    private readonly Omissions notes;
    private readonly SacsSections sections;
    private readonly double density;
    private readonly ILookup<string, SacsCard> cards;
    private readonly Dictionary<SacsCard, (double Youngs, double Shear)> moduli = [];
    private readonly Dictionary<string, SacsSegment[]> groups = [];

    /// <param name="files">The deck.</param>
    /// <param name="sections">Its sections.</param>
    /// <param name="density">That of a group that gives none, in kg/m³.</param>
    public SacsGroups(SacsFiles files, SacsSections sections, double density)
    {
        notes = files.Notes;
        this.sections = sections;
        this.density = density;
        cards = files.Model.Take("GRUP").ToLookup(card => card.Name(6, 8));

        // A blank modulus repeats the last that was given.
        double youngs = 29e3 * SacsUnits.English.Stress;
        double shear = 11.2e3 * SacsUnits.English.Stress;
        foreach (SacsCard card in files.Model.Take("GRUP"))
        {
            youngs = card.Given(31, 35) * 1000 * card.Units.Stress ?? youngs;
            shear = card.Given(36, 40) * 1000 * card.Units.Stress ?? shear;
            moduli[card] = (youngs, shear);
        }
    }

    /// <summary>A material whose E and G are given apart, as SACS gives them.</summary>
    public static Material MaterialOf(double youngs, double shear, double density) =>
        new(youngs, Math.Clamp(youngs / (2 * shear) - 1, 0, 0.5), density) { ShearModulus = shear };

    /// <summary>The length of each segment of a member, in m.</summary>
    public static double[] Lengths(SacsSegment[] segments, double length)
    {
        if (segments.Length == 1)
            return [length];
        double unit = segments[0].Card.Units.Length;
        double typed = segments.Sum(segment => segment.Length ?? 0);
        if (segments.Any(segment => segment.Length is null))
        {
            double rest = length - typed * unit;
            return rest > -1e-4 * length
                ? [.. segments.Select(segment => segment.Length * unit ?? Math.Max(rest, 0))]
                : throw new InputException(
                    Invariant($"its segments add up to {typed * unit:G6} m, but it is only {length:G6} m long")
                );
        }
        return Math.Abs(typed - 1) < 0.011 || Math.Abs(typed * unit / length - 1) < 0.011
            ? [.. segments.Select(segment => segment.Length!.Value / typed * length)]
            : throw new InputException(
                "the lengths of its group's segments add up neither to 1 nor to its own length: leave one blank"
            );
    }

    public SacsSegment[] Find(string name, SacsCard from)
    {
        if (groups.TryGetValue(name, out SacsSegment[]? known))
            return known;
        SacsCard[] lines = [.. cards[name]];
        if (lines.Length == 0)
            throw from.Error($"there is no group '{name}'");
        if (lines.Length > MostCards)
            throw lines[MostCards].Error(Invariant($"group '{name}' has more than {MostCards} cards"));
        List<SacsSegment> segments = Tapered([.. lines.Select(card => card.Make(() => Read(card)))]);
        if (segments.Where(segment => segment.Length is null).ElementAtOrDefault(1) is { } second)
            throw second.Card.Error($"only one segment of group '{name}' can be without a length");
        TurnCones(segments);
        return groups[name] = [.. segments];
    }

    // B tapers to the next card's section and E from the last one's. A B and an E together are one segment.
    private static List<SacsSegment> Tapered(SacsSegment[] typed)
    {
        List<SacsSegment> segments = [];
        for (int index = 0; index < typed.Length; index++)
        {
            SacsSegment segment = typed[index];
            SacsSegment? next = typed.ElementAtOrDefault(index + 1);
            switch (segment.Card[9])
            {
                case ' ':
                    segments.Add(segment);
                    break;
                case 'B' when next?.Card[9] == 'E':
                    double? length = segment.Length + next.Length ?? segment.Length ?? next.Length;
                    if (segment.Length is not null && next.Length is not null)
                        throw next.Card.Error("a taper from a B card to an E card is read only with one length");
                    segments.Add(segment with { End = next.Start, Length = length });
                    index++;
                    break;
                case 'B' when next is not null:
                    segments.Add(segment with { End = next.Start });
                    break;
                case 'E' when index > 0:
                    segments.Add(
                        segment with
                        {
                            Start = typed[index - 1].End ?? typed[index - 1].Start,
                            End = segment.Start,
                        }
                    );
                    break;
                default:
                    throw segment.Card.Error("column 9 must be blank, B before another segment, or E after one");
            }
        }
        return segments;
    }

    // A cone is turned so that its ends fit its neighbours.
    private static void TurnCones(List<SacsSegment> segments)
    {
        for (int index = 0; index < segments.Count; index++)
        {
            if (segments[index] is not { Start: TubeSection start, End: TubeSection end } cone || cone.Card[9] != ' ')
                continue;
            Section? before = index == 0 ? null : segments[index - 1].End ?? segments[index - 1].Start;
            SacsSegment? next = segments.ElementAtOrDefault(index + 1);
            Section? after = next?.End is null || before is null ? next?.Start : null;
            if (Step(before, end) + Step(after, start) < Step(before, start) + Step(after, end))
                segments[index] = cone with { Start = end, End = start };
        }

        static double Step(Section? neighbour, TubeSection tube) =>
            Math.Abs((neighbour?.OuterTube?.Diameter ?? tube.Diameter) - tube.Diameter);
    }

    private SacsSegment Read(SacsCard card)
    {
        SacsUnits units = card.Units;
        (Section start, TubeSection? end) = card.Text(10, 16) is { Length: > 0 } name
            ? sections.Find(name, card)
            : (OwnTube(card), null);
        if (card[30] != ' ')
            notes.Add(card, SacsMembers.GapNote);
        if (card.Given(48, 51) is not null)
            notes.Add(card, SacsMembers.JointThicknessNote);
        (double youngs, double shear) = moduli[card];
        Material material = MaterialOf(youngs, shear, card.Given(71, 76) * units.Density ?? density);
        return new SacsSegment(card, start, end, material, Require.Positive(card.Given(77, 80), "a segment's length"));
    }

    private static TubeSection OwnTube(SacsCard card) =>
        new(card.Units.Size * card.Number(18, 23), card.Units.Size * card.Number(24, 29))
        {
            Name = Invariant($"{card.Number(18, 23)} x {card.Number(24, 29)}"),
        };
}
