using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// The part of the force at a tile that the structure's motion does not change, beyond the linear inertia load. That
/// load is found harmonic by harmonic, with diffraction, so it is taken off here.
/// </summary>
/// <param name="model">The options and the times.</param>
/// <param name="tile">The sites.</param>
/// <param name="flow">The flow at them.</param>
/// <param name="wet">By sample, the share of each site's length that is under water.</param>
/// <param name="force">By sample, where the force along y and z is written, in N.</param>
internal readonly ref struct Excitation(
    RecordModel model,
    SiteTile tile,
    TileFlow flow,
    Span<Floats> wet,
    Span<ComplexFloats> force
)
{
    // Rainey's force at the surface is written for a member near the vertical: this is the cosine of 30 degrees.
    private const double Upright = 0.866;

    private readonly Span<Floats> wet = wet;
    private readonly Span<ComplexFloats> force = force;

    /// <summary>Sets the force.</summary>
    /// <param name="randomShare">By sample, the share of the flow that is not an embedded regular wave's.</param>
    /// <param name="blocks">The blocks of samples in which the force will be read.</param>
    public void Find(ReadOnlySpan<float> randomShare, bool[] blocks)
    {
        SetInertia(randomShare, blocks);
        if (tile.IsAxial)
        {
            AddPressure();
            return;
        }
        if (model.Flow.InertiaTerms == InertiaTerms.Rainey)
            AddAxialDivergence();
        if (model.Flow.InertiaTerms == InertiaTerms.Rainey && model.Flow.MovingSurface)
            AddSurfaceForce();
        if (model.Flow.Slamming)
            AddSlamming();
        if (model.Flow.VaryingBuoyancy)
            AddBuoyancy();
    }

    private static ComplexFloats InertiaOf(SiteTile tile) =>
        tile.PairOf(site => site.InertiaShares.Y * site.Inertia, site => site.InertiaShares.Z * site.Inertia);

    // The parts of the vertical that lie along y and z.
    private static ComplexFloats UpOf(SiteTile tile) => tile.PairOf(site => site.Y.Z, site => site.Z.Z);

    // f = ρ Cm A a, less the same for the linear waves up to still water.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetInertia(ReadOnlySpan<float> randomShare, bool[] blocks)
    {
        ComplexFloats inertia = InertiaOf(tile);
        Floats submerged = tile.Of(site => site.Position.Z < 0 ? 1 : 0);
        Span<ComplexFloats> acceleration = flow.Acceleration;
        Span<ComplexFloats> linear = tile.LowestEdge < 0 && !tile.IsAxial ? flow.LinearAcceleration : [];
        for (int i = 0; i < force.Length; i++)
        {
            if (!blocks[i / TileWork.Block])
                continue;
            ComplexFloats net = wet[i] * acceleration[i];
            if (!linear.IsEmpty)
                net = net.Plus(-randomShare[i] * submerged, linear[i]);
            force[i] = net.ByAxis(inertia);
        }
    }

    // Still water's pressure is in the buoyancy: a face above it had none, and one that a trough bares loses its own.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPressure()
    {
        double density = model.Water.Density;
        Floats area = tile.Of(site => density * site.Axial!.PressureArea);
        Floats head = (float)model.Water.Gravity * tile.Position.Z;
        Span<ComplexFloats> dynamic = flow.AlongAndPressure;
        for (int i = 0; i < force.Length; i++)
        {
            Floats pressure = wet[i] * (dynamic[i].Imaginary - head) + FloatMath.Min(head, Floats.Zero);
            force[i] = new ComplexFloats(force[i].Real + area * pressure, Floats.Zero);
        }
    }

    // f = ρ Ca A v ∂vx/∂x, with x along the member (Rainey, 1995).
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddAxialDivergence()
    {
        Floats addedMass = tile.Of(site => site.AddedMassPerLength * site.Length);
        Span<ComplexFloats> velocity = flow.Velocity;
        Span<ComplexFloats> divergence = flow.Divergence;
        for (int i = 0; i < force.Length; i++)
            force[i] = force[i].Plus(wet[i] * addedMass * divergence[i].Real, velocity[i]);
    }

    // F = -½ ρ Ca A (v·∇η) v, on the one cell of a member that holds the surface (Rainey, 1995).
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSurfaceForce()
    {
        Floats factor = tile.Of(site => Math.Abs(site.X.Z) > Upright ? -site.AddedMassPerLength / 2 : 0);
        Span<ComplexFloats> velocity = flow.Velocity;
        Span<ComplexFloats> slope = flow.Slope;
        for (int i = 0; i < force.Length; i++)
        {
            Floats holdsSurface = Vector512.GreaterThan(wet[i], Floats.Zero) & Vector512.LessThan(wet[i], Floats.One);
            force[i] = force[i].Plus((holdsSurface & factor) * ComplexFloats.Dot(velocity[i], slope[i]), velocity[i]);
        }
    }

    // F = w dm/dt (von Kármán, 1929), while the water rises at w. The added mass m reaches ρA over the first radius of
    // entry, which makes the slamming coefficient π. Differences of m keep the impulse at any time step.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSlamming()
    {
        ComplexFloats up = UpOf(tile);
        Floats radius = tile.Of(site => site.HalfHeight);
        Floats underside = tile.Bottom - radius;
        Floats perMetre = Floats.One / (tile.CellHeight + radius);
        Floats massRate = tile.Of(site => site.SlammedMass) / (float)(2 * model.TimeStep);
        Span<Floats> surface = flow.Surface;
        Span<ComplexFloats> velocity = flow.Velocity;
        int wrap = force.Length - 1;
        for (int i = 0; i < force.Length; i++)
        {
            Floats before = FloatMath.Clamp(perMetre * (surface[(i - 1) & wrap] - underside), 0, 1);
            Floats after = FloatMath.Clamp(perMetre * (surface[(i + 1) & wrap] - underside), 0, 1);
            Floats rising = FloatMath.Max(ComplexFloats.Dot(velocity[i], up), Floats.Zero);
            force[i] = force[i].Plus(massRate * FloatMath.Max(after - before, Floats.Zero) * rising, up);
        }
    }

    // The change of ρ g A from still water's. Pressure on a tube's wall gives only the part normal to its axis.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBuoyancy()
    {
        Span<float> surface = MemoryMarshal.Cast<Floats, float>(flow.Surface);
        Span<float> forces = MemoryMarshal.Cast<ComplexFloats, float>(force);
        for (int lane = 0; lane < tile.Sites.Length; lane++)
        {
            LoadSite site = tile.Sites[lane];
            if (site.HalfHeight == 0)
                continue;
            var immersion = new Immersion(site.Cell.Bottom, site.Cell.Top, site.HalfHeight);
            double weight = model.Water.Gravity * site.DisplacedMass;
            double atRest = immersion.ShareUnder(0);
            double alongY = weight * site.Y.Z;
            double alongZ = weight * site.Z.Z;
            for (int i = 0; i < force.Length; i++)
            {
                double change = immersion.ShareUnder(surface[Floats.Count * i + lane]) - atRest;
                forces[LoadSites.TileRows * i + lane] += (float)(change * alongY);
                forces[LoadSites.TileRows * i + Floats.Count + lane] += (float)(change * alongZ);
            }
        }
    }
}
