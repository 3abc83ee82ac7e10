namespace Offshore.Dynamics.Reports;

/// <summary>The options for drawing a plot. A plot ignores those that do not apply to it.</summary>
public sealed record PlotOptions
{
    /// <summary>A title to use in place of the plot's own; null by default, which keeps the plot's own.</summary>
    /// <exception cref="InputException">The title is empty.</exception>
    public string? Title
    {
        get;
        init => field = value is null ? null : Require.Name(value, "a plot's title");
    }

    /// <summary>
    /// Whether a spectrum or a transfer function has a logarithmic axis. By default, only spectra that are compared do.
    /// </summary>
    public bool? Logarithmic { get; init; }

    /// <summary>
    /// The azimuth from which a structure is seen, in degrees anticlockwise from +x: at -90, x runs to the right. By
    /// default it is -65, or -25 for a mode along y.
    /// </summary>
    /// <exception cref="InputException">The azimuth is not from -360 to 360 degrees.</exception>
    public double? AzimuthDegrees
    {
        get;
        init =>
            field = value is { } degrees ? Require.Between(degrees, -360, 360, "the view's azimuth in degrees") : null;
    }

    /// <summary>
    /// The angle above the horizontal from which a structure is seen, in degrees; 14 by default. 90 gives a plan view.
    /// </summary>
    /// <exception cref="InputException">The angle is not from 0 to 90 degrees.</exception>
    public double ElevationDegrees
    {
        get;
        init => field = Require.Between(value, 0, 90, "the view's elevation in degrees");
    } = 14;
}
