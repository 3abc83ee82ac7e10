namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The coefficients of the load along a member's axis on an exposed end, a step in diameter or a taper, as in HydroDyn.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record AxialCoefficients
{
    /// <summary>Coefficients from HydroDyn's AxCd, AxCa and AxCp.</summary>
    /// <exception cref="InputException">One is not from 0 to 100.</exception>
    public AxialCoefficients(double drag, double addedMass, double pressure)
    {
        Drag = drag;
        AddedMass = addedMass;
        Pressure = pressure;
    }

    /// <summary>
    /// The drag coefficient Cd in ρ Cd A |v| v / 4. Each of a plate's two faces takes half of its drag.
    /// </summary>
    public double Drag
    {
        get;
        init => field = Require.Between(value, 0, 100, "the axial drag coefficient");
    }

    /// <summary>
    /// The added mass coefficient Ca, which multiplies the mass of a hemisphere of water over the face.
    /// </summary>
    public double AddedMass
    {
        get;
        init => field = Require.Between(value, 0, 100, "the axial added mass coefficient");
    }

    /// <summary>
    /// The pressure coefficient Cp, which multiplies the wave's dynamic pressure times the area. A value of 1 gives the
    /// undisturbed pressure.
    /// </summary>
    public double Pressure
    {
        get;
        init => field = Require.Between(value, 0, 100, "the axial pressure coefficient");
    }
}

/// <summary>The axial coefficients of one joint.</summary>
public sealed record JointCoefficients
{
    /// <summary>Creates the coefficients for the member ends at the named joint.</summary>
    /// <exception cref="InputException">The name is empty or the coefficients are missing.</exception>
    public JointCoefficients(string joint, AxialCoefficients coefficients)
    {
        Joint = Require.Name(joint, "the joint's name");
        Coefficients = Require.Given(coefficients, "the set of axial coefficients");
    }

    /// <summary>The name of the joint.</summary>
    public string Joint { get; }

    /// <summary>The axial Cd, Ca and Cp at that joint.</summary>
    public AxialCoefficients Coefficients { get; }
}
