namespace Offshore.Dynamics.FiniteElements;

/// <summary>One end of a member.</summary>
public enum MemberEnd
{
    /// <summary>At <see cref="Member.From"/>.</summary>
    From,

    /// <summary>At <see cref="Member.To"/>.</summary>
    To,
}
