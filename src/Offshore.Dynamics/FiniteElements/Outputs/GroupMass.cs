namespace Offshore.Dynamics.FiniteElements;

/// <summary>The mass of one group's members and plates: their steel and grout, without what they carry.</summary>
public sealed class GroupMass
{
    internal GroupMass(string? group, MassSum sum)
    {
        Group = group;
        Mass = sum.Mass;
        Centre = sum.CentreOr(default);
    }

    /// <summary>The group's name; null for whatever is in no group.</summary>
    public string? Group { get; }

    /// <summary>The mass, kg.</summary>
    public double Mass { get; }

    /// <summary>The centre of that mass, m; the origin if there is none.</summary>
    public Vector3D Centre { get; }
}
