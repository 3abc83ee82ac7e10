using System.Buffers;

namespace Offshore.Dynamics.Numerics;

/// <summary>
/// A matrix of undefined numbers on loan from the shared pool. Fresh pages cost more than the arithmetic done on them.
/// </summary>
internal readonly struct Scratch : IDisposable
{
    public Scratch(int rows, int columns) =>
        MatrixView = MatrixView.Aligned(ArrayPool<double>.Shared.Rent(MatrixView.Room(rows, columns)), rows, columns);

    public MatrixView MatrixView { get; }

    public void Dispose() => ArrayPool<double>.Shared.Return(MatrixView.Data);
}
