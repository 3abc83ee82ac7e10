using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>Morison's equation in full, on a structure held still in a regular wave and its current.</summary>
public static class MorisonAnalysis
{
    /// <summary>Steps the wave through one period. The structure needs no supports.</summary>
    /// <param name="model">The structure in its water.</param>
    /// <param name="wave">In the same water.</param>
    /// <param name="options">By default, up to the moving surface.</param>
    /// <param name="run">Threads, progress and cancellation.</param>
    /// <exception cref="InputException">The wave and the model are in different water.</exception>
    public static MorisonLoads Solve(
        WetModel model,
        RegularWave wave,
        MorisonOptions? options = null,
        RunOptions? run = null
    ) => new(new MorisonField(model, wave, options ?? new MorisonOptions()), run ?? RunOptions.Default);
}
