using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>The quantity that varies from row to row of a scatter diagram's matrix.</summary>
public enum ScatterRows
{
    /// <summary>Each row is for one significant wave height.</summary>
    Heights,

    /// <summary>Each row is for one wave period.</summary>
    Periods,
}

/// <summary>The meaning of the numbers in a scatter diagram's cells.</summary>
public enum ScatterValues
{
    /// <summary>The numbers are fractions of all time, and are kept as they are.</summary>
    Fractions,

    /// <summary>The numbers are percentages of all time, and are divided by 100.</summary>
    Percent,

    /// <summary>The numbers are observations, hours or other weights, and are divided by their total.</summary>
    Counts,
}

/// <summary>The convention for the directions in a list of sea states.</summary>
public enum DirectionConvention
{
    /// <summary>The direction toward which the waves travel, in degrees anticlockwise from +x.</summary>
    Heading,

    /// <summary>The direction from which the waves come, in degrees clockwise from north.</summary>
    Nautical,

    /// <summary>The direction toward which the waves travel, in degrees clockwise from north.</summary>
    Oceanographic,
}

/// <summary>
/// The options for reading a scatter diagram, which supply what its file does not state. Whatever is left null is
/// inferred from the file.
/// </summary>
public sealed record ScatterFileOptions
{
    /// <summary>The kind of wave period that the file tabulates; null to infer it from the file.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public PeriodKind? PeriodKind
    {
        get;
        init => field = Defined(value, "the kind of period");
    }

    /// <summary>The quantity that varies from row to row of a matrix; null to infer it from the file.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public ScatterRows? Rows
    {
        get;
        init => field = Defined(value, "what the rows are");
    }

    /// <summary>The meaning of the numbers in the diagram's cells; null to infer it from the file.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public ScatterValues? Values
    {
        get;
        init => field = Defined(value, "what the values are");
    }

    /// <summary>The convention for the waves' directions; null to infer it from the file.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public DirectionConvention? Directions
    {
        get;
        init => field = Defined(value, "the convention for directions");
    }

    /// <summary>The name of the worksheet, if the workbook has several diagrams.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// The columns of a list or a series, or their units, where the header does not tell them rightly.
    /// </summary>
    /// <exception cref="InputException">The list is missing, or holds a null.</exception>
    public IReadOnlyList<ColumnChoice> Columns
    {
        get;
        init => field = Require.List(value, "the list of columns");
    } = ValueList<ColumnChoice>.Empty;

    /// <summary>The classes into which the records of a series are gathered; null for the default classes.</summary>
    public SeaClasses? Classes { get; init; }

    private static T? Defined<T>(T? value, string what)
        where T : struct, Enum => value is { } given ? Require.Defined(given, what) : null;
}
