namespace Offshore.Dynamics.Numerics;

/// <summary>
/// Runs parallel loops, one at a time, whose threads keep their workspaces from one loop to the next.
/// </summary>
internal sealed class WorkspacePool<TWorkspace>(RunOptions run, Func<TWorkspace> create)
{
    private readonly List<TWorkspace> workspaces = [];

    public void For(int count, Action<int, TWorkspace> task)
    {
        int taken = 0;
        TWorkspace Take()
        {
            lock (workspaces)
            {
                if (taken == workspaces.Count)
                    workspaces.Add(create());
                return workspaces[taken++];
            }
        }
        Workers.For(count, run, Take, task);
    }
}
