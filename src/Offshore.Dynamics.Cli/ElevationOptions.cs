using System.CommandLine;
using Offshore.Dynamics.Files;

namespace Offshore.Dynamics.Cli;

/// <summary><c>--elevation</c>, and the options that say how its file is read.</summary>
internal sealed record ElevationOptions(
    Option<string> File,
    ColumnOptions Columns,
    Option<double?> Start,
    Option<double?> End,
    Option<double?> Step,
    Option<double?> Fill,
    Option<SpikeTreatment?> Spikes
)
{
    /// <summary>Null if no file is given.</summary>
    public ElevationRecord? Read(ParseResult arguments)
    {
        if (arguments.GetValue(File) is not { } path)
        {
            Option[] all = [Columns.Columns, Columns.Units, Start, End, Step, Fill, Spikes];
            return Array.Find(all, option => arguments.GetResult(option) is { Implicit: false }) is { } stray
                ? throw new InputException($"{stray.Name} applies to the file of {File.Name}, which is not given")
                : null;
        }
        return ElevationRecord.Read(
            path,
            new ElevationFileOptions
            {
                Columns = Columns.Choices(arguments),
                StartTime = arguments.GetValue(Start),
                EndTime = arguments.GetValue(End),
                TimeStep = arguments.GetValue(Step),
                LongestFilledGap = arguments.GetValue(Fill) ?? 0,
                Spikes = arguments.GetValue(Spikes) ?? default,
            }
        );
    }
}
