using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>A column that a series is read from, and how its numbers become m, s, m/s or degrees.</summary>
internal sealed record SeriesColumn(TableColumn Column, double Scale)
{
    /// <summary>Whether the column holds frequencies where periods are wanted.</summary>
    public bool Inverts { get; init; }

    public PeriodKind Kind { get; init; }

    public DirectionConvention Convention { get; init; }
}

/// <summary>Decides which columns of a table hold a series of sea states, and accounts for the rest.</summary>
internal sealed partial class SeriesColumns
{
    // Tz / T1 of a JONSWAP spectrum with γ = 3.3: 0.7775 / 0.8345.
    private const double ZeroCrossingOverMean = 0.932;
    private readonly Table table;
    private readonly ScatterFileOptions options;
    private readonly Dictionary<TableColumn, SeaName> names;
    private readonly Dictionary<ColumnRole, SeriesColumn> found = [];

    public SeriesColumns(Table table, ScatterFileOptions options)
    {
        this.table = table;
        this.options = options;
        Finder = new ColumnFinder(table.Source, table.Columns, options.Columns);
        names = Name(table);
        Time = TimeColumns.Find(table, Finder);
    }

    public ColumnFinder Finder { get; }

    public TimeColumns? Time { get; }

    public List<AnalysisWarning> Warnings { get; } = [];

    /// <summary>The wind's eastward and northward parts, where it is given so.</summary>
    public (SeriesColumn East, SeriesColumn North)? WindParts { get; private set; }

    public double? WindHeight { get; private set; }

    /// <summary>The columns of quality flags, which are not applied.</summary>
    public TableColumn[] Flags => [.. Finder.Free.Where(column => names[column].Quantity == SeaQuantity.Flag)];

    public SeriesColumn? this[ColumnRole role] => found.GetValueOrDefault(role);

    /// <summary>Whether a column surely says how often each row's sea occurs.</summary>
    public bool HasOccurrence =>
        Finder.Candidates(ColumnRole.Probability, column => ScatterWords.Occurrence().IsMatch(column.Name)).Length > 0;

    /// <summary>
    /// Whether the table is a series, and not a diagram in which each row says how often its sea occurs.
    /// </summary>
    public bool IsSeries
    {
        get
        {
            if (Finder.Chosen(ColumnRole.Probability) is not null)
                return false;
            bool hasHeight = Has(ColumnRole.SignificantHeight, SeaQuantity.Height);
            if (Time is not null)
                return hasHeight && !HasOccurrence;

            // Under "Hs, Tp" as titles, a matrix has columns with no name.
            bool chosen = Finder.Chosen(ColumnRole.SignificantHeight) is not null;
            return hasHeight
                && Has(ColumnRole.Period, SeaQuantity.Period)
                && !Unknown().Any(column => ScatterWords.Value().IsMatch(column.Name))
                && (chosen || !Unknown().Any(column => column.Name.Length == 0 || CellText.IsNumber(column.Name)))
                && table.Columns.Where(IsHeightOrPeriod).All(column => !table.Sample(column).Any(IsRange));
        }
    }

    /// <summary>Gives every column its role.</summary>
    public void Assign()
    {
        ColumnRole[] foreign = [ColumnRole.Ignore, ColumnRole.Elevation, ColumnRole.Frequency, ColumnRole.Density];
        Finder.Allow("a series of sea states", [.. Enum.GetValues<ColumnRole>().Except(foreign)]);
        bool split =
            Has(ColumnRole.WindSeaHeight, SeaQuantity.Height, SeaPart.WindSea)
            && Has(ColumnRole.SwellHeight, SeaQuantity.Height, SeaPart.Swell)
            && HasKnownPeriod(ColumnRole.WindSeaPeriod, SeaPart.WindSea)
            && HasKnownPeriod(ColumnRole.SwellPeriod, SeaPart.Swell);
        TakeSea(SeaPart.Whole, ColumnRole.SignificantHeight, ColumnRole.Period, ColumnRole.Direction);
        if (split)
        {
            TakeSea(SeaPart.WindSea, ColumnRole.WindSeaHeight, ColumnRole.WindSeaPeriod, ColumnRole.WindSeaDirection);
            TakeSea(SeaPart.Swell, ColumnRole.SwellHeight, ColumnRole.SwellPeriod, ColumnRole.SwellDirection);
        }
        else
            RequireWholeSea();
        if (
            this[ColumnRole.Period] is null
            && this[ColumnRole.WindSeaPeriod]?.Kind != this[ColumnRole.SwellPeriod]?.Kind
        )
            throw Finder.Ask(
                ColumnRole.Period,
                "wind sea and swell have different kinds of period, and the whole sea has none"
            );
        TakeWind();
        AccountForTheRest(split);
    }

    // NORA10 repeats HS, TP and DIRP under a title row that names the total sea, the wind sea and the swell.
    private static Dictionary<TableColumn, SeaName> Name(Table table)
    {
        Dictionary<TableColumn, SeaName> names = table.Columns.ToDictionary(
            column => column,
            column =>
                SeaName.Of(column.Name).Quantity != SeaQuantity.Unknown || Units.IsUnit(column.Below)
                    ? SeaName.Of(column.Name)
                    : SeaName.Of(column.Label)
        );
        TableColumn[] heights =
        [
            .. table.Columns.Where(column => names[column] is { Quantity: SeaQuantity.Height, Rank: < 3 }),
        ];
        MatchCollection groups = GroupTitle().Matches(table.Titles.Count > 0 ? table.Titles[^1] : "");
        if (heights.Length < 2 || groups.Count != heights.Length || heights.Any(one => one.Name != heights[0].Name))
            return names;
        foreach (TableColumn column in table.Columns.Skip(heights[0].Index))
        {
            Match group = groups[heights.Count(height => height.Index <= column.Index) - 1];
            if (names[column].Quantity is SeaQuantity.Height or SeaQuantity.Period or SeaQuantity.Direction)
                names[column] = names[column] with { Part = SeaName.Of($"{group.Value} hs").Part };
        }
        return names;
    }

    private static bool IsRange(string cell) => ClassLabel.Parse(cell) is not null && !CellText.IsNumber(cell);

    private bool IsHeightOrPeriod(TableColumn column) =>
        names[column].Quantity is SeaQuantity.Height or SeaQuantity.Period;

    // Columns of numbers that are neither known nor the rows' own numbers.
    private IEnumerable<TableColumn> Unknown() =>
        Finder.Free.Where(column =>
            names[column].Quantity == SeaQuantity.Unknown
            && table.Sample(column).Any(cell => CellText.IsNumber(cell.TrimEnd('%')))
            && !(column.Index == 0 && Table.IsCounter(table.Sample(column)))
        );

    private bool Has(ColumnRole role, SeaQuantity quantity, SeaPart? part = null) =>
        Finder
            .Candidates(role, column =>
                names[column].Quantity == quantity && names[column].Part == (part ?? names[column].Part)
            )
            .Length > 0;

    private bool HasKnownPeriod(ColumnRole role, SeaPart part) =>
        Ranked(role, SeaQuantity.Period, part) is [var best, ..]
        && (
            names[best].Kind is not null
            || names[best].IsFirstMoment
            || options.PeriodKind is not null
            || Finder.Chosen(role) is not null
        );

    // The candidates of the best rank. A column with nothing in its first rows comes last.
    private TableColumn[] Ranked(ColumnRole role, SeaQuantity quantity, SeaPart part)
    {
        (bool, bool, int) Order(TableColumn column) =>
            (
                quantity == SeaQuantity.Period
                    && options.PeriodKind is not null
                    && names[column].Kind != options.PeriodKind,
                table.Sample(column).All(MissingMarks.IsMark),
                options.PeriodKind is not null
                && names[column].Kind is not null
                && names[column].Kind != options.PeriodKind
                    ? 100 + names[column].Rank
                    : names[column].Rank
            );
        TableColumn[] all = Finder.Candidates(role, column =>
            names[column].Quantity == quantity && names[column].Part == part
        );
        return [.. all.Where(column => Order(column) == all.Min(Order))];
    }

    // Of Hm0 and Hm0_V, the first is the whole, and the second some part or version of it.
    private TableColumn? Plainest(ColumnRole role, TableColumn[] candidates)
    {
        TableColumn? shortest = candidates.MinBy(column => column.BareName.Length);
        TableColumn[] others = [.. candidates.Where(column => column != shortest)];
        string start = $"{TableColumn.Words(shortest?.BareName ?? "")} ";
        if (!others.All(column => TableColumn.Words(column.BareName).StartsWith(start, StringComparison.Ordinal)))
            return Finder.Only(role, candidates);
        foreach (TableColumn other in others)
            Finder.Doubt(other, $"{shortest!.Shown} is read in its place");
        return shortest;
    }

    private void TakeSea(SeaPart part, ColumnRole heightRole, ColumnRole periodRole, ColumnRole directionRole)
    {
        if (Plainest(heightRole, Ranked(heightRole, SeaQuantity.Height, part)) is { } height)
        {
            bool stated = Finder.StatedUnit(heightRole, height, Units.Length) is not null;
            double scale = stated
                ? 1
                : ScatterWords.HeightUnit(table.Source, height.Label, string.Join(' ', table.Titles));
            found[heightRole] = new(height, scale * Finder.Take(heightRole, height, Units.Length).Size);
            if (scale != 1)
                Finder.Take(heightRole, height, scale < 0.1 ? "cm, by the title" : "ft, by the title");
        }
        if (Plainest(periodRole, Ranked(periodRole, SeaQuantity.Period, part)) is { } period)
            found[periodRole] = TakePeriod(periodRole, period);
        if (Ranked(directionRole, SeaQuantity.Direction, part) is [var direction, .. var others])
        {
            found[directionRole] = TakeDirection(directionRole, direction, options.Directions);
            foreach (TableColumn other in others)
                Finder.Doubt(other, $"a direction, like {direction.Shown}, which is read");
        }
    }

    private SeriesColumn TakePeriod(ColumnRole role, TableColumn column)
    {
        SeaName name = names[column];
        bool overruled = Finder.Chosen(role) is not null && role == ColumnRole.Period;
        if (role == ColumnRole.Period && !overruled && name.Kind is { } own && (options.PeriodKind ?? own) != own)
            throw Finder.Ask(
                role,
                $"no column has the kind of period that was given, {Keywords.Of(options.PeriodKind!)}"
            );
        PeriodKind? stated = overruled ? options.PeriodKind ?? name.Kind : name.Kind ?? options.PeriodKind;
        bool converts = name.IsFirstMoment && (stated is null || !overruled);
        PeriodKind kind = converts ? PeriodKind.ZeroCrossing : stated ?? KindInTitles(column);
        string remark = converts ? "T1, times 0.932 to give Tz" : $"{Keywords.Of(kind)} period";
        Unit unit = Finder.Take(role, column, Units.Period, remark);
        if (name.IsFrequency)
            Finder.Take(role, column, $"Hz; inverted to give the {remark}");
        return new(column, converts ? ZeroCrossingOverMean : 1)
        {
            Kind = kind,
            Inverts = name.IsFrequency || unit.Symbol == "Hz",
        };
    }

    private PeriodKind KindInTitles(TableColumn column) =>
        ScatterWords.Kinds(string.Join(' ', table.Titles)) is [var only] && names[column].Rank > 6
            ? only
            : throw MissingOption.Fault(
                "periodKind",
                $"{table.Source}: {column.Shown} does not say whether it is the peak (Tp), zero-crossing "
                    + "(Tz) or energy (Te) "
                    + "period, which differ by up to 40 %; give the kind of period"
            );

    private SeriesColumn TakeDirection(ColumnRole role, TableColumn column, DirectionConvention? given)
    {
        DirectionConvention? stated = given ?? SeaName.Convention(column.Label);
        DirectionConvention convention = stated ?? DirectionConvention.Nautical;

        // A wind is named for where it comes from, by all who record it.
        if (stated is null && role != ColumnRole.WindDirection && Warnings.Count == 0)
        {
            Warnings.Add(
                new(
                    "assumed-directions",
                    $"{table.Source}: {column.Shown} does not say how it is measured, so it is taken as 'coming from', "
                        + "clockwise from north. If it is not, the damage falls on the wrong members: "
                        + "give the convention"
                )
            );
        }
        Unit unit = Finder.Take(
            role,
            column,
            Units.Angle,
            Directions.InWords(convention) + (stated is null ? " (assumed)" : "")
        );
        return new(column, unit.Size) { Convention = convention };
    }

    private void RequireWholeSea()
    {
        if (this[ColumnRole.SignificantHeight] is null)
            throw Finder.Ask(ColumnRole.SignificantHeight, "the series has no column for the height of the whole sea");
        if (this[ColumnRole.Period] is null)
            throw Finder.Ask(ColumnRole.Period, "the series has heights but no periods, and a sea state needs both");
        if (
            options.Columns.FirstOrDefault(one =>
                one.Role is >= ColumnRole.WindSeaHeight and <= ColumnRole.SwellDirection
            ) is
            { } lone
        )
            throw Finder.Ask(lone.Role, "to be read apart, wind sea and swell each need a height and a period");
    }

    // Of several heights the nearest to 10 m is read, since that is where a wind profile is usually referred to.
    private void TakeWind()
    {
        TableColumn? Nearest(ColumnRole role, SeaQuantity quantity, double level) =>
            Finder
                .Candidates(role, column => names[column].Quantity == quantity)
                .MinBy(column => Math.Abs((SeaName.WindHeight(column.Name) ?? level) - level));
        TableColumn? speed = Nearest(ColumnRole.WindSpeed, SeaQuantity.WindSpeed, 10);
        TableColumn? east = speed is null ? Nearest(ColumnRole.WindSpeed, SeaQuantity.WindEastward, 10) : null;
        if ((speed ?? east) is not { } first)
            return;
        WindHeight = SeaName.WindHeight(first.Name);
        double level = WindHeight ?? 10;
        string at = WindHeight is null ? "at an unstated height" : FormattableString.Invariant($"at {WindHeight} m");
        SeriesColumn Take(TableColumn column, string remark) =>
            new(column, Finder.Take(ColumnRole.WindSpeed, column, Units.Speed, remark).Size);

        // U10 alone is a speed, but beside V10 it is a component.
        if (east is not null && Nearest(ColumnRole.WindSpeed, SeaQuantity.WindNorthward, level) is { } north)
        {
            WindParts = (Take(east, $"eastward, {at}"), Take(north, $"northward, {at}"));
            return;
        }
        if (east is not null && table.Sample(east).Any(cell => cell.StartsWith('-') && !MissingMarks.IsMark(cell)))
            return;
        found[ColumnRole.WindSpeed] = Take(first, at);
        if (Nearest(ColumnRole.WindDirection, SeaQuantity.WindDirection, level) is { } direction)
            found[ColumnRole.WindDirection] = TakeDirection(ColumnRole.WindDirection, direction, null);
    }

    private void AccountForTheRest(bool split)
    {
        if (
            Time is null
            && Unknown()
                .FirstOrDefault(column => !TimeColumns.NamesTime(column.Name) && !Calendar().IsMatch(column.BareName))
                is { } weight
        )
        {
            throw Finder.Ask(
                ColumnRole.Probability,
                $"the rows have no dates, so {weight.Shown} may say how often each sea occurs; give it the role "
                    + "'probability' if it does, or else 'ignore'"
            );
        }
        bool directed = (this[ColumnRole.Direction] ?? this[ColumnRole.WindSeaDirection]) is not null;
        foreach (TableColumn column in Finder.Free.ToArray())
        {
            SeaName name = names[column];
            bool isAngle = Directions.MayBeIn(column, table.Sample(column)) && !Table.IsCounter(table.Sample(column));
            if (name.Part != SeaPart.Whole && !split && name.Quantity == SeaQuantity.Height)
                Finder.Doubt(
                    column,
                    "wind sea and swell are read apart only if each has a height and a known kind of period"
                );
            else if (name.Quantity == SeaQuantity.Current)
                Finder.Doubt(column, "a current adds to the drag: set one in the climate");
            else if (name.Quantity == SeaQuantity.Shape)
                Finder.Doubt(column, "the climate has one spreading and one shape of spectrum: set them to suit");
            else if (name.Quantity == SeaQuantity.Unknown && isAngle && !directed)
                Finder.Doubt(column, "it may be the waves' direction");
            else if (name.Quantity == SeaQuantity.WindDirection && !directed && this[ColumnRole.WindSpeed] is null)
                Finder.Doubt(column, "it is taken for the wind's direction, but may be the waves'");
            else if (name.Quantity is >= SeaQuantity.Height and <= SeaQuantity.WindNorthward)
                Finder.PassOver(column, "not needed");
        }
    }

    [GeneratedRegex(@"total( sea)?|wind ?sea|swell", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex GroupTitle();

    [GeneratedRegex(
        "^(month|day|hour|minute|season|index|record|row)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Calendar();
}
