using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// What diffraction and sheltering add to Morison's inertia load on vertical members, for one block of frequencies.
/// </summary>
internal sealed class Scattering
{
    private readonly WaveBlock waves;
    private readonly List<(int Point, int Size)> vertical = [];

    // By diameter: a lone cylinder's load over Morison's.
    private readonly MatrixView lone;

    // By lane. They are solved on first use, and so on the thread that sweeps this block.
    private readonly Lazy<Func<Heading, ForceRatio[]>[]>? sheltering;

    public Scattering(WaveBlock waves)
    {
        this.waves = waves;
        var sizes = new Dictionary<double, int>();
        for (int point = 0; point < waves.Reached; point++)
        {
            LoadPoint at = waves.Points.All[point];
            if (!waves.Points.Model.Members[at.Member].Line.IsVertical)
                continue;
            sizes.TryAdd(at.Cylinder.Diameter, sizes.Count);
            vertical.Add((point, sizes[at.Cylinder.Diameter]));
        }

        lone = MatrixView.Create(sizes.Count, ComplexLanes.Columns);
        foreach ((double diameter, int size) in sizes)
        {
            for (int lane = 0; lane < ComplexLanes.Width; lane++)
                ComplexLanes.Set(
                    lone,
                    size,
                    lane,
                    MacCamyFuchs.InertiaCoefficient(waves.WaveNumber[lane] * diameter / 2) / 2
                );
        }
        if (waves.Points.Model.Legs is { } legs && !waves.Points.IsMirrored)
            sheltering = new(() => [.. waves.WaveNumber.Take(waves.Count).Select(legs.Ratios)]);
    }

    /// <param name="inertia">The force on each point for a unit acceleration of the water.</param>
    /// <param name="heading">Where the waves travel.</param>
    /// <param name="velocity">The velocity of the undisturbed water.</param>
    /// <param name="force">The forces, to which the change is added.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddForce(double[] inertia, Heading heading, MatrixView velocity, MatrixView force)
    {
        MatrixView? ratios = Ratios(heading);
        foreach ((int point, int size) in vertical)
        {
            // A quarter turn anticlockwise takes a member's y axis to its z axis if it points up, and away from it if
            // down.
            double sense = waves.Points.Line(point).X.Z;
            AxisShares shares = waves.Points.All[point].Cylinder.InertiaShares;
            for (int lane = 0; lane < ComplexLanes.Width; lane += ComplexLanes.Count)
            {
                ComplexLanes y = ComplexLanes.Load(velocity, 2 * point, lane);
                ComplexLanes z = ComplexLanes.Load(velocity, 2 * point + 1, lane);
                ComplexLanes feltY = y;
                ComplexLanes feltZ = z;
                if (ratios is { } byLeg)
                {
                    int leg = waves.Points.Model.Legs!.OfMember[waves.Points.All[point].Member];
                    ComplexLanes inLine = ComplexLanes.Load(byLeg, 2 * leg, lane);
                    ComplexLanes lateral = sense * ComplexLanes.Load(byLeg, 2 * leg + 1, lane);
                    feltY = inLine * y - lateral * z;
                    feltZ = inLine * z + lateral * y;
                }
                Vector512<double> rate = inertia[point] * ComplexLanes.Load(waves.Omega, lane);
                ComplexLanes gain = ComplexLanes.Load(lone, size, lane);
                (ComplexLanes.Load(force, 2 * point, lane) + (gain * feltY - y).TimeDerivative(shares.Y * rate)).Store(
                    force,
                    2 * point,
                    lane
                );
                (
                    ComplexLanes.Load(force, 2 * point + 1, lane) + (gain * feltZ - z).TimeDerivative(shares.Z * rate)
                ).Store(force, 2 * point + 1, lane);
            }
        }
    }

    // Two rows a leg: in line and lateral.
    private MatrixView? Ratios(Heading heading)
    {
        if (sheltering is null)
            return null;
        MatrixView ratios = MatrixView.Create(2 * waves.Points.Model.Legs!.Count, ComplexLanes.Columns);
        for (int lane = 0; lane < waves.Count; lane++)
        {
            foreach ((int leg, ForceRatio ratio) in sheltering.Value[lane](heading).Index())
            {
                ComplexLanes.Set(ratios, 2 * leg, lane, ratio.InLine);
                ComplexLanes.Set(ratios, 2 * leg + 1, lane, ratio.Lateral);
            }
        }
        return ratios;
    }
}
