using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Rainflow damage on simulated records, whose sea states are drawn by how much they matter.</summary>
internal sealed class DamageSimulation
{
    // Records of one sea state that share the cost of setting it up, and still leave work for every thread.
    private const int RecordsAtOnce = 8;

    // What a thread holds for each section force, at the usual length of record.
    private const long BytesPerForce = 500_000;

    private readonly ClimateSolver solver;
    private readonly WaveClimate climate;
    private readonly HotSpotTable spots;
    private readonly FatigueOptions options;
    private readonly StateNumbers[] spectral;
    private readonly double[] importance;

    public DamageSimulation(
        ClimateSolver solver,
        WaveClimate climate,
        HotSpotTable spots,
        FatigueOptions options,
        StateNumbers[] spectral
    )
    {
        this.solver = solver;
        this.climate = climate;
        this.spots = spots;
        this.options = options;
        this.spectral = spectral;
        importance = Importance();
    }

    private bool IsNonlinear => options.Method == FatigueMethod.Nonlinear;

    private bool FollowsSurface => options.WettedExtent == WettedExtent.MovingSurface;

    /// <summary>Some of the records. Each depends on its number alone.</summary>
    public RecordNumbers[] Run(int[] records, RunOptions run)
    {
        if (importance.Sum() == 0)
            return
            [
                .. records.Select(record => new RecordNumbers(
                    record,
                    0,
                    new double[spots.Points.Length],
                    new double[spots.Points.Length],
                    []
                )),
            ];

        int[] drawn = Draw();
        int[][] tasks = [.. records.GroupBy(record => drawn[record]).SelectMany(alike => alike.Chunk(RecordsAtOnce))];
        var numbers = new RecordNumbers[tasks.Length][];
        var progress = new StepProgress(run.Progress, records.Length);
        long affordable = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (2 * BytesPerForce * spots.ForceCount);
        Workers.For(tasks.Length, run with { MaxThreads = (int)Math.Clamp(affordable, 1, run.MaxThreads) }, task =>
        {
            int state = drawn[tasks[task][0]];
            numbers[task] = ClimateSolver.Naming(climate.States[state].Sea, () =>
                Simulate(state, tasks[task], progress, run.Serial)
            );
        });
        return [.. numbers.SelectMany(some => some).OrderBy(record => record.Record)];
    }

    // Each state's share of every connection's damage, with the short-lived connections counting most.
    private double[] Importance()
    {
        double Damage(int state, int point) => climate.States[state].Probability * spectral[state].Damage[point];
        (int Point, double Total)[] worst =
        [
            .. spots
                .Connections.Select(
                    (_, connection) =>
                        spots
                            .PointsOf(connection)
                            .Select(point => (point, Total: spectral.Sum(state => Damage(state.State, point))))
                            .MaxBy(spot => spot.Total)
                )
                .Where(spot => spot.Total > 0),
        ];
        double most = worst.Select(spot => spot.Total).DefaultIfEmpty().Max();

        // Drag grows faster than inertia, so the nonlinear excess lies in higher seas than the linear damage.
        return
        [
            .. climate.States.Select(
                (own, state) =>
                    (IsNonlinear && !own.Sea.IsCalm ? own.Sea.SignificantHeight : 1)
                    * worst.Sum(spot => (Math.Sqrt(spot.Total / most) + 0.01) * Damage(state, spot.Point) / spot.Total)
            ),
        ];
    }

    // Stratified sampling along the states in order of height: one draw from each equal slice of the importance.
    private int[] Draw()
    {
        int[] order =
        [
            .. Enumerable
                .Range(0, importance.Length)
                .Where(state => importance[state] > 0)
                .OrderBy(state => climate.States[state].Sea.SignificantHeight),
        ];
        var random = new Random(options.Seed.GetHashCode());
        int[] drawn = new int[options.Records];
        double total = importance.Sum();
        double reached = importance[order[0]];
        for (int record = 0, at = 0; record < drawn.Length; record++)
        {
            for (
                double target = total * (record + random.NextDouble()) / drawn.Length;
                reached < target && at < order.Length - 1;

            )
                reached += importance[order[++at]];
            drawn[record] = order[at];
        }
        return drawn;
    }

    // A record's fourth moment over its expectation. Only the splash may load a weld, which then has no linear stress.
    private static double Peakedness(MatrixView forces, WeldPoint point, double variance) =>
        variance > 1e-100 ? StressHistory.FourthMoment(forces, point) / (3 * variance * variance) : 1;

    private RecordNumbers[] Simulate(int state, int[] records, StepProgress progress, RunOptions run)
    {
        var timeDomain = new TimeDomainOptions
        {
            Refinement = options.Spectral.Refinement,
            Loads = options.Spectral.Loads.In(climate.States[state]),
            Stretching = options.SimulatedStretching,
            VaryingBuoyancy = IsNonlinear && FollowsSurface,
            WaveOrder = options.WaveOrder,
            InertiaTerms = options.InertiaTerms,
            Slamming = options.Slamming,
        };
        var linear = new RecordLinearisation(
            solver.ModesIn(state),
            climate.States[state].Sea,
            timeDomain,
            run,
            keepsSprings: true
        );
        var series = new RecordSeries(
            linear,
            spots.Forms(solver.ModesIn(state).Model.Assembly),
            new() { Seed = options.Seed, RecordDuration = options.RecordDuration },
            run,
            shortest: true
        );
        AnalysisWarning[] warnings = [.. series.Warnings.Except(linear.Response.Warnings)];
        double weight = climate.States[state].Probability / importance[state];
        (WeldPoint Point, StressMoments Moments)[] stresses = solver.InLinearRecord(state, run);

        // A linear record has no splash zone, so its count is set against the spectral damage without one.
        double[] rates =
            FollowsSurface && !IsNonlinear
                ?
                [
                    .. stresses.Select(stress =>
                        SpectralDamage.PerSecond(stress.Moments, stress.Point.Law, options.Formula)
                    ),
                ]
                : spectral[state].Damage;

        // A Gaussian stress has a fourth moment of 3 σ⁴, so the control averages to the spectral damage; and it rises
        // and falls with the count.
        (double[] Counted, double[] Control) Count(PeriodicSolver record)
        {
            MatrixView forces = record.Histories();
            double[] control =
            [
                .. rates.Zip(stresses, (rate, stress) =>
                    rate > 0 ? weight * rate * Peakedness(forces, stress.Point, stress.Moments.M0) : 0
                ),
            ];
            if (IsNonlinear)
            {
                record.SolveNonlinear();
                forces = record.Histories();
            }
            return (
                [
                    .. stresses.Select(stress =>
                        weight * StressHistory.Damage(forces, stress.Point) / series.Model.Duration
                    ),
                ],
                control
            );
        }
        var numbers = new List<RecordNumbers>();
        foreach (int record in records)
        {
            series.Run(record, 1, Count, (_, damage) =>
                numbers.Add(new RecordNumbers(record, state, damage.Counted, damage.Control, warnings))
            );
            progress.Step();
        }
        return [.. numbers];
    }
}
