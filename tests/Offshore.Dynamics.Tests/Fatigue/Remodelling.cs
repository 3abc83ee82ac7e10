using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Tests.Fatigue;

/// <summary>Small joints, and ways to model the same steel differently.</summary>
internal static class Remodelling
{
    public static readonly TubeSection Leg = new(1, 0.04);
    public static readonly TubeSection Brace = new(0.5, 0.02);

    /// <summary>
    /// A chord 10 m long on the z axis, of the members "lower" and "upper", and braces "0", "1"... from the joint "node"
    /// at its middle. They are given by their angle from +z and their azimuth, in degrees.
    /// </summary>
    public static Structure Node(params (double Angle, double Azimuth)[] braces)
    {
        static Joint Tip((double Angle, double Azimuth) brace, int index)
        {
            (double sin, double cos) = double.SinCosPi(brace.Angle / 180);
            (double y, double x) = double.SinCosPi(brace.Azimuth / 180);
            return new Joint($"tip{index}", 5 * sin * x, 5 * sin * y, 5 * cos - 10);
        }
        return new()
        {
            Joints = [new("low", 0, 0, -15), new("node", 0, 0, -10), new("high", 0, 0, -5), .. braces.Select(Tip)],
            Members =
            [
                .. braces.Select((_, i) => new Member($"{i}", "node", $"tip{i}", Brace, Material.Steel)),
                new("lower", "low", "node", Leg, Material.Steel),
                new("upper", "high", "node", Leg, Material.Steel),
            ],
        };
    }

    public static Connection WeldAt(
        this Structure structure,
        string member,
        MemberEnd end = MemberEnd.From,
        FatigueOptions options = null
    ) => FatigueAnalysis.Classify(structure, options).Single(weld => weld.IsAt(member, end));

    /// <summary>Every factor of a weld: its own and those on its partners, and its walls.</summary>
    public static double[] Numbers(this Connection weld) =>
        [
            .. weld.Toes.SelectMany(toe =>
                toe.Carried.Select(other => other.Factors)
                    .SelectMany(f => new[] { f.AxialCrown, f.AxialSaddle, f.OutOfPlane })
                    .Concat([
                        toe.Factors.AxialCrown,
                        toe.Factors.AxialSaddle,
                        toe.Factors.InPlane,
                        toe.Factors.OutOfPlane,
                        toe.Thickness.Value,
                    ])
            ),
        ];

    public static Vector3D PositionOf(this Structure structure, string joint) =>
        structure.Joints.Single(one => one.Name == joint).Position;

    public static Structure With(this Structure structure, string member, Func<Member, Member> change) =>
        structure.WithMembers(one => one.Name == member ? change(one) : one);

    public static Structure Moved(this Structure structure, string joint, Vector3D by) =>
        structure with
        {
            Joints =
            [
                .. structure.Joints.Select(one => one.Name == joint ? one with { Position = one.Position + by } : one),
            ],
        };

    /// <summary>Cuts a piece off a member's end. The piece and the new joint both take the given name.</summary>
    public static Structure Split(this Structure structure, string member, MemberEnd end, double length, string name)
    {
        Member whole = structure.Members.Single(one => one.Name == member);
        bool first = end == MemberEnd.From;
        Vector3D near = structure.PositionOf(first ? whole.From : whole.To);
        Vector3D at = near + length * (structure.PositionOf(first ? whole.To : whole.From) - near).Unit;
        Member piece = first ? whole with { Name = name, To = name } : whole with { Name = name, From = name };
        Member rest = first ? whole with { From = name } : whole with { To = name };
        return structure with
        {
            Joints = [.. structure.Joints, new Joint(name, at.X, at.Y, at.Z)],
            Members = [.. structure.Members.Select(one => one == whole ? rest : one), piece],
        };
    }
}
