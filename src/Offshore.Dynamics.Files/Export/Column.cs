namespace Offshore.Dynamics.Files;

/// <summary>A column of a <see cref="ResultTable"/>.</summary>
/// <param name="Key">Its stable name in JSON, in camel case.</param>
/// <param name="Name">Its name for people.</param>
/// <param name="Unit">Null where it has none, or where each row has its own.</param>
internal sealed record Column(string Key, string Name, string? Unit = null)
{
    /// <summary>
    /// How its numbers are rounded for people, in place of <see cref="Digits"/>. Files get every digit. Where each row
    /// has its own unit, a column of pure numbers must have a format, or it is taken to be in that unit.
    /// </summary>
    public string? Format { get; init; }

    /// <summary>How many significant digits people are shown, where there is no format.</summary>
    public int Digits { get; init; } = 5;

    public string Header => Unit is null ? Name : $"{Name} ({Unit})";
}
