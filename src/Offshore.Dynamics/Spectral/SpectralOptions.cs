using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Spectral;

/// <summary>How a linear response is solved. The defaults are converged and drop nothing; the other choices check them, or an old design.</summary>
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

    /// <summary>By modes, or directly.</summary>
    public SolutionMethod Method
    {
        get;
        init => field = Require.Defined(value, "the solution method");
    }

    /// <summary>Whether the modes left out still respond statically. Without it, forces need hundreds of modes.</summary>
    public bool StaticCorrection { get; init; } = true;

    /// <summary>A matrix gain by default.</summary>
    public DragLinearisation Linearisation
    {
        get;
        init => field = Require.Defined(value, "the linearisation");
    }

    /// <summary>Whether the drag is iterated on the relative velocity. If not, it is linearised on the water's velocity alone.</summary>
    public bool IterateDrag { get; init; } = true;

    /// <summary>What is kept of the damping that couples the modes.</summary>
    public DampingCoupling DampingCoupling
    {
        get;
        init => field = Require.Defined(value, "the damping coupling");
    }

    /// <summary>Which cross-spectra are kept.</summary>
    public CrossTerms CrossTerms
    {
        get;
        init => field = Require.Defined(value, "the choice of cross terms");
    }

    /// <summary>Whether a wave reaches each leg at its own time. If not, all feel the phase at the origin: the stick model.</summary>
    public bool SpatialPhase { get; init; } = true;

    /// <summary>What acts beside the sea: forces on joints, wind and a turbine. None by default.</summary>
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

/// <summary>How the equations of motion are solved at each frequency.</summary>
public enum SolutionMethod
{
    /// <summary>In the modes, fully coupled.</summary>
    Modal,

    /// <summary>On every freedom of the mesh: slow, and a check. The modes only place the frequencies and define modal damping.</summary>
    Direct,
}

/// <summary>What becomes of the damping between modes, which drag and dashpots cause.</summary>
public enum DampingCoupling
{
    /// <summary>It is kept.</summary>
    Full,

    /// <summary>It is dropped.</summary>
    Diagonal,

    /// <summary>It is replaced by the diagonal that errs least in the mean square.</summary>
    LeastSquares,
}

/// <summary>Which correlations a response spectrum keeps.</summary>
public enum CrossTerms
{
    /// <summary>All, through the response to unit waves.</summary>
    All,

    /// <summary>All, through the cross-spectra of the nodal forces: the same numbers, at a cost that grows as the nodes squared.</summary>
    AllThroughForces,

    /// <summary>None between modes; the static correction counts as one more.</summary>
    DropModal,

    /// <summary>None between nodal forces. The result depends on the mesh.</summary>
    DropForce,

    /// <summary>None between modes or between nodal forces.</summary>
    DropModalAndForce,
}
