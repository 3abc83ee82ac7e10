using System.Collections.Immutable;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A scatter diagram or a series of sea states as it was read, with an account of the file's columns.
/// </summary>
public sealed class ScatterSource
{
    private readonly SeaClasses? classes;
    private readonly Lazy<ScatterDiagram> diagram;

    internal ScatterSource(ScatterDiagram diagram, ImmutableArray<ColumnUse> columns)
    {
        this.diagram = new(diagram);
        Columns = columns;
        Warnings = [.. Probabilities.Warnings(diagram.TotalProbability, "the scatter diagram"), .. diagram.Warnings];
    }

    internal ScatterSource(SeaSeries series, SeaClasses classes, ImmutableArray<ColumnUse> columns, int missingRecords)
    {
        this.classes = classes;
        diagram = new(() => series.ToDiagram(classes));
        Series = series;
        Columns = columns;
        MissingRecords = missingRecords;
        Warnings = series.Warnings;
    }

    /// <summary>The diagram that the file holds, or its series gathered into classes.</summary>
    public ScatterDiagram Diagram => diagram.Value;

    /// <summary>The time series of sea states; null if the file holds a diagram.</summary>
    public SeaSeries? Series { get; }

    /// <summary>
    /// The number of rows of a series that were left out because they lack a time, a height or a period.
    /// </summary>
    public int MissingRecords { get; }

    /// <summary>How each column of a list or a series was interpreted. It is empty for a matrix.</summary>
    public ImmutableArray<ColumnUse> Columns { get; }

    /// <summary>The warnings on what was left out, assumed or found doubtful as the file was read.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>
    /// Creates a wave climate from the sea states. Those of a series keep its wind, and its wind sea and swell, which a
    /// diagram cannot hold.
    /// </summary>
    /// <exception cref="InputException">
    /// The options do not fit, as for <see cref="WaveClimate.FromScatterDiagram"/>.
    /// </exception>
    public WaveClimate ToClimate(ScatterSeaOptions? options = null)
    {
        WaveClimate climate = Series?.ToClimate(classes, options) ?? WaveClimate.FromScatterDiagram(Diagram, options);
        return Columns.IsEmpty ? climate : climate.WithOrigin(Facts());
    }

    private List<(string Name, string Value)> Facts()
    {
        List<(string Name, string Value)> facts = Series is null
            ? []
            : ResultTables.SeriesFacts(Series, MissingRecords);
        foreach (IGrouping<ColumnRole, ColumnUse> alike in Columns.GroupBy(use => use.Role))
        {
            string names = string.Join(", ", alike.Select(use => TextFile.Quote(use.Name)));
            facts.Add(
                alike.Key == ColumnRole.Ignore
                    ? ("columns passed over", names)
                    : (
                        $"column of {Keywords.Of(alike.Key).Replace('-', ' ')}",
                        $"{names}: {alike.First().Remark}".TrimEnd(':', ' ')
                    )
            );
        }
        return facts;
    }
}
