namespace Offshore.Dynamics.Files;

/// <summary>
/// A .fst file: which modules are switched on, and their decks. A deck is opened only when it is needed.
/// </summary>
internal sealed class MainFile
{
    private readonly List<string> paths;

    public MainFile(string path)
    {
        Deck = Deck.Read(path);
        paths = [path];
        if (!Recognises(Deck))
            throw Deck.Lines[0].Error("this is not the main file of FAST or OpenFAST: it names no EDFile");
    }

    public Deck Deck { get; }

    /// <summary>This file, and every file that has been opened through it.</summary>
    public IReadOnlyList<string> Paths => paths;

    /// <summary>
    /// Whether it is of FAST 7 or earlier, whose main file holds what later became the ElastoDyn deck.
    /// </summary>
    public bool HoldsTurbine => !Deck.Has("EDFile") && !Deck.Has("CompElast");

    public static bool Recognises(Deck deck) => deck.Has("EDFile") || deck.Has("CompElast") || deck.Has("PtfmModel");

    /// <summary>
    /// A switch, which is 0 if this release lacks it. The first releases of FAST 8 had flags in their place.
    /// </summary>
    public int Switch(string keyword) =>
        Deck.Optional(keyword) is not { } line ? 0
        : DeckLine.IsNumber(line.Text(0)) ? line.Integer()
        : line.Flag() ? 1
        : 0;

    /// <summary>
    /// The deck that a line of another names. Decks made on Windows often have a name in the wrong case.
    /// </summary>
    public Deck Open(Deck from, DeckLine line)
    {
        string path = Locate(from, line);
        Deck deck = line.Make(() => Deck.Read(path));
        if (!paths.Contains(path))
            paths.Add(path);
        return deck;
    }

    /// <summary>Opens the deck that this file names under the first of the keywords that it has.</summary>
    public Deck Open(params string[] keywords) => Open(Deck, Deck.AnyOf(keywords));

    public static string Locate(Deck from, DeckLine line)
    {
        string path = from.Beside(line.Text(0).Trim());
        string folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        if (File.Exists(path) || !Directory.Exists(folder))
            return path;
        string[] alike =
        [
            .. Directory
                .EnumerateFiles(folder, "*", new EnumerationOptions())
                .Where(file =>
                    Path.GetFileName(file).Equals(Path.GetFileName(path), StringComparison.OrdinalIgnoreCase)
                ),
        ];
        return alike is [var only] ? only : path;
    }
}
