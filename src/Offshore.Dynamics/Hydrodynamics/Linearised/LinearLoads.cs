using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// Morison's equation made linear for one flow. The force on a point is
/// Mean + Inertia v' + Damping (v - u') - ExtraMass u'', beyond the added mass that the model already holds.
/// </summary>
internal sealed class LinearLoads
{
    /// <param name="points">Where the loads act.</param>
    /// <param name="current">The steady part of the flow.</param>
    /// <param name="moments">Of the fluctuating part, by point.</param>
    /// <param name="kind">Matrix or scalar.</param>
    /// <param name="run">Threads; one by default.</param>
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
            (_, double y, double z) = points.Line(point).ToLocal(current?.VelocityAt(at.Position.Z) ?? default);
            Steady[2 * point] = y;
            Steady[2 * point + 1] = z;
            MorisonCoefficients c = model.Members[at.Member].FollowsFlow
                ? model.LoadModel.FlowCoefficients!.At(FlowAt(point), at.Cylinder.Roughness / at.Cylinder.Diameter)
                : at.Cylinder.Coefficients;

            Water water = model.Water;
            double extraMass = c.AddedMass - at.Cylinder.Coefficients.AddedMass;
            Drag[point] = Morison.DragFactor(water, c.Drag, at.Cylinder.Diameter) * at.Length;
            Inertia[point] = Morison.InertiaFactor(water, c.Inertia, at.Cylinder.Area) * at.Length;
            ExtraMass[point] = Morison.InertiaFactor(water, extraMass, at.Cylinder.Area) * at.Length;

            LinearDrag linear = GaussianDrag.Linearise(y, z, moments[point].Covariance, kind);
            Damping[point] = Drag[point] * linear.Gain;
            Mean[2 * point] = Drag[point] * linear.MeanY;
            Mean[2 * point + 1] = Drag[point] * linear.MeanZ;
        });
    }

    public LoadPoints Points { get; }

    public VelocityMoments[] Moments { get; }

    /// <summary>By row, the current normal to the member, m/s.</summary>
    public double[] Steady { get; }

    /// <summary>By row, the mean drag, N.</summary>
    public double[] Mean { get; }

    /// <summary>By point, what multiplies |r| r in the full drag, kg/m.</summary>
    public double[] Drag { get; }

    /// <summary>By point, kg.</summary>
    public double[] Inertia { get; }

    /// <summary>By point, the added mass of the flow's Cm less that of the model's, kg.</summary>
    public double[] ExtraMass { get; }

    /// <summary>By point, kg/s.</summary>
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

    /// <summary>The largest relative change at any point; where the drag is slight, relative to a fiftieth of the greatest.</summary>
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

    /// <summary>The force of unit waves on the structure held still, at the points that they reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void WaveForce(WaveBlock waves, Heading heading, MatrixView velocity, MatrixView force)
    {
        for (int point = 0; point < waves.Reached; point++)
        {
            (double yy, double yz, double zz) = Damping[point];
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> inertia = Inertia[point] * ComplexLanes.Load(waves.Omega, lane);
                ComplexLanes y = ComplexLanes.Load(velocity, 2 * point, lane);
                ComplexLanes z = ComplexLanes.Load(velocity, 2 * point + 1, lane);
                (y.TimeDerivative(inertia) + yy * y + yz * z).Store(force, 2 * point, lane);
                (z.TimeDerivative(inertia) + yz * y + zz * z).Store(force, 2 * point + 1, lane);
            }
        }
        waves.Scattering?.AddForce(Inertia, heading, velocity, force);
    }

    /// <summary>Turns the force on the still structure into that on the moving one, at every point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMotion(WaveBlock waves, MatrixView displacement, MatrixView force)
    {
        force.SliceRows(2 * waves.Reached, force.Rows - 2 * waves.Reached).Clear();
        for (int point = 0; point < Points.Count; point++)
        {
            (double yy, double yz, double zz) = Damping[point];
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                Vector512<double> omega = ComplexLanes.Load(waves.Omega, lane);
                Vector512<double> mass = ExtraMass[point] * omega;
                ComplexLanes y = ComplexLanes.Load(displacement, 2 * point, lane).TimeDerivative(omega);
                ComplexLanes z = ComplexLanes.Load(displacement, 2 * point + 1, lane).TimeDerivative(omega);
                (ComplexLanes.Load(force, 2 * point, lane) - (y.TimeDerivative(mass) + yy * y + yz * z)).Store(
                    force,
                    2 * point,
                    lane
                );
                (ComplexLanes.Load(force, 2 * point + 1, lane) - (z.TimeDerivative(mass) + yz * y + zz * z)).Store(
                    force,
                    2 * point + 1,
                    lane
                );
            }
        }
    }
}
