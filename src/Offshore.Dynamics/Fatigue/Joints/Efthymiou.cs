using static System.Math;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Four factors as a formula gives them: outside its range they may be anything.</summary>
internal readonly record struct Factors(double AxialCrown, double AxialSaddle, double InPlane, double OutOfPlane)
{
    /// <summary>No factor under the least, and none that is not a number.</summary>
    public Factors AtLeast(double least)
    {
        double Bound(double factor) => Min(double.MaxNumber(factor, least), 1000);
        return new(Bound(AxialCrown), Bound(AxialSaddle), Bound(InPlane), Bound(OutOfPlane));
    }

    public StressConcentration ToConcentration() => new(AxialCrown, AxialSaddle, InPlane, OutOfPlane);

    public Factors Max(Factors other) =>
        new(
            double.MaxNumber(AxialCrown, other.AxialCrown),
            double.MaxNumber(AxialSaddle, other.AxialSaddle),
            double.MaxNumber(InPlane, other.InPlane),
            double.MaxNumber(OutOfPlane, other.OutOfPlane)
        );
}

/// <summary>The factors on both sides of a brace's weld.</summary>
internal readonly record struct JointFactors(Factors Chord, Factors Brace)
{
    public JointFactors AtLeast(double least) => new(Chord.AtLeast(least), Brace.AtLeast(least));

    public JointFactors Max(JointFactors other) => new(Chord.Max(other.Chord), Brace.Max(other.Brace));
}

/// <summary>Another brace on the same side of the chord.</summary>
/// <param name="Brace">Its proportions.</param>
/// <param name="Zeta">The gap over the chord's diameter.</param>
/// <param name="Weight">How much it counts: 1, unless it is so far off that its influence fades.</param>
internal readonly record struct Neighbour(Efthymiou Brace, double Zeta, double Weight = 1);

/// <summary>
/// Efthymiou's (1988) stress concentration factors for one brace on a chord. The angle is in radians.
/// </summary>
internal readonly record struct Efthymiou(double Beta, double Gamma, double Tau, double Alpha, double Theta)
{
    /// <summary>The nearest joint within the range of the fit.</summary>
    public Efthymiou Limited =>
        new(Clamp(Beta, 0.2, 1), Clamp(Gamma, 8, 32), Clamp(Tau, 0.2, 1), Clamp(Alpha, 4, 40), Max(Theta, PI / 9));

    public double LeastZeta => -0.6 * Beta / S;

    private double S => Sin(Theta);

    private double ChordCrown => Pow(Gamma, 0.2) * Tau * (2.65 + 5 * Pow(Beta - 0.65, 2));

    private double BraceCrown => 3 + Pow(Gamma, 1.2) * (0.12 * Exp(-4 * Beta) + 0.011 * Beta * Beta - 0.045);

    private double ChordInPlane => 1.45 * Beta * Pow(Tau, 0.85) * Pow(Gamma, 1 - 0.68 * Beta) * Pow(S, 0.7);

    private double BraceInPlane =>
        1 + 0.65 * Beta * Pow(Tau, 0.4) * Pow(Gamma, 1.09 - 0.77 * Beta) * Pow(S, 0.06 * Gamma - 1.16);

    private double ChordOutOfPlane => Gamma * Tau * Beta * (1.7 - 1.05 * Pow(Beta, 3)) * Pow(S, 1.6);

    private double BraceOverChord => Pow(Tau, -0.54) * Pow(Gamma, -0.05) * (0.99 - 0.47 * Beta + 0.08 * Pow(Beta, 4));

    private double F1 =>
        ShortChord((0.83 * Beta - 0.56 * Beta * Beta - 0.02) * Pow(Gamma, 0.23), 0.21 * Pow(Gamma, -1.16), 2.5);

    private double F2 =>
        ShortChord((1.43 * Beta - 0.97 * Beta * Beta - 0.03) * Pow(Gamma, 0.04), 0.71 * Pow(Gamma, -1.38), 2.5);

    private double F3 => ShortChord(0.55 * Pow(Beta, 1.8) * Pow(Gamma, 0.16), 0.49 * Pow(Gamma, -0.89), 1.8);

    private double F4 => ShortChord(1.07 * Pow(Beta, 1.88), 0.16 * Pow(Gamma, -1.06), 2.4);

    /// <summary>A T or Y joint (T3 to T10). The chord's end fixity C runs from 0.5, fixed, to 1, pinned.</summary>
    public JointFactors Y(double fixity)
    {
        double c1 = 2 * (fixity - 0.5);
        double c2 = fixity / 2;
        double c3 = fixity / 5;
        double shortChord = fixity == 0.5 ? F1 : F2;
        double t1 = Gamma * Pow(Tau, 1.1) * (1.11 - 3 * Pow(Beta - 0.52, 2)) * Pow(S, 1.6);
        double fitted = 0.187 - 1.25 * Pow(Beta, 1.1) * (Beta - 0.96);
        double t3 = 1.3 + Gamma * Pow(Tau, 0.52) * Pow(Alpha, 0.1) * fitted * Pow(S, 2.7 - 0.01 * Alpha);
        double t5 = t1 + c1 * (0.8 * Alpha - 6) * Tau * Beta * Beta * Sqrt(1 - Beta * Beta) * Pow(Sin(2 * Theta), 2);
        double t6 = ChordCrown + Tau * Beta * (c2 * Alpha - 3) * S;
        double t7 = BraceCrown + Beta * Tau * (c3 * Alpha - 1.2);
        return WithBending((t6, shortChord * t5), (t7, shortChord * t3), F3 * ChordOutOfPlane);
    }

    /// <summary>An X joint whose load passes through the chord (X1 to X6).</summary>
    public JointFactors X()
    {
        double shortChord = Max(F1, F2);
        double x1 = 3.87 * Gamma * Tau * Beta * (1.10 - Pow(Beta, 1.8)) * Pow(S, 1.7);
        double x2 = ChordCrown - 3 * Tau * Beta * S;
        double x3 = 1 + 1.9 * Gamma * Sqrt(Tau) * Pow(Beta, 0.9) * (1.09 - Pow(Beta, 1.7)) * Pow(S, 2.5);
        double x5 = Gamma * Tau * Beta * (1.56 - 1.34 * Pow(Beta, 4)) * Pow(S, 1.6);
        return WithBending((x2, shortChord * x1), (BraceCrown, shortChord * x3), F3 * x5);
    }

    /// <summary>A K or KT joint under balanced axial load and unbalanced out-of-plane bending (K1 to K5).</summary>
    /// <param name="neighbours">At least one; the worst of them sets the axial factors.</param>
    /// <param name="central">Whether this is the middle brace of a KT joint.</param>
    public JointFactors K(IReadOnlyList<Neighbour> neighbours, bool central = false)
    {
        JointFactors alone = BesideUnloaded(neighbours, central);
        JointFactors balanced = default;
        double outOfPlane = alone.Chord.OutOfPlane;
        foreach (Neighbour neighbour in neighbours)
        {
            JointFactors pair = WithLoaded(neighbour, neighbours);
            balanced = balanced.Max(pair);
            outOfPlane += pair.Chord.OutOfPlane;
        }
        return new JointFactors(
            balanced.Chord with
            {
                OutOfPlane = outOfPlane,
            },
            balanced.Brace with
            {
                InPlane = alone.Brace.InPlane,
                OutOfPlane = BraceOverChord * outOfPlane,
            }
        );
    }

    /// <summary>The bending factors of a K joint's brace that alone is bent: T8, T9 and the first term of K4.</summary>
    public JointFactors BesideUnloaded(IReadOnlyList<Neighbour> neighbours, bool central)
    {
        double outOfPlane = F4 * ChordOutOfPlane;
        foreach (Neighbour other in neighbours)
        {
            double relief = 1 - other.Weight * Stiffening(other) * Sqrt(other.Brace.Beta);
            outOfPlane *= Pow(relief, central ? Pow(other.Brace.Beta / Beta, 2) : 1);
        }
        JointFactors factors = WithBending((0, 0), (0, 0), outOfPlane);
        double overlapped = neighbours.Any(other => other.Zeta < 0) ? Max(1, 0.9 + 0.4 * Beta) : 1;
        return factors with { Brace = factors.Brace with { InPlane = overlapped * BraceInPlane } };
    }

    /// <summary>
    /// The axial factors K1 and K2 when one neighbour balances this brace, and the second term of K4, which multiplies
    /// that neighbour's out-of-plane stress.
    /// </summary>
    public JointFactors WithLoaded(Neighbour neighbour, IReadOnlyList<Neighbour> all)
    {
        Efthymiou other = neighbour.Brace;
        double zeta = neighbour.Zeta;
        double unequal = Pow(Max(S / other.S, other.S / S) * Max(Beta / other.Beta, other.Beta / Beta), 0.3);
        double gap = 1.64 + 0.29 * Pow(Beta, -0.38) * Atan(8 * zeta);
        double k1 = Pow(Tau, 0.9) * Sqrt(Gamma) * (0.67 - Beta * Beta + 1.16 * Beta) * S * unequal * gap;
        double k2 = 1 + k1 * (1.97 - 1.57 * Pow(Beta, 0.25)) * Pow(Tau, -0.14) * Pow(S, 0.7);

        // Of two that overlap, each is taken as the through brace, which is the worse.
        if (zeta < 0)
        {
            double size = Pow(Beta, 1.5) * Sqrt(Gamma) * Pow(Tau, -1.22) * Pow(Abs(Sin(Theta + other.Theta)), 1.8);
            k2 += size * (0.131 - 0.084 * Atan(14 * zeta + 4.2 * Beta));
        }
        double widest = Max(Beta, all.Max(one => one.Brace.Beta));
        double reach = 2.05 * Sqrt(widest) * Exp(-1.3 * Distance(neighbour));
        double carried = other.ChordOutOfPlane * (1 - Stiffening(neighbour) * Sqrt(Beta)) * reach;
        return WithBending((k1, k1), (k2, k2), F4 * carried);
    }

    // Efthymiou's x: the distance between the two saddles, in footprints.
    private double Distance(Neighbour neighbour) => 1 + neighbour.Zeta * S / Beta;

    private double Stiffening(Neighbour neighbour) => 0.08 * Sqrt(Gamma) * Exp(-0.8 * Distance(neighbour));

    private JointFactors WithBending(
        (double Crown, double Saddle) chord,
        (double Crown, double Saddle) brace,
        double outOfPlane
    ) =>
        new(
            new Factors(chord.Crown, chord.Saddle, ChordInPlane, outOfPlane),
            new Factors(brace.Crown, brace.Saddle, BraceInPlane, BraceOverChord * outOfPlane)
        );

    private double ShortChord(double relief, double decay, double power) =>
        Alpha < 12 ? 1 - relief * Exp(-decay * Pow(Alpha, power)) : 1;
}
