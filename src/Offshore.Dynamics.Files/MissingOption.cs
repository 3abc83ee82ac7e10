namespace Offshore.Dynamics.Files;

/// <summary>
/// Marks a refusal that an option would answer, so that the command can name its flag and a case its key.
/// </summary>
internal static class MissingOption
{
    private const string Mark = "option";

    /// <param name="option">As a case file spells it.</param>
    /// <param name="message">The place and the cause.</param>
    public static InputException Fault(string? option, string message) => new(message) { Data = { [Mark] = option } };

    public static string? OptionOf(Exception fault) => fault.Data[Mark] as string;
}
