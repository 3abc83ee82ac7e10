using System.Collections.Immutable;
using static System.FormattableString;

namespace Offshore.Dynamics.Waves;

/// <summary>Weights by frequency and direction, linear between the table's points.</summary>
internal sealed class TabulatedSpreading : SpreadingShape
{
    private const int MostDirections = 3600;

    // Degrees. A coarse table's own directions would miss the spread of the lines between them.
    private const double CoarseGap = 15.001;
    private const double FineGap = 5;

    private readonly double[] frequencies;

    // Rising degrees over exactly one turn, and for each the weights by frequency; the last repeats the first.
    private readonly double[] angles;
    private readonly double[][] columns;

    public TabulatedSpreading(SpreadingDescription.Tabulated table)
    {
        frequencies = [.. table.AngularFrequencies];
        int count = Require.Between(
            table.OffsetDegrees.Length,
            2,
            MostDirections,
            "the number of the spreading's directions"
        );
        if (table.Weights.Length != frequencies.Length || table.Weights.Any(row => row.Length != count))
            throw new InputException(
                Invariant($"the spreading needs {frequencies.Length} rows of {count} weights: a row for each frequency")
            );
        double largest = table
            .Weights.SelectMany(row => row)
            .Select(weight => Require.NotNegative(weight, "a spreading weight"))
            .DefaultIfEmpty()
            .Max();
        if (largest == 0)
            throw new InputException("the spreading's weights are all zero");

        // A row without energy says nothing of direction: it borrows a trace of the whole table's, so that shares
        // always sum to 1.
        bool[] empty = [.. table.Weights.Select(row => row.Max() / largest < 1e-100)];
        var nodes = table
            .OffsetDegrees.Select(
                (degrees, j) =>
                {
                    double trace = 1e-100 * table.Weights.Sum(row => row[j] / largest);
                    return (
                        Angle: Heading.WithinOneTurn(Require.Finite(degrees, "a direction of the spreading")),
                        Column: table.Weights.Select((row, i) => empty[i] ? trace : row[j] / largest).ToArray()
                    );
                }
            )
            .OrderBy(node => node.Angle)
            .ToList();
        nodes.Add((nodes[0].Angle + 360, nodes[0].Column));
        CloseSector(nodes);
        angles = [.. nodes.Select(node => node.Angle)];
        columns = [.. nodes.Select(node => node.Column)];
    }

    public override double Density(double offsetRadians, double frequency)
    {
        double[] row = [.. columns.Select(column => Polyline.At(frequencies, column, frequency))];
        double total = Enumerable
            .Range(1, angles.Length - 1)
            .Sum(j => (row[j - 1] + row[j]) / 2 * double.DegreesToRadians(angles[j] - angles[j - 1]));
        return Polyline.At(
                angles,
                row,
                angles[0] + Heading.WithinOneTurn(double.RadiansToDegrees(offsetRadians) - angles[0])
            ) / total;
    }

    // The trapezoidal rule on the table's own directions, subdivided where they are too far apart for the highest
    // harmonic.
    public override ImmutableArray<DirectionShare> Directions(int harmonics)
    {
        double Gap(int j) => angles[j + 1] - angles[j];
        int Parts(int j) =>
            Math.Max(
                1,
                (int)Math.Ceiling(Math.Max(harmonics * Gap(j) / 180, Gap(j) > CoarseGap ? Gap(j) / FineGap : 0) - 1e-9)
            );
        double Step(int j) => Gap(j) / Parts(j);

        List<(double Angle, double[] Column)> nodes = [];
        double[] totals = new double[frequencies.Length];
        for (int j = 0, last = angles.Length - 2; j <= last; j++)
        {
            for (int part = 0; part < Parts(j); part++)
            {
                double width = part > 0 ? Step(j) : (Step(j) + Step(j == 0 ? last : j - 1)) / 2;
                double along = (double)part / Parts(j);
                double[] column =
                [
                    .. columns[j].Zip(columns[j + 1], (from, to) => width * double.Lerp(from, to, along)),
                ];
                for (int i = 0; i < totals.Length; i++)
                    totals[i] += column[i];
                if (column.Max() > 0)
                    nodes.Add((angles[j] + part * Step(j), column));
            }
        }
        return
        [
            .. nodes.Select(node => new DirectionShare(Math.IEEERemainder(node.Angle, 360), at =>
                Polyline.At(frequencies, node.Column, at) / Polyline.At(frequencies, totals, at)
            )),
        ];
    }

    // A table that covers only a sector falls to zero one spacing beyond each end, instead of bridging the gap.
    private static void CloseSector(List<(double Angle, double[] Column)> nodes)
    {
        double[] gaps = [.. nodes.Zip(nodes.Skip(1), (from, to) => to.Angle - from.Angle)];
        if (Array.FindIndex(gaps, gap => gap < 1e-9) is var twice and >= 0)
            throw new InputException(
                Invariant($"the spreading gives the direction {nodes[twice].Angle:G6} degrees twice")
            );
        int widest = Array.IndexOf(gaps, gaps.Max());
        double before = gaps[(widest + gaps.Length - 1) % gaps.Length];
        double after = gaps[(widest + 1) % gaps.Length];
        double[] none = new double[nodes[0].Column.Length];
        if (gaps[widest] > 1.01 * (before + after))
            nodes.InsertRange(
                widest + 1,
                [(nodes[widest].Angle + before, none), (nodes[widest + 1].Angle - after, none)]
            );
    }
}
