namespace Offshore.Dynamics.Files;

/// <summary>What is done with a sample that leaps further than water can, as when a gauge drops out.</summary>
public enum SpikeTreatment
{
    /// <summary>It is replaced by a straight line between its neighbours, with a warning that names its row.</summary>
    Repair,

    /// <summary>The file is refused.</summary>
    Refuse,

    /// <summary>It is solved as a wave, with a warning.</summary>
    Keep,
}

/// <summary>Which part of a gauge's file to read, and what to do with its faults.</summary>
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

    /// <summary>What to do with spikes; they are repaired by default.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public SpikeTreatment Spikes
    {
        get;
        init => field = Require.Defined(value, "the treatment of spikes");
    }
}
