namespace Offshore.Dynamics;

/// <summary>A warning about something to know before trusting a result.</summary>
public sealed record AnalysisWarning
{
    /// <summary>A warning of your own, to put in a report.</summary>
    /// <exception cref="InputException">The code or the message is empty.</exception>
    public AnalysisWarning(string code, string message)
    {
        Code = Require.Name(code, "a warning's code");
        Message = Require.Name(message, "a warning's message");
    }

    /// <summary>A stable name for the kind of warning, such as <c>too-few-modes</c>, for programs to test.</summary>
    public string Code { get; }

    /// <summary>
    /// A description of what was found, where, and what to do about it. The wording may change between releases.
    /// </summary>
    public string Message { get; }

    /// <summary>Returns the warning's message.</summary>
    public override string ToString() => Message;
}
