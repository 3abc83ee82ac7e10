using static System.FormattableString;

namespace Offshore.Dynamics.Files.Campaigns;

/// <summary>The files of one whole campaign, in order. Only one part's numbers need be in memory at a time.</summary>
internal sealed class PartSet
{
    private const int MostNamed = 20;
    private readonly string[] paths;

    /// <summary>Finds the parts, and names at once all that are missing, doubled, damaged or foreign.</summary>
    /// <param name="places">Parts, and folders of them.</param>
    /// <param name="caseIdentity">Of the case that they must be from.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public PartSet(IEnumerable<string> places, string caseIdentity, CancellationToken cancellation = default)
    {
        List<string> faults = [];
        List<(string Path, Campaign Campaign, string Release, int Part)> found = [];
        foreach (string path in places.SelectMany(FilesAt))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                PartHeader header = PartFile.Read(path).Header;
                found.Add((path, header.Campaign, header.Release, header.Part));
            }
            catch (InputException fault)
            {
                faults.Add(fault.Message);
            }
        }
        if (found.Count == 0)
            throw Refusal(
                faults.Count > 0 ? faults : [$"there is no {PartFile.Extension} file in {string.Join(", ", places)}"]
            );

        // The strays are those that differ from the most.
        (Campaign usual, string release) = found
            .CountBy(one => (one.Campaign, one.Release))
            .MaxBy(kind => (kind.Key.Campaign.Case == caseIdentity, kind.Value))
            .Key;
        Campaign = usual with { Case = caseIdentity };
        string?[] byPart = new string?[Campaign.Parts];
        foreach ((string path, Campaign campaign, string madeBy, int part) in found)
        {
            string? otherRelease = madeBy == release ? null : $"it was made by release {madeBy}, not {release}";
            if ((campaign.Difference(Campaign) ?? otherRelease) is { } difference)
                faults.Add($"{path} does not belong ({difference})");
            else if (byPart[part - 1] is { } first)
                faults.Add(Invariant($"part {part}/{Campaign.Parts} is given twice, as {first} and {path}"));
            else
                byPart[part - 1] = path;
        }
        if (usual.Case == caseIdentity && Missing(byPart) is [_, ..] missing)
            faults.Insert(0, Invariant($"of {Campaign.Parts} parts, these are missing: {missing}"));
        paths = faults.Count == 0 ? [.. byPart.OfType<string>()] : throw Refusal(faults);
    }

    public Campaign Campaign { get; }

    public IEnumerable<(string Path, Part Part)> Read() =>
        paths.Select(
            (path, index) =>
                PartFile.Read(path) is var part && part.Header.Campaign == Campaign && part.Header.Part == index + 1
                    ? (path, part)
                    : throw new InputException($"{path} changed while the parts were being merged")
        );

    private static IEnumerable<string> FilesAt(string place)
    {
        try
        {
            return Directory.Exists(place)
                ? Directory.GetFiles(place, "*" + PartFile.Extension).Order(StringComparer.Ordinal)
                : [place];
        }
        catch (UnauthorizedAccessException fault)
        {
            throw new InputException($"{place}: the folder cannot be read", fault);
        }
    }

    /// <summary>As a scheduler takes an array's tasks: 2,5-7.</summary>
    private static string Missing(string?[] byPart) =>
        string.Join(
            ',',
            Enumerable
                .Range(1, byPart.Length)
                .Where(part => byPart[part - 1] is null)
                .Index()
                .GroupBy(one => one.Item - one.Index, one => one.Item)
                .Select(run =>
                    run.Count() == 1 ? Invariant($"{run.First()}") : Invariant($"{run.First()}-{run.Last()}")
                )
        );

    private static InputException Refusal(List<string> faults) =>
        new(
            $"the parts cannot be merged: {string.Join("; ", faults.Take(MostNamed))}"
                + (faults.Count > MostNamed ? Invariant($"; and {faults.Count - MostNamed} more") : "")
        );
}
