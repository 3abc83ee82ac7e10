using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// A few of a set of vectors, and the weights that make each of the others from them: an interpolative decomposition
/// (Cheng, Gimbutas, Martinsson and Rokhlin, 2005), found by Gram and Schmidt's method with pivoting.
/// </summary>
/// <param name="Chosen">The indices of the few.</param>
/// <param name="Weights">A row for each vector and a column for each anchor. Every row sums to 1.</param>
internal sealed record Anchors(int[] Chosen, MatrixView Weights)
{
    /// <summary>
    /// Adds anchors until no entry of any vector is further from its blend than that vector's tolerance.
    /// </summary>
    /// <param name="vectors">A row for each. They are overwritten.</param>
    /// <param name="tolerances">By row, positive.</param>
    public static Anchors Choose(MatrixView vectors, double[] tolerances)
    {
        int count = vectors.Rows;

        // Differences from the first anchor are blended, so that what all the vectors have in common is kept exactly.
        List<int> chosen = [Array.IndexOf(tolerances, tolerances.Min())];
        double[] direction = vectors.Row(chosen[0]).ToArray();
        for (int row = 0; row < count; row++)
            Spans.Add(vectors.Row(row), -1, direction);

        List<double[]> components = [];
        while (Worst(vectors, tolerances) is { } pivot)
        {
            chosen.Add(pivot);
            vectors.Row(pivot).CopyTo(direction);
            Spans.Scale(direction, 1 / Math.Sqrt(Spans.Dot(direction, direction)));
            double[] along = new double[count];
            for (int row = 0; row < count; row++)
            {
                along[row] = Spans.Dot(vectors.Row(row), direction);
                Spans.Add(vectors.Row(row), -along[row], direction);
            }
            vectors.Row(pivot).Clear();
            components.Add(along);
        }

        MatrixView weights = MatrixView.Create(count, chosen.Count);
        for (int row = 0; row < count; row++)
            BackSubstitute(components, chosen, row, weights.Row(row));
        return new Anchors([.. chosen], weights);
    }

    private static int? Worst(MatrixView residuals, double[] tolerances)
    {
        int? worst = null;
        double most = 1;
        for (int row = 0; row < residuals.Rows; row++)
        {
            double largest = 0;
            foreach (double value in residuals.Row(row))
            {
                if (Math.Abs(value) > largest)
                    largest = Math.Abs(value);
            }
            if (largest > most * tolerances[row] && double.IsFinite(largest))
            {
                most = largest / tolerances[row];
                worst = row;
            }
        }
        return worst;
    }

    // Anchor j + 1 has no part along the directions after j, so the anchors' own components form a triangle.
    private static void BackSubstitute(List<double[]> components, List<int> chosen, int row, Span<double> weights)
    {
        weights[0] = 1;
        for (int j = components.Count - 1; j >= 0; j--)
        {
            double rest = components[j][row];
            for (int later = j + 1; later < components.Count; later++)
                rest -= weights[later + 1] * components[j][chosen[later + 1]];
            weights[j + 1] = rest / components[j][chosen[j + 1]];
            weights[0] -= weights[j + 1];
        }
    }
}
