using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Ties each joint that only load-only members reach to the joints where those members meet the structure. The joint
/// follows the rigid motion that best fits theirs, so the tie passes load on and stiffens nothing.
/// </summary>
internal static class Appurtenances
{
    // A tie is this many times as stiff as the stiffest member that carries it is along its axis.
    private const double TieRatio = 10;

    // The carrying joints lie on a line if their spread about it is under this share of their largest.
    private const double Collinear = 1e-3;

    /// <summary>The ties of a frame whose lines and other couplings are in place.</summary>
    /// <exception cref="InputException">Some load-only members meet nothing that could carry them.</exception>
    public static List<Coupling> Ties(Frame frame)
    {
        if (!frame.Lines.Any(line => line.Member.LoadOnly))
            return [];
        int[] leader = RigidGroups.Leaders(frame);
        double[] stiffness = StiffnessAtJoints(frame, leader);
        PlacedMember[] members = [.. frame.Members.Where(member => member.Member.LoadOnly)];
        ILookup<int, int> beside = members
            .Select(member => member.Whole)
            .SelectMany(line =>
                new[] { (Own: line.FromJoint, Far: line.ToJoint), (Own: line.ToJoint, Far: line.FromJoint) }
            )
            .ToLookup(ends => leader[ends.Own], ends => ends.Far);
        double usual = TieRatio * frame.Lines.Average(Axial);
        List<Coupling> ties =
        [
            .. members.SelectMany(member => member.Pieces.Skip(1)).Select(piece => LeverTie(piece, usual)),
        ];
        var tied = new HashSet<int>();
        foreach (int first in beside.Select(group => group.Key).Where(joint => stiffness[joint] == 0))
        {
            if (!tied.Add(first))
                continue;
            List<int> hanging = [first];
            SortedSet<int> carrying = [];
            for (int next = 0; next < hanging.Count; next++)
            {
                foreach (int joint in beside[hanging[next]])
                {
                    if (stiffness[leader[joint]] > 0)
                        carrying.Add(joint);
                    else if (tied.Add(leader[joint]))
                        hanging.Add(leader[joint]);
                }
            }
            if (carrying.Count == 0)
                throw new InputException(
                    $"the load-only members at {frame.Describe(first)} meet nothing that carries them"
                );
            double spring = TieRatio * carrying.Max(joint => stiffness[leader[joint]]);
            ties.AddRange(hanging.Select(joint => Tie(frame, joint, [.. carrying], spring)));
        }
        return ties;
    }

    // By leading joint, the scale of what holds it, N/m; zero if only load-only members reach it.
    private static double[] StiffnessAtJoints(Frame frame, int[] leader)
    {
        double[] stiffness = new double[leader.Length];
        foreach (MemberLine line in frame.Lines.Where(line => !line.Member.LoadOnly))
        {
            foreach (int joint in new[] { leader[line.FromJoint], leader[line.ToJoint] })
                stiffness[joint] = Math.Max(stiffness[joint], Axial(line));
        }
        double usual = frame.Lines.Average(Axial);
        IEnumerable<int> held = frame
            .Structure.Supports.Select(support => frame.JointIndex(support.Joint))
            .Concat(
                frame.Structure.Foundations.Select(foundation => frame.JointIndex(foundation.Joint, "a foundation"))
            )
            .Concat(frame.Couplings.SelectMany(coupling => coupling.Points, (_, point) => point.Joint));
        foreach (int joint in held.Select(joint => leader[joint]).Where(joint => stiffness[joint] == 0))
            stiffness[joint] = usual;
        return stiffness;
    }

    private static double Axial(MemberLine line) =>
        line.Member.Material.YoungsModulus * line.Member.SectionAt(0.5).Area / line.Owner.Length;

    // The start of a segment stays on the straight line between its member's ends.
    private static Coupling LeverTie(MemberLine piece, double spring)
    {
        MemberLine whole = piece.Owner.Whole;
        double share = piece.FractionOfMember(0);
        JointPoint[] points =
        [
            new(whole.FromJoint, whole.FromOffset),
            new(whole.ToJoint, whole.ToOffset),
            new(piece.FromJoint),
        ];
        return new Coupling(piece.Owner.Description, points, () =>
        {
            double[] matrix = new double[18 * 18];
            for (int freedom = 0; freedom < 6; freedom++)
            {
                double[] gap = new double[18];
                gap[freedom] = 1 - share;
                gap[6 + freedom] = share;
                gap[12 + freedom] = -1;
                SmallMatrix.AddOuter(matrix, gap, spring);
            }
            return matrix;
        });
    }

    private static Coupling Tie(Frame frame, int joint, int[] carrying, double spring)
    {
        JointPoint[] points = [.. carrying.Select(other => new JointPoint(other)), new JointPoint(joint)];
        return new Coupling(frame.Describe(joint), points, () =>
            TieMatrix([.. carrying.Select(other => frame.Joints[other].Position)], frame.Joints[joint].Position, spring)
        );
    }

    // A spring on the difference between the last point's motion and the best rigid fit to that of the others.
    private static double[] TieMatrix(Vector3D[] carrying, Vector3D hanging, double spring)
    {
        int count = carrying.Length;
        Vector3D centre = carrying.Aggregate((sum, point) => sum + point) / count;
        Matrix<double> rotation = FittedRotation([.. carrying.Select(point => point - centre)]);
        Matrix<double> gap = Matrix<double>.Build.Dense(6, 6 * count + 6);
        gap.SetSubMatrix(0, 0, -CrossMatrix(hanging - centre) * rotation);
        gap.SetSubMatrix(3, 0, rotation);
        for (int axis = 0; axis < 3; axis++)
        {
            for (int point = 0; point < count; point++)
                gap[axis, 6 * point + axis] += 1.0 / count;
            gap[axis, 6 * count + axis] = -1;
            gap[3 + axis, 6 * count + 3 + axis] = -1;
        }
        return (spring * gap.TransposeThisAndMultiply(gap)).ToRowMajorArray();
    }

    // The rotation that best fits the translations of points about their centre. About a line on which they all lie,
    // their translations say nothing, and their own rotations are used.
    private static Matrix<double> FittedRotation(Vector3D[] arms)
    {
        Matrix<double> spread = arms.Select(CrossMatrix)
            .Select(cross => -cross * cross)
            .Aggregate((sum, one) => sum + one);
        Evd<double> principal = spread.Evd(Symmetricity.Symmetric);
        double largest = Math.Max(principal.EigenValues[2].Real, 1e-6);
        Matrix<double> unseen = Matrix<double>.Build.Dense(3, 3);
        for (int axis = 0; axis < 3; axis++)
        {
            if (principal.EigenValues[axis].Real < Collinear * largest)
                unseen +=
                    largest * principal.EigenVectors.Column(axis).OuterProduct(principal.EigenVectors.Column(axis));
        }
        Matrix<double> moments = Matrix<double>.Build.Dense(3, 6 * arms.Length);
        for (int point = 0; point < arms.Length; point++)
        {
            moments.SetSubMatrix(0, 6 * point, CrossMatrix(arms[point]));
            moments.SetSubMatrix(0, 6 * point + 3, unseen);
        }
        return (spread + arms.Length * unseen).Solve(moments);
    }

    // The matrix that takes a vector v to arm × v.
    private static Matrix<double> CrossMatrix(Vector3D arm) =>
        Matrix<double>.Build.DenseOfRowMajor(3, 3, [0, -arm.Z, arm.Y, arm.Z, 0, -arm.X, -arm.Y, arm.X, 0]);
}
