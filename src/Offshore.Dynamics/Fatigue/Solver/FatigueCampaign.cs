using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// A fatigue analysis that can be run in shares. However it is cut, the shares combine into the same numbers.
/// </summary>
internal sealed class FatigueCampaign
{
    private readonly WaveClimate climate;
    private readonly FatigueOptions options;
    private readonly HotSpotTable spots;

    public FatigueCampaign(WetModel model, WaveClimate climate, FatigueOptions options)
    {
        this.climate = Require.Given(climate, "the wave climate");
        this.options = options;
        if (options.Stretching != Stretching.None && options.Method != FatigueMethod.Nonlinear)
            throw new InputException("stretching is not linear, so fatigue with it needs the nonlinear method");
        if (
            options
            is { Method: not FatigueMethod.Nonlinear }
                and not { WaveOrder: 1, InertiaTerms: InertiaTerms.Local }
        )
            throw new InputException("fatigue with second-order waves or convective terms needs the nonlinear method");
        if (options is { Slamming: true, WettedExtent: WettedExtent.StillWater, Stretching: Stretching.None })
            throw new InputException(
                "slamming needs loads that follow the moving surface, and these end at still water"
            );
        spots = new HotSpotTable(new ConnectionFinder(model, options).Connections);
        if (Connections.IsEmpty)
            throw new InputException(
                "no member's end can be assessed for fatigue: the structure needs tubes, or overrides that give factors"
            );
        if ((long)climate.States.Length * spots.Points.Length > Limits.DenseEntries)
        {
            throw new InputException(
                Invariant(
                    $"{climate.States.Length} sea states at {spots.Points.Length} hot spots are too many to hold: bin the seas into a scatter diagram"
                )
            );
        }
    }

    public ImmutableArray<Connection> Connections => spots.Connections;

    /// <summary>
    /// Solves every <paramref name="parts"/>th sea state and record, with the modes of this campaign's model.
    /// </summary>
    public FatigueShare Run(Modes modes, int part, int parts, RunOptions run)
    {
        Require.Between(part, 1, Require.AtLeast(parts, 1, "the number of parts"), "the part's number");
        int[] states = FatigueShare.Dealt(climate.States.Length, part, parts);
        int[] records = FatigueShare.Dealt(options.RecordCount, part, parts);
        Memory.Require(
            BytesFor(modes.Count, records.Length > 0 ? climate.States.Length : states.Length, records.Length),
            Invariant($"fatigue at {spots.Points.Length} hot spots in {climate.States.Length} sea states"),
            "assess fewer joints, or bin the seas into fewer states; a campaign's parts each need less, but their merge does not"
        );
        var solver = new ClimateSolver(modes, climate, spots, options, run);
        FatigueShare share;
        if (records.Length == 0)
        {
            share = new FatigueShare(part, parts, solver.Solve(states, run), []);
        }
        else
        {
            // Records go where the spectral damage is, so a share with any needs all of it.
            StateNumbers[] all = solver.Solve(FatigueShare.Dealt(climate.States.Length, 1, 1), run.Part(0, 0.1));
            var simulation = new DamageSimulation(solver, climate, spots, options, all);
            share = new FatigueShare(
                part,
                parts,
                [.. states.Select(state => all[state])],
                simulation.Run(records, run.Part(0.1, 1))
            );
        }
        run.Progress?.Report(1);
        return share;
    }

    /// <summary>
    /// Gives the memory that a share holds at once, in bytes: its results, and the tables of one family.
    /// </summary>
    internal double BytesFor(int modes, int states, int records)
    {
        double results = (states + 2.0 * records) * (spots.Points.Length + Connections.Length);
        double rows = 2.0 * modes * spots.ForceCount;
        int family =
            options.ClimateSolution == ClimateSolution.Blended
                ? StateFamilies.Of(climate).Select(alike => alike.Length).DefaultIfEmpty().Max()
                : 0;
        double moments = (double)StateBlends.Orders * spots.ProductCount * (Math.Min(family, states) + 2);
        double responses = Math.Min(BlockSweep.ResponseBytes, 256.0 * family * spots.ForceCount);
        return sizeof(double) * (results + rows + moments) + responses;
    }
}
