using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

public sealed partial record AnalysisCase
{
    /// <summary>
    /// Solves for the case's natural modes, as the command does. Piles have the springs of the structure's secant load:
    /// by default those of the weight, with the case's sea and thrust if it has any.
    /// </summary>
    /// <exception cref="InputException">
    /// The parts do not fit together, or a pile's soil cannot carry that load.
    /// </exception>
    /// <exception cref="ConvergenceException">An iteration did not settle.</exception>
    public Modes SolveModes(RunOptions? run = null) =>
        InItsSea(ModalAnalysis.Solve(CreateModel(run), ModalOptions, run), run ?? RunOptions.Default);

    /// <summary>
    /// Meshes and assembles the structure in air, whatever water the case has. Its piles keep their penetration into
    /// the soil.
    /// </summary>
    /// <exception cref="InputException">The parts do not fit together.</exception>
    public DryModel CreateDryModel(RunOptions? run = null)
    {
        FoundationPile OnSameBed(FoundationPile pile) =>
            pile with
            {
                Soil = pile.Soil with { SeaBedLevel = pile.Soil.SeaBedLevel ?? -Water?.Depth },
            };
        return DryModel.Create(Mounted with { Piles = [.. Structure.Piles.Select(OnSameBed)] }, run);
    }

    /// <summary>The modes on the springs of the case's sea and thrust; the same modes if these move nothing.</summary>
    internal Modes InItsSea(Modes modes, RunOptions run) =>
        modes.Model is WetModel && SoilInSea.Follows(modes.Model) && (Sea is not null || !SpectralOptions.Loads.IsEmpty)
            ? SpectralAnalysis
                .Solve(modes, Sea ?? SeaState.Calm, SpectralOptions with { IsPreliminary = true }, run)
                .Modes
            : modes;
}
