using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The quantities that a solver was asked for, in their order.</summary>
internal sealed class QuantityList
{
    private readonly Dictionary<Quantity, int> places = [];

    public QuantityList(IEnumerable<Quantity> quantities)
    {
        All = Require.Copy(quantities, "the list of quantities");
        Require.AtLeast(All.Length, 1, "the number of quantities");
        for (int i = 0; i < All.Length; i++)
            places.TryAdd(All[i], i);
    }

    public ImmutableArray<Quantity> All { get; }

    public int IndexOf(Quantity quantity) =>
        places.TryGetValue(Require.Given(quantity, "the quantity"), out int place)
            ? place
            : throw new InputException($"the {quantity} is not among the quantities that were solved for");
}
