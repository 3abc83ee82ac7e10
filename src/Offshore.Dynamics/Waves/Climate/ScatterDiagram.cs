using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// A table of how often each pair of significant height and period occurs, over all headings or by heading.
/// </summary>
public sealed class ScatterDiagram
{
    /// <summary>A diagram from a list of its classes.</summary>
    /// <exception cref="InputException">A class is repeated, none occurs, or only some have a heading.</exception>
    public ScatterDiagram(PeriodKind periodKind, IEnumerable<ScatterCell> cells)
    {
        PeriodKind = Require.Defined(periodKind, "the kind of period");
        Cells = Require.Copy(cells, "the list of the scatter diagram's cells");
        Require.Between(Cells.Length, 1, Probabilities.MostStates, "the number of the scatter diagram's cells");
        TotalProbability = Require.Positive(Cells.Sum(cell => cell.Probability), "the total of the scatter diagram");
        if (Cells.Any(cell => cell.Heading.HasValue != HasHeadings))
            throw new InputException("either every cell of a scatter diagram has a heading, or none has");
        HashSet<(double, double, Heading?)> seen = [];
        if (Cells.FirstOrDefault(cell => !seen.Add((cell.SignificantHeight, cell.Period, cell.Heading))) is { } twice)
            throw new InputException(
                Invariant(
                    $"the scatter diagram gives Hs {twice.SignificantHeight} m with a period of {twice.Period} s twice"
                )
            );
    }

    /// <summary>The kind of wave period that the cells hold.</summary>
    public PeriodKind PeriodKind { get; }

    /// <summary>The classes, including those that never occur.</summary>
    public ImmutableArray<ScatterCell> Cells { get; }

    /// <summary>Whether the cells have headings.</summary>
    public bool HasHeadings => Cells[0].Heading.HasValue;

    /// <summary>The sum over the cells: 1 for a complete diagram.</summary>
    public double TotalProbability { get; }

    /// <summary>
    /// The warnings about the file or the series that the diagram came from. A climate made from it carries these on.
    /// </summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; internal init; } = [];

    /// <summary>A diagram from a matrix.</summary>
    /// <param name="periodKind">The kind of wave period that the columns stand for.</param>
    /// <param name="significantHeights">The centres of the rows, m.</param>
    /// <param name="periods">The centres of the columns, s.</param>
    /// <param name="probabilities">A row for each height, with a fraction of all time for each period.</param>
    /// <exception cref="InputException">
    /// The sizes disagree, a class is repeated, or a value is out of its range.
    /// </exception>
    public static ScatterDiagram FromMatrix(
        PeriodKind periodKind,
        IReadOnlyList<double> significantHeights,
        IReadOnlyList<double> periods,
        IReadOnlyList<IReadOnlyList<double>> probabilities
    )
    {
        int rows = Require.Given(significantHeights, "the list of heights").Count;
        int columns = Require.Given(periods, "the list of periods").Count;
        if (
            Require.Given(probabilities, "the matrix of probabilities").Count != rows
            || probabilities.Any(row => row?.Count != columns)
        )
            throw new InputException(
                Invariant($"the scatter diagram needs {rows} rows of {columns} probabilities: a row for each height")
            );
        return new(
            periodKind,
            significantHeights.SelectMany(
                (height, i) => periods.Select((period, j) => new ScatterCell(height, period, probabilities[i][j]))
            )
        );
    }

    /// <summary>Makes one diagram from a diagram for each heading.</summary>
    /// <param name="sectors">
    /// Each heading, its diagram, and the factor on that diagram: the heading's probability if the diagram sums to 1 by
    /// itself, or 1 if its cells are already fractions of all time.
    /// </param>
    /// <exception cref="InputException">
    /// There is none, a heading is repeated, or they differ in the kind of period or have headings already.
    /// </exception>
    public static ScatterDiagram Combine(
        IEnumerable<(Heading Heading, ScatterDiagram Diagram, double Probability)> sectors
    )
    {
        var all = Require.Copy(sectors, "the list of diagrams");
        if (
            all.Select(sector => Require.Given(sector.Diagram, "a scatter diagram").PeriodKind).Distinct().ToArray()
            is not [var kind]
        )
            throw new InputException("give at least one scatter diagram, and the same kind of period in all of them");
        if (all.Any(sector => sector.Diagram.HasHeadings))
            throw new InputException("a scatter diagram that is split by heading cannot be given another heading");
        return new(
            kind,
            all.SelectMany(sector =>
                sector.Diagram.Cells.Select(cell =>
                    cell with
                    {
                        Heading = sector.Heading,
                        Probability = cell.Probability * Probabilities.Check(sector.Probability),
                    }
                )
            )
        )
        {
            Warnings = [.. all.SelectMany(sector => sector.Diagram.Warnings).Distinct()],
        };
    }

    /// <summary>Gives the same diagram with its probabilities scaled to sum to 1.</summary>
    public ScatterDiagram Normalised() =>
        new(PeriodKind, Cells.Select(cell => cell with { Probability = cell.Probability / TotalProbability }))
        {
            Warnings = Warnings,
        };
}
