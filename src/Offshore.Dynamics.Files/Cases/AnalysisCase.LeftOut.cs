namespace Offshore.Dynamics.Files;

public sealed partial record AnalysisCase
{
    /// <summary>
    /// What was left out or assumed when the case was converted from another program's files. It is written to the case
    /// file, and each line comes back among the <see cref="Warnings"/> whenever that file is read.
    /// </summary>
    /// <exception cref="InputException">A line is empty.</exception>
    public IReadOnlyList<string> LeftOut
    {
        get;
        init =>
            field = Require.List(
                value?.Select(line => Require.Name(line, "a line of what was left out")),
                "the list of what was left out"
            );
    } = ValueList<string>.Empty;

    /// <summary>The last step of every deck reader: keeps the warnings that bear on later results.</summary>
    /// <param name="decks">The paths that the warnings name. Their folders are not kept.</param>
    internal AnalysisCase RememberingOmissions(IEnumerable<string> decks) =>
        this with
        {
            LeftOut =
            [
                .. Warnings
                    .Where(warning => warning.Code is "not-modelled" or "assumed-input" or "deck-mismatch")
                    .Select(warning => WithoutFolders(warning.Message, decks)),
            ],
        };

    /// <summary>A message with each of the paths in it cut down to the file's name.</summary>
    internal static string WithoutFolders(string message, IEnumerable<string> paths) =>
        paths.Aggregate(message, (text, path) => text.Replace(path, Path.GetFileName(path), StringComparison.Ordinal));
}
