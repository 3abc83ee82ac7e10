using System.Collections.Immutable;
using System.Globalization;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Gives a table's columns their roles, for every reader: the user's choices first, and then the reader's own. It keeps
/// the account of what each column was taken for, and which were passed over.
/// </summary>
internal sealed class ColumnFinder
{
    private const int MostListed = 30;
    private readonly IReadOnlyList<ColumnChoice> choices;
    private readonly List<(ColumnRole Role, TableColumn Column)> chosen = [];
    private readonly Dictionary<int, ColumnUse> uses = [];
    private readonly List<string> doubts = [];

    /// <param name="source">The file, for messages.</param>
    /// <param name="columns">The table's columns.</param>
    /// <param name="choices">What the user has said.</param>
    public ColumnFinder(string source, IReadOnlyList<TableColumn> columns, IReadOnlyList<ColumnChoice> choices)
    {
        Source = source;
        Columns = columns;
        this.choices = choices;
        foreach (ColumnChoice choice in choices)
        {
            if (choice.Name is null)
                continue;
            TableColumn column = Find(choice.Name);
            if (chosen.Exists(other => other.Column == column))
                throw new InputException($"{source}: {column.Shown} is chosen twice");
            if (choice.Role is not (ColumnRole.Ignore or ColumnRole.Time) && Chosen(choice.Role) is not null)
                throw new InputException($"{source}: two columns are chosen as {Keywords.Of(choice.Role)}");
            chosen.Add((choice.Role, column));
        }
        foreach (TableColumn column in AllChosen(ColumnRole.Ignore))
            PassOver(column, "as asked");
    }

    public string Source { get; }

    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The columns that neither the user nor the reader has given a role.</summary>
    public IEnumerable<TableColumn> Free =>
        Columns.Where(column => !uses.ContainsKey(column.Index) && !chosen.Exists(one => one.Column == column));

    public ImmutableArray<ColumnUse> Uses =>
        [
            .. Columns.Select(column =>
                uses.GetValueOrDefault(column.Index) ?? new ColumnUse(column.Index + 1, column.Name, ColumnRole.Ignore)
            ),
        ];

    /// <summary>One warning for all the passed-over columns that could change the answer.</summary>
    public IEnumerable<AnalysisWarning> Warnings
    {
        get
        {
            if (doubts.Count == 0)
                yield break;
            yield return new(
                "column-passed-over",
                $"{Source}: columns that could change the result are not read: "
                    + $"{string.Join("; ", doubts.Take(MostListed))}. Give each a role, or the role 'ignore'"
            );
        }
    }

    /// <summary>The columns by number and name, for a message.</summary>
    public string Listing =>
        string.Join(
            ", ",
            Columns
                .Take(MostListed)
                .Select(column => FormattableString.Invariant($"{column.Index + 1} {TextFile.Quote(column.Name)}"))
        ) + (Columns.Count > MostListed ? " and more" : "");

    /// <summary>Whether a table has every column that the user has named.</summary>
    public static bool Has(IReadOnlyList<TableColumn> columns, IReadOnlyList<ColumnChoice> choices) =>
        choices.All(choice => choice.Name is null || Matching(columns, choice.Name).Length > 0);

    /// <summary>Refuses a choice that this kind of table has no use for.</summary>
    public void Allow(string table, params ColumnRole[] roles)
    {
        if (choices.FirstOrDefault(one => one.Role != ColumnRole.Ignore && !roles.Contains(one.Role)) is { } stray)
        {
            throw new InputException(
                $"{Source}: {table} has no column of {Keywords.Of(stray.Role)}; its roles are "
                    + string.Join(", ", roles.Select(role => Keywords.Of(role)))
            );
        }
    }

    public TableColumn? Chosen(ColumnRole role) => AllChosen(role).FirstOrDefault();

    public TableColumn[] AllChosen(ColumnRole role) =>
        [.. chosen.Where(one => one.Role == role).Select(one => one.Column)];

    /// <summary>The user's column, or else the free ones that <paramref name="fits"/> accepts.</summary>
    public TableColumn[] Candidates(ColumnRole role, Func<TableColumn, bool> fits) =>
        AllChosen(role) is [_, ..] named ? named : [.. Free.Where(fits)];

    /// <summary>The one candidate, or null if there is none. Several are refused.</summary>
    public TableColumn? Only(ColumnRole role, TableColumn[] candidates) =>
        candidates.Length > 1
            ? throw Ask(role, $"both {candidates[0].Shown} and {candidates[1].Shown} could be the {Spoken(role)}")
            : candidates.FirstOrDefault();

    /// <summary>A refusal that lists the columns, and says how to name one.</summary>
    public InputException Ask(ColumnRole role, string cause) =>
        MissingOption.Fault(
            "column",
            $"{Source}: {cause}. The columns are {Listing}; name one, as in {Keywords.Of(role)}=2"
        );

    public string? ChosenUnit(ColumnRole role) =>
        choices.LastOrDefault(choice => choice.Role == role && choice.Unit is not null)?.Unit;

    /// <summary>The user's unit, or else the header's; null if neither gives one.</summary>
    public Unit? StatedUnit(ColumnRole role, TableColumn column, Units units) =>
        ChosenUnit(role) is { } text ? units.Named(text, $"{Source}, {column.Shown}") : units.StatedBy(column);

    /// <summary>Records a column's role, and gives its unit.</summary>
    public Unit Take(ColumnRole role, TableColumn column, Units units, string? remark = null)
    {
        Unit? stated = StatedUnit(role, column, units);
        string unit = stated?.Symbol ?? $"{units.Usual.Symbol} (assumed)";
        Take(role, column, remark is null ? unit : $"{unit}; {remark}");
        return stated ?? units.Usual;
    }

    public void Take(ColumnRole role, TableColumn column, string remark) =>
        uses[column.Index] = new(column.Index + 1, column.Name, role) { Remark = remark };

    /// <summary>Records why a column that cannot change the answer is not read.</summary>
    public void PassOver(TableColumn column, string reason) => Take(ColumnRole.Ignore, column, reason);

    /// <summary>Records that a column is not read although it could change the answer, which draws a warning.</summary>
    public void Doubt(TableColumn column, string reason)
    {
        PassOver(column, reason);
        doubts.Add($"{column.Shown} ({reason})");
    }

    private static string Spoken(ColumnRole role) => Keywords.Of(role).Replace('-', ' ');

    // The exact name decides first, since NDBC has both MM and mm.
    private static TableColumn[] Matching(IReadOnlyList<TableColumn> columns, string name)
    {
        string wanted = name.Trim();
        Func<TableColumn, bool>[] tests =
        [
            column => column.Name == wanted,
            column => column.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase),
            column => column.BareName.Equals(wanted, StringComparison.OrdinalIgnoreCase),
            column => (column.Index + 1).ToString(CultureInfo.InvariantCulture) == wanted,
        ];
        return tests.Select(test => columns.Where(test).ToArray()).FirstOrDefault(all => all.Length > 0, []);
    }

    private TableColumn Find(string name) =>
        Matching(Columns, name) switch
        {
            [var only] => only,
            [] => throw new InputException(
                $"{Source}: there is no column {TextFile.Quote(name)}. The columns are {Listing}"
            ),
            _ => throw new InputException(
                $"{Source}: several columns are called {TextFile.Quote(name)}, so give its number. They are {Listing}"
            ),
        };
}
