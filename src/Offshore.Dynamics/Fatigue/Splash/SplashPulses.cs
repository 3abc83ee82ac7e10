using System.Numerics;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// What linearisation leaves out of the load on a member that goes in and out of the water: a pulse for each wave that
/// wets it. The remainder of a linearisation is uncorrelated with the waves, so it is carried as a Gaussian load of its
/// own. Its size makes up what the linear load lacks of the damage of <see cref="WettingCycle"/>, and it acts
/// statically.
/// </summary>
internal sealed class SplashPulses
{
    // While a point is wet, the surface stands about this many standard deviations above it.
    private const double Submergence = 0.3;

    // A weld on a steep member gathers load from points that are wetted in turn, over this many standard deviations.
    private const double GatheredHeight = 2.5;

    // The pulses keep time with the waves that hold this share of the variance, and not with the spectrum's tail.
    private const double LeadingShare = 0.9;

    // A level member is wetted all at once, and rings a little. This covers that on slopes of 3 and 5.
    private const double SuddenWetting = 0.08;

    // A slam, with a coefficient of π (von Kármán, 1929), and its ringing do the damage of a range this many times it.
    private const double SlamRange = 3.5;

    private readonly SplashLoads loads;
    private readonly bool slamming;
    private readonly LoadPoints points;
    private readonly double deviation;
    private readonly Component[] spectrum;
    private readonly (Complex Forward, Complex Upward)[] gains;
    private readonly Carrier[] carriers;

    /// <param name="loads">The linear part of the load.</param>
    /// <param name="slamming">Whether the rising surface slams what it meets.</param>
    public SplashPulses(SplashLoads loads, bool slamming)
    {
        this.slamming = slamming;
        this.loads = loads;
        points = loads.AlwaysWet.Points;
        deviation = loads.Sea.SignificantHeight / 4;
        spectrum =
        [
            .. loads.Waves.Grid.Frequencies.Select(
                (omega, index) =>
                    new Component(omega, loads.Sea.Density(omega) * loads.Waves.Grid.Weights[index], points.Model)
            ),
        ];
        carriers = Carriers();
        gains = new (Complex, Complex)[points.Count];
        var columns = new Dictionary<double, Column>();
        for (int point = 0; point < gains.Length; point++)
        {
            // Legs and conductors have their points at the same heights, but for rounding.
            double z = Math.Round(SplashPoints.Height(points, point) / deviation, 6) * deviation;
            if (!columns.TryGetValue(z, out Column? column))
                columns[z] = column = ColumnAt(z);
            gains[point] = Gains(point, z, column);
        }
    }

    /// <summary>How many blocks of waves carry the pulses.</summary>
    public int Blocks => (carriers.Length + ComplexLanes.Width - 1) / ComplexLanes.Width;

    /// <summary>Sets the force of one block of unit waves, and the variance that each of them stands for.</summary>
    public WaveBlock WaveForce(int block, MatrixView force, double[] variance)
    {
        var waves = new WaveBlock(points, Array.ConvertAll(carriers, wave => wave.Omega), block * ComplexLanes.Width);
        double[] alongX = new double[ComplexLanes.Width];
        double[] alongY = new double[ComplexLanes.Width];
        Array.Clear(variance);
        for (int lane = 0; lane < waves.Count; lane++)
        {
            Carrier wave = carriers[waves.First + lane];
            variance[lane] = wave.Variance;
            alongX[lane] = wave.Direction.X;
            alongY[lane] = wave.Direction.Y;
        }
        SplashKernel.Pulses(waves, alongX, alongY, gains, force);
        return waves;
    }

    private (Complex Forward, Complex Upward) Gains(int point, double z, Column column)
    {
        MemberLine line = points.Line(point);
        var forward = new Sense(AlongWaves(line));
        var upward = new Sense(Symmetric2.Outer(line.Y.Z, line.Z.Z));
        WettingCycle along = CycleAt(point, z, column.WhileWet, forward, upward);
        WettingCycle up = along with { Drag = DragOf(point, upward), Inertia = InertiaOf(point, upward) };
        (Complex Forward, Complex Upward) whole = along.Equivalent(deviation);
        if (Math.Abs(up.Drag - along.Drag) + Math.Abs(up.Inertia - along.Inertia) > 1e-12 * (up.Drag + up.Inertia))
            whole.Upward = up.Equivalent(deviation).Upward;

        // Below still water the pulses fade, and vanish at a depth that no trough uncovers.
        double cover = Math.Min(z, 0) / (SplashPoints.ReachOverHeight * 4 * deviation);
        double exposure = Math.Max(1 - cover * cover, 0);
        double margin = 1 + SuddenWetting * upward.Share;
        return (
            exposure
                * Shortfall(margin * whole.Forward, LinearVariance(point, z, forward, column.Forward, buoyancy: 0)),
            exposure
                * Shortfall(
                    margin * whole.Upward,
                    LinearVariance(point, z, upward, column.Upward, loads.Buoyancy[point])
                )
        );
    }

    private Symmetric2 AlongWaves(MemberLine line)
    {
        Symmetric2 sum = default;
        double total = 0;
        foreach ((_, Vector3D direction, double variance) in carriers)
        {
            sum += variance * Symmetric2.Outer(direction.Dot(line.Y), direction.Dot(line.Z));
            total += variance;
        }
        return 1 / total * sum;
    }

    private Complex Shortfall(Complex equivalent, double linearVariance)
    {
        double missing = Math.Max(equivalent.Magnitude * equivalent.Magnitude - linearVariance, 0);
        return Complex.FromPolarCoordinates(Math.Sqrt(missing) / deviation, equivalent.Phase);
    }

    private WettingCycle CycleAt(int point, double z, WettingCycle.UnitMotion motion, Sense forward, Sense upward)
    {
        LoadPoint at = points.All[point];
        Water water = points.Model.Water;
        LinearLoads wet = loads.AlwaysWet;
        double steepness = Math.Abs(points.Line(point).X.Z);
        return new WettingCycle
        {
            Height = z,
            Onset = steepness * GatheredHeight * deviation,
            Thickness = upward.Share * at.Cylinder.Diameter,
            Drag = DragOf(point, forward),
            Inertia = InertiaOf(point, forward),
            Buoyancy = SplashPoints.Buoyancy(points, point),
            Slamming = slamming ? SlamRange * Morison.DragFactor(water, Math.PI, at.Cylinder.Diameter) * at.Length : 0,
            Motion = motion,
            Current = double.Hypot(wet.Steady[2 * point], wet.Steady[2 * point + 1]),
            ForwardShare = forward.Share,
            UpwardShare = upward.Share,
        };
    }

    private double DragOf(int point, Sense sense)
    {
        AxisShares shares = points.All[point].Cylinder.DragShares;
        return loads.AlwaysWet.Drag[point] * sense.Mean(new Symmetric2(shares.Y, 0, shares.Z));
    }

    private double InertiaOf(int point, Sense sense)
    {
        AxisShares shares = points.All[point].Cylinder.InertiaShares;
        return loads.AlwaysWet.Inertia[point] * sense.Mean(new Symmetric2(shares.Y, 0, shares.Z));
    }

    private Column ColumnAt(double z)
    {
        (double Forward, double Upward)[] mirrored = [.. spectrum.Select(wave => wave.VelocityAt(-Math.Abs(z)))];
        return new Column(
            MotionWhileWet(z),
            [.. mirrored.Select(velocity => velocity.Forward)],
            [.. mirrored.Select(velocity => velocity.Upward)]
        );
    }

    // The standard deviations of the motion over that of the surface.
    private WettingCycle.UnitMotion MotionWhileWet(double z)
    {
        double forward = 0;
        double upward = 0;
        double forwardRate = 0;
        double upwardRate = 0;
        foreach (Component wave in spectrum)
        {
            (double u, double w) = wave.VelocityAt(Math.Min(z, 0) - Submergence * deviation);
            double share = wave.Variance / (deviation * deviation);
            forward += share * u * u;
            upward += share * w * w;
            forwardRate += share * u * u * wave.Omega * wave.Omega;
            upwardRate += share * w * w * wave.Omega * wave.Omega;
        }
        return new(Math.Sqrt(forward), Math.Sqrt(upward), Math.Sqrt(forwardRate), Math.Sqrt(upwardRate));
    }

    // Of the still-water load and that of SplashLoads together, N². The buoyancy works against the inertia.
    private double LinearVariance(int point, double z, Sense sense, double[] velocities, double buoyancy)
    {
        double inertia = InertiaOf(point, sense);
        double drag = sense.Mean(loads.AlwaysWet.Damping[point]);
        double variance = 0;
        for (int i = 0; i < spectrum.Length; i++)
        {
            Component wave = spectrum[i];
            double wet = (z < 0 ? 1 : 0) + wave.Fade * loads.ExtraWetness[point];
            double reactive = wave.Fade * buoyancy / wave.Omega - wet * inertia * wave.Omega;
            variance += wave.Variance * velocities[i] * velocities[i] * (reactive * reactive + wet * wet * drag * drag);
        }
        return variance;
    }

    // Waves of equal variance within each direction, scaled to do the damage of one cycle for each up-crossing.
    private Carrier[] Carriers()
    {
        WaveDirection[] directions = loads.Sea.Directions(3);
        int room = directions.Length == 1 ? ComplexLanes.Width : 2 * ComplexLanes.Width;
        double[] weights = loads.Waves.Grid.Weights;
        var found = new List<Carrier>();
        foreach (WaveDirection direction in directions)
        {
            double[] shares = [.. spectrum.Select((wave, i) => direction.Density(wave.Omega) * weights[i])];
            double total = shares.Sum();
            int count = 1 + (int)(Math.Max(room - directions.Length, 0) * Math.Min(total / Math.Pow(deviation, 2), 1));
            for (int wave = 0; wave < count && total > 0; wave++)
            {
                double omega = Quantile(shares, LeadingShare * total * (wave + 0.5) / count);
                found.Add(new Carrier(omega, direction.Heading.Direction, total / count));
            }
        }
        double own = found.Sum(wave => wave.Variance * wave.Omega * wave.Omega);
        double whole = spectrum.Sum(wave => wave.Variance * wave.Omega * wave.Omega);
        double scale = Math.Cbrt(whole / own);
        return [.. found.Select(wave => wave with { Variance = scale * wave.Variance })];
    }

    // The frequency below which lies so much variance, with each node's share spread about it.
    private double Quantile(double[] shares, double variance)
    {
        int node = 0;
        while (node < shares.Length - 1 && variance >= shares[node])
            variance -= shares[node++];
        double offset = (Math.Min(variance / shares[node], 1) - 0.5) * loads.Waves.Grid.Weights[node];
        return Math.Max(spectrum[node].Omega + offset, spectrum[node].Omega / 2);
    }

    private readonly record struct Carrier(double Omega, Vector3D Direction, double Variance);

    // The water's motion at one height: while a point there is wet, and at its mirror image for each frequency.
    private sealed record Column(WettingCycle.UnitMotion WhileWet, double[] Forward, double[] Upward);

    // The mean products of the components of a unit motion along a member's y and z axes.
    private readonly record struct Sense(Symmetric2 Products)
    {
        public double Share => Math.Sqrt(Products.Trace);

        // What a gain that differs from axis to axis comes to in this sense.
        public double Mean(Symmetric2 gain) =>
            Products.Trace > 1e-20
                ? (gain.Yy * Products.Yy + 2 * gain.Yz * Products.Yz + gain.Zz * Products.Zz) / Products.Trace
                : gain.Trace / 2;
    }

    private sealed class Component(double omega, double variance, WetModel model)
    {
        private readonly Water water = model.Water;
        private readonly double k = model.Water.WaveNumber(omega);

        public double Omega => omega;

        public double Variance => variance;

        public double Fade { get; } = SplashLoads.Fade(omega);

        public (double Forward, double Upward) VelocityAt(double z)
        {
            double level = Math.Max(z, -water.Depth);
            double forward = Airy.HorizontalVelocity(omega, k, water.Depth, level);
            return (model.LoadModel.KinematicsFactor * forward, forward * Math.Tanh(k * (level + water.Depth)));
        }
    }
}
