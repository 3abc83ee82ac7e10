namespace Offshore.Dynamics.FiniteElements;

/// <summary>One end of a member.</summary>
public enum MemberEnd
{
    /// <summary>The member's first end, at <see cref="Member.From"/>.</summary>
    From,

    /// <summary>The member's second end, at <see cref="Member.To"/>.</summary>
    To,
}
