using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Wind;

/// <summary>
/// A wind turbine's rotor and nacelle on top of its tower. The rotor is rigid, and always faces the wind.
/// </summary>
/// <remarks>Setting a value that is missing or out of its range throws <see cref="InputException"/>.</remarks>
public sealed record Turbine
{
    /// <summary>A turbine on the named joint, with a rotor of the given diameter in metres.</summary>
    /// <exception cref="InputException">The name is empty, or the diameter is not from 0.1 to 1000.</exception>
    public Turbine(string joint, double rotorDiameter)
    {
        Joint = Require.Name(joint, "the turbine's joint");
        RotorDiameter = Require.Between(rotorDiameter, 0.1, 1000, "the rotor's diameter (m)");
    }

    /// <summary>The name of the joint at the tower's top.</summary>
    public string Joint { get; }

    /// <summary>The rotor's diameter, m.</summary>
    public double RotorDiameter { get; }

    /// <summary>The arm from the joint to the hub in a wind toward +x, m. It turns with the wind.</summary>
    public Vector3D HubOffset
    {
        get;
        init => field = Require.Finite(value, "the hub's offset");
    }

    /// <summary>The number of blades; three by default.</summary>
    public int Blades
    {
        get;
        init => field = Require.Between(value, 1, 12, "the number of blades");
    } = 3;

    /// <summary>
    /// The rotor and the nacelle as rigid bodies, which <see cref="MountOn"/> adds to a structure. They do not turn
    /// with the wind. Leave them out if the structure has them already.
    /// </summary>
    public IReadOnlyList<PointMass> Masses
    {
        get;
        init => field = Require.List(value, "the list of the turbine's masses");
    } = ValueList<PointMass>.Empty;

    /// <summary>
    /// The thrust curve by rising wind speed, linear between its points. The first is at cut-in and the last at
    /// cut-out: outside them the turbine is parked.
    /// </summary>
    public IReadOnlyList<OperatingPoint> OperatingPoints
    {
        get;
        init
        {
            field = Require.List(value, "the list of operating points");
            if (field.Count == 1)
                throw new InputException("a thrust curve needs at least two operating points: cut-in and cut-out");
            foreach ((OperatingPoint before, OperatingPoint after) in field.Zip(field.Skip(1)))
            {
                if (after.WindSpeed > before.WindSpeed)
                    continue;
                throw new InputException(
                    Invariant(
                        $"the operating points' wind speeds must rise, but {after.WindSpeed} follows {before.WindSpeed}"
                    )
                );
            }
        }
    } = ValueList<OperatingPoint>.Empty;

    /// <summary>
    /// The drag area Cd A of the parked rotor and the nacelle, m². Left out, it is 2 % of the rotor's disc, which suits
    /// feathered blades that face the wind.
    /// </summary>
    public double? ParkedDragArea
    {
        get;
        init => field = value is { } area ? Require.NotNegative(area, "the parked drag area (m²)") : null;
    }

    /// <summary>
    /// The frequency up to which the controller follows the wind; 0.03 Hz by default. Slower gusts move the thrust
    /// along its steady curve, and faster ones by the slope of <see cref="OperatingPoint.Damping"/>.
    /// </summary>
    public double ControllerBandwidthHz
    {
        get;
        init => field = Require.Between(value, 0, 1, "the controller's bandwidth (Hz)");
    } = 0.03;

    /// <summary>Loads from an aeroelastic code, which replace the simple rotor in the states that have any.</summary>
    public IReadOnlyList<RotorLoads> ImportedLoads
    {
        get;
        init
        {
            field = Require.List(value, "the list of imported rotor loads");
            if (
                field.GroupBy(loads => (loads.State, loads.WindSpeed)).FirstOrDefault(same => same.Count() > 1) is
                { } twice
            )
                throw new InputException(Invariant($"rotor loads are imported twice for {twice.Key.WindSpeed} m/s"));
        }
    } = ValueList<RotorLoads>.Empty;

    /// <summary>The structure with <see cref="Masses"/> added, unless it has them already.</summary>
    /// <exception cref="InputException">The structure is missing.</exception>
    public Structure MountOn(Structure structure) =>
        IsMountedOn(Require.Given(structure, "the structure"))
            ? structure
            : structure with
            {
                Masses = [.. structure.Masses, .. Masses.Where(body => !structure.Masses.Contains(body))],
            };

    internal bool IsMountedOn(Structure structure) => Masses.All(structure.Masses.Contains);

    /// <summary>The hub's height above still water, m.</summary>
    internal double HubHeight(StructuralModel model)
    {
        double height = model.Structure.Joints[model.Frame.JointIndex(Joint, "the turbine")].Position.Z + HubOffset.Z;
        return height > RotorDiameter / 2
            ? height
            : throw new InputException(
                Invariant(
                    $"the hub is {height:G4} m above still water, so a rotor {RotorDiameter:G4} m wide would dip "
                ) + "into it: check the turbine's joint, its hub's offset and its diameter"
            );
    }
}
