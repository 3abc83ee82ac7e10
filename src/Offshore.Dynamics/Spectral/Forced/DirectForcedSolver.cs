using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>The response to a forcing on every degree of freedom of the mesh: slow, and a check of the modes.</summary>
internal sealed class DirectForcedSolver : IForcedSolver
{
    // Modal damping enters the direct solve through its reciprocal, so a steady load is taken as a very slow one.
    private const double Slowest = 1e-9;

    private readonly UnitWaveSystem system;
    private readonly OutputRows rows;
    private readonly IBlockSolver solver;
    private readonly MatrixView nodal;
    private readonly MatrixView direct;
    private readonly MatrixView displacement;
    private readonly MatrixView motion;
    private readonly MatrixView water;
    private readonly MatrixView scratch;
    private readonly MatrixView values;
    private WaveBlock? block;

    public DirectForcedSolver(UnitWaveSystem system, Forcing forcing, OutputRows rows)
    {
        this.system = system;
        this.rows = rows;
        solver = system.CreateSolver();
        nodal = forcing.NodalLoads();
        forcing.Model.Assembly.ClearHeld(nodal);
        direct = MatrixView.Create(rows.Count, forcing.Shapes.Count);
        for (int row = 0; row < rows.Count; row++)
        {
            for (int shape = 0; shape < forcing.Shapes.Count; shape++)
                direct[row, shape] = forcing.Shapes[shape].Direct(rows.Forms[row]);
        }
        displacement = MatrixView.Create(nodal.Rows, ComplexLanes.Columns);
        motion = MatrixView.Create(system.Basis.Shapes.Rows, ComplexLanes.Columns);
        water = MatrixView.Create(system.Basis.Shapes.Rows, ComplexLanes.Columns);
        scratch = MatrixView.Create(3 * rows.Count, ComplexLanes.Columns);
        values = MatrixView.Create(rows.Count, ComplexLanes.Columns);
    }

    public void Factor(double[] omega)
    {
        double slowest = system.Loads.Points.Model.Structure.Damping.ModalRatio > 0 ? Slowest : 0;
        block = new WaveBlock(system.Loads.Points, Array.ConvertAll(omega, w => Math.Max(w, slowest)), 0);
        solver.Factor(block);
    }

    public MatrixView Respond(MatrixView signals)
    {
        WaveBlock frequencies = block ?? throw new InvalidOperationException("the frequencies come first");
        Gemm.Multiply(nodal, signals, displacement);
        solver.Solve(displacement);
        system.Basis.Expand(displacement, motion);
        water.Clear();
        system.Loads.AddMotion(frequencies, motion, water);
        Gemm.Multiply(rows.OnForce, water, values);
        Gemm.Multiply(direct, signals, values, add: true);
        rows.Complete(frequencies.Omega, displacement, scratch, values);
        return values;
    }
}
