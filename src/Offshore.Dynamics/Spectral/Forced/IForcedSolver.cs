using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// Finds some quantities under harmonic signals on a forcing's shapes. It has state: one to a thread.
/// </summary>
internal interface IForcedSolver
{
    /// <summary>Moves on to a block of frequencies in rad/s, one to a lane.</summary>
    void Factor(double[] omega);

    /// <summary>
    /// The amplitudes of the quantities, a row each, for those of the signals. They last until the next call.
    /// </summary>
    MatrixView Respond(MatrixView signals);

    /// <summary>
    /// What makes the solvers for a structure with its drag linearised, by the method of its options.
    /// </summary>
    static Func<IForcedSolver> For(
        UnitWaveSystem system,
        Forcing forcing,
        IReadOnlyList<LinearForm> forms,
        RunOptions run,
        int inertiaTerms = 0
    )
    {
        if (system.Options.Method != SolutionMethod.Direct)
            return ForcedModes.InSea(system, forcing, inertiaTerms, run).SolversFor(forms);
        OutputRows rows = system.Basis.Rows(forms, run);
        return () => new DirectForcedSolver(system, forcing, rows);
    }
}
