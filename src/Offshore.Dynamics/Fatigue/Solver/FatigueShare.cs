namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Share <c>Part</c> of <c>Parts</c>, counted from 1, as plain numbers. All are finite; a file must keep every bit of
/// them.
/// </summary>
internal sealed record FatigueShare(int Part, int Parts, StateNumbers[] States, RecordNumbers[] Records)
{
    /// <summary>Which of so many sea states or records fall to a share.</summary>
    public static int[] Dealt(int count, int part, int parts) =>
        [.. Enumerable.Range(0, count).Where(i => i % parts == part - 1)];
}
