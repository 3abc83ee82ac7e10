namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>A sum of loads, in global axes.</summary>
/// <param name="Force">The force, in N.</param>
/// <param name="Moment">The moment about the model's base point, in N m.</param>
public readonly record struct Resultant(Vector3D Force, Vector3D Moment)
{
    internal double this[Dof component] => component <= Dof.Z ? Force[(int)component] : Moment[(int)component - 3];

    internal static Resultant Of(Vector3D force, Vector3D arm) => new(force, arm.Cross(force));

    internal Resultant Plus(Resultant other) => new(Force + other.Force, Moment + other.Moment);
}
