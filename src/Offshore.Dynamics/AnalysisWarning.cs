namespace Offshore.Dynamics;

/// <summary>Something to know before trusting a result.</summary>
/// <param name="Code">A stable name for the kind of warning, such as <c>too-few-modes</c>, for programs to test.</param>
/// <param name="Message">What was found, where, and what to do about it. The wording may change between releases.</param>
public sealed record AnalysisWarning(string Code, string Message)
{
    /// <summary>The message.</summary>
    public override string ToString() => Message;
}
