using Offshore.Dynamics.Soils;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The SOIL cards: t-z, end bearing and p-y curves that are typed in, by the name of their soil.</summary>
internal sealed class SacsSoil
{
    private const int PairsToACard = 5;

    private readonly Omissions notes;
    private readonly Dictionary<(string Soil, string Kind), Block> blocks = [];

    public SacsSoil(SacsFile file, Omissions notes)
    {
        this.notes = notes;
        Block? open = null;
        foreach (SacsCard card in file.Take("SOIL"))
        {
            if (card.Text(14, 17) == "HEAD")
            {
                open = new Block(card, []);
                if (!blocks.TryAdd((card.Name(41, 44), card.Text(6, 12)), open))
                    throw card.Error($"soil '{card.Name(41, 44)}' has two blocks of this kind");
            }
            else
                (open ?? throw card.Error("it must follow a HEAD card")).Cards.Add(card);
        }
    }

    /// <summary>The curves of a soil for one pile, with depths from its head.</summary>
    /// <param name="pile">The PILE card.</param>
    /// <param name="diameter">The pile's diameter, in m.</param>
    /// <param name="tipArea">The area that bears at its toe, in m².</param>
    /// <param name="length">The depth that the layer must reach, in m.</param>
    public TabulatedLayer Layer(SacsCard pile, double diameter, double tipArea, double length)
    {
        string name = pile.Name(69, 72);
        foreach (((string _, string kind), Block block) in blocks.Where(entry => entry.Key.Soil == name))
        {
            if (kind == "TORSION")
                notes.Add(block.Head, "a pile's torsion follows from its t-z curves here, so it differs from this");
            else if (kind is not ("TZAXIAL" or "BEARING" or "LATERAL") || block.Cards.Exists(IsGenerated))
            {
                throw (block.Cards.Find(IsGenerated) ?? block.Head).Error(
                    "only t-z, bearing and p-y curves that are typed in are read: leave out the pile file, and give "
                        + "this soil's layers in the case, as api-sand and api-clay"
                );
            }
        }
        Block lateral = blocks.GetValueOrDefault((name, "LATERAL"))
            ?? throw pile.Error($"soil '{name}' has no p-y curves");
        SacsUnits units = pile.Units;
        double scale = diameter / (lateral.Head.Given(28, 33) * units.Size ?? diameter);
        return new TabulatedLayer(length)
        {
            LateralCurves = Curves(
                lateral,
                scale * units.Force / units.Size,
                lateral.Head.Text(24, 27) == "YEXP" ? scale : 1
            ),
            FrictionCurves = Curves(blocks.GetValueOrDefault((name, "TZAXIAL")), units.Stress, 1),
            BearingCurves = Curves(blocks.GetValueOrDefault((name, "BEARING")), units.Stress * tipArea, 1),
        };

        static bool IsGenerated(SacsCard card) => card.Text(6, 8) is "API" or "DNV";
    }

    private List<SoilCurve> Curves(Block? block, double resistance, double stretch)
    {
        List<SoilCurve> curves = [];
        if (block is null)
            return curves;
        bool isLateral = block.Head.Text(6, 12) == "LATERAL";
        double displacement = stretch * block.Head.Units.Size * (block.Head.Given(34, 40) ?? 1);
        for (int index = 0; index < block.Cards.Count; )
        {
            SacsCard stratum = block.Cards[index++];
            if (stratum.Text(14, 17) != "SLOC")
                throw stratum.Error(
                    "a curve must start with SLOC in columns 14 to 17, and have the points that it says"
                );
            if (isLateral && stratum.Given(41, 44) is not null)
                throw stratum.Error("a shifted p-y curve, as of a mudslide, is not read");
            int count = (int)stratum.Number(22, 23);
            SacsCard[] lines = [.. block.Cards.Skip(index).Take((count + PairsToACard - 1) / PairsToACard)];
            if (count < 1 || lines.Count(line => line.Text(14, 17) is "T-Z" or "P-Y" or "Q-Z") * PairsToACard < count)
                throw stratum.Error(Invariant($"the curve's {count} points do not follow it, five to a card"));
            index += lines.Length;
            double factor = (isLateral ? stratum.Given(70, 76) ?? stratum.Given(37, 40) : stratum.Given(39, 44)) ?? 1;
            List<(double Force, double Motion)> points = Points(stratum, lines, count);
            double unit = stratum.Units.Length;
            double above = curves.Count == 0 ? 0 : curves[^1].Depth;
            double top = stratum.Optional(25, 30) * unit ?? above;
            if (top < above || stratum.Given(31, 36) * unit < top)
                throw stratum.Error("the strata must run from the top down");
            foreach (double depth in new[] { top, stratum.Given(31, 36) * unit ?? top }.Distinct())
            {
                curves.Add(
                    stratum.Make(() =>
                        new SoilCurve(
                            depth,
                            points.Select(point => displacement * point.Motion),
                            points.Select(point => resistance * factor * point.Force)
                        )
                    )
                );
            }
        }
        return curves;
    }

    // The positive half, without the origin and without points that rounding has put at one displacement.
    private List<(double Force, double Motion)> Points(SacsCard stratum, SacsCard[] lines, int count)
    {
        List<(double Force, double Motion)> points = [];
        for (int point = 0; point < count; point++)
        {
            SacsCard line = lines[point / PairsToACard];
            int column = 18 + 12 * (point % PairsToACard);
            double motion = line.Number(column + 6, column + 11);
            if (motion < 0)
                notes.Add(
                    stratum,
                    "a curve's positive half is taken for both ways, so the resistance to uplift may be too high"
                );
            else if (points.Count > 0 && motion < points[^1].Motion && motion != 0)
                throw line.Error("the displacements of a curve must rise");
            if (motion > (points.Count == 0 ? 0 : points[^1].Motion))
                points.Add((line.Number(column, column + 5), motion));
        }
        return points.Count == 0 ? [(0, 1)] : points;
    }

    private sealed record Block(SacsCard Head, List<SacsCard> Cards);
}
