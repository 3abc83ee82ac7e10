namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// What one simulated record gives: by hot spot, a rate of damage, weighted for the chance that its sea state was
/// drawn.
/// </summary>
/// <param name="Record">Its index.</param>
/// <param name="State">The index of its sea state.</param>
/// <param name="Counted">The rainflow damage that is sought.</param>
/// <param name="Control">From the linear response to the same waves; its expectation is the spectral damage.</param>
/// <param name="Warnings">Beyond those of its sea state.</param>
internal sealed record RecordNumbers(
    int Record,
    int State,
    double[] Counted,
    double[] Control,
    AnalysisWarning[] Warnings
)
{
    /// <summary>
    /// The ratio estimator of counted over control damage at a hot spot, and its standard error; 1 and 0 without
    /// records.
    /// </summary>
    public static (double Ratio, double Error) Ratio(RecordNumbers[] records, int point)
    {
        double control = records.Sum(record => record.Control[point]);
        if (control == 0)
            return (1, 0);
        double counted = records.Sum(record => record.Counted[point]);
        double ratio = counted / control;

        // The jackknife: residuals would hide the error where one record outweighs the rest, since the ratio then fits
        // that one.
        if (records.Any(record => record.Control[point] > (1 - 1e-12) * control))
            return (ratio, ratio);
        double[] without =
        [
            .. records.Select(record => (counted - record.Counted[point]) / (control - record.Control[point])),
        ];
        double centre = without.Average();
        return (
            ratio,
            Math.Sqrt(without.Sum(other => (other - centre) * (other - centre)) * (records.Length - 1) / records.Length)
        );
    }
}
