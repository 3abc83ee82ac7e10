using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The spectral moments 0, 1, 2 and 4 of the six products of each connection's three forces, and of the four of each chord's stress
/// with itself and its brace's forces: all that any hot spot needs.
/// </summary>
internal sealed class ForceMoments(HotSpotTable spots)
{
    private const int Products = 6;
    private const int ChordProducts = 4;
    private const int Orders = 4;

    private readonly int connections = spots.Connections.Length;
    private readonly MatrixView sums = MatrixView.Create(Rows(spots), Orders);
    private readonly MatrixView products = MatrixView.Create(Rows(spots), ComplexLanes.Width);
    private readonly MatrixView weights = MatrixView.Create(ComplexLanes.Width, Orders);

    public void Clear() => sums.Clear();

    /// <param name="waves">The frequencies.</param>
    /// <param name="variance">By lane, the share of the sea's variance that each wave stands for.</param>
    /// <param name="forces">Under unit waves, three rows a connection.</param>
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
        for (int connection = 0; connection < connections; connection++)
        {
            for (int lane = 0, row = Products * connection; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                ComplexLanes x = ComplexLanes.Load(forces, 3 * connection, lane);
                ComplexLanes y = ComplexLanes.Load(forces, 3 * connection + 1, lane);
                ComplexLanes z = ComplexLanes.Load(forces, 3 * connection + 2, lane);
                x.SquaredMagnitude.CopyTo(products.Row(row)[lane..]);
                y.SquaredMagnitude.CopyTo(products.Row(row + 1)[lane..]);
                z.SquaredMagnitude.CopyTo(products.Row(row + 2)[lane..]);
                ComplexLanes.Dot(x, y).CopyTo(products.Row(row + 3)[lane..]);
                ComplexLanes.Dot(x, z).CopyTo(products.Row(row + 4)[lane..]);
                ComplexLanes.Dot(y, z).CopyTo(products.Row(row + 5)[lane..]);
            }
        }
        AddChords(forces);
        Gemm.Multiply(products, weights, sums, add: true);
    }

    /// <summary>The point with or without its chord's stress, whichever does more damage as a narrow band on a slope of 3.</summary>
    public WeldPoint Worse(in WeldPoint point)
    {
        if (point.Chord is null)
            return point;
        WeldPoint alone = point with { Chord = null };
        StressMoments added = Of(point);
        StressMoments own = Of(alone);
        return added.M0 * added.M0 * added.M2 > own.M0 * own.M0 * own.M2 ? point : alone;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StressMoments Of(in WeldPoint point)
    {
        (double x, double y, double z) = point.Weights;
        ReadOnlySpan<double> factors = [x * x, y * y, z * z, 2 * x * y, 2 * x * z, 2 * y * z];
        Vector256<double> sum = default;
        for (int product = 0; product < Products; product++)
            sum += factors[product] * Vector256.Create<double>(sums.Row(Products * point.Connection + product));
        if (point is { Chord: { } chord, ChordShare: var share })
        {
            ReadOnlySpan<double> withChord = [share * share, 2 * share * x, 2 * share * y, 2 * share * z];
            for (int product = 0; product < ChordProducts; product++)
                sum += withChord[product] * Vector256.Create<double>(sums.Row(FirstRow(chord) + product));
        }
        return new StressMoments(sum[0], sum[1], sum[2], sum[3]);
    }

    private static int Rows(HotSpotTable spots) =>
        Products * spots.Connections.Length + ChordProducts * spots.Chords.Length;

    private int FirstRow(ChordStress chord) => Products * connections + ChordProducts * chord.Index;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChords(MatrixView forces)
    {
        foreach (ChordStress chord in spots.Chords)
        {
            (double x, double y, double z) = chord.Weights;
            for (
                int lane = 0, row = FirstRow(chord), own = 3 * chord.Section;
                lane < ComplexLanes.Width;
                lane += ComplexLanes.Count
            )
            {
                ComplexLanes stress =
                    Vector512.Create(x) * ComplexLanes.Load(forces, own, lane)
                    + Vector512.Create(y) * ComplexLanes.Load(forces, own + 1, lane)
                    + Vector512.Create(z) * ComplexLanes.Load(forces, own + 2, lane);
                stress.SquaredMagnitude.CopyTo(products.Row(row)[lane..]);
                for (int force = 0; force < 3; force++)
                    ComplexLanes
                        .Dot(stress, ComplexLanes.Load(forces, 3 * chord.Connection + force, lane))
                        .CopyTo(products.Row(row + 1 + force)[lane..]);
            }
        }
    }
}
