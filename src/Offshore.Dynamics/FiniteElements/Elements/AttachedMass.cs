namespace Offshore.Dynamics.FiniteElements;

/// <summary>Mass per length that a member does not own, kg/m.</summary>
/// <param name="Carried">Moves with the member in every direction, and has weight.</param>
/// <param name="Added">Moves with it only normal to its axis, and has no weight.</param>
/// <param name="Displaced">Has no inertia; its weight acts upward.</param>
internal readonly record struct LineMass(double Carried, double Added, double Displaced)
{
    /// <summary>By this much the added mass is greater along the member's y axis, and less along its z axis.</summary>
    public double AddedExcess { get; init; }
}

/// <summary>Mass on a stretch of a member, smooth between the two fractions of its length.</summary>
internal sealed record AttachedMass(double From, double To, bool IsUniform, Func<double, LineMass> At)
{
    /// <summary>Whether it is there in air too, as grout or equipment is, and so counts in the dry mass.</summary>
    public bool IsDry { get; init; }
}
