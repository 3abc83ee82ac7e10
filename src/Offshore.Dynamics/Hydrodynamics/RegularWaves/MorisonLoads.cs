using System.Collections.Immutable;
using Offshore.Dynamics.Numerics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Hydrodynamics;

/// <summary>
/// The loads that a regular wave and its current put on a structure held still, without weight or buoyancy.
/// </summary>
public sealed class MorisonLoads
{
    private readonly MorisonField flow;
    private readonly PhaseSteps steps;

    // By phase: each member's, and last the total.
    private readonly Resultant[][] sums;

    internal MorisonLoads(MorisonField flow, RunOptions run)
    {
        this.flow = flow;
        steps = flow.Steps();
        sums = new Resultant[steps.Degrees.Length][];
        Workers.For(sums.Length, run, step => sums[step] = Sum(steps.Degrees[step]));
        Warnings = [.. Model.Warnings, .. MorisonWarnings.Find(flow)];
        run.Progress?.Report(1);
    }

    /// <summary>The structure in its water.</summary>
    public WetModel Model => flow.Model;

    /// <summary>The wave and its current.</summary>
    public RegularWave Wave => flow.Wave;

    /// <summary>The options that it was solved with.</summary>
    public MorisonOptions Options => flow.Options;

    /// <summary>The warnings of the model, the wave and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>Gives a load over the period, with its peaks.</summary>
    /// <exception cref="InputException">It names an unknown member.</exception>
    public WaveCycle Of(WaveLoad load)
    {
        Index place = Place(Require.Given(load, "the load").Member);
        return steps.Cycle(load.ToString(), load.Unit, Array.ConvertAll(sums, sum => sum[place][load.Component]));
    }

    /// <summary>Gives many loads over the wave's cycle, in their order.</summary>
    /// <inheritdoc cref="Of(WaveLoad)" path="/exception"/>
    public ImmutableArray<WaveCycle> Of(IEnumerable<WaveLoad> loads) =>
        [.. Require.Copy(loads, "the list of loads").Select(Of)];

    /// <summary>Gives the force and moment at one instant, worked out afresh.</summary>
    /// <param name="phaseDegrees">The phase 360 t / T, in degrees. The crest passes the origin at 0.</param>
    /// <param name="member">
    /// The name of one member, whose load leaves out the end effects at its joints. By default it is the whole
    /// structure.
    /// </param>
    /// <exception cref="InputException">The phase is not finite or the member is unknown.</exception>
    public Resultant At(double phaseDegrees, string? member = null) => Sum(phaseDegrees)[Place(member)];

    private Index Place(string? member) => member is null ? ^1 : Model.Frame.FindMember(member).Index;

    private Resultant[] Sum(double phaseDegrees)
    {
        var sum = new Resultant[Model.Frame.Members.Count + 1];
        foreach (SiteFlow at in flow.At(phaseDegrees))
        {
            var load = Resultant.Of(at.Force, at.Site.Position - Model.BasePoint);
            sum[^1] = sum[^1].Plus(load);
            if (at.Site.Member < 0)
                continue;
            int member = Model.Frame.Lines[at.Site.Member].Owner.Index;
            sum[member] = sum[member].Plus(load);
        }
        return sum;
    }
}
