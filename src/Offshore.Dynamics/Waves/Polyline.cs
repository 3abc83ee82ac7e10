namespace Offshore.Dynamics.Waves;

/// <summary>Linear interpolation on rising abscissas, constant beyond the ends.</summary>
internal static class Polyline
{
    public static double At(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        if (x <= xs[0])
            return ys[0];
        if (x >= xs[^1])
            return ys[^1];
        int found = xs.BinarySearch(x);
        int i = found >= 0 ? found : ~found - 1;
        return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i]);
    }
}
