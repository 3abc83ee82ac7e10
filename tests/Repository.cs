namespace Offshore.Dynamics.Testing;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    public static string Case(string name) => File($"tests/cases/{name}.json");

    /// <summary>Other people's files are not in the repository; a test that needs one is skipped where it is absent.</summary>
    public static string Outside(string relativePath)
    {
        string folder = Environment.GetEnvironmentVariable("OFFSHORE_DYNAMICS_OUTSIDE")
            ?? Path.Combine(Root, "..", "shared", "outside");
        string path = Path.GetFullPath(Path.Combine(folder, relativePath));
        if (!Path.Exists(path))
            Assert.Ignore($"The outside file '{relativePath}' is not on this machine.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!Path.Exists(Path.Combine(folder.FullName, "Offshore.Dynamics.sln")))
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the repository.");
        return folder.FullName;
    }
}
