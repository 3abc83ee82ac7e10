using System.Buffers;

namespace Offshore.Dynamics.Numerics;

/// <summary>A panel of undefined numbers on loan from the shared pool. Fresh pages cost more than the arithmetic done on them.</summary>
internal readonly struct Scratch : IDisposable
{
    public Scratch(int rows, int columns) => Panel = Panel.Aligned(ArrayPool<double>.Shared.Rent(Panel.Room(rows, columns)), rows, columns);

    public Panel Panel { get; }

    public void Dispose() => ArrayPool<double>.Shared.Return(Panel.Data);
}
