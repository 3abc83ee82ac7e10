using System.Collections.Immutable;

namespace Offshore.Dynamics.Files;

/// <summary>A part of a campaign that is now on disk. <see cref="CampaignParts"/> runs and merges them.</summary>
public sealed class FinishedPart
{
    internal FinishedPart(string path, bool wasAlreadyFinished, ImmutableArray<AnalysisWarning> warnings)
    {
        Path = path;
        WasAlreadyFinished = wasAlreadyFinished;
        Warnings = warnings;
    }

    /// <summary>The path of the part's file.</summary>
    public string Path { get; }

    /// <summary>Whether the file was there before, so that nothing was solved.</summary>
    public bool WasAlreadyFinished { get; }

    /// <summary>
    /// A warning if a damaged file was replaced, or one of another release was kept; otherwise empty. The warnings of the analysis come with the merged
    /// result.
    /// </summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }
}
