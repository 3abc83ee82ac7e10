using System.Text.Json.Nodes;
using Offshore.Dynamics.Testing;

namespace Offshore.Dynamics.Cli.Tests;

internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public string this[string name] => Path.Combine(folder.FullName, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    /// <summary>A changed copy of one of the repository's cases.</summary>
    public string Case(string name, Action<JsonObject> change)
    {
        JsonObject root = JsonNode.Parse(File.ReadAllText(Repository.Case(name))).AsObject();
        change(root);
        return Write(name + ".json", root.ToJsonString());
    }

    public void Dispose() => folder.Delete(recursive: true);
}
