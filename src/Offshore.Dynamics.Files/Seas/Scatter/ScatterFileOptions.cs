using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>What runs down the side of a scatter diagram's matrix.</summary>
public enum ScatterRows
{
    /// <summary>A row for each significant height.</summary>
    Heights,

    /// <summary>A row for each period.</summary>
    Periods,
}

/// <summary>What the numbers in a scatter diagram are.</summary>
public enum ScatterValues
{
    /// <summary>Fractions of all time, kept as they are.</summary>
    Fractions,

    /// <summary>Percentages of all time, divided by 100.</summary>
    Percent,

    /// <summary>Observations, hours or other weights, divided by their total.</summary>
    Counts,
}

/// <summary>What the angles in a list of sea states mean.</summary>
public enum DirectionConvention
{
    /// <summary>Travelling toward, in degrees anticlockwise from +x.</summary>
    Heading,

    /// <summary>Coming from, in degrees clockwise from north.</summary>
    Nautical,

    /// <summary>Travelling toward, in degrees clockwise from north.</summary>
    Oceanographic,
}

/// <summary>
/// What a scatter diagram's file does not say for itself. Whatever is left null is told from the file.
/// </summary>
public sealed record ScatterFileOptions
{
    /// <summary>Which period it tabulates.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public PeriodKind? PeriodKind
    {
        get;
        init => field = Defined(value, "the kind of period");
    }

    /// <summary>What the rows of a matrix are.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public ScatterRows? Rows
    {
        get;
        init => field = Defined(value, "what the rows are");
    }

    /// <summary>What its numbers are.</summary>
    /// <exception cref="InputException">The value is not one of the enumeration's.</exception>
    public ScatterValues? Values
    {
        get;
        init => field = Defined(value, "what the values are");
    }

    /// <summary>What the waves' directions mean.</summary>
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

    /// <summary>How the records of a series are gathered into classes.</summary>
    public SeaClasses? Classes { get; init; }

    private static T? Defined<T>(T? value, string what)
        where T : struct, Enum => value is { } given ? Require.Defined(given, what) : null;
}
