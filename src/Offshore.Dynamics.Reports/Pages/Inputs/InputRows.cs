using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Drawing;

namespace Offshore.Dynamics.Reports.Pages;

/// <summary>
/// Inputs and options in words. Each is listed by name, since reflection finds nothing under NativeAOT; a test
/// fails if a property is left out.
/// </summary>
internal static partial class InputRows
{
    /// <summary>A row to each input, and one for all that are not given.</summary>
    public static ResultTable Table(string key, string title, IEnumerable<InputRow> inputs)
    {
        ILookup<bool, InputRow> isGiven = inputs.ToLookup(row => row.Value != Words.None);
        IEnumerable<InputRow> rows =
            isGiven[false].Count() < 2
                ? isGiven[true].Concat(isGiven[false])
                : isGiven[true].Append(new(Words.None, string.Join("; ", isGiven[false].Select(row => row.Name))));
        return new(
            key,
            title,
            [new("name", ""), new("value", "")],
            rows.Select(row => (Cell[])[Markup.Capitalised(row.Name), row.Value])
        );
    }

    /// <summary>The rows of a value, with those marked that a value left at its defaults has too.</summary>
    private static InputRow[] Compared<T>(T value, T defaults, Func<T, InputRow[]> list)
    {
        HashSet<InputRow> usual = [.. list(defaults)];
        return Array.ConvertAll(list(value), row => row with { IsDefault = usual.Contains(row) });
    }
}
