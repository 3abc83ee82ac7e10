namespace Offshore.Dynamics.FiniteElements;

/// <summary>The role of a tube at its joints, for cases where the geometry could be read in another way.</summary>
public enum MemberRole
{
    /// <summary>The role is found from the geometry.</summary>
    Automatic,

    /// <summary>The other tubes at its joints are welded to it, even if they are wider.</summary>
    Chord,

    /// <summary>It is welded to another tube at its joints, wherever there is one that could carry it.</summary>
    Brace,

    /// <summary>A conductor, which passes through the frames that guide it and is no chord of theirs.</summary>
    Conductor,

    /// <summary>A caisson or a riser, which is taken as a conductor is.</summary>
    Caisson,

    /// <summary>A pile that passes through a leg, a sleeve or a guide, and is taken as a conductor is.</summary>
    Pile,
}
