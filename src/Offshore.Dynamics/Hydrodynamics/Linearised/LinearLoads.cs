using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Morison's equation made linear for one flow. The force on a point is
/// Mean + Inertia v' + Damping (v - u') - ExtraMass u'', beyond the added mass that the model already holds.
/// </summary>
internal sealed partial class LinearLoads
{
    /// <param name="points">Where the loads act.</param>
    /// <param name="current">The steady part of the flow.</param>
    /// <param name="moments">The moments of the fluctuating part of the flow, at each point.</param>
    /// <param name="kind">Whether the gain is a matrix or a scalar.</param>
    /// <param name="run">The threads to use; there is one by default.</param>
    public LinearLoads(
        LoadPoints points,
        Current? current,
        VelocityMoments[] moments,
        DragLinearisation kind,
        RunOptions? run = null
    )
    {
        int count = points.Count;
        Points = points;
        Moments = moments;
        Steady = new double[2 * count];
        Mean = new double[2 * count];
        Drag = new double[count];
        Inertia = new double[count];
        ExtraMass = new double[count];
        Damping = new Symmetric2[count];
        WetModel model = points.Model;
        Workers.ForEach(count, run, point =>
        {
            LoadPoint at = points.All[point];
            Vector3D steady = current?.VelocityAt(at.Position.Z) ?? default;
            double y = points.CurrentAxes(point).Y.Dot(steady);
            double z = points.CurrentAxes(point).Z.Dot(steady);
            Steady[2 * point] = y;
            Steady[2 * point + 1] = z;
            WetMember member = model.Members[at.Member];
            Cylinder cylinder = member.FollowsFlow ? member.InFlow(at.Cylinder, FlowAt(point)) : at.Cylinder;

            Water water = model.Water;
            double extraMass = cylinder.AddedMass - at.Cylinder.AddedMass;
            Drag[point] = Morison.DragFactor(water, cylinder.Coefficients.Drag, cylinder.Diameter) * at.Length;
            Inertia[point] = Morison.InertiaFactor(water, cylinder.Coefficients.Inertia, cylinder.Area) * at.Length;
            ExtraMass[point] = Morison.InertiaFactor(water, extraMass, cylinder.Area) * at.Length;

            LinearDrag linear = GaussianDrag.Linearise(y, z, moments[point].Covariance, kind);
            Damping[point] = Drag[point] * cylinder.DragShares.Weigh(linear.Gain);
            Mean[2 * point] = cylinder.DragShares.Y * Drag[point] * linear.MeanY;
            Mean[2 * point + 1] = cylinder.DragShares.Z * Drag[point] * linear.MeanZ;
        });
    }

    public LoadPoints Points { get; }

    public VelocityMoments[] Moments { get; }

    /// <summary>The current normal to the member in each row, in m/s.</summary>
    public double[] Steady { get; }

    /// <summary>The mean drag in each row, in N.</summary>
    public double[] Mean { get; }

    /// <summary>
    /// By point, what multiplies |r| r in the full drag, in kg/m. Along each axis it is further multiplied by the
    /// point's <see cref="Cylinder.DragShares"/>.
    /// </summary>
    public double[] Drag { get; }

    /// <summary>
    /// By point, what multiplies the water's acceleration, in kg. Along each axis it is further multiplied by the
    /// point's <see cref="Cylinder.InertiaShares"/>.
    /// </summary>
    public double[] Inertia { get; }

    /// <summary>The added mass of the flow's Cm less that of the model's at each point, in kg.</summary>
    public double[] ExtraMass { get; }

    /// <summary>By point, the linearised drag with its <see cref="AxisShares"/>, in kg/s.</summary>
    public Symmetric2[] Damping { get; }

    public bool HasExtraMass => Points.Model.LoadModel.FlowCoefficients is not null;

    public Flow FlowAt(int point) =>
        Flow.Of(
            Moments[point].Amplitude,
            double.Hypot(Steady[2 * point], Steady[2 * point + 1]),
            Moments[point].Period,
            Points.All[point].Cylinder.Diameter,
            Points.Model.Water.KinematicViscosity
        );

    /// <summary>
    /// Gives the largest relative change at any point; where the drag is slight, relative to a fiftieth of the
    /// greatest.
    /// </summary>
    public double ChangeFrom(LinearLoads before)
    {
        double floor = double.Epsilon;
        double change = 0;
        for (int point = 0; point < Points.Count; point++)
            floor = Math.Max(floor, 0.02 * Damping[point].Norm / Points.All[point].Length);
        for (int point = 0; point < Points.Count; point++)
        {
            double scale = Math.Max(Damping[point].Norm, floor * Points.All[point].Length);
            if (Damping[point] != before.Damping[point])
                change = Math.Max(change, (Damping[point] - before.Damping[point]).Norm / scale);
            if (Inertia[point] != before.Inertia[point])
                change = Math.Max(
                    change,
                    Math.Abs(Inertia[point] - before.Inertia[point]) / Math.Max(Inertia[point], before.Inertia[point])
                );
        }
        return change;
    }
}
