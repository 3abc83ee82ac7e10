using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>A vector in global axes for each of sixteen sites.</summary>
internal readonly record struct LaneVector(Floats X, Floats Y, Floats Z);

/// <summary>
/// Up to sixteen sites, one to a lane. A spare lane stands at the last site, and its force does no work.
/// </summary>
internal sealed class SiteTile
{
    private readonly ComplexFloats onFlow;
    private readonly ComplexFloats onMotion;
    private readonly Floats relative;
    private readonly bool anyIndependent;

    public SiteTile(LoadSite[] sites, Vector3D centre, LoadModel loads, Current? current)
    {
        Sites = sites;
        KinematicsFactor = loads.KinematicsFactor;
        Blockage = loads.CurrentBlockage;
        Position = VectorOf(site => site.Position - centre);
        X = VectorOf(site => Reduced(site.X));
        Y = VectorOf(site => Reduced(site.Y));
        Z = VectorOf(site => Reduced(site.Z));
        Vector3D toward = Blockage * (current?.Heading.Direction ?? default);
        CurrentDirection = PairOf(site => site.Y.Dot(toward), site => site.Z.Dot(toward));
        Bottom = Of(site => site.Cell.Bottom);
        CellHeight = Of(site => Math.Max(site.Cell.Top - site.Cell.Bottom, 1e-9));
        LowestEdge = sites.Min(site => site.Cell.Bottom - site.HalfHeight);
        HighestEdge = sites.Max(site => site.Cell.Top + site.HalfHeight);
        ComplexFloats shares = PairOf(site => site.DragShares.Y, site => site.DragShares.Z);
        onFlow = Of(site => site.Drag) * shares;
        onMotion = Of(site => site.MotionDrag) * shares;
        relative = Of(site => site.Independent ? 0 : 1);
        anyIndependent = sites.Any(site => site.Independent);
    }

    public LoadSite[] Sites { get; }

    /// <summary>Whether its sites are loaded along one axis. A tile does not mix the two kinds.</summary>
    public bool IsAxial => Sites[0].Axial is not null;

    public double KinematicsFactor { get; }

    public double Blockage { get; }

    /// <summary>The sites' places in m, in plan from the centre of all sites, and in height from still water.</summary>
    public LaneVector Position { get; }

    /// <summary>The sites' x axes, with the kinematics factor on their horizontal parts.</summary>
    public LaneVector X { get; }

    /// <summary>Their y axes likewise.</summary>
    public LaneVector Y { get; }

    /// <summary>Their z axes likewise.</summary>
    public LaneVector Z { get; }

    /// <summary>The velocity along y and z in a current of unit speed, with the blockage factor.</summary>
    public ComplexFloats CurrentDirection { get; }

    /// <summary>The lower end of each site's cell, in m.</summary>
    public Floats Bottom { get; }

    /// <summary>The height of each cell, in m, which is never quite zero.</summary>
    public Floats CellHeight { get; }

    /// <summary>The level below which the surface touches none of the sites, in m.</summary>
    public double LowestEdge { get; }

    /// <summary>The level above which the surface covers all of them, in m.</summary>
    public double HighestEdge { get; }

    /// <summary>
    /// Gives the drag along y and z, in N, from the water's velocity, the sites' own and their wet shares.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexFloats Drag(ComplexFloats water, ComplexFloats own, Floats wet)
    {
        ComplexFloats force = Morison.Quadratic(water.Plus(-relative, own)).ByAxis(onFlow);
        if (anyIndependent)
            force -= Morison.Quadratic(own).ByAxis(onMotion);
        return wet * force;
    }

    /// <summary>Applies the kinematics factor to an axis or to a motion of the waves.</summary>
    public Vector3D Reduced(Vector3D vector) => new(KinematicsFactor * vector.X, KinematicsFactor * vector.Y, vector.Z);

    /// <summary>Gathers a number from each site.</summary>
    public Floats Of(Func<LoadSite, double> value)
    {
        Span<float> lanes = stackalloc float[Floats.Count];
        for (int lane = 0; lane < lanes.Length; lane++)
            lanes[lane] = (float)value(Sites[Math.Min(lane, Sites.Length - 1)]);
        return Vector512.Create<float>(lanes);
    }

    public ComplexFloats PairOf(Func<LoadSite, double> alongY, Func<LoadSite, double> alongZ) =>
        new(Of(alongY), Of(alongZ));

    private LaneVector VectorOf(Func<LoadSite, Vector3D> vector) =>
        new(Of(site => vector(site).X), Of(site => vector(site).Y), Of(site => vector(site).Z));
}
