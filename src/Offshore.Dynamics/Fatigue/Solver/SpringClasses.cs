using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Fatigue;

/// <summary>
/// Chooses the piles' springs for each sea state of a climate. States of like thrust, current, height and rotor damping
/// form a class, and a class gets modes of its own only if its springs differ from all that have been found. The choice
/// depends on the climate alone, and not on which of its states are being solved.
/// </summary>
internal sealed class SpringClasses
{
    private const int ThrustClasses = 6;
    private const int CurrentClasses = 3;

    // Each class of height is √2 times as high as the next, and the last takes all that are lower.
    private const int HeightClasses = 8;

    // Within a class, one sea state stands for all whose waves travel in a sector this wide, or the opposite one.
    private const double SectorDegrees = 45;

    // A running rotor's states are classed by the angle between the wind and the waves, in steps this wide.
    private const double MisalignmentDegrees = 30;
    private const int Undamped = -1;

    private readonly WaveClimate climate;
    private readonly SpectralOptions options;
    private readonly RunOptions run;
    private readonly List<Modes> found;

    private SpringClasses(Modes modes, WaveClimate climate, SpectralOptions options, RunOptions run)
    {
        this.climate = climate;
        this.options = options;
        this.run = run;
        found = [modes];
    }

    /// <summary>The modes for each state. They are the given ones wherever the springs do not move.</summary>
    /// <exception cref="InputException">The soil cannot carry some class of sea states.</exception>
    public static Modes[] Choose(Modes modes, WaveClimate climate, FatigueOptions options, RunOptions run)
    {
        Modes[] chosen = [.. climate.States.Select(_ => modes)];
        if (!SoilInSea.Follows(modes.Model))
            return chosen;

        var classes = new SpringClasses(modes, climate, options.Spectral, run.Quiet);
        bool eachState = options.ClimateSolution != ClimateSolution.Blended;
        foreach (int[][] ladder in classes.Ladders(eachState))
        {
            Modes own = modes;
            foreach (int[] states in ladder)
            {
                own = classes.Settle(own, states);
                foreach (int state in states)
                    chosen[state] = own;

                // Lower seas under the same steady load move the springs even less.
                if (own == modes && !eachState)
                    break;
            }
        }
        return chosen;
    }

    private static int ClassOf(double value, double greatest, int classes) =>
        greatest > 0 ? (int)Math.Ceiling(classes * value / greatest - 1e-9) : 0;

    // The classes that share a steady load, from the highest seas down.
    private IEnumerable<int[][]> Ladders(bool eachState)
    {
        int[] states =
        [
            .. Enumerable.Range(0, climate.States.Length).Where(state => climate.States[state].Probability > 0),
        ];
        Dictionary<int, double> thrust = Thrusts(states);
        double Drag(int state) => Math.Pow(climate.States[state].Sea.Current?.VelocityAt(0).Length ?? 0, 2);
        double Height(int state) => climate.States[state].Sea.SignificantHeight;
        double mostThrust = thrust.Values.Max();
        double mostDrag = states.Max(Drag);
        double highest = states.Max(Height);
        int HeightClass(int state) =>
            Height(state) > 0
                ? (int)Math.Min(2 * Math.Log2(highest / Height(state)), HeightClasses - 1)
                : HeightClasses;
        return states
            .OrderByDescending(Height)
            .GroupBy(state =>
                (
                    ClassOf(thrust[state], mostThrust, ThrustClasses),
                    ClassOf(Drag(state), mostDrag, CurrentClasses),
                    DampingClass(climate.States[state])
                )
            )
            .Select(alike =>
                alike.GroupBy(state => eachState ? state : HeightClass(state)).Select(one => one.ToArray()).ToArray()
            );
    }

    // A rotor damps the motion only while it runs, and only along the wind. The states that it damps least move the
    // piles most and do the most damage, so one that it damps well must not stand for them.
    private int DampingClass(ClimateState state)
    {
        if (options.Loads.In(state) is not { Turbine: { } turbine, Wind: { Speed: > 0 } wind } loads)
            return Undamped;
        double speed = wind.SpeedAt(turbine.HubHeight(found[0].Model));
        if (!new Rotor(turbine, loads.TurbineState, speed, wind.AirDensity).IsRunning)
            return Undamped;
        double along = Math.Abs(wind.Heading.Direction.Dot((state.Heading ?? wind.Heading).Direction));

        // The margin keeps rounding from parting states whose angle is on the edge between two steps.
        return (int)Math.Round(double.RadiansToDegrees(Math.Acos(Math.Min(along, 1))) / MisalignmentDegrees + 1e-6);
    }

    // The size of the mean force on the joints in each state, N.
    private Dictionary<int, double> Thrusts(int[] states)
    {
        var thrust = new Dictionary<int, double>();
        foreach (
            IGrouping<ExternalLoads, int> alike in states.GroupBy(state => options.Loads.In(climate.States[state]))
        )
        {
            IReadOnlyList<JointLoad> loads = alike.Key.MeanLoads(found[0].Model).Joints;
            double size = loads.Aggregate(default(Vector3D), (sum, load) => sum + load.Force).Length;
            foreach (int state in alike)
                thrust[state] = size;
        }
        return thrust;
    }

    private Modes Settle(Modes modes, int[] states)
    {
        (ClimateState State, double Share)[] typical = Typical(states);
        string name = FormattableString.Invariant($"seas of about {typical[0].State.Sea.SignificantHeight:G3} m");
        for (int round = 0; ; round++)
        {
            ModalBasis basis = SpectralAnalysis.CreateBasis(
                modes,
                [.. typical.Select(one => one.State.Sea)],
                options,
                run
            );
            (LinearSolution, double)[] solved = [.. typical.Select(one => (Solve(basis, one.State), one.Share))];
            if (SoilInSea.Needed(modes.Model, solved, name, run) is not { } needed)
                return Keep(modes);
            PileChain[] chains = modes.Model.Assembly.PileGroup(run).OnSecants(needed.Secants);
            bool WillDo(Modes other) =>
                PileGroup.Change(other.Model.Assembly.PileGroup(run).Chains, chains) <= SecantIteration.Tolerance;
            if (found.Find(WillDo) is { } known)
                return known;
            modes = SoilInSea.OnSprings(modes, needed, round, run);
        }
    }

    private Modes Keep(Modes modes)
    {
        if (!found.Contains(modes))
            found.Add(modes);
        return modes;
    }

    private LinearSolution Solve(ModalBasis basis, ClimateState state)
    {
        ModalBasis loaded = basis.With(options.Loads.In(state).On(basis.Modes.Model));
        return ClimateSolver.Naming(state.Sea, () => new DragIteration(loaded, state.Sea, options, run).Solve());
    }

    // The state of each sector that is likely to do the most damage, with that sector's share of it.
    private (ClimateState State, double Share)[] Typical(int[] states)
    {
        static double Damage(ClimateState state) =>
            state.Probability * Math.Pow(Math.Max(state.Sea.SignificantHeight, 1e-3), 3);
        static double Sector(ClimateState state) =>
            state.Sea.Systems.IsEmpty
                ? 0
                : Math.Round(Heading.WithinOneTurn(state.Sea.Systems[0].Heading.Degrees) / SectorDegrees)
                    % (180 / SectorDegrees);
        ClimateState[] all = [.. states.Select(state => climate.States[state])];
        double total = all.Sum(Damage);
        return [.. all.GroupBy(Sector).Select(sector => (sector.MaxBy(Damage)!, sector.Sum(Damage) / total))];
    }
}
