using System.Collections.Immutable;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// The directional spreading, which shares a wave system's energy among the directions about its heading.
/// </summary>
public sealed class Spreading
{
    private const double Narrowest = 1e6;
    private readonly SpreadingShape shape;

    private Spreading(SpreadingDescription description, SpreadingShape shape)
    {
        Description = description;
        this.shape = shape;
    }

    internal SpreadingDescription Description { get; }

    /// <summary>Creates the spreading function cos^n θ, within 90 degrees either side of the heading.</summary>
    /// <param name="exponent">The exponent n, from 0 to 1e6: 2 to 4 for a wind sea, 6 or more for swell.</param>
    /// <exception cref="InputException">The exponent is out of its range.</exception>
    public static Spreading CosPower(double exponent) =>
        new(
            new SpreadingDescription.CosPower(exponent),
            new CosineSpreading(Require.Between(exponent, 0, Narrowest, "the spreading exponent"), 1)
        );

    /// <summary>
    /// Creates the spreading function cos^2s (θ / 2), all round the compass. It is about as wide as
    /// <see cref="CosPower"/> when s = 2n + 1.
    /// </summary>
    /// <param name="s">The spreading parameter, from 0 to 1e6.</param>
    /// <exception cref="InputException">The parameter is out of its range.</exception>
    public static Spreading Cos2s(double s) =>
        new(
            new SpreadingDescription.Cos2s(s),
            new CosineSpreading(2 * Require.Between(s, 0, Narrowest, "the spreading parameter s"), 2)
        );

    /// <summary>A spreading that changes with frequency, as a buoy or a wave model gives it.</summary>
    /// <param name="angularFrequencies">
    /// Rising frequencies, rad/s. The weights are linear between them and constant beyond.
    /// </param>
    /// <param name="offsetDegrees">
    /// Two or more directions, in degrees anticlockwise from the system's heading, in any order.
    /// </param>
    /// <param name="weights">
    /// A row for each frequency, with a value for each direction, in proportion to the energy per unit angle. A
    /// directional spectrum will do.
    /// </param>
    /// <exception cref="InputException">
    /// The sizes disagree, a direction is repeated, or the weights are negative, not finite or all zero.
    /// </exception>
    public static Spreading Tabulated(
        IReadOnlyList<double> angularFrequencies,
        IReadOnlyList<double> offsetDegrees,
        IReadOnlyList<IReadOnlyList<double>> weights
    )
    {
        var description = new SpreadingDescription.Tabulated(
            [.. SpectralTable.RisingFrequencies(angularFrequencies, FrequencyRange.Ceiling, "rad/s", "the spreading")],
            Require.Copy(offsetDegrees, "the list of the spreading's directions"),
            [
                .. Require
                    .Given(weights, "the table of spreading weights")
                    .Select(row => Require.Copy(row, "a row of spreading weights")),
            ]
        );
        return new(description, new TabulatedSpreading(description));
    }

    /// <summary>The share of the energy per radian, which integrates to 1 around the compass.</summary>
    /// <param name="offsetRadians">The angle from the system's heading, anticlockwise.</param>
    /// <param name="angularFrequency">
    /// The angular frequency ω, in rad/s; only a tabulated spreading depends on it.
    /// </param>
    /// <exception cref="InputException">A value is not finite, or the frequency is negative.</exception>
    public double Density(double offsetRadians, double angularFrequency) =>
        shape.Density(
            Require.Finite(offsetRadians, "the angle"),
            Require.NotNegative(angularFrequency, "the angular frequency")
        );

    internal ImmutableArray<DirectionShare> Directions(double harmonics) =>
        shape.Directions(
            (int)
                Math.Ceiling(
                    Require.Between(harmonics, 0, Limits.Frequencies, "the structure's width times the wave number")
                )
        );
}
