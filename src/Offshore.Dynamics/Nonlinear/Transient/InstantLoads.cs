using System.Runtime.CompilerServices;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The water's full load at one instant, between a record's samples. Its tables of the sites have one row for each
/// tile, of 32 numbers.
/// </summary>
internal sealed class InstantLoads
{
    // A cubic runs through this many samples.
    private const int Taps = 4;

    private readonly RecordModel model;
    private readonly LoadSites sites;
    private readonly FlowTable flow;
    private readonly ArraySegment<HeldFlow>[] held;
    private readonly (MatrixView Water, MatrixView Wet)[] samples;
    private readonly MatrixView water;
    private readonly MatrixView wet;
    private readonly MatrixView motion;
    private readonly MatrixView forces;

    // By mode and then by quantity: the load of a unit force along each row, and the history of the loads that do not
    // depend on the motion.
    private readonly MatrixView shapes;
    private readonly MatrixView excitation;
    private readonly double[] excitationNow;
    private int newest = -2;
    private int firstHeld;

    public InstantLoads(RecordModel model, IncidentWaves waves, RunOptions run, int budget)
    {
        this.model = model;
        sites = model.Sites;
        int rows = model.Modes + model.Quantities;
        samples = [.. Enumerable.Range(0, Taps).Select(_ => (ByTile(), ByTile()))];
        water = ByTile();
        wet = ByTile();
        motion = ByTile();
        forces = ByTile();
        shapes = MatrixView.Create(rows, sites.Work.Rows);
        sites.Work.TransposeTo(shapes);

        var linear = new FixedStructureLoads(model, run);
        linear.Fill(waves.Linear);
        flow = new FlowTable(model, allSites: true, run, budget);
        flow.Start(waves, linear);
        held = new ArraySegment<HeldFlow>[flow.Batches];
        HoldFrom(model.Samples - TileWork.Block);

        var fft = new Fft(model.Samples);
        excitation = MatrixView.Create(rows, model.Samples);
        excitationNow = new double[rows];
        for (int row = 0; row < rows; row++)
            linear.Inertia.Synthesise(row, fft).CopyTo(excitation.Row(row));
        flow.Loads?.AddTo(excitation, 0, model.Samples);
        model.Forcing?.AddRandom(waves.Linear, excitation);
    }

    /// <summary>
    /// Moves on to a fraction of the way from a sample to the next, with the water's motion scaled by a share.
    /// </summary>
    public void MoveTo(int sample, double fraction, double share)
    {
        while (newest < sample + 2)
            Read(++newest);
        double a = fraction + 1;
        double b = fraction;
        double c = fraction - 1;
        double d = fraction - 2;
        ReadOnlySpan<double> weights = [-b * c * d / 6, a * c * d / 2, -a * b * d / 2, a * b * c / 6];
        Flat(water).Clear();
        Flat(wet).Clear();
        Array.Clear(excitationNow);
        model.Forcing?.AddGiven((sample + fraction) * model.TimeStep, excitationNow);
        for (int tap = 0; tap < Taps; tap++)
        {
            int at = (sample - 1 + tap) & (model.Samples - 1);
            Spans.Add(Flat(water), share * weights[tap], Flat(samples[at % Taps].Water));
            if (model.Flow.MovingSurface)
                Spans.Add(Flat(wet), weights[tap], Flat(samples[at % Taps].Wet));
            for (int row = 0; row < excitationNow.Length; row++)
                excitationNow[row] += share * weights[tap] * excitation[row, at];
        }
    }

    /// <summary>
    /// Finds the loads for the modes' velocities: on the modes, and on the quantities too if there is room.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(double[] velocities, Span<double> loads)
    {
        Flat(motion).Clear();
        for (int mode = 0; mode < velocities.Length; mode++)
            Spans.Add(Flat(motion), velocities[mode], shapes.Row(mode));
        bool moving = model.Flow.MovingSurface;
        for (int tile = 0; tile < sites.Tiles.Length; tile++)
        {
            ComplexFloats flowing = ComplexFloats.Load(water, tile);
            ComplexFloats own = ComplexFloats.Load(motion, tile);
            ComplexFloats shares = moving ? ComplexFloats.Load(wet, tile) : ComplexFloats.All(1, 0);
            sites.Tiles[tile].Drag(flowing, own, FloatMath.Max(shares.Real, default)).Store(forces, tile);
        }
        for (int row = 0; row < loads.Length; row++)
            loads[row] = excitationNow[row] + Spans.Dot(shapes.Row(row), Flat(forces));
    }

    /// <summary>Gives how the modal loads of the last <see cref="Evaluate"/> fall with the modes' velocities.</summary>
    public MatrixView Damping()
    {
        const int Z = ComplexFloats.Count;
        MatrixView modes = sites.Work.SliceColumns(0, model.Modes);
        MatrixView resisting = MatrixView.Create(modes.Rows, model.Modes);
        foreach ((int row, LoadSite site) in sites.Rows())
        {
            double y = Flat(motion)[row];
            double z = Flat(motion)[row + Z];
            Symmetric2 tangent = site.Independent
                ? site.MotionDrag * Morison.QuadraticTangent(y, z)
                : site.Drag * Morison.QuadraticTangent(Flat(water)[row] - y, Flat(water)[row + Z] - z);
            double share = model.Flow.MovingSurface ? Math.Max(Flat(wet)[row], 0) : 1;
            (double yy, double yz, double zz) = share * site.DragShares.Weigh(tangent);
            Spans.Add(resisting.Row(row), yy, modes.Row(row));
            Spans.Add(resisting.Row(row), yz, modes.Row(row + Z));
            Spans.Add(resisting.Row(row + Z), yz, modes.Row(row));
            Spans.Add(resisting.Row(row + Z), zz, modes.Row(row + Z));
        }
        MatrixView damping = MatrixView.Create(model.Modes, model.Modes);
        Gemm.MultiplyTransposeA(modes, resisting, damping);
        return damping;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<double> Flat(in MatrixView table) =>
        table.Data.AsSpan(table.Offset, table.Rows * table.Columns);

    private MatrixView ByTile() => MatrixView.Create(sites.Tiles.Length, LoadSites.TileRows);

    private void HoldFrom(int sample)
    {
        firstHeld = sample;
        for (int batch = 0; batch < held.Length; batch++)
            held[batch] = flow.Hold(batch, sample);
    }

    private void Read(int sample)
    {
        int wrap = model.Samples - 1;
        if (((sample - firstHeld) & wrap) >= flow.Window)
            HoldFrom(sample & wrap & -TileWork.Block);
        (MatrixView velocities, MatrixView shares) = samples[(sample & wrap) % Taps];
        for (int tile = 0; tile < sites.Tiles.Length; tile++)
        {
            HeldFlow own = held[tile / FlowTable.Batch][tile % FlowTable.Batch];
            own.Read((sample - firstHeld) & wrap, velocities.SliceRows(tile, 1), shares.SliceRows(tile, 1));
        }
    }
}
