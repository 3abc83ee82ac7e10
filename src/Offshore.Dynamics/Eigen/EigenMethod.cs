namespace Offshore.Dynamics.Eigen;

/// <summary>
/// The method that finds the lowest modes. Both methods give the same modes, and both end with a Sturm check.
/// </summary>
public enum EigenMethod
{
    /// <summary>Block Lanczos, which keeps every iterate and so is the faster.</summary>
    BlockLanczos,

    /// <summary>
    /// Bathe's subspace iteration, with shifts. Use it as a second opinion, or to follow an older study.
    /// </summary>
    SubspaceIteration,
}
