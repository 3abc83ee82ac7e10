namespace Offshore.Dynamics.Soils;

/// <summary>The soil of a site, in layers from the sea bed down.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record LayeredSoil
{
    /// <summary>A soil from its layers, from the sea bed down, as they were before any scour.</summary>
    /// <exception cref="InputException">
    /// There is no layer, or one lacks a property that it or a lower one needs.
    /// </exception>
    public LayeredSoil(IEnumerable<SoilLayer> layers) => Layers = Require.List(layers, "the list of soil layers");

    /// <summary>A label for files and reports.</summary>
    public string? Name { get; init; }

    /// <summary>The layers, from the sea bed down, as they were before any scour.</summary>
    public IReadOnlyList<SoilLayer> Layers
    {
        get;
        init => field = Checked(Require.List(value, "the list of soil layers"));
    }

    /// <summary>Whether the API layers take their p-y curves for cyclic load, and not those for static load.</summary>
    public bool Cyclic { get; init; }

    /// <summary>The t-z curve that sand follows. The default is that of API RP 2GEO.</summary>
    public SandFriction SandFriction
    {
        get;
        init => field = Require.Defined(value, "sand's t-z curve");
    }

    /// <summary>The depth of general scour, by which the whole sea bed is lowered, in m.</summary>
    public double GeneralScour
    {
        get;
        init => field = Require.NotNegative(value, "the depth of general scour");
    }

    /// <summary>The hole around each pile; none by default.</summary>
    public LocalScour? LocalScour { get; init; }

    /// <summary>
    /// The soil's own damping, as a fraction of critical for the energy that its springs hold: 0.05 is 5 %. It comes on
    /// top of the structure's damping, and is zero by default.
    /// </summary>
    public double DampingRatio
    {
        get;
        init => field = Require.Between(value, 0, 0.5, "the soil's damping ratio (0.05 is 5 %)");
    }

    /// <summary>
    /// The period at which the soil's dashpots give <see cref="DampingRatio"/>, s. Left out, it is the structure's
    /// longest natural period.
    /// </summary>
    public double? DampingPeriod
    {
        get;
        init => field = Require.Positive(value, "the period of the soil's damping");
    }

    /// <summary>
    /// The height z of the first layer's top, m. Left out, it is the water's bed, or in air the lowest pile's head.
    /// </summary>
    public double? SeaBedLevel
    {
        get;
        init => field = value is { } z ? Require.Finite(z, "the level of the sea bed") : null;
    }

    private static ValueList<SoilLayer> Checked(ValueList<SoilLayer> layers)
    {
        if (layers.Count == 0)
            throw new InputException("a soil needs at least one layer");
        int weightless = 0;
        for (int number = 1; number <= layers.Count; number++)
        {
            SoilLayer layer = layers[number - 1];
            try
            {
                layer.Check();
            }
            catch (InputException fault)
            {
                throw new InputException($"layer {number}: {fault.Message}", fault);
            }
            if (weightless == 0 && layer.EffectiveUnitWeight is null)
                weightless = number;
            if (weightless > 0 && layer.NeedsStress)
            {
                throw new InputException(
                    $"layer {weightless} needs an effective unit weight: "
                        + $"the curves of layer {number} depend on the effective stress"
                );
            }
        }
        return layers;
    }
}

/// <summary>The t-z curve of sand. The choice changes a 2 m pile's axial stiffness by a factor of about 1.8.</summary>
public enum SandFriction
{
    /// <summary>
    /// The table of API RP 2GEO: the friction peaks at a slip of 1 % of the diameter, and stays there.
    /// </summary>
    Table,

    /// <summary>The line of API RP 2A: the friction rises straight to its limit at a slip of 2.54 mm.</summary>
    Bilinear,
}
