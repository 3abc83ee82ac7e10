using System.Text.Json.Nodes;

namespace Offshore.Dynamics.Files;

/// <summary>Builds JSON. A null is a key that <see cref="TidyJson"/> leaves out.</summary>
internal static class Json
{
    public static JsonNode? Unless(double value, double usual) => value == usual ? null : value;

    public static JsonNode? Unless(bool value, bool usual) => value == usual ? null : value;

    public static JsonArray Numbers(IEnumerable<double> values) => List(values, value => value);

    public static JsonArray Vector(Vector3D vector) => Numbers([vector.X, vector.Y, vector.Z]);

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    public static JsonArray? ListOrNull<T>(IReadOnlyList<T> items, Func<T, JsonNode?> write) =>
        items.Count == 0 ? null : List(items, write);

    /// <summary>An object keyed by name, or null if there are no items.</summary>
    public static JsonObject? Named<T>(IEnumerable<T> items, string kind, Func<T, string> name, Func<T, JsonNode> write)
    {
        var named = new JsonObject();
        foreach (T item in items)
        {
            if (!named.TryAdd(name(item), write(item)))
                throw new InputException($"the {kind} '{name(item)}' is given twice");
        }
        return NullIfEmpty(named);
    }

    /// <summary>An object keyed by name, with a list under a name that several items share.</summary>
    public static JsonObject? ManyNamed<T>(IEnumerable<T> items, Func<T, string> name, Func<T, JsonNode> write) =>
        Named(
            items.GroupBy(name),
            "name",
            all => all.Key,
            all => all.Count() == 1 ? write(all.First()) : List(all, write)
        );

    public static JsonObject? NullIfEmpty(JsonObject fields) =>
        fields.Any(field => field.Value is not null) ? fields : null;
}
