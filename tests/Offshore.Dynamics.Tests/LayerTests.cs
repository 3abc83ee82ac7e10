using NetArchTest.Rules;

namespace Offshore.Dynamics.Tests;

public class LayerTests
{
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Numerics"] = [],
        ["Waves"] = ["Numerics"],
        ["Soils"] = ["Numerics"],
        ["FiniteElements"] = ["Numerics", "Soils"],
        ["Eigen"] = ["Numerics", "FiniteElements"],
        ["Hydrodynamics"] = ["Numerics", "Waves", "FiniteElements", "Eigen"],
        ["Forces"] = ["Numerics", "Waves", "FiniteElements"],
        ["Wind"] = ["Numerics", "Waves", "FiniteElements", "Eigen", "Forces"],
        ["Spectral"] = ["Forces", "Wind", "Numerics", "Waves", "FiniteElements", "Eigen", "Hydrodynamics"],
        ["Nonlinear"] = ["Forces", "Wind", "Numerics", "Waves", "FiniteElements", "Eigen", "Hydrodynamics", "Spectral"],
        ["Fatigue"] =
        [
            "Forces",
            "Wind",
            "Numerics",
            "Waves",
            "FiniteElements",
            "Eigen",
            "Hydrodynamics",
            "Spectral",
            "Nonlinear",
        ],
    };

    private static IEnumerable<string> Layers => MayUse.Keys;

    private static Types All => Types.InAssembly(typeof(Dof).Assembly);

    private static IEnumerable<string> Users(string layer, params string[] dependencies) =>
        All.That()
            .ResideInNamespace($"Offshore.Dynamics.{layer}")
            .And()
            .HaveDependencyOnAny(dependencies)
            .GetTypes()
            .Select(type => type.FullName);

    [TestCaseSource(nameof(Layers))]
    public void Layer_uses_only_those_beneath_it_and_no_files_or_console(string layer) =>
        Assert.That(
            Users(
                layer,
                [
                    .. Layers.Except([layer, .. MayUse[layer]]).Select(other => $"Offshore.Dynamics.{other}"),
                    "System.Console",
                    "System.IO",
                ]
            ),
            Is.Empty
        );

    [Test]
    public void Rule_sees_a_real_dependency() =>
        Assert.That(Users("Spectral", "Offshore.Dynamics.Eigen"), Is.Not.Empty);

    [Test]
    public void Every_namespace_is_a_known_layer() =>
        Assert.That(
            typeof(Dof)
                .Assembly.GetTypes()
                .Select(type => type.Namespace)
                .Where(name => name?.StartsWith("Offshore.Dynamics.", StringComparison.Ordinal) == true)
                .Distinct(),
            Is.SubsetOf(Layers.Select(layer => $"Offshore.Dynamics.{layer}"))
        );

    [Test]
    public void Numerics_is_internal() =>
        Assert.That(
            typeof(Dof).Assembly.GetExportedTypes().Where(type => type.Namespace == "Offshore.Dynamics.Numerics"),
            Is.Empty
        );

    [Test]
    public void Core_references_only_its_two_packages() =>
        Assert.That(
            typeof(Dof)
                .Assembly.GetReferencedAssemblies()
                .Select(name => name.Name)
                .Where(name => !name.StartsWith("System.", StringComparison.Ordinal)),
            Is.EquivalentTo(new[] { "MathNet.Numerics", "FftFlat" })
        );
}
