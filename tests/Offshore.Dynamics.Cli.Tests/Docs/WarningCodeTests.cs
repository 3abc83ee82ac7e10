using System.Text.RegularExpressions;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests.Docs;

public partial class WarningCodeTests
{
    [Test]
    public void The_manual_lists_the_codes_that_the_source_gives()
    {
        // Tables and joints are made in the same way, but their names have no hyphen. A code without one is in a file of warnings.
        IEnumerable<string> given =
            from path in Directory.EnumerateFiles(Repository.File("src"), "*.cs", SearchOption.AllDirectories)
            from match in Made().Matches(File.ReadAllText(path))
            let code = match.Groups[1].Value
            where code.Contains('-', StringComparison.Ordinal) || path.EndsWith("Warnings.cs", StringComparison.Ordinal)
            select code;
        IEnumerable<string> listed = File.ReadLines(Repository.File("docs/warnings.md"))
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .SelectMany(line => line.Split('|')[1].Split(','))
            .Select(code => code.Trim(' ', '`'));
        Assert.That(listed, Is.EquivalentTo(given.Distinct()));
    }

    [GeneratedRegex("""\b(?:new(?: AnalysisWarning)?\(\s*|const string \w*Code = )"([a-z-]+)"[,;]""")]
    private static partial Regex Made();
}
