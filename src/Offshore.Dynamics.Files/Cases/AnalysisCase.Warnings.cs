using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

public sealed partial record AnalysisCase
{
    /// <summary>
    /// Lists every warning on a result of this case, as the command prints them: the reader's, the result's own, and
    /// one for any input of the case that this analysis does not use.
    /// </summary>
    /// <exception cref="InputException">The result is missing.</exception>
    public IReadOnlyList<AnalysisWarning> WarningsFor(SpectralResponse result) =>
        Gather(
            Require.Given(result, "the result").Warnings,
            HighestWave.LinearCrests(result.Sea, result.Model.Water, Outputs.Select(output => output.Quantity)),
            UnusedInput.Warn(
                "the linear analysis",
                UnusedInput.ForceModel(this),
                UnusedInput.Elevation(this),
                UnusedInput.EmbeddedWave(this)
            )
        );

    /// <inheritdoc cref="WarningsFor(SpectralResponse)"/>
    public IReadOnlyList<AnalysisWarning> WarningsFor(NonlinearResponse result) =>
        Gather(
            Require.Given(result, "the result").Warnings,
            UnusedInput.Warn(
                "this analysis",
                UnusedInput.Linear(this, "staticCorrection"),
                UnusedInput.Elevation(this),
                result.Embedded is null ? UnusedInput.EmbeddedWave(this) : []
            ),
            UnusedInput.TimeStepping(this)
        );

    /// <inheritdoc cref="WarningsFor(SpectralResponse)"/>
    public IReadOnlyList<AnalysisWarning> WarningsFor(PerturbationResponse result) =>
        Gather(
            Require.Given(result, "the result").Warnings,
            UnusedInput.Warn(
                "the perturbation method",
                UnusedInput.Loads(this),
                UnusedInput.Linear(this),
                UnusedInput.ForceModel(this),
                UnusedInput.Elevation(this)
            )
        );

    /// <inheritdoc cref="WarningsFor(SpectralResponse)"/>
    public IReadOnlyList<AnalysisWarning> WarningsFor(TimeResponse result) =>
        Gather(
            Require.Given(result, "the result").Warnings,
            Elevation?.Warnings ?? [],
            result.Transient is null ? UnusedInput.TimeStepping(this) : [],
            UnusedInput.Warn("this analysis", UnusedInput.Linear(this, "staticCorrection"), UnusedInput.Waves(this))
        );

    /// <inheritdoc cref="WarningsFor(SpectralResponse)"/>
    public IReadOnlyList<AnalysisWarning> WarningsFor(DesignWaveResponse result) =>
        Gather(
            Require.Given(result, "the result").Warnings,
            UnusedInput.Current(this, result.Wave),
            UnusedInput.Warn(
                "the design wave",
                UnusedInput.Gusts(this),
                UnusedInput.Linear(this),
                UnusedInput.ForceModel(this).Except(["timeDomain.stretching", "timeDomain.waveOrder"]),
                UnusedInput.Statics(this, result.Options)
            )
        );

    /// <inheritdoc cref="WarningsFor(SpectralResponse)"/>
    public IReadOnlyList<AnalysisWarning> WarningsFor(LoadSpectra result) =>
        Gather(
            Require.Given(result, "the result").Warnings,
            UnusedInput.Warn(
                "the load in the sea",
                UnusedInput.Linear(this, "linearisation"),
                UnusedInput.ForceModel(this),
                UnusedInput.Elevation(this)
            )
        );

    /// <inheritdoc cref="WarningsFor(SpectralResponse)"/>
    public IReadOnlyList<AnalysisWarning> WarningsFor(MorisonLoads result) =>
        Gather(Require.Given(result, "the result").Warnings, UnusedInput.Current(this, result.Wave));

    /// <inheritdoc cref="WarningsFor(SpectralResponse)"/>
    public IReadOnlyList<AnalysisWarning> WarningsFor(FatigueResult result) =>
        Gather(
            // The result warns for any return period that a caller may ask for; the case knows which are wanted.
            Require.Given(result, "the result").Warnings.Where(warning => warning.Code != RareStorms.Code),
            RareStorms.Warn(result.Climate, ReturnPeriodsYears),
            UnusedInput.Warn("fatigue", UnusedInput.ForceModel(this)),
            UnusedInput.Warn("the spectral method of fatigue", UnusedInput.FatigueRecords(this)),
            UnusedInput.Current(this, result.Climate)
        );

    /// <inheritdoc cref="WarningsFor(SpectralResponse)"/>
    public IReadOnlyList<AnalysisWarning> WarningsFor(Superelement result) =>
        Gather(
            Require.Given(result, "the result").Warnings,
            result.Waves is null ? [] : Elevation?.Warnings ?? [],
            UnusedInput.Warn("a superelement's load", UnusedInput.Loads(this), UnusedInput.Waves(this))
        );

    private ValueList<AnalysisWarning> Gather(params IEnumerable<AnalysisWarning>[] found) =>
        new([.. Warnings.Concat(found.SelectMany(some => some)).Distinct()]);
}
