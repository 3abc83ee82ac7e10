namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>The coefficients of the load along a member's axis on an exposed end, a step in diameter or a taper, as in HydroDyn.</summary>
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

    /// <summary>Cd in ρ Cd A |v| v / 4: each of a plate's two faces takes half of its drag.</summary>
    public double Drag
    {
        get;
        init => field = Require.Between(value, 0, 100, "the axial drag coefficient");
    }

    /// <summary>Ca, on the mass of a hemisphere of water over the face.</summary>
    public double AddedMass
    {
        get;
        init => field = Require.Between(value, 0, 100, "the axial added mass coefficient");
    }

    /// <summary>Cp, on the wave's dynamic pressure times the area; 1 is the undisturbed pressure.</summary>
    public double Pressure
    {
        get;
        init => field = Require.Between(value, 0, 100, "the axial pressure coefficient");
    }
}

/// <summary>The axial coefficients of one joint.</summary>
public sealed record JointCoefficients
{
    /// <summary>Coefficients for the member ends at the named joint.</summary>
    /// <exception cref="InputException">The name is empty or the coefficients are missing.</exception>
    public JointCoefficients(string joint, AxialCoefficients coefficients)
    {
        Joint = Require.Name(joint, "the joint's name");
        Coefficients = Require.Given(coefficients, "the set of axial coefficients");
    }

    /// <summary>The joint's name.</summary>
    public string Joint { get; }

    /// <summary>Cd, Ca and Cp there.</summary>
    public AxialCoefficients Coefficients { get; }
}
