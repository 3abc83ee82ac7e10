using System.CommandLine;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Cli.Verbs;

/// <summary>A verb that takes a regular wave from the case, from its options, or from both.</summary>
internal abstract class WaveVerb : CaseVerb
{
    protected const string HowToGiveAWave = "a 'designWave' with its height and period, or --height and --period";

    private readonly Option<double?> height;
    private readonly Option<double?> period;
    private readonly Option<double?> heading;
    private readonly Option<WaveTheory?> theory;

    protected WaveVerb(string name, string description, string example, bool usesModes)
        : base(name, description, example, usesModes: usesModes)
    {
        height = AddNumber("--height", "The wave's, from trough to crest, in place of the case's.", "m");
        period = AddNumber("--period", "The wave's, in place of the case's.", "s");
        heading = AddNumber("--heading", "Where the wave travels toward. The case's current turns with it.", "degrees");
        theory = AddChoice<WaveTheory>("--theory", "The wave's, in place of the case's.");
    }

    /// <summary>Null if neither the case nor an option speaks of one.</summary>
    protected RegularWave? Wave(AnalysisCase input, ParseResult arguments)
    {
        RegularWave? own = input.DesignWave;
        if (new Option[] { height, period, heading, theory }.All(option => arguments.GetResult(option) is null))
            return own;
        RegularWaveOptions options = own?.Options ?? new();
        WaveTheory chosen = arguments.GetValue(theory) ?? options.Theory;
        Heading before = own?.Heading ?? default;
        Heading toward = arguments.GetValue(heading) is { } degrees ? Heading.FromDegrees(degrees) : before;
        return RegularWave.Create(
            input.Water ?? throw new InputException("the case has no 'water': give its depth"),
            arguments.GetValue(height)
                ?? own?.Height
                ?? throw new InputException($"the wave has no height: give {HowToGiveAWave}"),
            arguments.GetValue(period)
                ?? own?.Period
                ?? throw new InputException($"the wave has no period: give {HowToGiveAWave}"),
            toward,
            options with
            {
                Theory = chosen,
                Order = chosen == WaveTheory.StreamFunction ? options.Order : null,
                WheelerStretching = chosen == WaveTheory.Airy && options.WheelerStretching,
                Current = options.Current is { } current
                    ? new Current(current.Heading.TurnedByDegrees(toward.Degrees - before.Degrees), current.Profile)
                    : null,
            }
        );
    }
}
