using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The groups of section forces, cut into tiles that stay in the cache while every state of a family is blended from
/// the anchors and its products are summed.
/// </summary>
internal sealed class ForceTiles
{
    private const int UsualSections = 4;

    private readonly Tile[] tiles;

    public ForceTiles(HotSpotTable spots)
    {
        List<Tile> found = [];
        List<int> sections = [];
        List<ForceGroup> groups = [];
        foreach (ForceGroup group in spots.Groups)
        {
            int fresh = SectionsOf(group).Except(sections).Count();
            if (groups.Count > 0 && fresh > 0 && sections.Count + fresh > UsualSections)
            {
                found.Add(new Tile(sections, groups));
                sections = [];
                groups = [];
            }
            sections.AddRange([.. SectionsOf(group).Except(sections)]);
            groups.Add(group);
        }
        if (groups.Count > 0)
            found.Add(new Tile(sections, groups));
        tiles = [.. found];
    }

    public int Count => tiles.Length;

    /// <summary>Adds one block of frequencies, in some directions, to the moments of one tile in some states.</summary>
    /// <param name="index">The tile.</param>
    /// <param name="responses">
    /// A row for each anchor, which holds for each force in turn a block for each direction, times the root of that
    /// direction's share.
    /// </param>
    /// <param name="directions">How many directions there are.</param>
    /// <param name="batches">The states.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int index, MatrixView responses, int directions, StateBatch[] batches)
    {
        Tile tile = tiles[index];
        int length = 3 * directions * ComplexLanes.Columns;
        using var blended = new Scratch(BlendKernel.States, tile.Sections.Length * length);
        using var summed = new Scratch(tile.ProductCount, ComplexLanes.Width);
        MatrixView blends = blended.MatrixView;
        foreach (StateBatch batch in batches)
        {
            for (int i = 0; i < tile.Sections.Length; i++)
            {
                MatrixView anchors = responses.SliceColumns(tile.Sections[i] * length, length);
                BlendKernel.Blend(batch.Weights, anchors, blends.SliceColumns(i * length, length));
            }
            for (int state = 0; state < batch.Sums.Length; state++)
            {
                tile.Correlate(blends.Row(state), length, summed.MatrixView);
                MatrixView sums = batch.Sums[state].SliceRows(tile.FirstProduct, tile.ProductCount);
                Gemm.Multiply(summed.MatrixView, batch.Moments[state], sums, add: true);
            }
        }
    }

    private static IEnumerable<int> SectionsOf(ForceGroup group) => group.Rows.Select(row => row / 3).Distinct();

    /// <summary>Up to four states that are blended together.</summary>
    /// <param name="Weights">For each anchor, four states' weights, with zeros for those that are missing.</param>
    /// <param name="Moments">By state, the variance of each frequency times its powers 0, 1, 2 and 4.</param>
    /// <param name="Sums">By state, <see cref="ForceMoments.Sums"/>.</param>
    internal sealed record StateBatch(double[] Weights, MatrixView[] Moments, MatrixView[] Sums);

    private sealed class Tile
    {
        // Each pair of sections once, and where its nine products go: (which of the nine, the row among the tile's).
        private readonly (int First, int Second, (int From, int To)[] Places)[] pairs;

        public Tile(List<int> sections, List<ForceGroup> groups)
        {
            Sections = [.. sections];
            FirstProduct = groups[0].FirstProduct;
            ProductCount = groups.Sum(group => group.ProductCount);
            pairs =
            [
                .. from owner in groups
                from i in Enumerable.Range(0, owner.Rows.Length)
                from j in Enumerable.Range(0, i + 1)
                let first = owner.Rows[i]
                let second = owner.Rows[j]
                let product = owner.FirstProduct - FirstProduct + i * (i + 1) / 2 + j
                group (3 * (first % 3) + second % 3, product) by (A: first / 3, B: second / 3) into pair
                select (sections.IndexOf(pair.Key.A), sections.IndexOf(pair.Key.B), pair.ToArray()),
            ];
        }

        public int[] Sections { get; }

        public int FirstProduct { get; }

        public int ProductCount { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Correlate(ReadOnlySpan<double> forces, int length, MatrixView products)
        {
            const int Width = ComplexLanes.Width;
            Span<double> nine = stackalloc double[9 * Width];
            foreach ((int first, int second, (int From, int To)[] places) in pairs)
            {
                BlendKernel.Correlate(
                    forces.Slice(first * length, length),
                    forces.Slice(second * length, length),
                    nine
                );
                foreach ((int from, int to) in places)
                    nine.Slice(from * Width, Width).CopyTo(products.Row(to)[..Width]);
            }
        }
    }
}
