using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Benchmarks;

/// <summary>The reference cases and the examples, which the build copies beside the program.</summary>
internal static class Cases
{
    public const string Jacket = "braced-jacket";
    public const string SpreadJacket = "braced-jacket-full";
    public const string Tower = "tower-10k";
    public const string LargeTower = "tower-100k";
    public const string SmallPlatform = "platform-tenth";
    public const string Platform = "platform";

    /// <summary>The OC4 jacket in its storm, with every option at its default.</summary>
    public const string Oc4 = "oc4-linear-waves";

    public static AnalysisCase Read(string name) =>
        CaseFile.Read(Path.Combine(AppContext.BaseDirectory, "cases", $"{name}.json"));

    public static Modes SolveModes(this AnalysisCase input, RunOptions? run = null) =>
        ModalAnalysis.Solve(input.CreateWetModel(), input.ModalOptions, run);

    public static Quantity[] Quantities(this AnalysisCase input) =>
        [.. input.Outputs.Select(output => output.Quantity)];
}
