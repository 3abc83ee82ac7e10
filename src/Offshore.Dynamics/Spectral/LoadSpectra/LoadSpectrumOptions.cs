using Offshore.Dynamics.Hydrodynamics;

namespace Offshore.Dynamics.Spectral;

/// <summary>The options of a load spectrum analysis. The defaults are converged.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record LoadSpectrumOptions
{
    /// <summary>Scales the number of frequencies, directions and load points, from 0.25 to 16.</summary>
    public double Refinement
    {
        get;
        init => field = Require.Between(value, 0.25, 16, "the refinement");
    } = 1;

    /// <summary>The method that linearises the drag. The default is a matrix gain.</summary>
    public DragLinearisation Linearisation
    {
        get;
        init => field = Require.Defined(value, "the linearisation");
    }
}
