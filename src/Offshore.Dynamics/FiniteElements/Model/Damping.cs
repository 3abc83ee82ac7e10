using System.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>The structure's own damping. That of the water and of foundation dashpots comes on top.</summary>
public sealed record Damping
{
    private Damping() { }

    /// <summary>The absence of structural damping.</summary>
    public static Damping None { get; } = new();

    /// <summary>The fraction of critical damping on every mode, or zero for the other kinds.</summary>
    public double ModalRatio { get; private init; }

    /// <summary>Rayleigh's factor on the mass, 1/s, or zero for the other kinds.</summary>
    public double MassFactor { get; private init; }

    /// <summary>Rayleigh's factor on the stiffness, s, or zero for the other kinds.</summary>
    public double StiffnessFactor { get; private init; }

    /// <summary>The ratio D in the complex stiffness K (1 + 2iD), or zero for the other kinds.</summary>
    public double HystereticRatio { get; private init; }

    /// <summary>Creates damping with the same fraction of critical damping on every mode: 0.02 is 2 %.</summary>
    /// <exception cref="InputException">The ratio is not from 0 to 0.99.</exception>
    public static Damping Modal(double ratio) => new() { ModalRatio = Ratio(ratio) };

    /// <summary>
    /// Creates Rayleigh damping, C = a M + b K, with a in 1/s and b in s. M includes the water's added mass.
    /// </summary>
    /// <exception cref="InputException">A factor is negative or not finite.</exception>
    public static Damping Rayleigh(double massFactor, double stiffnessFactor) =>
        new()
        {
            MassFactor = Require.NotNegative(massFactor, "Rayleigh's mass factor"),
            StiffnessFactor = Require.NotNegative(stiffnessFactor, "Rayleigh's stiffness factor"),
        };

    /// <summary>Creates Rayleigh damping that gives <paramref name="ratio"/> at two frequencies in rad/s.</summary>
    /// <exception cref="InputException">The ratio is not from 0 to 0.99, or a frequency is not positive.</exception>
    public static Damping RayleighFromRatio(double ratio, double firstAngularFrequency, double secondAngularFrequency)
    {
        double sum =
            Require.Positive(firstAngularFrequency, "the first frequency")
            + Require.Positive(secondAngularFrequency, "the second frequency");
        return Rayleigh(2 * Ratio(ratio) * firstAngularFrequency * secondAngularFrequency / sum, 2 * ratio / sum);
    }

    /// <summary>
    /// A complex stiffness K (1 + 2i <paramref name="ratio"/>): the same loss in each cycle at any frequency.
    /// </summary>
    /// <exception cref="InputException">The ratio is not from 0 to 0.99.</exception>
    public static Damping Hysteretic(double ratio) => new() { HystereticRatio = Ratio(ratio) };

    /// <summary>What multiplies the stiffness at a frequency.</summary>
    internal Complex StiffnessGain(double omega) =>
        new(1, omega * StiffnessFactor + 2 * HystereticRatio * Math.Sign(omega));

    /// <summary>A unit-mass mode's viscous damping, apart from what <see cref="StiffnessGain"/> holds.</summary>
    internal double Viscous(double natural) => 2 * ModalRatio * natural + MassFactor;

    /// <summary>The fraction of critical damping of a mode at resonance.</summary>
    internal double RatioAt(double natural) => (Viscous(natural) / natural + StiffnessGain(natural).Imaginary) / 2;

    private static double Ratio(double ratio) => Require.Between(ratio, 0, 0.99, "a damping ratio (0.02 is 2 %)");
}
