using System.CommandLine;

namespace Offshore.Dynamics.Cli;

/// <summary>One run of a verb: its arguments, and where it may write.</summary>
internal sealed record Invocation(
    ParseResult Arguments,
    TextWriter Output,
    TextWriter Error,
    ProgressLine Progress,
    CancellationToken Cancellation
);
