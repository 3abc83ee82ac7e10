using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Tests.Numerics;

/// <summary>Seeded matrices, and their conversion to MathNet, which gives the expected values.</summary>
internal static class Matrices
{
    public static RunOptions Threads(int count) => new() { MaxThreads = count };

    /// <summary>Random numbers in an unaligned view whose surroundings are NaN, so that a stray read shows.</summary>
    public static MatrixView RandomPanel(int rows, int columns, int seed)
    {
        var random = new Random(seed);
        double[] data = new double[3 + rows * (columns + 3)];
        Array.Fill(data, double.NaN);
        var panel = new MatrixView(data, 3, rows, columns, columns + 3);
        for (int i = 0; i < rows * columns; i++)
            panel[i / columns, i % columns] = random.NextDouble() - 0.5;
        return panel;
    }

    /// <summary>Whether nothing was written around a <see cref="RandomPanel"/>.</summary>
    public static bool IsFenced(MatrixView panel) =>
        panel.Data.Count(double.IsNaN) == panel.Data.Length - panel.Rows * panel.Columns;

    public static Matrix<double> Dense(MatrixView panel) =>
        Matrix<double>.Build.Dense(panel.Rows, panel.Columns, (i, j) => panel[i, j]);

    public static Matrix<double> Dense(BlockMatrix matrix)
    {
        Matrix<double> dense = Matrix<double>.Build.Dense(matrix.Size, matrix.Size);
        foreach ((int row, int column, double value) in Entries(matrix))
            dense[row, column] = value;
        return dense;
    }

    /// <summary>The product by its definition.</summary>
    public static Matrix<double> Product(BlockMatrix matrix, MatrixView x)
    {
        Matrix<double> y = Matrix<double>.Build.Dense(x.Rows, x.Columns);
        foreach ((int row, int column, double value) in Entries(matrix))
        {
            for (int j = 0; j < x.Columns; j++)
                y.At(row, j, y.At(row, j) + value * x[column, j]);
        }
        return y;
    }

    /// <summary>The largest difference between entries; NaN if there is one.</summary>
    public static double Distance(Matrix<double> a, Matrix<double> b) =>
        (a - b).Enumerate().Select(Math.Abs).Aggregate(0.0, Math.Max);

    /// <summary>Four legs with rings and diagonals, each member cut into so many elements: the graph of a jacket.</summary>
    public static BlockPattern Tower(int bays, int divisions)
    {
        List<(int, int)> edges = [];
        int nodes = 4 * (bays + 1);
        for (int joint = 0; joint < 4 * bays; joint++)
        {
            int across = joint / 4 * 4 + 4 + (joint + 1) % 4;
            foreach ((int from, int to) in new[] { (joint, joint + 4), (joint, across), (joint + 4, across) })
            {
                int[] chain = [from, .. Enumerable.Range(nodes, divisions - 1), to];
                edges.AddRange(chain.Zip(chain[1..]));
                nodes += divisions - 1;
            }
        }
        return BlockPattern.FromEdges(nodes, [.. edges]);
    }

    /// <summary>Any graph, perhaps in several parts.</summary>
    public static BlockPattern RandomGraph(int nodes, int edges, int seed)
    {
        var random = new Random(seed);
        return BlockPattern.FromEdges(
            nodes,
            [.. Enumerable.Range(0, edges).Select(_ => (random.Next(nodes), random.Next(nodes)))]
        );
    }

    /// <summary>A sum of random positive semi-definite elements, and this much on the diagonal.</summary>
    public static BlockMatrix Definite(BlockPattern pattern, int seed, double diagonal = 0.1)
    {
        var random = new Random(seed);
        var matrix = new BlockMatrix(pattern);
        for (int node = 0; node < pattern.NodeCount; node++)
        {
            for (int k = 0; k < 6; k++)
                matrix.Block(node, node)[7 * k] += diagonal;
            foreach (
                int other in pattern
                    .Column[pattern.RowStart[node]..pattern.RowStart[node + 1]]
                    .Where(other => other > node)
            )
            {
                double[] strain = [.. Enumerable.Range(0, 6 * 12).Select(_ => random.NextDouble() - 0.5)];
                for (int entry = 0; entry < 12 * 12; entry++)
                {
                    (int i, int j) = Math.DivRem(entry, 12);
                    Span<double> block = matrix.Block(i < 6 ? node : other, j < 6 ? node : other);
                    for (int k = 0; k < strain.Length; k += 12)
                        block[i % 6 * 6 + j % 6] += strain[k + i] * strain[k + j];
                }
            }
        }
        return matrix;
    }

    private static IEnumerable<(int Row, int Column, double Value)> Entries(BlockMatrix matrix)
    {
        for (int node = 0; node < matrix.Pattern.NodeCount; node++)
        {
            for (int at = 36 * matrix.Pattern.RowStart[node]; at < 36 * matrix.Pattern.RowStart[node + 1]; at++)
                yield return (6 * node + at % 36 / 6, 6 * matrix.Pattern.Column[at / 36] + at % 6, matrix.Values[at]);
        }
    }
}
