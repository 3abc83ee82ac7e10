using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Wind;

/// <summary>
/// Puts a rotor in a wind on the model: its dashpot, and the simple rotor's thrust or imported loads.
/// </summary>
internal sealed class RotorLoading
{
    // Imported loads are usually 2 m/s apart.
    private const double FarFromImported = 1.5;

    private readonly Forcing forcing;
    private readonly Turbine turbine;
    private readonly WindLoading wind;
    private readonly int joint;
    private readonly Vector3D arm;
    private readonly RotorLoads? imported;

    public RotorLoading(Forcing forcing, Turbine turbine, TurbineState state, WindLoading wind)
    {
        this.forcing = forcing;
        this.turbine = turbine;
        this.wind = wind;
        joint = forcing.Model.Frame.JointIndex(turbine.Joint, "the turbine");
        arm = Forcing.Turned(turbine.HubOffset, wind.Wind.Heading);
        Rotor = new Rotor(turbine, state, wind.Field.Speed(turbine.HubHeight(forcing.Model)), wind.Wind.AirDensity);
        TurbineState actual = Rotor.IsRunning ? TurbineState.Running : TurbineState.Parked;
        imported = turbine
            .ImportedLoads.Where(loads => loads.State == actual)
            .OrderByDescending(loads => loads.WindSpeed)
            .MinBy(loads => Math.Abs(loads.WindSpeed - Rotor.WindSpeed));
        if (imported is { Spectra.Count: 0, Histories.Count: 0 })
        {
            throw new InputException(
                Invariant($"the rotor loads imported for {imported.WindSpeed} m/s have neither spectra nor histories")
            );
        }
        if (Rotor.IsRunning && !Rotor.HasCurve && imported?.Damping is null)
        {
            throw new InputException(
                "the turbine runs but has no thrust curve: give its operating points, or imported loads with their "
                    + "damping, or park it"
            );
        }
    }

    public Rotor Rotor { get; }

    /// <summary>
    /// Adds the simple rotor's thrust, whose gusts are coherent with those on the rest of the structure.
    /// </summary>
    public void AddThrust()
    {
        if (imported is not null)
            return;
        Vector3D hub = forcing.Model.Structure.Joints[joint].Position + arm;
        var patch = new GustPatch(hub, turbine.RotorDiameter, Rotor.Damping);
        if (Rotor.IsRunning)
        {
            double bandwidth = Math.Tau * turbine.ControllerBandwidthHz;
            double slope = Rotor.SteadySlope(Rotor.SlowDeviation(wind.Field, hub.Z, bandwidth));
            patch = patch with { Bandwidth = bandwidth, SlowGain = slope };
        }
        wind.AddAlongWind(joint, arm, Rotor.Thrust, patch);
    }

    /// <summary>Adds the dashpot, and any imported loads.</summary>
    public void AddRest()
    {
        forcing.AddDashpot(joint, wind.Wind.Heading.Direction, arm, imported?.Damping ?? Rotor.Damping);
        if (Rotor.DampingIsEstimated && imported?.Damping is null)
            forcing.Warnings.Add(Rotor.EstimatedDamping(turbine));
        if (imported is null)
            return;
        forcing.Add(imported.Spectra, imported.Coherences, wind.Wind.Heading);
        forcing.Add(imported.Histories, wind.Wind.Heading);
        if (Math.Abs(imported.WindSpeed - Rotor.WindSpeed) <= FarFromImported)
            return;
        forcing.Warnings.Add(
            new(
                "distant-rotor-loads",
                Invariant($"a wind of {Rotor.WindSpeed:G3} m/s at the hub takes the rotor loads imported for ")
                    + Invariant($"{imported.WindSpeed:G3} m/s, unscaled: import loads for a nearer speed")
            )
        );
    }

    /// <summary>Checks a turbine against the model that is to carry it.</summary>
    public static void Check(Turbine turbine, StructuralModel model, List<AnalysisWarning> warnings)
    {
        if (!turbine.IsMountedOn(model.Structure))
            throw new InputException("the model lacks the turbine's masses: make it from turbine.MountOn(structure)");
        int node = model.Mesh.Joints[model.Frame.JointIndex(turbine.Joint, "the turbine")].Node;
        if (!model.Frame.Masses.Any(body => model.Mesh.Joints[model.Frame.JointIndex(body.Joint)].Node == node))
        {
            warnings.Add(
                new(
                    "no-top-mass",
                    $"no mass is at the turbine's joint '{turbine.Joint}', so the natural frequencies may be twice too "
                        + "high: give the rotor and nacelle's mass"
                )
            );
        }

        // Rotors peak at a thrust coefficient near 0.8, so a curve far from that is in other units.
        double disc = Math.PI / 4 * turbine.RotorDiameter * turbine.RotorDiameter;
        double[] coefficients =
        [
            .. turbine.OperatingPoints.Select(point =>
                point.Thrust / (1.225 / 2 * disc * Math.Pow(point.WindSpeed, 2))
            ),
        ];
        if (coefficients.Length > 0 && coefficients.Max() is (< 0.05 or > 3) and var most)
        {
            warnings.Add(
                new(
                    "unlikely-thrust",
                    Invariant($"the rotor's greatest thrust coefficient is {most:G2}, where about 0.8 is usual: ")
                        + "check that the thrust is in N, and that the rotor's size is its diameter"
                )
            );
        }
    }
}
