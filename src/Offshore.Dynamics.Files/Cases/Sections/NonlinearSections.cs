using System.Text.Json.Nodes;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>
/// <c>nonlinear</c>, <c>perturbation</c>, <c>simulation</c> and <c>transient</c>: a section to each method's options.
/// </summary>
internal static class NonlinearSections
{
    private static readonly NonlinearOptions Nonlinear = new();
    private static readonly PerturbationOptions Perturbation = new();
    private static readonly SimulationOptions Simulation = new();
    private static readonly TransientOptions Transient = new();

    /// <summary>After <c>analysis</c>, which gives some of the defaults.</summary>
    public static AnalysisCase Read(CaseNode root, AnalysisCase rest, StructureNames names)
    {
        TimeDomainOptions time = TimeDomainSection.Read(root.Find("timeDomain"), rest.SpectralOptions, names);
        double refinement = rest.SpectralOptions.Refinement;
        return rest with
        {
            NonlinearOptions = (root.Optional("nonlinear", ReadNonlinear) ?? Nonlinear) with { TimeDomain = time },
            PerturbationOptions = root.Optional("perturbation", node => ReadPerturbation(node, refinement))
                ?? Perturbation with
                {
                    Refinement = refinement,
                },
            SimulationOptions = (root.Optional("simulation", ReadSimulation) ?? Simulation) with { TimeDomain = time },
            TransientOptions = (root.Optional("transient", ReadTransient) ?? Transient) with { TimeDomain = time },
        };
    }

    public static JsonObject? Write(NonlinearOptions options) =>
        Json.NullIfEmpty(
            new()
            {
                ["seed"] = WriteSeed(options.Seed, Nonlinear.Seed),
                ["deviationError"] = Json.Unless(options.DeviationError, Nonlinear.DeviationError),
                ["kurtosisError"] = Json.Unless(options.KurtosisError, Nonlinear.KurtosisError),
                ["extremes"] = Keywords.Unless(options.Extremes, Nonlinear.Extremes),
                ["extremeError"] = Json.Unless(options.ExtremeError, Nonlinear.ExtremeError),
                ["maxRecords"] = Json.Unless(options.MaxRecords, Nonlinear.MaxRecords),
            }
        );

    public static JsonObject? Write(PerturbationOptions options, double refinement) =>
        Json.NullIfEmpty(
            new()
            {
                ["hermiteOrder"] = Json.Unless(options.HermiteOrder, Perturbation.HermiteOrder),
                ["secondOrder"] = Json.Unless(options.SecondOrder, Perturbation.SecondOrder),
                ["refinement"] = Json.Unless(options.Refinement, refinement),
            }
        );

    public static JsonObject? Write(SimulationOptions options) =>
        Json.NullIfEmpty(
            new()
            {
                ["records"] = Json.Unless(options.Records, Simulation.Records),
                ["seed"] = WriteSeed(options.Seed, Simulation.Seed),
                ["recordDuration"] = options.RecordDuration?.TotalSeconds,
                ["amplitudes"] = Keywords.Unless(options.Amplitudes, Simulation.Amplitudes),
            }
        );

    public static JsonObject? Write(TransientOptions options) =>
        Json.NullIfEmpty(
            new()
            {
                ["duration"] = options.Duration?.TotalSeconds,
                ["ramp"] = options.Ramp?.TotalSeconds,
                ["initialModalDisplacements"] = Json.ListOrNull(options.InitialModalDisplacements, value => value),
                ["initialModalVelocities"] = Json.ListOrNull(options.InitialModalVelocities, value => value),
                ["spectralRadius"] = Json.Unless(options.SpectralRadius, Transient.SpectralRadius),
                ["integrationStep"] = options.IntegrationStep,
            }
        );

    /// <summary>
    /// Rounded to a tick, where <see cref="TimeSpan.FromSeconds(double)"/> would lose one at each reading.
    /// </summary>
    public static TimeSpan Span(double seconds) =>
        new((long)Math.Round(Require.Between(seconds, 0, 1e8, "a duration in seconds") * TimeSpan.TicksPerSecond));

    private static NonlinearOptions ReadNonlinear(CaseNode node) =>
        node.Object(["seed", "deviationError", "kurtosisError", "extremes", "extremeError", "maxRecords"], () =>
            new NonlinearOptions
            {
                Seed = node.Find("seed")?.Integer() ?? Nonlinear.Seed,
                DeviationError = node.Find("deviationError")?.Number() ?? Nonlinear.DeviationError,
                KurtosisError = node.Find("kurtosisError")?.Number() ?? Nonlinear.KurtosisError,
                Extremes = node.Find("extremes")?.Keyword<ExtremeMethod>() ?? Nonlinear.Extremes,
                ExtremeError = node.Find("extremeError")?.Number() ?? Nonlinear.ExtremeError,
                MaxRecords = node.Find("maxRecords")?.Integer() ?? Nonlinear.MaxRecords,
            }
        );

    private static PerturbationOptions ReadPerturbation(CaseNode node, double refinement) =>
        node.Object(["hermiteOrder", "secondOrder", "refinement"], () => new PerturbationOptions
            {
                HermiteOrder = node.Find("hermiteOrder")?.Integer() ?? Perturbation.HermiteOrder,
                SecondOrder = node.Find("secondOrder")?.Flag() ?? Perturbation.SecondOrder,
                Refinement = node.Find("refinement")?.Number() ?? refinement,
            });

    private static SimulationOptions ReadSimulation(CaseNode node) =>
        node.Object(["records", "seed", "recordDuration", "amplitudes"], () => new SimulationOptions
            {
                Records = node.Find("records")?.Integer() ?? Simulation.Records,
                Seed = node.Find("seed")?.Integer() ?? Simulation.Seed,
                RecordDuration = ReadSpan(node.Find("recordDuration")),
                Amplitudes = node.Find("amplitudes")?.Keyword<WaveAmplitudes>() ?? Simulation.Amplitudes,
            });

    private static TransientOptions ReadTransient(CaseNode node) =>
        node.Object(
            [
                "duration",
                "ramp",
                "initialModalDisplacements",
                "initialModalVelocities",
                "spectralRadius",
                "integrationStep",
            ],
            () =>
                new TransientOptions
                {
                    Duration = ReadSpan(node.Find("duration")),
                    Ramp = ReadSpan(node.Find("ramp")),
                    InitialModalDisplacements = node.Find("initialModalDisplacements")?.Numbers() ?? [],
                    InitialModalVelocities = node.Find("initialModalVelocities")?.Numbers() ?? [],
                    SpectralRadius = node.Find("spectralRadius")?.Number() ?? Transient.SpectralRadius,
                    IntegrationStep = node.Find("integrationStep")?.Number(),
                }
        );

    private static TimeSpan? ReadSpan(CaseNode? node) => node?.Checked(() => Span(node.Number()));

    private static JsonNode? WriteSeed(long seed, long usual) =>
        Json.Unless(Require.Between(seed, -int.MaxValue, int.MaxValue, "a seed in a case file"), usual);
}
