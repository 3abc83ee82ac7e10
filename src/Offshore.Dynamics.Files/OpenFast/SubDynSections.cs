using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// A SubDyn deck's property sets, and the beams made from them. A set that no member uses is not checked.
/// </summary>
internal sealed class SubDynSections
{
    private readonly Dictionary<int, DeckLine> tubes;
    private readonly Dictionary<int, DeckLine> arbitrary;
    private readonly Dictionary<int, DeckLine> cosines;
    private readonly Dictionary<(double, double, double), Material> materials = [];
    private readonly List<AnalysisWarning> warnings;

    // The release that brought rectangular sections also put a spin angle where a beam's cosine matrix was named.
    private readonly bool hasSpin;

    public SubDynSections(Deck deck, List<AnalysisWarning> warnings)
    {
        this.warnings = warnings;
        tubes = Deck.ById(
            deck.Has("NPropSetsCyl") ? deck.Table("NPropSetsCyl") : deck.Table("NPropSets", 0, 2),
            "property set"
        );
        arbitrary = Deck.ById(deck.Table("NXPropSets"), "arbitrary property set");
        cosines = Deck.ById(deck.Table("NCOSMs"), "cosine matrix");
        hasSpin = deck.Has("NPropSetsRec") || deck.Count("NPropSets") == 2;
    }

    public Member Tube(DeckLine row, string name, Joint from, Joint to)
    {
        DeckLine Set(int column) =>
            row.Find(column, tubes, "circular property set").WithColumns("a circular property set", 6);
        DeckLine first = Set(3);
        DeckLine second = Set(4);
        if (MaterialOf(first) != MaterialOf(second))
            throw row.Error($"member {name} has a different material at each end");
        TubeSection start = TubeOf(first);
        TubeSection end = TubeOf(second);
        bool tapers = (start.Diameter, start.Thickness) != (end.Diameter, end.Thickness);
        return new Member(name, from.Name, to.Name, start, MaterialOf(first)) { EndSection = tapers ? end : null };
    }

    /// <summary>The member's y axis is laid along SubDyn's x axis, one way or the other.</summary>
    public Member Arbitrary(DeckLine row, string name, Joint from, Joint to)
    {
        if (row.Integer(3) != row.Integer(4))
            throw row.Error($"member {name} tapers between two arbitrary sections, which is not modelled");
        DeckLine set = row.Find(3, arbitrary, "arbitrary property set")
            .WithColumns("an arbitrary property set", 10, 11);
        var member = new Member(name, from.Name, to.Name, set.Make(() => GeneralOf(set)), MaterialOf(set));
        var line = MemberLine.Alone(member, from.Position, to.Position);

        // Before any spin SubDyn's x axis is level, or global x on a vertical member.
        Vector3D across = line.X.X == 0 && line.X.Y == 0 ? Vector3D.UnitX : line.X.Cross(Vector3D.UnitZ).Unit;
        if (!hasSpin && row.Cells.Length > 6 && row.Integer(6) > 0)
            across = FirstAxis(row.Find(6, cosines, "cosine matrix"), line);
        double spin = hasSpin && row.Cells.Length > 6 ? row.Number(6) : 0;
        double roll = double.RadiansToDegrees(Math.Atan2(across.Dot(line.Z), across.Dot(line.Y))) + spin;
        return member with { RollDegrees = Math.Round(Math.IEEERemainder(roll, 180), 9) + 0.0 };
    }

    // No wall means a solid bar.
    private static TubeSection TubeOf(DeckLine set) =>
        set.Make(() =>
            new TubeSection(set.Number(4), set.Number(5) > 0 ? set.Number(5) : set.Number(4) / 2)
            {
                Name = Invariant($"tube-{set.Integer()}"),
            }
        );

    private static Vector3D FirstAxis(DeckLine matrix, MemberLine line)
    {
        DeckLine row = matrix.WithColumns("a cosine matrix", 10);
        Vector3D x = row.Vector(1);
        Vector3D y = row.Vector(4);
        Vector3D z = row.Vector(7);
        bool isRotation =
            Math.Abs(x.Length - 1) + Math.Abs(y.Length - 1) + Math.Abs(x.Dot(y)) + (x.Cross(y) - z).Length < 1e-2;
        return isRotation && z.Cross(line.X).Length < 1e-2
            ? x
            : throw row.Error(
                "the rows of this cosine matrix must be right-handed unit axes, the third along member "
                    + $"{line.Member.Name}"
            );
    }

    // Without XsecJt, the polar moment XsecJ0 is the torsion constant too.
    private GeneralSection GeneralOf(DeckLine set)
    {
        double? ShearArea(int column) => set.Number(column) == 0 ? null : set.Number(column);
        var section = new GeneralSection(
            set.Number(4),
            set.Number(7),
            set.Number(8),
            set.Number(set.Cells.Length - 1),
            diameter: 0
        )
        {
            Name = Invariant($"arbitrary-{set.Integer()}"),
            ShearAreaY = ShearArea(5),
            ShearAreaZ = ShearArea(6),
        };
        if (Math.Abs(set.Number(9) / (section.Iy + section.Iz) - 1) > 0.01)
            warnings.Add(
                set.NotModelled(
                    "the section's inertia in twist is taken from XsecJxx + XsecJyy, which differs from XsecJ0"
                )
            );
        return section;
    }

    private Material MaterialOf(DeckLine set) =>
        set.Make(() =>
        {
            (double young, double shear, double density) = set.Vector(1);
            if (materials.TryGetValue((young, shear, density), out Material? known))
                return known;
            double poisson = Require.Positive(young, "YoungE") / (2 * Require.Positive(shear, "ShearG")) - 1;

            // SubDyn takes E and G apart, and a stiff dummy member often has only E raised.
            bool isotropic = poisson is >= -0.999 and <= 0.5;
            if (!isotropic)
            {
                warnings.Add(
                    new(
                        "unusual-moduli",
                        Invariant($"{set.Place}: YoungE and ShearG give a Poisson's ratio of {poisson:G3}, ")
                            + "which no isotropic "
                            + "material has. Both are used as given, as in SubDyn: check them, unless "
                            + "this is a dummy member"
                    )
                );
            }
            return materials[(young, shear, density)] = new(young, isotropic ? poisson : 0.3, density)
            {
                ShearModulus = isotropic ? null : shear,
                Name = Invariant($"material-{materials.Count + 1}"),
            };
        });
}
