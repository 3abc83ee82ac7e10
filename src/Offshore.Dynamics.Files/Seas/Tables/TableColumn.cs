using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>A column as its header describes it.</summary>
/// <param name="Index">Its place in a row, from 0.</param>
/// <param name="Name">Its cell in the row of names; empty if there is none.</param>
/// <param name="Below">Its cells in the rows between the names and the numbers, which usually give the unit.</param>
internal sealed partial record TableColumn(int Index, string Name, string Below = "")
{
    public string Label => $"{Name} {Below}".Trim();

    /// <summary>The name without what stands in brackets.</summary>
    public string BareName => Brackets().Replace(Name, " ").Trim();

    /// <summary>The column as a message names it.</summary>
    public string Shown => Name.Length > 0 ? TextFile.Quote(Name) : Invariant($"column {Index + 1}");

    /// <summary>A name in lower case with single spaces, so that <c>waveHs</c> and <c>wave_hs</c> are alike.</summary>
    public static string Words(string name) => WordBreak().Replace(name, " ").Trim().ToLowerInvariant();

    [GeneratedRegex(@"[\[({][^\])}]*[\])}]?")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();
}
