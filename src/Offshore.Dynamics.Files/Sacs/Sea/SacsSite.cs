using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>The water of a deck, and the one load case that gives its wave and current.</summary>
internal sealed class SacsSite
{
    // Two depths or mudlines within this many metres are the same one, typed in fields of two widths.
    private const double SameLevel = 0.005;

    public SacsSite(SacsFiles files, SacsLoadCaseCards cases, string? chosen)
    {
        SacsCard? options = files.Sea.First("LDOPT");
        SacsCard? dynamics = files.Dynamics.First("DYNOPT");
        if (files.Model.First("LDOPT") is { } replaced && replaced != options)
            files.Notes.AddHarmless(replaced);
        SteelDensity = options?.Given(25, 32) * options?.Units.Density ?? 490 * SacsUnits.English.Density;
        double depth = Level(options, 41, 48) ?? Level(dynamics, 40, 46) ?? 0;
        double mudline = (Level(options, 41, 48) is null ? Level(dynamics, 33, 39) : null)
            ?? Level(options, 33, 40)
            ?? 0;
        if (
            Math.Abs((Level(dynamics, 40, 46) ?? depth) - depth) > SameLevel
            || Math.Abs((Level(dynamics, 33, 39) ?? mudline) - mudline) > SameLevel
        )
            files.Notes.Add(
                dynamics!,
                "its depth or mudline is not that of LDOPT, which is used, so the added mass differs"
            );

        SacsCard[] waves = [.. cases.Peek("WAVE").OrderByDescending(wave => wave.Number(13, 18))];
        LoadCase = chosen is null
            ? Array.Find(waves, IsAtOwnLevel)?.LoadCase
                ?? (waves.Length == 0 ? cases.Peek("CURR").FirstOrDefault()?.LoadCase : null)
            : Chosen(files, cases, chosen);
        Wave = Array.Find(waves, wave => wave.LoadCase == LoadCase);
        Current = [.. cases.Peek("CURR").Where(card => card.LoadCase == LoadCase)];
        depth = Level(Wave, 19, 24) ?? depth;
        mudline = Level(Wave, 45, 50) ?? mudline;
        if (depth == 0)
        {
            if ((options ?? dynamics) is { } card)
                files.Notes.Add(
                    card,
                    "it gives no water depth, so the structure stands in air: give the sea-state file"
                );
            return;
        }
        double density =
            options?.Given(17, 24) * options?.Units.Density
            ?? dynamics?.Given(26, 32) * dynamics?.Units.Density
            ?? 64.2 * SacsUnits.English.Density;
        Water = (options ?? dynamics ?? Wave)!.Make(() => new Water(Math.Round(depth, 9)) { Density = density });
        StillWater = mudline + depth;
        NoteOtherSeas(files.Notes, cases);

        bool IsAtOwnLevel(SacsCard wave) =>
            depth == 0
            || Math.Abs((Level(wave, 19, 24) ?? depth) - depth) + Math.Abs((Level(wave, 45, 50) ?? mudline) - mudline)
                < SameLevel;
    }

    /// <summary>The water, or null if the structure stands in air.</summary>
    public Water? Water { get; }

    /// <summary>The deck's z at still water, in m.</summary>
    public double StillWater { get; }

    /// <summary>The density of a member or a plate that gives none, in kg/m³.</summary>
    public double SteelDensity { get; }

    /// <summary>The LOADCN card of the wave and the current.</summary>
    public SacsCard? LoadCase { get; }

    public SacsCard? Wave { get; }

    public SacsCard[] Current { get; }

    /// <summary>The z of a height above the mudline that a card gives, in m from still water.</summary>
    public double AboveMudline(SacsCard card, int first, int last) =>
        Math.Round(card.Number(first, last) * card.Units.Length - Water!.Depth, 9) + 0.0;

    private static double? Level(SacsCard? card, int first, int last) => card?.Given(first, last) * card?.Units.Length;

    private static SacsCard Chosen(SacsFiles files, SacsLoadCaseCards cases, string name)
    {
        SacsCard[] seas = [.. cases.Peek("WAVE").Concat(cases.Peek("CURR")).Select(card => card.LoadCase!)];
        return Array.Find(seas, card => card.Name(7, 10) == name)
            ?? throw new InputException(
                $"{files.Sea.Path}: no load case '{name}' has a wave or a current. Those that have are: "
                    + (seas.Length == 0 ? "none" : Omissions.List(seas.Select(card => card.Name(7, 10))))
            );
    }

    private void NoteOtherSeas(Omissions notes, SacsLoadCaseCards cases)
    {
        SacsCard[] cards = [.. cases.Peek("WAVE").Concat(cases.Peek("CURR"))];
        if (cards.Length == 0)
            return;
        foreach (SacsCard card in cards)
            card.IsUsed = card.Keyword == "CURR" || card.LoadCase != LoadCase || card == Wave;
        string all = Omissions.List(cards.Select(card => card.LoadCase!.Name(7, 10)));
        double highest = cases
            .Peek("WAVE")
            .Select(wave => wave.Number(13, 18) * wave.Units.Length)
            .DefaultIfEmpty()
            .Max();
        bool hasHigher = highest > (Wave?.Number(13, 18) * Wave?.Units.Length ?? 0);
        notes.Add(
            cards[0],
            $"a static analysis of {all} has no wave or current. "
                + (
                    LoadCase is null
                        ? "No wave is at the deck's own depth"
                        : $"The design wave and current are those of {LoadCase.Name(7, 10)}"
                )
                + (hasHigher ? Invariant($", and another load case has a higher wave, of {highest:G4} m") : "")
                + " (--load-case chooses)"
        );
    }
}
