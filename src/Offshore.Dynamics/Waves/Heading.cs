namespace Offshore.Dynamics.Waves;

/// <summary>
/// The direction that waves or a current travel toward, anticlockwise from +x. The default is along +x.
/// </summary>
public readonly record struct Heading
{
    private Heading(double degrees) => Degrees = Require.Finite(degrees, "the heading");

    /// <summary>The angle in degrees, as it was given: it is not reduced to one turn.</summary>
    public double Degrees { get; }

    /// <summary>The angle in radians.</summary>
    public double Radians => double.DegreesToRadians(Degrees);

    /// <summary>
    /// The direction that the waves come from, in degrees clockwise from north, from 0 to 360; +y is north and +x is
    /// east.
    /// </summary>
    public double NauticalDegrees => WithinOneTurn(270 - Degrees);

    /// <summary>The horizontal unit vector; exact along the axes.</summary>
    internal Vector3D Direction => new(double.CosPi(Degrees / 180), double.SinPi(Degrees / 180), 0);

    /// <summary>Creates a heading toward the given angle, in degrees anticlockwise from +x.</summary>
    /// <exception cref="InputException">The angle is not finite.</exception>
    public static Heading FromDegrees(double degrees) => new(degrees);

    /// <summary>Creates a heading toward the given angle, in radians anticlockwise from +x.</summary>
    /// <exception cref="InputException">The angle is not finite.</exception>
    public static Heading FromRadians(double radians) => new(double.RadiansToDegrees(radians));

    /// <summary>
    /// Creates the heading of waves that come from the given bearing, in degrees clockwise from north; +y is north and
    /// +x is east.
    /// </summary>
    /// <exception cref="InputException">The bearing is not finite.</exception>
    public static Heading FromNauticalDegrees(double degrees) =>
        new(WithinOneTurn(270 - Require.Finite(degrees, "the bearing")));

    /// <summary>The angle in degrees, whatever the machine's culture.</summary>
    public override string ToString() => FormattableString.Invariant($"{Degrees:G6}°");

    internal Heading TurnedByDegrees(double degrees) => new(Degrees + degrees);

    internal static double WithinOneTurn(double degrees) =>
        degrees is >= 0 and < 360 ? degrees : (degrees % 360 + 360) % 360;
}
