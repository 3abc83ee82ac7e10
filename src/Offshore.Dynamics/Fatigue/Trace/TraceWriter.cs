using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Fatigue;

/// <summary>Collects the steps of a weld's trace.</summary>
internal sealed class TraceWriter
{
    private static readonly string[] Loads = ["axial, crown", "axial, saddle", "in plane", "out of plane"];

    public List<TraceStep> Steps { get; } = [];

    /// <summary>The part of the trace that the next steps belong to.</summary>
    public string Part { get; set; } = "weld";

    public void Note(string name, string text) => Steps.Add(new TraceStep(Part, name, null, "", text));

    public void Add(string name, double value, string unit, string source) =>
        Steps.Add(new TraceStep(Part, name, value, unit, source));

    public void Add(string name, string member, TubeSection tube, double corrosion)
    {
        string source =
            corrosion > 0 ? $"'{member}' at the weld, less the corrosion allowance" : $"'{member}' at the weld";
        Add($"{name}: diameter", tube.Diameter, "m", source);
        Add($"{name}: wall", tube.Thickness, "m", source);
    }

    /// <summary>The factors of both sides, each with its formula. One that has none is left out.</summary>
    public void Add(string name, JointFactors factors, string?[] chordFormulas, string?[] braceFormulas)
    {
        Add($"{name}, chord side", factors.Chord, chordFormulas);
        Add($"{name}, brace side", factors.Brace, braceFormulas);
    }

    public void Add(string name, Factors factors, string?[] formulas)
    {
        double[] values = [factors.AxialCrown, factors.AxialSaddle, factors.InPlane, factors.OutOfPlane];
        for (int load = 0; load < values.Length; load++)
        {
            if (formulas[load] is { } formula)
                Add($"{name}: {Loads[load]}", values[load], "", formula);
        }
    }
}
