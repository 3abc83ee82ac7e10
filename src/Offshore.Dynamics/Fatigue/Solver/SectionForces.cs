using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The forces at every member's end under unit waves. They equal those of <see cref="OutputRows"/>, whose dense rows grow as
/// members times load points; here the static correction is one sparse solve, so time and memory grow with the members alone.
/// </summary>
internal sealed class SectionForces
{
    private readonly ModalBasis basis;
    private readonly Assembly assembly;

    // On the modes' displacements, then on their accelerations.
    private readonly MatrixView onModes;
    private readonly Term[][] onNodes;
    private readonly Term[][] onPoints;

    public SectionForces(ModalBasis basis, LinearForm[] forms)
    {
        this.basis = basis;
        assembly = basis.Modes.Model.Assembly;
        Count = forms.Length;
        onModes = MatrixView.Create(Count, 2 * basis.Count);
        for (int row = 0; row < Count; row++)
        {
            basis.Modes.Project(forms[row].OnDisplacement, onModes.Row(row)[..basis.Count]);
            basis.Modes.Project(forms[row].OnAcceleration, onModes.Row(row)[basis.Count..]);
        }
        onNodes = [.. forms.Select(form => form.OnDisplacement.Where(term => term.Factor != 0).ToArray())];
        onPoints =
        [
            .. forms.Select(form =>
                basis
                    .Shapes.LocalFactors(form)
                    .Where(term => term.Factor != 0)
                    .Select(term => new Term(term.Row, term.Factor))
                    .ToArray()
            ),
        ];
    }

    public int Count { get; }

    /// <summary>A row for each force under one block of unit waves, valid until the tables are next used.</summary>
    public MatrixView Under(
        WaveBlock waves,
        Heading heading,
        UnitWaveSystem system,
        IBlockSolver factored,
        Tables tables,
        RunOptions run
    )
    {
        system.Respond(waves, heading, factored, tables.Sweep);
        basis.Expand(tables.Sweep.Coordinates, tables.Sweep.Velocity);
        system.Loads.AddMotion(waves, tables.Sweep.Velocity, tables.Sweep.Force);
        Evaluate(waves.Omega, tables, run);
        return tables.Values;
    }

    // The static response to the whole load, plus each mode's response beyond its static one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Evaluate(double[] omega, Tables tables, RunOptions run)
    {
        MatrixView coordinates = tables.Sweep.Coordinates;
        MatrixView force = tables.Sweep.Force;
        MatrixView nodal = tables.Nodal;
        MatrixView excess = tables.Modal.SliceRows(0, basis.Count);
        MatrixView rates = tables.Modal.SliceRows(basis.Count, basis.Count);
        basis.Shapes.Distribute(force, nodal);
        basis.Project(force, excess);
        Harmonics.Differentiate(omega, coordinates, rates);
        Gemm.Multiply(basis.Dashpots, rates, excess, -1, add: true);
        foreach ((int node, double[] entries) in assembly.Dashpots)
        {
            Gemm.Multiply(basis.Modes.Shapes.SliceRows(6 * node, 6), rates, tables.Velocity);
            Gemm.Multiply(
                new MatrixView(entries, 0, 6, 6, 6),
                tables.Velocity,
                nodal.SliceRows(6 * node, 6),
                -1,
                add: true
            );
        }
        Harmonics.Differentiate(omega, rates, rates);
        Damping damping = basis.Modes.Model.Structure.Damping;
        ReadOnlySpan<ComplexLanes> stiffnessGain =
        [
            ModalEquations.StiffnessGain(damping, ComplexLanes.Load(omega, 0)),
            ModalEquations.StiffnessGain(damping, ComplexLanes.Load(omega, ComplexLanes.Count)),
        ];
        StaticCorrection.Split(basis.Modes, stiffnessGain, coordinates, nodal, excess, run);
        Gemm.Multiply(onModes, tables.Modal, tables.Values);
        AddTerms(onNodes, nodal, tables.Values);
        AddTerms(onPoints, force, tables.Values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTerms(Term[][] terms, MatrixView source, MatrixView sums)
    {
        for (int row = 0; row < terms.Length; row++)
        {
            ComplexLanes first = ComplexLanes.Load(sums, row, 0);
            ComplexLanes second = ComplexLanes.Load(sums, row, ComplexLanes.Count);
            foreach (Term term in terms[row])
            {
                var factor = Vector512.Create(term.Factor);
                first += factor * ComplexLanes.Load(source, term.Freedom, 0);
                second += factor * ComplexLanes.Load(source, term.Freedom, ComplexLanes.Count);
            }
            first.Store(sums, row, 0);
            second.Store(sums, row, ComplexLanes.Count);
        }
    }

    /// <summary>One thread's workspace.</summary>
    internal sealed class Tables(SectionForces forces)
    {
        public SweepTables Sweep { get; } = new(forces.basis);

        public MatrixView Nodal { get; } = MatrixView.Create(forces.basis.Modes.Shapes.Rows, ComplexLanes.Columns);

        public MatrixView Modal { get; } = MatrixView.Create(2 * forces.basis.Count, ComplexLanes.Columns);

        public MatrixView Velocity { get; } = MatrixView.Create(6, ComplexLanes.Columns);

        public MatrixView Values { get; } = MatrixView.Create(forces.Count, ComplexLanes.Columns);
    }
}
