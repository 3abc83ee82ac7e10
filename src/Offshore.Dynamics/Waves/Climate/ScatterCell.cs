namespace Offshore.Dynamics.Waves;

/// <summary>One class of a scatter diagram, at its centre.</summary>
public sealed record ScatterCell
{
    /// <summary>A class and how often it occurs.</summary>
    /// <param name="significantHeight">The significant wave height Hs, in m, from 0 to 50.</param>
    /// <param name="period">The period of the diagram's kind, s, from 0.1 to 1000.</param>
    /// <param name="probability">The fraction of all time; or any weight, if the diagram is then normalised.</param>
    /// <exception cref="InputException">A value is negative, not finite or out of its range.</exception>
    public ScatterCell(double significantHeight, double period, double probability)
    {
        SignificantHeight = WaveSpectrum.RequireHeight(significantHeight);
        Period = WaveSpectrum.RequirePeriod(period, "a period of the scatter diagram (s)");
        Probability = probability;
    }

    /// <summary>The significant wave height Hs, in m.</summary>
    public double SignificantHeight { get; }

    /// <summary>The period of the diagram's kind, s.</summary>
    public double Period { get; }

    /// <summary>The fraction of all time.</summary>
    /// <exception cref="InputException">The value is negative or not finite.</exception>
    public double Probability
    {
        get;
        init => field = Probabilities.Check(value);
    }

    /// <summary>The direction that these waves travel toward, in a diagram that is split by heading.</summary>
    public Heading? Heading { get; init; }
}
