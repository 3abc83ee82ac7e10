namespace Offshore.Dynamics.Forces;

/// <summary>A signal given at even steps from t = 0, and linear between them.</summary>
internal sealed class SampledSignal
{
    public SampledSignal(double timeStep, IEnumerable<double> values, bool repeats)
    {
        TimeStep = timeStep;
        Values = [.. values];
        Repeats = repeats;
        Mean = Values.Average();
        double steepest = Values.Zip(Values.Skip(1), (before, after) => Math.Abs(after - before)).Max();
        IsSeamless = repeats && Math.Abs(Values[^1] - Values[0]) <= 1.5 * steepest;
    }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    public double[] Values { get; }

    /// <summary>Whether the last sample is followed by the first. If not, it is followed by zeros.</summary>
    public bool Repeats { get; }

    /// <summary>Whether it repeats without a jump.</summary>
    public bool IsSeamless { get; }

    public double Mean { get; }

    /// <summary>Whether it comes in bursts or blows: its kurtosis is over twice that of a Gaussian signal.</summary>
    public bool IsUneven =>
        Values.Average(value => Math.Pow(value - Mean, 4))
        > 6 * Math.Pow(Values.Average(value => Math.Pow(value - Mean, 2)), 2);

    /// <summary>The number of samples times the step, s.</summary>
    public double Duration => Values.Length * TimeStep;

    /// <summary>The value at a time in seconds, from zero.</summary>
    public double At(double time)
    {
        double place = time / TimeStep;
        if (Repeats)
            place %= Values.Length;
        if (place >= Values.Length)
            return 0;
        int before = (int)place;
        double afterLast = Repeats ? Values[0] : 0;
        double next = before + 1 < Values.Length ? Values[before + 1] : afterLast;
        return double.Lerp(Values[before], next, place - before);
    }
}
