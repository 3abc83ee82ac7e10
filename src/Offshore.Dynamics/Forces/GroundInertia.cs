using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Forces;

/// <summary>
/// The load -M r of a unit acceleration of the ground, where r moves the whole structure rigidly (Clough and Penzien,
/// 1993). The water stays still, so its added mass resists too, and the model's own mass matrix is the right one.
/// </summary>
internal static class GroundInertia
{
    public static LoadShape Along(StructuralModel model, Dof axis)
    {
        Assembly assembly = model.Assembly;
        Mesh mesh = model.Mesh;
        double[] rigid = new double[mesh.Size];
        for (int node = 0; node < mesh.NodeCount; node++)
            rigid[6 * node + (int)axis] = 1;

        double[] nodal = new double[mesh.Size];
        assembly.Mass.Multiply(MatrixView.Column(rigid), MatrixView.Column(nodal), RunOptions.Default.Serial);
        Spans.Scale(nodal, -1);
        AddHeldMass(model, rigid, nodal);

        // A member's force holds its own element's inertia. A base load gets all of that through the held nodes.
        double Direct(LinearForm form) =>
            form.OnElementLoad is null
                ? form.OnHeldLoad.Sum(term => term.Factor * nodal[term.Freedom])
                : form.OnAcceleration.Sum(term => term.Factor * rigid[term.Freedom]);
        return new LoadShape(nodal, Direct);
    }

    // The assembled matrix lacks the rows and the columns of the held freedoms.
    private static void AddHeldMass(StructuralModel model, double[] rigid, double[] nodal)
    {
        Mesh mesh = model.Mesh;
        void Add(ReadOnlySpan<double> mass, int[] freedoms)
        {
            for (int i = 0; i < freedoms.Length; i++)
            {
                for (int j = 0; j < freedoms.Length; j++)
                {
                    if (mesh.Held[freedoms[i]] || mesh.Held[freedoms[j]])
                        nodal[freedoms[i]] -= mass[i * freedoms.Length + j] * rigid[freedoms[j]];
                }
            }
        }

        double[] matrix = new double[144];
        for (int member = 0; member < mesh.Divisions.Length; member++)
        {
            for (int division = 0; division < mesh.Divisions[member]; division++)
            {
                var element = new MeshElement(mesh, new Element(member, division));
                int[] freedoms = [.. Enumerable.Range(0, 12).Select(element.Freedom)];
                if (!freedoms.Any(freedom => mesh.Held[freedom]))
                    continue;
                model.Assembly.Elements.Mass(element, matrix);
                element.MatrixToNodes(matrix);
                Add(matrix, freedoms);
            }
        }
        foreach (PointMass body in model.Frame.Masses)
        {
            Attachment place = mesh.Joints[mesh.Frame.JointIndex(body.Joint)];
            Add(
                RigidGroups.MoveMatrix(body.Matrix(), place.Arm + body.Offset),
                [.. Enumerable.Range(6 * place.Node, 6)]
            );
        }
    }
}
