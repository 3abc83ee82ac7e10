using System.CommandLine;
using Offshore.Dynamics.Files;

namespace Offshore.Dynamics.Cli;

/// <summary><c>--column</c> and <c>--unit</c>, which name a table's columns and their units outright.</summary>
internal sealed class ColumnOptions
{
    private readonly ColumnRole main;

    /// <param name="command">The verb.</param>
    /// <param name="main">The role that is meant where none is written.</param>
    /// <param name="example">A column's role and name, for the help.</param>
    public ColumnOptions(Command command, ColumnRole main, string example)
    {
        this.main = main;
        Columns = new("--column")
        {
            Description = $"Which column holds what, by name or number, as in {example}. May be repeated.",
            HelpName = "role=column",
        };
        Units = new("--unit")
        {
            Description = "A column's unit, in place of its header's. May be repeated.",
            HelpName = "role=unit",
        };
        command.Add(Columns);
        command.Add(Units);
    }

    public Option<string[]> Columns { get; }

    public Option<string[]> Units { get; }

    public ColumnChoice[] Choices(ParseResult arguments) =>
        [
            .. Pairs(arguments, Columns).Select(pair => new ColumnChoice(pair.Role) { Name = pair.Value }),
            .. Pairs(arguments, Units).Select(pair => new ColumnChoice(pair.Role) { Unit = pair.Value }),
        ];

    private IEnumerable<(ColumnRole Role, string Value)> Pairs(ParseResult arguments, Option<string[]> option) =>
        (arguments.GetValue(option) ?? []).Select(text =>
            text.Split('=', 2) is [var role, var value] ? (RoleOf(role, option), value) : (main, text)
        );

    private static ColumnRole RoleOf(string word, Option option)
    {
        ColumnRole[] roles = Enum.GetValues<ColumnRole>();
        string[] words = Array.ConvertAll(roles, role => Keywords.Of(role));
        int index = Array.FindIndex(words, known => Keywords.Match(known, word));
        return index >= 0
            ? roles[index]
            : throw new InputException(
                $"{option.Name}: the role must be one of {string.Join(", ", words)}, not {TextFile.Quote(word)}"
            );
    }
}
