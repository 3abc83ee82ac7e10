using System.Numerics;
using System.Runtime.CompilerServices;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// The harmonics of several periodic signals, a row each, in blocks of <see cref="ComplexLanes.Width"/>.
/// </summary>
internal sealed class HarmonicTable(int rows, int blocks)
{
    private readonly MatrixView data = MatrixView.Create(rows * blocks, ComplexLanes.Columns);

    public int Blocks => blocks;

    public MatrixView Block(int block) => data.SliceRows(block * rows, rows);

    public Complex this[int row, int harmonic] =>
        ComplexLanes.Get(data, harmonic / ComplexLanes.Width * rows + row, harmonic % ComplexLanes.Width);

    /// <summary>Sets a row from its samples.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Analyse(int row, ReadOnlySpan<double> samples, Fft fft)
    {
        Span<Complex> harmonics = fft.Analyse(samples);
        for (int block = 0; block < blocks; block++)
        {
            Span<double> parts = data.Row(block * rows + row);
            for (int lane = 0, k = block * ComplexLanes.Width; lane < ComplexLanes.Width; lane++, k++)
            {
                parts[lane] = harmonics[k].Real;
                parts[lane + ComplexLanes.Width] = harmonics[k].Imaginary;
            }
        }
    }

    /// <summary>Gives a row's samples, in the transform's buffer.</summary>
    public Span<double> Synthesise(int row, Fft fft) => Synthesise(row, fft, blocks);

    /// <summary>Gives the same, from the first <paramref name="count"/> blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<double> Synthesise(int row, Fft fft, int count)
    {
        Span<Complex> harmonics = fft.Harmonics;
        for (int block = 0; block < count; block++)
        {
            Span<double> parts = data.Row(block * rows + row);
            for (int lane = 0; lane < ComplexLanes.Width; lane++)
                harmonics[block * ComplexLanes.Width + lane] = new Complex(
                    parts[lane],
                    parts[lane + ComplexLanes.Width]
                );
        }
        return fft.Synthesise(count * ComplexLanes.Width);
    }
}
