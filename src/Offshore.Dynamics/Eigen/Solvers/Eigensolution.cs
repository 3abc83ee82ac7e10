using System.Collections.Immutable;
using MathNet.Numerics.LinearAlgebra;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>The lowest roots of K x = λ M x, with their vectors.</summary>
public sealed class Eigensolution
{
    private readonly MatrixView shapes;

    internal Eigensolution(double[] eigenvalues, MatrixView shapes, ImmutableArray<AnalysisWarning> warnings)
    {
        Eigenvalues = [.. eigenvalues];
        AngularFrequencies = [.. eigenvalues.Select(Math.Sqrt)];
        this.shapes = shapes;
        Warnings = warnings;
    }

    /// <summary>The number of roots that were found.</summary>
    public int Count => Eigenvalues.Length;

    /// <summary>The roots λ, rising; (rad/s)² if the matrices are in SI.</summary>
    public ImmutableArray<double> Eigenvalues { get; }

    /// <summary>The square roots of the eigenvalues; rad/s if the matrices are in SI.</summary>
    public ImmutableArray<double> AngularFrequencies { get; }

    /// <summary>
    /// The warnings: <c>fewer-modes</c> if fewer roots exist than were asked for, and <c>ill-conditioned</c> if
    /// rounding may have moved them.
    /// </summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>
    /// Gives a copy of the vectors, one to a column, each with unit modal mass and its largest entry positive.
    /// </summary>
    public Matrix<double> ToShapeMatrix() =>
        Matrix<double>.Build.Dense(shapes.Rows, Count, (row, mode) => shapes[row, mode]);
}
