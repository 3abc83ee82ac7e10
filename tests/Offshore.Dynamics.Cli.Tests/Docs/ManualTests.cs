using System.Globalization;
using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests.Docs;

/// <summary>The manual's code compiles, its programs run, and its links lead somewhere.</summary>
[NonParallelizable]
public partial class ManualTests
{
    private const string SystemUsings =
        "global using System; global using System.Collections.Generic; global using System.IO;"
        + "global using System.Linq; global using System.Threading;";

    // What a fragment on a reference page may take as given.
    private const string Context = """
        global using Offshore.Dynamics; global using Offshore.Dynamics.Eigen; global using Offshore.Dynamics.Fatigue;
        global using Offshore.Dynamics.Files; global using Offshore.Dynamics.FiniteElements; global using Offshore.Dynamics.Hydrodynamics;
        global using Offshore.Dynamics.Nonlinear; global using Offshore.Dynamics.Reports; global using Offshore.Dynamics.Spectral;
        global using Offshore.Dynamics.Waves; global using static Given;
        static class Given
        {
            public static Structure structure; public static WetModel model; public static Modes modes; public static SeaState sea;
            public static WaveClimate climate; public static SpectralResponse response; public static CaseOutput[] outputs;
        }
        """;

    private static readonly string[] Programs = ["README.md", "docs/getting-started.md", "nuget/README.md"];

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static IEnumerable<string> Pages =>
        Directory
            .EnumerateFiles(Repository.File("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
            .Union(Programs)
            .Order();

    private static IEnumerable<string> PagesWithFragments =>
        Pages.Except(Programs).Where(page => Blocks(page).Length > 0);

    private static string[] Blocks(string page) =>
        [.. CodeBlock().Matches(File.ReadAllText(Repository.File(page))).Select(block => block.Groups[1].Value)];

    private static byte[] Compile(params string[] sources)
    {
        using var image = new MemoryStream();
        var result = CSharpCompilation
            .Create(
                "Manual",
                sources.Append(SystemUsings).Select(source => CSharpSyntaxTree.ParseText(source)),
                References
            )
            .Emit(image);
        Assert.That(
            result
                .Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)
                .Select(found => found.ToString()),
            Is.Empty,
            sources[0]
        );
        return image.ToArray();
    }

    private static string Run(string page)
    {
        MethodInfo main = Assembly.Load(Compile(string.Join('\n', Blocks(page)))).EntryPoint;
        TextWriter console = Console.Out;
        string folder = Environment.CurrentDirectory;
        using var output = new StringWriter();
        try
        {
            Console.SetOut(output);
            Environment.CurrentDirectory = Repository.Root;
            main.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = folder;
        }
        return output.ToString();
    }

    [GeneratedRegex(@"```csharp\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\(([^)#:]+)(#[^)]*)?\)")]
    private static partial Regex Link();

    [Test]
    public void Readme_program_gives_the_commands_base_shear()
    {
        using var json = new StringWriter();
        string example = Repository.File("docs/examples/oc4-jacket.json");
        Assert.That(Tool.Run(["design-wave", example, "--json"], json, TextWriter.Null), Is.Zero);
        double shear = (double)JsonNode.Parse(json.ToString())["totals"]["baseShear"]["maximum"];
        Assert.That(
            Run("README.md").Trim().Split('\n')[^1],
            Is.EqualTo($"Base shear: {(shear / 1e6).ToString("F2", CultureInfo.CurrentCulture)} MN")
        );
    }

    [TestCase("docs/getting-started.md", "Swell: displacement x of joint 'deck'")]
    [TestCase("nuget/README.md", "Sway: 0.")]
    public void Program_runs_to_its_last_line(string page, string last) =>
        Assert.That(Run(page).Trim().Split('\n')[^1], Does.StartWith(last));

    [TestCaseSource(nameof(PagesWithFragments))]
    public void Fragments_compile(string page) =>
        Assert.That(Blocks(page).Select(block => Compile(block, Context)), Has.None.Empty);

    [TestCaseSource(nameof(Pages))]
    public void Links_lead_to_files(string page) =>
        Assert.That(
            Link()
                .Matches(File.ReadAllText(Repository.File(page)))
                .Select(link => link.Groups[1].Value)
                .Where(target => !Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.File(page)), target))),
            Is.Empty
        );
}
