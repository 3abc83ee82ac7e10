using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>A SACS card or a Sesam record, which knows its place and whether a reader has used it.</summary>
internal abstract class DeckEntry(string path, int line, string keyword)
{
    /// <summary>The most lines in a SACS file, and the most records, apart from results, in a Sesam file.</summary>
    public const int MostEntries = 1_000_000;

    public string Path { get; } = path;

    public string Keyword { get; } = keyword;

    public bool IsUsed { get; set; }

    public string Place => Invariant($"{Path}, line {line}");

    public InputException Error(string cause) => new($"{Place}: {Keyword}: {cause}");

    /// <summary>Makes a part of the model, so that its own checks name this line.</summary>
    public T Make<T>(Func<T> make)
    {
        try
        {
            return make();
        }
        catch (InputException fault) when (!fault.Message.Contains(", line ", StringComparison.Ordinal))
        {
            throw new InputException($"{Place}: {Keyword}: {fault.Message}", fault);
        }
    }
}
