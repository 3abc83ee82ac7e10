namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// Winkler springs along a pile: linear between the levels, and none above the highest or below the lowest.
/// </summary>
public sealed record SoilProfile
{
    /// <summary>
    /// A profile from two or more levels. Two at one height make a step, if the list runs in order, down or up.
    /// </summary>
    /// <exception cref="InputException">
    /// The levels do not span any height, or have a step and are out of order.
    /// </exception>
    public SoilProfile(IEnumerable<SoilLevel> levels)
    {
        Levels = Profiles.TopDown(levels, level => level.Z, "the list of soil levels");
        if (Levels.Count < 2 || Levels[0].Z == Levels[^1].Z)
            throw new InputException("a soil profile needs levels at two or more heights");
    }

    /// <summary>The levels of the soil profile, from the top down.</summary>
    public IReadOnlyList<SoilLevel> Levels { get; }

    internal (double Axial, double Lateral, double Torsional) At(double z)
    {
        for (int i = 1; i < Levels.Count; i++)
        {
            SoilLevel above = Levels[i - 1];
            SoilLevel below = Levels[i];
            if (z > above.Z || z < below.Z || above.Z == below.Z)
                continue;
            double t = (above.Z - z) / (above.Z - below.Z);
            return (
                double.Lerp(above.Axial, below.Axial, t),
                double.Lerp(above.Lateral, below.Lateral, t),
                double.Lerp(above.Torsional, below.Torsional, t)
            );
        }
        return (0, 0, 0);
    }
}

/// <summary>The soil's stiffness per length of pile at one height.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record SoilLevel
{
    /// <summary>
    /// A level at height <paramref name="z"/> (m, up from still water) with a lateral stiffness in N/m².
    /// </summary>
    /// <exception cref="InputException">A value is not finite, or the stiffness is negative.</exception>
    public SoilLevel(double z, double lateral)
    {
        Z = z;
        Lateral = lateral;
    }

    /// <summary>The elevation of the level, in m, measured upward from still water.</summary>
    public double Z
    {
        get;
        init => field = Require.Finite(value, "a soil level's height");
    }

    /// <summary>The soil's lateral stiffness, normal to the pile, in N/m per m of pile.</summary>
    public double Lateral
    {
        get;
        init => field = Require.NotNegative(value, "the soil's lateral stiffness");
    }

    /// <summary>The soil's stiffness along the pile, in N/m per m of pile.</summary>
    public double Axial
    {
        get;
        init => field = Require.NotNegative(value, "the soil's axial stiffness");
    }

    /// <summary>The soil's torsional stiffness about the pile, in N m/rad per m of pile.</summary>
    public double Torsional
    {
        get;
        init => field = Require.NotNegative(value, "the soil's torsional stiffness");
    }
}
