namespace Offshore.Dynamics.Files;

/// <summary>The treatment of a spike: a sample that jumps further than water can, as when a gauge drops out.</summary>
public enum SpikeTreatment
{
    /// <summary>
    /// The spike is replaced by a straight line between its neighbours, with a warning that names its row.
    /// </summary>
    Repair,

    /// <summary>A file that has a spike is refused.</summary>
    Refuse,

    /// <summary>The spike is kept and solved as a wave, with a warning.</summary>
    Keep,
}

/// <summary>
/// The options for reading a wave gauge's file: which part to read, and how to treat its gaps and spikes.
/// </summary>
public sealed record ElevationFileOptions
{
    /// <summary>
    /// The columns of time and elevation, or their units, where the header does not tell them rightly.
    /// </summary>
    /// <exception cref="InputException">The list is missing, or holds a null.</exception>
    public IReadOnlyList<ColumnChoice> Columns
    {
        get;
        init => field = Require.List(value, "the list of columns");
    } = ValueList<ColumnChoice>.Empty;

    /// <summary>The first time to read, s. Where the file has dates, it is counted from the first row.</summary>
    /// <exception cref="InputException">The value is not finite.</exception>
    public double? StartTime
    {
        get;
        init => field = value is { } time ? Require.Finite(time, "the start time") : null;
    }

    /// <summary>The last time to read, s, counted as <see cref="StartTime"/> is.</summary>
    /// <exception cref="InputException">The value is not finite.</exception>
    public double? EndTime
    {
        get;
        init => field = value is { } time ? Require.Finite(time, "the end time") : null;
    }

    /// <summary>The time between rows, s, for a file that has no times. It overrules any that the file has.</summary>
    /// <exception cref="InputException">The value is not positive.</exception>
    public double? TimeStep
    {
        get;
        init => field = Require.Positive(value, "the time step");
    }

    /// <summary>The longest run of missing values to bridge with a straight line, s; none by default.</summary>
    /// <exception cref="InputException">The value is negative or not finite.</exception>
    public double LongestFilledGap
    {
        get;
        init => field = Require.NotNegative(value, "the longest gap to fill");
    }

    /// <summary>The treatment of spikes; they are repaired by default.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public SpikeTreatment Spikes
    {
        get;
        init => field = Require.Defined(value, "the treatment of spikes");
    }
}
