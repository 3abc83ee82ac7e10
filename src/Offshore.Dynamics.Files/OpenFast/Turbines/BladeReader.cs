using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>A part of a blade's mass.</summary>
/// <param name="Span">Its distance from the root along the pitch axis, m.</param>
/// <param name="Prebend">Its distance downwind of that axis, m.</param>
/// <param name="Mass">kg.</param>
internal readonly record struct BladeMass(double Span, double Prebend, double Mass);

/// <summary>Reads how a blade's mass is spread, from its ElastoDyn or its BeamDyn files.</summary>
internal static class BladeReader
{
    private const int FinePieces = 1000;

    // A BeamDyn station is its fraction, six rows of stiffness and six of mass.
    private const int LinesInStation = 13;
    private const int FirstMassLine = 7;

    /// <summary>A blade, counted from 1, by the module that the main file gives it to.</summary>
    public static BladeMass[] Read(
        MainFile main,
        Deck elastoDyn,
        int blade,
        double length,
        List<AnalysisWarning> warnings
    )
    {
        if (main.Switch("CompElast") == 2)
        {
            DeckLine named = main.Deck.Indexed("BDBldFile", blade);
            if (File.Exists(MainFile.Locate(main.Deck, named)))
                return FromBeamDyn(main, main.Open(main.Deck, named));
            warnings.Add(
                new(
                    "assumed-input",
                    $"{main.Deck.Value("CompElast").Place}: a BeamDyn deck is missing, "
                        + "so the blade's mass is ElastoDyn's"
                )
            );
        }
        DeckLine file = elastoDyn.Indexed("BldFile", blade);
        var table = new StationTable(main.Open(elastoDyn, file), "NBlInpSt", "BlFract");
        double[] density = table.Column("BMassDen", "AdjBlMs");

        // ElastoDyn takes the middles of equal elements, and a deck's AdjBlMs is tuned to the mass that this gives.
        int pieces = elastoDyn.Has("BldNodes") ? elastoDyn.Whole("BldNodes", 1, 10_000) : FinePieces;
        return
        [
            .. Middles(pieces)
                .Select(at => new BladeMass(
                    at * length,
                    0,
                    Polyline.At(table.Fractions, density, at) * length / pieces
                )),
        ];
    }

    private static IEnumerable<double> Middles(int pieces) =>
        Enumerable.Range(0, pieces).Select(piece => (piece + 0.5) / pieces);

    // The key points give the blade's axis: z along the span, and x downwind.
    private static BladeMass[] FromBeamDyn(MainFile main, Deck beamDyn)
    {
        Vector3D[] points = [.. beamDyn.TableHeaded("kp_xr").Select(row => row.Vector(0))];
        DeckLine count = beamDyn.Value("kp_total");
        if (points.Length != count.Integer() || points.Length < 2)
            throw count.Error(Invariant($"kp_total is {count.Integer()}, but its table has {points.Length} rows"));
        double[] along = new double[points.Length];
        for (int point = 1; point < points.Length; point++)
            along[point] = along[point - 1] + (points[point] - points[point - 1]).Length;
        double length = count.Make(() => Require.Between(along[^1], 0.01, 1000, "the blade's length (m)"));
        double[] span = Array.ConvertAll(points, point => point.Z);
        double[] prebend = Array.ConvertAll(points, point => point.X);

        (double[] fractions, double[] density) = ReadSections(main.Open(beamDyn, beamDyn.Value("BldFile")));
        return
        [
            .. Middles(FinePieces)
                .Select(at => new BladeMass(
                    Polyline.At(along, span, at * length),
                    Polyline.At(along, prebend, at * length),
                    Polyline.At(fractions, density, at) * length / FinePieces
                )),
        ];
    }

    private static (double[] Fractions, double[] Density) ReadSections(Deck blade)
    {
        int count = blade.Whole("station_total", 1, 10_000);
        DeckLine[] numeric = [.. blade.Lines.Where(line => line.Cells.Length > 0 && line.Cells.All(DeckLine.IsNumber))];
        if (numeric.Length < LinesInStation * count)
            throw blade.Lines[^1].Error(Invariant($"the file ends before its {count} stations do"));
        DeckLine[][] stations = [.. numeric[^(LinesInStation * count)..].Chunk(LinesInStation)];
        DeckLine[] heads = Array.ConvertAll(stations, station => station[0].WithColumns("a station's position", 1));
        DeckLine[] masses = Array.ConvertAll(stations, station =>
            station[FirstMassLine].WithColumns("a row of a mass matrix", 6)
        );
        return (
            StationTable.FractionsOf(heads, "the stations' position"),
            Array.ConvertAll(masses, row =>
                row.Make(() => Require.Between(row.Number(), 1e-9, 1e20, "the blade's mass"))
            )
        );
    }
}
