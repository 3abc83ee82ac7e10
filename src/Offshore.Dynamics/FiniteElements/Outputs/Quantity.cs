using static System.FormattableString;

namespace Offshore.Dynamics.FiniteElements;

/// <summary>
/// A quantity to read from a response: a motion, a load or a stress. Every analysis takes the same quantities.
/// </summary>
/// <remarks>
/// The factories throw <see cref="InputException"/> for an empty name, an undefined component or an angle that is not
/// finite.
/// </remarks>
public sealed record Quantity
{
    private Quantity(QuantityKind kind, string place, int component)
    {
        Kind = kind;
        Place = place;
        Component = component;
    }

    /// <summary>The quantity's SI unit, such as "N m".</summary>
    public string Unit =>
        Kind switch
        {
            QuantityKind.Displacement or QuantityKind.PileDisplacement => Component < 3 ? "m" : "rad",
            QuantityKind.Velocity => Component < 3 ? "m/s" : "rad/s",
            QuantityKind.Acceleration => Component < 3 ? "m/s²" : "rad/s²",
            QuantityKind.BaseLoad or QuantityKind.MemberForce or QuantityKind.Reaction or QuantityKind.PileForce =>
                Component < 3 ? "N" : "N m",
            QuantityKind.SurfaceElevation => "m",
            _ => "Pa",
        };

    internal QuantityKind Kind { get; }

    /// <summary>The joint's or the member's name.</summary>
    internal string Place { get; }

    /// <summary>A <see cref="Dof"/> or a <see cref="ForceComponent"/>.</summary>
    internal int Component { get; }

    internal MemberEnd End
    {
        get;
        private init => field = Require.Defined(value, "the member's end");
    }

    /// <summary>How far along the member it is read, m; null for a quantity at <see cref="End"/>.</summary>
    internal double? Distance
    {
        get;
        private init => field = value is { } given ? Require.NotNegative(given, "the distance along the member") : null;
    }

    /// <summary>Where a surface elevation is taken.</summary>
    internal Vector3D Position { get; private init; }

    internal double AngleDegrees
    {
        get;
        private init => field = Require.Finite(value, "the angle around the member");
    }

    /// <summary>A joint's displacement or rotation.</summary>
    public static Quantity Displacement(string joint, Dof component) =>
        AtJoint(QuantityKind.Displacement, joint, component);

    /// <summary>Names a component of a joint's velocity.</summary>
    public static Quantity Velocity(string joint, Dof component) => AtJoint(QuantityKind.Velocity, joint, component);

    /// <summary>Names a component of a joint's acceleration.</summary>
    public static Quantity Acceleration(string joint, Dof component) =>
        AtJoint(QuantityKind.Acceleration, joint, component);

    /// <summary>
    /// Names the load that the structure puts on its supports, foundations and soil, summed, with moments about
    /// <see cref="StructuralModel.BasePoint"/>.
    /// </summary>
    public static Quantity BaseLoad(Dof component) =>
        new(QuantityKind.BaseLoad, "", (int)Require.Defined(component, "the component"));

    /// <summary>
    /// Names the reaction that one joint's support, foundation and pile put on the structure, in global axes, with
    /// moments about that joint. Its sign is the opposite of <see cref="BaseLoad"/>'s.
    /// </summary>
    public static Quantity Reaction(string joint, Dof component) => AtJoint(QuantityKind.Reaction, joint, component);

    /// <summary>
    /// A pile's displacement or rotation in global axes, at a distance in m from the joint at its head.
    /// </summary>
    public static Quantity PileDisplacement(string joint, double distance, Dof component) =>
        AtJoint(QuantityKind.PileDisplacement, joint, component) with
        {
            Distance = distance,
        };

    /// <summary>An internal force in a pile's own axes, at a distance in m from the joint at its head.</summary>
    public static Quantity PileForce(string joint, double distance, ForceComponent component) =>
        new(
            QuantityKind.PileForce,
            Require.Name(joint, "the joint's name"),
            (int)Require.Defined(component, "the component")
        )
        {
            Distance = distance,
        };

    /// <summary>
    /// The height of the undisturbed sea surface above still water at a place, in m. Its extreme gives the air gap, but
    /// only with second-order waves: linear crests are too low.
    /// </summary>
    /// <param name="x">The place's x coordinate, in m.</param>
    /// <param name="y">The point's y coordinate, in m.</param>
    public static Quantity SurfaceElevation(double x, double y) =>
        new(QuantityKind.SurfaceElevation, "", 0)
        {
            Position = Require.Finite(new Vector3D(x, y, 0), "the place of a surface elevation"),
        };

    /// <summary>
    /// An internal force at a member's end, with the member's own distributed load and inertia included.
    /// </summary>
    public static Quantity MemberForce(string member, MemberEnd end, ForceComponent component) =>
        new(
            QuantityKind.MemberForce,
            Require.Name(member, "the member's name"),
            (int)Require.Defined(component, "the component")
        )
        {
            End = end,
        };

    /// <summary>
    /// Stress along a member on its outer surface, tension positive, at an angle from its y axis toward its z axis.
    /// </summary>
    public static Quantity NormalStress(string member, MemberEnd end, double angleDegrees) =>
        new(QuantityKind.NormalStress, Require.Name(member, "the member's name"), 0)
        {
            End = end,
            AngleDegrees = angleDegrees,
        };

    /// <summary>
    /// Names the shear stress around a thin tube's wall from torsion and shear force, positive toward a rising angle.
    /// </summary>
    public static Quantity ShearStress(string member, MemberEnd end, double angleDegrees) =>
        new(QuantityKind.ShearStress, Require.Name(member, "the member's name"), 0)
        {
            End = end,
            AngleDegrees = angleDegrees,
        };

    /// <summary>An internal force at a distance in m from a member's first end, beyond any offset there.</summary>
    public static Quantity MemberForceAt(string member, double distance, ForceComponent component) =>
        MemberForce(member, MemberEnd.From, component) with
        {
            Distance = distance,
        };

    /// <summary>
    /// A <see cref="NormalStress"/> at a distance in m from a member's first end. Where two segments meet, it is in the
    /// later one.
    /// </summary>
    public static Quantity NormalStressAt(string member, double distance, double angleDegrees) =>
        NormalStress(member, MemberEnd.From, angleDegrees) with
        {
            Distance = distance,
        };

    /// <summary>
    /// A <see cref="ShearStress"/> at a distance in m from a member's first end. Where two segments meet, it is in the
    /// later one.
    /// </summary>
    public static Quantity ShearStressAt(string member, double distance, double angleDegrees) =>
        ShearStress(member, MemberEnd.From, angleDegrees) with
        {
            Distance = distance,
        };

    /// <summary>The quantity in words.</summary>
    public override string ToString() =>
        Kind switch
        {
            QuantityKind.SurfaceElevation => Invariant($"surface elevation at ({Position.X}, {Position.Y})"),
            QuantityKind.BaseLoad => $"base load {Lower((Dof)Component)}",
            QuantityKind.PileForce => Invariant($"{(ForceComponent)Component} at {Distance} m down pile '{Place}'"),
            QuantityKind.PileDisplacement => Invariant(
                $"displacement {Lower((Dof)Component)} at {Distance} m down pile '{Place}'"
            ),
            QuantityKind.MemberForce => $"{(ForceComponent)Component} {OnMember()}",
            QuantityKind.NormalStress => Invariant($"normal stress at {AngleDegrees}° {OnMember()}"),
            QuantityKind.ShearStress => Invariant($"shear stress at {AngleDegrees}° {OnMember()}"),
            _ => $"{Lower(Kind)} {Lower((Dof)Component)} of joint '{Place}'",
        };

    private static Quantity AtJoint(QuantityKind kind, string joint, Dof component) =>
        new(kind, Require.Name(joint, "the joint's name"), (int)Require.Defined(component, "the component"));

    private static string Lower(Enum value) => value.ToString().ToLowerInvariant();

    private string OnMember() =>
        Distance is { } distance
            ? Invariant($"at {distance} m along member '{Place}'")
            : $"at the '{Lower(End)}' end of member '{Place}'";
}

internal enum QuantityKind
{
    Displacement,
    Velocity,
    Acceleration,
    BaseLoad,
    SurfaceElevation,
    MemberForce,
    NormalStress,
    ShearStress,
    Reaction,
    PileDisplacement,
    PileForce,
}
