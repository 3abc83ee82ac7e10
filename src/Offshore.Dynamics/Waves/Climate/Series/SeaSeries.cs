using System.Collections.Immutable;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// The sea states of a hindcast or a buoy, one after another. Each record stands for the time between records, and the
/// time in the gaps is taken to be like the rest.
/// </summary>
public sealed class SeaSeries
{
    /// <summary>A series from its records, in any order.</summary>
    /// <param name="periodKind">The kind of wave period that the records hold.</param>
    /// <param name="records">The records of the sea states in the series.</param>
    /// <param name="windHeight">The height of the wind speeds above still water, m, if it is known.</param>
    /// <exception cref="InputException">
    /// There is no record or over two million, or only some have a time, a heading or a wind.
    /// </exception>
    public SeaSeries(PeriodKind periodKind, IEnumerable<SeaRecord> records, double? windHeight = null)
        : this(periodKind, records, windHeight, []) { }

    internal SeaSeries(
        PeriodKind periodKind,
        IEnumerable<SeaRecord> records,
        double? windHeight,
        IEnumerable<AnalysisWarning> warnings
    )
    {
        const string What = "the list of records";
        PeriodKind = Require.Defined(periodKind, "the kind of period");
        WindHeight = windHeight is { } height ? Require.Between(height, 1, 1000, "the wind's height (m)") : null;
        ImmutableArray<SeaRecord> given = Require.Copy(
            Require.Given(records, What).Take(Probabilities.MostStates + 1),
            What
        );
        Require.Between(given.Length, 1, Probabilities.MostStates, "the number of records");
        RequireAlike(given, record => record.Time is null, "a time");
        RequireAlike(given, record => record.Heading is null, "a heading");
        RequireAlike(given, record => record.WindSpeed is null, "a wind speed");
        RequireAlike(given, record => record.WindHeading is null, "a wind heading");
        RequireOneKind(given.Select(record => record.WindSea), "wind sea");
        RequireOneKind(given.Select(record => record.Swell), "swell");

        Records = [.. given.OrderBy(record => record.Time?.UtcTicks ?? 0)];
        Timing = new SeriesTiming(Records);
        Warnings = [.. warnings, .. SeriesWarnings.Find(this)];
    }

    /// <summary>The kind of wave period that the records hold.</summary>
    public PeriodKind PeriodKind { get; }

    /// <summary>The records, in order of time.</summary>
    public ImmutableArray<SeaRecord> Records { get; }

    /// <summary>The height of the wind speeds above still water, m; null if it is not known.</summary>
    public double? WindHeight { get; }

    /// <summary>The usual time between records; null if they have no times, or there is only one.</summary>
    public TimeSpan? TimeStep => Timing.Step;

    /// <summary>The time that the records stand for, without the gaps; null as for <see cref="TimeStep"/>.</summary>
    public TimeSpan? Duration => Timing.Covered;

    /// <summary>Each stretch in which records are missing, from the record before it to the record after it.</summary>
    public ImmutableArray<(DateTimeOffset From, DateTimeOffset To)> Gaps => Timing.Gaps;

    /// <summary>Says if the series is too short or too seasonal to stand for a life, or has doubtful records.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal SeriesTiming Timing { get; }

    /// <summary>
    /// The whole sea by height, period and heading. A cell stands at the height and period that do the damage of its
    /// records, not at the centre of its class.
    /// </summary>
    public ScatterDiagram ToDiagram(SeaClasses? classes = null)
    {
        SeaClasses plain = (classes ?? new()) with { UseWind = false, SwellApart = false };
        IEnumerable<ScatterCell> cells = new SeriesBinning(this, plain)
            .Classes()
            .GroupBy(one => (one.Sea.Heading, one.Sea.SignificantHeight, one.Sea.Period), one => one.Probability)
            .OrderBy(alike => (alike.Key.Heading?.Degrees, alike.Key.SignificantHeight, alike.Key.Period))
            .Select(alike => new ScatterCell(alike.Key.SignificantHeight, alike.Key.Period, alike.Sum())
            {
                Heading = alike.Key.Heading,
            });
        return new(PeriodKind, cells) { Warnings = Warnings };
    }

    /// <summary>
    /// A sea state for each class that occurs, with its wind, and with wind sea and swell as two systems.
    /// </summary>
    /// <param name="classes">The classes into which the records are gathered.</param>
    /// <param name="options">The shape of the spectra, the spreading and the current.</param>
    /// <exception cref="InputException">Both give headings, or a class has no spectrum of this shape.</exception>
    public WaveClimate ToClimate(SeaClasses? classes = null, ScatterSeaOptions? options = null)
    {
        ScatterSeaOptions seas = options ?? new();
        bool directed = Records[0].Heading is not null;
        if (directed && seas.Headings.Count > 0)
            throw new InputException("the series has directions of its own: leave out the list of headings");
        IEnumerable<ClimateState> states = new SeriesBinning(this, classes ?? new())
            .Classes()
            .Select(one => new ClimateState(SeaOf(one.Sea, seas), one.Probability)
            {
                WindSpeed = one.Sea.WindSpeed,
                WindHeight = one.Sea.WindSpeed is null ? null : WindHeight,
                WindHeading = one.Sea.WindHeading,
            });
        var climate = new WaveClimate(states, directed ? Warnings : Warnings.Add(WaveClimate.NoHeadings));
        return seas.Headings.Count > 0 ? climate.WithHeadings(seas.Headings) : climate;
    }

    private static void RequireAlike(ImmutableArray<SeaRecord> records, Func<SeaRecord, bool> lacks, string what)
    {
        if (records.Any(record => lacks(record) != lacks(records[0])))
            throw new InputException($"either every record of a series has {what}, or none has");
    }

    private static void RequireOneKind(IEnumerable<SeaPartition?> parts, string name)
    {
        if (parts.OfType<SeaPartition>().DistinctBy(part => part.PeriodKind).Count() > 1)
            throw new InputException($"the {name} must have the same kind of period in every record");
    }

    private SeaState SeaOf(SeaRecord record, ScatterSeaOptions options)
    {
        SeaPartition[] parts = [.. new[] { record.WindSea, record.Swell }.OfType<SeaPartition>()];
        if (parts.Length == 0)
            parts = [new(record.SignificantHeight, record.Period, PeriodKind)];
        IEnumerable<WaveSystem> systems = parts
            .OrderByDescending(part => part.SignificantHeight)
            .Select(part => new WaveSystem(
                options.SpectrumOf(part.SignificantHeight, part.Period, part.PeriodKind),
                part.Heading ?? record.Heading ?? default
            ));
        return options.SeaOf(systems);
    }
}
