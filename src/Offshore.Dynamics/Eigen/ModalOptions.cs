using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Eigen;

/// <summary>Says which modes to find, and how.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record ModalOptions
{
    /// <summary>
    /// The number of lowest modes to find. A repeated root is never split, so there may be more. Left out: all below 40
    /// rad/s, but no fewer than 12 and no more than 150, or all of a condensed model's.
    /// </summary>
    public int? Count
    {
        get;
        init => field = value is { } count ? Require.Between(count, 1, Limits.Modes, "the number of modes") : null;
    }

    /// <summary>
    /// The method that finds the modes. It is block Lanczos by default. A condensed model needs neither.
    /// </summary>
    public EigenMethod EigenMethod
    {
        get;
        init => field = Require.Defined(value, "the method that finds the modes");
    }

    /// <summary>
    /// The master degrees of freedom. If any are given, the model is condensed statically (Guyan) to them, each a
    /// <see cref="Quantity.Displacement"/>.
    /// </summary>
    public IReadOnlyList<Quantity> CondenseTo
    {
        get;
        init
        {
            field = Require.List(value, "the list of freedoms to condense to");
            Require.Between(field.Count, 0, Limits.Modes, "the number of freedoms to condense to");
            if (field.FirstOrDefault(quantity => quantity.Kind != QuantityKind.Displacement) is { } other)
                throw new InputException($"a model is condensed to displacements, not to the {other}");
        }
    } = ValueList<Quantity>.Empty;
}
