using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Wind;

/// <summary>
/// Something in the wind that is not a member, such as a deck house. It takes the force ½ ρ Cd A U² along the wind.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record WindArea
{
    /// <summary>An area that a joint carries.</summary>
    /// <param name="joint">The name of the joint.</param>
    /// <param name="area">The area that the wind sees, m².</param>
    /// <param name="dragCoefficient">The drag coefficient Cd, also called the shape coefficient.</param>
    /// <exception cref="InputException">The name is empty, or a value is negative or not finite.</exception>
    public WindArea(string joint, double area, double dragCoefficient)
    {
        Joint = Require.Name(joint, "a wind area's joint");
        Area = Require.NotNegative(area, $"the wind area at joint '{joint}'");
        DragCoefficient = Require.NotNegative(dragCoefficient, $"the drag coefficient at joint '{joint}'");
    }

    /// <summary>The name of the joint that carries it.</summary>
    public string Joint { get; }

    /// <summary>The area that any wind sees, m²; with <see cref="SideArea"/>, that which a wind along x sees.</summary>
    public double Area { get; }

    /// <summary>The drag coefficient Cd, also called the shape coefficient.</summary>
    public double DragCoefficient { get; }

    /// <summary>For a box, the area that a wind along y sees, m². A wind at θ sees A |cos θ| + this |sin θ|.</summary>
    public double? SideArea
    {
        get;
        init => field = value is { } area ? Require.NotNegative(area, $"the side area at joint '{Joint}'") : null;
    }

    /// <summary>The rigid arm from the joint to the area's centre, m.</summary>
    public Vector3D Offset
    {
        get;
        init => field = Require.Finite(value, $"the offset of the wind area at joint '{Joint}'");
    }

    internal double SeenBy(Heading wind) =>
        SideArea is { } side ? Area * Math.Abs(wind.Direction.X) + side * Math.Abs(wind.Direction.Y) : Area;
}
