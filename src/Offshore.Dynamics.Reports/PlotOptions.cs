namespace Offshore.Dynamics.Reports;

/// <summary>How a plot is drawn. A plot passes over what does not apply to it.</summary>
public sealed record PlotOptions
{
    /// <summary>In place of the plot's own.</summary>
    /// <exception cref="InputException">It is empty.</exception>
    public string? Title
    {
        get;
        init => field = value is null ? null : Require.Name(value, "a plot's title");
    }

    /// <summary>Whether a spectrum or a transfer function has a logarithmic axis. By default, only spectra that are compared do.</summary>
    public bool? Logarithmic { get; init; }

    /// <summary>
    /// Where a structure is seen from, anticlockwise from +x: at -90, x runs to the right. By default -65, or -25 for a mode along y.
    /// </summary>
    /// <exception cref="InputException">It is not from -360 to 360.</exception>
    public double? AzimuthDegrees
    {
        get;
        init =>
            field = value is { } degrees ? Require.Between(degrees, -360, 360, "the view's azimuth in degrees") : null;
    }

    /// <summary>How far above the level a structure is seen from; 14 by default. 90 gives a plan.</summary>
    /// <exception cref="InputException">It is not from 0 to 90.</exception>
    public double ElevationDegrees
    {
        get;
        init => field = Require.Between(value, 0, 90, "the view's elevation in degrees");
    } = 14;
}
