namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>The two coefficients of Morison's equation, for flow normal to a member.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record MorisonCoefficients
{
    /// <summary>Creates the coefficients from the drag coefficient Cd and the inertia coefficient Cm.</summary>
    /// <exception cref="InputException">One is not from 0 to 100.</exception>
    public MorisonCoefficients(double drag, double inertia)
    {
        Drag = drag;
        Inertia = inertia;
    }

    /// <summary>The drag coefficient Cd.</summary>
    public double Drag
    {
        get;
        init => field = Require.Between(value, 0, 100, "the drag coefficient");
    }

    /// <summary>
    /// The inertia coefficient Cm. Unless the load model gives another, the added mass coefficient is Cm - 1, or zero
    /// if Cm is under 1.
    /// </summary>
    public double Inertia
    {
        get;
        init => field = Require.Between(value, 0, 100, "the inertia coefficient");
    }

    internal double AddedMass => Math.Max(Inertia - 1, 0);

    /// <summary>
    /// Gives coefficients that were scaled by an override, and says so if they have left their range.
    /// </summary>
    internal static MorisonCoefficients Effective(double drag, double inertia) =>
        drag <= 100 && inertia <= 100
            ? new(drag, inertia)
            : throw new InputException(
                "an override's factors make a Cd or a Cm of over 100: check them, since a factor of 1.07 adds 7 %"
            );

    internal static MorisonCoefficients Lerp(MorisonCoefficients first, MorisonCoefficients second, double fraction) =>
        first == second
            ? first
            : new(
                first.Drag + fraction * (second.Drag - first.Drag),
                first.Inertia + fraction * (second.Inertia - first.Inertia)
            );
}

/// <summary>The coefficients at one height.</summary>
public sealed record DepthCoefficients
{
    /// <summary>Creates the coefficients at the height <paramref name="z"/>, in m up from still water.</summary>
    /// <exception cref="InputException">The height is not finite or the coefficients are missing.</exception>
    public DepthCoefficients(double z, MorisonCoefficients coefficients)
    {
        Z = Require.Finite(z, "the height of a pair of coefficients");
        Coefficients = Require.Given(coefficients, "the pair of coefficients");
    }

    /// <summary>The height, in m up from still water.</summary>
    public double Z { get; }

    /// <summary>The drag and inertia coefficients at that height.</summary>
    public MorisonCoefficients Coefficients { get; }
}

/// <summary>The coefficients of one member.</summary>
public sealed record MemberCoefficients
{
    /// <summary>Creates the coefficients for the named member.</summary>
    /// <exception cref="InputException">The name is empty or the coefficients are missing.</exception>
    public MemberCoefficients(string member, MorisonCoefficients coefficients)
    {
        Member = Require.Name(member, "the member's name");
        Coefficients = Require.Given(coefficients, "the pair of coefficients");
    }

    /// <summary>The name of the member.</summary>
    public string Member { get; }

    /// <summary>The drag and inertia coefficients all along the member, or at its first joint if they vary.</summary>
    public MorisonCoefficients Coefficients { get; }

    /// <summary>The coefficients at the member's second joint, if they vary linearly along it.</summary>
    public MorisonCoefficients? EndCoefficients { get; init; }
}
