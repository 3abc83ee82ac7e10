using System.Numerics;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// All that makes one sea state's response to a unit wave differ from another's, as a vector: the load on each point,
/// and the receptance of each mode near the waves' frequency. The response is linear in the loads, so weights that
/// blend these vectors blend the responses too. Each entry is relative, so an error in it is a relative error in a
/// stress.
/// </summary>
/// <param name="loads">By state, the linearised loads below still water.</param>
/// <param name="splash">By state, the loads of the moving surface; null if there are none.</param>
/// <param name="equations">By state, the equations of the lowest modes.</param>
internal sealed class FamilyFeatures(LinearLoads[] loads, SplashLoads[]? splash, ModalEquations[] equations)
{
    // The loads vary smoothly along the members, so a sample of the points speaks for all.
    private const int MostSampledPoints = 700;

    // A point counts in full down to where the wave has decayed to a third, and less below.
    private const double FullDecay = 3;

    // A mode within this ratio of a block's frequencies feels its damping there.
    private const double Nearness = 1.5;

    private readonly LoadPoints points = loads[0].Points;

    /// <summary>Gives a row for each of some states, at the frequencies of one block.</summary>
    public MatrixView Of(int[] states, WaveBlock waves)
    {
        List<double[]> columns = [];
        AddWetLoads(columns, states, waves);
        if (splash is not null && waves.Omega[0] < SplashLoads.FadedFrequency)
            AddSplashLoads(columns, [.. states.Select(state => splash[state])], waves);
        AddReceptances(columns, states, waves);

        MatrixView features = MatrixView.Create(states.Length, columns.Count);
        for (int column = 0; column < columns.Count; column++)
        {
            for (int row = 0; row < states.Length; row++)
                features[row, column] = columns[column][row];
        }
        return features;
    }

    private static IEnumerable<int> Sample(int count) =>
        Enumerable
            .Range(0, Math.Min(count, MostSampledPoints))
            .Select(i => (int)((long)i * count / Math.Min(count, MostSampledPoints)));

    private static void AddColumn<T>(List<double[]> columns, T[] states, double scale, Func<T, double> value)
    {
        double[] column = Array.ConvertAll(states, state => scale * value(state));
        if (double.IsFinite(scale) && column.Any(entry => entry != column[0]))
            columns.Add(column);
    }

    private static double Reach(WaveBlock waves, LoadPoints points, int point) =>
        Math.Min(
            1,
            FullDecay * Math.Exp(waves.WaveNumber[0] * (points.All[point].Position.Z - points.All[0].Position.Z))
        );

    private void AddWetLoads(List<double[]> columns, int[] states, WaveBlock waves)
    {
        LinearLoads[] own = [.. states.Select(state => loads[state])];
        double omega = waves.Omega[0];
        int felt = points.Reached(2 * waves.WaveNumber[0]);
        foreach (int point in Sample(felt))
        {
            double usual = own.Average(one => double.Hypot(omega * one.Inertia[point], one.Damping[point].Trace / 2));
            double scale = Reach(waves, points, point) / usual;
            AddColumn(columns, own, scale, one => one.Damping[point].Yy);
            AddColumn(columns, own, scale, one => one.Damping[point].Yz);
            AddColumn(columns, own, scale, one => one.Damping[point].Zz);
            AddColumn(columns, own, scale * omega, one => one.Inertia[point]);
        }
    }

    private static void AddSplashLoads(List<double[]> columns, SplashLoads[] own, WaveBlock waves)
    {
        LoadPoints zone = own[0].AlwaysWet.Points;
        double omega = waves.Omega[0];
        foreach (int point in Sample(zone.Count))
        {
            double level = Math.Sqrt(Math.Max(1 - Math.Pow(zone.Line(point).X.Z, 2), 0));
            double Morison(SplashLoads one) =>
                double.Hypot(omega * one.AlwaysWet.Inertia[point], one.AlwaysWet.Damping[point].Trace / 2);

            // The pulses give a point that is seldom wet at least a share of its full load.
            double usual = own.Average(one => Morison(one) + level * one.Buoyancy[point] / omega);
            double scale = SplashLoads.Fade(omega) * Reach(waves, zone, point) / usual;
            AddColumn(columns, own, scale * omega, one => one.ExtraWetness[point] * one.AlwaysWet.Inertia[point]);
            AddColumn(columns, own, scale, one => one.ExtraWetness[point] * one.AlwaysWet.Damping[point].Yy);
            AddColumn(columns, own, scale, one => one.ExtraWetness[point] * one.AlwaysWet.Damping[point].Yz);
            AddColumn(columns, own, scale, one => one.ExtraWetness[point] * one.AlwaysWet.Damping[point].Zz);
            AddColumn(columns, own, scale * level / omega, one => one.Buoyancy[point]);
        }
    }

    // A resonant response is the receptance times the modal force, and the drag changes both.
    private void AddReceptances(List<double[]> columns, int[] states, WaveBlock waves)
    {
        ModalEquations[] own = [.. states.Select(state => equations[state])];
        double lowest = waves.Omega[0];
        double highest = waves.Omega[^1];
        double[] drag = [.. states.Select(state => DragShare(loads[state], waves))];
        for (int mode = 0; mode < own[0].Basis.Count; mode++)
        {
            Resonance peak = own[0].ResonanceOf(mode, 1);
            if (peak.Frequency < lowest / Nearness || peak.Frequency > highest * Nearness)
                continue;
            foreach (int side in (int[])[-1, 0, 1])
            {
                double omega = Math.Clamp(peak.Frequency + side * peak.HalfWidth, lowest, highest);
                Complex[] receptances = [.. own.Select(one => Receptance(one, mode, omega))];
                double scale = 1 / receptances.Average(receptance => receptance.Magnitude);
                int[] rows = [.. Enumerable.Range(0, own.Length)];
                AddColumn(columns, rows, scale, row => receptances[row].Real);
                AddColumn(columns, rows, scale, row => receptances[row].Imaginary);
                AddColumn(columns, rows, scale, row => drag[row] * receptances[row].Real);
                AddColumn(columns, rows, scale, row => drag[row] * receptances[row].Imaginary);
            }
        }
    }

    // The drag on all that a wave reaches, over the whole load that it has in the roughest state.
    private double DragShare(LinearLoads own, WaveBlock waves)
    {
        double drag = 0;
        double whole = double.Epsilon;
        foreach (int point in Sample(points.Reached(4 * waves.WaveNumber[0])))
        {
            double decay = Math.Exp(waves.WaveNumber[0] * (points.All[point].Position.Z - points.All[0].Position.Z));
            drag += decay * own.Damping[point].Trace / 2;
            whole += decay * double.Hypot(waves.Omega[0] * own.Inertia[point], loads[^1].Damping[point].Trace / 2);
        }
        return whole > 1e-200 ? drag / whole : 0;
    }

    private static Complex Receptance(ModalEquations equations, int mode, double omega)
    {
        double natural = equations.Basis.Modes.AngularFrequencies[mode];
        Complex stiffness = natural * natural * equations.Basis.Modes.Model.Structure.Damping.StiffnessGain(omega);
        return 1
            / (
                stiffness
                + new Complex(-omega * omega * equations.Mass[mode, mode], omega * equations.Damping[mode, mode])
            );
    }
}
