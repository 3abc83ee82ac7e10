using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>A band of angular frequencies, rad/s.</summary>
public sealed record FrequencyRange
{
    /// <summary>No gravity wave comes near this, rad/s.</summary>
    internal const double Ceiling = 1000;

    internal FrequencyRange(double lowest, double highest)
    {
        Lowest = Require.Between(lowest, 0, Ceiling, "the lower end of the frequency range (rad/s)");
        Highest = Require.Between(highest, 0, Ceiling, "the upper end of the frequency range (rad/s)");
        if (highest <= lowest)
            throw new InputException(
                Invariant($"the frequency range must rise, but runs from {lowest} to {highest} rad/s")
            );
    }

    /// <summary>The lower end, rad/s.</summary>
    public double LowestAngularFrequency => Lowest;

    /// <summary>The upper end, rad/s.</summary>
    public double HighestAngularFrequency => Highest;

    internal double Lowest { get; }

    internal double Highest { get; }

    /// <summary>The band between two angular frequencies.</summary>
    /// <exception cref="InputException">The ends do not rise, or are not from 0 to 1000 rad/s.</exception>
    public static FrequencyRange FromRadiansPerSecond(double lowest, double highest) => new(lowest, highest);

    /// <summary>The band between two frequencies in Hz.</summary>
    /// <exception cref="InputException">The ends do not rise, or are not from 0 to 159 Hz.</exception>
    public static FrequencyRange FromHz(double lowest, double highest) => new(Math.Tau * lowest, Math.Tau * highest);
}
