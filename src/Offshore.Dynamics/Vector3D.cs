namespace Offshore.Dynamics;

/// <summary>A point or a vector in global axes: z points up from still water.</summary>
/// <param name="X">The component along x.</param>
/// <param name="Y">The component along y.</param>
/// <param name="Z">The component along z.</param>
public readonly record struct Vector3D(double X, double Y, double Z)
{
    /// <summary>The Euclidean length, in the components' unit.</summary>
    public double Length => Math.Sqrt(Dot(this));

    internal static Vector3D UnitX => new(1, 0, 0);

    internal static Vector3D UnitY => new(0, 1, 0);

    internal static Vector3D UnitZ => new(0, 0, 1);

    internal Vector3D Unit => this / Length;

    internal double this[int axis] =>
        axis == 0 ? X
        : axis == 1 ? Y
        : Z;

    /// <summary>Adds two vectors.</summary>
    public static Vector3D operator +(Vector3D left, Vector3D right) =>
        new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>Subtracts the second vector from the first.</summary>
    public static Vector3D operator -(Vector3D left, Vector3D right) =>
        new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>Gives the opposite vector.</summary>
    public static Vector3D operator -(Vector3D vector) => new(-vector.X, -vector.Y, -vector.Z);

    /// <summary>Multiplies a vector by a number.</summary>
    public static Vector3D operator *(double factor, Vector3D vector) =>
        new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    /// <summary>Divides a vector by a number.</summary>
    public static Vector3D operator /(Vector3D vector, double divisor) =>
        new(vector.X / divisor, vector.Y / divisor, vector.Z / divisor);

    /// <summary>Gives the scalar product of this vector and another.</summary>
    public double Dot(Vector3D other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The right-handed vector product.</summary>
    public Vector3D Cross(Vector3D other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The three components, whatever the machine's culture.</summary>
    public override string ToString() => FormattableString.Invariant($"({X:G6}, {Y:G6}, {Z:G6})");
}
