using System.Collections.Immutable;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A structure meshed and assembled: in air as a <see cref="DryModel"/>, or in water as a <c>WetModel</c>.
/// </summary>
public abstract partial class StructuralModel
{
    private protected StructuralModel(
        Frame frame,
        AttachedMass[][] attached,
        Vector3D basePoint,
        double gravity,
        IEnumerable<AnalysisWarning> warnings,
        RunOptions run
    )
    {
        Frame = frame;
        BasePoint = basePoint;
        Gravity = gravity;
        if (frame.OnLines.Count > 0)
            attached = [.. attached.Select((wet, line) => wet.Concat(frame.OnLines[line]).ToArray())];
        PileSite[] piles = PileSite.Place(frame, this is DryModel ? null : basePoint.Z);
        int Divisions(MemberLine line, int index) =>
            Array.Find(piles, pile => pile.Member == line.Owner)?.Divisions(line)
            ?? MeshDensity.Divisions(line, frame.Size, attached[index]);
        var mesh = new Mesh(frame, [.. frame.Lines.Select(Divisions)]);
        var elements = new ElementMatrices(mesh, attached, null) { Springs = PileSprings.AtRest(piles, mesh) };
        Assembly = new Assembly(mesh, elements, basePoint, [], run);
        if (frame.Structure.GeometricStiffness)
            Assembly = SelfWeight.Stiffen(Assembly, gravity, basePoint, run);
        TakeSecantSprings(run.Quiet);
        DegreesOfFreedom = mesh.Held.AsSpan().Count(false);
        Warnings = [.. StructureWarnings.Find(mesh), .. PileWarnings.Find(Springs, mesh), .. warnings];

        MassSum dry = MassSum.Of(frame);
        DryMass = dry.Mass;
        DryCentreOfMass = dry.CentreOr(basePoint);
        run.Progress?.Report(1);
    }

    /// <summary>The structure that it was made from.</summary>
    public Structure Structure => Frame.Structure;

    /// <summary>The number of degrees of freedom of the mesh that are not held.</summary>
    public int DegreesOfFreedom { get; }

    /// <summary>
    /// The mass of the members, piles and plates and of all that they carry, without growth or water, kg.
    /// </summary>
    public double DryMass { get; }

    /// <summary>The centre of <see cref="DryMass"/>, m.</summary>
    public Vector3D DryCentreOfMass { get; }

    /// <summary>
    /// The point about which base moments are taken, m: on the z axis, at the sea bed, or at a dry model's lowest
    /// joint.
    /// </summary>
    public Vector3D BasePoint { get; }

    /// <summary>Warnings of whatever looks like a mistake in the input, or is left out of the model.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal Frame Frame { get; }

    internal Assembly Assembly { get; private set; }

    internal Mesh Mesh => Assembly.Mesh;

    internal double Gravity { get; }

    /// <summary>
    /// The mass of the members and plates in each group, in the order in which the groups are first met.
    /// </summary>
    public ImmutableArray<GroupMass> MassByGroup() => MassSum.ByGroup(Frame);

    /// <summary>
    /// Gives the node and the degree of freedom that each row of <see cref="ToStiffnessMatrix"/>,
    /// <see cref="ToMassMatrix"/> and the mode shapes stands for.
    /// </summary>
    public ImmutableArray<MatrixRow> MatrixRows() =>
        [
            .. Enumerable
                .Range(0, Mesh.Size)
                .Where(freedom => !Mesh.Held[freedom])
                .Select(freedom => new MatrixRow(Mesh, freedom)),
        ];

    /// <summary>A sparse copy of the stiffness matrix over the unrestrained degrees of freedom, in SI units.</summary>
    public Matrix<double> ToStiffnessMatrix() => Copy(Assembly.Stiffness);

    /// <summary>A sparse copy of the mass matrix, in the order of <see cref="ToStiffnessMatrix"/>.</summary>
    public Matrix<double> ToMassMatrix() => Copy(Assembly.Mass);

    private SparseMatrix Copy(BlockMatrix matrix)
    {
        int count = 0;
        int[] index = [.. Mesh.Held.Select(held => held ? -1 : count++)];
        var entries = new List<(int, int, double)>();
        for (int node = 0; node < Mesh.NodeCount; node++)
        {
            for (int at = 36 * matrix.Pattern.RowStart[node]; at < 36 * matrix.Pattern.RowStart[node + 1]; at++)
            {
                int row = index[6 * node + at % 36 / 6];
                int column = index[6 * matrix.Pattern.Column[at / 36] + at % 6];
                if (row >= 0 && column >= 0 && matrix.Values[at] != 0)
                    entries.Add((row, column, matrix.Values[at]));
            }
        }
        return SparseMatrix.OfIndexed(count, count, entries);
    }
}
