using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>What one partner's nominal stresses add at a brace's weld.</summary>
/// <param name="Partner">The other brace.</param>
/// <param name="Balanced">The factors of the K or X joint that the two make.</param>
/// <param name="ForceRatio">r = (A' sin θ') / (A sin θ), the primes being the partner's.</param>
/// <param name="Factors">The factors on the partner's axial and out-of-plane stresses.</param>
internal sealed record Influence(Partner Partner, JointFactors Balanced, double ForceRatio, JointFactors Factors);

/// <summary>
/// The stress concentration of one brace among its partners. Outside the range of Efthymiou's fits, each factor is the
/// larger of those of the joint as it is and of the nearest joint within.
/// </summary>
internal sealed class BraceFactors
{
    // The gap that a fabricator leaves where centre lines alone would make braces overlap, m.
    private const double BuiltGap = 0.05;

    private readonly BraceSeat seat;
    private readonly BracePartners partners;
    private readonly FatigueOptions options;
    private readonly WeldRules rules;
    private readonly double chordLength;
    private readonly bool gapIsKnown;

    public BraceFactors(
        BraceSeat seat,
        BracePartners partners,
        double chordLength,
        bool gapIsKnown,
        FatigueOptions options,
        WeldRules rules
    )
    {
        this.seat = seat;
        this.partners = partners;
        this.chordLength = chordLength;
        this.gapIsKnown = gapIsKnown;
        this.options = options;
        this.rules = rules;
        ChordSection = rules.Corroded(seat.ChordSection, seat.ChordName);
        Proportions = ProportionsOf(seat);
    }

    /// <summary>The chord's section, less any corrosion.</summary>
    public TubeSection ChordSection { get; }

    public Efthymiou Proportions { get; }

    /// <summary>The factors of the brace as the only one on the chord.</summary>
    public JointFactors Y => Proportions.Y(options.ChordFixity).Max(Proportions.Limited.Y(options.ChordFixity));

    private JointFactors X => Proportions.X().Max(Proportions.Limited.X());

    private Partner[] Counted => [.. partners.Beside.Where(other => other.Weight > 0)];

    /// <summary>The section of this brace or of a partner, less any corrosion.</summary>
    public TubeSection SectionOf(BraceSeat brace) => rules.Corroded(brace.BraceSection, brace.Brace.Name);

    /// <summary>The factors if the load leaves the joint as a class assumes.</summary>
    public JointFactors Balanced(ConnectionClass kind) =>
        (
            kind switch
            {
                ConnectionClass.Y => Y,
                ConnectionClass.X => X,
                _ => OverGaps(partners.Beside, fading: false, (own, others) => own.K(others, partners.IsCentral)),
            }
        ).AtLeast(options.LeastFactor);

    /// <summary>
    /// The largest of the factors of its class and of a Y joint, unless two tubes of nearly one size only cross.
    /// </summary>
    public JointFactors Worst()
    {
        JointFactors own = Balanced(partners.Class);
        return partners.OnlyCrosses && Proportions.Beta > 0.8
            ? own
            : own.Max(Balanced(ConnectionClass.Y)).Max(Balanced(partners.SideBySide ?? ConnectionClass.Y));
    }

    /// <summary>The factors if this brace alone is loaded. The others then only stiffen the chord.</summary>
    public JointFactors Alone()
    {
        // Efthymiou's 1 - 0.26 β³ for an X joint, with the smaller of the two braces.
        double relief = partners
            .Opposite.Select(other => other.Weight * Math.Pow(Math.Min(SmallerBeta(other), 1), 3))
            .Select(stiffening => 1 - 0.26 * stiffening)
            .DefaultIfEmpty(1)
            .Min();
        JointFactors axial = Y;
        JointFactors bending =
            Counted.Length == 0
                ? axial
                : OverGaps(Counted, fading: true, (own, others) => own.BesideUnloaded(others, partners.IsCentral));
        Factors Side(Factors underAxial, Factors underBending) =>
            underBending with
            {
                AxialCrown = underAxial.AxialCrown,
                AxialSaddle = relief * underAxial.AxialSaddle,
            };
        return new JointFactors(Side(axial.Chord, bending.Chord), Side(axial.Brace, bending.Brace)).AtLeast(
            options.LeastFactor
        );
    }

    /// <summary>
    /// Efthymiou's (1988) influence functions. With <see cref="Alone"/> they give back the K or X factor under balanced
    /// loads, and assume no path for any other load.
    /// </summary>
    public IEnumerable<Influence> Influences()
    {
        JointFactors alone = Alone();
        foreach ((int index, Partner other) in Counted.Index())
        {
            // A K joint is balanced by opposite forces.
            JointFactors pair = OverGaps(Counted, fading: true, (own, others) => own.WithLoaded(others[index], others));
            JointFactors k = pair.AtLeast(options.LeastFactor);
            double share = other.Weight * ForceRatio(other);
            Factors Side(Factors y, Factors balanced, Factors carried) =>
                new(
                    (y.AxialCrown - balanced.AxialCrown) * share,
                    (y.AxialSaddle - balanced.AxialSaddle) * share,
                    0,
                    other.Weight * carried.OutOfPlane
                );
            var factors = new JointFactors(
                Side(alone.Chord, k.Chord, pair.Chord),
                Side(alone.Brace, k.Brace, pair.Brace)
            );
            yield return new Influence(other, k, ForceRatio(other), factors);
        }
        foreach (Partner other in partners.Opposite)
        {
            // An X joint is balanced by equal forces and moments.
            JointFactors x = Balanced(ConnectionClass.X);
            JointFactors lone = Balanced(ConnectionClass.Y);
            double share = other.Weight * ForceRatio(other);
            Factors Side(Factors own, Factors y, Factors balanced) =>
                new(
                    (balanced.AxialCrown - own.AxialCrown) * share,
                    (balanced.AxialSaddle - own.AxialSaddle) * share,
                    0,
                    (balanced.OutOfPlane - y.OutOfPlane) * other.Weight * ModulusRatio(other)
                );
            var factors = new JointFactors(
                Side(alone.Chord, lone.Chord, x.Chord),
                Side(alone.Brace, lone.Brace, x.Brace)
            );
            yield return new Influence(other, x, ForceRatio(other), factors);
        }
    }

    /// <summary>W' / W, of the section moduli, the prime being the partner's.</summary>
    public double ModulusRatio(Partner other)
    {
        static double Modulus(TubeSection tube) => 2 * tube.SecondMoment / tube.Diameter;
        return Modulus(SectionOf(other.Seat)) / Modulus(SectionOf(seat));
    }

    private double ForceRatio(Partner other) =>
        SectionOf(other.Seat).Area * other.Seat.Sine / (SectionOf(seat).Area * seat.Sine);

    private double SmallerBeta(Partner other) => Math.Min(Proportions.Beta, ProportionsOf(other.Seat).Beta);

    private Efthymiou ProportionsOf(BraceSeat brace) =>
        new(
            SectionOf(brace).Diameter / ChordSection.Diameter,
            ChordSection.Diameter / (2 * ChordSection.Thickness),
            SectionOf(brace).Thickness / ChordSection.Thickness,
            2 * chordLength / ChordSection.Diameter,
            brace.Angle
        );

    // Braces that overlap only in the model get the worse of the overlap and of a gap as it would be built.
    private JointFactors OverGaps(Partner[] beside, bool fading, Func<Efthymiou, Neighbour[], JointFactors> formula)
    {
        JointFactors WithGapsFrom(double least)
        {
            Neighbour[] others =
            [
                .. from other in beside
                let zeta = other.Zeta!.Value
                select new Neighbour(
                    ProportionsOf(other.Seat),
                    zeta < 0 ? Math.Max(zeta, least) : zeta,
                    fading ? other.Weight : 1
                ),
            ];
            Neighbour[] limited = [.. others.Select(other => other with { Brace = other.Brace.Limited })];
            return formula(Proportions, others).Max(formula(Proportions.Limited, limited));
        }
        JointFactors asGiven = WithGapsFrom(Proportions.LeastZeta);
        return gapIsKnown ? asGiven : asGiven.Max(WithGapsFrom(BuiltGap / ChordSection.Diameter));
    }
}
