using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Files;

/// <summary>How the water loads the members: the CDM and MGROV cards, and each member's overrides.</summary>
internal sealed class SacsLoadModel
{
    public const string TangentialInertiaNote =
        "the inertia load along members is left out, which as a rule lowers the wave load by under 1 %";

    // SACS grows nothing on a size under 0.02 in, and such a size is how a deck hides a member from the sea.
    private const double HiddenSize = 0.02 * 0.0254;

    // A growth whose thickness varies is cut into this many bands.
    private const int Steps = 4;

    private readonly SacsFiles files;
    private readonly SacsSite site;
    private readonly Row[] table;
    private readonly Row usual;
    private readonly double addedMass;
    private readonly List<MarineGrowth> growth;
    private readonly SacsCard[] cards;

    public SacsLoadModel(SacsFiles files, SacsSite site)
    {
        this.files = files;
        this.site = site;
        cards = [.. files.TakeLatest("CDM")];
        table = ReadTable();
        usual = At(1);
        growth = ReadGrowth();
        addedMass = files.Dynamics.First("DYNOPT")?.Given(49, 53) ?? 1;
    }

    public LoadModel Read(IReadOnlyList<SacsMember> members)
    {
        List<LoadOverride> overrides = [];
        foreach (IGrouping<string, SacsMember> group in members.GroupBy(member => member.Member.Group!))
        {
            LoadOverride blank = LoadOverride.ForGroup(group.Key);
            if (group.Select(member => Changed(blank, member)).Distinct().ToArray() is [var shared])
            {
                overrides.AddRange(shared == blank ? [] : [shared]);
                continue;
            }
            foreach (SacsMember member in group.Where(member => Changed(blank, member) != blank))
                overrides.Add(Changed(LoadOverride.ForMember(member.Member.Name), member));
        }
        return (files.Dynamics.First("DYNOPT") ?? files.Model.Cards[0]).Make(() =>
            new LoadModel(usual.Clean)
            {
                AddedMass = addedMass,
                TangentialDrag = usual.Tangential,
                MarineGrowth = growth,
                Overrides = overrides,
                Diffraction = cards.Any(card => card[62] == 'D') ? Diffraction.MacCamyFuchs : Diffraction.None,

                // SACS loads a pile inside a leg unless an override hides it.
                HideEnclosedMembers = false,
            }
        );
    }

    private static AxisPair? Pair((double? Y, double? Z) given, double otherwise) =>
        given == default ? null : new AxisPair(given.Y ?? otherwise, given.Z ?? otherwise);

    private LoadOverride Changed(LoadOverride blank, SacsMember member) =>
        member.Card.Make(() =>
        {
            SacsChanges changes = member.Changes;
            LoadOverride afloat = blank with
            {
                DisplacedArea = member.Member.Flooded
                    ? changes.WeightArea + member.Main.BoreArea
                    : changes.DisplacedArea,
            };
            AxisPair? size = Pair(changes.Size, member.Main.Diameter);
            if (size is { Y: < HiddenSize, Z: < HiddenSize })
                return afloat with { TakesLoad = false };

            double z = (member.Start.Z + member.End.Z) / 2;
            MarineGrowth? band =
                changes.HasGrowth == false ? null : growth.Find(band => band.Bottom < z && z <= band.Top);
            double diameter = ((size?.Y + size?.Z) / 2 ?? member.Main.Diameter) + 2 * (band?.Thickness ?? 0);
            Row own = At(diameter);
            MorisonCoefficients applied = band is null ? usual.Clean : band.Coefficients ?? usual.Clean;
            MorisonCoefficients wanted =
                band is null ? own.Clean
                : applied == usual.Fouled ? own.Fouled
                : applied;
            double? wetted = member.Card.Given(73, 78) * member.Card.Units.Size;
            double tangential = changes.TangentialDrag ?? own.Tangential * (changes.TangentialFactor ?? 1);
            return afloat with
            {
                HasGrowth = changes.HasGrowth == false ? false : null,
                Diameter = size,
                Drag = Pair(changes.Drag, wanted.Drag),
                Inertia = Pair(changes.Inertia, wanted.Inertia),
                DragFactor = Factor(changes.DragFactor, changes.Drag == default ? wanted.Drag / applied.Drag : 1),
                InertiaFactor = Factor(
                    changes.InertiaFactor,
                    changes.Inertia == default ? wanted.Inertia / applied.Inertia : 1
                ),
                AddedMass =
                    wetted is { } given && diameter > 0
                        ? new AxisPair(addedMass * Math.Pow(given / diameter, 2))
                        : null,
                TangentialDrag = tangential == usual.Tangential ? null : tangential,
            };
        });

    // The table's change with diameter becomes a factor on the coefficients at 1 m.
    private static AxisPair? Factor((double? Y, double? Z) given, double byDiameter)
    {
        double factor = double.IsFinite(byDiameter) ? byDiameter : 1;
        return given == default && factor == 1 ? null : new AxisPair(factor * (given.Y ?? 1), factor * (given.Z ?? 1));
    }

    private Row[] ReadTable()
    {
        if (cards.Length == 0 || cards.Any(card => card.Text(5, 6) is "AP" or "WE" or "WD"))
        {
            files.Notes.Add(
                cards.FirstOrDefault() ?? files.Sea.First("LDOPT") ?? files.Dynamics.First("DYNOPT") ?? site.Wave!,
                "the tables of coefficients built into SACS are not known here, so Cd and Cm are those of API RP 2A: "
                    + "0.65 and 1.6 clean, 1.05 and 1.2 fouled. The wave load can differ from the listing's by a third"
            );
            return [new Row(1, new(0.65, 1.6), new(1.05, 1.2), 0)];
        }
        Row[] rows = [.. cards.Select(card => card.Make(() => ReadRow(card))).OrderBy(row => row.Diameter)];
        if (rows.DistinctBy(row => row with { Diameter = 0 }).Count() > 1)
        {
            files.Notes.Add(
                cards[0],
                "each member takes its coefficients at the diameter of its longest segment, with the growth at its "
                    + "middle, so those of its other parts are slightly off"
            );
        }
        return rows;
    }

    private Row ReadRow(SacsCard card)
    {
        if ((card.Given(31, 36) ?? card.Given(55, 60)) is not null)
            files.Notes.Add(card, TangentialInertiaNote);
        var clean = new MorisonCoefficients(card.Number(13, 18), card.Number(25, 30));
        var fouled = new MorisonCoefficients(card.Given(37, 42) ?? clean.Drag, card.Given(49, 54) ?? clean.Inertia);
        if ((card.Given(43, 48) ?? card.Number(19, 24)) != card.Number(19, 24))
            files.Notes.Add(card, "the larger of the clean and the fouled tangential drag is taken for both");
        double tangential = Math.Max(card.Number(19, 24), card.Number(43, 48));
        return new Row(card.Number(7, 12) * card.Units.Size, clean, fouled, tangential);
    }

    // Linear in the diameter between the table's lines, and constant beyond them.
    private Row At(double diameter)
    {
        int above = Array.FindIndex(table, row => row.Diameter > diameter);
        if (above <= 0)
            return above == 0 ? table[0] : table[^1];
        Row lower = table[above - 1];
        Row upper = table[above];
        double fraction = (diameter - lower.Diameter) / (upper.Diameter - lower.Diameter);
        return new Row(
            diameter,
            MorisonCoefficients.Lerp(lower.Clean, upper.Clean, fraction),
            MorisonCoefficients.Lerp(lower.Fouled, upper.Fouled, fraction),
            lower.Tangential + fraction * (upper.Tangential - lower.Tangential)
        );
    }

    private List<MarineGrowth> ReadGrowth()
    {
        SacsCard[] zones = [.. files.TakeLatest("MGROV").OrderBy(card => card.Number(9, 16))];
        List<MarineGrowth> bands = [];
        for (int index = 0; index < zones.Length; index++)
        {
            SacsCard card = zones[index];
            SacsCard? next = zones.ElementAtOrDefault(index + 1);
            bool varies = card.Given(17, 24) is null;
            if (varies && next is null)
            {
                if (index == 0 || zones[index - 1].Given(17, 24) is not null)
                    throw card.Error("the zone has no top, and no card above it to run to");
                continue;
            }
            double bottom = site.AboveMudline(card, 9, 16);
            double top = varies ? site.AboveMudline(next!, 9, 16) : site.AboveMudline(card, 17, 24);
            if (bands.Count > 0 && bottom < bands[^1].Top)
                throw card.Error("the zone overlaps the one below it");
            double first = card.Number(25, 32);
            double last = varies ? next!.Number(25, 32) : first;
            int steps = first == last ? 1 : Steps;
            for (int step = 0; step < steps && first + last != 0 && (top > bottom || !varies); step++)
            {
                double from = step == 0 ? bottom : bands[^1].Top;
                double to = step == steps - 1 ? top : double.Lerp(bottom, top, (step + 1.0) / steps);
                double thickness = card.Units.Size * double.Lerp(first, last, (step + 0.5) / steps);
                bands.Add(card.Make(() => Band(card, to, from, thickness)));
            }
        }
        return bands;
    }

    private MarineGrowth Band(SacsCard card, double top, double bottom, double thickness)
    {
        var band = new MarineGrowth(
            top,
            bottom,
            thickness,
            card.Given(49, 56) * card.Units.Density ?? site.Water!.Density
        );
        var coefficients = new MorisonCoefficients(
            card.Given(57, 64) ?? usual.Fouled.Drag,
            card.Given(65, 72) ?? usual.Fouled.Inertia
        );
        return band with
        {
            Roughness = card.Given(41, 48) * card.Units.Size ?? band.Roughness,
            Coefficients = coefficients == usual.Clean ? null : coefficients,
        };
    }

    /// <summary>The coefficients at one diameter, in m.</summary>
    private sealed record Row(
        double Diameter,
        MorisonCoefficients Clean,
        MorisonCoefficients Fouled,
        double Tangential
    );
}
