using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    /// <summary>
    /// Tabulates each pile's penetration and axial capacity, and the main terms of its stiffness in this model.
    /// </summary>
    /// <exception cref="InputException">The model is missing.</exception>
    public static ResultTable Piles(StructuralModel model) =>
        PilesOf(
            Require.Given(model, "the model").Piles,
            $"Piles, on the secant springs of {model.SpringsTakenAt ?? "no load"}"
        );

    /// <summary>Tabulates the 6 x 6 stiffness of each pile at its head, in global axes and SI units.</summary>
    /// <exception cref="InputException">The list is missing.</exception>
    public static ResultTable PileStiffness(IEnumerable<PileProperties> piles) =>
        new(
            "pileStiffness",
            "Stiffness at each pile's head: N or N m, for a unit motion in m or rad",
            [
                new("pile", "Pile"),
                new("load", "Load"),
                .. Enum.GetValues<Dof>()
                    .Select(dof => new Column(Keywords.Of(dof), Keywords.Of(dof)) { Format = "0.####e0" }),
            ],
            from pile in Require.Copy(piles, "the list of piles")
            from row in Enum.GetValues<Dof>()
            select (Cell[])
                [pile.Joint, Keywords.Of(row), .. Enum.GetValues<Dof>().Select(column => Term(pile, row, column))]
        );

    /// <summary>
    /// Tabulates the loads that the structure puts on each pile's head, and the head's displacement, in global axes.
    /// </summary>
    /// <exception cref="InputException">The list is missing.</exception>
    public static ResultTable PileHeads(IEnumerable<PileResponse> piles) =>
        new(
            "pileHeads",
            "Loads on the piles' heads",
            [
                new("pile", "Pile"),
                .. Components("force", "F", "N", "N0"),
                .. Components("moment", "M", "N m", "N0"),
                .. Components("displacement", "u", "m", "F5"),
            ],
            Require
                .Copy(piles, "the list of piles")
                .Select(pile =>
                    (Cell[])
                        [
                            pile.Pile.Joint,
                            .. Cells(pile.HeadForce),
                            .. Cells(pile.HeadMoment),
                            .. Cells(pile.HeadDisplacement),
                        ]
                )
        );

    /// <summary>
    /// Tabulates each pile's greatest deflection and moment, and how much of its axial capacity it uses.
    /// </summary>
    /// <exception cref="InputException">The list is missing.</exception>
    public static ResultTable PilePeaks(IEnumerable<PileResponse> piles)
    {
        PileResponse[] all = [.. Require.Copy(piles, "the list of piles")];
        bool phased = all.Any(pile => pile.PhaseDegrees is not null);
        return new(
            "pilePeaks",
            "Piles' peaks, and use of axial capacity (compression is positive; no safety factor)",
            [
                new("pile", "Pile"),
                new("deflection", "Deflection", "m") { Format = "F4" },
                new("peakMoment", "Moment", "N m") { Format = "N0" },
                new("peakMomentDepth", "At depth", "m") { Format = "F1" },
                .. phased ? [new("phaseDegrees", "At phase", "deg") { Format = "F0" }] : Array.Empty<Column>(),
                new("axialLoad", "Axial load", "N") { Format = "N0" },
                new("utilisation", "Capacity used") { Format = "F3" },
            ],
            all.Select(pile =>
                (Cell[])
                    [
                        pile.Pile.Joint,
                        pile.Stations.Max(station => station.Deflection),
                        pile.PeakMoment,
                        pile.PeakMomentDepth,
                        .. phased ? [pile.PhaseDegrees] : Array.Empty<Cell>(),
                        pile.AxialLoad,
                        pile.Utilisation,
                    ]
            )
        );
    }

    /// <summary>
    /// Tabulates the deflection, moment, shear and the soil's reaction down each pile, in the plane in which it
    /// deflects.
    /// </summary>
    /// <exception cref="InputException">The list is missing.</exception>
    public static ResultTable PileProfiles(IEnumerable<PileResponse> piles) =>
        new(
            "pileProfiles",
            "Down each pile, in the plane of its deflection",
            [
                new("pile", "Pile"),
                new("distance", "From head", "m") { Format = "F2" },
                new("depth", "Below bed", "m") { Format = "F2" },
                new("deflection", "Deflection", "m") { Format = "F5" },
                new("moment", "Moment", "N m") { Format = "N0" },
                new("shear", "Shear", "N") { Format = "N0" },
                new("soilReaction", "Soil reaction", "N/m") { Format = "N0" },
                new("resultantMoment", "Resultant moment", "N m") { Format = "N0" },
                new("settlement", "Settlement", "m") { Format = "F5" },
                new("axialForce", "Axial force", "N") { Format = "N0" },
            ],
            from pile in Require.Copy(piles, "the list of piles")
            from at in pile.Stations
            select (Cell[])
                [
                    pile.Pile.Joint,
                    at.Distance,
                    at.Depth,
                    at.Deflection,
                    at.Moment,
                    at.Shear,
                    at.SoilReaction,
                    at.ResultantMoment,
                    at.Settlement,
                    at.AxialForce,
                ]
        );

    /// <summary>The model's table, and that of its piles if it has any.</summary>
    internal static ResultTable[] ModelAndPiles(StructuralModel model) =>
        model.Piles.IsEmpty ? [Model(model)] : [Model(model), Piles(model)];

    /// <summary>The same for a climate, whose sea states may have other springs than the model's.</summary>
    internal static ResultTable[] ModelAndPilesInClimate(StructuralModel model) =>
        SoilInSea.Follows(model)
            ?
            [
                Model(model),
                PilesOf(
                    model.Piles,
                    "Piles. Each class of sea states has the secant springs of its own load; "
                        + $"these are those of {model.SpringsTakenAt}"
                ),
            ]
            : ModelAndPiles(model);

    /// <summary>The stiffness of a model's piles; no table if it has none.</summary>
    internal static ResultTable[] PileDetails(StructuralModel model) =>
        model.Piles.IsEmpty ? [] : [PileStiffness(model.Piles)];

    /// <summary>What a person reads of the piles under a load; no table if there are none.</summary>
    internal static ResultTable[] PileSummary(IReadOnlyList<PileResponse> piles) =>
        piles.Count == 0
            ? []
            :
            [
                PilePeaks(piles),
                PileHeads(piles),
                PilesOf(piles.Select(one => one.Pile), "Piles, on the secant springs of this load"),
            ];

    /// <summary>The long tables of the piles under a load; none if there are no piles.</summary>
    internal static ResultTable[] PileDetails(IReadOnlyList<PileResponse> piles) =>
        piles.Count == 0 ? [] : [PileStiffness(piles.Select(one => one.Pile)), PileProfiles(piles)];

    private static ResultTable PilesOf(IEnumerable<PileProperties> piles, string title) =>
        new(
            "piles",
            title,
            [
                new("pile", "Pile"),
                new("penetration", "In soil", "m") { Format = "F1" },
                new("compressionCapacity", "Compression capacity", "N") { Format = "N0" },
                new("tensionCapacity", "Tension capacity", "N") { Format = "N0" },
                new("toe", "Toe"),
                new("swayStiffness", "K x", "N/m") { Digits = 4 },
                new("couplingStiffness", "K x-ry", "N/rad") { Digits = 4 },
                new("rockingStiffness", "K ry", "N m/rad") { Digits = 4 },
                new("verticalStiffness", "K z", "N/m") { Digits = 4 },
            ],
            piles.Select(pile =>
                (Cell[])
                    [
                        pile.Joint,
                        pile.Penetration,
                        pile.Capacity?.Compression,
                        pile.Capacity?.Tension,
                        ToeOf(pile.Capacity),
                        Term(pile, Dof.X, Dof.X),
                        Term(pile, Dof.X, Dof.Ry),
                        Term(pile, Dof.Ry, Dof.Ry),
                        pile.Capacity is null ? default(Cell) : Term(pile, Dof.Z, Dof.Z),
                    ]
            )
        );

    private static string ToeOf(AxialCapacity? capacity) =>
        capacity switch
        {
            null => "held axially",
            { IsPlugged: true } => "plugged",
            { IsPlugged: false } => "coring",
            { Toe: > 0 } => "tabulated",
            _ => "no bearing",
        };

    // A coupling that is only rounding is shown as none.
    private static Cell Term(PileProperties pile, Dof row, Dof column)
    {
        FoundationMatrix k = pile.HeadStiffness;
        return Math.Abs(k[row, column]) > 1e-12 * Math.Sqrt(Math.Abs(k[row, row] * k[column, column]))
            ? k[row, column]
            : 0;
    }

    private static IEnumerable<Column> Components(string key, string symbol, string unit, string format) =>
        "xyz".Select(axis => new Column($"{key}{char.ToUpperInvariant(axis)}", $"{symbol}{axis}", unit)
        {
            Format = format,
        });

    private static Cell[] Cells(Vector3D vector) => [vector.X, vector.Y, vector.Z];
}
