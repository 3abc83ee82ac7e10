namespace Offshore.Dynamics.Waves;

/// <summary>The theory that gives a regular wave its shape and its kinematics.</summary>
public enum WaveTheory
{
    /// <summary>
    /// The Fourier solution of the full equations (Rienecker and Fenton): any depth, and nearly up to breaking.
    /// </summary>
    StreamFunction,

    /// <summary>Linear (Airy) wave theory, for low waves.</summary>
    Airy,

    /// <summary>Stokes's second order, for moderate waves in deep or intermediate water.</summary>
    Stokes2,

    /// <summary>Stokes's fifth order in Fenton's form, for steep waves in deep or intermediate water.</summary>
    Stokes5,
}
