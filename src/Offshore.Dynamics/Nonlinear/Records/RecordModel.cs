using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// What all records of one duration share; threads can too. A table of loads has a row for each mode, Nᵀ f,
/// and then one for each quantity, G f.
/// </summary>
internal sealed class RecordModel
{
    /// <param name="linear">The structure in its sea.</param>
    /// <param name="flow">The kind of flow.</param>
    /// <param name="forms">The quantities.</param>
    /// <param name="duration">s.</param>
    /// <param name="harmonics">How many the waves have.</param>
    /// <param name="samples">A power of two.</param>
    /// <param name="highestCrest">The highest crest that is known to come, in m.</param>
    /// <param name="run">For the static correction.</param>
    /// <param name="oneRecord">Whether it serves one given record, in which force histories act as they are.</param>
    public RecordModel(
        RecordLinearisation linear,
        FlowModel flow,
        IReadOnlyList<LinearForm> forms,
        double duration,
        int harmonics,
        int samples,
        double highestCrest,
        RunOptions run,
        bool oneRecord = false
    )
    {
        run = run.Quiet;
        Linear = linear;
        Duration = duration;
        Samples = samples;
        Flow = flow;
        Drag = new DragPoints(linear, flow, highestCrest);
        Rows = linear.Basis.Rows(forms, run);
        Sites = new LoadSites(linear, Drag, flow.MovingSurface ? Drag.Basis.Rows(forms, run) : Rows, run);
        Surfaces =
        [
            .. Enumerable
                .Range(0, forms.Count)
                .Where(row => forms[row].SurfaceAt is not null)
                .Select(row => (Modes + row, forms[row].SurfaceAt!.Value)),
        ];
        Omega = [.. Enumerable.Range(0, samples / 2).Select(k => k * Spacing).Chunk(ComplexLanes.Width)];

        // No wave has zero frequency: the mean's lane repeats the next, with no amplitude.
        Waves = WaveBlock.Split(
            linear.Points,
            [.. Enumerable.Range(0, harmonics).Select(k => Math.Max(k, 1) * Spacing)]
        );
        InertiaLoads = new LinearLoads(
            linear.Points,
            linear.Sea.Current,
            linear.Still.Moments,
            DragLinearisation.Matrix
        );
        Array.Clear(InertiaLoads.Damping);

        MeanDrag = new double[Modes + Quantities];
        Project(MatrixView.Column(linear.Still.Mean), MatrixView.Column(MeanDrag));
        Damping = Resistance(linear.Damping);
        ExtraMass = Resistance(Array.ConvertAll(linear.ExtraMass, mass => new Symmetric2(mass, 0, mass)));
        Forcing = linear.Basis.Forcing is { } forcing ? new RecordForcing(this, forcing, oneRecord, run) : null;
    }

    public RecordLinearisation Linear { get; }

    /// <summary>The loads that are not waves; null for none.</summary>
    public RecordForcing? Forcing { get; }

    public Water Water => Linear.Points.Model.Water;

    public FlowModel Flow { get; }

    public DragPoints Drag { get; }

    public LoadSites Sites { get; }

    /// <summary>The rows of a table of loads that hold a surface elevation, each with its place.</summary>
    public (int Row, Vector3D Place)[] Surfaces { get; }

    /// <summary>
    /// The linear loads of unit waves, where many records repay them. It is set before the model is shared.
    /// </summary>
    public UnitWaveLoads? UnitLoads { get; set; }

    /// <summary>s.</summary>
    public double Duration { get; }

    public int Samples { get; }

    /// <summary>s.</summary>
    public double TimeStep => Duration / Samples;

    /// <summary>Between harmonics, rad/s.</summary>
    public double Spacing => Math.Tau / Duration;

    public int Modes => Linear.Basis.Count;

    public int Quantities => Rows.Count;

    public OutputRows Rows { get; }

    /// <summary>The response's frequencies by block and lane, rad/s.</summary>
    public double[][] Omega { get; }

    /// <summary>The first blocks, where the sea has waves.</summary>
    public WaveBlock[] Waves { get; }

    /// <summary>The waves' force without drag, diffraction included.</summary>
    public LinearLoads InertiaLoads { get; }

    /// <summary>The linearised drag's mean, as a column of loads.</summary>
    public double[] MeanDrag { get; }

    /// <summary>The loads against a unit velocity of each mode, from the linearised drag.</summary>
    public MatrixView Damping { get; }

    /// <summary>The loads against a unit acceleration of each mode, from the added mass that the model lacks.</summary>
    public MatrixView ExtraMass { get; }

    // The one record that it was made for, whose waves have been prepared already.
    private (SeaRealisation Record, IncidentWaves Waves)? Known { get; init; }

    /// <summary>Gives the model for one given record.</summary>
    public static RecordModel For(
        RecordLinearisation linear,
        IEnumerable<Quantity> quantities,
        SeaRealisation waves,
        int samples,
        RunOptions run
    ) => For(linear, FormsOf(linear, quantities), waves, samples, run);

    /// <summary>Gives the same, for quantities that have been made linear forms.</summary>
    public static RecordModel For(
        RecordLinearisation linear,
        LinearForm[] forms,
        SeaRealisation waves,
        int samples,
        RunOptions run
    )
    {
        var flow = new FlowModel(linear.Options, linear.Sea, linear.Points.Model.Water, waves.Embedded);
        IncidentWaves incident = flow.WavesOf(waves, run.Quiet);
        double crest = flow.MovingSurface ? incident.Elevation(default, samples).Maximum : 0;
        crest = Math.Max(crest, waves.Embedded?.HighestCrest ?? 0);
        return new RecordModel(
            linear,
            flow,
            forms,
            waves.Seconds,
            waves.Harmonics,
            samples,
            crest,
            run,
            oneRecord: true
        )
        {
            Known = (waves, incident),
        };
    }

    public static LinearForm[] FormsOf(RecordLinearisation linear, IEnumerable<Quantity> quantities) =>
        [.. quantities.Select(quantity => LinearForms.InWaves(quantity, linear.Points.Model.Assembly))];

    /// <summary>Gives a record's waves as the structure meets them.</summary>
    public IncidentWaves WavesOf(SeaRealisation record, RunOptions run) =>
        Known is { } known && known.Record == record ? known.Waves : Flow.WavesOf(record, run.Quiet);

    /// <summary>Gives the modes' equations for the whole force, with some damping by point from the water.</summary>
    public ModalEquations EquationsWith(Symmetric2[] damping)
    {
        var equations = new ModalEquations(Linear.Basis, damping, Linear.ExtraMass);
        for (int mode = 0; mode < Modes; mode++)
            Spans.Add(equations.Mass.Row(mode), 1, Sites.AxialMass.Row(mode));
        return equations;
    }

    /// <summary>The loads from forces on the first of the linear analysis's points.</summary>
    public void Project(MatrixView pointForces, MatrixView loads)
    {
        Linear.Basis.Project(pointForces, loads.SliceRows(0, Modes));
        Gemm.Multiply(Rows.OnForce.SliceColumns(0, pointForces.Rows), pointForces, loads.SliceRows(Modes, Quantities));
    }

    private MatrixView Resistance(Symmetric2[] gains)
    {
        MatrixView shapes = Linear.Basis.AtPoints;
        MatrixView forces = MatrixView.Create(shapes.Rows, Modes);
        MatrixView loads = MatrixView.Create(Modes + Quantities, Modes);
        FixedStructureLoads.Apply(gains, shapes, forces);
        Project(forces, loads);
        return loads;
    }
}
