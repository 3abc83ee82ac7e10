using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using static Offshore.Dynamics.Cli.Tests.Surface.PublicSurface;

namespace Offshore.Dynamics.Cli.Tests.Surface;

/// <summary>Design rules for the three libraries, which only this project sees together.</summary>
public class ImmutabilityTests
{
    private static bool IsMutable(Type type) =>
        type.IsArray
        || type.Namespace?.StartsWith("MathNet", StringComparison.Ordinal) == true
        || (
            type.Namespace != "System.Collections.Immutable"
            && type.GetInterfaces().Append(type).Any(IsMutableCollection)
        )
        || type.GenericTypeArguments.Any(IsMutable);

    private static bool IsMutableCollection(Type type) =>
        type == typeof(IList) || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ICollection<>));

    private static IEnumerable<string> Names(IEnumerable<MemberInfo> members) =>
        members.Select(member => $"{member.DeclaringType}.{member.Name}");

    [Test]
    public void Callers_cannot_derive_from_a_public_class() =>
        Assert.That(
            Exported.Where(type =>
                type.IsClass
                && !type.IsSealed
                && type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                    .Any(made =>
                        (made.IsPublic || made.IsFamily) && !made.IsDefined(typeof(CompilerGeneratedAttribute))
                    )
            ),
            Is.Empty
        );

    [Test]
    public void Nothing_public_can_be_set_after_construction()
    {
        Assert.That(
            Names(
                Exported
                    .SelectMany(type => type.GetProperties(Own))
                    .Where(property =>
                        property.GetSetMethod() is { } setter
                        && !setter.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit))
                    )
            ),
            Is.Empty
        );
        Assert.That(Names(Exported.SelectMany(type => type.GetFields(Own)).Where(field => !field.IsLiteral)), Is.Empty);
    }

    [Test]
    public void No_property_hands_out_an_array_a_mutable_collection_or_a_matrix()
    {
        Assert.That(
            new[] { typeof(double[]), typeof(List<int>), typeof(IReadOnlyList<int[]>) }.Select(IsMutable),
            Has.All.True
        );
        Assert.That(
            Names(
                Exported.SelectMany(type => type.GetProperties(Own)).Where(property => IsMutable(property.PropertyType))
            ),
            Is.Empty
        );
    }

    [Test]
    public void No_static_field_can_be_assigned() =>
        Assert.That(
            Names(
                Libraries
                    .SelectMany(library => library.GetTypes())
                    .Where(type => !type.FullName.Contains('<'))
                    .SelectMany(type =>
                        type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
                    )
                    .Where(field => !field.IsInitOnly && !field.IsLiteral)
            ),
            Is.Empty
        );
}
