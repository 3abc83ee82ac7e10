namespace Offshore.Dynamics.FiniteElements;

/// <summary>Row-major element matrices in spans.</summary>
internal static class SmallMatrix
{
    public static void Transpose(Span<double> matrix, int side)
    {
        for (int i = 1; i < side; i++)
        {
            for (int j = 0; j < i; j++)
                (matrix[side * i + j], matrix[side * j + i]) = (matrix[side * j + i], matrix[side * i + j]);
        }
    }

    public static void Multiply(ReadOnlySpan<double> matrix, ReadOnlySpan<double> vector, Span<double> product)
    {
        for (int i = 0; i < product.Length; i++)
        {
            double sum = 0;
            for (int j = 0; j < vector.Length; j++)
                sum += matrix[vector.Length * i + j] * vector[j];
            product[i] = sum;
        }
    }

    /// <summary>matrix += scale v vᵀ.</summary>
    public static void AddOuter(Span<double> matrix, ReadOnlySpan<double> v, double scale)
    {
        for (int i = 0; i < v.Length; i++)
        {
            if (v[i] == 0)
                continue;
            for (int j = 0; j < v.Length; j++)
                matrix[v.Length * i + j] += scale * v[i] * v[j];
        }
    }
}
