using System.Globalization;
using System.Text.RegularExpressions;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>What a column's name says that it measures.</summary>
internal enum SeaQuantity
{
    Unknown,
    Height,
    Period,
    Direction,
    WindSpeed,
    WindDirection,
    WindEastward,
    WindNorthward,
    Current,
    Shape,
    Flag,

    /// <summary>Known, and of no use: a temperature, a gust, the highest wave.</summary>
    Unrelated,
}

/// <summary>The part of the sea that a column describes.</summary>
internal enum SeaPart
{
    Whole,
    WindSea,
    Swell,
}

/// <summary>
/// The meaning of a column's name, in the spellings of NDBC, CDIP, ERA5, Copernicus Marine, NORA10 and NORA3,
/// WAVEWATCH III, SWAN and the CF conventions, and in plain words.
/// </summary>
/// <param name="Quantity">What it measures.</param>
/// <param name="Part">Of which part of the sea.</param>
/// <param name="Rank">Of several columns of one quantity, that with the lowest rank is read.</param>
internal sealed partial record SeaName(SeaQuantity Quantity, SeaPart Part = SeaPart.Whole, int Rank = 0)
{
    /// <summary>Null for a period that is not Tp, Tz or Te, or does not say.</summary>
    public PeriodKind? Kind { get; private init; }

    /// <summary>Whether it is the mean period T1, or Tm01.</summary>
    public bool IsFirstMoment { get; private init; }

    /// <summary>Whether it is the peak's frequency.</summary>
    public bool IsFrequency { get; private init; }

    public static bool IsKnown(string name) => Of(name).Quantity != SeaQuantity.Unknown || TimeColumns.NamesTime(name);

    public static SeaName Of(string name)
    {
        if (name.Length > 200)
            return new(SeaQuantity.Unknown);

        // NDBC's SwH is the swell, where ERA5's swh is the whole sea.
        string words = name switch
        {
            "SwH" => "swell hs",
            "SwP" => "swell tp",
            "SwD" => "swell dir",
            "WWP" => "wind sea tp",
            _ => TableColumn.Words(name),
        };
        SeaPart part =
            WholeSea().IsMatch(words) ? SeaPart.Whole
            : Swell().IsMatch(words) ? SeaPart.Swell
            : WindSea().IsMatch(words) ? SeaPart.WindSea
            : SeaPart.Whole;
        if (Flag().IsMatch(words))
            return new(SeaQuantity.Flag);
        if (Current().IsMatch(words))
            return new(SeaQuantity.Current);
        if (Unrelated().IsMatch(PlaceOfMeasurement().Replace(words, "")))
            return new(SeaQuantity.Unrelated);
        if (Shape().IsMatch(words))
            return new(SeaQuantity.Shape);
        if (part == SeaPart.Whole && !WholeSea().IsMatch(words) && Wind().IsMatch(words))
            return new(OfWind(words));

        // The first of several swells leads.
        int order = LaterSwell().IsMatch(words) ? 10 : 0;
        if (Direction().IsMatch(words))
            return new(SeaQuantity.Direction, part, order + (PeakDirection().IsMatch(words) ? 1 : 0));
        SeaName? period = OfPeriod(words, part, order);
        Match height = Height().Match(words);
        if (!height.Success || (period is not null && words.Contains("period", StringComparison.Ordinal)))
            return period ?? new(SeaQuantity.Unknown);

        // A name with both is the corner of a matrix.
        int rank =
            SpectralHeight().IsMatch(words) ? 0
            : height.Groups["bare"].Success ? 3
            : height.Groups["counted"].Success ? 2
            : 1;
        return period is { Kind: not null } ? new(SeaQuantity.Unknown) : new(SeaQuantity.Height, part, order + rank);
    }

    /// <summary>The height of a wind measurement that a name gives, m, as W10 and "speed at 90 m" do.</summary>
    public static double? WindHeight(string name) =>
        Level().Match(TableColumn.Words(name)) is { Success: true } level
        && int.Parse(level.Groups["metres"].Value, CultureInfo.InvariantCulture) is >= 2 and <= 1000 and var metres
            ? metres
            : null;

    /// <summary>The convention that a direction's label states; null if it states none.</summary>
    public static DirectionConvention? Convention(string label)
    {
        string words = TableColumn.Words(label);
        bool toward = Toward().IsMatch(words);
        if (Cartesian().IsMatch(words))
            return toward || !words.Contains("coming", StringComparison.Ordinal) ? DirectionConvention.Heading : null;
        if (toward)
            return DirectionConvention.Oceanographic;
        if (From().IsMatch(words))
            return DirectionConvention.Nautical;
        return words.Contains("heading", StringComparison.Ordinal) && !ScatterWords.Compass().IsMatch(label)
            ? DirectionConvention.Heading
            : null;
    }

    private static SeaQuantity OfWind(string words) =>
        WindDirection().IsMatch(words) ? SeaQuantity.WindDirection
        : Northward().IsMatch(words) ? SeaQuantity.WindNorthward
        : Eastward().IsMatch(words) ? SeaQuantity.WindEastward
        : SeaQuantity.WindSpeed;

    private static SeaName? OfPeriod(string words, SeaPart part, int order)
    {
        SeaName Named(int rank) => new(SeaQuantity.Period, part, order + rank);
        return PeakPeriod().IsMatch(words) ? Named(0) with { Kind = PeriodKind.Peak }
            : PeakFrequency().IsMatch(words) ? Named(1) with { Kind = PeriodKind.Peak, IsFrequency = true }
            : ZeroCrossingPeriod().Match(words) is { Success: true } zero
                ? Named(zero.Groups["spectral"].Success ? 2 : 3) with
                {
                    Kind = PeriodKind.ZeroCrossing,
                }
            : EnergyPeriod().IsMatch(words) ? Named(4) with { Kind = PeriodKind.Energy }
            : FirstMomentPeriod().IsMatch(words) ? Named(5) with { IsFirstMoment = true }
            : OtherPeriod().IsMatch(words) ? Named(words == "t" ? 7 : 6)
            : null;
    }

    [GeneratedRegex(@"\b(combined|total sea|and swell)\b")]
    private static partial Regex WholeSea();

    [GeneratedRegex(@"swell|\b(sw\d?|shts|mdts|mpts|swper|swdir|hs?sw|tp?sw|p(hs|tp|dir)0?[1-9])\b")]
    private static partial Regex Swell();

    [GeneratedRegex(
        @"\bwind ?(sea|waves?)\b|\b(ww[hpd]?|shww|mdww|mpww|wvhgt|wvper|p(hs|tp|dir)0?0)\b|^(hs|hm0|tp|tz|"
            + @"tm\d*|thq|dir|dirp|mwd|dp) (sea|wind|ws)\b|^sea (hs|tp|dir)\b"
    )]
    private static partial Regex WindSea();

    [GeneratedRegex(@"\b(sw ?[2-9]|swell ?[2-9]|secondary|tertiary|second swell|third swell|p(hs|tp|dir)0?[2-9])\b")]
    private static partial Regex LaterSwell();

    [GeneratedRegex(@"\b(qc|qf|flags?|quality)\b")]
    private static partial Regex Flag();

    [GeneratedRegex(
        @"\b(t?h?max|hmx|vzmx|vcmx|gusts?|gst|gdr|std|stdev|sd|error|uncertainty|temp|temperature|[awd]tmp|"
            + @"sst|t2m|pres|pressure|"
            + @"mslp?|bar|baro|tide|tidal|level|depth|lat|latitude|lon|long|longitude|station|id|power|flux|length|"
            + @"steepness|crest|stress|stokes|h10|t10|h1 10|t1 10|directionality|coefficient|anemometer|sensor)\b"
            + @"|\b(maximum|highest) (?!third|one third|1 3)(?<!density maximum )"
    )]
    private static partial Regex Unrelated();

    // As in "wind speed at 10 m above sea level", which is no water level.
    [GeneratedRegex(@"(?<=speed|direction|height|period) (at|above)\b.*")]
    private static partial Regex PlaceOfMeasurement();

    [GeneratedRegex(@"spread|\b(d?spr|gamma|peakedness|enhancement|width|wdw|vpsp)\b")]
    private static partial Regex Shape();

    [GeneratedRegex(@"\b(currents?|curr?|[uv]cur|cspd|cdir|hcsp|hcdt|water (speed|velocity))")]
    private static partial Regex Current();

    [GeneratedRegex(@"wind|\b([uv]?wnd\w*|wspd?|wdir|dwi|w[sd] ?\d*|[wduv] ?\d{2,3}m?|ff\d*|dd\d+|uw|vhub)\b")]
    private static partial Regex Wind();

    [GeneratedRegex(@"dir|richtung|\b(dwi|wd ?\d*|dd? ?\d+m?|from|angle|heading)\b")]
    private static partial Regex WindDirection();

    [GeneratedRegex(@"\b(u ?\d*m?|uwnd|x|east|eastward|zonal)\b")]
    private static partial Regex Eastward();

    [GeneratedRegex(@"\b(v ?\d*m?|vwnd|y|north|northward|meridional)\b")]
    private static partial Regex Northward();

    [GeneratedRegex(
        @"(?<metres>[0-9]{1,4}) ?m\b(?! s)|\b([wduv]|ws|wd|ff|dd|wspd|speed|direction|dir|"
            + @"wind) ?(?<metres>[0-9]{1,4})\b(?! ?min)"
    )]
    private static partial Regex Level();

    [GeneratedRegex(
        @"\bdir|dir\d*\b|direction|richtung|\b(mwd|pwd|wwd|dp|dm|dmean|dpeak|dpm|thq|th1[mp]|thp|thm|"
            + @"theta[mp]?|vmdr|vped|wpdi|vmd|"
            + @"mdts|mdww|heading|bearing|angle|sector|nautical|coming from)\b"
    )]
    private static partial Regex Direction();

    [GeneratedRegex(@"peak|dominant|\b(pk\w*|pdir|dirp|dp|dpm|pwd|thp|th1p|thetap|vped|wpdi|tp)\b")]
    private static partial Regex PeakDirection();

    [GeneratedRegex(
        @"\b(h ?s|h ?m ?[0o]|hsig|hsign|swh|wvht|vhm0|vcar|wssh|htsgw\w*|shts|shww|wwh|wvhgt|phs\d+|hs?sw|"
            + @"signif\w*|sig|wellenhöhe)\b"
            + @"|\b(?<counted>h ?1 3|h13|h3|vavh|whth|wave ?height|wave ht)\b|^(?<bare>h|height)( (m|ft|cm))?$"
    )]
    private static partial Regex Height();

    [GeneratedRegex(@"\b(h ?m ?[0o]|vhm0)\b")]
    private static partial Regex SpectralHeight();

    [GeneratedRegex(
        @"\b(t ?p|r?tpeak|t peak|tps|tpsmoo|rtp|dpd|pp1d|vtpk|wppe|pwp|ptp\d+|tpsw|perpw\w*|peakp)\b|(peak|"
            + @"dominant).*period|period.*(peak|maximum)"
    )]
    private static partial Regex PeakPeriod();

    [GeneratedRegex(@"\bfp\b|peak (wave )?freq")]
    private static partial Regex PeakFrequency();

    [GeneratedRegex(
        @"\b(?<spectral>v?t ?m? ?0 ?2|tm2|mp2|apd)\b|\b(t ?z|vtza|wpmh)\b|zero.*(cross|up|down)|"
            + @"second (frequency )?moment"
    )]
    private static partial Regex ZeroCrossingPeriod();

    // ERA5's mean periods are m₋₁ / m0.
    [GeneratedRegex(@"\b(t ?e|v?tm10|tm 1 ?0|tmm10|t0m1|mwp|mpts|mpww)\b|energy period|inverse (frequency )?moment")]
    private static partial Regex EnergyPeriod();

    [GeneratedRegex(@"\b(v?t ?m? ?0 ?1|tm1|t1|mp1)\b|first (frequency )?moment")]
    private static partial Regex FirstMomentPeriod();

    [GeneratedRegex(@"period|\b(tm|ta|ts|tmean|tavg|t13|per|swper|wvper|tsw)\b|^t( s)?$")]
    private static partial Regex OtherPeriod();

    [GeneratedRegex(@"\b(towards?|going|to direction|oceanographic|propagation)\b|\bto$")]
    private static partial Regex Toward();

    [GeneratedRegex(@"\b(cartesian|anticlockwise|counter ?clockwise|ccw|from x|from east)\b")]
    private static partial Regex Cartesian();

    // NDBC, ERA5 and Copernicus Marine define their names as "coming from".
    [GeneratedRegex(@"\b(from|nautical|meteorological|mwd|vmdr|vped|mdts|mdww|wdir|dwi)\b")]
    private static partial Regex From();
}
