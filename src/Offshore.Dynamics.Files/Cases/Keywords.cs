using System.Text.Json;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>How a case file spells the library's choices.</summary>
internal static class Keywords
{
    /// <summary>What is read from a response is in camel case; methods and models are hyphenated.</summary>
    public static string Of(Enum choice) =>
        choice is ForceComponent or QuantityKind
            ? JsonNamingPolicy.CamelCase.ConvertName(choice.ToString())
            : JsonNamingPolicy
                .KebabCaseLower.ConvertName(choice.ToString())
                .Replace("mac-camy", "maccamy", StringComparison.Ordinal);

    /// <summary>The word, or null where it is the default and so is left out.</summary>
    public static string? Unless(Enum choice, Enum usual) => choice.Equals(usual) ? null : Of(choice);

    /// <summary>Letter case, hyphens, underscores and spaces do not matter.</summary>
    public static bool Match(string word, string written) =>
        Bare(word).Equals(Bare(written), StringComparison.OrdinalIgnoreCase);

    private static string Bare(string word) => string.Concat(word.Split(['-', '_', ' ']));
}
