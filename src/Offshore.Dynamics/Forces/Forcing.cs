using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Forces;

/// <summary>Random signals, and the first of the consecutive shapes that they multiply.</summary>
/// <param name="FirstShape">The index of the first signal's shape.</param>
/// <param name="Signals">The signals.</param>
/// <param name="IsRecorded">Whether they are the spectra of histories, which one record takes as given instead.</param>
internal sealed record SignalGroup(int FirstShape, RandomSignals Signals, bool IsRecorded = false);

/// <summary>A history, and the shape that it multiplies.</summary>
/// <param name="Shape">The shape's index.</param>
/// <param name="Signal">The history.</param>
/// <param name="Ground">The axis, if it is the ground's acceleration.</param>
internal sealed record GivenSignal(int Shape, SampledSignal Signal, Dof? Ground = null);

/// <summary>
/// Every load on a model that is not a wave, in the one form that the solvers take: a sum of shapes in space, each
/// times a signal in time, with the dashpots of the air. It is filled in once and then only read.
/// </summary>
internal sealed class Forcing(StructuralModel model)
{
    private const double FewestPeriods = 20;

    public StructuralModel Model => model;

    public List<LoadShape> Shapes { get; } = [];

    /// <summary>The mean of each shape's signal.</summary>
    public List<double> Means { get; } = [];

    public List<SignalGroup> Groups { get; } = [];

    public List<GivenSignal> Histories { get; } = [];

    /// <summary>The damping from the air. Unlike a foundation's, its force is a load and not a reaction.</summary>
    public List<NodeMatrix> Dashpots { get; } = [];

    public List<AnalysisWarning> Warnings { get; } = [];

    public bool MovesGround => Histories.Any(history => history.Ground is not null);

    /// <summary>The frequencies between which all the spectra are smooth, rad/s.</summary>
    public double[] Knots => [.. Groups.SelectMany(group => group.Signals.Knots).Distinct().Order()];

    /// <summary>Whether some load acts along y, or about x or z.</summary>
    public bool LeavesPlane =>
        Shapes.Any(shape =>
            1e-9 * shape.Nodal.Max(Math.Abs) is var rounding
            && shape.Nodal.Where((load, freedom) => freedom % 2 == 1 && Math.Abs(load) > rounding).Any()
        );

    /// <summary>
    /// Whether their spectra describe a group of loads on a structure of this natural period, in s. They do not describe an
    /// earthquake, a blow, or a history that is over before a resonance could build up.
    /// </summary>
    public bool IsStationaryFor(SignalGroup group, double period) =>
        !group.IsRecorded
        || Histories
            .Where(history =>
                history.Shape >= group.FirstShape && history.Shape < group.FirstShape + group.Signals.Count
            )
            .All(history =>
                history is { Ground: null, Signal.IsUneven: false }
                && (history.Signal.Repeats || history.Signal.Duration > FewestPeriods * period)
            );

    public static InputException NotStationary() =>
        new("a ground motion is not stationary, so it has no spectrum or statistics: step one record through time");

    /// <summary>
    /// For an analysis that takes histories as their spectra: says so if one is plainly not stationary.
    /// </summary>
    public IEnumerable<AnalysisWarning> SpectrumWarnings() =>
        Histories
            .Where(history => history.Signal.IsUneven)
            .Take(1)
            .Select(_ => new AnalysisWarning(
                "history-not-stationary",
                "a force history is much stronger at some times than at others, but this analysis takes only its "
                    + "spectrum, which can understate the peak severalfold: step one record through time"
            ));

    /// <summary>
    /// A frequency below which every signal has a given share of its variance, rad/s; zero with none.
    /// </summary>
    public double FrequencyBelow(double share) =>
        Groups.Select(group => group.Signals.FrequencyBelow(share)).DefaultIfEmpty().Max();

    /// <summary>Adds a shape, and returns its index.</summary>
    public int Add(LoadShape shape, double mean)
    {
        Shapes.Add(shape);
        Means.Add(mean);
        return Shapes.Count - 1;
    }

    /// <summary>Adds random forces, whose axes are the global ones turned about z by <paramref name="turn"/>.</summary>
    public void Add(IReadOnlyList<ForceSpectrum> spectra, IReadOnlyList<ForceCoherence> coherences, Heading turn)
    {
        if (spectra.Count == 0)
        {
            if (coherences.Count > 0)
                throw new InputException("a coherence is given, but no force spectra");
            return;
        }
        Groups.Add(new SignalGroup(Shapes.Count, new TabulatedSignals(spectra, coherences)));
        foreach (ForceSpectrum force in spectra)
            Add(UnitLoad(force.Joint, force.Component, force.Offset, turn), force.Mean);
    }

    /// <summary>Adds histories, whose axes are the global ones turned about z by <paramref name="turn"/>.</summary>
    public void Add(IEnumerable<ForceHistory> histories, Heading turn)
    {
        foreach (var together in histories.GroupBy(force => (force.TimeStep, force.Values.Count)))
        {
            int first = Shapes.Count;
            var signals = new List<SampledSignal>();
            foreach (ForceHistory force in together)
            {
                var signal = new SampledSignal(force.TimeStep, force.Values, force.Repeats);
                int shape = Add(UnitLoad(force.Joint, force.Component, force.Offset, turn), signal.Mean);
                Histories.Add(new GivenSignal(shape, signal));
                signals.Add(signal);
            }
            Groups.Add(new SignalGroup(first, new RecordedSignals(signals), IsRecorded: true));
        }
    }

    public void Add(GroundMotion ground)
    {
        var signal = new SampledSignal(ground.TimeStep, ground.Accelerations, repeats: false);
        int shape = Add(GroundInertia.Along(model, ground.Component), 0);
        Histories.Add(new GivenSignal(shape, signal, ground.Component));
        Groups.Add(new SignalGroup(shape, new RecordedSignals([signal]), IsRecorded: true));
    }

    /// <summary>Adds a dashpot to still air, in N s/m, along a unit vector at the end of an arm from a joint.</summary>
    public void AddDashpot(int joint, Vector3D direction, Vector3D offset, double coefficient)
    {
        if (coefficient == 0)
            return;
        Attachment place = model.Mesh.Joints[joint];
        double[] load = [direction.X, direction.Y, direction.Z, 0, 0, 0];
        RigidGroups.MoveLoad(load, place.Arm + offset);
        for (int i = 0; i < 6; i++)
        {
            if (model.Mesh.Held[6 * place.Node + i])
                load[i] = 0;
        }
        double[] entries = new double[36];
        SmallMatrix.AddOuter(entries, load, coefficient);
        Dashpots.Add(new NodeMatrix(place.Node, entries));
    }

    /// <summary>A unit force or moment on a joint, in the global axes turned about z.</summary>
    public LoadShape UnitLoad(string joint, Dof component, Vector3D offset, Heading turn)
    {
        Vector3D[] axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];
        Vector3D axis = Turned(axes[(int)component % 3], turn);
        return LoadShape.AtJoint(
            model.Mesh,
            model.Frame.JointIndex(joint, "a force"),
            component <= Dof.Z ? axis : default,
            component <= Dof.Z ? default : axis,
            Turned(offset, turn)
        );
    }

    /// <summary>A vector turned about z, so that +x goes to the heading.</summary>
    public static Vector3D Turned(Vector3D vector, Heading turn) =>
        vector.X * turn.Direction + vector.Y * Vector3D.UnitZ.Cross(turn.Direction) + vector.Z * Vector3D.UnitZ;

    /// <summary>The shapes' nodal loads, a column each.</summary>
    public MatrixView NodalLoads()
    {
        MatrixView loads = MatrixView.Create(model.Mesh.Size, Shapes.Count);
        for (int shape = 0; shape < Shapes.Count; shape++)
            MatrixView.Column(Shapes[shape].Nodal).CopyTo(loads.SliceColumns(shape, 1));
        return loads;
    }

    /// <summary>The mean loads, where all of them act on joints.</summary>
    public IEnumerable<JointLoad> MeanJointLoads()
    {
        double[] mean = MeanNodalLoads();
        for (int joint = 0; joint < model.Structure.Joints.Count; joint++)
        {
            Attachment place = model.Mesh.Joints[joint];
            double[] load = mean[(6 * place.Node)..(6 * place.Node + 6)];
            if (load.All(component => component == 0))
                continue;

            // The first of the joints that share a node takes the node's load.
            Array.Clear(mean, 6 * place.Node, 6);
            RigidGroups.MoveLoad(load, -place.Arm);
            string name = model.Structure.Joints[joint].Name;
            yield return new JointLoad(name, new(load[0], load[1], load[2]), new(load[3], load[4], load[5]));
        }
    }

    /// <summary>Adds to each quantity its value at rest under the mean loads.</summary>
    public void AddMeans(IReadOnlyList<LinearForm> forms, Span<double> values, RunOptions run)
    {
        double[] displacement = MeanNodalLoads();
        model.Assembly.Solve(MatrixView.Column(displacement), run);
        for (int row = 0; row < forms.Count; row++)
        {
            LinearForm form = forms[row];
            if (form.Derivative > 0)
                continue;
            values[row] += form.OnDisplacement.Sum(term => term.Factor * displacement[term.Freedom]);
            for (int shape = 0; shape < Shapes.Count; shape++)
                values[row] += Means[shape] * Shapes[shape].Direct(form);
        }
    }

    private double[] MeanNodalLoads()
    {
        double[] loads = new double[model.Mesh.Size];
        for (int shape = 0; shape < Shapes.Count; shape++)
            Spans.Add(loads, Means[shape], Shapes[shape].Nodal);
        return loads;
    }
}
