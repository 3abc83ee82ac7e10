using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// The options that set how a linear response is solved. The defaults are converged and drop nothing; the other choices
/// check them, or an old design.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record SpectralOptions
{
    /// <summary>Scales the number of frequencies, directions and load points, from 0.25 to 16.</summary>
    public double Refinement
    {
        get;
        init => field = Require.Between(value, 0.25, 16, "the refinement");
    } = 1;

    /// <summary>The relative change of the linearised drag at which its iteration stops.</summary>
    public double Tolerance
    {
        get;
        init => field = Require.Between(value, 1e-12, 0.5, "the tolerance");
    } = 1e-3;

    /// <summary>The method that solves the equations of motion: by modes (the default) or directly.</summary>
    public SolutionMethod Method
    {
        get;
        init => field = Require.Defined(value, "the solution method");
    }

    /// <summary>
    /// Whether the modes left out still respond statically. Without it, forces need hundreds of modes.
    /// </summary>
    public bool StaticCorrection { get; init; } = true;

    /// <summary>The method that linearises the drag. The default is a matrix gain.</summary>
    public DragLinearisation Linearisation
    {
        get;
        init => field = Require.Defined(value, "the linearisation");
    }

    /// <summary>
    /// Whether the drag is iterated on the relative velocity. If not, it is linearised on the water's velocity alone.
    /// </summary>
    public bool IterateDrag { get; init; } = true;

    /// <summary>The treatment of the damping that couples the modes. By default all of it is kept.</summary>
    public DampingCoupling DampingCoupling
    {
        get;
        init => field = Require.Defined(value, "the damping coupling");
    }

    /// <summary>The cross-spectra that are kept. By default all are kept.</summary>
    public CrossTerms CrossTerms
    {
        get;
        init => field = Require.Defined(value, "the choice of cross terms");
    }

    /// <summary>
    /// Whether a wave reaches each leg at its own time. If not, all feel the phase at the origin: the stick model.
    /// </summary>
    public bool SpatialPhase { get; init; } = true;

    /// <summary>The loads that act besides the sea: forces on joints, wind and a turbine. None by default.</summary>
    public ExternalLoads Loads
    {
        get;
        init => field = Require.Given(value, "the set of external loads");
    } = ExternalLoads.None;

    /// <summary>Whether it only linearises the drag for another analysis, so that the loads need no spectra.</summary>
    internal bool IsPreliminary { get; init; }

    /// <summary>Whether the piles keep the springs of the modes, because a climate has already chosen them.</summary>
    internal bool KeepsSprings { get; init; }
}

/// <summary>The method that solves the equations of motion at each frequency.</summary>
public enum SolutionMethod
{
    /// <summary>The equations are solved in modal coordinates, fully coupled.</summary>
    Modal,

    /// <summary>
    /// The equations are solved on every degree of freedom of the mesh, which is slow and serves as a check. The modes
    /// only place the frequencies and define the modal damping.
    /// </summary>
    Direct,
}

/// <summary>The treatment of the damping between modes, which drag and dashpots cause.</summary>
public enum DampingCoupling
{
    /// <summary>The damping between modes is kept in full.</summary>
    Full,

    /// <summary>The damping between modes is dropped, which leaves the diagonal terms.</summary>
    Diagonal,

    /// <summary>
    /// The modal damping matrix is replaced by the diagonal one that has the least mean-square error.
    /// </summary>
    LeastSquares,
}

/// <summary>The correlations that a response spectrum keeps.</summary>
public enum CrossTerms
{
    /// <summary>All correlations are kept, through the response to unit waves.</summary>
    All,

    /// <summary>
    /// All correlations are kept, through the cross-spectra of the nodal forces: the same numbers, at a cost that grows
    /// as the nodes squared.
    /// </summary>
    AllThroughForces,

    /// <summary>The correlations between modes are dropped. The static correction counts as one more mode.</summary>
    DropModal,

    /// <summary>The correlations between nodal forces are dropped. The result depends on the mesh.</summary>
    DropForce,

    /// <summary>The correlations between modes and those between nodal forces are both dropped.</summary>
    DropModalAndForce,
}
