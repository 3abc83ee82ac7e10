using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// Finds some rows' amplitudes under unit waves, by modes. The water's reaction to the motion is folded into the rows,
/// so that only the points that a wave reaches are visited. It has state: one to a thread.
/// </summary>
/// <remarks>
/// With Z q = Nᵀ f, a row is c·q + G f. For a few rows and many headings it is cheaper to solve once for each row than
/// once for each heading: Z is symmetric, so the row is (N Z⁻¹ c + G)·f, by reciprocity.
/// </remarks>
internal sealed class ModalTransfer
{
    // A row's influence costs about a tenth of a heading's solve to apply, and more where the modes are few.
    private const int MostRowsByReciprocity = 10;
    private const int FewestModesForReciprocity = 32;

    private readonly UnitWaveSystem system;
    private readonly OutputRows rows;
    private readonly IBlockSolver solver;
    private readonly MatrixView values;
    private readonly MatrixView scratch;

    // By row, its complex coefficients on the wave's point forces; none if each heading is solved.
    private readonly MatrixView[] influences;

    /// <param name="system">A system that is solved by modes.</param>
    /// <param name="rows">Rows from <see cref="OutputRows.WithReaction"/>.</param>
    /// <param name="headings">How many headings each block has.</param>
    public ModalTransfer(UnitWaveSystem system, OutputRows rows, int headings)
    {
        this.system = system;
        this.rows = rows;
        solver = system.CreateSolver();
        values = MatrixView.Create(rows.Count, ComplexLanes.Columns);
        scratch = MatrixView.Create(3 * rows.Count, ComplexLanes.Columns);
        bool byReciprocity =
            system.Basis.Count >= FewestModesForReciprocity
            && rows.Count <= Math.Min(MostRowsByReciprocity, headings / 3);
        influences = new MatrixView[byReciprocity ? rows.Count : 0];
        for (int row = 0; row < influences.Length; row++)
            influences[row] = MatrixView.Uninitialised(system.Basis.Shapes.Rows, ComplexLanes.Columns);
    }

    /// <summary>Prepares for a block's frequencies.</summary>
    public void Start(WaveBlock waves, SweepTables tables)
    {
        solver.Factor(waves);
        MatrixView shapes = system.Equations.Basis.AtPoints.SliceRows(0, 2 * waves.Reached);
        for (int row = 0; row < influences.Length; row++)
        {
            MatrixView influence = influences[row].SliceRows(0, shapes.Rows);
            rows.OnCoordinates(row, waves.Omega, tables.Coordinates);
            solver.Solve(tables.Coordinates);
            for (int i = 0; i < influence.Rows; i++)
            {
                influence.Row(i)[..ComplexLanes.Width].Fill(rows.OnForce[row, i]);
                influence.Row(i)[ComplexLanes.Width..].Clear();
            }
            Gemm.Multiply(shapes, tables.Coordinates, influence, add: true);
        }
    }

    /// <summary>Gives the rows' amplitudes for one heading, which the next call overwrites.</summary>
    public MatrixView Amplitudes(WaveBlock waves, Heading heading, SweepTables tables)
    {
        MatrixView force = tables.Force.SliceRows(0, 2 * waves.Reached);
        if (influences.Length == 0)
        {
            system.Respond(waves, heading, solver, tables);
            Gemm.Multiply(rows.OnForce.SliceColumns(0, force.Rows), force, values);
        }
        else
        {
            system.WaveForce(waves, heading, tables);
            for (int row = 0; row < influences.Length; row++)
                ComplexLanes.SumProducts(influences[row], force, values, row);
            tables.Coordinates.Clear();
        }
        rows.Complete(waves.Omega, tables.Coordinates, scratch, values);
        return values;
    }
}
