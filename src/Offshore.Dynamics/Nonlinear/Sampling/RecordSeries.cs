using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The seeded records of one structure in one sea. A record's solution depends on its number alone, never on which
/// others are run, or where. One caller at a time.
/// </summary>
internal sealed class RecordSeries
{
    private const double UsualDuration = 1800;
    private const int RecordsPerThread = 4;

    private readonly WaveAmplitudes amplitudes;
    private readonly RunOptions run;
    private readonly WorkspacePool<PeriodicSolver> crew;

    /// <param name="linear">The structure in its sea.</param>
    /// <param name="forms">The quantities.</param>
    /// <param name="options">The seed, the duration and the amplitudes.</param>
    /// <param name="run">Threads and cancellation.</param>
    /// <param name="shortest">Whether a record without a given duration is as short as accuracy allows.</param>
    public RecordSeries(
        RecordLinearisation linear,
        IReadOnlyList<LinearForm> forms,
        SimulationOptions options,
        RunOptions run,
        bool shortest = false
    )
    {
        Seed = options.Seed;
        amplitudes = options.Amplitudes;
        this.run = run;
        var resolution = new RecordResolution(linear, options.EmbeddedWave);
        Lattice = options.RecordDuration is { } given
            ? resolution.Lattice(given.TotalSeconds)
            : resolution.ShortestLattice(shortest ? 0 : UsualDuration);
        int samples = SeaRealisation.SamplesFor(Lattice.Duration, Lattice.Harmonics, resolution.TimeStep);
        Water water = linear.Points.Model.Water;
        options.EmbeddedWave?.RequireFits(Lattice.Duration, water);
        var flow = new FlowModel(linear.Options, linear.Sea, water, options.EmbeddedWave);
        double crest = options.EmbeddedWave?.HighestCrest ?? 0;
        Model = new RecordModel(linear, flow, forms, Lattice.Duration, Lattice.Harmonics, samples, crest, run);
        Warnings =
        [
            .. linear.Warnings,
            .. Lattice.Warnings,
            .. linear.Basis.Forcing?.SpectrumWarnings() ?? [],
            .. resolution.Warnings(Model.Duration, Model.TimeStep, periodic: true),
        ];
        var receptances = new ReceptanceSet(Model);
        crew = new(run, () => new PeriodicSolver(receptances, run.Serial));
    }

    public RecordModel Model { get; }

    public WaveLattice Lattice { get; }

    public long Seed { get; }

    public WaveAmplitudes Amplitudes => amplitudes;

    public AnalysisWarning[] Warnings { get; }

    /// <summary>Draws a record by its number, and holds none of the solvers' tables.</summary>
    public Func<int, SeaRealisation> Drawer =>
        (Lattice, Seed, amplitudes, Model.Flow.Embedded, Model.Water) switch
        {
            var (lattice, seed, kind, embedded, water) => record =>
                embedded is null
                    ? lattice.Draw(seed, record, kind)
                    : lattice.Draw(seed, record, kind).With(embedded, water),
        };

    /// <summary>Prepares to run many records. It changes their results only by rounding.</summary>
    public void TabulateLoads() => Model.UnitLoads = UnitWaveLoads.TryCreate(Model, Lattice, run.Quiet);

    /// <summary>Runs a range of records.</summary>
    /// <param name="first">The first one's number.</param>
    /// <param name="count">How many.</param>
    /// <param name="reduce">
    /// Called on any thread with a solver that holds the record's linear solution. It reads
    /// <see cref="PeriodicSolver.Histories()"/>, before or after <see cref="PeriodicSolver.SolveNonlinear"/> or both,
    /// and returns something small.
    /// </param>
    /// <param name="fold">Called with each record's number and result, in order, on the caller's thread.</param>
    public void Run<T>(int first, int count, Func<PeriodicSolver, T> reduce, Action<int, T> fold) =>
        Run(first, count, Drawer, reduce, fold);

    /// <summary>The same for any waves on the lattice.</summary>
    public void Run<T>(
        int first,
        int count,
        Func<int, SeaRealisation> draw,
        Func<PeriodicSolver, T> reduce,
        Action<int, T> fold
    )
    {
        var results = new T[Math.Min(count, RecordsPerThread * Math.Min(run.MaxThreads, 1024))];
        for (int start = first; start < first + count; start += results.Length)
        {
            int batch = Math.Min(results.Length, first + count - start);
            crew.For(batch, (i, solver) =>
            {
                solver.SolveLinear(draw(start + i));
                results[i] = reduce(solver);
            });
            for (int i = 0; i < batch; i++)
                fold(start + i, results[i]);
        }
    }
}
