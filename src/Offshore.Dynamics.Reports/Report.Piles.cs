using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Reports;

public sealed partial record Report
{
    private const int MostPiles = 8;

    /// <summary>Adds the piles' tables, and the plots of those that bend the most.</summary>
    private Report WithPiles(IReadOnlyList<PileResponse> piles)
    {
        if (piles.Count == 0)
            return this;
        HashSet<PileResponse> drawn = [.. piles.OrderByDescending(pile => pile.PeakMoment).Take(MostPiles)];
        string omitted = $"Of {piles.Count} piles, the {MostPiles} with the greatest moments are drawn.";
        return this with
        {
            Tables =
            [
                .. Tables,
                .. ResultTables.PileSummary(piles),
                ResultTables.PileStiffness(piles.Select(one => one.Pile)),
            ],
            Figures = [.. Figures, .. piles.Where(drawn.Contains).Select(pile => Plots.Pile(pile))],
            Omitted = piles.Count > MostPiles ? $"{Omitted}\n{omitted}".Trim() : Omitted,
        };
    }
}
