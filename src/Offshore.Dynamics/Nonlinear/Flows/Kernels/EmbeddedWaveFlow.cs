using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>
/// A regular wave inside another flow, after Rainey and Camp (2007). With w the regular wave's share, the surface and
/// the motion are w × regular + (1 - w) × random, taken at equal fractions of the water column.
/// </summary>
internal sealed class EmbeddedWaveFlow(RecordModel model, IFlow around) : IFlow
{
    // The step over which the surface's slope is taken, in m.
    private const double SlopeStep = 0.01;

    private IncidentWaves incident = null!;

    private bool IsRainey => model.Flow.InertiaTerms == InertiaTerms.Rainey;

    public void FindSurface(SiteTile tile, RecordWaves waves, TileFlow flow)
    {
        around.FindSurface(tile, waves, flow);
        incident = waves.Incident;
        foreach ((int sample, int lane, float share) in Blended(tile))
        {
            LoadSite site = tile.Sites[lane];
            double time = sample * model.TimeStep;
            double own = incident.RegularElevation(site.Position, time);
            flow.Surface[sample] = Mix(flow.Surface[sample], lane, own, share);
            if (IsRainey)
                flow.Slope[sample] = Mix(flow.Slope[sample], lane, Rise(site.Y), Rise(site.Z), share);

            double Rise(Vector3D axis) =>
                (incident.RegularElevation(site.Position + SlopeStep * axis, time) - own) / SlopeStep;
        }
    }

    public void FindMotion(SiteTile tile, TileFlow flow)
    {
        around.FindMotion(tile, flow);
        EmbeddedWave embedded = incident.Regular!;
        RegularWave wave = embedded.Wave!;
        double depth = model.Water.Depth;
        foreach ((int sample, int lane, float share) in Blended(tile))
        {
            LoadSite site = tile.Sites[lane];
            double time = sample * model.TimeStep;
            double fraction = Math.Min((site.Position.Z + depth) / (flow.Surface[sample][lane] + depth), 1);
            double height = fraction * (incident.RegularElevation(site.Position, time) + depth) - depth;
            Vector3D place = (site.Position - embedded.Place) with { Z = height };
            WaterMotion water = wave.Motion(place, embedded.SinceCrest(time, model.Duration), clip: false);

            // A wave without a current of its own keeps the sea's.
            Vector3D own = wave.Options.Current?.VelocityAt((fraction - 1) * depth) ?? default;
            Vector3D current = (wave.Options.Current ?? model.Linear.Sea.Current)?.VelocityAt((fraction - 1) * depth)
                ?? default;
            Vector3D velocity = tile.Reduced(water.Velocity - own) + tile.Blockage * current;
            Vector3D acceleration = tile.Reduced(
                model.Flow.InertiaTerms == InertiaTerms.Local ? water.Acceleration : water.ParticleAcceleration
            );
            flow.Velocity[sample] = Mix(flow.Velocity[sample], lane, velocity, site, share);
            flow.Acceleration[sample] = Mix(flow.Acceleration[sample], lane, acceleration, site, share);
            if (tile.IsAxial)
            {
                double pressure = water.DynamicPressure / model.Water.Density;
                flow.AlongAndPressure[sample] = Mix(flow.AlongAndPressure[sample], lane, 0, pressure, share);
            }
            if (IsRainey)
                flow.Divergence[sample] = Mix(flow.Divergence[sample], lane, Divergence(wave, water, site.X), 0, share);
        }
    }

    // A steady wave travels unchanged, so its gradient along its heading is its rate over minus its celerity.
    private static double Divergence(RegularWave wave, WaterMotion water, Vector3D axis)
    {
        double along = axis.Dot(wave.Heading.Direction);
        double ux = -water.Acceleration.Dot(wave.Heading.Direction) / wave.Celerity;
        double wx = -water.Acceleration.Z / wave.Celerity;
        return (along * along - axis.Z * axis.Z) * ux + 2 * along * axis.Z * wx;
    }

    private static Vector512<float> Mix(Vector512<float> random, int lane, double regular, float share) =>
        random.WithElement(lane, float.Lerp(random[lane], (float)regular, share));

    private static ComplexFloats Mix(ComplexFloats random, int lane, double first, double second, float share) =>
        new(Mix(random.Real, lane, first, share), Mix(random.Imaginary, lane, second, share));

    private static ComplexFloats Mix(ComplexFloats random, int lane, Vector3D regular, LoadSite site, float share) =>
        Mix(random, lane, regular.Dot(site.Y), regular.Dot(site.Z), share);

    private IEnumerable<(int Sample, int Lane, float Share)> Blended(SiteTile tile)
    {
        for (int sample = 0; sample < model.Samples; sample++)
        {
            double share = incident.RegularShare(sample * model.TimeStep);
            for (int lane = 0; share > 0 && lane < tile.Sites.Length; lane++)
                yield return (sample, lane, (float)share);
        }
    }
}
