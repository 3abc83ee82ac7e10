namespace Offshore.Dynamics.Soils;

/// <summary>
/// A property of a soil layer, which runs linearly from the layer's top to its bottom. One number is constant.
/// </summary>
public readonly record struct LayerValue
{
    /// <summary>A property from its values at the layer's top and bottom, in SI units.</summary>
    /// <exception cref="InputException">A value is negative or not finite.</exception>
    public LayerValue(double atTop, double atBottom)
    {
        AtTop = Require.NotNegative(atTop, "a property of the soil");
        AtBottom = Require.NotNegative(atBottom, "a property of the soil");
    }

    /// <summary>The value at the layer's top.</summary>
    public double AtTop { get; }

    /// <summary>The value at the layer's bottom.</summary>
    public double AtBottom { get; }

    internal double Least => Math.Min(AtTop, AtBottom);

    internal double Greatest => Math.Max(AtTop, AtBottom);

    /// <summary>A property that is the same through the layer.</summary>
    /// <exception cref="InputException">The value is negative or not finite.</exception>
    public static implicit operator LayerValue(double value) => new(value, value);

    /// <summary>One number, or the pair, whatever the machine's culture.</summary>
    public override string ToString() =>
        AtTop == AtBottom
            ? FormattableString.Invariant($"{AtTop}")
            : FormattableString.Invariant($"{AtTop} to {AtBottom}");

    /// <summary>The value at a fraction of the way down the layer.</summary>
    internal double At(double fraction) => AtTop + fraction * (AtBottom - AtTop);

    internal LayerValue Between(double lowest, double highest, string what)
    {
        Require.Between(AtTop, lowest, highest, what);
        Require.Between(AtBottom, lowest, highest, what);
        return this;
    }

    internal LayerValue Positive(string what)
    {
        Require.Positive(Least, what);
        return this;
    }
}
