namespace Offshore.Dynamics.Reports.Pages;

/// <summary>One input or setting, in words.</summary>
/// <param name="Name">What it is.</param>
/// <param name="Value">Its value, with its unit.</param>
internal readonly record struct InputRow(string Name, string Value)
{
    /// <summary>Whether it was left as it comes, so that it belongs in the appendix.</summary>
    public bool IsDefault { get; init; }

    public static implicit operator InputRow((string Name, string Value) row) => new(row.Name, row.Value);
}
