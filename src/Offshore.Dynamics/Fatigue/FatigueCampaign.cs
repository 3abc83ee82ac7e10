using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Share <c>Part</c> of <c>Parts</c>, counted from 1, as plain numbers. All are finite; a file must keep every bit of them.</summary>
internal sealed record FatigueShare(int Part, int Parts, StateNumbers[] States, RecordNumbers[] Records);

/// <summary>A fatigue analysis that can be run in shares. However it is cut, the shares combine into the same numbers.</summary>
internal sealed class FatigueCampaign
{
    private readonly WetModel model;
    private readonly WaveClimate climate;
    private readonly FatigueOptions options;
    private readonly ConnectionFinder finder;
    private readonly HotSpotTable spots;

    public FatigueCampaign(WetModel model, WaveClimate climate, FatigueOptions options)
    {
        (this.model, this.climate, this.options) = (model, Require.Given(climate, "the wave climate"), options);
        if (options.Stretching != Stretching.None && options.Method != FatigueMethod.Nonlinear)
            throw new InputException("stretching is not linear, so fatigue with it needs the nonlinear method");
        finder = new ConnectionFinder(model.Frame, options);
        spots = new HotSpotTable(model.Frame, finder.Connections);
        if (finder.Connections.IsEmpty)
            throw new InputException("no member's end can be assessed for fatigue: the structure needs tubes, or overrides that give factors");
        if ((long)climate.States.Length * spots.Points.Length > Limits.DenseEntries)
        {
            throw new InputException(Invariant(
                $"{climate.States.Length} sea states at {spots.Points.Length} hot spots are too many to hold: bin the seas into a scatter diagram"));
        }
    }

    private int RecordCount => options.Method == FatigueMethod.Spectral ? 0 : options.Records;

    /// <summary>Solves every <paramref name="parts"/>th sea state and record, with the modes of this campaign's model.</summary>
    public FatigueShare Run(Modes modes, int part, int parts, RunOptions run)
    {
        Require.Between(part, 1, Require.AtLeast(parts, 1, "the number of parts"), "the part's number");
        var solver = new ClimateSolver(modes, climate, spots, options, run);
        int[] states = Dealt(climate.States.Length, part, parts), records = Dealt(RecordCount, part, parts);
        FatigueShare share;
        if (records.Length == 0)
        {
            share = new FatigueShare(part, parts, solver.Solve(states, run), []);
        }
        else
        {
            // Records go where the spectral damage is, so a share with any needs all of it.
            StateNumbers[] all = solver.Solve(Dealt(climate.States.Length, 1, 1), run.Part(0, 0.1));
            var simulation = new DamageSimulation(solver, climate, spots, options, all);
            share = new FatigueShare(part, parts, [.. states.Select(state => all[state])], simulation.Run(records, run.Part(0.1, 1)));
        }
        run.Progress?.Report(1);
        return share;
    }

    /// <summary>The result, from every share once, in any order. It can tell another case's share only by its shape.</summary>
    public FatigueResult Combine(IReadOnlyList<FatigueShare> shares)
    {
        RequireComplete(shares);
        StateNumbers[] states = [.. shares.SelectMany(share => share.States).OrderBy(state => state.State)];
        RecordNumbers[] records = [.. shares.SelectMany(share => share.Records).OrderBy(record => record.Record)];

        ConnectionFatigue Assess(Connection connection, int index)
        {
            (int Point, double Ratio, HotSpot Spot)[] points = [.. spots.PointsOf(index).Select(point =>
            {
                (double ratio, double error) = RecordNumbers.Ratio(records, point);
                double damage = states.Sum(state => PerYear(state, point));
                WeldPoint at = spots.Points[point];
                return (point, ratio, new HotSpot(at.Side, at.AngleDegrees, ratio * damage, error * damage, damage));
            })];
            var worst = points.MaxBy(point => point.Spot.DamagePerYear);
            return new ConnectionFatigue(
                connection, climate, [.. points.Select(point => point.Spot)], worst.Spot,
                [.. states.Select(state => worst.Ratio * PerYear(state, worst.Point))]);
        }
        ConnectionFatigue[] assessed = [.. finder.Connections.Select(Assess)];
        return new FatigueResult(
            model, climate, options, assessed, finder.NotAssessed,
            options.LongTermQuantities.Count > 0 ? new LongTermResponse(options.LongTermQuantities, climate, states, model) : null,
            [.. ClimateWarnings.Gather(model, climate, states, records), .. FatigueWarnings.Find(finder, assessed, climate, options)]);
    }

    private static int[] Dealt(int count, int part, int parts) => [.. Enumerable.Range(0, count).Where(i => i % parts == part - 1)];

    private double PerYear(StateNumbers state, int point) => FatigueAnalysis.Year * climate.States[state.State].Probability * state.Damage[point];

    private void RequireComplete(IReadOnlyList<FatigueShare> shares)
    {
        int parts = shares.Count > 0 ? shares[0].Parts : throw new InputException("there are no parts to merge");
        var seen = new HashSet<int>();
        foreach (FatigueShare share in shares)
        {
            string name = Invariant($"part {share.Part}/{share.Parts}");
            if (share.Parts != parts)
                throw new InputException(Invariant($"{name} is from another campaign than the first, which has {parts} parts"));
            if (!seen.Add(Require.Between(share.Part, 1, parts, "a part's number")))
                throw new InputException($"{name} is given twice");
            bool fits = share.States.Select(state => state.State).SequenceEqual(Dealt(climate.States.Length, share.Part, parts))
                && share.Records.Select(record => record.Record).SequenceEqual(Dealt(RecordCount, share.Part, parts))
                && share.States.All(state => IsDamage(state.Damage) && state.Statistics.Length == 3 * options.LongTermQuantities.Count)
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

    private bool IsDamage(double[] values) => values.Length == spots.Points.Length && values.All(value => value >= 0 && double.IsFinite(value));
}
