using System.Runtime.CompilerServices;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;
using Floats = System.Runtime.Intrinsics.Vector512<float>;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>The flow of linear or second-order random waves and a current, with any stretching.</summary>
internal sealed class RandomSeaFlow : IFlow
{
    // The numbers of fixed levels, as in StretchedLevels.Choose. The bound waves are smaller, and need fewer.
    private const double LinearLevels = 1.9;
    private const double LinearDensity = 1.3;
    private const double BoundLevels = 1.5;
    private const double BoundDensity = 0.8;

    private readonly RecordModel model;
    private readonly WaveField field;
    private readonly Lazy<StretchedLevels> stretched;
    private readonly Lazy<LaneArray<ComplexFloats>> shear;
    private readonly Lazy<LaneArray<ComplexFloats>> strain;
    private readonly (double Z, double Speed)[] profile;
    private RecordWaves waves = null!;

    public RandomSeaFlow(RecordModel model)
    {
        this.model = model;
        field = new WaveField(model);
        stretched = new(() => new StretchedLevels(model.Samples, model.Water.Depth));
        shear = new(() => new LaneArray<ComplexFloats>(model.Samples));
        strain = new(() => new LaneArray<ComplexFloats>(model.Samples));
        profile = [.. (model.Linear.Sea.Current?.Profile ?? []).OrderBy(point => point.Z)];
    }

    private delegate void Take(Span<ComplexFloats> signal, Span<ComplexFloats> sum);

    private FlowModel Flow => model.Flow;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindSurface(SiteTile tile, RecordWaves waves, TileFlow flow)
    {
        this.waves = waves;
        field.MoveTo(tile, waves);
        if (!Flow.MovingSurface)
            return;
        Span<ComplexFloats> elevation = field.Surface();
        Span<Floats> surface = flow.Surface;
        for (int i = 0; i < surface.Length; i++)
            surface[i] = elevation[i].Real;
        if (Flow.InertiaTerms == InertiaTerms.Rainey)
            field.Slope(tile.Y, tile.Z).CopyTo(flow.Slope);
    }

    public void FindMotion(SiteTile tile, TileFlow flow)
    {
        Floats level = FloatMath.Min(tile.Position.Z, Floats.Zero);
        var linear = new WaveBand(1, waves.Harmonics, Bound: false);
        bool bound = waves.Bound is not null;
        if (Flow.MovingSurface)
            stretched.Value.Follow(tile.Position.Z, flow.Surface);
        switch (Flow.Stretching)
        {
            case Stretching.Wheeler:
                Clear(tile, flow);
                AddStretched(tile, flow, linear);
                if (bound)
                    AddStretched(tile, flow, new WaveBand(1, 1, Bound: true));
                break;
            case Stretching.Extrapolation:
                field.SetLevel(new WaveBand(1, waves.LongHarmonics, bound), level, tile.Position.Z - level);
                SetFixed(tile, flow);
                AddStretched(tile, flow, linear with { First = waves.LongHarmonics });
                break;
            case Stretching.None when Flow.HasLinearInertia && !tile.IsAxial:
                field.LinearVelocity(tile, linear, level).CopyTo(flow.Velocity);
                break;
            default:
                field.SetLevel(linear with { Bound = bound }, level, Floats.Zero);
                SetFixed(tile, flow);
                break;
        }

        if (Flow.InertiaTerms != InertiaTerms.Local)
            AddConvection(flow);
        if (tile.IsAxial && bound)
            AddVelocityHead(flow);
        AddCurrent(tile, flow.Velocity);
        if (!Flow.HasLinearInertia && !tile.IsAxial && tile.LowestEdge < 0)
        {
            field.SetLevel(linear, level, Floats.Zero);
            field.Synthesise(Signal.Acceleration(tile.Y), Signal.Acceleration(tile.Z)).CopyTo(flow.LinearAcceleration);
        }
    }

    // Bernoulli's equation has the term -|v|² / 2 at second order.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddVelocityHead(TileFlow flow)
    {
        Span<ComplexFloats> velocity = flow.Velocity;
        Span<ComplexFloats> pair = flow.AlongAndPressure;
        for (int i = 0; i < pair.Length; i++)
        {
            Floats square = ComplexFloats.Dot(velocity[i], velocity[i]) + pair[i].Real * pair[i].Real;
            pair[i] = new ComplexFloats(pair[i].Real, pair[i].Imaginary - 0.5f * square);
        }
    }

    private void Clear(SiteTile tile, TileFlow flow)
    {
        flow.Velocity.Clear();
        flow.Acceleration.Clear();
        if (tile.IsAxial || Flow.InertiaTerms != InertiaTerms.Local)
            flow.AlongAndPressure.Clear();
        if (Flow.InertiaTerms == InertiaTerms.Local)
            return;
        flow.Divergence.Clear();
        shear.Value.Span.Clear();
        strain.Value.Span.Clear();
    }

    private void AddStretched(SiteTile tile, TileFlow flow, WaveBand band)
    {
        StretchedLevels levels = stretched.Value;
        if (!field.Feels(band, levels.Highest))
            return;
        double refinement = Math.Min(model.Linear.Options.Refinement, 4);
        if (band.Bound)
            levels.Choose(2 * waves.WaveNumbers[waves.Bound!.Interacting - 1], BoundLevels, refinement * BoundDensity);
        else
            levels.Choose(waves.WaveNumbers[band.End - 1], LinearLevels, refinement * LinearDensity);
        for (int node = 0; node < levels.Count; node++)
        {
            Span<ComplexFloats> velocity = VelocityAt(tile, band, levels.LevelAt(node));

            // Differences cost far less than a second transform.
            float[] differences = [.. Differentiator.WeightsFor(field.End, model.Samples)];
            for (int n = 0; n < differences.Length; n++)
                differences[n] /= (float)model.TimeStep;
            levels.AddWithRate(node, flow.Reached, velocity, differences, flow.Velocity, flow.Acceleration);
            TakeOthers(tile, flow, band.First < waves.LongHarmonics, (signal, sum) =>
                levels.Add(node, flow.Reached, signal, sum)
            );
        }
    }

    // It leaves the level set if any other signal will be taken there.
    private Span<ComplexFloats> VelocityAt(SiteTile tile, WaveBand band, Floats level)
    {
        if (!band.Bound && !tile.IsAxial && Flow.InertiaTerms == InertiaTerms.Local)
            return field.LinearVelocity(tile, band, level);
        field.SetLevel(band, level, Floats.Zero);
        return field.Synthesise(Signal.Velocity(tile.Y), Signal.Velocity(tile.Z));
    }

    private void SetFixed(SiteTile tile, TileFlow flow)
    {
        field.Synthesise(Signal.Velocity(tile.Y), Signal.Velocity(tile.Z)).CopyTo(flow.Velocity);
        field.Synthesise(Signal.Acceleration(tile.Y), Signal.Acceleration(tile.Z)).CopyTo(flow.Acceleration);
        TakeOthers(tile, flow, withGradient: true, (signal, sum) => signal.CopyTo(sum));
    }

    // Takes the signals that only some forces need, at the level that is set.
    private void TakeOthers(SiteTile tile, TileFlow flow, bool withGradient, Take take)
    {
        bool convective = Flow.InertiaTerms != InertiaTerms.Local;
        if (tile.IsAxial || convective)
            take(field.Synthesise(Signal.Velocity(tile.X), Signal.Pressure), flow.AlongAndPressure);
        if (!convective || !withGradient)
            return;
        take(Gradients(tile.X, tile.X, tile.Y, tile.Z), flow.Divergence);
        take(Gradients(tile.X, tile.Y, tile.X, tile.Z), shear.Value.Span);
        take(Gradients(tile.Y, tile.Y, tile.Z, tile.Z), strain.Value.Span);
    }

    private Span<ComplexFloats> Gradients(LaneVector a, LaneVector b, LaneVector c, LaneVector d) =>
        field.Synthesise(Signal.Gradient(a, b), Signal.Gradient(c, d));

    // The term (v·∇) v, of the waves alone: their frequencies are not Doppler-shifted, so the current convects nothing.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddConvection(TileFlow flow)
    {
        Span<ComplexFloats> velocity = flow.Velocity;
        Span<ComplexFloats> acceleration = flow.Acceleration;
        Span<ComplexFloats> along = flow.AlongAndPressure;
        Span<ComplexFloats> divergence = flow.Divergence;
        Span<ComplexFloats> alongX = shear.Value.Span;
        Span<ComplexFloats> ownAxis = strain.Value.Span;
        for (int i = 0; i < velocity.Length; i++)
        {
            ComplexFloats v = velocity[i];
            ComplexFloats sum = acceleration[i].Plus(along[i].Real, alongX[i]) + v.ByAxis(ownAxis[i]);
            acceleration[i] = sum.Plus(divergence[i].Imaginary, new ComplexFloats(v.Imaginary, v.Real));
        }
    }

    // Under a moving surface the current's profile is stretched to it, whatever the waves' stretching.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCurrent(SiteTile tile, Span<ComplexFloats> velocity)
    {
        if (profile.Length == 0)
            return;
        ComplexFloats direction = tile.CurrentDirection;
        if (!Flow.MovingSurface || profile.Length == 1)
        {
            Current current = model.Linear.Sea.Current!;
            ComplexFloats steady = tile.Of(site => current.SpeedAt(site.Position.Z)) * direction;
            foreach (ref ComplexFloats sample in velocity)
                sample += steady;
            return;
        }

        // The profile is its lowest speed, and a ramp for each of its straight pieces that the levels reach.
        float lowest = -FloatMath.Greatest(-stretched.Value.Lowest);
        float highest = FloatMath.Greatest(stretched.Value.Highest);
        int first = Math.Max(Array.FindLastIndex(profile, point => point.Z <= lowest), 0);
        int last = Math.Min(Array.FindLastIndex(profile, point => point.Z < highest) + 1, profile.Length - 1);
        Span<(float Foot, float Height, float Slope)> ramps = new (float, float, float)[Math.Max(last - first, 0)];
        for (int i = 0; i < ramps.Length; i++)
        {
            (double foot, double speed) = profile[first + i];
            double height = profile[first + i + 1].Z - foot;
            ramps[i] = ((float)foot, (float)height, (float)((profile[first + i + 1].Speed - speed) / height));
        }
        Span<Floats> levels = stretched.Value.Levels;
        for (int i = 0; i < velocity.Length; i++)
        {
            Floats speed = FloatMath.All((float)profile[first].Speed);
            foreach ((float foot, float height, float slope) in ramps)
                speed += slope * FloatMath.Clamp(levels[i] - FloatMath.All(foot), 0, height);
            velocity[i] = velocity[i].Plus(speed, direction);
        }
    }
}
