using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.Files;

/// <summary>The PILE and PLGRUP cards of a pile file.</summary>
internal sealed class SacsPiles(SacsFiles files, SacsJoints joints)
{
    private readonly SacsSoil soil = new(files.Piles, files.Notes);
    private readonly ILookup<string, SacsCard> groups = files.Piles.Take("PLGRUP").ToLookup(card => card.Name(8, 10));

    public List<FoundationPile> Read()
    {
        // In a pile file, this only selects the load cases of the code check.
        foreach (SacsCard card in files.Piles == files.Model ? [] : files.Piles.Take("LCSEL"))
            files.Notes.AddHarmless(card);
        var heads = new HashSet<string>();
        return
        [
            .. files
                .Piles.Take("PILE")
                .Select(card =>
                    heads.Add(card.Name(7, 10))
                        ? card.Make(() => ReadPile(card))
                        : throw card.Error($"joint '{card.Name(7, 10)}' is given two piles")
                ),
        ];
    }

    private FoundationPile ReadPile(SacsCard card)
    {
        string head = joints.Carrier(card.Name(7, 10), card);
        Vector3D at = joints.Find(head, card);
        Vector3D up = card.Text(11, 14) is { Length: > 0 } above ? joints.Find(above, card) - at : card.Vector(21, 10);
        SacsCard[] lines = [.. groups[card.Name(16, 18)]];
        if (lines.Length == 0)
            throw card.Error($"there is no pile group '{card.Name(16, 18)}'");
        MemberSegment[] segments = [.. lines.Select(line => line.Make(() => ReadSegment(line)))];
        double[] diameters = [.. segments.Select(segment => segment.Section.OuterTube!.Diameter)];
        if (diameters.Distinct().Count() > 1)
            files.Notes.Add(
                lines[0],
                "the p-y curves are scaled to the diameter at the head, and not to each segment's"
            );
        if (card.Text(74, 77) is { Length: > 0 } other && other != card.Text(69, 72))
            files.Notes.Add(
                card,
                "the first soil is taken for both directions, so the stiffness in one of them is off"
            );

        double length = segments.Sum(segment => segment.Length);
        double tipArea = lines[^1].Number(75, 80) * card.Units.Length * card.Units.Length;
        var layers = new LayeredSoil([soil.Layer(card, diameters[0], tipArea, length)])
        {
            Name = card.Name(69, 72),
            SeaBedLevel = at.Z,
        };
        return new FoundationPile(head, segments[^1].Section.OuterTube!, segments[^1].Material!, length, layers)
        {
            Segments = segments[..^1],
            Direction = up == default ? FoundationPile.Down : -up,
        };
    }

    private MemberSegment ReadSegment(SacsCard card)
    {
        SacsUnits units = card.Units;
        if (card.Text(12, 18) != "")
            throw card.Error("a pile with a section of its own is not read: give its diameter and wall");
        if (card.Text(58, 69) != "" || (card.Given(70, 74) ?? 1) != 1)
            files.Notes.Add(
                card,
                "its surface sizes and its factor on friction are left out, so its axial capacity differs"
            );
        Material material = SacsGroups.MaterialOf(
            card.Given(32, 37) * 1000 * units.Stress ?? 29e3 * SacsUnits.English.Stress,
            card.Given(38, 43) * 1000 * units.Stress ?? 11.6e3 * SacsUnits.English.Stress,
            files.Piles.First("PSIOPT")?.Given(73, 80) * units.Density ?? 490 * SacsUnits.English.Density
        );
        var tube = new TubeSection(units.Size * card.Number(20, 25), units.Size * card.Number(26, 31))
        {
            Name = $"pile {card.Name(8, 10)}",
        };
        return new MemberSegment(tube, units.Length * card.Number(50, 57)) { Material = material };
    }
}
