using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The coupled equations of the modes: (s Λ + i w C - w² M) q = Nᵀ f, with s the stiffness's complex gain.
/// </summary>
internal sealed class ModalEquations
{
    private const int PointsAtOnce = 128;
    private readonly Damping structural;

    /// <param name="basis">The modes.</param>
    /// <param name="damping">By point, the water's.</param>
    /// <param name="extraMass">By point, beyond the model's; null for none.</param>
    public ModalEquations(ModalBasis basis, Symmetric2[] damping, double[]? extraMass)
    {
        Basis = basis;
        structural = basis.Modes.Model.Structure.Damping;
        Damping = basis.Dashpots.Clone();
        Mass = MatrixView.Create(basis.Count, basis.Count);
        AddProjection(damping, Damping);
        if (extraMass is not null)
            AddProjection([.. extraMass.Select(mass => new Symmetric2(mass, 0, mass))], Mass);
        for (int mode = 0; mode < basis.Count; mode++)
        {
            Mass[mode, mode] += 1;
            Damping[mode, mode] += structural.Viscous(basis.Modes.AngularFrequencies[mode]);
        }
    }

    public ModalEquations(ModalBasis basis, LinearLoads loads)
        : this(basis, loads.Damping, loads.HasExtraMass ? loads.ExtraMass : null) { }

    public ModalBasis Basis { get; }

    /// <summary>C: from the water, the dashpots, and the structure's modal or mass-proportional damping.</summary>
    public MatrixView Damping { get; }

    public MatrixView Mass { get; }

    /// <summary>
    /// After <see cref="Decouple"/>, C less the true damping of the water and the dashpots; null before.
    /// </summary>
    public MatrixView? Unapplied { get; private set; }

    /// <summary><see cref="FiniteElements.Damping.StiffnessGain"/>, by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes StiffnessGain(Damping damping, Vector512<double> omega) =>
        new(
            Vector512<double>.One,
            damping.StiffnessFactor * omega
                + (Vector512.Create(2 * damping.HystereticRatio) & Vector512.GreaterThan(omega, Vector512<double>.Zero))
        );

    /// <summary>
    /// A mode's peak, taking <paramref name="share"/> of its water's and dashpots' damping: coupling can leave it less
    /// than all.
    /// </summary>
    public Resonance ResonanceOf(int mode, double share)
    {
        double natural = Basis.Modes.AngularFrequencies[mode];
        double outside = Math.Max(Damping[mode, mode] - structural.Viscous(natural), 0);
        return new Resonance(
            natural / Math.Sqrt(Mass[mode, mode]),
            (structural.RatioAt(natural) * natural + share * outside / 2) / Mass[mode, mode]
        );
    }

    /// <summary>
    /// As <see cref="ResonanceOf"/>, for the peaks below a frequency as the dashpots couple and move them.
    /// </summary>
    public IEnumerable<Resonance> DampedResonances(double share, double highest)
    {
        foreach (DampedMode mode in Basis.DampedModes.Where(mode => mode.Peak.Frequency < highest))
        {
            double mass = mode.Weigh(Mass);
            double water = mode.Weigh(Damping) - mode.Weigh(Basis.Dashpots);
            for (int i = 0; i < Basis.Count; i++)
                water -=
                    structural.Viscous(Basis.Modes.AngularFrequencies[i])
                    * (Math.Pow(mode.Real[i], 2) + Math.Pow(mode.Imaginary[i], 2));
            yield return new Resonance(
                mode.Peak.Frequency / Math.Sqrt(mass),
                (mode.Peak.HalfWidth + share * Math.Max(water, 0) / 2) / mass
            );
        }
    }

    /// <summary>
    /// Drops the damping between modes, or folds it into the diagonal by least squares. Call it before the equations
    /// are shared.
    /// </summary>
    /// <param name="velocityCovariance">Of the modes; null to drop.</param>
    public void Decouple(MatrixView? velocityCovariance)
    {
        MatrixView covariance = velocityCovariance ?? MatrixView.Create(Basis.Count, Basis.Count);
        double largest = Enumerable.Range(0, Basis.Count).Max(mode => covariance[mode, mode]);
        MatrixView unapplied = Damping.Clone();
        Unapplied = unapplied;
        for (int i = 0; i < Basis.Count; i++)
        {
            // A mode that hardly moves has nothing to fit, and none is left with less than the structure gives it.
            double fitted =
                covariance[i, i] > 1e-12 * largest
                    ? Enumerable.Range(0, Basis.Count).Sum(j => Damping[i, j] * covariance[i, j]) / covariance[i, i]
                    : Damping[i, i];
            Damping.Row(i).Clear();
            double own = structural.Viscous(Basis.Modes.AngularFrequencies[i]);
            Damping[i, i] = Math.Max(fitted, own);
            Spans.Scale(unapplied.Row(i), -1);
            unapplied[i, i] += Damping[i, i] + own;
        }
    }

    public IBlockSolver CreateSolver() => new Solver(this);

    /// <summary>Writes the impedance at sixteen frequencies, and factorises it.</summary>
    public void Factor(double[] omega, LaneLdl factor) => Factor(Basis.Modes, Mass, Damping, omega, factor);

    /// <summary>The same for any modes, with the given mass and damping between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Factor(Modes modes, MatrixView mass, MatrixView damping, double[] omega, LaneLdl factor)
    {
        Damping structural = modes.Model.Structure.Damping;
        for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
        {
            Vector512<double> w = ComplexLanes.Load(omega, lane);
            Vector512<double> inertia = -w * w;
            for (int i = 0; i < mass.Rows; i++)
            {
                for (int j = 0; j < i; j++)
                    factor.Set(i, j, lane, new ComplexLanes(inertia * mass[i, j], w * damping[i, j]));
                double natural = modes.AngularFrequencies[i];
                factor.Set(
                    i,
                    i,
                    lane,
                    new ComplexLanes(inertia * mass[i, i], w * damping[i, i])
                        + natural * natural * StiffnessGain(structural, w)
                );
            }
        }
        factor.Factor();
    }

    // sum += Nᵀ gains N.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddProjection(Symmetric2[] gains, MatrixView sum)
    {
        MatrixView weighted = MatrixView.Create(2 * Math.Min(PointsAtOnce, gains.Length), Basis.Count);
        for (int first = 0; first < gains.Length; first += PointsAtOnce)
        {
            MatrixView shapes = Basis.AtPoints.SliceRows(2 * first, 2 * Math.Min(PointsAtOnce, gains.Length - first));
            for (int row = 0; row < shapes.Rows; row += 2)
            {
                (double yy, double yz, double zz) = gains[first + row / 2];
                Span<double> y = shapes.Row(row);
                Span<double> z = shapes.Row(row + 1);
                Span<double> alongY = weighted.Row(row);
                Span<double> alongZ = weighted.Row(row + 1);
                for (int mode = 0; mode < y.Length; mode++)
                {
                    alongY[mode] = yy * y[mode] + yz * z[mode];
                    alongZ[mode] = yz * y[mode] + zz * z[mode];
                }
            }
            Gemm.MultiplyTransposeA(shapes, weighted.SliceRows(0, shapes.Rows), sum, add: true);
        }
    }

    private sealed class Solver(ModalEquations equations) : IBlockSolver
    {
        private readonly LaneLdl factor = new(equations.Basis.Count);

        public void Factor(WaveBlock waves) => equations.Factor(waves.Omega, factor);

        public void Solve(MatrixView generalised) => factor.Solve(generalised);
    }
}
