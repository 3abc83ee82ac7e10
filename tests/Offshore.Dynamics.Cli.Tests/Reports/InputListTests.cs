using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;
using Offshore.Dynamics.Cli.Tests.Surface;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Reports;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Tests.Reports;

/// <summary>A report lists its inputs one by one, so these tests see that none is forgotten.</summary>
public class InputListTests
{
    /// <summary>What a report counts, tabulates or names, and does not list property by property.</summary>
    private static readonly Type[] Summarised =
    [
        typeof(Joint),
        typeof(Member),
        typeof(Plate),
        typeof(RigidLink),
        typeof(LoadCase),
        typeof(Material),
        typeof(Section),
        typeof(MemberSegment),
        typeof(SnCurve),
        typeof(Quantity),
        typeof(Heading),
        typeof(SeaState),
    ];

    [Test]
    public void Every_input_that_can_be_set_is_read_by_the_report()
    {
        HashSet<string> read = MembersUsedBy(typeof(Report).Assembly);
        Type[] options =
        [
            .. typeof(Dof)
                .Assembly.GetExportedTypes()
                .Where(type => type.Name.EndsWith("Options", StringComparison.Ordinal))
                .Except([
                    typeof(RunOptions),
                    // Its table states both of its values.
                    typeof(EquivalentLoadOptions),
                    typeof(ScatterSeaOptions),
                    typeof(MonopileOptions),
                    typeof(PortalFrameOptions),
                    typeof(JacketOptions),
                    typeof(Nonlinear.SimulationOptions),
                ]),
        ];
        string[] inputs =
        [
            .. from type in Reachable([
                typeof(Structure),
                typeof(Water),
                typeof(LoadModel),
                typeof(StaticLoads),
                .. options,
            ])
            from property in Settable(type)
            select $"{property.DeclaringType.Name}.get_{property.Name}",
        ];
        Assert.That(inputs, Does.Contain("MarineGrowth.get_Roughness"));
        Assert.That(inputs.Except(read), Is.SubsetOf(new[] { "NonlinearOptions.get_TimeDomain" }));
    }

    [Test]
    public void A_setting_is_in_the_appendix_only_while_it_is_the_default()
    {
        SpectralResponse response = SpectralAnalysis.Solve(
            Samples.Modes,
            Samples.Sea,
            new() { StaticCorrection = false }
        );
        XElement page = ReportTests.Inert(Report.Of(response).ToHtml());
        bool IsFolded(string name) =>
            page.Descendants("td").Single(cell => cell.Value == name).Ancestors("details").Any();
        Assert.That(
            (IsFolded("Static correction"), IsFolded("Damping"), IsFolded("Depth")),
            Is.EqualTo((false, false, false))
        );
        Assert.That(
            (IsFolded("Correlations kept"), IsFolded("Gravity"), IsFolded("Beam theory")),
            Is.EqualTo((true, true, true))
        );
    }

    private static IEnumerable<PropertyInfo> Settable(Type type) =>
        type.GetProperties().Where(property => property.SetMethod is { IsPublic: true });

    private static List<Type> Reachable(List<Type> types)
    {
        for (int at = 0; at < types.Count; at++)
        {
            foreach (PropertyInfo property in Settable(types[at]))
            {
                Type held = PublicSurface.ItemOf(property.PropertyType) ?? property.PropertyType;
                types.AddRange(
                    PublicSurface
                        .Exported.Where(type => !type.IsValueType && held.IsAssignableFrom(type))
                        .Where(type => !Summarised.Any(type.IsAssignableTo))
                        .Except(types)
                        .ToArray()
                );
            }
        }
        return types;
    }

    /// <summary>The members of other assemblies that an assembly's code refers to.</summary>
    private static HashSet<string> MembersUsedBy(System.Reflection.Assembly assembly)
    {
        using var image = new PEReader(File.OpenRead(assembly.Location));
        MetadataReader metadata = image.GetMetadataReader();
        return
        [
            .. from member in metadata.MemberReferences.Select(metadata.GetMemberReference)
            where member.Parent.Kind == HandleKind.TypeReference
            let type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent)
            select $"{metadata.GetString(type.Name)}.{metadata.GetString(member.Name)}",
        ];
    }
}
