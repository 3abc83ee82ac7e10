namespace Offshore.Dynamics.Forces;

/// <summary>
/// The coherence between two random forces. Their cross-spectrum is γ exp(iφ) √(S₁ S₂), where the coherence γ is not
/// squared and a positive phase φ means that the first leads. A pair that has no entry is uncorrelated.
/// </summary>
public sealed record ForceCoherence
{
    /// <summary>Creates a coherence that has the same value and phase at every frequency.</summary>
    /// <param name="first">The name of one force spectrum.</param>
    /// <param name="second">The name of the other.</param>
    /// <param name="coherence">The coherence γ, from 0 to 1.</param>
    /// <param name="phaseDegrees">The phase φ, in degrees; 180 for forces that oppose each other.</param>
    /// <exception cref="InputException">A name is empty, both are the same, or a value is out of its range.</exception>
    public ForceCoherence(string first, string second, double coherence, double phaseDegrees)
        : this(first, second, [0, 1], [coherence, coherence], [phaseDegrees, phaseDegrees]) { }

    /// <summary>Creates a coherence that is the same at every frequency, with the two forces in phase.</summary>
    /// <exception cref="InputException">
    /// A name is empty, both are the same, or the coherence is not from 0 to 1.
    /// </exception>
    public ForceCoherence(string first, string second, double coherence)
        : this(first, second, coherence, 0) { }

    /// <summary>A table that is linear between its frequencies, and keeps its end values beyond them.</summary>
    /// <param name="first">The name of one force spectrum.</param>
    /// <param name="second">The name of the other.</param>
    /// <param name="angularFrequencies">The angular frequencies, in rad/s: at least two, in rising order.</param>
    /// <param name="coherences">The coherence γ at each frequency, from 0 to 1.</param>
    /// <param name="phasesDegrees">The phase φ at each frequency, in degrees, without jumps of a whole turn.</param>
    /// <exception cref="InputException">A name is empty, both are the same, or a value is out of its range.</exception>
    public ForceCoherence(
        string first,
        string second,
        IEnumerable<double> angularFrequencies,
        IEnumerable<double> coherences,
        IEnumerable<double> phasesDegrees
    )
    {
        First = Require.Name(first, "the name of a coherence's first force");
        Second = Require.Name(second, "the name of a coherence's second force");
        if (first == second)
            throw new InputException($"a coherence is between two forces, but both are '{first}'");
        string pair = $"'{first}' and '{second}'";
        AngularFrequencies = LoadTables.Frequencies(angularFrequencies, $"the coherence of {pair}");
        Coherences = LoadTables.Column(coherences, AngularFrequencies.Count, 0, 1, $"the coherences of {pair}");
        PhasesDegrees = LoadTables.Column(phasesDegrees, AngularFrequencies.Count, -1e6, 1e6, $"the phases of {pair}");
    }

    /// <summary>The name of one force spectrum.</summary>
    public string First { get; }

    /// <summary>The name of the other.</summary>
    public string Second { get; }

    /// <summary>The table's rising frequencies, rad/s.</summary>
    public IReadOnlyList<double> AngularFrequencies { get; }

    /// <summary>The coherence γ at each frequency.</summary>
    public IReadOnlyList<double> Coherences { get; }

    /// <summary>The angle by which the first force leads at each frequency.</summary>
    public IReadOnlyList<double> PhasesDegrees { get; }
}
