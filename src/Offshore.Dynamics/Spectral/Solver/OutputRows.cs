using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// Quantities as dense rows on the coordinates q and the point forces f. With s the stiffness's complex gain, a force
/// is s A q + C q' + B q'' + G f, and a displacement is that over s. G holds the <see cref="StaticCorrection"/>. The
/// rows do not depend on the sea.
/// </summary>
internal sealed class OutputRows
{
    // A, C and B, one above the other.
    private readonly MatrixView onMotion;
    private readonly Damping damping;

    public OutputRows(IReadOnlyList<LinearForm> forms, IBasis basis)
    {
        Forms = forms;
        damping = basis.Shapes.Points.Model.Structure.Damping;
        onMotion = MatrixView.Create(3 * Count, basis.Count);
        OnForce = MatrixView.Create(Count, basis.Shapes.Rows);
    }

    private OutputRows(OutputRows other)
    {
        Forms = other.Forms;
        damping = other.damping;
        onMotion = other.onMotion.Clone();
        OnForce = other.OnForce;
    }

    public IReadOnlyList<LinearForm> Forms { get; }

    public int Count => Forms.Count;

    /// <summary>A.</summary>
    public MatrixView OnDisplacement => onMotion.SliceRows(0, Count);

    /// <summary>C.</summary>
    public MatrixView OnVelocity => onMotion.SliceRows(Count, Count);

    /// <summary>B.</summary>
    public MatrixView OnAcceleration => onMotion.SliceRows(2 * Count, Count);

    /// <summary>G.</summary>
    public MatrixView OnForce { get; }

    /// <summary>Sets G for some of the rows, from each one's coefficients on the nodal loads, a column each.</summary>
    public void SetOnForce(int first, MatrixView onNodalLoads, PointShapes shapes, RunOptions? run = null)
    {
        MatrixView atPoints = MatrixView.Create(shapes.Rows, onNodalLoads.Columns);
        shapes.Interpolate(onNodalLoads, atPoints, run);
        for (int column = 0; column < atPoints.Columns; column++)
        {
            Span<double> row = OnForce.Row(first + column);
            for (int i = 0; i < row.Length; i++)
                row[i] = atPoints[i, column];
            foreach ((int i, double factor) in shapes.LocalFactors(Forms[first + column]))
                row[i] += factor;
        }
    }

    /// <summary>
    /// Gives the same quantities as rows for which f is the force on the structure held still. The water's damping D
    /// and extra mass m then stand with the motion: C becomes C - G D N, and B becomes B - G m N.
    /// </summary>
    public OutputRows WithReaction(LinearLoads loads, ModalBasis basis)
    {
        var folded = new OutputRows(this);
        using var scratch = new Scratch(Count, OnForce.Columns);
        MatrixView weighted = scratch.MatrixView;
        Weigh(point => loads.Damping[point], weighted);
        Gemm.Multiply(weighted, basis.AtPoints, folded.OnVelocity, -1, add: true);
        if (loads.HasExtraMass)
        {
            Weigh(point => new Symmetric2(loads.ExtraMass[point], 0, loads.ExtraMass[point]), weighted);
            Gemm.Multiply(weighted, basis.AtPoints, folded.OnAcceleration, -1, add: true);
        }
        return folded;
    }

    /// <summary>Writes a row's complex coefficient on each coordinate, s A + iω C - ω² B, by lane.</summary>
    public void OnCoordinates(int row, double[] omega, MatrixView factors)
    {
        for (int lane = 0; lane < ComplexLanes.Width; lane++)
        {
            double w = omega[lane];
            Complex stiffness = damping.StiffnessGain(w);
            for (int mode = 0; mode < factors.Rows; mode++)
            {
                var rates = new Complex(-w * w * OnAcceleration[row, mode], w * OnVelocity[row, mode]);
                ComplexLanes.Set(factors, mode, lane, stiffness * OnDisplacement[row, mode] + rates);
            }
        }
    }

    /// <summary>What multiplies a row's whole sum at a frequency.</summary>
    public Complex Gain(int row, double omega) =>
        StaticCorrection.Gain(Forms[row], damping, omega)
        * Forms[row].Derivative switch
        {
            0 => 1,
            1 => new Complex(0, omega),
            _ => -omega * omega,
        };

    /// <summary>The rows' values at rest.</summary>
    public double[] AtRest(MatrixView coordinates, MatrixView pointForces)
    {
        double[] values = new double[Count];
        Gemm.Multiply(OnDisplacement, coordinates, MatrixView.Column(values));
        Gemm.Multiply(OnForce, pointForces, MatrixView.Column(values), add: true);
        return [.. values.Select((value, row) => Forms[row].Derivative > 0 ? 0 : value)];
    }

    /// <summary>The rows' complex amplitudes.</summary>
    /// <param name="omega">By lane.</param>
    /// <param name="coordinates">q.</param>
    /// <param name="pointForces">f, on the moving structure.</param>
    /// <param name="scratch">Three rows for each quantity.</param>
    /// <param name="values">A row for each quantity.</param>
    public void Evaluate(
        double[] omega,
        MatrixView coordinates,
        MatrixView pointForces,
        MatrixView scratch,
        MatrixView values
    )
    {
        Gemm.Multiply(OnForce, pointForces, values);
        Complete(omega, coordinates, scratch, values);
    }

    /// <summary>As <see cref="Evaluate"/>, where <paramref name="values"/> already holds G f.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Complete(double[] omega, MatrixView coordinates, MatrixView scratch, MatrixView values)
    {
        Gemm.Multiply(onMotion, coordinates, scratch);
        for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
        {
            Vector512<double> w = ComplexLanes.Load(omega, lane);
            ComplexLanes stiffness = ModalEquations.StiffnessGain(damping, w);
            ComplexLanes compliance = stiffness.Reciprocal();
            for (int row = 0, count = Count; row < count; row++)
            {
                ComplexLanes rates = (
                    ComplexLanes.Load(scratch, count + row, lane)
                    + ComplexLanes.Load(scratch, 2 * count + row, lane).TimeDerivative(w)
                ).TimeDerivative(w);
                ComplexLanes value =
                    stiffness * ComplexLanes.Load(scratch, row, lane) + rates + ComplexLanes.Load(values, row, lane);
                LinearForm form = Forms[row];
                if (!form.IsForce)
                    value *= compliance;
                for (int order = 0; order < form.Derivative; order++)
                    value = value.TimeDerivative(w);
                value.Store(values, row, lane);
            }
        }
    }

    // Multiplies G by a gain at each point.
    private void Weigh(Func<int, Symmetric2> gainAt, MatrixView weighted)
    {
        for (int row = 0; row < Count; row++)
        {
            Span<double> source = OnForce.Row(row);
            Span<double> target = weighted.Row(row);
            for (int i = 0; i < source.Length; i += 2)
            {
                (double yy, double yz, double zz) = gainAt(i / 2);
                target[i] = yy * source[i] + yz * source[i + 1];
                target[i + 1] = yz * source[i] + zz * source[i + 1];
            }
        }
    }
}
