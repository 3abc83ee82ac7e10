using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The faces that end effects act on: what the members' ends leave uncovered at each joint, and the edges of growth.
/// </summary>
internal static class ExposedFaces
{
    // A fraction of a member, to read a diameter on one side of a step.
    private const double Beside = 1e-9;

    public static IEnumerable<MorisonStrip> Of(WetModel model) => AtJoints(model).Concat(AtSteps(model));

    // Outward areas and hemispheres add as vectors, so two like members in line leave nothing.
    private static IEnumerable<MorisonStrip> AtJoints(WetModel model)
    {
        IReadOnlyList<Joint> joints = model.Frame.Joints;
        Vector3D[] area = new Vector3D[joints.Count];
        Vector3D[] volume = new Vector3D[joints.Count];
        foreach (WetMember member in model.Members)
        {
            Add(member.Line.JointAt(MemberEnd.From), member.At(Beside), -member.Line.X);
            Add(member.Line.JointAt(MemberEnd.To), member.At(1 - Beside), member.Line.X);
        }

        Dictionary<string, AxialCoefficients> own = model.LoadModel.EndEffectsByJoint.ToDictionary(
            at => at.Joint,
            at => at.Coefficients
        );
        double density = model.Water.Density;
        for (int joint = 0; joint < joints.Count; joint++)
        {
            Vector3D position = joints[joint].Position;
            double a = area[joint].Length;
            double v = volume[joint].Length;
            if (
                position.Z <= -model.Water.Depth
                || (own.GetValueOrDefault(joints[joint].Name) ?? model.LoadModel.EndEffects) is not { } c
            )
                continue;
            if (a > 0)
            {
                yield return new MorisonStrip
                {
                    Joint = joint,
                    Position = position,
                    Axis = area[joint] / a,
                    AxialDrag = density * c.Drag * a / 4,
                    PressureArea = -c.Pressure * a,
                };
            }
            if (v > 0)
                yield return new()
                {
                    Joint = joint,
                    Position = position,
                    Axis = volume[joint] / v,
                    AxialMass = density * c.AddedMass * v,
                };
        }

        void Add(int joint, Cylinder end, Vector3D outward)
        {
            area[joint] += end.Area * outward;
            volume[joint] += Hemisphere(end) * outward;
        }
    }

    private static IEnumerable<MorisonStrip> AtSteps(WetModel model)
    {
        if (model.LoadModel.EndEffects is not { } c)
            yield break;
        for (int index = 0; index < model.Members.Length; index++)
        {
            WetMember member = model.Members[index];
            foreach ((double at, _) in member.Pieces([]))
            {
                Cylinder before = member.At(at - Beside);
                Cylinder after = member.At(at + Beside);
                if (
                    at < Beside
                    || at > 1 - Beside
                    || member.Line.HeightAt(at) <= (Beside - 1) * model.Water.Depth
                    || Math.Abs(after.Diameter - before.Diameter) <= 1e-6 * after.Diameter
                )
                    continue;
                yield return new MorisonStrip
                {
                    Member = index,
                    Fraction = at,
                    Position = member.Line.At(at),
                    Axis = member.Line.X,
                    AxialMass = model.Water.Density * c.AddedMass * Math.Abs(Hemisphere(after) - Hemisphere(before)),
                    AxialDrag = model.Water.Density * c.Drag * Math.Abs(after.Area - before.Area) / 4,
                    PressureArea = c.Pressure * (after.Area - before.Area),
                };
            }
        }
    }

    private static double Hemisphere(Cylinder end) => end.Area * end.Diameter / 3;
}
