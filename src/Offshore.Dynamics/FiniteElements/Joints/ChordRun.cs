namespace Offshore.Dynamics.FiniteElements;

/// <summary>A run of tubes at one of its nodes: the end there, and the one that continues it, if any.</summary>
internal sealed record ChordRun(TubeRun Run, TubeEnd First, TubeEnd? Second)
{
    public TubeEnd[] Ends => Second is null ? [First] : [First, Second];

    /// <summary>The unit vector along the chord, into <see cref="First"/>.</summary>
    public Vector3D Axis => Second is null ? First.Outward : (First.Outward - Second.Outward).Unit;

    public double Diameter => Math.Max(First.Diameter, Second?.Diameter ?? 0);

    public double Station => Run.StationOf(First);

    public static ChordRun Of(TubeEnd end, TubeNetwork network) =>
        new(network.RunOf(end), end, network.Continuation(end));

    /// <summary>Whether an end leaves the node at an angle to the chord.</summary>
    public bool IsCrossedBy(TubeEnd end) => !end.IsAlong(First) && !(Second is not null && end.IsAlong(Second));

    /// <summary>The distance of a point from the chord's axis, m.</summary>
    public double RadiusOf(Vector3D point) => Axis.Cross(point - First.Position).Length;

    /// <summary>How far outside the chord's wall a point lies, m.</summary>
    public double Clearance(Vector3D point) => Math.Max(RadiusOf(point) - Diameter / 2, 0);
}
