using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Finds Tᵀ f(t), a record's load on a superelement's coordinates, with the structure held still.</summary>
internal static class SuperelementLoads
{
    // Whoever reads the loads joins their samples by straight lines, which lose 0.3 % of a wave of 3 s at this step.
    private const double LongestStep = 0.1;

    public static (TimeHistory[] Loads, AnalysisWarning[] Warnings) Find(
        Modes modes,
        CraigBampton reduction,
        SeaRealisation waves,
        TimeDomainOptions options,
        RunOptions run
    )
    {
        options = options with { Loads = ExternalLoads.None };
        var linear = new RecordLinearisation(modes, waves.Sea, options, run, keepsSprings: true);
        var resolution = new RecordResolution(linear, waves.Embedded);
        double step = options.TimeStep ?? Math.Min(resolution.TimeStep, LongestStep);
        int samples = SeaRealisation.SamplesFor(waves.Seconds, waves.Harmonics, step);
        LinearForm[] forms =
        [
            .. Enumerable.Range(0, reduction.Shapes.Columns).Select(column => Work(reduction, column)),
        ];
        RecordModel model = RecordModel.For(linear, forms, waves, samples, run);

        IncidentWaves incident = model.WavesOf(waves, run);
        var inertia = new FixedStructureLoads(model, run);
        inertia.Fill(incident.Linear);
        var rest = new RecordLoads(model, run, FlowTable.DefaultBudget);
        rest.Start(incident, inertia);
        MatrixView table = MatrixView.Create(model.Modes + forms.Length, samples);
        rest.AddLoads(MatrixView.Create(model.Modes, samples), table);

        var fft = new Fft(samples);
        var loads = new TimeHistory[forms.Length];
        for (int coordinate = 0; coordinate < forms.Length; coordinate++)
        {
            int row = model.Modes + coordinate;
            Spans.Add(table.Row(row), 1, inertia.Inertia.Synthesise(row, fft));
            loads[coordinate] = new TimeHistory(NameOf(coordinate), UnitOf(coordinate), model.TimeStep, table.Row(row));
        }

        // What the linear analysis says of its own response does not bear on a load.
        double crest = model.Flow.MovingSurface ? incident.Elevation(default, samples).Maximum : 0;
        return (
            loads,
            [
                .. linear.Warnings.Where(warning => warning.Code is not ("too-few-modes" or "resonance-above-sea")),
                .. incident.Linear.Warnings,
                .. resolution.Warnings(model.Duration, model.TimeStep, periodic: false),
                .. SuperelementWarnings.OfWetSuperstructure(reduction.Part, crest),
            ]
        );
    }

    // The work of the nodal loads on one shape.
    private static LinearForm Work(CraigBampton reduction, int column)
    {
        var form = new LinearForm { IsForce = true };
        for (int freedom = 0; freedom < reduction.Shapes.Rows; freedom++)
        {
            if (reduction.Shapes[freedom, column] != 0)
                form.OnHeldLoad.Add(new Term(freedom, reduction.Shapes[freedom, column]));
        }
        return form;
    }

    private static string NameOf(int coordinate) =>
        coordinate < CraigBampton.Boundary
            ? $"interface{(Dof)coordinate}"
            : Invariant($"mode{coordinate - CraigBampton.Boundary + 1}");

    private static string UnitOf(int coordinate) =>
        coordinate switch
        {
            < 3 => "N",
            < CraigBampton.Boundary => "N m",
            _ => "N/√kg",
        };
}
