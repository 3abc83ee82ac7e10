using Offshore.Dynamics.Soils;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>Where a pile stands in its soil, before it is meshed.</summary>
internal sealed class PileSite
{
    // The longest element, in m: welds and results are read at the elements' ends.
    private const double LongestElement = 1;

    // An element spans at most this share of the length over which bending dies away, and this share of that for
    // shear, settlement or twist, whose shapes are only linear. The head's stiffness is then within about 0.1 %.
    private const double BendingPhase = 0.6;
    private const double LinearPhase = 0.15;

    // The soil within this many diameters of the surface sets the elements' length.
    private const double WorkingDiameters = 4;

    private const int FewestInSoil = 12;
    private const int MostToAPiece = 2000;

    private readonly double elementLength;

    private PileSite(FoundationPile pile, PlacedMember member, double seaBed, BeamTheory theory)
    {
        Pile = pile;
        Member = member;
        SeaBed = pile.Soil.SeaBedLevel ?? seaBed;
        Diameter = SectionAt(DistanceAt(pile.Soil.GeneralScour)).Diameter;
        Column = new SoilColumn(pile.Soil, Diameter, DepthAt(member.Length));
        elementLength = pile.ElementLength ?? ConvergedLength(theory);
    }

    public FoundationPile Pile { get; }

    public PlacedMember Member { get; }

    /// <summary>The height of the sea bed before any scour, m.</summary>
    public double SeaBed { get; }

    /// <summary>The pile's diameter at the sea bed, m.</summary>
    public double Diameter { get; }

    public SoilColumn Column { get; }

    /// <summary>How far from its head the pile enters the soil, m.</summary>
    public double Entry => DistanceAt(Column.Surface);

    /// <summary>Places each of a frame's piles.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="seaBed">The height of the water's bed; null in air, where the lowest head stands for it.</param>
    public static PileSite[] Place(Frame frame, double? seaBed) =>
        [
            .. frame.Structure.Piles.Zip(frame.Piles, (pile, member) =>
                Naming(member, () =>
                    new PileSite(
                        pile,
                        member,
                        seaBed ?? frame.Piles.Min(other => other.Whole.Start.Z),
                        frame.Structure.BeamTheory
                    )
                )
            ),
        ];

    /// <summary>Makes something, and names the pile if its soil refuses.</summary>
    public static T Naming<T>(PlacedMember pile, Func<T> make)
    {
        try
        {
            return make();
        }
        catch (InputException fault)
        {
            throw new InputException($"{pile.Description}: {fault.Message}", fault);
        }
    }

    /// <summary>The depth below the sea bed before any scour, at a distance from the head, m.</summary>
    public double DepthAt(double distance) => SeaBed - Member.Whole.HeightAt(distance / Member.Length);

    /// <summary>The distance from the head at which the pile is nearest to a depth, m.</summary>
    public double DistanceAt(double depth) => Math.Clamp((depth - DepthAt(0)) / -Member.Whole.X.Z, 0, Member.Length);

    public SectionProperties SectionAt(double distance)
    {
        (int line, double fraction) = Member.Locate(distance);
        return Member.Pieces[line - Member.FirstLine].Member.SectionAt(fraction);
    }

    /// <summary>How many elements one of the pile's pieces is cut into.</summary>
    public int Divisions(MemberLine piece) =>
        (int)Math.Ceiling(Math.Clamp(piece.Length / elementLength - 1e-6, 1, MostToAPiece));

    private double ConvergedLength(BeamTheory theory)
    {
        const int Samples = 16;
        double embedded = Member.Length - Entry;
        double length = Math.Min(Math.Min(LongestElement, Diameter), embedded / FewestInSoil);
        Material material = Pile.Material;
        for (int sample = 0; sample < Samples; sample++)
        {
            double distance = Entry + (sample + 0.5) / Samples * Math.Min(embedded, WorkingDiameters * Diameter);
            SectionProperties section = SectionAt(distance);
            ShaftCurves curves = Column.Shaft(DepthAt(distance), section.Diameter);
            double lateral = curves.Lateral?.FirstSlope ?? 0;
            double friction = Math.PI * section.Diameter * (curves.Friction?.FirstSlope ?? 0);
            double bending = Math.Pow(4 * material.YoungsModulus * section.Iy / lateral, 0.25);
            double twist = Math.Sqrt(material.G * section.Area / friction);
            length = Math.Min(length, Math.Min(BendingPhase * bending, LinearPhase * twist));
            if (theory == BeamTheory.Timoshenko)
                length = Math.Min(length, LinearPhase * Math.Sqrt(material.G * section.ShearAreaY / lateral));
        }

        // A whole number of elements to the metre keeps the nodes at round depths.
        return LongestElement / Math.Ceiling(LongestElement / length - 1e-6);
    }
}
