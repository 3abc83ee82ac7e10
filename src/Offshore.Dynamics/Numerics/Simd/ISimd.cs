namespace Offshore.Dynamics.Numerics;

/// <summary>One vector width. A kernel that is generic over it is written once and compiled for each width.</summary>
internal unsafe interface ISimd<TVector>
    where TVector : unmanaged
{
    static abstract int Count { get; }

    static abstract TVector All(double value);

    static abstract TVector Load(double* source);

    static abstract void Store(double* target, TVector value);

    static abstract TVector Multiply(TVector a, TVector b);

    /// <summary>Gives a b + sum, fused where the processor can.</summary>
    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector sum);
}
