using System.Collections.Concurrent;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Fatigue;

/// <summary>What a set of unit loads does statically, in two sparse matrices with a column for each load.</summary>
/// <param name="ToJoints">The loads that reach the joints.</param>
/// <param name="ToSections">The section forces in the loaded members, while the joints are held.</param>
internal sealed record StaticLoadMap(SparseRows ToJoints, SparseRows ToSections)
{
    /// <summary>Adds what these loads do at a block of complex amplitudes, a row for each load.</summary>
    public void Add(MatrixView amplitudes, MatrixView onJoints, MatrixView sectionForces)
    {
        ToJoints.AddProduct(amplitudes, onJoints);
        ToSections.AddProduct(amplitudes, sectionForces);
    }
}

/// <summary>
/// The static forces at many sections, by the stiffness method: fixed-end forces, then one solve for the joints.
/// </summary>
internal sealed class SectionStatics
{
    private readonly LinearForm[] forms;
    private readonly CondensedStiffness stiffness;
    private readonly SparseRows onJoints;
    private readonly ConcurrentDictionary<int, StaticLoadMap> atNodes = new();

    /// <param name="assembly">The structure.</param>
    /// <param name="forms">The section forces.</param>
    /// <param name="run">Threads and cancellation.</param>
    public SectionStatics(Assembly assembly, LinearForm[] forms, RunOptions run)
    {
        this.forms = forms;
        stiffness = new CondensedStiffness(assembly, run);
        onJoints = new SparseRows(
            forms.Length,
            forms.SelectMany((form, row) => stiffness.OnKept(form.OnDisplacement).Select(term => (row, term)))
        );
    }

    /// <summary>How many rows the loads on the joints have.</summary>
    public int JointRows => stiffness.Size;

    /// <summary>Adds the section forces from the joints' motion. The loads on the joints are overwritten.</summary>
    public void Release(MatrixView jointLoads, MatrixView sectionForces, RunOptions run)
    {
        stiffness.Solve(jointLoads, run);
        onJoints.AddProduct(jointLoads, sectionForces);
    }

    /// <summary>Gives the map of the six loads on one node.</summary>
    public StaticLoadMap AtNode(int node) =>
        atNodes.GetOrAdd(node, _ =>
            Map([.. Enumerable.Range(6 * node, 6).Select(at => new List<Term> { new(at, 1) })], [])
        );

    /// <summary>Gives the map of the forces on load points, two to a point.</summary>
    public StaticLoadMap AtPoints(PointShapes shapes)
    {
        var nodal = new List<Term>[shapes.Rows];
        for (int row = 0; row < nodal.Length; row++)
        {
            (int a, int b) = shapes.Nodes(row / 2);
            nodal[row] = [];
            for (int i = 0; i < 12; i++)
                nodal[row].Add(new Term(i < 6 ? 6 * a + i : 6 * b + i - 6, shapes.Factors(row)[i]));
        }
        return Map(
            nodal,
            forms.SelectMany((form, row) => shapes.LocalFactors(form).Select(on => (row, new Term(on.Row, on.Factor))))
        );
    }

    /// <summary>Gives the map of any loads.</summary>
    /// <param name="nodal">By load, what it puts on the mesh's degrees of freedom.</param>
    /// <param name="local">For loads within an element: a section force of it, and its coefficient on a load.</param>
    public StaticLoadMap Map(List<Term>[] nodal, IEnumerable<(int Row, Term Term)> local)
    {
        IEnumerable<(int, Term)> toJoints = nodal.SelectMany(
            (terms, column) => stiffness.OnKept(terms).Select(term => (term.Freedom, new Term(column, term.Factor)))
        );
        IEnumerable<(int, Term)> clamped = stiffness.Clamped(forms.Select(form => form.OnDisplacement), nodal);
        return new StaticLoadMap(
            new SparseRows(JointRows, toJoints),
            new SparseRows(forms.Length, local.Concat(clamped))
        );
    }
}
