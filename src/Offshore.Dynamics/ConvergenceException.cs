namespace Offshore.Dynamics;

/// <summary>An iteration did not reach its tolerance, so there is no answer to give.</summary>
public sealed class ConvergenceException : Exception
{
    internal ConvergenceException(string message)
        : base(message) { }
}
