using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// How the anchors' responses to one block of waves become the moments of many sea states. A state's response is
/// y = Σ wₖ yₖ, and its moments are sums of products P(y) that are quadratic in it. With few anchors it is cheaper to
/// form the products of each anchor and of each pair's sum, and to blend those:
/// <code>P(y) = Σ wₖ (2 wₖ - 1) P(yₖ) + Σ wₖ wₗ P(yₖ + yₗ), over k &lt; l, since Σ wₖ = 1</code>
/// Which way is taken does not depend on which states are wanted.
/// </summary>
internal sealed class StateBlends
{
    /// <summary>The moments 0, 1, 2 and 4.</summary>
    public const int Orders = 4;

    /// <param name="weights">A row for each state, and a column for each anchor.</param>
    /// <param name="spectra">By state, each frequency's variance times its powers 0, 1, 2 and 4.</param>
    /// <param name="sums">By state, the moments to add to; null if the state is not wanted.</param>
    /// <param name="byPairs">Whether to blend the products of pairs, and not the responses.</param>
    public StateBlends(MatrixView weights, MatrixView[] spectra, MatrixView?[] sums, bool byPairs)
    {
        Spectra = spectra;
        Sums = sums;
        int anchors = weights.Columns;
        if (!byPairs)
        {
            Blended = [.. Enumerable.Range(0, sums.Length).Where(state => sums[state] is not null)];
            Batches = InBatches([.. Blended.Select(state => weights.Row(state).ToArray())], anchors);
            return;
        }

        (int K, int L)[] pairs =
        [
            .. Enumerable.Range(0, anchors).SelectMany(k => Enumerable.Range(k, anchors - k), (k, l) => (k, l)),
        ];
        double[] SumOf((int K, int L) pair) =>
            [.. Enumerable.Range(0, anchors).Select(anchor => anchor == pair.K || anchor == pair.L ? 1.0 : 0)];
        Blended = [.. Enumerable.Range(0, pairs.Length)];
        Batches = InBatches([.. pairs.Select(SumOf)], anchors);
        FromPairs = MixingOf(pairs, weights, spectra);
    }

    /// <summary>The states that are blended, or the pairs.</summary>
    public int[] Blended { get; }

    /// <summary>Their weights, four of them at a time, as <see cref="BlendKernel.Blend"/> takes them.</summary>
    public double[][] Batches { get; }

    public MatrixView[] Spectra { get; }

    public MatrixView?[] Sums { get; }

    /// <summary>
    /// From each pair's products at each frequency to each state's moments; null if states are blended.
    /// </summary>
    public MatrixView? FromPairs { get; }

    /// <summary>Tells whether pairs take fewer operations, for each product of two forces.</summary>
    public static bool PairsAreCheaper(int anchors, int states, int directions)
    {
        double pairs = anchors * (anchors + 1) / 2;
        double oneBlend = directions * (4 + anchors);
        return pairs * oneBlend + states * pairs * 2 * Orders < states * (oneBlend + 4 * Orders);
    }

    private static double[][] InBatches(double[][] weights, int anchors) =>
        [
            .. weights
                .Chunk(BlendKernel.States)
                .Select(some =>
                {
                    double[] batch = new double[BlendKernel.States * anchors];
                    for (int i = 0; i < some.Length; i++)
                    {
                        for (int anchor = 0; anchor < anchors; anchor++)
                            batch[BlendKernel.States * anchor + i] = some[i][anchor];
                    }
                    return batch;
                }),
        ];

    private static MatrixView MixingOf((int K, int L)[] pairs, MatrixView weights, MatrixView[] spectra)
    {
        MatrixView mixing = MatrixView.Create(ComplexLanes.Width * pairs.Length, Orders * spectra.Length);
        for (int state = 0; state < spectra.Length; state++)
        {
            foreach ((int pair, (int k, int l)) in pairs.Index())
            {
                double share = weights[state, k] * (k == l ? 2 * weights[state, k] - 1 : weights[state, l]);
                for (int lane = 0; lane < ComplexLanes.Width; lane++)
                {
                    Span<double> row = mixing.Row(ComplexLanes.Width * pair + lane).Slice(Orders * state, Orders);
                    Spans.Add(row, share, spectra[state].Row(lane));
                }
            }
        }
        return mixing;
    }
}
