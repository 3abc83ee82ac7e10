using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// Takes the modes' motion to a tile's sites, and their forces back to the loads on the modes and the quantities. It
/// works on four samples at a time, whose sums stay in registers.
/// </summary>
internal sealed class TileWork
{
    /// <summary>The number of samples in a block.</summary>
    public const int Block = 4;

    private const int Lanes = ComplexFloats.Count;

    // By mode, the sites' motion along y and z.
    private readonly LaneArray<ComplexFloats> shapes;

    // By sixteen loads and then by site, those loads for a unit force along y and along z.
    private readonly LaneArray<ComplexFloats> work;

    /// <param name="rows">The tile's 32 rows of <see cref="LoadSites.Work"/>.</param>
    /// <param name="modes">How many of the columns are the modes'.</param>
    public TileWork(MatrixView rows, int modes)
    {
        shapes = new(modes);
        work = new(Lanes * SampleTable.VectorsFor(rows.Columns));
        Span<float> byMode = MemoryMarshal.Cast<ComplexFloats, float>(shapes.Span);
        Span<float> byLoad = MemoryMarshal.Cast<ComplexFloats, float>(work.Span);
        byLoad.Clear();
        for (int row = 0; row < rows.Rows; row++)
        {
            (int axis, int site) = Math.DivRem(row, Lanes);
            for (int load = 0; load < rows.Columns; load++)
            {
                // A number this small is rounding, and would bring slow subnormal products.
                float value = Math.Abs(rows[row, load]) < 1e-30 ? 0 : (float)rows[row, load];
                byLoad[((load / Lanes * Lanes + site) * 2 + axis) * Lanes + load % Lanes] = value;
                if (load < modes)
                    byMode[2 * Lanes * load + row] = value;
            }
        }
    }

    /// <summary>Finds the sites' velocities over a block, from that block's rows of the modes' velocities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Move(Span<float> modal, Span<ComplexFloats> velocities)
    {
        Span<ComplexFloats> byMode = shapes.Span;
        int stride = modal.Length / Block;
        ComplexFloats first = default;
        ComplexFloats second = default;
        ComplexFloats third = default;
        ComplexFloats fourth = default;
        for (int mode = 0; mode < byMode.Length; mode++)
        {
            ComplexFloats shape = byMode[mode];
            first = first.Plus(FloatMath.All(modal[mode]), shape);
            second = second.Plus(FloatMath.All(modal[stride + mode]), shape);
            third = third.Plus(FloatMath.All(modal[2 * stride + mode]), shape);
            fourth = fourth.Plus(FloatMath.All(modal[3 * stride + mode]), shape);
        }
        velocities[0] = first;
        velocities[1] = second;
        velocities[2] = third;
        velocities[3] = fourth;
    }

    /// <summary>Adds the loads of a block's forces to the first so many vectors of each of that block's rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddLoads(Span<ComplexFloats> forces, Span<Floats> loads, int vectors)
    {
        ref float force = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<ComplexFloats, float>(forces[..Block]));
        int stride = loads.Length / Block;
        for (int vector = 0; vector < vectors; vector++)
        {
            Span<ComplexFloats> bySite = work.Span.Slice(Lanes * vector, Lanes);
            ComplexFloats first = default;
            ComplexFloats second = default;
            ComplexFloats third = default;
            ComplexFloats fourth = default;
            for (int site = 0; site < bySite.Length; site++)
            {
                ComplexFloats unit = bySite[site];
                ref float here = ref Unsafe.Add(ref force, site);
                first = Add(first, unit, ref here, 0);
                second = Add(second, unit, ref here, 1);
                third = Add(third, unit, ref here, 2);
                fourth = Add(fourth, unit, ref here, 3);
            }
            loads[vector] += first.Real + first.Imaginary;
            loads[stride + vector] += second.Real + second.Imaginary;
            loads[2 * stride + vector] += third.Real + third.Imaginary;
            loads[3 * stride + vector] += fourth.Real + fourth.Imaginary;
        }
    }

    // Adds the loads of one site's forces along y and z, at one of the block's samples.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexFloats Add(ComplexFloats sum, ComplexFloats unit, ref float force, int sample) =>
        new(
            FloatMath.MultiplyAdd(unit.Real, FloatMath.All(Unsafe.Add(ref force, 2 * Lanes * sample)), sum.Real),
            FloatMath.MultiplyAdd(
                unit.Imaginary,
                FloatMath.All(Unsafe.Add(ref force, 2 * Lanes * sample + Lanes)),
                sum.Imaginary
            )
        );
}
