using System.Collections.Immutable;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    private static readonly Column LifeColumn = new("lifeYears", "Life", "years");
    private static readonly Column FlagColumn = new("flag", "Flag");
    private static readonly Column DistanceColumn = new("distance", "Along", "m") { Format = "F1" };
    private static readonly Column ShareColumn = new("percent", "Of its damage", "%") { Format = "F1" };
    private static readonly Column HeadingColumn = new("headingDegrees", "Waves toward", "deg") { Format = "F1" };
    private static readonly Column[] EndColumns =
    [
        new("joint", "Joint"),
        new("member", "Member"),
        new("end", "End"),
        new("class", "Class"),
    ];
    private static readonly Column ProbabilityColumn = new("probability", "Probability") { Format = "F6" };

    private static readonly Column[] SeaColumns =
    [
        new("significantHeight", "Hs", "m") { Format = "F2" },
        new("peakPeriod", "Tp", "s") { Format = "F2" },
    ];

    /// <summary>
    /// Tabulates each joint's fatigue life at its worst hot spot, the shortest first. A life is empty where there is no
    /// damage.
    /// </summary>
    public static ResultTable JointLives(FatigueResult result) =>
        Lives("joints", "Joints, the shortest life first", result, JointsOf(result).Select(joint => joint.Worst));

    /// <summary>
    /// Tabulates each weld's fatigue life at its worst hot spot, the shortest first. A life is empty where there is no
    /// damage.
    /// </summary>
    public static ResultTable ConnectionLives(FatigueResult result) =>
        Lives(
            "connectionLives",
            "Welds, the shortest life first",
            result,
            JointsOf(result).SelectMany(joint => joint.Connections).OrderBy(end => end.LifeYears)
        );

    /// <summary>
    /// Tabulates each side of each weld: its class, the joint's proportions, its stress concentration factors and S-N
    /// curve, and what is outside the formulas' range of validity.
    /// </summary>
    public static ResultTable Connections(IEnumerable<Connection> connections) =>
        new(
            "connections",
            "How each weld is assessed",
            [
                .. EndColumns,
                new("chord", "Chord"),
                Ratio("beta", "Beta"),
                Ratio("gamma", "Gamma"),
                Ratio("tau", "Tau"),
                Ratio("alpha", "Alpha"),
                Ratio("zeta", "Zeta"),
                new("angleDegrees", "Brace angle", "deg") { Format = "F1" },
                new("side", "Side"),
                Ratio("axialCrown", "Axial, crown"),
                Ratio("axialSaddle", "Axial, saddle"),
                Ratio("inPlane", "In plane"),
                Ratio("outOfPlane", "Out of plane"),
                new("thickness", "Wall", "m") { Format = "F3" },
                new("curve", "Curve"),
                new("designFatigueFactor", "Design factor") { Format = "0.##" },
                new("outOfRange", "Out of range"),
                FlagColumn,
                new("partners", "Partners"),
                DistanceColumn,
            ],
            Require
                .Copy(connections, "the list of connections")
                .SelectMany(
                    end => end.Toes,
                    (end, toe) =>
                        (Cell[])
                            [
                                .. EndCells(end),
                                end.Geometry?.Chord,
                                end.Geometry?.Beta,
                                end.Geometry?.Gamma,
                                end.Geometry?.Tau,
                                end.Geometry?.Alpha,
                                end.Geometry?.Zeta,
                                end.Geometry?.AngleDegrees,
                                Keywords.Of(toe.Side),
                                toe.Factors.AxialCrown,
                                toe.Factors.AxialSaddle,
                                toe.Factors.InPlane,
                                toe.Factors.OutOfPlane,
                                toe.Thickness,
                                toe.Curve.Name,
                                end.DesignFatigueFactor,
                                end.OutOfRange.IsEmpty ? null : string.Join("; ", end.OutOfRange),
                                FlagCell(end),
                                end.Partners.IsEmpty ? null : string.Join(", ", end.Partners),
                                end.Distance,
                            ]
                )
        );

    /// <summary>
    /// Tabulates, for each joint, the pairs of wave height and period that damage its worst hot spot most, with all
    /// headings taken together.
    /// </summary>
    /// <param name="result">The result of a fatigue analysis.</param>
    /// <param name="count">The number of pairs to list for each joint; 10 by default.</param>
    /// <exception cref="InputException">The count is under 1.</exception>
    public static ResultTable DamagingStates(FatigueResult result, int count = 10)
    {
        Require.AtLeast(count, 1, "the number of sea states");
        var seas = Require
            .Given(result, "the result")
            .Climate.States.Index()
            .GroupBy(state => HeightAndPeriod(state.Item.Sea))
            .ToArray();
        return new(
            "damagingStates",
            "The sea states that damage each joint most, all headings together",
            [new("joint", "Joint"), .. SeaColumns, ProbabilityColumn, ShareColumn],
            result.Joints.SelectMany(joint =>
                (
                    from sea in seas
                    let damage = sea.Sum(state => joint.Worst.DamagePerYearByState[state.Index])
                    where damage > 0
                    orderby damage descending
                    select (Cell[])
                        [
                            joint.Name,
                            sea.Key.Height,
                            sea.Key.Period,
                            sea.Sum(state => state.Item.Probability),
                            100 * damage / joint.Worst.WorstHotSpot.DamagePerYear,
                        ]
                ).Take(count)
            )
        );
    }

    /// <summary>
    /// Tabulates, for each joint, the damage to its worst hot spot by heading. If there are more than 36 headings, they
    /// are gathered into sectors of 10°.
    /// </summary>
    public static ResultTable DamagingHeadings(FatigueResult result)
    {
        bool gather = Require
            .Given(result, "the result")
            .Climate.States.DistinctBy(state => state.Heading)
            .Skip(36)
            .Any();
        return new(
            "damagingHeadings",
            "The headings that damage each joint",
            [new("joint", "Joint"), HeadingColumn, ShareColumn],
            from joint in result.Joints
            from sector in joint
                .Worst.DamagingHeadings()
                .GroupBy(
                    one => gather ? 10 * Math.Round(one.Heading.Degrees / 10) % 360 : one.Heading.Degrees,
                    one => one.Fraction
                )
                .OrderByDescending(sector => sector.Sum())
            select (Cell[])[joint.Name, sector.Key, 100 * sector.Sum()]
        );
    }

    /// <summary>
    /// Tabulates Miner's sum for a year, without the design fatigue factor, with a row for each sea state and a column
    /// for each joint's worst hot spot.
    /// </summary>
    public static ResultTable DamageByState(FatigueResult result) =>
        new(
            "damageByState",
            "Damage in a year from each sea state",
            [
                new("state", "Sea state") { Format = "0" },
                .. SeaColumns,
                HeadingColumn,
                ProbabilityColumn,
                .. JointsOf(result).Select(joint => Damage($"{joint.Name}.damagePerYear", joint.Name)),
            ],
            result.Climate.States.Select(
                (_, state) =>
                    (Cell[])
                        [
                            .. StateCells(result.Climate, state),
                            .. result.Joints.Select(joint => (Cell)joint.Worst.DamagePerYearByState[state]),
                        ]
            )
        );

    /// <summary>Tabulates the high and the low level that each response crosses once in each return period.</summary>
    /// <param name="responses">The responses' long-term distributions over a wave climate.</param>
    /// <param name="returnPeriodsYears">The return periods in years, each from 0.001 to 1e9.</param>
    /// <param name="names">A name for each response; by default, each keeps its own name.</param>
    /// <exception cref="InputException">
    /// A period is out of range, or there is not one name for each response.
    /// </exception>
    public static ResultTable LongTerm(
        IEnumerable<LongTermDistribution> responses,
        IEnumerable<double> returnPeriodsYears,
        IEnumerable<string>? names = null
    ) =>
        new(
            "longTerm",
            "Long-term response, by linear theory",
            [
                new("name", "Output"),
                new("unit", "Unit"),
                new("returnPeriodYears", "Return period", "years") { Format = "#,0.###" },
                new("maximum", "Maximum"),
                new("minimum", "Minimum"),
            ],
            from row in Label(responses, names, response => response.Quantity.ToString())
            from years in Require.Copy(returnPeriodsYears, "the list of return periods")
            select (Cell[])[row.Name, row.Item.Quantity.Unit, years, row.Item.Maximum(years), row.Item.Minimum(years)]
        );

    private static ResultTable Lives(
        string key,
        string title,
        FatigueResult result,
        IEnumerable<ConnectionFatigue> ends
    )
    {
        bool simulated = result.Options.Method != FatigueMethod.Spectral;
        Column[] ofRecords =
        [
            Damage("standardError", "Standard error"),
            Damage("spectralDamagePerYear", "Spectral damage"),
        ];
        return new(
            key,
            title,
            [
                .. EndColumns,
                new("z", "z", "m") { Format = "F1" },
                new("side", "Side"),
                new("angleDegrees", "From crown", "deg") { Format = "0" },
                Damage("damagePerYear", "Damage"),
                .. simulated ? ofRecords : [],
                new("designFatigueFactor", "Design factor") { Format = "0.##" },
                LifeColumn,
                new("inRange", "In range"),
                FlagColumn,
                DistanceColumn,
            ],
            from end in ends
            let spot = end.WorstHotSpot
            select (Cell[])
                [
                    .. EndCells(end.Connection),
                    end.Connection.Position.Z,
                    Keywords.Of(spot.Side),
                    spot.AngleDegrees,
                    spot.DamagePerYear,
                    .. simulated ? (Cell[])[spot.StandardError, spot.SpectralDamagePerYear] : [],
                    end.Connection.DesignFatigueFactor,
                    end.LifeYears,
                    Cell.YesOrNo(end.Connection.OutOfRange.IsEmpty),
                    FlagCell(end.Connection),
                    end.Connection.Distance,
                ]
        );
    }

    private static ImmutableArray<JointFatigue> JointsOf(FatigueResult result) =>
        Require.Given(result, "the result").Joints;

    private static Column Damage(string key, string name) => new(key, name, "1/year") { Format = "0.000e0" };

    private static Column Ratio(string key, string name) => new(key, name) { Format = "F2" };

    private static Cell[] EndCells(Connection end) =>
        [end.Joint, end.Member, end.Distance is null ? Keywords.Of(end.End) : "along", Keywords.Of(end.Class)];

    private static Cell FlagCell(Connection end) => end.Grade == FlagGrade.None ? null : Keywords.Of(end.Grade);

    private static (double Height, double? Period) HeightAndPeriod(SeaState sea) =>
        (sea.SignificantHeight, sea.Systems.MaxBy(system => system.Spectrum.SignificantHeight)?.Spectrum.PeakPeriod);

    private static Cell[] StateCells(WaveClimate climate, int index)
    {
        ClimateState state = climate.States[index];
        (double height, double? period) = HeightAndPeriod(state.Sea);
        return [index + 1, height, period, state.Heading?.Degrees, state.Probability];
    }
}
