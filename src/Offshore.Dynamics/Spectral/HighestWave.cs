using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Spectral;

/// <summary>
/// Estimates what each simplification costs in the extremes. It puts one Airy wave, as high as the sea's highest in
/// three hours, on the structure held still, with every member at the same phase, and compares the peak base loads.
/// </summary>
internal sealed class HighestWave
{
    private const double StormSeconds = 10_800;
    private const int Phases = 24;

    // The highest waves have about this share of the peak period.
    private const double PeriodShare = 0.9;

    // The shares by which a load, and a crest, may be low without a warning.
    private const double LoadShortfall = 0.1;
    private const double CrestShortfall = 0.05;

    private readonly Peaks shear = new("base shear");
    private readonly Peaks moment = new("overturning moment");

    /// <param name="loads">The coefficients and the linearised drag.</param>
    /// <param name="sea">The sea that they were linearised for.</param>
    public HighestWave(LinearLoads loads, SeaState sea)
    {
        if (sea.IsCalm)
            return;
        Water water = loads.Points.Model.Water;
        (double amplitude, double omega) = WaveOf(sea);
        double k = water.WaveNumber(omega);
        Vector3D toward = sea.Systems.MaxBy(system => system.Spectrum.Moment(0))!.Heading.Direction;
        (double Sin, double Cos)[] phases =
        [
            .. Enumerable.Range(0, Phases).Select(i => double.SinCosPi(2.0 * i / Phases)),
        ];
        for (int point = 0; point < loads.Points.Count; point++)
        {
            LoadPoint at = loads.Points.All[point];
            MemberLine line = loads.Points.Line(point);
            (Vector3D y, Vector3D z) = loads.Points.WaveAxes(point);
            double horizontal = amplitude * Airy.HorizontalVelocity(omega, k, water.Depth, at.Position.Z);
            double vertical = horizontal * Math.Tanh(k * (at.Position.Z + water.Depth));

            // Vectors in the plane normal to the member, with its y axis first.
            Vector3D underCrest = horizontal * new Vector3D(y.Dot(toward), z.Dot(toward), 0);
            Vector3D behindCrest = -vertical * new Vector3D(y.Z, z.Z, 0);
            var forward = new Vector3D(line.Y.Dot(toward), line.Z.Dot(toward), 0);
            var current = new Vector3D(loads.Steady[2 * point], loads.Steady[2 * point + 1], 0);
            double mean = new Vector3D(loads.Mean[2 * point], loads.Mean[2 * point + 1], 0).Dot(forward);
            (double yy, double yz, double zz) = loads.Damping[point];
            var gain = new Vector3D(yy * forward.X + yz * forward.Y, yz * forward.X + zz * forward.Y, 0);
            double lever = at.Position.Z + water.Depth;
            for (int phase = 0; phase < Phases; phase++)
            {
                (double sin, double cos) = phases[phase];
                Vector3D velocity = cos * underCrest + sin * behindCrest;
                double inertia = loads.Inertia[point] * omega * (cos * behindCrest - sin * underCrest).Dot(forward);
                double linear = inertia + mean + gain.Dot(velocity);
                double full = inertia + loads.Drag[point] * Morison.Quadratic(velocity + current).Dot(forward);

                // Wheeler's stretching lengthens the loaded column, and with it every lever.
                double stretch = Math.Max(1 + amplitude * cos / water.Depth, 0);
                shear.Add(phase, linear, full, stretch * full);
                moment.Add(phase, lever * linear, lever * full, stretch * stretch * lever * full);
            }
        }
    }

    /// <summary>Warns where the extremes of the linear analysis are likely over 10 % low.</summary>
    public IEnumerable<AnalysisWarning> LinearExtremes()
    {
        Peaks worst = shear.Stretched * moment.Linear > moment.Stretched * shear.Linear ? shear : moment;
        if (!(worst.Linear < (1 - LoadShortfall) * worst.Stretched) || worst.Linear == 0)
            yield break;
        yield return new(
            "linear-extremes",
            Invariant($"the extremes are likely about {100 - 100 * worst.Linear / worst.Stretched:F0} % too low: in ")
                + Invariant($"the highest wave of 3 h the {worst.Name} is {worst.Full / worst.Linear:F2} times the ")
                + Invariant($"linear one with the full drag, and {worst.Stretched / worst.Linear:F2} times with loads ")
                + "up to the moving surface. For a design value run 'nonlinear' with timeDomain.stretching "
                + "'extrapolation' and waveOrder 2"
        );
    }

    /// <summary>Warns where extremes with the full drag are likely over 10 % low for ending at still water.</summary>
    public IEnumerable<AnalysisWarning> StillWaterExtremes()
    {
        Peaks worst = shear.Stretched * moment.Full > moment.Stretched * shear.Full ? shear : moment;
        if (!(worst.Full < (1 - LoadShortfall) * worst.Stretched) || worst.Full == 0)
            yield break;
        yield return new(
            "still-water-extremes",
            "the loads end at still water, so the extremes are likely about "
                + Invariant($"{100 - 100 * worst.Full / worst.Stretched:F0} % too low: in the highest wave of 3 h the ")
                + Invariant($"{worst.Name} is {worst.Stretched / worst.Full:F2} times as large with loads up to the ")
                + "moving surface. Set timeDomain.stretching to 'extrapolation' and waveOrder to 2"
        );
    }

    /// <summary>
    /// Warns where a surface elevation is asked of linear waves, and their highest crest is over 5 % low.
    /// </summary>
    public static IEnumerable<AnalysisWarning> LinearCrests(SeaState sea, Water water, IEnumerable<Quantity> quantities)
    {
        if (sea.IsCalm || !quantities.Any(quantity => quantity.Kind == QuantityKind.SurfaceElevation))
            yield break;

        // Stokes's second order in deep water, which is a lower bound in any other.
        (double amplitude, double omega) = WaveOf(sea);
        double rise = water.WaveNumber(omega) * amplitude * amplitude / 2;
        if (rise > CrestShortfall * (amplitude + rise))
        {
            yield return new(
                "linear-crests",
                Invariant($"the waves are linear, so the highest crest is likely about {rise:G2} m, or ")
                    + Invariant(
                        $"{100 * rise / (amplitude + rise):F0} %, too low: for an air gap run 'nonlinear' with "
                    )
                    + "timeDomain.waveOrder 2"
            );
        }
    }

    /// <summary>
    /// Warns where Wheeler's stretching of second-order waves makes the drag under a crest over 10 % low.
    /// </summary>
    public static IEnumerable<AnalysisWarning> WheelerAtSecondOrder(SeaState sea, Water water)
    {
        // At the surface it gives the velocity of still water's level, and so lacks the term η ∂u/∂z.
        (double amplitude, double omega) = WaveOf(sea);
        double share = 1 / (1 + omega * omega / water.Gravity * amplitude);
        if (share * share < 1 - LoadShortfall)
        {
            yield return new(
                "wheeler-second-order",
                Invariant($"Wheeler's stretching of second-order waves makes the velocity in the highest crest about ")
                    + Invariant($"{100 - 100 * share:F0} % too low, and the ")
                    + Invariant($"drag there {100 - 100 * share * share:F0} %: ")
                    + "set timeDomain.stretching to 'extrapolation', unless you are matching OpenFAST"
            );
        }
    }

    private static (double Amplitude, double Omega) WaveOf(SeaState sea)
    {
        double waves = Math.Max(StormSeconds / sea.ZeroCrossingPeriod, 2);
        return (sea.SignificantHeight / 4 * Math.Sqrt(2 * Math.Log(waves)), Math.Tau / (PeriodShare * sea.PeakPeriod));
    }

    /// <summary>A base load by phase, with linearised drag, with the full drag, and with that stretched.</summary>
    private sealed class Peaks(string name)
    {
        private readonly double[] linear = new double[Phases];
        private readonly double[] full = new double[Phases];
        private readonly double[] stretched = new double[Phases];

        public string Name => name;

        public double Linear => linear.Max(Math.Abs);

        public double Full => full.Max(Math.Abs);

        public double Stretched => stretched.Max(Math.Abs);

        public void Add(int phase, double linearLoad, double fullLoad, double stretchedLoad)
        {
            linear[phase] += linearLoad;
            full[phase] += fullLoad;
            stretched[phase] += stretchedLoad;
        }
    }
}
