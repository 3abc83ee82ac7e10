namespace Offshore.Dynamics.Fatigue;

/// <summary>What one simulated record gives: by hot spot, a rate of damage, weighted for the chance that its sea state was drawn.</summary>
/// <param name="Record">Its index.</param>
/// <param name="State">The index of its sea state.</param>
/// <param name="Counted">The rainflow damage that is sought.</param>
/// <param name="Control">From the linear response to the same waves; its expectation is the spectral damage.</param>
/// <param name="Warnings">Beyond those of its sea state.</param>
internal sealed record RecordNumbers(int Record, int State, double[] Counted, double[] Control, AnalysisWarning[] Warnings)
{
    /// <summary>The ratio estimator of counted over control damage at a hot spot, and its standard error; 1 and 0 without records.</summary>
    public static (double Ratio, double Error) Ratio(RecordNumbers[] records, int point)
    {
        double control = records.Sum(record => record.Control[point]);
        if (control == 0)
            return (1, 0);
        double ratio = records.Sum(record => record.Counted[point]) / control;
        double scatter = records.Sum(record => Math.Pow((record.Counted[point] - ratio * record.Control[point]) / control, 2));
        return (ratio, Math.Sqrt(scatter * records.Length / (records.Length - 1)));
    }
}
