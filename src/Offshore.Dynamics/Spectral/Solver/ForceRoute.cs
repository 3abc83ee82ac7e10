using System.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The classical route to a response spectrum: the receptances h from each nodal force to the quantity, on both sides
/// of the forces' cross-spectral matrix. Only here can cross terms be dropped. What acts on a quantity's own element,
/// past the nodes, counts as one more force.
/// </summary>
internal sealed class ForceRoute(
    UnitWaveSystem system,
    SampledSea sea,
    OutputRows rows,
    int first,
    int second,
    RunOptions run
)
{
    private readonly ModalBasis basis = system.Equations.Basis;
    private readonly int[] pair = [first, second];
    private readonly MatrixView[] influence =
    [
        .. new[] { first, second }.Select(row => system.Equations.Basis.Influence(rows, row, 1, run)),
    ];

    // The freedoms that the water loads.
    private readonly int[] loaded =
    [
        .. Enumerable
            .Range(0, system.Loads.Points.Count)
            .Select(system.Basis.Shapes.Nodes)
            .SelectMany(nodes => new[] { nodes.A, nodes.B })
            .Distinct()
            .Order()
            .SelectMany(node => Enumerable.Range(6 * node, 6)),
    ];

    private CrossTerms Terms => system.Options.CrossTerms;

    public Complex[] Density()
    {
        var density = new Complex[sea.Grid.Frequencies.Length];
        Workers.For(
            sea.Blocks.Length,
            run,
            () => (Tables: new SweepTables(basis), Solver: system.CreateSolver()),
            (block, own) =>
            {
                WaveBlock waves = sea.Blocks[block];
                own.Solver.Factor(waves);
                MatrixView[] forces = [.. sea.Headings.Select((_, direction) => Forces(waves, direction, own.Tables))];
                MatrixView[] onModes = [.. pair.Select(row => system.OnCoordinates(rows, row, waves, own.Tables))];

                // Each group is a part of the response that is taken to be uncorrelated with the rest.
                bool byMode = Terms is CrossTerms.DropModal or CrossTerms.DropModalAndForce;
                for (int group = byMode ? 0 : basis.Count; group <= basis.Count; group++)
                {
                    MatrixView[] h =
                    [
                        .. Enumerable
                            .Range(0, 2)
                            .Select(side => HarmonicFactorisations(side, onModes[side], group, byMode, own.Solver)),
                    ];
                    for (int lane = 0; lane < waves.Count; lane++)
                    {
                        Complex gain =
                            rows.Gain(first, waves.Omega[lane])
                            * Complex.Conjugate(rows.Gain(second, waves.Omega[lane]));
                        density[waves.First + lane] +=
                            gain
                            * Correlate(
                                Lane(h[0], lane),
                                Lane(h[1], lane),
                                [.. forces.Select(force => Lane(force, lane))]
                            );
                    }
                }
            }
        );
        return density;
    }

    private static Complex[] Lane(MatrixView panel, int lane)
    {
        var values = new Complex[panel.Rows];
        for (int row = 0; row < values.Length; row++)
            values[row] = ComplexLanes.Get(panel, row, lane);
        return values;
    }

    private Complex Correlate(Complex[] left, Complex[] right, Complex[][] forces)
    {
        if (Terms == CrossTerms.DropModal)
            return forces.Aggregate(Complex.Zero, (sum, force) =>
                sum + Dot(left, force) * Complex.Conjugate(Dot(right, force))
            );

        Complex total = 0;
        bool diagonal = Terms != CrossTerms.AllThroughForces;
        for (int j = 0; j < left.Length; j++)
        {
            // The last two forces are the two sides' own, and count as one.
            int twin = j == left.Length - 2 ? j + 1 : j;
            for (int k = diagonal ? twin : 0; k < (diagonal ? twin + 1 : right.Length); k++)
            {
                Complex crossSpectrum = 0;
                foreach (Complex[] force in forces)
                    crossSpectrum += force[j] * Complex.Conjugate(force[k]);
                total += left[j] * crossSpectrum * Complex.Conjugate(right[k]);
            }
        }
        return total;

        static Complex Dot(Complex[] h, Complex[] force) =>
            h.Zip(force, Complex.Multiply).Aggregate(Complex.Zero, Complex.Add);
    }

    // The loaded freedoms' forces on the still structure, then each side's own, times the root of the sea's density.
    private MatrixView Forces(WaveBlock waves, int direction, SweepTables tables)
    {
        waves.Velocity(sea.Headings[direction], tables.Velocity, !system.Options.SpatialPhase);
        system.Loads.WaveForce(waves, sea.Headings[direction], tables.Velocity, tables.Force);
        MatrixView nodal = MatrixView.Create(basis.Modes.Shapes.Rows, ComplexLanes.Columns);
        MatrixView forces = MatrixView.Create(loaded.Length + 2, ComplexLanes.Columns);
        basis.Shapes.Distribute(tables.Force.SliceRows(0, 2 * waves.Reached), nodal);
        (int Row, double Factor)[][] local =
        [
            .. pair.Select(row =>
                basis.Shapes.LocalFactors(rows.Forms[row]).Where(term => term.Row < 2 * waves.Reached).ToArray()
            ),
        ];
        for (int lane = 0; lane < waves.Count; lane++)
        {
            double amplitude = Math.Sqrt(sea.Density[direction][waves.First + lane]);
            for (int j = 0; j < loaded.Length; j++)
                ComplexLanes.Set(forces, j, lane, amplitude * ComplexLanes.Get(nodal, loaded[j], lane));
            for (int side = 0; side < 2; side++)
            {
                Complex own = local[side]
                    .Aggregate(Complex.Zero, (sum, term) =>
                        sum + term.Factor * ComplexLanes.Get(tables.Force, term.Row, lane)
                    );
                ComplexLanes.Set(forces, loaded.Length + side, lane, amplitude * own);
            }
        }
        return forces;
    }

    // The last group holds the static part, and every mode unless they are taken one by one.
    private MatrixView HarmonicFactorisations(int side, MatrixView onModes, int group, bool byMode, IBlockSolver solver)
    {
        MatrixView modal = onModes.Clone();
        MatrixView h = MatrixView.Create(loaded.Length + 2, ComplexLanes.Columns);
        for (int mode = 0; byMode && mode < basis.Count; mode++)
        {
            if (mode != group)
                modal.Row(mode).Clear();
        }
        solver.Solve(modal);
        for (int j = 0; j < loaded.Length; j += 6)
            Gemm.Multiply(basis.Modes.Shapes.SliceRows(loaded[j], 6), modal, h.SliceRows(j, 6));
        for (int lane = 0; group == basis.Count && lane < ComplexLanes.Width; lane++)
        {
            for (int j = 0; j < loaded.Length; j++)
                h[j, lane] += influence[side][loaded[j], 0];
            h[loaded.Length + side, lane] = 1;
        }
        return h;
    }
}
