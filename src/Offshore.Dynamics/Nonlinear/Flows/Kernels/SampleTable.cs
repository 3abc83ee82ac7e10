using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>Some signals in single precision, with a row of whole vectors for each sample.</summary>
internal sealed class SampleTable(int samples, int signals)
{
    private readonly LaneArray<Floats> values = new(samples * VectorsFor(signals));

    /// <summary>The number of vectors in a row.</summary>
    public int Vectors { get; } = VectorsFor(signals);

    public static int VectorsFor(int signals) => (signals + Floats.Count - 1) / Floats.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Floats> Rows(int first, int count) => values.Span.Slice(first * Vectors, count * Vectors);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> Numbers(int first, int count) => MemoryMarshal.Cast<Floats, float>(Rows(first, count));

    public void Clear() => values.Span.Clear();

    /// <summary>Takes a run of samples from a table with a row for each signal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetFrom(MatrixView bySignal, int first, int count)
    {
        Span<float> numbers = Numbers(first, count);
        for (int signal = 0; signal < bySignal.Rows; signal++)
        {
            Span<double> history = bySignal.Row(signal).Slice(first, count);
            for (int i = 0; i < history.Length; i++)
                numbers[i * Vectors * Floats.Count + signal] = (float)history[i];
        }
    }

    /// <summary>Adds a run of samples to a table with a row for each of the first signals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(MatrixView bySignal, int first, int count)
    {
        Span<float> numbers = Numbers(first, count);
        for (int signal = 0; signal < bySignal.Rows; signal++)
        {
            Span<double> history = bySignal.Row(signal).Slice(first, count);
            for (int i = 0; i < history.Length; i++)
                history[i] += numbers[i * Vectors * Floats.Count + signal];
        }
    }
}
