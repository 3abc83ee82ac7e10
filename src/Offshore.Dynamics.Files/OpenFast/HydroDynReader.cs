using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Reads the strip-theory part of a HydroDyn deck, and lays it on a structure.</summary>
internal static class HydroDynReader
{
    public static bool Recognises(Deck deck) => deck.Has("NAxCoef") || deck.Has("NFillGroups") || deck.Has("NMGDepths");

    /// <summary>The structure with its flooding, and its load model.</summary>
    public static (Structure, LoadModel) Read(
        Deck deck,
        Structure structure,
        Water water,
        double level,
        List<AnalysisWarning> warnings
    )
    {
        if (
            deck.Optional(deck.Has("HasWAMIT") ? "HasWAMIT" : "PotMod") is { } potential
            && !(potential.Is(0, "0") || potential.Is(0, "false"))
        )
            throw potential.Error("potential flow (PotMod) is not modelled");
        WarnOfPlatformMatrices(deck, warnings);

        var coefficients = new HydroDynCoefficients(deck, level, warnings);
        Dictionary<int, HydroDynMember> cylinders = ReadMembers(deck, coefficients, level);
        if (cylinders.Count == 0)
            throw deck.Value("NMembers").Error("the deck has no members for the water to load");
        ReadFilling(deck, cylinders, water, level, warnings);

        int common =
            cylinders.Values.Count(cylinder => cylinder.Model == 2)
            > cylinders.Values.Count(cylinder => cylinder.Model == 1)
                ? 2
                : 1;
        MemberLine[] lines = [.. new Frame(structure).Lines];
        var match = new MemberMatch(deck, [.. cylinders.Values], lines, water, common);
        structure = structure with { Members = [.. lines.Select(match.Lay)] };
        warnings.AddRange(match.Differences());
        if (
            cylinders.Values.FirstOrDefault(cylinder => cylinder.Diameters.Start != cylinder.Diameters.End) is
            { } tapered
        )
            warnings.Add(
                tapered.Row.NotModelled("a taper takes the axial coefficients of the joints, not those of its member")
            );
        return (
            structure,
            HydroDynEnds.AddTo(coefficients.Everywhere(common), deck, structure, level, warnings) with
            {
                ByMember = match.OwnCoefficients,
                Overrides = [.. match.Absent.Select(name => LoadOverride.ForMember(name) with { TakesLoad = false })],
                Diffraction = cylinders.Values.Any(cylinder => cylinder.Diffracts)
                    ? Diffraction.MacCamyFuchs
                    : Diffraction.None,
            }
        );
    }

    private static Dictionary<int, HydroDynMember> ReadMembers(
        Deck deck,
        HydroDynCoefficients coefficients,
        double level
    )
    {
        Dictionary<int, DeckLine> joints = Deck.ById(
            deck.Table("NJoints").Select(row => row.WithColumns("a joint", 6)),
            "joint"
        );
        bool hasShapes = deck.Has("NPropSetsCyl") || deck.Count("NPropSets") == 2;
        Dictionary<int, DeckLine> sets = Deck.ById(
            deck.Has("NPropSetsCyl") ? deck.Table("NPropSetsCyl") : deck.Table("NPropSets", 0, 2),
            "property set"
        );
        return Deck.ById(deck.Table("NMembers"), "member")
            .ToDictionary(
                entry => entry.Key,
                entry =>
                {
                    // The last column, PropPot, is a word.
                    DeckLine line = entry.Value;
                    int last = Array.FindIndex(line.Cells, cell => !DeckLine.IsNumber(cell));
                    DeckLine row = (last < 0 ? line : line.First(last + 1)).WithColumns(
                        "a member",
                        hasShapes ? [11] : [8, 9]
                    );
                    if (hasShapes && row.Integer(5) != 1)
                        throw row.Error(
                            $"member {row.Text(0)} is rectangular (MSecGeom {row.Text(5)}), which is not modelled"
                        );
                    if (row.Flag(row.Cells.Length - 1))
                        throw row.Error(
                            $"member {row.Text(0)} takes its load from potential flow (PropPot), which is not modelled"
                        );
                    int model = row.Make(() => Require.Between(row.Integer(hasShapes ? 8 : 6), 1, 3, "MCoefMod"));

                    Vector3D Point(int column) => row.Find(column, joints, "joint").Vector(1) - level * Vector3D.UnitZ;
                    (double Diameter, double Bore) Size(int column)
                    {
                        DeckLine set = row.Find(column, sets, "property set").WithColumns("a property set", 3);
                        double diameter = set.Make(() => Require.Positive(set.Number(1), "PropD"));
                        return (
                            diameter,
                            Math.Max(0, diameter - 2 * set.Make(() => Require.NotNegative(set.Number(2), "PropThck")))
                        );
                    }

                    return (Point(2) - Point(1)).Length < 1e-6
                        ? throw row.Error($"member {row.Text(0)} has no length")
                        : new HydroDynMember
                        {
                            Row = row,
                            Start = Point(1),
                            End = Point(2),
                            Diameters = (Size(3).Diameter, Size(4).Diameter),
                            Bores = (Size(3).Bore, Size(4).Bore),
                            Model = model,
                            Coefficients = coefficients.Of(row, model, out bool diffracts),
                            Diffracts = diffracts,
                        };
                }
            );
    }

    private static void ReadFilling(
        Deck deck,
        Dictionary<int, HydroDynMember> cylinders,
        Water water,
        double level,
        List<AnalysisWarning> warnings
    )
    {
        foreach (DeckLine line in deck.Table("NFillGroups"))
        {
            int count = line.Make(() => Require.Between(line.Integer(), 0, cylinders.Count, "FillNumM"));
            DeckLine row = line.WithColumns("this group of filled members", count + 3);
            double density = row.Is(count + 2, "default")
                ? water.Density
                : row.Make(() => Require.NotNegative(row.Number(count + 2), "FillDens"));
            foreach (int column in Enumerable.Range(1, count))
                row.Find(column, cylinders, "member").FillLevel = density > 0 ? row.Number(count + 1) - level : null;
            if (density > 0 && Math.Abs(density / water.Density - 1) > 0.005)
                warnings.Add(
                    row.NotModelled(
                        Invariant($"these members are flooded with sea water, not with a fill of {density} kg/m³")
                    )
                );
        }
    }

    // The four matrices follow one another, each named on its first line.
    private static void WarnOfPlatformMatrices(Deck deck, List<AnalysisWarning> warnings)
    {
        string? name = null;
        foreach (DeckLine line in deck.Has("AddF0") ? deck.SectionFrom("AddF0") : [])
        {
            name = line.Cells.FirstOrDefault(cell => cell.StartsWith("Add", StringComparison.OrdinalIgnoreCase))
                ?? name;
            if (
                name is not null
                && line.Cells.TakeWhile(DeckLine.IsNumber).Where((_, column) => line.Number(column) != 0).Any()
            )
            {
                warnings.Add(
                    line.NotModelled(
                        $"the platform's additional load, stiffness or damping ({TextFile.Quote(name)}) is left out"
                    )
                );
                name = null;
            }
        }
    }
}
