using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Turns an ElastoDyn tower file into members. The file gives only mass and bending stiffness, so each section is the
/// tube of a chosen steel that has both: A = m / ρ, I = EI / E, D² + d² = 16 I / A and D² − d² = 4 A / π.
/// </summary>
internal sealed class Tower
{
    public const string Group = "tower";
    public const string Top = "tower-top";

    // Stations nearer than this, in m, are the two sides of a step in the wall.
    private const double Step = 0.02;

    // A tapered tube is not linear in stiffness, as ElastoDyn's tower is. It is cut until it is this near.
    private const double TaperError = 0.01;

    // A tower that is no tube is cut into at least this many uniform pieces.
    private const int UniformPieces = 40;

    // Steel with its flanges, paint and fittings, as NREL's reference towers have it, in kg/m³.
    private const double OutfittedDensity = 8500;

    private readonly Deck deck;
    private readonly StationTable table;
    private readonly Station[] stations;

    /// <param name="deck">The tower's file.</param>
    /// <param name="foot">The height of its foot above still water, m.</param>
    /// <param name="top">The height of its top.</param>
    public Tower(Deck deck, double foot, double top)
    {
        this.deck = deck;
        table = new StationTable(deck, "NTwInpSt", "HtFract");
        double[] mass = table.Column("TMassDen", "AdjTwMa");
        double[] foreAft = table.Column("TwFAStif", "AdjFASt");
        double[] sideways = table.Column("TwSSStif", "AdjSSSt");
        stations =
        [
            .. table.Fractions.Select(
                (fraction, row) => new Station(double.Lerp(foot, top, fraction), mass[row], foreAft[row], sideways[row])
            ),
        ];
        stations = stations.Length == 1 ? [stations[0], stations[0]] : stations;
        stations[0] = stations[0] with { Z = foot };
        stations[^1] = stations[^1] with { Z = top };
    }

    /// <summary>The lower of the damping ratios of its first two bending modes.</summary>
    public double DampingRatio =>
        Math.Min(deck.Between("TwrFADmp(1)", 0, 99), deck.Between("TwrSSDmp(1)", 0, 99)) / 100;

    /// <summary>The structure with the tower standing on one of its joints.</summary>
    /// <param name="structure">What is under the tower.</param>
    /// <param name="foot">The joint.</param>
    /// <param name="youngsModulus">That of the steel under the tower, if it is known.</param>
    /// <param name="footDiameter">That of the tube under the tower, if there is one.</param>
    /// <param name="warnings">Receives what was assumed or left out.</param>
    public Structure StandOn(
        Structure structure,
        string foot,
        double? youngsModulus,
        double? footDiameter,
        List<AnalysisWarning> warnings
    )
    {
        Material steel = ChooseSteel(youngsModulus, footDiameter);
        bool isTube = stations.All(station => station.IsTubeOf(steel));
        (Station From, Station To)[] pieces = [.. Spans().SelectMany(span => Cut(span.From, span.To, isTube, steel))];
        if (pieces.Length == 0)
            throw table.Rows[0].Error(Invariant($"the tower's stations are all within {Step} m of the next"));
        string JointAt(int index) =>
            index == 0 ? foot
            : index == pieces.Length ? Top
            : Invariant($"tower-{index}");
        Joint[] joints =
        [
            .. pieces.Select(
                (piece, index) =>
                    new Joint(JointAt(index + 1), 0, 0, index == pieces.Length - 1 ? stations[^1].Z : Tidy(piece.To.Z))
            ),
        ];
        Member MemberOf((Station From, Station To) piece, int index)
        {
            Section section = isTube
                ? piece.From.Tube(steel)
                : Station.Between(piece.From, piece.To, 0.5).General(steel);
            TubeSection? end = isTube ? piece.To.Tube(steel) : null;
            return new Member(Invariant($"tower-{index + 1}"), JointAt(index), JointAt(index + 1), section, steel)
            {
                EndSection = section.Equals(end) ? null : end,
                Group = Group,
            };
        }

        Member[] members = table.Rows[0].Make(() => pieces.Select(MemberOf).ToArray());
        warnings.Add(isTube ? AssumedTubes(steel) : NoTubes());
        WarnOfTuners(warnings);
        return structure with
        {
            Joints = [.. structure.Joints, .. joints],
            Members = [.. structure.Members, .. members],
        };
    }

    // Seven digits keep a case readable, and make walls that the deck meant to be equal so.
    private static double Tidy(double value) =>
        double.Parse(Invariant($"{value:G7}"), System.Globalization.CultureInfo.InvariantCulture);

    // Equal diameters at the foot tell how much of the mass is outfitting, if they give a likely density.
    private Material ChooseSteel(double? youngsModulus, double? footDiameter)
    {
        double young = youngsModulus is >= 180e9 and <= 220e9 ? youngsModulus.Value : Material.Steel.YoungsModulus;
        Station foot = stations[0];
        double density = OutfittedDensity;
        if (footDiameter is { } diameter)
        {
            // D² = 8 I / A + 2 A / π is a quadratic in ρ, whose lesser root is a solid bar's.
            double a = 8 * foot.ForeAft / (young * foot.Mass);
            double half = diameter * diameter / 2;
            double matching = (half + Math.Sqrt(half * half - a * 2 * foot.Mass / Math.PI)) / a;
            density = matching is >= 7700 and <= 9500 ? Math.Round(matching, 2) : density;
        }
        return new Material(young, 0.3, density) { Name = "tower" };
    }

    private IEnumerable<(Station From, Station To)> Spans() =>
        stations.Zip(stations.Skip(1)).Where(span => span.Second.Z - span.First.Z >= Step);

    private (Station From, Station To)[] Cut(Station from, Station to, bool isTube, Material steel)
    {
        double share = (to.Z - from.Z) / (stations[^1].Z - stations[0].Z);
        int most = (int)Math.Ceiling(UniformPieces * share);
        (Station From, Station To)[] Into(int count) =>
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(piece =>
                        (
                            Station.Between(from, to, (double)piece / count),
                            Station.Between(from, to, (piece + 1.0) / count)
                        )
                    ),
            ];
        bool Follows((Station From, Station To) piece)
        {
            (double firstOuter, double firstWall) = piece.From.Size(steel);
            (double lastOuter, double lastWall) = piece.To.Size(steel);
            SectionProperties middle = TubeSection.PropertiesOf(
                (firstOuter + lastOuter) / 2,
                (firstWall + lastWall) / 2,
                0
            );
            Station wanted = Station.Between(piece.From, piece.To, 0.5);
            return Math.Abs(steel.YoungsModulus * middle.Iy / wanted.ForeAft - 1) <= TaperError
                && Math.Abs(steel.Density * middle.Area / wanted.Mass - 1) <= TaperError;
        }

        int pieces = isTube ? 1 : most;
        while (pieces < most && !Into(pieces).All(Follows))
            pieces++;
        return Into(pieces);
    }

    private AnalysisWarning AssumedTubes(Material steel)
    {
        string Size(Station station) =>
            Invariant($"{station.Size(steel).Diameter:F3} m by {1000 * station.Size(steel).Wall:F1} mm");
        return new(
            "assumed-input",
            $"{table.Rows[0].Place}: the tower has no diameters or walls, so it is the tube with the same mass and "
                + Invariant($"stiffness at {steel.YoungsModulus / 1e9:G4} GPa and {steel.Density:F0} kg/m³: ")
                + $"{Size(stations[0])} at the foot and {Size(stations[^1])} at the top. "
                + "Check these before using its stresses"
        );
    }

    private AnalysisWarning NoTubes() =>
        table
            .Rows[0]
            .NotModelled(
                "no steel tube has this tower's mass and stiffnesses, so it is made of general sections, which have "
                    + "no stresses or welds and meet no wind or water"
            );

    private void WarnOfTuners(List<AnalysisWarning> warnings)
    {
        string[] tuners = ["FAStTunr(1)", "FAStTunr(2)", "SSStTunr(1)", "SSStTunr(2)"];
        if (tuners.Select(deck.Optional).FirstOrDefault(line => line is not null && line.Number() != 1) is { } tuned)
        {
            warnings.Add(
                tuned.NotModelled(
                    $"the tuner of {tuned.Text(0)} on one tower mode's stiffness is left out: the tower has the table's"
                )
            );
        }
    }

    /// <summary>The tower at one height: its mass in kg/m, and its bending stiffnesses in N m².</summary>
    private readonly record struct Station(double Z, double Mass, double ForeAft, double Sideways)
    {
        public static Station Between(Station from, Station to, double fraction) =>
            new(
                double.Lerp(from.Z, to.Z, fraction),
                double.Lerp(from.Mass, to.Mass, fraction),
                double.Lerp(from.ForeAft, to.ForeAft, fraction),
                double.Lerp(from.Sideways, to.Sideways, fraction)
            );

        // A wall under a thousandth of the diameter is the mark of a stiff dummy, and not of a tube.
        public bool IsTubeOf(Material steel) =>
            Math.Abs(Sideways / ForeAft - 1) <= 1e-3
            && Size(steel) is var (diameter, wall)
            && wall / diameter is >= 1e-3 and < 0.45;

        /// <summary>The wall is NaN if even a solid bar of this mass is stiffer.</summary>
        public (double Diameter, double Wall) Size(Material steel)
        {
            double area = Mass / steel.Density;
            double meanSquare = 8 * ForeAft / steel.YoungsModulus / area;
            double outer = Math.Sqrt(meanSquare + 2 * area / Math.PI);
            double bore = Math.Sqrt(meanSquare - 2 * area / Math.PI);
            return (outer, (outer - bore) / 2);
        }

        public TubeSection Tube(Material steel) => new(Tidy(Size(steel).Diameter), Tidy(Size(steel).Wall));

        // A vertical member's y axis is global y, about which the tower bends fore and aft.
        public GeneralSection General(Material steel)
        {
            double iy = ForeAft / steel.YoungsModulus;
            double iz = Sideways / steel.YoungsModulus;
            return new(Tidy(Mass / steel.Density), Tidy(iy), Tidy(iz), Tidy(iy + iz), diameter: 0);
        }
    }
}
