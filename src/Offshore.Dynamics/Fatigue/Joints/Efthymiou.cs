using static System.Math;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Four factors as a formula gives them: outside its range they may be anything.</summary>
internal readonly record struct Factors(double AxialCrown, double AxialSaddle, double InPlane, double OutOfPlane)
{
    public Factors Max(Factors other) =>
        new(
            double.MaxNumber(AxialCrown, other.AxialCrown),
            double.MaxNumber(AxialSaddle, other.AxialSaddle),
            double.MaxNumber(InPlane, other.InPlane),
            double.MaxNumber(OutOfPlane, other.OutOfPlane)
        );
}

internal readonly record struct JointFactors(Factors Chord, Factors Brace)
{
    public JointFactors Max(JointFactors other) => new(Chord.Max(other.Chord), Brace.Max(other.Brace));
}

/// <summary>Another brace on the same side of the chord, and its gap from the one in question over the chord's diameter.</summary>
internal readonly record struct Neighbour(Efthymiou Brace, double Zeta);

/// <summary>Efthymiou's (1988) stress concentration factors for one brace on a chord. The angle is in radians.</summary>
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

    /// <summary>A T or Y joint. The chord's end fixity runs from 0.5, fixed, to 1, pinned.</summary>
    public JointFactors Y(double fixity)
    {
        double shortChord = fixity == 0.5 ? F1 : F2;
        double chordSaddle =
            Gamma * Pow(Tau, 1.1) * (1.11 - 3 * Pow(Beta - 0.52, 2)) * Pow(S, 1.6)
            + 2
                * (fixity - 0.5)
                * (0.8 * Alpha - 6)
                * Tau
                * Beta
                * Beta
                * Sqrt(1 - Beta * Beta)
                * Pow(Sin(2 * Theta), 2);
        double braceSaddle =
            1.3
            + Gamma
                * Pow(Tau, 0.52)
                * Pow(Alpha, 0.1)
                * (0.187 - 1.25 * Pow(Beta, 1.1) * (Beta - 0.96))
                * Pow(S, 2.7 - 0.01 * Alpha);
        return WithBending(
            (ChordCrown + Tau * Beta * (fixity / 2 * Alpha - 3) * S, shortChord * chordSaddle),
            (BraceCrown + Beta * Tau * (fixity / 5 * Alpha - 1.2), shortChord * braceSaddle),
            F3 * ChordOutOfPlane
        );
    }

    /// <summary>An X joint whose load passes through the chord.</summary>
    public JointFactors X()
    {
        double shortChord = Max(F1, F2);
        return WithBending(
            (
                ChordCrown - 3 * Tau * Beta * S,
                shortChord * 3.87 * Gamma * Tau * Beta * (1.10 - Pow(Beta, 1.8)) * Pow(S, 1.7)
            ),
            (
                BraceCrown,
                shortChord * (1 + 1.9 * Gamma * Sqrt(Tau) * Pow(Beta, 0.9) * (1.09 - Pow(Beta, 1.7)) * Pow(S, 2.5))
            ),
            F3 * Gamma * Tau * Beta * (1.56 - 1.34 * Pow(Beta, 4)) * Pow(S, 1.6)
        );
    }

    /// <summary>A K or KT joint under balanced axial load and unbalanced out-of-plane bending.</summary>
    /// <param name="neighbours">At least one; the worst of them sets the axial factors.</param>
    /// <param name="central">Whether this is the middle brace of a KT joint.</param>
    public JointFactors K(IReadOnlyList<Neighbour> neighbours, bool central = false)
    {
        double widest = Max(Beta, neighbours.Max(other => other.Brace.Beta));
        double own = ChordOutOfPlane;
        double carried = 0;
        double chord = 0;
        double brace = 0;
        foreach ((Efthymiou other, double zeta) in neighbours)
        {
            double k1 =
                Pow(Tau, 0.9)
                * Sqrt(Gamma)
                * (0.67 - Beta * Beta + 1.16 * Beta)
                * S
                * Pow(Max(S / other.S, other.S / S) * Max(Beta / other.Beta, other.Beta / Beta), 0.3)
                * (1.64 + 0.29 * Pow(Beta, -0.38) * Atan(8 * zeta));

            // Of two that overlap, each is taken as the through brace, which is the worse.
            double overlap =
                zeta >= 0
                    ? 0
                    : Pow(Beta, 1.5)
                        * Sqrt(Gamma)
                        * Pow(Tau, -1.22)
                        * Pow(Abs(Sin(Theta + other.Theta)), 1.8)
                        * (0.131 - 0.084 * Atan(14 * zeta + 4.2 * Beta));
            chord = Max(chord, k1);
            brace = Max(brace, 1 + k1 * (1.97 - 1.57 * Pow(Beta, 0.25)) * Pow(Tau, -0.14) * Pow(S, 0.7) + overlap);

            double x = 1 + zeta * S / Beta;
            double stiffening = 0.08 * Sqrt(Gamma) * Exp(-0.8 * x);
            own *= Pow(1 - stiffening * Sqrt(other.Beta), central ? Pow(other.Beta / Beta, 2) : 1);
            carried += other.ChordOutOfPlane * (1 - stiffening * Sqrt(Beta)) * 2.05 * Sqrt(widest) * Exp(-1.3 * x);
        }
        JointFactors factors = WithBending((chord, chord), (brace, brace), F4 * (own + carried));
        return neighbours.Any(other => other.Zeta < 0)
            ? factors with
            {
                Brace = factors.Brace with { InPlane = BraceInPlane * Max(1, 0.9 + 0.4 * Beta) },
            }
            : factors;
    }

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
