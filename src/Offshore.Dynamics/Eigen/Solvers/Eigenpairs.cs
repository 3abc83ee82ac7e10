using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Eigen;

/// <summary>
/// The lowest roots of K x = value M x, rising, with an M-orthonormal column of <paramref name="Vectors"/> for each.
/// </summary>
internal sealed record Eigenpairs(double[] Values, MatrixView Vectors, int Iterations);
