using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Files;

/// <summary>Carries the axial coefficients of HydroDyn's joints to the structure's joints at the same places.</summary>
internal static class HydroDynEnds
{
    public static LoadModel AddTo(
        LoadModel loads,
        Deck deck,
        Structure structure,
        double level,
        List<AnalysisWarning> warnings
    )
    {
        const double Near = 0.02;
        Dictionary<int, DeckLine> sets = Deck.ById(deck.Table("NAxCoef"), "axial coefficient set");
        AxialCoefficients Of(DeckLine joint)
        {
            DeckLine set = joint
                .Find(4, sets, "axial coefficient set")
                .WithColumns("a set of axial coefficients", 4, 5, 7);
            if (
                set.Cells.Length > 4
                && set.Number(1) != 0
                && (set.Number(4) != 0 || (set.Cells.Length > 5 && set.Number(5) > 0))
            )
                warnings.Add(
                    set.NotModelled("the axial drag is the plain quadratic one, without AxFDMod or its filter")
                );
            return set.Make(() => new AxialCoefficients(set.Number(1), set.Number(2), set.Number(3)));
        }

        (DeckLine Row, AxialCoefficients Value)[] joints = [.. deck.Table("NJoints").Select(row => (row, Of(row)))];
        AxialCoefficients common = joints.CountBy(joint => joint.Value).MaxBy(count => count.Value).Key;
        var own = new Dictionary<string, JointCoefficients>();
        foreach ((DeckLine row, AxialCoefficients value) in joints.Where(joint => joint.Value != common))
        {
            Vector3D position = row.Vector(1) - level * Vector3D.UnitZ;
            Joint nearest = structure.Joints.MinBy(joint => (joint.Position - position).Length)!;
            if (
                (nearest.Position - position).Length > Near
                || !own.TryAdd(nearest.Name, new JointCoefficients(nearest.Name, value))
            )
                warnings.Add(
                    row.NotModelled(
                        $"joint {row.Text(0)} has no SubDyn joint of its own, so its axial coefficients are left out"
                    )
                );
        }
        return loads with { EndEffects = common, EndEffectsByJoint = [.. own.Values] };
    }
}
