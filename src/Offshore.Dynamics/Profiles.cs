using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics;

/// <summary>Lists of values by height, in which two levels at one height make a step.</summary>
internal static class Profiles
{
    /// <summary>
    /// The levels from the top down. Only the list's own direction tells which side of a step is which.
    /// </summary>
    public static ValueList<T> TopDown<T>(IEnumerable<T> levels, Func<T, double> height, string what)
    {
        ImmutableArray<T> given = Require.Copy(levels, what);
        double[] rises = [.. given.Zip(given.Skip(1), (first, second) => height(second) - height(first))];
        bool up = rises.Any(rise => rise > 0);
        bool down = rises.Any(rise => rise < 0);
        if (up && down && given.CountBy(height).FirstOrDefault(tally => tally.Value > 1) is { Value: > 1, Key: var z })
            throw new InputException(
                Invariant(
                    $"{what} has a step at z = {z} m, so it must run in order, from the top down or the bottom up"
                )
            );
        return new ValueList<T>([.. (up ? given.Reverse() : given).OrderByDescending(height)]);
    }
}
