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
    /// <param name="blends">The states.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int index, MatrixView responses, int directions, StateBlends blends)
    {
        const int Width = ComplexLanes.Width;
        Tile tile = tiles[index];
        int length = 3 * directions * ComplexLanes.Columns;
        using var forces = new Scratch(BlendKernel.States, tile.Sections.Length * length);
        using var products = new Scratch(tile.ProductCount, blends.FromPairs?.Rows ?? Width);
        for (int blend = 0; blend < blends.Blended.Length; blend++)
        {
            (int batch, int row) = Math.DivRem(blend, BlendKernel.States);
            for (int i = 0; i < tile.Sections.Length && row == 0; i++)
            {
                MatrixView anchors = responses.SliceColumns(tile.Sections[i] * length, length);
                BlendKernel.Blend(blends.Batches[batch], anchors, forces.MatrixView.SliceColumns(i * length, length));
            }
            int own = blends.Blended[blend];
            if (blends.FromPairs is null)
            {
                tile.Correlate(forces.MatrixView.Row(row), length, products.MatrixView);
                BlendKernel.Integrate(products.MatrixView, blends.Spectra[own], tile.PartOf(blends.Sums[own]!.Value));
            }
            else
            {
                tile.Correlate(
                    forces.MatrixView.Row(row),
                    length,
                    products.MatrixView.SliceColumns(Width * own, Width)
                );
            }
        }
        if (blends.FromPairs is { } mixing)
            AddPairs(tile, products.MatrixView, mixing, blends.Sums);
    }

    private static void AddPairs(Tile tile, MatrixView products, MatrixView mixing, MatrixView?[] sums)
    {
        using var moments = new Scratch(products.Rows, mixing.Columns);
        Gemm.Multiply(products, mixing, moments.MatrixView);
        for (int state = 0; state < sums.Length; state++)
        {
            if (sums[state] is { } own)
                BlendKernel.AddMoments(moments.MatrixView, state, tile.PartOf(own));
        }
    }

    private static IEnumerable<int> SectionsOf(ForceGroup group) => group.Rows.Select(row => row / 3).Distinct();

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

        public MatrixView PartOf(MatrixView sums) => sums.SliceRows(FirstProduct, ProductCount);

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
