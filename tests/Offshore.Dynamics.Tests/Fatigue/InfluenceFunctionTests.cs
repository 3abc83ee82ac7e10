using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using static Offshore.Dynamics.Tests.Fatigue.Remodelling;

namespace Offshore.Dynamics.Tests.Fatigue;

/// <summary>
/// Forces are put on unequal braces, and the hot-spot stresses are held to the classical factor for that load path.
/// The chord is on the z axis and the braces lie in the plane y = 0.
/// </summary>
public class InfluenceFunctionTests
{
    private static readonly TubeSection Other = new(0.6, 0.03);
    private static readonly FatigueOptions Plain = new() { BraceCurve = SnCurve.FromMegapascals(12, 3) };

    [Test]
    public void Balanced_axial_forces_give_the_K_or_X_factors([Values] bool opposite, [Values] bool reversed)
    {
        Structure joint = Joint(opposite, reversed);
        double partner = (opposite ? 1 : -1) * Brace.Area * double.SinPi(40 / 180.0) / double.SinPi(125 / 180.0);
        Connection balanced = joint.WeldAt("0", options: Plain with { LoadPath = LoadPath.Balanced });
        foreach ((int side, WeldToe toe) in balanced.Toes.Index())
        {
            double At(double angle) => Stress(joint, side, angle, (Brace.Area, 0), (partner, 0));
            Assert.That(
                new[] { At(0), At(90) },
                Is.EqualTo([toe.Factors.AxialCrown, toe.Factors.AxialSaddle]).Within(1e-9)
            );
        }
    }

    [Test]
    public void An_unloaded_partner_leaves_the_one_brace_factors([Values] bool opposite)
    {
        StressConcentration lone = Node((40, 0)).WeldAt("0").Toes[1].Factors;
        double At(double angle) => Stress(Joint(opposite, false), 1, angle, (Brace.Area, 0), (0, 0));
        Assert.That(At(0), Is.EqualTo(lone.AxialCrown).Within(1e-9));
        Assert.That(At(90), Is.EqualTo(lone.AxialSaddle * (opposite ? 1 - 0.26 * 0.125 : 1)).Within(1e-9));
    }

    // Both braces have their saddles at +y in tension: with equal stresses in a K, and equal moments in an X.
    [Test]
    public void Out_of_plane_bending_the_same_way_gives_the_K_or_X_factor(
        [Values] bool opposite,
        [Values] bool reversed
    )
    {
        static double Modulus(TubeSection tube) => 2 * tube.SecondMoment / tube.Diameter;
        Structure joint = Joint(opposite, reversed);
        Connection balanced = joint.WeldAt("0", options: Plain with { LoadPath = LoadPath.Balanced });
        foreach ((int side, WeldToe toe) in balanced.Toes.Index())
        {
            double stress = Stress(joint, side, 90, (0, Modulus(Brace)), (0, Modulus(opposite ? Brace : Other)));
            Assert.That(Math.Abs(stress), Is.EqualTo(toe.Factors.OutOfPlane).Within(1e-9));
        }
    }

    // Expected: the K joint of the middle brace with each diagonal alone.
    [Test]
    public void Each_of_several_partners_adds_its_own_term()
    {
        double Carried(Structure joint, string partner) =>
            joint.WeldAt("0").Toes[1].Carried.Single(one => one.Member == partner).Factors.AxialSaddle;
        Structure kt = Node((90, 0), (25, 0), (150, 0));
        Assert.That(kt.WeldAt("0").Class, Is.EqualTo(ConnectionClass.KT));
        Assert.That(Carried(kt, "1"), Is.EqualTo(Carried(Node((90, 0), (25, 0)), "1")).Within(1e-12).And.Positive);
        Assert.That(Carried(kt, "2"), Is.EqualTo(Carried(Node((90, 0), (150, 0)), "1")).Within(1e-12));
    }

    private static Structure Joint(bool opposite, bool reversed) =>
        Node((40, 0), (125, opposite ? 180 : 0))
            .With("1", brace => brace with { Section = Other })
            .With("1", brace => reversed ? brace with { From = brace.To, To = brace.From, RollDegrees = 33 } : brace);

    // Each load is a brace's tension, and the size of a moment that stretches its side at +y.
    private static double Stress(
        Structure joint,
        int side,
        double angle,
        params (double Tension, double Moment)[] loads
    )
    {
        var frame = new Frame(joint);
        return joint
            .WeldAt("0", options: Plain)
            .Toes[side]
            .At(angle, "0")
            .FromMembers.Select(term => term.Scaled)
            .Sum(term =>
            {
                (double tension, double moment) = loads[term.Section.Line];
                Vector3D stretched = frame.Lines[term.Section.Line].ToLocal(Vector3D.UnitY);
                return term.Weights.Dot(new Vector3D(tension, moment * stretched.Z, -moment * stretched.Y));
            });
    }
}
