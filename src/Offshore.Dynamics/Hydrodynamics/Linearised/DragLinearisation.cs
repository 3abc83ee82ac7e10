namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>The method that linearises the drag |r| r on a Gaussian relative velocity r.</summary>
public enum DragLinearisation
{
    /// <summary>The 2 x 2 gain that errs least in the mean square.</summary>
    Matrix,

    /// <summary>One gain serves both directions. Without current it is E|r|³ / E|r|².</summary>
    Scalar,
}
