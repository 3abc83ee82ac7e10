using static System.Math;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// The flexibility of a chord's wall under a single brace, by Fessler, Mockford and Webster (1986), for β = d / D,
/// γ = D / 2T and the sine of the brace's angle.
/// </summary>
internal readonly record struct Fessler(double Beta, double Gamma, double Sine)
{
    /// <summary>The nearest joint within the range of the fit.</summary>
    public Fessler Limited => new(Clamp(Beta, 0.3, 0.8), Clamp(Gamma, 10, 20), Max(Sine, 0.5));

    /// <summary>The motion along the brace under a unit force, times E D.</summary>
    public double Axial => 1.95 * Pow(Gamma, 2.15) * Pow(Max(1 - Beta, 0), 1.3) * Pow(Sine, 2.19);

    /// <summary>The rotation under a unit in-plane moment, times E D³.</summary>
    public double InPlane => 134 * Pow(Gamma, 1.73) * Exp(-4.52 * Beta) * Pow(Sine, 1.22);

    /// <summary>The rotation under a unit out-of-plane moment, times E D³.</summary>
    public double OutOfPlane => 85.5 * Pow(Gamma, 2.2) * Exp(-3.85 * Beta) * Pow(Sine, 2.16);

    /// <summary>
    /// The springs under a brace. Outside the range of the fit each is the stiffer of the joint as it is and of the
    /// nearest within, since a softer one would relieve the weld.
    /// </summary>
    public static JointSpring SpringOf(BraceSeat seat)
    {
        double diameter = seat.ChordSection.Diameter;
        var joint = new Fessler(
            seat.BraceSection.Diameter / diameter,
            diameter / (2 * seat.ChordSection.Thickness),
            seat.Sine
        );
        double young = seat.Chord.First.Line.Member.Material.YoungsModulus;

        // The axial flexibility vanishes at β = 1.
        return new JointSpring(
            young * diameter / Max(Min(joint.Axial, joint.Limited.Axial), 1e-3),
            young * Pow(diameter, 3) / Min(joint.InPlane, joint.Limited.InPlane),
            young * Pow(diameter, 3) / Min(joint.OutOfPlane, joint.Limited.OutOfPlane)
        );
    }
}
