using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Tests.Fatigue;
using static Offshore.Dynamics.Tests.Fatigue.Remodelling;

namespace Offshore.Dynamics.Tests.FiniteElements;

public class JointFlexibilityTests
{
    private const double Young = 210e9;

    // Worked separately from Fessler's formulas. A shell model gives 147, 1027 and 3806 for the first.
    [TestCase(90, 165.55, 1029.4, 2952.2)]
    [TestCase(45, 77.501, 674.46, 1396.5)]
    public void Fesslers_formulas_have_their_worked_values(
        double degrees,
        double axial,
        double inPlane,
        double outOfPlane
    )
    {
        var joint = new Fessler(0.5, 12, double.SinPi(degrees / 180));
        Assert.That(
            new[] { joint.Axial, joint.InPlane, joint.OutOfPlane },
            Is.EqualTo([axial, inPlane, outOfPlane]).Within(0.01).Percent
        );
    }

    // A cantilever on springs, from the face of a chord that is held. Its tip moves by L / EA + 1 / k along it, and by
    // L³ / 3EI + L² / k across. What is rigid has a hundredth of the brace's flexibility, which adds under 1 %.
    [Test]
    public void A_brace_is_a_cantilever_on_springs_at_the_chords_face(
        [Values] bool fessler,
        [Values("plain", "reversed", "offset", "segments")] string model
    )
    {
        var given = new JointSpring(9e8, 2e8, 5e7);
        double face = 0.6 * Math.Sqrt(2);
        Structure joint = Node((45, 0))
            .WithMembers(member =>
                member with
                {
                    Section = member.Name == "0" ? new TubeSection(0.6, 0.02) : new(1.2, 0.05),
                }
            )
            .With("0", brace => brace with { FromJointSpring = fessler ? null : given }) with
        {
            Supports = [Support.Fixed("node")],
            BeamTheory = BeamTheory.EulerBernoulli,
            JointFlexibility = fessler ? JointFlexibility.Fessler : JointFlexibility.Rigid,
        };
        joint = joint.With("0", brace => model switch
            {
                "reversed" => brace with
                {
                    From = brace.To,
                    To = brace.From,
                    FromJointSpring = null,
                    ToJointSpring = brace.FromJointSpring,
                },
                "offset" => brace with { FromOffset = new(0.6, 0, 0.6) },
                "segments" => brace with { FromSegments = [new(brace.Section, 0.3), new(brace.Section, 1)] },
                _ => brace,
            });
        JointSpring k = fessler ? new(Young * 1.2 / 77.501, Young * 1.728 / 674.46, Young * 1.728 / 1396.5) : given;
        var tube = new TubeSection(0.6, 0.02);
        double length = 5 - face;
        double bending = Math.Pow(length, 3) / (3 * Young * tube.SecondMoment);
        DryModel built = DryModel.Create(joint);
        double Flexibility(Vector3D direction)
        {
            StaticResponse response = StaticAnalysis.Solve(
                built,
                new StaticLoads { Joints = [new("tip0", direction.Unit)] }
            );
            double Moved(Dof dof) => response.Of(Quantity.Displacement("tip0", dof));
            return direction.Unit.Dot(new Vector3D(Moved(Dof.X), Moved(Dof.Y), Moved(Dof.Z)));
        }
        Assert.That(
            Flexibility(new(1, 0, 1)),
            Is.EqualTo(length / (Young * tube.Area) + 1 / k.Axial).Within(1).Percent
        );
        Assert.That(Flexibility(new(1, 0, -1)), Is.EqualTo(bending + length * length / k.InPlane).Within(1).Percent);
        Assert.That(Flexibility(new(0, 1, 0)), Is.EqualTo(bending + length * length / k.OutOfPlane).Within(1).Percent);
    }

    [Test]
    public void Flexible_joints_leave_the_mass_and_the_welds_as_they_are()
    {
        Structure rigid = Node((40, 0), (125, 0), (90, 180)) with { Supports = [Support.Fixed("low")] };
        Structure flexible = rigid with { JointFlexibility = JointFlexibility.Fessler };
        Assert.That(DryModel.Create(flexible).DryMass, Is.EqualTo(DryModel.Create(rigid).DryMass).Within(1e-9).Percent);
        Assert.That(DryModel.Create(flexible).Warnings, Is.EqualTo(DryModel.Create(rigid).Warnings));
        Assert.That(
            Offshore.Dynamics.Fatigue.FatigueAnalysis.Classify(flexible).SelectMany(weld => weld.Numbers()),
            Is.EqualTo(Offshore.Dynamics.Fatigue.FatigueAnalysis.Classify(rigid).SelectMany(weld => weld.Numbers()))
                .Within(1e-9)
        );
    }

    [Test]
    public void A_spring_on_an_end_that_is_no_brace_is_refused() =>
        Assert.That(
            () => DryModel.Create(Node((40, 0)).With("0", brace => brace with { ToJointSpring = new(1, 1, 1) })),
            Throws.TypeOf<InputException>().With.Message.Contains("member '0' has a joint spring at joint 'tip0'")
        );
}
