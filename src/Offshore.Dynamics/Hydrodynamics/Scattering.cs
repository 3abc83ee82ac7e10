using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>What diffraction adds to Morison's inertia load on vertical members, for one block of frequencies.</summary>
internal sealed class Scattering
{
    private readonly WaveBlock waves;
    private readonly List<(int Point, int Size)> vertical = [];

    // By diameter: the load over Morison's, less one.
    private readonly Panel excess;

    public Scattering(WaveBlock waves)
    {
        this.waves = waves;
        var sizes = new Dictionary<double, int>();
        for (int point = 0; point < waves.Reached; point++)
        {
            LoadPoint at = waves.Points.All[point];
            if (!waves.Points.Model.Members[at.Member].IsVertical)
                continue;
            sizes.TryAdd(at.Cylinder.Diameter, sizes.Count);
            vertical.Add((point, sizes[at.Cylinder.Diameter]));
        }

        excess = Panel.Create(sizes.Count, Lanes.Columns);
        foreach ((double diameter, int size) in sizes)
        {
            for (int lane = 0; lane < Lanes.Width; lane++)
                Lanes.Set(excess, size, lane, MacCamyFuchs.InertiaCoefficient(waves.WaveNumber[lane] * diameter / 2) / 2 - 1);
        }
    }

    /// <param name="inertia">By point, the force for a unit acceleration of the water.</param>
    /// <param name="velocity">The undisturbed water's.</param>
    /// <param name="force">Added to.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddForce(double[] inertia, Panel velocity, Panel force)
    {
        foreach ((int point, int size) in vertical)
        {
            for (int lane = 0; lane < Lanes.Width; lane += Lanes.Count)
            {
                Vector512<double> omega = Lanes.Load(waves.Omega, lane);
                Lanes gain = inertia[point] * Lanes.Load(excess, size, lane).Rate(omega);
                for (int row = 2 * point; row < 2 * point + 2; row++)
                    (Lanes.Load(force, row, lane) + gain * Lanes.Load(velocity, row, lane)).Store(force, row, lane);
            }
        }
    }
}
