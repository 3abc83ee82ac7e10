using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>The SECT cards, and the W shapes that a deck takes from the vendor's library.</summary>
internal sealed class SacsSections
{
    // Typed properties that are this close to a tube's own are the same ones, rounded.
    private const double Rounding = 0.005;

    private readonly Omissions notes;
    private readonly Dictionary<string, SacsCard> cards = [];

    public SacsSections(SacsFiles files)
    {
        notes = files.Notes;
        foreach (SacsCard card in files.Model.Take("SECT"))
        {
            if (!cards.TryAdd(card.Name(6, 12), card) && cards[card.Name(6, 12)].Text(13, 80) != card.Text(13, 80))
                throw card.Error($"section '{card.Name(6, 12)}' is given twice");
        }
    }

    public bool Knows(string name) => cards.ContainsKey(name) || AiscShapes.Find(name) is not null;

    /// <summary>A section by its name; for a cone, the tubes at its two ends.</summary>
    public (Section Start, TubeSection? End) Find(string name, SacsCard from)
    {
        if (cards.TryGetValue(name, out SacsCard? card))
        {
            (Section start, TubeSection? end) = card.Make(() => Read(card));
            return (start with { Name = name }, end is null ? null : end with { Name = $"{name} end" });
        }
        Section shape = AiscShapes.Find(name)
            ?? throw from.Error(
                $"section '{name}' is neither in the file nor among the AISC W shapes that are known: add a SECT "
                    + "card with its sizes"
            );
        return (shape with { Name = name }, null);
    }

    private (Section Start, TubeSection? End) Read(SacsCard card)
    {
        double unit = card.Units.Size;
        double a = unit * card.Number(50, 55);
        double b = unit * card.Number(56, 60);
        double c = unit * card.Number(61, 66);
        double d = unit * card.Number(67, 71);
        var typed = new Typed(
            card.Given(19, 24) * Math.Pow(unit, 2),
            card.Given(25, 32) * Math.Pow(unit, 4),
            card.Given(33, 40) * Math.Pow(unit, 4),
            card.Given(41, 48) * Math.Pow(unit, 4)
        );
        switch (card.Text(16, 18))
        {
            case "TUB" when c > 0:
                var grouted = new GroutedSection(new TubeSection(a, b), new TubeSection(c, d))
                {
                    GroutDensity = 150 * SacsUnits.English.Density,
                };
                return (Retyped(card, grouted, typed) ?? (Section)grouted, null);
            case "TUB":
                var tube = new TubeSection(a, b);
                return (Retyped(card, tube, typed) ?? (Section)tube, null);
            case "CON":
                return Retyped(card, new TubeSection((a + c) / 2, b), typed) is { } prism
                    ? (prism, null)
                    : (new TubeSection(a, b), new TubeSection(c, b));
            case "WF" or "WFC" or "PLG":
                return (typed.On(new ShapedSection(SectionShape.I, c, a, d, b)), null);
            case "BOX":
                if (b != d)
                    notes.Add(
                        card,
                        "the first wall is taken for the sides along z; this is unconfirmed, so check its area"
                    );
                return (typed.On(new ShapedSection(SectionShape.Box, a, c, b, d)), null);
            case "TEE":
                return (typed.On(new ShapedSection(SectionShape.Tee, a, b, c, d)), null);
            case "CHL":
                return (typed.On(new ShapedSection(SectionShape.Channel, a, b, c, d)), null);
            case "ANG":
                if (a < 0 || b < 0)
                    notes.Add(card, "the angle's legs are turned toward +y and +z, so its own bending may differ");
                return (typed.On(new ShapedSection(SectionShape.Angle, Math.Abs(a), Math.Abs(b), c, c)), null);
            case "PRI":
                return (Prismatic(card, a, c, typed), null);
            default:
                throw card.Error(
                    $"a section of type {TextFile.Quote(card.Text(16, 18))} is not read: give it as type PRI"
                );
        }
    }

    // Left blank, the properties are those of a solid rectangle, with Roark's torsion constant.
    private static GeneralSection Prismatic(SacsCard card, double depth, double width, Typed typed)
    {
        double thick = Math.Max(depth, width);
        double thin = Math.Min(depth, width);
        double torsion =
            thick * Math.Pow(thin, 3) * (1.0 / 3 - 0.21 * thin / thick * (1 - Math.Pow(thin / thick, 4) / 12));
        double square = card.Units.Size * card.Units.Size;
        return new GeneralSection(
            typed.Area ?? depth * width,
            typed.Iy ?? width * Math.Pow(depth, 3) / 12,
            typed.Iz ?? depth * Math.Pow(width, 3) / 12,
            typed.Torsion ?? torsion,
            double.Hypot(depth, width)
        )
        {
            ShearAreaY = card.Given(67, 71) * square,
            ShearAreaZ = card.Given(72, 76) * square,
        };
    }

    // Null unless the card gives a round section other properties than its own.
    private GeneralSection? Retyped(SacsCard card, Section round, Typed typed)
    {
        static bool Differs(double? given, double own) => Math.Abs((given ?? own) / own - 1) > Rounding;
        SectionProperties own = round.Properties(0.3);
        if (
            !Differs(typed.Area, own.Area)
            && !Differs(typed.Torsion, own.Torsion)
            && !Differs(typed.Iy, own.Iy)
            && !Differs(typed.Iz, own.Iz)
        )
            return null;
        notes.Add(
            card,
            "its typed properties are not those of its sizes, so it is a general section with them, of its mean "
                + "diameter and without any grout; fatigue finds no tubular joint on it"
        );
        double area = typed.Area ?? own.Area;
        return new GeneralSection(
            area,
            typed.Iy ?? own.Iy,
            typed.Iz ?? own.Iz,
            typed.Torsion ?? own.Torsion,
            own.Diameter
        )
        {
            ShearAreaY = area / 2,
            ShearAreaZ = area / 2,
            BoreArea = own.BoreArea,
        };
    }

    /// <summary>The properties that a card gives in place of those from its sizes.</summary>
    private readonly record struct Typed(double? Area, double? Torsion, double? Iy, double? Iz)
    {
        public ShapedSection On(ShapedSection shape)
        {
            shape = Area is { } area ? shape with { Area = area } : shape;
            shape = Torsion is { } torsion ? shape with { TorsionConstant = torsion } : shape;
            shape = Iy is { } iy ? shape with { Iy = iy } : shape;
            return Iz is { } iz ? shape with { Iz = iz } : shape;
        }
    }
}
