using System.Collections.Immutable;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Finds the fatigue life of each joint in a wave climate.</summary>
public static class FatigueAnalysis
{
    /// <summary>365.25 days, s.</summary>
    internal const double Year = 31_557_600;

    /// <summary>Sums the damage at every weld over the climate's sea states.</summary>
    /// <param name="modes">The modes of the structure in water, found from a wet model.</param>
    /// <param name="climate">The sea states and their probabilities.</param>
    /// <param name="options">The method, the curves, and what you know of the joints.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">
    /// The modes are dry, no end can be assessed, an override does not fit, or a resonance is undamped.
    /// </exception>
    /// <exception cref="ConvergenceException">The drag's iteration did not settle in some sea state.</exception>
    public static FatigueResult Solve(
        Modes modes,
        WaveClimate climate,
        FatigueOptions? options = null,
        RunOptions? run = null
    )
    {
        WetModel model = WetModel.Of(modes);
        options = options ?? new FatigueOptions();
        var campaign = new FatigueCampaign(model, climate, options);
        return new FatigueSum(model, climate, options, campaign.Connections).Of([
            campaign.Run(modes, 1, 1, run ?? RunOptions.Default),
        ]);
    }

    /// <summary>
    /// Shows how one weld's life comes about, for a check by hand. Its most damaging sea states are solved again.
    /// </summary>
    /// <param name="modes">The modes that the result was solved with.</param>
    /// <param name="result">The result of <see cref="Solve"/>.</param>
    /// <param name="weld">The weld to trace, which must be one of the result's welds.</param>
    /// <param name="run">The options for threads, progress reports and cancellation.</param>
    /// <exception cref="InputException">The modes or the weld are not those of the result.</exception>
    public static WeldTrace Trace(Modes modes, FatigueResult result, ConnectionFatigue weld, RunOptions? run = null)
    {
        if (!WetModel.Of(modes).Structure.Equals(Require.Given(result, "the fatigue result").Model.Structure))
            throw new InputException("a weld is traced with the modes of the structure that its result is for");
        return new WeldTracer(result, Require.Given(weld, "the weld")).Trace(modes, run ?? RunOptions.Default);
    }

    /// <summary>
    /// Tells how the weld at each member's end and between its segments would be assessed, in the members' order,
    /// without solving anything.
    /// </summary>
    /// <exception cref="InputException">
    /// The structure's names do not fit together, or an override does not fit.
    /// </exception>
    public static ImmutableArray<Connection> Classify(Structure structure, FatigueOptions? options = null) =>
        new ConnectionFinder(structure, options ?? new()).Connections;
}
