using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli;

/// <summary>
/// Has the runtime compile the solvers on a second core, which is idle while the first reads the case. It solves a
/// small pile and drops the result.
/// </summary>
internal static class WarmUp
{
    /// <summary>Starts it, unless the verb solves no modes or the user limits the threads.</summary>
    public static void Start(string[] arguments)
    {
        if (
            Environment.ProcessorCount < 2
            || arguments
                is not [
                    ("modes" or "design-wave" or "spectral" or "nonlinear" or "simulate" or "fatigue")
                    and var verb,
                    _,
                    ..,
                ]
            || Array.Exists(arguments, argument => argument.StartsWith("--threads", StringComparison.Ordinal))
        )
            return;
        new Thread(() => Run(withSea: verb is not ("modes" or "design-wave"))) { IsBackground = true }.Start();
    }

    /// <summary>Finds the pile's modes, and gives their first frequency or else its base shear in a sea.</summary>
    public static double Run(bool withSea)
    {
        const double Depth = 30;
        var run = new RunOptions { MaxThreads = 1 };
        var loads = new LoadModel(new MorisonCoefficients(1, 2));
        var model = WetModel.Create(ReadyMadeStructures.Monopile(Depth), new Water(Depth), loads, run);
        Modes modes = ModalAnalysis.Solve(model, run: run);
        if (!withSea)
            return modes.AngularFrequencies[0];
        var sea = new SeaState(WaveSpectrum.Jonswap(4, 9), Heading.FromDegrees(0));
        return SpectralAnalysis.Solve(modes, sea, run: run).Of(Quantity.BaseLoad(Dof.X)).StandardDeviation;
    }
}
