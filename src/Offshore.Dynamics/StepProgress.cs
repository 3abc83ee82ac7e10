namespace Offshore.Dynamics;

/// <summary>
/// Reports the fraction of some equal steps that are done. It never goes back, whichever thread finishes first.
/// </summary>
internal sealed class StepProgress(IProgress<double>? progress, int steps)
{
    private readonly Lock gate = new();
    private int done;

    public void Step()
    {
        lock (gate)
            progress?.Report((double)++done / steps);
    }
}
