using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Spectral;

/// <summary>The coordinates in which the motion is solved: the modes, or every degree of freedom of the mesh.</summary>
internal interface IBasis
{
    int Count { get; }

    PointShapes Shapes { get; }

    /// <summary>The generalised forces from forces on the first of the load points.</summary>
    void Project(MatrixView pointForces, MatrixView generalised);

    /// <summary>The normal motion at every load point.</summary>
    void Expand(MatrixView coordinates, MatrixView atPoints);

    /// <summary>Replaces generalised forces by the coordinates at rest under them.</summary>
    void SolveStatic(MatrixView generalised, RunOptions run);

    OutputRows Rows(IReadOnlyList<LinearForm> forms, RunOptions run);
}

/// <summary>Solves the equations of motion at a block's frequencies. It has state: one to a thread.</summary>
internal interface IBlockSolver
{
    void Factor(WaveBlock waves);

    /// <summary>Replaces complex generalised forces by the coordinates.</summary>
    void Solve(MatrixView generalised);
}
