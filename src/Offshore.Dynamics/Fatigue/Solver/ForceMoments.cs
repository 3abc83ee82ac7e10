using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The moments 0, 1, 2 and 4 of the co-spectrum of each pair of section forces within a group, in one sea state:
/// all that any hot spot needs.
/// </summary>
internal sealed class ForceMoments(HotSpotTable spots)
{
    private const int Orders = 4;

    // Products are weighted and summed this many at a time, while they are still in the cache.
    private const int Batch = 256;

    private readonly MatrixView products = MatrixView.Create(Batch, ComplexLanes.Width);
    private readonly MatrixView weights = MatrixView.Create(ComplexLanes.Width, Orders);

    /// <summary>
    /// A row for each product, in the order of <see cref="ForceGroup"/>, and a column for each moment.
    /// </summary>
    public MatrixView Sums { get; } = MatrixView.Create(spots.ProductCount, Orders);

    public void Clear() => Sums.Clear();

    /// <summary>Adds the share of one block of waves from one direction.</summary>
    /// <param name="waves">The frequencies.</param>
    /// <param name="variance">By lane, the share of the sea's variance that each wave stands for.</param>
    /// <param name="forces">Under unit waves, three rows to a section.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(WaveBlock waves, double[] variance, MatrixView forces)
    {
        for (int lane = 0; lane < ComplexLanes.Width; lane++)
        {
            double w = waves.Omega[lane];
            double share = variance[lane];
            weights[lane, 0] = share;
            weights[lane, 1] = share * w;
            weights[lane, 2] = share * w * w;
            weights[lane, 3] = share * w * w * w * w;
        }

        int done = 0;
        int held = 0;
        foreach (ForceGroup group in spots.Groups)
        {
            int[] rows = group.Rows;
            for (int i = 0; i < rows.Length; i++)
            {
                ComplexLanes low = ComplexLanes.Load(forces, rows[i], 0);
                ComplexLanes high = ComplexLanes.Load(forces, rows[i], ComplexLanes.Count);
                for (int j = 0; j <= i; j++)
                {
                    Span<double> product = products.Row(held);
                    ComplexLanes.Dot(low, ComplexLanes.Load(forces, rows[j], 0)).CopyTo(product);
                    ComplexLanes
                        .Dot(high, ComplexLanes.Load(forces, rows[j], ComplexLanes.Count))
                        .CopyTo(product[ComplexLanes.Count..]);
                    if (++held < Batch)
                        continue;
                    BlendKernel.Integrate(products, weights, Sums.SliceRows(done, Batch));
                    done += Batch;
                    held = 0;
                }
            }
        }
        if (held > 0)
            BlendKernel.Integrate(products, weights, Sums.SliceRows(done, held));
    }

    /// <summary>
    /// The point with or without its chord's stress, whichever does more damage as a narrow band on a slope of 3.
    /// </summary>
    public WeldPoint Worse(in WeldPoint point)
    {
        if (point.WithoutChord is null)
            return point;
        StressMoments added = Of(point);
        StressMoments own = Of(point.Group, point.WithoutChord);
        return point with
        {
            Weights = added.M0 * added.M0 * added.M2 > own.M0 * own.M0 * own.M2 ? point.Weights : point.WithoutChord,
            WithoutChord = null,
        };
    }

    public StressMoments Of(in WeldPoint point) => Of(point.Group, point.Weights);

    /// <summary>The moments of the stress Σ wᵢ Fᵢ, which are Σ Σ wᵢ wⱼ mᵢⱼ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StressMoments Of(ForceGroup group, double[] stress)
    {
        MatrixView sums = Sums;
        Vector256<double> sum = default;
        for (int i = 0; i < stress.Length; i++)
        {
            if (stress[i] == 0)
                continue;
            int first = group.FirstProduct + i * (i + 1) / 2;
            Vector256<double> cross = default;
            for (int j = 0; j < i; j++)
                cross += stress[j] * Vector256.Create<double>(sums.Row(first + j));
            sum += stress[i] * (2 * cross + stress[i] * Vector256.Create<double>(sums.Row(first + i)));
        }
        return new StressMoments(sum[0], sum[1], sum[2], sum[3]);
    }
}
