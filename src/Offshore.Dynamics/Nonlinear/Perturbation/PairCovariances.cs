using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The higher harmonics of the drag on the still structure.</summary>
internal sealed class HarmonicCovariance(DragExpansion force) : IPairCovariance
{
    public void Start(int later) { }

    public void Fill(int later, int earlier, MatrixView velocityCorrelation, MatrixView forceCovariance) =>
        force.Covariance(later, earlier, velocityCorrelation, forceCovariance);
}

/// <summary>
/// Hartnett's second-order force: the fluctuation of the drag's damping times the zero-order velocity of the structure,
/// the two taken as independent.
/// </summary>
/// <param name="damping">The fluctuation.</param>
/// <param name="shapes">The modes at the load points.</param>
/// <param name="modalVelocities">
/// The covariance of each mode's velocity, by row, with each other's over the lags.
/// </param>
internal sealed class DampingCovariance(DragExpansion damping, MatrixView shapes, MatrixView modalVelocities)
    : IPairCovariance
{
    private readonly MatrixView withModes = MatrixView.Create(2, modalVelocities.Columns);
    private readonly MatrixView motion = MatrixView.Create(4, modalVelocities.Columns / shapes.Columns);
    private readonly MatrixView gradient = MatrixView.Create(9, modalVelocities.Columns / shapes.Columns);

    public void Start(int later) => Gemm.Multiply(shapes.SliceRows(2 * later, 2), modalVelocities, withModes);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int later, int earlier, MatrixView velocityCorrelation, MatrixView forceCovariance)
    {
        damping.Covariance(later, earlier, velocityCorrelation, gradient);
        for (int axis = 0; axis < 2; axis++)
        {
            var byMode = new MatrixView(
                withModes.Data,
                withModes.Offset + axis * withModes.Stride,
                shapes.Columns,
                motion.Columns,
                motion.Columns
            );
            Gemm.Multiply(shapes.SliceRows(2 * earlier, 2), byMode, motion.SliceRows(2 * axis, 2));
        }

        // Force i takes motion k through the gradient's component i + k, at each of the two points.
        forceCovariance.Clear();
        for (int forces = 0; forces < 4; forces++)
        {
            for (int motions = 0; motions < 4; motions++)
            {
                int row = 3 * (forces / 2 + motions / 2) + forces % 2 + motions % 2;
                LaneMath.AddProduct(gradient.Row(row), motion.Row(motions), forceCovariance.Row(forces));
            }
        }
    }
}
