using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Adds a campaign's shares up into lives. It classes no joint: the connections are those that the shares were solved
/// for.
/// </summary>
internal sealed class FatigueSum(
    WetModel model,
    WaveClimate climate,
    FatigueOptions options,
    ImmutableArray<Connection> connections
)
{
    /// <summary>Whether release 1.0 solved the shares, of which the result then warns.</summary>
    public bool AreFirstReleaseParts { get; init; }

    /// <summary>
    /// The result, from every share once, in any order. It can tell another case's share only by its shape.
    /// </summary>
    public FatigueResult Of(IReadOnlyList<FatigueShare> shares)
    {
        RequireComplete(shares);
        StateNumbers[] states = [.. shares.SelectMany(share => share.States).OrderBy(state => state.State)];
        RecordNumbers[] records = [.. shares.SelectMany(share => share.Records).OrderBy(record => record.Record)];
        var assessed = new ConnectionFatigue[connections.Length];
        for (int index = 0, first = 0; index < assessed.Length; first += connections[index++].HotSpotCount)
            assessed[index] = Assess(connections[index], first, states, records);
        assessed = WeldListing.Listed(assessed);
        ImmutableArray<(string, MemberEnd)> notAssessed = [.. WeldListing.LeftOut(model.Structure, connections)];
        return new FatigueResult(
            model,
            climate,
            options,
            assessed,
            notAssessed,
            options.LongTermQuantities.Count > 0
                ? new LongTermResponse(options.LongTermQuantities, climate, states, model)
                : null,
            [
                .. ClimateWarnings.Gather(model, climate, states, records),
                .. FatigueWarnings.OfParts(AreFirstReleaseParts),
                .. FatigueWarnings.Find(assessed, notAssessed, model, climate, options),
                .. options.LongTermQuantities.Count > 0 ? RareStorms.Warn(climate) : [],
            ]
        );
    }

    private ConnectionFatigue Assess(
        Connection connection,
        int firstPoint,
        StateNumbers[] states,
        RecordNumbers[] records
    )
    {
        var places = connection.Toes.SelectMany(
            _ => connection.HotSpotDegrees,
            (toe, degrees) => (toe.Side, Degrees: degrees)
        );
        (int Point, double Ratio, HotSpot Spot)[] points =
        [
            .. places.Select(
                (at, index) =>
                {
                    int point = firstPoint + index;
                    (double ratio, double error) = RecordNumbers.Ratio(records, point);
                    double damage = states.Sum(state => PerYear(state, point));
                    return (point, ratio, new HotSpot(at.Side, at.Degrees, ratio * damage, error * damage, damage));
                }
            ),
        ];
        var worst = points.MaxBy(point => point.Spot.DamagePerYear);
        return new ConnectionFatigue(
            connection,
            climate,
            [.. points.Select(point => point.Spot)],
            worst.Spot,
            [.. states.Select(state => worst.Ratio * PerYear(state, worst.Point))]
        );
    }

    private double PerYear(StateNumbers state, int point) =>
        FatigueAnalysis.Year * climate.States[state.State].Probability * state.Damage[point];

    private void RequireComplete(IReadOnlyList<FatigueShare> shares)
    {
        int parts = shares.Count > 0 ? shares[0].Parts : throw new InputException("there are no parts to merge");
        int spots = connections.Sum(connection => connection.HotSpotCount);
        bool IsDamage(double[] values) =>
            values.Length == spots && values.All(value => value >= 0 && double.IsFinite(value));
        var seen = new HashSet<int>();
        foreach (FatigueShare share in shares)
        {
            string name = Invariant($"part {share.Part}/{share.Parts}");
            if (share.Parts != parts)
                throw new InputException(
                    Invariant($"{name} is from another campaign than the first, which has {parts} parts")
                );
            if (!seen.Add(Require.Between(share.Part, 1, parts, "a part's number")))
                throw new InputException($"{name} is given twice");
            bool fits =
                share
                    .States.Select(state => state.State)
                    .SequenceEqual(FatigueShare.Dealt(climate.States.Length, share.Part, parts))
                && share
                    .Records.Select(record => record.Record)
                    .SequenceEqual(FatigueShare.Dealt(options.RecordCount, share.Part, parts))
                && share.States.All(state =>
                    IsDamage(state.Damage) && state.Statistics.Length == 3 * options.LongTermQuantities.Count
                )
                && share.Records.All(record => IsDamage(record.Counted) && IsDamage(record.Control))
                && share.Records.All(record => record.State >= 0 && record.State < climate.States.Length);
            if (!fits)
                throw new InputException($"{name} does not hold this case's sea states and hot spots");
        }
        if (seen.Count < parts)
        {
            int first = Enumerable.Range(1, parts).First(part => !seen.Contains(part));
            throw new InputException(Invariant($"part {first}/{parts} is missing ({parts - seen.Count} in all)"));
        }
    }
}
