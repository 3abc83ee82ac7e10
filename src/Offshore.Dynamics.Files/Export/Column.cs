namespace Offshore.Dynamics.Files;

/// <summary>A column of a <see cref="ResultTable"/>.</summary>
/// <param name="Key">Its stable name in JSON, in camel case.</param>
/// <param name="Name">Its name for people.</param>
/// <param name="Unit">Null where it has none, or where each row has its own.</param>
internal sealed record Column(string Key, string Name, string? Unit = null)
{
    /// <summary>How its numbers are rounded for people; five significant digits by default. Files get every digit.</summary>
    public string? Format { get; init; }

    public string Header => Unit is null ? Name : $"{Name} ({Unit})";
}
