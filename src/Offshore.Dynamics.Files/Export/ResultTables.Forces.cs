using System.Collections.Immutable;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using Offshore.Dynamics.Wind;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    /// <summary>Tabulates receptances: amplitudes per unit load, and phases in degrees ahead of the load.</summary>
    /// <param name="receptances">The receptances, which must all be at the same frequencies.</param>
    /// <param name="names">A name for each receptance; by default, each keeps its own name.</param>
    /// <exception cref="InputException">
    /// The frequencies differ, or there is not one name for each receptance.
    /// </exception>
    public static ResultTable Receptances(IEnumerable<Receptance> receptances, IEnumerable<string>? names = null) =>
        ByFrequency(
            "receptances",
            "Receptances",
            [
                .. Label(receptances, names, receptance => receptance.Name)
                    .SelectMany(row => Polar(row.Name, row.Item.Unit, row.Item.AngularFrequencies, row.Item.Values)),
            ]
        );

    /// <summary>
    /// Tabulates each output's peak under a response spectrum: combined, and from each direction alone.
    /// </summary>
    /// <exception cref="InputException">An output names an unknown joint or member.</exception>
    public static ResultTable EarthquakePeaks(EarthquakeResponse response, IEnumerable<CaseOutput> outputs)
    {
        Require.Given(response, "the response");
        Cell[] Row(CaseOutput output)
        {
            Vector3D peaks = response.ByDirection(output.Quantity);
            return [output.Name, output.Quantity.Unit, response.Of(output.Quantity), peaks.X, peaks.Y, peaks.Z];
        }
        return new(
            "responses",
            "Peak response to the earthquake, by CQC with the missing mass",
            [
                new("name", "Output"),
                new("unit", "Unit"),
                new("peak", "Peak"),
                new("fromX", "From x"),
                new("fromY", "From y"),
                new("fromZ", "From z"),
            ],
            Require.Copy(outputs, "the list of outputs").Select(Row)
        );
    }

    /// <summary>
    /// Tabulates each mode's margin to the rotor's 1P band and to its blade-passing band. Inside a band it is negative.
    /// </summary>
    public static ResultTable Margins(FrequencyMargins margins)
    {
        int blades = Require.Given(margins, "the set of margins").Turbine.Blades;
        return new(
            "margins",
            Invariant(
                $"Margins to 1P, {margins.LowestRotorHz:G3} to {margins.HighestRotorHz:G3} Hz, and to {blades}P, "
            ) + Invariant($"{margins.LowestBladePassingHz:G3} to {margins.HighestBladePassingHz:G3} Hz"),
            [
                new("mode", "Mode") { Format = "0" },
                new("frequencyHz", "Frequency", "Hz"),
                new("toRotorPercent", "To 1P", "%") { Format = "F1" },
                new("toBladePassingPercent", Invariant($"To {blades}P"), "%") { Format = "F1" },
            ],
            margins.Modes.Select(mode =>
                (Cell[])[mode.Number, mode.FrequencyHz, 100 * mode.ToRotor, 100 * mode.ToBladePassing]
            )
        );
    }

    /// <summary>
    /// Tabulates the rotor at each operating point, with its damping as a share of the fore-aft mode's critical
    /// damping.
    /// </summary>
    /// <exception cref="InputException">The turbine's joint is not in the model.</exception>
    public static ResultTable OperatingPoints(Modes modes, Turbine turbine)
    {
        Require.Given(turbine, "the turbine");
        double HubMotion(Mode mode)
        {
            double Of(Dof component) => mode.Of(Quantity.Displacement(turbine.Joint, component));
            return Of(Dof.X) + Of(Dof.Ry) * turbine.HubOffset.Z - Of(Dof.Rz) * turbine.HubOffset.Y;
        }

        // ζ = c φ² / 2ω, where the first two modes may share the fore-aft motion.
        double ratio = Require
            .Given(modes, "the set of modes")
            .Take(2)
            .Sum(mode => Math.Pow(HubMotion(mode), 2) / (2 * mode.AngularFrequency));
        Cell[] Row(OperatingPoint point)
        {
            double damping = new Rotor(turbine, TurbineState.Running, point.WindSpeed, airDensity: 0).Damping;
            return [point.WindSpeed, point.RotorSpeedRpm, point.Thrust, damping, 100 * ratio * damping];
        }
        return new(
            "operatingPoints",
            "The running rotor",
            [
                new("windSpeed", "Wind", "m/s") { Format = "F2" },
                new("rotorSpeedRpm", "Speed", "rpm") { Format = "F2" },
                new("thrust", "Thrust", "N"),
                new("damping", "Damping", "N s/m") { Format = "N0" },
                new("dampingPercent", "Of critical", "%") { Format = "F1" },
            ],
            turbine.OperatingPoints.Select(Row)
        );
    }

    /// <summary>Tabulates each output's damage-equivalent range over a climate.</summary>
    /// <exception cref="InputException">An output was not solved for.</exception>
    public static ResultTable EquivalentLoads(ClimateLoads loads, IEnumerable<CaseOutput> outputs) =>
        EquivalentLoads(
            Require.Copy(outputs, "the list of outputs"),
            Require.Given(loads, "the set of loads").Of,
            loads.Options,
            "over the climate"
        );

    /// <summary>Tabulates each output's damage-equivalent range in each state of a climate.</summary>
    /// <exception cref="InputException">An output was not solved for.</exception>
    public static ResultTable EquivalentLoadsByState(ClimateLoads loads, IEnumerable<CaseOutput> outputs)
    {
        ImmutableArray<CaseOutput> all = Require.Copy(outputs, "the list of outputs");
        Require.Given(loads, "the set of loads");
        ImmutableArray<double>[] ranges = [.. all.Select(output => loads.ByState(output.Quantity))];
        Cell[] Row(ClimateState state, int index) =>
            [
                index + 1,
                state.Probability,
                state.Sea.SignificantHeight,
                state.Heading?.Degrees,
                state.WindSpeed,
                state.WindHeading?.Degrees,
                Keywords.Of(state.TurbineState),
                .. ranges.Select(byState => (Cell)byState[index]),
            ];
        return new(
            "equivalentLoadsByState",
            "Damage-equivalent ranges by state",
            [
                new("state", "State") { Format = "0" },
                new("probability", "Probability") { Format = "0.00e0" },
                new("significantHeight", "Hs", "m") { Format = "F2" },
                new("headingDegrees", "Waves toward", "deg") { Format = "F0" },
                new("windSpeed", "Wind", "m/s") { Format = "F1" },
                new("windHeadingDegrees", "Wind toward", "deg") { Format = "F0" },
                new("turbineState", "Turbine"),
                .. all.Select(output => new Column($"{output.Name}.range", output.Name, output.Quantity.Unit)),
            ],
            loads.Climate.States.Select(Row)
        );
    }

    /// <summary>
    /// Tabulates the damage at the shortest-lived joint by wind speed, by the wind's angle to the waves and by the
    /// turbine's state, the largest first. It has no rows if the analysis had no wind.
    /// </summary>
    public static ResultTable DamagingWinds(FatigueResult result)
    {
        JointFatigue joint = Require.Given(result, "the result").Joints[0];
        ExternalLoads loads = result.Options.Spectral.Loads;
        IEnumerable<Cell[]> rows =
            from index in Enumerable.Range(0, loads.Wind is null ? 0 : result.Climate.States.Length)
            let state = result.Climate.States[index]
            let own = loads.In(state)
            let wind = own.Wind!
            let angle = Math.Abs(
                Math.IEEERemainder(wind.Heading.Degrees - (state.Heading ?? wind.Heading).Degrees, 360)
            )
            group index by (
                Speed: Math.Round(wind.Speed),
                Angle: 15 * Math.Round(angle / 15),
                own.TurbineState
            ) into alike
            let damage = alike.Sum(index => joint.Worst.DamagePerYearByState[index])
            orderby damage descending
            select (Cell[])
                [
                    alike.Key.Speed,
                    alike.Key.Angle,
                    loads.Turbine is null ? null : Keywords.Of(alike.Key.TurbineState),
                    100 * alike.Sum(index => result.Climate.States[index].Probability),
                    100 * damage / joint.Worst.DamagePerYearByState.Sum(),
                ];
        return new(
            "damagingWinds",
            $"The winds that damage joint '{joint.Name}' most",
            [
                new("windSpeed", "Wind", "m/s") { Format = "F0" },
                new("misalignmentDegrees", "To the waves", "deg") { Format = "F0" },
                new("turbineState", "Turbine"),
                new("timePercent", "Of the time", "%") { Format = "F2" },
                new("damagePercent", "Of the damage", "%") { Format = "F1" },
            ],
            rows
        );
    }

    internal static ResultTable EquivalentLoads(
        IEnumerable<CaseOutput> outputs,
        Func<Quantity, double> range,
        EquivalentLoadOptions options,
        string where
    ) =>
        new(
            "equivalentLoads",
            Invariant($"Damage-equivalent ranges {where}, for m = {options.Slope:G3} at {options.FrequencyHz:G4} Hz"),
            [new("name", "Output"), new("unit", "Unit"), new("range", "Range")],
            outputs.Select(output => (Cell[])[output.Name, output.Quantity.Unit, range(output.Quantity)])
        );

    internal static ResultTable MassFractions(EarthquakeResponse response) =>
        new(
            "massFractions",
            "Mass that the modes below 33 Hz move",
            [new("axis", "Along"), new("percent", "Share", "%") { Format = "F1" }],
            Enumerable.Range(0, 3).Select(axis => (Cell[])[Keywords.Of((Dof)axis), 100 * response.MassFractions[axis]])
        );

    /// <summary>
    /// The receptances as programs look for them: by output, each with its unit, amplitudes and phases.
    /// </summary>
    internal static JsonObject ReceptancesByName(IEnumerable<Receptance> receptances, IEnumerable<string> names) =>
        Json.Named(
            names.Zip(receptances),
            "output",
            pair => pair.First,
            pair => new JsonObject
            {
                ["unit"] = pair.Second.Unit,
                ["amplitudes"] = Json.Numbers(pair.Second.Values.Select(value => value.Magnitude)),
                ["phasesDegrees"] = Json.Numbers(
                    pair.Second.Values.Select(value => double.RadiansToDegrees(value.Phase) + 0.0)
                ),
            }
        ) ?? [];
}
