using static System.FormattableString;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// A band of growth on every member between two heights. It adds to the diameter and the mass, not to the stiffness.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record MarineGrowth
{
    /// <summary>Creates a band of one thickness.</summary>
    /// <param name="top">The height of its top, in m up from still water.</param>
    /// <param name="bottom">The height of its bottom, in m up from still water, and so usually negative.</param>
    /// <param name="thickness">The thickness that it adds to the radius, in m.</param>
    /// <param name="density">The density of the marine growth, in kg/m³.</param>
    /// <exception cref="InputException">The top is not above the bottom, or a value is out of its range.</exception>
    public MarineGrowth(double top, double bottom, double thickness, double density = 1325)
    {
        Top = Require.Finite(top, "the top of marine growth");
        Bottom = Require.Finite(bottom, "the bottom of marine growth");
        Thickness = thickness;
        Density = density;
        if (top <= bottom)
            throw new InputException(
                Invariant($"the top of marine growth ({top} m) must be above its bottom ({bottom} m); ")
                    + "z points up from still water"
            );
    }

    /// <summary>The height of its top, in m up from still water.</summary>
    public double Top { get; }

    /// <summary>The height of its bottom, in m up from still water.</summary>
    public double Bottom { get; }

    /// <summary>The thickness that it adds to the radius, in m.</summary>
    public double Thickness
    {
        get;
        init => field = Require.Between(value, 0, 5, "the thickness of marine growth, in m,");
    }

    /// <summary>The density of the marine growth, in kg/m³.</summary>
    public double Density
    {
        get;
        init => field = Require.NotNegative(value, "the density of marine growth");
    }

    /// <summary>
    /// The height of its roughness, in m, for <see cref="LoadModel.FlowCoefficients"/>; 0.02 by default.
    /// </summary>
    public double Roughness
    {
        get;
        init => field = Require.NotNegative(value, "the roughness of marine growth");
    } = 0.02;

    /// <summary>The drag and inertia coefficients within the band, if they differ from those of clean steel.</summary>
    public MorisonCoefficients? Coefficients { get; init; }
}
