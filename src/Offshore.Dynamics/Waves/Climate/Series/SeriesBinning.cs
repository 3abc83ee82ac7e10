namespace Offshore.Dynamics.Waves;

/// <summary>
/// Gathers a series' records into classes. Damage grows as the third to the fifth power of Hs, so a class stands at
/// (mean Hs⁴)^¼, and its period and direction are means weighted by Hs⁴. All classes of one sector share one heading,
/// and all of one wind class one speed, so that a solver can share its work between them.
/// </summary>
internal sealed class SeriesBinning(SeaSeries series, SeaClasses classes)
{
    private const int MostUnbinned = 200;

    // The highest seas set the long-term extremes, so each is a class of its own.
    private const int HighestKept = 50;
    private const int RecordsToEachKept = 50;

    // The damage of a brace that lies across the waves goes as a high power of the angle, so sectors must be narrow.
    // Wider ones serve for the lowest seas, which together hold this share of Hs³.
    private const int FineSectors = 72;
    private const int CoarseSectors = 24;
    private const double LowSeaShare = 0.05;
    private const double HeightRatio = 1.15;
    private const double LeastHeightStep = 0.1;
    private const double PeriodRatio = 1.08;

    // Swell is long, so it lies far from any resonance, and its period matters less.
    private const double SwellPeriodRatio = 1.25;
    private const int SwellShares = 6;

    // A part with less than this share of the energy is classed by neither its direction nor, if swell, its period.
    private const double MinorShare = 0.1;
    private const int MinorSectors = 8;

    private readonly double lowSea = LowSeaLimit(series);
    private readonly int windSectors = classes.WindSectors ?? 12;
    private readonly double windStep = classes.WindSpeedStep ?? 2;

    /// <summary>The record that stands for each class, and the class's fraction of the time.</summary>
    public List<(SeaRecord Sea, double Probability)> Classes()
    {
        bool isDefault = classes with { UseWind = true, SwellApart = true } == new SeaClasses();
        bool unbinned = series.Records.Length <= MostUnbinned && isDefault;
        HashSet<int> highest =
        [
            .. Enumerable
                .Range(0, series.Records.Length)
                .OrderByDescending(i => series.Records[i].SignificantHeight)
                .Take(unbinned ? MostUnbinned : Math.Min(HighestKept, series.Records.Length / RecordsToEachKept + 1)),
        ];

        Dictionary<ClassKey, ClassSums> gathered = [];
        Dictionary<int, WeightedSea> bySector = [];
        Dictionary<int, (double Sum, double Time)> byWind = [];
        List<(SeaRecord Sea, double Probability)> own = [];
        for (int i = 0; i < series.Records.Length; i++)
        {
            SeaRecord record = Used(series.Records[i]);
            double share = series.Timing.Shares[i];
            if (highest.Contains(i))
            {
                own.Add((record, share));
                continue;
            }
            ClassKey key = KeyOf(record);
            At(gathered, key).Add(record, share);
            At(bySector, key.Sector).Add(record.SignificantHeight, record.Period, MainHeading(record), share);
            (double sum, double time) = byWind.GetValueOrDefault(key.Wind);
            byWind[key.Wind] = (sum + share * (record.WindSpeed ?? 0), time + share);
        }

        return
        [
            .. gathered.Select(entry =>
            {
                (double sum, double time) = byWind[entry.Key.Wind];
                Heading? heading = bySector[entry.Key.Sector].Heading;
                return (Representative(entry.Key, entry.Value, heading, sum / time), entry.Value.Whole.Time);
            }),
            .. own,
        ];
    }

    private static TValue At<TKey, TValue>(Dictionary<TKey, TValue> all, TKey key)
        where TKey : notnull
        where TValue : new()
    {
        if (!all.TryGetValue(key, out TValue? value))
            all[key] = value = new();
        return value;
    }

    private static double LowSeaLimit(SeaSeries series)
    {
        double[] heights = [.. series.Records.Select(record => record.SignificantHeight)];
        Array.Sort(heights);
        double left = LowSeaShare * heights.Sum(height => height * height * height);
        foreach (double height in heights)
        {
            left -= height * height * height;
            if (left < 0)
                return height;
        }
        return 0;
    }

    private static double SwellShare(SeaRecord record) =>
        Math.Pow((record.Swell?.SignificantHeight ?? 0) / record.SignificantHeight, 2);

    private static bool IsSplit(SeaRecord record) => (record.WindSea ?? record.Swell) is not null;

    private static bool SwellLeads(SeaRecord record) => SwellShare(record) >= 0.5;

    private static Heading? MainHeading(SeaRecord record) =>
        (SwellLeads(record) ? record.Swell : record.WindSea)?.Heading ?? record.Heading;

    private static int Geometric(double value, double ratio) => (int)Math.Floor(Math.Log(value) / Math.Log(ratio));

    // A value on a bound belongs to the class above, whatever the rounding.
    private static int Even(double value, double step) => (int)Math.Floor(value / step + 1e-9);

    private static int SectorOf(double degrees, int count) =>
        Even(Heading.WithinOneTurn(degrees) + 180.0 / count, 360.0 / count) % count;

    // The record without what is not asked for, and with its parts scaled to hold the energy of the whole sea.
    private SeaRecord Used(SeaRecord record)
    {
        if (!classes.UseWind && (record.WindSpeed is not null || record.WindHeading is not null))
            record = record with { WindSpeed = null, WindHeading = null };
        if (!IsSplit(record))
            return record;
        double parts = double.Hypot(record.WindSea?.SignificantHeight ?? 0, record.Swell?.SignificantHeight ?? 0);
        SeaPartition? Scaled(SeaPartition? part) =>
            classes.SwellApart && part is { SignificantHeight: > 0 } && record.SignificantHeight > 0
                ? new(part.SignificantHeight / parts * record.SignificantHeight, part.Period, part.PeriodKind)
                {
                    Heading = record.Heading is null ? null : part.Heading ?? record.Heading,
                }
                : null;
        return record with { WindSea = Scaled(record.WindSea), Swell = Scaled(record.Swell) };
    }

    private int HeightClass(double height)
    {
        const double Knee = 7 * LeastHeightStep;
        return classes.HeightStep is { } step ? Even(height, step)
            : height < Knee ? Even(height, LeastHeightStep)
            : 7 + Geometric(height / Knee, HeightRatio);
    }

    private int PeriodClass(double period, double ratio) =>
        classes.PeriodStep is { } step ? Even(period, step) : Geometric(period, ratio);

    // The coarse sectors are numbered after the fine ones.
    private int DirectionClass(Heading heading, double height) =>
        classes.Sectors is null && HeightClass(height) < HeightClass(lowSea)
            ? FineSectors + SectorOf(heading.NauticalDegrees, CoarseSectors)
            : SectorOf(heading.NauticalDegrees, classes.Sectors ?? FineSectors);

    private ClassKey KeyOf(SeaRecord record)
    {
        Heading? main = MainHeading(record);
        var key = new ClassKey
        {
            Height = HeightClass(record.SignificantHeight),
            Period = PeriodClass(record.Period, PeriodRatio),
            Sector = main is { } toward ? DirectionClass(toward, record.SignificantHeight) : 0,
            Wind = Even(record.WindSpeed ?? 0, windStep),
            WindAngle = SectorOf((record.WindHeading?.Degrees - main?.Degrees) ?? 0, windSectors),
        };
        if (!IsSplit(record))
            return key;

        double share = SwellShare(record);
        double angle = ((SwellLeads(record) ? record.WindSea : record.Swell)?.Heading?.Degrees - main?.Degrees) ?? 0;
        return key with
        {
            // The wind sea is what excites a resonance, so its height is classed finely even where swell prevails.
            Split = SwellLeads(record)
                ? -1 - (int)(SwellShares * Math.Sqrt(Math.Max(0, 1 - share)))
                : 1 + (int)(SwellShares * share),
            Period = record.WindSea is { } sea ? PeriodClass(sea.Period, PeriodRatio) : int.MinValue,
            SwellPeriod =
                share > MinorShare && record.Swell is { } swell ? PeriodClass(swell.Period, SwellPeriodRatio) : 0,
            MinorAngle = share > MinorShare ? SectorOf(angle, MinorSectors) : 0,
        };
    }

    private SeaRecord Representative(ClassKey key, ClassSums sums, Heading? heading, double windSpeed)
    {
        SeaRecord first = sums.First!;
        Heading? minor = heading?.TurnedByDegrees(key.MinorAngle * 360.0 / MinorSectors);
        double parts = double.Hypot(sums.WindSea.Height, sums.Swell.Height);
        SeaPartition? Part(WeightedSea part, PeriodKind kind, bool leads) =>
            part.Height > 0
                ? new(part.Height / parts * sums.Whole.Height, part.Period, kind) { Heading = leads ? heading : minor }
                : null;
        return new(sums.Whole.Height, sums.Whole.Period)
        {
            Heading = heading,
            WindSpeed = first.WindSpeed is null ? null : windSpeed,
            WindHeading = first.WindHeading is null
                ? null
                : heading?.TurnedByDegrees(key.WindAngle * 360.0 / windSectors),
            WindSea = Part(sums.WindSea, sums.WindSeaKind, key.Split > 0),
            Swell = Part(sums.Swell, sums.SwellKind, key.Split < 0),
        };
    }

    /// <summary>
    /// Split is zero for a sea in one piece, positive where its wind sea leads and negative where its swell does.
    /// </summary>
    private readonly record struct ClassKey(
        int Height,
        int Period,
        int Sector,
        int Wind,
        int WindAngle,
        int Split,
        int SwellPeriod,
        int MinorAngle
    );

    private sealed class ClassSums
    {
        public SeaRecord? First { get; private set; }

        public WeightedSea Whole { get; } = new();

        public WeightedSea WindSea { get; } = new();

        public WeightedSea Swell { get; } = new();

        public PeriodKind WindSeaKind { get; private set; }

        public PeriodKind SwellKind { get; private set; }

        public void Add(SeaRecord record, double time)
        {
            First ??= record;
            Whole.Add(record.SignificantHeight, record.Period, null, time);
            WindSea.Add(record.WindSea?.SignificantHeight ?? 0, record.WindSea?.Period ?? 1, null, time);
            Swell.Add(record.Swell?.SignificantHeight ?? 0, record.Swell?.Period ?? 1, null, time);
            WindSeaKind = record.WindSea?.PeriodKind ?? WindSeaKind;
            SwellKind = record.Swell?.PeriodKind ?? SwellKind;
        }
    }
}
