namespace Offshore.Dynamics.FiniteElements;

/// <summary>The change of stiffness that a structure's own weight makes.</summary>
internal static class SelfWeight
{
    /// <summary>The same structure, assembled again with the geometric stiffness of its forces under gravity.</summary>
    public static Assembly Stiffen(Assembly elastic, double gravity, Vector3D basePoint, RunOptions run)
    {
        Mesh mesh = elastic.Mesh;
        var weight = new LoadSet(mesh);
        weight.AddWeight(elastic.Elements.Attached, gravity);
        var rest = new Equilibrium(elastic, weight, run.Quiet);
        double Force(Element element, MemberEnd end, Vector3D local) =>
            rest.Evaluate(LinearForms.EndForces(elastic, element, end, [local.X, local.Y, local.Z, 0, 0, 0]));

        var tension = new (double, double)[mesh.Divisions.Length][];
        var arms = new List<NodeMatrix>();
        for (int member = 0; member < tension.Length; member++)
        {
            tension[member] =
            [
                .. Enumerable
                    .Range(0, mesh.Divisions[member])
                    .Select(division => new Element(member, division))
                    .Select(element =>
                        (Force(element, MemberEnd.From, Vector3D.UnitX), Force(element, MemberEnd.To, Vector3D.UnitX))
                    ),
            ];

            MemberLine line = mesh.Frame.Lines[member];
            foreach (
                (MemberEnd end, Attachment place, double sign) in new[]
                {
                    (MemberEnd.From, mesh.Station(member, 0), 1.0),
                    (MemberEnd.To, mesh.Station(member, mesh.Divisions[member]), -1.0),
                }
            )
            {
                if (place.Arm == default)
                    continue;
                double OnJoint(Vector3D axis) => sign * Force(mesh.EndElement(member, end), end, line.ToLocal(axis));
                arms.Add(
                    Arm(place, new Vector3D(OnJoint(Vector3D.UnitX), OnJoint(Vector3D.UnitY), OnJoint(Vector3D.UnitZ)))
                );
            }
        }
        foreach (PointMass body in mesh.Frame.Masses)
        {
            Attachment joint = mesh.Joints[mesh.Frame.JointIndex(body.Joint)];
            arms.Add(Arm(joint with { Arm = joint.Arm + body.Offset }, new Vector3D(0, 0, -gravity * body.Mass)));
        }
        foreach (Foundation foundation in mesh.Frame.Structure.Foundations)
        {
            double Moved(Dof dof) =>
                rest.Evaluate(LinearForms.Of(Quantity.Displacement(foundation.Joint, dof), elastic));
            double Spring(Dof axis) => -Enum.GetValues<Dof>().Sum(dof => foundation.Stiffness[axis, dof] * Moved(dof));
            arms.Add(
                Arm(
                    mesh.Joints[mesh.Frame.JointIndex(foundation.Joint)],
                    new Vector3D(Spring(Dof.X), Spring(Dof.Y), Spring(Dof.Z))
                )
            );
        }
        var elements = new ElementMatrices(mesh, elastic.Elements.Attached, tension)
        {
            Springs = elastic.Elements.Springs,
        };
        return new Assembly(mesh, elements, basePoint, arms, run);
    }

    // A steady force F at the end of a rigid arm d resists its root's rotation by (F.d) I - (F dᵀ + d Fᵀ) / 2.
    private static NodeMatrix Arm(Attachment place, Vector3D force)
    {
        double[] k = new double[36];
        for (int i = 0; i < 3; i++)
        {
            for (int j = 0; j < 3; j++)
                k[6 * (i + 3) + j + 3] =
                    (i == j ? force.Dot(place.Arm) : 0) - (force[i] * place.Arm[j] + force[j] * place.Arm[i]) / 2;
        }
        return new NodeMatrix(place.Node, k);
    }
}
