namespace Offshore.Dynamics;

/// <summary>A value, a model or a file cannot be analysed. The message names the place and the cause.</summary>
public sealed class InputException : ArgumentException
{
    /// <summary>Creates an exception that reports bad input.</summary>
    /// <param name="message">The place and the cause, in the user's words.</param>
    /// <param name="innerException">The fault that revealed it, if any.</param>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
