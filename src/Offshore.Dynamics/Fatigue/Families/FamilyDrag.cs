using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// The linearised drag of each sea state of a family. The water's own velocity is found for every state. What the
/// structure's motion adds to it changes slowly from state to state, so it is iterated in a few and blended for the
/// rest. The larger it is, the more are iterated, up to all of them.
/// </summary>
internal sealed class FamilyDrag
{
    // The first states to be iterated leave this much of any other's velocity unexplained.
    private const double PilotTolerance = 0.15;

    // The error that the blend may leave in the drag, and the effect of the motion past which nothing is blended.
    private const double DragTolerance = 0.003;
    private const double LargeEffect = 0.25;

    private const int MostSampledPoints = 500;

    private readonly ModalBasis basis;
    private readonly SeaState[] seas;
    private readonly SpectralOptions options;
    private readonly RunOptions run;
    private readonly LoadPoints points;
    private readonly VelocityMoments[][] water;
    private readonly VelocityMoments[]?[] relative;

    private FamilyDrag(ModalBasis basis, SeaState[] seas, SpectralOptions options, RunOptions run)
    {
        this.basis = basis;
        this.seas = seas;
        this.options = options;
        this.run = run;
        points = basis.Shapes.Points;
        water = new VelocityMoments[seas.Length][];
        relative = new VelocityMoments[seas.Length][];
        Workers.For(seas.Length, run, state =>
        {
            SampledSea waves = SampledSea.ForWater(seas[state], points, options.Refinement);
            water[state] = new FlowSweep(run.Serial).Water(basis, waves, inPhase: false);
        });
    }

    /// <summary>Gives each state's loads.</summary>
    /// <param name="basis">Modes enough for the structure's velocity.</param>
    /// <param name="seas">The family's.</param>
    /// <param name="options">How the drag is linearised.</param>
    /// <param name="run">Threads and cancellation.</param>
    public static LinearLoads[] Linearise(ModalBasis basis, SeaState[] seas, SpectralOptions options, RunOptions run)
    {
        var drag = new FamilyDrag(basis, seas, options, run);
        Anchors? anchors = options.IterateDrag ? drag.IterateEnough() : null;
        var loads = new LinearLoads[seas.Length];
        Workers.For(seas.Length, run, state =>
            loads[state] = drag.LoadsOf(state, anchors is null ? drag.water[state] : drag.Blend(anchors, state))
        );
        return loads;
    }

    private Anchors IterateEnough()
    {
        Anchors pilots = Choose(PilotTolerance);
        Iterate(pilots.Chosen);
        double effect = pilots.Chosen.Max(EffectOfMotion);
        if (effect > LargeEffect)
        {
            Iterate([.. Enumerable.Range(0, seas.Length)]);
            return pilots;
        }
        Anchors anchors = Choose(Math.Min(PilotTolerance, DragTolerance / effect));
        Iterate(anchors.Chosen);
        return anchors;
    }

    private void Iterate(int[] states)
    {
        int[] fresh = [.. states.Where(state => relative[state] is null)];
        Workers.For(fresh.Length, run, task =>
        {
            int state = fresh[task];
            var iteration = new DragIteration(basis, seas[state], options, run.Serial);
            relative[state] = ClimateSolver.Naming(seas[state], () => iteration.SolveDragAlone(water[state]));
        });
    }

    // The largest relative change of the drag; where that is slight, relative to a tenth of the greatest.
    private double EffectOfMotion(int state)
    {
        Symmetric2[] still = LoadsOf(state, water[state]).Damping;
        Symmetric2[] moving = LoadsOf(state, relative[state]!).Damping;
        double floor = double.Epsilon;
        for (int point = 0; point < points.Count; point++)
            floor = Math.Max(floor, 0.1 * still[point].Norm / points.All[point].Length);
        double effect = 1e-9;
        for (int point = 0; point < points.Count; point++)
        {
            double scale = Math.Max(still[point].Norm / points.All[point].Length, floor) * points.All[point].Length;
            effect = Math.Max(effect, scale > 0 ? (moving[point] - still[point]).Norm / scale : 0);
        }
        return effect;
    }

    // States are alike if their velocities have the same shape, and their drag, which damps the motion, the same size.
    private Anchors Choose(double tolerance)
    {
        int stride = points.Count / MostSampledPoints + 1;
        int sampled = (points.Count + stride - 1) / stride;
        double[] sizes = [.. Enumerable.Range(0, seas.Length).Select(Size)];
        double fastest = Math.Sqrt(sizes.Max()) + seas.Max(sea => Math.Abs(sea.Current?.SpeedAt(0) ?? 0));
        MatrixView features = MatrixView.Create(seas.Length, sampled + 4);
        for (int state = 0; state < seas.Length; state++)
        {
            for (int i = 0; i < sampled; i++)
                features[state, i] = water[state][i * stride].Covariance.Trace / sizes[state];
            double speed = Math.Sqrt(sizes[state]) / fastest;
            Vector3D current = seas[state].Current?.VelocityAt(0) ?? default;
            features[state, sampled] = speed;
            features[state, sampled + 1] = speed * speed;
            features[state, sampled + 2] = current.X / fastest;
            features[state, sampled + 3] = current.Y / fastest;
        }
        return Anchors.Choose(features, [.. seas.Select(_ => tolerance)]);
    }

    private VelocityMoments[] Blend(Anchors anchors, int state)
    {
        if (relative[state] is { } own)
            return own;
        VelocityMoments[] moments = [.. water[state]];
        for (int j = 0; j < anchors.Chosen.Length; j++)
        {
            int anchor = anchors.Chosen[j];
            double weight = anchors.Weights[state, j] * Size(state) / Size(anchor);
            VelocityMoments[] moving = relative[anchor]!;
            for (int point = 0; point < moments.Length; point++)
                moments[point] += weight * moving[point] + -weight * water[anchor][point];
        }

        // Far below the waves the blend is a small difference, and may not be a variance at all.
        for (int point = 0; point < moments.Length; point++)
        {
            if (moments[point].Covariance.Trace <= 0)
                moments[point] = water[state][point];
        }
        return moments;
    }

    private double Size(int state) => water[state].Select(moments => moments.Covariance.Trace).Append(1e-200).Max();

    private LinearLoads LoadsOf(int state, VelocityMoments[] moments) =>
        new(points, seas[state].Current, moments, options.Linearisation);
}
