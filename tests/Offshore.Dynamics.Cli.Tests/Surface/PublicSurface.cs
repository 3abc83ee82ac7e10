using System.Reflection;

namespace Offshore.Dynamics.Cli.Tests.Surface;

internal static class PublicSurface
{
    public const BindingFlags Own =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static readonly Assembly[] Libraries =
    [
        .. new[] { "", ".Files", ".Reports" }.Select(name => Assembly.Load($"Offshore.Dynamics{name}")),
    ];

    public static IEnumerable<Type> Exported =>
        Libraries.SelectMany(library => library.GetExportedTypes()).Where(type => !type.IsEnum);

    /// <summary>A type's constructors, methods, indexers and setters that take something, less those that every record has.</summary>
    public static IEnumerable<MethodBase> Entries(Type type) =>
        type.GetMembers(Own)
            .OfType<MethodBase>()
            .Where(entry =>
                entry.GetParameters().Length > 0
                && entry.Name is not ("Equals" or "Deconstruct" or "op_Equality" or "op_Inequality")
            );

    /// <summary>The parameter's name, or for a setter its property's, as a parameter would spell it.</summary>
    public static string NameOf(ParameterInfo parameter) =>
        parameter.Member.Name.StartsWith("set_", StringComparison.Ordinal)
            ? char.ToLowerInvariant(parameter.Member.Name[4]) + parameter.Member.Name[5..]
            : parameter.Name;

    public static object Call(MethodBase entry, object target, object[] arguments) =>
        entry is ConstructorInfo constructor
            ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
            : entry.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    public static Type ItemOf(Type list) =>
        list.Name is "IEnumerable`1" or "IReadOnlyList`1" ? list.GenericTypeArguments[0] : null;

    public static Array ListOf(Type item, params object[] items)
    {
        var list = Array.CreateInstance(item, items.Length);
        Array.Copy(items, list, items.Length);
        return list;
    }
}
