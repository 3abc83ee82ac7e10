using System.Text.RegularExpressions;

namespace Offshore.Dynamics.Files;

/// <summary>The program that a file of a structure was written for.</summary>
internal enum DeckKind
{
    OpenFast,
    Sacs,
    Sesam,
}

/// <summary>Tells decks apart by what they hold, since their names follow no rule.</summary>
internal static partial class DeckKinds
{
    /// <summary>The kind of a file. Whatever is not recognised is left for the OpenFAST reader to refuse.</summary>
    /// <remarks>A pipe has no length, and can be read only once, so it is not looked at.</remarks>
    public static DeckKind Of(string path)
    {
        if (!File.Exists(path) || new FileInfo(AtomicFile.Resolve(path)) is not { Exists: true, Length: > 0 })
            return DeckKind.OpenFast;
        if (Path.GetExtension(path).ToUpperInvariant() is ".SIN" or ".SIU")
        {
            throw new InputException(
                $"{path}: Sesam's binary results are not read: give the T*.FEM file, or a formatted .SIF file"
            );
        }
        string text = TextFile.Read(path);
        if (SesamRecordPattern().IsMatch(text))
            return DeckKind.Sesam;
        if (text.Contains("<DNV_structure_concept_protocol", StringComparison.Ordinal))
            throw new InputException($"{path}: a GeniE concept model is not read: mesh it, and give the T*.FEM file");
        return SacsCardPattern().IsMatch(text) ? DeckKind.Sacs : DeckKind.OpenFast;
    }

    /// <summary>Whether a file is one of SACS or Sesam. It throws if the file cannot be read as text.</summary>
    public static bool IsSacsOrSesam(string path) => Of(path) != DeckKind.OpenFast;

    [GeneratedRegex(@"^(IDENT|GNODE|GCOORD|GELMNT1) +[-+]?\d*\.\d", RegexOptions.Multiline)]
    private static partial Regex SesamRecordPattern();

    [GeneratedRegex(
        @"^(LDOPT |DYNOPT |PSIOPT |LOADCN|GRUP( |$)|JOINT *$|JOINT .{4} [ \d.+-]{21})",
        RegexOptions.Multiline
    )]
    private static partial Regex SacsCardPattern();
}
