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
    private const int Products = 6, ChordProducts = 4, Orders = 4;

    private readonly int connections = spots.Connections.Length;
    private readonly Panel sums = Panel.Create(Rows(spots), Orders), products = Panel.Create(Rows(spots), Lanes.Width);
    private readonly Panel weights = Panel.Create(Lanes.Width, Orders);

    public void Clear() => sums.Clear();

    /// <param name="waves">The frequencies.</param>
    /// <param name="variance">By lane, the share of the sea's variance that each wave stands for.</param>
    /// <param name="forces">Under unit waves, three rows a connection.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(WaveBlock waves, double[] variance, Panel forces)
    {
        for (int lane = 0; lane < Lanes.Width; lane++)
        {
            double w = waves.Omega[lane], share = variance[lane];
            (weights[lane, 0], weights[lane, 1], weights[lane, 2], weights[lane, 3]) = (share, share * w, share * w * w, share * w * w * w * w);
        }
        for (int connection = 0; connection < connections; connection++)
        {
            for (int lane = 0, row = Products * connection; lane < Lanes.Width; lane += Lanes.Count)
            {
                Lanes x = Lanes.Load(forces, 3 * connection, lane), y = Lanes.Load(forces, 3 * connection + 1, lane);
                Lanes z = Lanes.Load(forces, 3 * connection + 2, lane);
                x.SquaredMagnitude.CopyTo(products.Row(row)[lane..]);
                y.SquaredMagnitude.CopyTo(products.Row(row + 1)[lane..]);
                z.SquaredMagnitude.CopyTo(products.Row(row + 2)[lane..]);
                Lanes.Dot(x, y).CopyTo(products.Row(row + 3)[lane..]);
                Lanes.Dot(x, z).CopyTo(products.Row(row + 4)[lane..]);
                Lanes.Dot(y, z).CopyTo(products.Row(row + 5)[lane..]);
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
        (StressMoments added, StressMoments own) = (Of(point), Of(alone));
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

    private static int Rows(HotSpotTable spots) => Products * spots.Connections.Length + ChordProducts * spots.Chords.Length;

    private int FirstRow(ChordStress chord) => Products * connections + ChordProducts * chord.Index;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddChords(Panel forces)
    {
        foreach (ChordStress chord in spots.Chords)
        {
            (double x, double y, double z) = chord.Weights;
            for (int lane = 0, row = FirstRow(chord), own = 3 * chord.Section; lane < Lanes.Width; lane += Lanes.Count)
            {
                Lanes stress = Vector512.Create(x) * Lanes.Load(forces, own, lane) + Vector512.Create(y) * Lanes.Load(forces, own + 1, lane)
                    + Vector512.Create(z) * Lanes.Load(forces, own + 2, lane);
                stress.SquaredMagnitude.CopyTo(products.Row(row)[lane..]);
                for (int force = 0; force < 3; force++)
                    Lanes.Dot(stress, Lanes.Load(forces, 3 * chord.Connection + force, lane)).CopyTo(products.Row(row + 1 + force)[lane..]);
            }
        }
    }
}
