namespace Offshore.Dynamics;

/// <summary>Reports the fraction done of work that comes in unequal pieces. It never goes back or passes 1.</summary>
internal sealed class WorkProgress(IProgress<double>? progress, double total)
{
    private readonly Lock gate = new();
    private double done;

    public void Add(double work)
    {
        lock (gate)
        {
            done += work;
            progress?.Report(Math.Min(done / total, 1));
        }
    }
}
