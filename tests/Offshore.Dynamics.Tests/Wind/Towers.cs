using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Wind;

namespace Offshore.Dynamics.Tests.Wind;

/// <summary>A made-up turbine of about 5 MW on a monopile.</summary>
internal static class Towers
{
    public static Turbine Turbine { get; } =
        new("top", 126)
        {
            HubOffset = new(-5, 0, 2),
            Masses = [new PointMass("top", 350e3) { Inertia = new(4e7, 2e7, 2e7) }],
            OperatingPoints =
            [
                new(3, 80e3, 7) { Damping = 40e3 },
                new(11, 720e3, 12) { Damping = 90e3 },
                new(25, 300e3, 12) { Damping = 76e3 },
            ],
        };

    public static WetModel Monopile(double drag)
    {
        var structure = new Structure
        {
            Joints = [new("bed", 0, 0, -30), new("deck", 0, 0, 10), new("top", 0, 0, 88)],
            Members =
            [
                new("pile", "bed", "deck", new TubeSection(6, 0.06), Material.Steel) { Divisions = 4 },
                new("tower", "deck", "top", new TubeSection(5.5, 0.028), Material.Steel) { Divisions = 5 },
            ],
            Supports = [Support.Fixed("bed")],
            Damping = Damping.Modal(0.01),
        };
        return Turbine.MountOn(structure).InWater(new LoadModel(new MorisonCoefficients(drag, 2)));
    }
}
