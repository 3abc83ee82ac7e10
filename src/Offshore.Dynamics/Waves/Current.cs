using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>A steady horizontal current whose speed varies with depth.</summary>
public sealed record Current
{
    private const double FastestSpeed = 100;
    private readonly double[] levels;
    private readonly double[] speeds;

    /// <summary>A current that is linear between the profile's points and constant beyond them.</summary>
    /// <param name="heading">The direction that the current flows toward.</param>
    /// <param name="profile">
    /// Levels z, m up from still water, in any order, with their speeds, m/s. A negative speed flows back.
    /// </param>
    /// <exception cref="InputException">
    /// The profile is empty, repeats a level, or holds a number that is not finite or a speed over 100 m/s.
    /// </exception>
    public Current(Heading heading, IEnumerable<(double Z, double Speed)> profile)
    {
        Heading = heading;
        Profile = Require.Copy(profile, "the current profile");
        if (Profile.IsEmpty)
            throw new InputException("the current profile needs at least one point");
        levels = [.. Profile.Select(point => Require.Finite(point.Z, "a level of the current profile"))];
        speeds =
        [
            .. Profile.Select(point =>
                Require.Between(point.Speed, -FastestSpeed, FastestSpeed, "the current's speed (m/s)")
            ),
        ];
        Array.Sort(levels, speeds);
        for (int i = 1; i < levels.Length; i++)
        {
            if (levels[i] == levels[i - 1])
                throw new InputException(Invariant($"the current profile gives the level z = {levels[i]} twice"));
        }
    }

    /// <summary>The direction that the current flows toward.</summary>
    public Heading Heading { get; init; }

    /// <summary>The levels, m, and speeds, m/s, as given.</summary>
    public ImmutableArray<(double Z, double Speed)> Profile { get; }

    /// <summary>Creates a current that has the same speed, in m/s, at every depth.</summary>
    /// <exception cref="InputException">The speed is not finite, or over 100 m/s.</exception>
    public static Current Uniform(Heading heading, double speed) => new(heading, [(0, speed)]);

    /// <summary>The velocity, m/s, at the level <paramref name="z"/>, m.</summary>
    /// <exception cref="InputException">The level is not finite.</exception>
    public Vector3D VelocityAt(double z) => SpeedAt(Require.Finite(z, "the level")) * Heading.Direction;

    /// <summary>Whether the heading and the profile are the same.</summary>
    public bool Equals(Current? other) =>
        other is not null && Heading == other.Heading && Profile.SequenceEqual(other.Profile);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Heading, Profile.Length, Profile[0]);

    internal double SpeedAt(double z) => Polyline.At(levels, speeds, z);

    internal IEnumerable<AnalysisWarning> Warnings(Water water)
    {
        if (levels.Length > 1 && levels[0] >= 0)
        {
            yield return new(
                "current-above-water",
                Invariant(
                    $"the current profile is all above still water, so it acts as uniform: z runs from {-water.Depth} at the sea bed to 0"
                )
            );
        }
    }
}
