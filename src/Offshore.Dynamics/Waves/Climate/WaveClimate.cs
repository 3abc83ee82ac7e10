using System.Collections.Immutable;

namespace Offshore.Dynamics.Waves;

/// <summary>
/// The sea states at a site, and how long each lasts. Probabilities are used as given, never rescaled: a total that is
/// not 1 draws a warning, and one over 1.02 is refused.
/// </summary>
public sealed class WaveClimate
{
    /// <summary>A climate from a list of sea states.</summary>
    /// <exception cref="InputException">
    /// There is none, there are over two million, or the probabilities sum to 0 or to over 1.02.
    /// </exception>
    public WaveClimate(IEnumerable<ClimateState> states)
        : this(states, []) { }

    internal WaveClimate(IEnumerable<ClimateState> states, IEnumerable<AnalysisWarning> warnings)
    {
        States = Require.Copy(
            Require.Given(states, "the list of sea states").Take(Probabilities.MostStates + 1),
            "the list of sea states"
        );
        Require.Between(States.Length, 1, Probabilities.MostStates, "the number of sea states");
        TotalProbability = Probabilities.RequireTotal(States.Sum(state => state.Probability), "the sea states");
        Warnings = [.. Probabilities.Warnings(TotalProbability, "the sea states"), .. warnings];
    }

    /// <summary>The sea states. Those from one cell of a diagram share one <see cref="WaveSpectrum"/> object.</summary>
    public ImmutableArray<ClimateState> States { get; }

    /// <summary>The sum over the states. What is left of 1 counts as calm.</summary>
    public double TotalProbability { get; }

    /// <summary>
    /// Says so if the total is not 1, or no heading was given. A result over the climate carries these on.
    /// </summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    /// <summary>The diagram that the climate came from, if any.</summary>
    public ScatterDiagram? Diagram { get; private init; }

    /// <summary>What was read from the climate's file and how, as names and values for a report.</summary>
    internal ImmutableArray<(string Name, string Value)> Origin { get; private init; } = [];

    /// <summary>A sea state for each cell that occurs, at each heading that occurs.</summary>
    /// <exception cref="InputException">
    /// The diagram or the headings sum to over 1.02, a heading is repeated, both give headings, or a cell has no
    /// spectrum of this shape.
    /// </exception>
    public static WaveClimate FromScatterDiagram(ScatterDiagram diagram, ScatterSeaOptions? options = null)
    {
        options ??= new();
        Probabilities.RequireTotal(
            Require.Given(diagram, "the scatter diagram").TotalProbability,
            "the scatter diagram"
        );
        if (diagram.HasHeadings && options.Headings.Count > 0)
            throw new InputException("the scatter diagram is already split by heading: leave out the list of headings");
        bool assumed = !diagram.HasHeadings && options.Headings.Count == 0;
        var headings = RequireHeadings(options.Headings.Count > 0 ? options.Headings : [(default, 1)]);

        var states =
            from cell in diagram.Cells
            where cell.Probability > 0
            group cell by (cell.SignificantHeight, cell.Period) into alike
            let sea = options.SeaOf(alike.Key.SignificantHeight, alike.Key.Period, diagram.PeriodKind)
            from cell in alike
            from sector in headings
            select new ClimateState(Turned(sea, cell.Heading ?? sector.Heading), cell.Probability * sector.Probability)
            {
                Cell = cell,
            };
        ImmutableArray<AnalysisWarning> warnings = assumed ? diagram.Warnings.Add(NoHeadings) : diagram.Warnings;
        return new(states, warnings) { Diagram = diagram };
    }

    /// <summary>A run of measured or hindcast seas, each of which lasts equally long.</summary>
    /// <exception cref="InputException">There is none, one is missing, or there are over two million.</exception>
    public static WaveClimate FromSeaStates(IEnumerable<SeaState> seas)
    {
        var all = Require.Copy(seas, "the list of sea states");
        return new(all.Select(sea => new ClimateState(sea, 1.0 / all.Length)));
    }

    /// <summary>
    /// Gives a climate that has every sea state with its waves turned to each heading in turn. A current keeps its own
    /// heading, and a state's wind keeps its angle to the waves.
    /// </summary>
    /// <param name="headings">The headings, and the fraction of time for each.</param>
    /// <exception cref="InputException">A heading is repeated, or the fractions sum to 0 or to over 1.02.</exception>
    public WaveClimate WithHeadings(IEnumerable<(Heading Heading, double Probability)> headings)
    {
        var sectors = RequireHeadings(headings);
        var states = States.SelectMany(state =>
            sectors.Select(sector =>
                state with
                {
                    Sea = Turned(state.Sea, sector.Heading),
                    WindHeading = state.WindHeading?.TurnedByDegrees(
                        sector.Heading.Degrees - (state.Heading ?? state.WindHeading.Value).Degrees
                    ),
                    Probability = state.Probability * sector.Probability,
                }
            )
        );
        return new(states, Remarks.Where(warning => warning != NoHeadings)) { Diagram = Diagram, Origin = Origin };
    }

    /// <summary>
    /// Gives the same climate, with the turbine parked for a share of each state in which it is free to run.
    /// </summary>
    /// <param name="availability">The fraction of the time for which it is free to run, from 0 to 1.</param>
    /// <exception cref="InputException">The fraction is out of its range.</exception>
    public WaveClimate WithAvailability(double availability)
    {
        Require.Between(availability, 0, 1, "the turbine's availability (0.9 is 90 %)");
        var states = new List<ClimateState>();
        foreach (ClimateState state in States)
        {
            double running = state.TurbineState == TurbineState.Running ? availability : 0;
            if (running > 0)
                states.Add(state with { Probability = running * state.Probability });
            if (running < 1)
            {
                double parked = (1 - running) * state.Probability;
                states.Add(state with { Probability = parked, TurbineState = TurbineState.Parked });
            }
        }
        return new(states, Remarks) { Diagram = Diagram, Origin = Origin };
    }

    /// <summary>Gives the same climate with its probabilities scaled to sum to 1.</summary>
    public WaveClimate Normalised() =>
        new(States.Select(state => state with { Probability = state.Probability / TotalProbability }), Remarks)
        {
            Diagram = Diagram,
            Origin = Origin,
        };

    internal WaveClimate WithOrigin(IEnumerable<(string Name, string Value)> facts) =>
        new(States, Remarks) { Diagram = Diagram, Origin = [.. facts] };

    internal static AnalysisWarning NoHeadings { get; } =
        new("assumed-heading", "the climate gives no headings, so all waves are taken to travel toward +x");

    private IEnumerable<AnalysisWarning> Remarks =>
        Warnings.Except(Probabilities.Warnings(TotalProbability, "the sea states"));

    private static SeaState Turned(SeaState sea, Heading heading) =>
        sea.TurnedTo(heading) with
        {
            Current = sea.Current,
        };

    private static (Heading Heading, double Probability)[] RequireHeadings(
        IEnumerable<(Heading Heading, double Probability)> headings
    )
    {
        var all = Require.Copy(headings, "the list of headings");
        Probabilities.RequireTotal(all.Sum(sector => Probabilities.Check(sector.Probability)), "the headings");
        HashSet<double> seen = [];
        foreach (var (heading, _) in all)
        {
            if (!seen.Add(Heading.WithinOneTurn(heading.Degrees)))
                throw new InputException($"the heading {heading} is given twice");
        }
        return [.. all.Where(sector => sector.Probability > 0)];
    }
}
