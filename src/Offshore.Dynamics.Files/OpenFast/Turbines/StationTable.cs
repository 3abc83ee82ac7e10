using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Properties along a tower or a blade, at fractions of its length. They are linear between the stations.
/// </summary>
internal sealed class StationTable
{
    // Decks round their fractions.
    private const double Rounding = 1e-4;

    private readonly Deck deck;
    private readonly DeckLine header;

    /// <param name="deck">A tower's or a blade's file.</param>
    /// <param name="count">The keyword that gives the number of stations.</param>
    /// <param name="fraction">The name of the first column.</param>
    public StationTable(Deck deck, string count, string fraction)
    {
        this.deck = deck;
        Rows = deck.TableHeaded(fraction);
        header = Array.Find(deck.Lines, line => line.Is(0, fraction))!;
        DeckLine stated = deck.Value(count);
        if (stated.Integer() != Rows.Length || Rows.Length == 0)
            throw stated.Error(Invariant($"{count} is {stated.Integer()}, but its table has {Rows.Length} rows"));
        Fractions = FractionsOf(Rows, fraction);
    }

    public DeckLine[] Rows { get; }

    public double[] Fractions { get; }

    /// <summary>
    /// The first cell of each row. They must rise from 0 to 1, unless one row stands for the whole length.
    /// </summary>
    public static double[] FractionsOf(DeckLine[] rows, string name)
    {
        double[] fractions = Array.ConvertAll(rows, row => row.Number());
        for (int row = 0; row < rows.Length; row++)
        {
            bool fits =
                row == 0
                    ? Math.Abs(fractions[0]) <= Rounding
                    : fractions[row] >= fractions[row - 1]
                        && (row < rows.Length - 1 || Math.Abs(fractions[row] - 1) <= Rounding);
            if (!fits)
                throw rows[row].Error($"{name} must rise from 0 in the first row to 1 in the last");
        }
        return fractions;
    }

    /// <summary>
    /// A column of positive values, times the deck's factor for it. It is found by its name, since releases differ in
    /// the columns before it.
    /// </summary>
    public double[] Column(string name, string factor)
    {
        int column = Array.FindIndex(header.Cells, cell => cell.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (column < 0)
            throw header.Error($"the table has no column {name}");
        if (
            Array.Find(Rows, row => row.Cells.Length != Rows[0].Cells.Length && row.Cells.All(DeckLine.IsNumber)) is
            { } odd
        )
            throw odd.Error(
                Invariant($"this row has {odd.Cells.Length} columns, and the first has {Rows[0].Cells.Length}")
            );
        double scale = deck.Between(factor, 1e-6, 1e6);
        return Array.ConvertAll(Rows, row =>
            scale * row.Make(() => Require.Between(row.Number(column), 1e-9, 1e20, name))
        );
    }
}
