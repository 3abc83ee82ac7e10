using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The mesh's own equations, (s K + i w C - w² M) u = F, by a complex sparse factorisation at each frequency.
/// Modal damping is the dense matrix (M Φ) c (M Φ)ᵀ, which enters by Woodbury's identity.
/// </summary>
internal sealed class NodalEquations
{
    private readonly Assembly assembly;
    private readonly Damping structural;
    private readonly BlockMatrix damping;
    private readonly BlockMatrix mass;
    private readonly Modes modes;
    private readonly MatrixView modalInertia;

    public NodalEquations(Modes modes, PointShapes shapes, LinearLoads loads, IEnumerable<NodeMatrix> dashpots)
    {
        this.modes = modes;
        assembly = modes.Model.Assembly;
        structural = modes.Model.Structure.Damping;
        damping = new BlockMatrix(assembly.Mass.Pattern);
        mass = new BlockMatrix(assembly.Mass.Pattern);
        for (int i = 0; i < mass.Values.Length; i++)
            (mass.Values[i], damping.Values[i]) = (
                assembly.Mass.Values[i],
                structural.MassFactor * assembly.Mass.Values[i]
            );
        foreach ((int node, double[] entries) in dashpots)
        {
            for (int i = 0; i < entries.Length; i++)
                damping.Block(node, node)[i] += entries[i];
        }
        for (int point = 0; point < shapes.Points.Count; point++)
        {
            AddPoint(damping, shapes, point, loads.Damping[point]);
            AddPoint(mass, shapes, point, new Symmetric2(loads.ExtraMass[point], 0, loads.ExtraMass[point]));
        }

        modalInertia = MatrixView.Create(mass.Size, structural.ModalRatio > 0 ? modes.Count : 0);
        if (modalInertia.Columns > 0)
            assembly.Mass.Multiply(modes.Shapes, modalInertia, RunOptions.Default.Serial);
    }

    public IBlockSolver CreateSolver() => new Solver(this);

    private void AddPoint(BlockMatrix matrix, PointShapes shapes, int point, Symmetric2 gain)
    {
        ReadOnlySpan<double> y = shapes.Factors(2 * point);
        ReadOnlySpan<double> z = shapes.Factors(2 * point + 1);
        int[] nodes = [shapes.Nodes(point).A, shapes.Nodes(point).B];
        for (int corner = 0; corner < 4; corner++)
        {
            (int a, int b) = Math.DivRem(corner, 2);
            Span<double> block = matrix.Block(nodes[a], nodes[b]);
            for (int entry = 0; entry < 36; entry++)
            {
                int i = 6 * a + entry / 6;
                int j = 6 * b + entry % 6;
                if (!assembly.Mesh.Held[6 * nodes[a] + entry / 6] && !assembly.Mesh.Held[6 * nodes[b] + entry % 6])
                    block[entry] += y[i] * (gain.Yy * y[j] + gain.Yz * z[j]) + z[i] * (gain.Yz * y[j] + gain.Zz * z[j]);
            }
        }
    }

    private (ComplexBlockLdl Sparse, LU<Complex>? Modal) Factor(double omega)
    {
        BlockMatrix real = new(mass.Pattern);
        BlockMatrix imaginary = new(mass.Pattern);
        double loss = structural.StiffnessGain(omega).Imaginary;
        for (int i = 0; i < real.Values.Length; i++)
        {
            real.Values[i] = assembly.Stiffness.Values[i] - omega * omega * mass.Values[i];
            imaginary.Values[i] = loss * assembly.Stiffness.Values[i] + omega * damping.Values[i];
        }
        ComplexBlockLdl sparse = Factor(real, imaginary, omega);
        if (modalInertia.Columns == 0)
            return (sparse, null);

        MatrixView re = modalInertia.Clone();
        MatrixView im = MatrixView.Create(re.Rows, re.Columns);
        sparse.Solve(re, im);
        Matrix<Complex> capacitance = OnModes(re, im);
        for (int mode = 0; mode < modes.Count; mode++)
            capacitance[mode, mode] += 1 / new Complex(0, omega * structural.Viscous(modes.AngularFrequencies[mode]));
        return (sparse, capacitance.LU());
    }

    private ComplexBlockLdl Factor(BlockMatrix real, BlockMatrix imaginary, double omega)
    {
        try
        {
            return ComplexBlockLdl.Factor(real, imaginary, assembly.Factor(RunOptions.Default.Serial));
        }
        catch (SingularPivotException singular)
        {
            throw new InputException(
                Invariant($"the direct solve meets a resonance without damping at {omega:G6} rad/s, ")
                    + $"near {assembly.Mesh.Describe(singular.Index / 6)}: give the structure Rayleigh or hysteretic damping, or use the modal method"
            );
        }
    }

    private void Solve(ComplexBlockLdl sparse, LU<Complex>? modal, MatrixView re, MatrixView im)
    {
        if (modal is not null)
        {
            MatrixView freeRe = re.Clone();
            MatrixView freeIm = im.Clone();
            sparse.Solve(freeRe, freeIm);
            Complex[] forces = modal.Solve(OnModes(freeRe, freeIm)).ToColumnMajorArray();
            Gemm.Multiply(modalInertia, MatrixView.Column([.. forces.Select(force => force.Real)]), re, -1, add: true);
            Gemm.Multiply(
                modalInertia,
                MatrixView.Column([.. forces.Select(force => force.Imaginary)]),
                im,
                -1,
                add: true
            );
        }
        sparse.Solve(re, im);
    }

    private Matrix<Complex> OnModes(MatrixView re, MatrixView im)
    {
        MatrixView real = MatrixView.Create(modes.Count, re.Columns);
        MatrixView imaginary = MatrixView.Create(modes.Count, re.Columns);
        Gemm.MultiplyTransposeA(modalInertia, re, real);
        Gemm.MultiplyTransposeA(modalInertia, im, imaginary);
        return Matrix<Complex>.Build.Dense(real.Rows, real.Columns, (i, j) => new Complex(real[i, j], imaginary[i, j]));
    }

    private sealed class Solver(NodalEquations equations) : IBlockSolver
    {
        private (ComplexBlockLdl Sparse, LU<Complex>? Modal)[] factors = [];

        public void Factor(WaveBlock waves) => factors = [.. waves.Omega.Take(waves.Count).Select(equations.Factor)];

        public void Solve(MatrixView generalised)
        {
            for (int lane = 0; lane < factors.Length; lane++)
                equations.Solve(
                    factors[lane].Sparse,
                    factors[lane].Modal,
                    generalised.SliceColumns(lane, 1),
                    generalised.SliceColumns(lane + ComplexLanes.Width, 1)
                );
        }
    }
}
