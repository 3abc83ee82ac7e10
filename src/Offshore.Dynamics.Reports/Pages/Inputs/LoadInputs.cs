using Offshore.Dynamics.Forces;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;
using static Offshore.Dynamics.Reports.Pages.Words;

namespace Offshore.Dynamics.Reports.Pages;

// Loads that are not waves.
internal static partial class InputRows
{
    private static InputRow[] Rows(ExternalLoads loads) =>
        [
            ("force spectra", List(loads.ForceSpectra, Describe)),
            ("coherences of the forces", List(loads.Coherences, Describe)),
            ("force histories", List(loads.ForceHistories, Describe)),
            ("ground motion", List(loads.GroundMotions, Describe)),
            ("wind", loads.Wind is { } wind ? Describe(wind) : None),
            ("areas in the wind", List(loads.WindAreas, Describe)),
            ("members' drag coefficient in wind", Number(loads.WindDragCoefficient)),
            .. loads.Turbine is { } turbine ? Rows(turbine, loads.TurbineState) : [("turbine", None)],
        ];

    private static InputRow[] Rows(Turbine turbine, TurbineState state) =>
        [
            (
                "turbine",
                $"{turbine.Joint}: "
                    + Parts(
                        ("", Choice(state)),
                        ("rotor diameter", Number(turbine.RotorDiameter, "m")),
                        ("blades", Whole(turbine.Blades)),
                        ("hub offset", Vector(turbine.HubOffset, "m")),
                        ("parked drag area", Number(turbine.ParkedDragArea, "m²")),
                        ("controller bandwidth", Number(turbine.ControllerBandwidthHz, "Hz"))
                    )
            ),
            ("rotor and nacelle", List(turbine.Masses, Describe)),
            ("thrust curve", List(turbine.OperatingPoints, Describe)),
            ("imported rotor loads", List(turbine.ImportedLoads, Describe)),
        ];

    private static string Describe(ForceSpectrum force) =>
        $"{force.Name}: "
        + Parts(
            (Choice(force.Component), $"on {force.Joint}"),
            ("offset", Vector(force.Offset, "m")),
            ("mean", UnlessZero(force.Mean, UnitOf(force.Component))),
            ("at", Series(force.AngularFrequencies, "rad/s")),
            ("densities in SI", Series(force.Densities))
        );

    private static string Describe(ForceCoherence pair) =>
        $"{pair.First} and {pair.Second}: "
        + Parts(
            ("", Series(pair.Coherences)),
            ("at", Series(pair.AngularFrequencies, "rad/s")),
            ("phases", Series(pair.PhasesDegrees, "deg"))
        );

    private static string Describe(ForceHistory force) =>
        Parts(
            (Choice(force.Component), $"on {force.Joint}"),
            ("offset", Vector(force.Offset, "m")),
            ("", Series(force.Values, UnitOf(force.Component))),
            ("every", Number(force.TimeStep, "s")),
            ("", force.Repeats ? "repeating" : null)
        );

    private static string Describe(GroundMotion ground) =>
        $"along {Choice(ground.Component)}: {Series(ground.Accelerations, "m/s²")}, every {Number(ground.TimeStep, "s")}";

    private static string Describe(WindState wind)
    {
        bool kaimal = wind.Spectrum == WindSpectrum.Kaimal;
        return Parts(
            (Number(wind.Speed, "m/s"), $"at z = {Number(wind.Height, "m")}"),
            ("toward", wind.Heading.ToString()),
            ("spectrum", Choice(wind.Spectrum)),
            ("turbulence intensity", Number(wind.TurbulenceIntensity)),
            (
                "reference intensity",
                kaimal && wind.TurbulenceIntensity is null ? Number(wind.ReferenceIntensity) : null
            ),
            ("shear exponent", kaimal ? Number(wind.ShearExponent) : null),
            ("air density", Number(wind.AirDensity, "kg/m³"))
        );
    }

    private static string Describe(WindArea area) =>
        $"{area.Joint}: "
        + Parts(
            ("", Number(area.Area, "m²")),
            ("from the side", Number(area.SideArea, "m²")),
            ("Cd", Number(area.DragCoefficient)),
            ("offset", Vector(area.Offset, "m"))
        );

    private static string Describe(OperatingPoint point) =>
        $"{Number(point.WindSpeed, "m/s")}: "
        + Parts(
            ("", Number(point.Thrust, "N")),
            ("", Number(point.RotorSpeedRpm, "rpm")),
            ("damping", Number(point.Damping, "N s/m"))
        );

    private static string Describe(RotorLoads loads) =>
        $"{Number(loads.WindSpeed, "m/s")}, {Choice(loads.State)}: "
        + Parts(
            ("spectra", Count(loads.Spectra.Count)),
            ("coherences", Count(loads.Coherences.Count)),
            ("histories", Count(loads.Histories.Count)),
            ("damping", Number(loads.Damping, "N s/m"))
        );

    private static string UnitOf(Dof component) => component < Dof.Rx ? "N" : "N m";
}
