using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Sorts a climate into families: sea states that differ only in their spectra and their current, and so can share
/// unit waves. The families depend on the climate alone, and not on which of its states are being solved.
/// </summary>
internal static class StateFamilies
{
    /// <summary>With fewer states than this, nearly every one would be an anchor.</summary>
    public const int Fewest = 4;

    // The moments of every state of a family are held at once.
    private const int Most = 128;

    /// <summary>Gives the families, each in order of height. States that are in none are solved alone.</summary>
    /// <param name="climate">The climate.</param>
    /// <param name="among">Which of its states to sort; by default all.</param>
    public static int[][] Of(WaveClimate climate, Func<int, bool>? among = null) =>
        [
            .. Enumerable
                .Range(0, climate.States.Length)
                .Where(state => climate.States[state] is { Probability: > 0, Sea.IsCalm: false })
                .Where(state => among?.Invoke(state) ?? true)
                .GroupBy(state => KeyOf(climate.States[state]))
                .Select(alike => alike.OrderBy(state => climate.States[state].Sea.SignificantHeight).ToArray())
                .Where(alike => alike.Length >= Fewest)
                .SelectMany(Divide),
        ];

    private static IEnumerable<int[]> Divide(int[] states)
    {
        int parts = (states.Length + Most - 1) / Most;
        return states.Chunk((states.Length + parts - 1) / parts);
    }

    // The wind sets a turbine's damping, which no blend of other states' responses would follow.
    private static object KeyOf(ClimateState state) =>
        (
            new ValueList<object>([.. state.Sea.Systems.Select(DirectionsOf)]),
            state.WindSpeed,
            state.WindHeight,
            state.WindHeading,
            state.TurbineState
        );

    private static object DirectionsOf(WaveSystem system) =>
        (Invariant($"{system.Heading.Degrees:F6}"), system.Spreading?.Description);
}
