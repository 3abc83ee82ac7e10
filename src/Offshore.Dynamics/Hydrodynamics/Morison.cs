using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Morison's equation (Morison, O'Brien, Johnson and Schaaf, 1950) in its relative-velocity form. The force on a unit
/// length of a slender cylinder, normal to its axis, is
/// <code>f = ρ Cm A v' - ρ Ca A u'' + ½ ρ Cd D |v - u'| (v - u')</code>
/// where v is the water's velocity and u is the cylinder's displacement. On a member that is not round, each component
/// of f has its own Cd D, Cm A and Ca A: see <see cref="AxisShares"/>. Every analysis takes its terms from here.
/// </summary>
internal static class Morison
{
    // Below this speed, in m/s, the direction of the flow is lost in rounding.
    private const double StillWater = 1e-100;

    /// <summary>Gives ½ ρ Cd D, which multiplies |r| r in the drag on a unit length, in kg/m².</summary>
    public static double DragFactor(Water water, double dragCoefficient, double diameter) =>
        water.Density * dragCoefficient * diameter / 2;

    /// <summary>
    /// Gives ρ C A, in kg/m. With Cm it multiplies the water's acceleration, and with Ca it is the added mass.
    /// </summary>
    public static double InertiaFactor(Water water, double coefficient, double area) =>
        coefficient * (water.Density * area);

    /// <summary>Gives |r| r for a velocity along one line.</summary>
    public static double Quadratic(double velocity) => Math.Abs(velocity) * velocity;

    /// <summary>Gives |r| r for a velocity in space.</summary>
    public static Vector3D Quadratic(Vector3D velocity) => velocity.Length * velocity;

    /// <summary>Gives |r| r for eight velocities, with the plane normal to the member as the complex plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes Quadratic(ComplexLanes velocity) => velocity.Magnitude * velocity;

    /// <summary>Puts a member's shares on eight forces, with the plane normal to it as the complex plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes ByAxis(AxisShares shares, ComplexLanes force) =>
        new(shares.Y * force.Real, shares.Z * force.Imaginary);

    /// <summary>Gives the same for sixteen velocities in single precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexFloats Quadratic(ComplexFloats velocity) => velocity.Magnitude * velocity;

    /// <summary>Gives the derivative of |r| r in the plane normal to the member, |r| I + r rᵀ / |r|.</summary>
    public static Symmetric2 QuadraticTangent(double y, double z)
    {
        double speed = double.Hypot(y, z);
        return speed > StillWater ? new Symmetric2(speed, 0, speed) + 1 / speed * Symmetric2.Outer(y, z) : default;
    }

    /// <summary>Gives the change of |r| r for a small change of r, by the same derivative in space.</summary>
    public static Vector3D QuadraticChange(Vector3D velocity, Vector3D change)
    {
        double speed = velocity.Length;
        return speed > StillWater ? speed * change + velocity.Dot(change) / speed * velocity : default;
    }
}
