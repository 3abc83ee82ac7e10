using Offshore.Dynamics.Hydrodynamics;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Cd and Cm on clean steel and on marine growth.</summary>
internal sealed record SurfaceCoefficients(MorisonCoefficients Clean, MorisonCoefficients Grown, bool Diffracts)
{
    public MorisonCoefficients On(bool grown) => grown ? Grown : Clean;
}

/// <summary>
/// A HydroDyn deck's marine growth and its three tables of coefficients. A table that no member uses is not checked.
/// </summary>
internal sealed class HydroDynCoefficients
{
    private readonly Deck deck;
    private readonly double level;
    private readonly List<AnalysisWarning> warnings;
    private Dictionary<int, DeckLine>? byMember;
    private bool warnedOfAddedMass;

    public HydroDynCoefficients(Deck deck, double stillWaterLevel, List<AnalysisWarning> warnings)
    {
        this.deck = deck;
        level = stillWaterLevel;
        this.warnings = warnings;
        Growth = [.. ReadGrowth()];
    }

    public MarineGrowth[] Growth { get; }

    private SurfaceCoefficients Simple =>
        field ??= deck.TableHeaded("SimplCd") is [var row]
            ? Read(row.WithColumns("the row of simple coefficients", 10, 12, 14), 0, 1)
            : throw deck.Lines.First(line => line.Is(0, "SimplCd")).Error("the simple coefficients take one row");

    private (double Z, SurfaceCoefficients Value)[] ByDepth => field ??= ReadByDepth();

    /// <summary>The coefficients of a member, by its MCoefMod, at a fraction of its length and a height.</summary>
    public Func<double, double, MorisonCoefficients> Of(DeckLine member, int model, out bool diffracts)
    {
        if (model != 3)
        {
            diffracts = (model == 1 ? Simple : ByDepth[0].Value).Diffracts;
            return (_, z) => model == 1 ? Simple.On(IsGrown(z)) : AtHeight(z, IsGrown(z));
        }
        byMember ??= Deck.ById(deck.Table(Keyword("NCoefMembers")), "the row of coefficients of member");
        DeckLine row = member
            .Find(0, byMember, "row of coefficients for member")
            .WithColumns("a member's coefficients", 21, 25, 29);
        SurfaceCoefficients start = Read(row, 1, 2);
        SurfaceCoefficients end = Read(row, 2, 2);
        diffracts = start.Diffracts;
        return (fraction, z) =>
            MorisonCoefficients.Lerp(start.On(IsGrown(z)), end.On(IsGrown(z)), Math.Clamp(fraction, 0, 1));
    }

    /// <summary>The load model that gives every member the simple coefficients (1) or those by depth (2).</summary>
    public LoadModel Everywhere(int model)
    {
        if (model == 1)
        {
            MorisonCoefficients? grown = Simple.Grown == Simple.Clean ? null : Simple.Grown;
            return new LoadModel(Simple.Clean)
            {
                MarineGrowth = [.. Growth.Select(band => band with { Coefficients = grown })],
            };
        }

        // Where growth starts or stops, the coefficients step.
        IEnumerable<DepthCoefficients> levels =
            from z in ByDepth
                .Select(row => row.Z)
                .Concat(Growth.SelectMany(band => new[] { band.Top, band.Bottom }))
                .Distinct()
                .OrderDescending()
            from value in new[]
            {
                AtHeight(z, IsGrown(Math.BitIncrement(z))),
                AtHeight(z, IsGrown(Math.BitDecrement(z))),
            }.Distinct()
            select new DepthCoefficients(z, value);
        return new LoadModel(ByDepth[0].Value.Clean) { ByDepth = [.. levels], MarineGrowth = Growth };
    }

    private string Keyword(string stem) => deck.Has(stem + "Cyl") ? stem + "Cyl" : stem;

    private bool IsGrown(double z) => Growth.Any(band => z <= band.Top && z >= band.Bottom);

    private MorisonCoefficients AtHeight(double z, bool grown)
    {
        int below = Array.FindIndex(ByDepth, row => row.Z <= z);
        if (below <= 0)
            return ByDepth[below == 0 ? 0 : ^1].Value.On(grown);
        var lower = ByDepth[below];
        var upper = ByDepth[below - 1];
        return MorisonCoefficients.Lerp(
            lower.Value.On(grown),
            upper.Value.On(grown),
            (z - lower.Z) / (upper.Z - lower.Z)
        );
    }

    private (double, SurfaceCoefficients)[] ReadByDepth()
    {
        DeckLine[] rows = FromTheTop(Keyword("NCoefDpth"), "a row of coefficients by depth", 11, 13, 15);
        return rows.Length > 0
            ? [.. rows.Select(row => (row.Number() - level, Read(row, 1, 1)))]
            : throw deck.Value(Keyword("NCoefDpth"))
                .Error("a member takes its coefficients by depth, but this table is empty");
    }

    private DeckLine[] FromTheTop(string keyword, string what, params int[] columns)
    {
        const int MostRows = 1000;
        DeckLine[] rows = [.. deck.Table(keyword).Select(row => row.WithColumns(what, columns))];
        if (rows.Length > MostRows)
            throw deck.Value(keyword).Error(Invariant($"{keyword} is over the limit of {MostRows}"));
        foreach ((DeckLine upper, DeckLine lower) in rows.Zip(rows.Skip(1)))
        {
            if (lower.Number() - level >= upper.Number() - level)
                throw lower.Error(
                    "the heights in this table must fall from row to row; z points up from mean sea level"
                );
        }
        return rows;
    }

    // Every generation starts Cd, CdMG, Ca, CaMG, Cp, CpMG; the table by member gives each at both ends.
    // Cm is Cp + Ca. With the word MCF for Cp, the load is the whole of MacCamy and Fuchs's, which has Cm = 2 in long
    // waves.
    private SurfaceCoefficients Read(DeckLine row, int first, int stride) =>
        row.Make(() =>
        {
            MorisonCoefficients Surface(int drag)
            {
                int pressure = drag + 4 * stride;
                double added = row.Number(drag + 2 * stride);
                double inertia = row.Is(pressure, "MCF") ? 2 : row.Number(pressure) + added;
                if (
                    Math.Abs(Math.Max(inertia - 1, 0) - added) > 1e-9
                    && !warnedOfAddedMass
                    && (drag == first || Growth.Length > 0)
                )
                {
                    warnedOfAddedMass = true;
                    warnings.Add(
                        row.NotModelled(
                            Invariant(
                                $"the wave load has Cm = {inertia:G4}, and the added mass is Cm - 1, not Ca = {added:G4}"
                            )
                        )
                    );
                }
                return new MorisonCoefficients(row.Number(drag), inertia);
            }

            return new SurfaceCoefficients(Surface(first), Surface(first + stride), row.Is(first + 4 * stride, "MCF"));
        });

    // HydroDyn's growth is linear between its rows and absent beyond them; ours is in bands, so a slope becomes steps.
    private IEnumerable<MarineGrowth> ReadGrowth()
    {
        const double LargestStep = 0.01;
        DeckLine[] rows = FromTheTop("NMGDepths", "a row of marine growth", 3);
        foreach (DeckLine row in rows)
            row.Make(() => new MarineGrowth(0, -1, row.Number(1), row.Number(2)));
        if (rows is [var only])
            warnings.Add(only.Unused("one row of marine growth covers no height"));
        foreach (
            (DeckLine upper, DeckLine lower) in rows.Zip(rows.Skip(1))
                .Where(pair => pair.First.Number(1) + pair.Second.Number(1) > 0)
        )
        {
            int steps = (int)
                Math.Clamp(Math.Ceiling(Math.Abs(upper.Number(1) - lower.Number(1)) / LargestStep - 1e-9), 1, 20);
            double At(int column, double step) =>
                upper.Number(column) == lower.Number(column)
                    ? upper.Number(column)
                    : double.Lerp(upper.Number(column), lower.Number(column), step / steps);
            foreach (int i in Enumerable.Range(0, steps))
                yield return lower.Make(() =>
                    new MarineGrowth(At(0, i) - level, At(0, i + 1) - level, At(1, i + 0.5), At(2, i + 0.5))
                );
        }
    }
}
