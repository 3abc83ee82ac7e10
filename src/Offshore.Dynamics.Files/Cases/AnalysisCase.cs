using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>
/// The contents of a case file: a structure, its water and sea, the options of each analysis and the outputs to report.
/// See <see cref="CaseFile"/>.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed partial record AnalysisCase
{
    internal static readonly TimeSpan DefaultDuration = TimeSpan.FromHours(3);

    /// <summary>The case's title, which reports show, or null if it has none.</summary>
    public string? Name { get; init; }

    /// <summary>Notes on the case, such as credit for its data, or null if it has none.</summary>
    public string? Description { get; init; }

    /// <summary>The structure to analyse.</summary>
    public required Structure Structure
    {
        get;
        init => field = Require.Given(value, "the structure");
    }

    /// <summary>The water that the structure stands in; null for a structure in air.</summary>
    public Water? Water { get; init; }

    /// <summary>
    /// The hydrodynamic load model, with its drag and inertia coefficients. It is required if the case has
    /// <see cref="Water"/>.
    /// </summary>
    public LoadModel? LoadModel { get; init; }

    /// <summary>
    /// The sea state, with its waves and current, or null if there is none. A modal analysis does not need one.
    /// </summary>
    public SeaState? Sea { get; init; }

    /// <summary>
    /// The wave climate of the site, for fatigue and the long-term response, or null if there is none.
    /// </summary>
    public WaveClimate? Climate { get; init; }

    /// <summary>
    /// The options of the fatigue analysis. As in a file, their spectral options are always this case's
    /// <see cref="SpectralOptions"/>, except for the tolerance, and their long-term quantities are this case's outputs
    /// if there are <see cref="ReturnPeriodsYears"/>.
    /// </summary>
    public FatigueOptions FatigueOptions
    {
        get =>
            field with
            {
                Spectral = SpectralOptions with { Tolerance = field.Spectral.Tolerance },
                LongTermQuantities =
                    ReturnPeriodsYears.Count == 0 ? [] : [.. OutputsOrDefault().Select(output => output.Quantity)],
            };
        init =>
            field = Require.Given(value, "the set of fatigue options") with
            {
                Spectral = value.Spectral with { Loads = Stored(value.Spectral.Loads) },
            };
    } = new();

    /// <summary>
    /// The return periods, in years, at which the outputs' long-term response is wanted; none by default.
    /// </summary>
    /// <exception cref="InputException">A return period is not from 0.001 to 1e9 years.</exception>
    public IReadOnlyList<double> ReturnPeriodsYears
    {
        get;
        init =>
            field = Require.List(
                value?.Select(years => Require.Between(years, 1e-3, 1e9, "a return period in years")),
                "the list of periods"
            );
    } = ValueList<double>.Empty;

    /// <summary>The options of the modal analysis, which say which modes to find.</summary>
    public ModalOptions ModalOptions
    {
        get;
        init => field = Require.Given(value, "the set of modal options");
    } = new();

    /// <summary>The options of the linear spectral analysis.</summary>
    public SpectralOptions SpectralOptions
    {
        get => field with { Loads = Loads };
        init => field = Require.Given(value, "the set of spectral options") with { Loads = Stored(value.Loads) };
    } = new();

    /// <summary>
    /// The options of the nonlinear analysis, which say how its response is sampled. A case file has one set of
    /// time-domain options, which these share with the simulation and transient options.
    /// </summary>
    public NonlinearOptions NonlinearOptions
    {
        get => field with { TimeDomain = WithLoads(field.TimeDomain) };
        init =>
            field = Require.Given(value, "the set of nonlinear options") with
            {
                TimeDomain = WithoutLoads(value.TimeDomain),
            };
    } = new();

    /// <summary>The options of a simulation, which define its records.</summary>
    public SimulationOptions SimulationOptions
    {
        get => field with { TimeDomain = WithLoads(field.TimeDomain) };
        init =>
            field = Require.Given(value, "the set of simulation options") with
            {
                TimeDomain = WithoutLoads(value.TimeDomain),
            };
    } = new();

    /// <summary>The options of a transient analysis, which say how a record is stepped through time.</summary>
    public TransientOptions TransientOptions
    {
        get => field with { TimeDomain = WithLoads(field.TimeDomain) };
        init =>
            field = Require.Given(value, "the set of transient options") with
            {
                TimeDomain = WithoutLoads(value.TimeDomain),
            };
    } = new();

    /// <summary>The options of the perturbation analysis, which say how far the drag is expanded.</summary>
    public PerturbationOptions PerturbationOptions
    {
        get;
        init => field = Require.Given(value, "the set of perturbation options");
    } = new();

    /// <summary>
    /// A measured record of surface elevation, which a simulation solves in place of the sea's waves, or null if there
    /// is none.
    /// </summary>
    public ElevationRecord? Elevation { get; init; }

    /// <summary>
    /// The design wave, or null if there is none. It is a regular wave in <see cref="Water"/>, with its own current.
    /// </summary>
    public RegularWave? DesignWave { get; init; }

    /// <summary>The options of the design-wave analysis.</summary>
    public DesignWaveOptions DesignWaveOptions
    {
        get => field with { SteadyLoads = Loads };
        init =>
            field = Require.Given(value, "the set of design-wave options") with
            {
                SteadyLoads = Stored(value.SteadyLoads),
            };
    } = new();

    /// <summary>The duration of the sea state, over which extremes are estimated; 3 hours by default.</summary>
    /// <exception cref="InputException">The duration is not positive.</exception>
    public TimeSpan Duration
    {
        get;
        init
        {
            Require.Positive(value.TotalSeconds, "the duration in seconds");
            field = value;
        }
    } = DefaultDuration;

    /// <summary>The loads of a static analysis; they take no part in any other.</summary>
    public StaticLoads? StaticLoads { get; init; }

    /// <summary>
    /// The named quantities to report from a response, in order. If there are none, as by default, the command reports
    /// the highest joint's motion and the base loads.
    /// </summary>
    /// <exception cref="InputException">Two outputs have the same name.</exception>
    public IReadOnlyList<CaseOutput> Outputs
    {
        get;
        init
        {
            field = Require.List(value, "the list of outputs");
            var names = new HashSet<string>(StringComparer.Ordinal);
            if (field.FirstOrDefault(output => !names.Add(output.Name)) is { } second)
                throw new InputException($"two outputs are named '{second.Name}'");
        }
    } = ValueList<CaseOutput>.Empty;

    /// <summary>
    /// The warnings from reading the case, such as on input that was read but is not modelled. They are not written to
    /// a file.
    /// </summary>
    public IReadOnlyList<AnalysisWarning> Warnings
    {
        get;
        init => field = Require.List(value, "the list of warnings");
    } = ValueList<AnalysisWarning>.Empty;

    /// <summary>Meshes and assembles the structure: in its water if the case has any, or else in air.</summary>
    /// <exception cref="InputException">
    /// The parts do not fit together, or there is water without a load model.
    /// </exception>
    public StructuralModel CreateModel(RunOptions? run = null) =>
        Water is null ? DryModel.Create(Mounted, run) : CreateWetModel(run);

    /// <summary>Meshes and assembles the structure in its water.</summary>
    /// <exception cref="InputException">
    /// The parts do not fit together, or the water or the load model is missing.
    /// </exception>
    public WetModel CreateWetModel(RunOptions? run = null) =>
        WetModel.Create(
            Mounted,
            Water ?? throw new InputException("the case has no 'water': give its depth"),
            LoadModel
                ?? throw new InputException(
                    "the case has 'water' but no 'hydrodynamics': give dragCoefficient and inertiaCoefficient"
                ),
            run
        );

    internal WaveClimate RequireClimate() =>
        Climate
        ?? throw new InputException(
            "the case has no 'climate': give a scatter diagram, a list of sea states or a file of spectra"
        );

    /// <summary>The sea, for an analysis that needs one. Beside other loads it may be left out, and is calm.</summary>
    internal SeaState RequireSea() =>
        Sea
        ?? (
            Loads.IsEmpty
                ? throw new InputException("the case has no 'sea': give a spectrum or a current")
                : SeaState.Calm
        );

    /// <summary>The outputs; if none are named, the highest joint's motion and the base loads.</summary>
    /// <param name="steady">Whether they are for steady loads, which act downward too and accelerate nothing.</param>
    internal IReadOnlyList<CaseOutput> OutputsOrDefault(bool steady = false)
    {
        HashSet<string> used =
        [
            .. Structure.Members.SelectMany(member => new[] { member.From, member.To }),
            .. Structure.Piles.Select(pile => pile.Joint),
            .. Structure.Plates.SelectMany(plate => plate.Corners),
        ];
        if (
            Outputs.Count > 0
            || Structure.Joints.Where(joint => used.Contains(joint.Name)).MaxBy(joint => joint.Position.Z)
                is not { } top
        )
            return Outputs;
        Dof[] sideways = Structure.PlaneFrame ? [Dof.X] : [Dof.X, Dof.Y];
        Dof[] along = steady ? [.. sideways, Dof.Z] : sideways;
        return
        [
            .. along.Select(axis => new CaseOutput($"top{axis}", Quantity.Displacement(top.Name, axis))),
            .. (steady ? [] : along).Select(axis => new CaseOutput(
                $"topAcceleration{axis}",
                Quantity.Acceleration(top.Name, axis)
            )),
            .. along.Select(axis => new CaseOutput($"baseForce{axis}", Quantity.BaseLoad(axis))),
            .. sideways.Select(axis => new CaseOutput(
                $"baseMoment{(axis == Dof.X ? "Y" : "X")}",
                Quantity.BaseLoad(axis == Dof.X ? Dof.Ry : Dof.Rx)
            )),
        ];
    }
}
