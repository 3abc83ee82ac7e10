namespace Offshore.Dynamics.Eigen;

/// <summary>
/// A converged eigenvalue, the column of the locked basis that holds its vector, and a mark of the pass that found it.
/// </summary>
internal sealed record Root(double Value, int Column, int Pass);
