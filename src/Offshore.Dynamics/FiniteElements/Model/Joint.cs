namespace Offshore.Dynamics.FiniteElements;

/// <summary>A named point where members meet.</summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record Joint
{
    /// <summary>A joint from its coordinates in m, with z up from still water.</summary>
    /// <exception cref="InputException">The name is empty or a coordinate is not finite.</exception>
    public Joint(string name, double x, double y, double z)
    {
        Name = name;
        Position = new Vector3D(x, y, z);
    }

    /// <summary>The name, which is unique among the structure's joints. Letter case matters.</summary>
    public string Name
    {
        get;
        init => field = Require.Name(value, "a joint's name");
    }

    /// <summary>The position, m, with z up from still water.</summary>
    public Vector3D Position
    {
        get;
        init => field = Require.Finite(value, $"the position of joint '{Name}'");
    }
}
