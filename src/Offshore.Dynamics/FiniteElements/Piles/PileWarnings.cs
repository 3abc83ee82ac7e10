using Offshore.Dynamics.Soils;
using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>What is doubtful about a model's piles, or about the loads that they carry.</summary>
internal static class PileWarnings
{
    // API RP 2A's factor of safety on axial capacity in a storm.
    private const double StormFactor = 1.5;

    // A pile is usually taken to have failed sideways at this share of its diameter.
    private const double LargeDeflection = 0.1;

    // A weaker layer within this many diameters below the toe lessens its bearing.
    private const double DiametersBelowToe = 3;

    /// <summary>
    /// The warnings of the piles themselves. Each kind is given once, for the first pile that has it.
    /// </summary>
    public static IEnumerable<AnalysisWarning> Find(PileSprings? springs, Mesh mesh)
    {
        EmbeddedPile[] piles = springs?.Piles ?? [];
        IEnumerable<AnalysisWarning> ofSoils = piles
            .DistinctBy(pile => pile.Site.Pile.Soil)
            .SelectMany(pile => SoilWarnings.Find(pile.Site.Column, pile.Site.Diameter));
        return ofSoils.Distinct().Concat(piles.SelectMany(pile => Of(pile, mesh)).DistinctBy(warning => warning.Code));
    }

    /// <summary>The warnings of the piles' response to a load.</summary>
    public static IEnumerable<AnalysisWarning> OfLoads(IReadOnlyList<PileResponse> responses, PileSprings? springs)
    {
        if (springs is null)
            yield break;
        if (responses.MaxBy(pile => pile.Utilisation ?? 0) is { Utilisation: > 1 / StormFactor and var used } worst)
        {
            yield return new(
                "pile-near-capacity",
                Invariant($"pile '{worst.Pile.Joint}' uses {100 * used:F0} % of its axial capacity in ")
                    + (worst.AxialLoad > 0 ? "compression" : "tension")
                    + ", where API's safety factor of 1.5 for a storm allows 67 %: make it longer or wider"
            );
        }
        (EmbeddedPile furthest, double diameters) = springs
            .Piles.Zip(responses, (pile, response) => (pile, Diameters: InSoil(pile, response) / pile.Site.Diameter))
            .MaxBy(one => one.Diameters);
        if (diameters > LargeDeflection)
        {
            yield return new(
                "pile-large-deflection",
                Invariant($"{furthest.Description} deflects by {100 * diameters:F0} % of its diameter in the soil, ")
                    + "where 10 % is usually taken as failure. Its steel is kept elastic, so the real deflection "
                    + "may be far greater: check its stress, or make it longer or wider"
            );
        }
    }

    private static double InSoil(EmbeddedPile pile, PileResponse response) =>
        response.Stations.Skip(pile.FirstInSoil).Max(station => Math.Abs(station.Deflection));

    private static IEnumerable<AnalysisWarning> Of(EmbeddedPile pile, Mesh mesh)
    {
        PileSite site = pile.Site;
        if (pile.Capacity is null)
        {
            yield return new(
                "pile-held-axially",
                $"the soil of {pile.Description} has no axial data, so the pile is held axially and in torsion at the "
                    + "soil's surface, and has no capacity. That matters little to a monopile, but can raise a "
                    + "jacket's first frequency by a quarter: give the layers' friction and bearing"
            );
        }
        else if (pile.LacksFriction || pile.Capacity is { IsPlugged: null, Toe: 0 })
        {
            string lack = pile.LacksFriction ? "some layers give it no friction" : "its toe has no bearing";
            yield return new(
                "soil-lacks-axial-data",
                $"part of the soil of {pile.Description} has no axial data, so {lack}. Its capacity and its axial "
                    + "stiffness are too low if that soil does hold: give the data, or zeros"
            );
        }
        if (WeakLayerBelow(pile) is { } depth)
        {
            yield return new(
                "weak-layer-below-toe",
                Invariant($"the soil {depth:G3} m below the toe of {pile.Description} bears under half as much as at ")
                    + "the toe, which may punch through. The toe's capacity is then overstated: end it higher or lower"
            );
        }
        if (site.DepthAt(0) - site.Column.Surface is var buried && buried > site.Diameter)
        {
            yield return new(
                "pile-head-buried",
                Invariant($"the head of {pile.Description} is {buried:G3} m below the soil's surface. The layers hold ")
                    + "nothing above it, so the base is too soft: check the water's depth, or hang the pile higher"
            );
        }
        int head = pile.Elements[0].A.Node;
        Frame frame = mesh.Frame;
        if (
            frame.Structure.Supports.Any(support =>
                support.Components.Count == 6 && mesh.Joints[frame.JointIndex(support.Joint)].Node == head
            )
        )
        {
            yield return new(
                "unused-input",
                $"a support clamps the head of {pile.Description}, so the pile does nothing: remove the support"
            );
        }
    }

    private static double? WeakLayerBelow(EmbeddedPile pile)
    {
        const int Samples = 12;
        SoilColumn column = pile.Site.Column;
        double diameter = pile.Site.Diameter;
        double? atToe = pile.Capacity?.IsPlugged is null ? null : column.Bearing(column.ToeDepth, diameter);
        for (int sample = 1; sample <= Samples; sample++)
        {
            double below = DiametersBelowToe * diameter * sample / Samples;
            if (column.Bearing(column.ToeDepth + below, diameter) < atToe / 2)
                return below;
        }
        return null;
    }
}
