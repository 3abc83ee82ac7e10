namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>The options for integrating a regular wave's load. The defaults are converged.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record MorisonOptions
{
    internal const int MostSteps = 1440;

    /// <summary>The height up to which the members are loaded. The default is the moving surface.</summary>
    public WettedExtent WettedExtent
    {
        get;
        init => field = Require.Defined(value, "the wetted extent");
    }

    /// <summary>
    /// Whether the inertia load takes the acceleration of the water itself, and not that at a fixed point.
    /// </summary>
    public bool ConvectiveAcceleration { get; init; }

    /// <summary>
    /// The number of equal steps of phase in one period, from 12 to 1440. Left out, there are 180, or as many more as a
    /// dynamic design wave needs.
    /// </summary>
    public int? Steps
    {
        get;
        init =>
            field = value is { } count
                ? Require.Between(count, 12, MostSteps, "the number of steps in a period")
                : null;
    }

    /// <summary>Scales the number of load points, from 0.25 to 16.</summary>
    public double Refinement
    {
        get;
        init => field = Require.Between(value, 0.25, 16, "the refinement");
    } = 1;

    internal int StepsOrDefault => Steps ?? 180;
}

/// <summary>The height up to which the waves load the members.</summary>
public enum WettedExtent
{
    /// <summary>Each member is loaded up to where its axis meets the surface at that instant.</summary>
    MovingSurface,

    /// <summary>Each member is loaded up to z = 0 under crest and trough alike, as in linear theory.</summary>
    StillWater,
}
