namespace Offshore.Dynamics.FiniteElements;

/// <summary>Gathers rigidly linked joints, and moves loads along the arms between them.</summary>
internal static class RigidGroups
{
    /// <summary>
    /// For each joint, the one whose degrees of freedom stand for its group: the supported one, if there is one.
    /// </summary>
    public static int[] Leaders(Frame frame)
    {
        int[] parent = [.. Enumerable.Range(0, frame.Joints.Count)];

        int Root(int joint)
        {
            while (parent[joint] != joint)
                joint = parent[joint] = parent[parent[joint]];
            return joint;
        }

        foreach (RigidLink link in frame.Structure.RigidLinks)
            parent[Root(frame.JointIndex(link.To, "a rigid link"))] = Root(frame.JointIndex(link.From, "a rigid link"));

        var held = new Dictionary<int, Support>();
        var supported = new HashSet<string>();
        foreach (Support support in frame.Structure.Supports.OrderByDescending(support => support.Components.Count))
        {
            if (!supported.Add(support.Joint))
                throw new InputException($"joint '{support.Joint}' has two supports");
            int root = Root(frame.JointIndex(support.Joint, "a support"));
            if (!held.TryAdd(root, support) && held[root].Components.Count < 6)
            {
                throw new InputException(
                    $"joints '{held[root].Joint}' and '{support.Joint}' are rigidly linked and both partly supported: "
                        + "support one of them only"
                );
            }
        }
        return
        [
            .. Enumerable
                .Range(0, parent.Length)
                .Select(Root)
                .Select(root => held.TryGetValue(root, out Support? s) ? frame.JointIndex(s.Joint) : root),
        ];
    }

    /// <summary>Turns a force and moment at the end of an arm into those at its root, in place.</summary>
    public static void MoveLoad(Span<double> load, Vector3D arm)
    {
        Vector3D moment = arm.Cross(new Vector3D(load[0], load[1], load[2]));
        load[3] += moment.X;
        load[4] += moment.Y;
        load[5] += moment.Z;
    }

    /// <summary>A symmetric 6 x 6 matrix at the end of an arm, as the arm's root feels it.</summary>
    public static double[] MoveMatrix(ReadOnlySpan<double> matrix, Vector3D arm)
    {
        double[] moved = matrix.ToArray();
        for (int side = 0; side < 2; side++)
        {
            for (int row = 0; row < 6; row++)
                MoveLoad(moved.AsSpan(6 * row, 6), arm);
            SmallMatrix.Transpose(moved, 6);
        }
        return moved;
    }
}
