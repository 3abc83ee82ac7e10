using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Applies Morison's equation in full to a structure held still in a regular wave and its current.</summary>
public static class MorisonAnalysis
{
    /// <summary>Steps the wave through one period. The structure needs no supports.</summary>
    /// <param name="model">The structure in its water.</param>
    /// <param name="wave">The wave, which must be in the same water as the model.</param>
    /// <param name="options">The options. By default the members are loaded up to the moving surface.</param>
    /// <param name="run">The thread limit, progress and cancellation.</param>
    /// <exception cref="InputException">The wave and the model are in different water.</exception>
    public static MorisonLoads Solve(
        WetModel model,
        RegularWave wave,
        MorisonOptions? options = null,
        RunOptions? run = null
    ) => new(new MorisonField(model, wave, options ?? new MorisonOptions()), run ?? RunOptions.Default);
}
