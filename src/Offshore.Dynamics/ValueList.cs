using System.Collections.Immutable;
using System.Collections.ObjectModel;

namespace Offshore.Dynamics;

/// <summary>A list that compares by its items, so that a record which holds one compares by value.</summary>
internal sealed class ValueList<T>(ImmutableArray<T> items) : ReadOnlyCollection<T>(items)
{
    private const int MostShown = 6;

    public static new ValueList<T> Empty { get; } = new([]);

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is ValueList<T> other && this.SequenceEqual(other));

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => Count > MostShown ? $"[{Count} items]" : $"[{string.Join(", ", this)}]";
}

/// <summary>The like of <see cref="ValueList{T}"/> for values by name.</summary>
internal sealed class ValueMap<T>(ImmutableSortedDictionary<string, T> entries) : ReadOnlyDictionary<string, T>(entries)
{
    public static new ValueMap<T> Empty { get; } = new(ImmutableSortedDictionary<string, T>.Empty);

    public override bool Equals(object? obj) => obj is ValueMap<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Keys.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", this.Select(entry => $"{entry.Key} = {entry.Value}"))}]";
}
