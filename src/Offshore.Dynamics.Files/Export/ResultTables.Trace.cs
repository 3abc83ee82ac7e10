using Offshore.Dynamics.Fatigue;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    /// <summary>Tabulates each step from a weld's geometry to its life, with its formula.</summary>
    public static ResultTable TraceSteps(WeldTrace trace) =>
        new(
            "trace",
            $"Trace of {Require.Given(trace, "the trace").Weld.Connection}",
            [
                new("part", "Part"),
                new("name", "Step"),
                new("value", "Value") { Format = "G5" },
                new("units", "Unit"),
                new("source", "From"),
            ],
            trace.Steps.Select(step => (Cell[])[step.Part, step.Name, step.Value, step.Unit, step.Source])
        );

    /// <summary>
    /// Tabulates the hot-spot stress and the damage in the sea states that damage a traced weld most.
    /// </summary>
    public static ResultTable TracedStates(WeldTrace trace) =>
        new(
            "tracedStates",
            "The traced hot spot in the sea states that damage it most",
            [
                .. SeaColumns,
                HeadingColumn,
                ProbabilityColumn,
                new("standardDeviation", "Standard deviation", "Pa"),
                new("crossingsPerSecond", "Up-crossings", "1/s") { Format = "F4" },
                new("alpha1", "Alpha 1") { Format = "F4" },
                new("alpha2", "Alpha 2") { Format = "F4" },
                Damage("damagePerYear", "Damage"),
            ],
            from state in Require.Given(trace, "the trace").States
            let sea = HeightAndPeriod(state.State.Sea)
            select (Cell[])
                [
                    sea.Height,
                    sea.Period,
                    state.State.Heading?.Degrees,
                    state.State.Probability,
                    state.StandardDeviation,
                    state.CrossingsPerSecond,
                    state.Alpha1,
                    state.Alpha2,
                    state.DamagePerYear,
                ]
        );
}
