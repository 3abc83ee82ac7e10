using System.CommandLine;
using System.CommandLine.Parsing;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports;
using static System.FormattableString;

namespace Offshore.Dynamics.Cli.Verbs;

/// <summary>A verb, and the ways out that all share: tables on the terminal, JSON, CSV and the report.</summary>
internal abstract class Verb
{
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object instead of tables." };
    private readonly Option<string> csv = new("--csv")
    {
        Description = "Also write every table and spectrum into this folder.",
        HelpName = "folder",
    };
    private readonly ReportOption report = new();
    private Option<bool>? details;

    protected Verb(string name, string description, string example)
    {
        Command = new Command(name, description) { json, csv, report.Html, report.Vtk };
        Example = $"{name} {example}";
        Command.Validators.Add(RefuseOptionsAsValues);
    }

    public Command Command { get; }

    public string Example { get; }

    /// <summary>
    /// Set by <see cref="Execute"/>: the report's inputs, assumptions and plots, made only if a report is asked for.
    /// </summary>
    protected Func<Report> Page { get; set; } = () => new("Results");

    public void Run(Invocation call)
    {
        report.Check(call.Arguments);
        ResultSet results = Execute(call);
        string? folder = call.Arguments.GetValue(csv);
        bool printSeries = details is not null && call.Arguments.GetValue(details);
        call.Progress.Begin("tables");
        ResultSet full = printSeries || folder is not null ? results.WithSeries() : results;
        ResultSet printed = printSeries ? full : results;
        call.Cancellation.ThrowIfCancellationRequested();
        if (folder is not null)
            full.WriteCsv(folder);
        report.Write(call, results, Page);
        call.Progress.Begin(null);
        if (results.Document is not null)
            call.Error.Write(results.WarningsToText());
        call.Output.Write(results.Document ?? (call.Arguments.GetValue(json) ? printed.ToJson() : printed.ToText()));
    }

    protected abstract ResultSet Execute(Invocation call);

    protected Argument<T> AddArgument<T>(string name, string description)
    {
        var argument = new Argument<T>(name) { Description = description };
        argument.Validators.Add(result =>
        {
            // Or a misspelt option would be taken for the file.
            if (
                result.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is
                { } stray
            )
                result.AddError($"there is no option '{stray.Value}'");
        });
        Command.Add(argument);
        return argument;
    }

    protected Option<T> AddOption<T>(string name, string description, string? valueName = null)
    {
        var option = new Option<T>(name) { Description = description, HelpName = valueName };
        Command.Add(option);
        return option;
    }

    /// <summary>An option that takes a whole number, and is null if left out.</summary>
    protected Option<int?> AddCount(string name, string description, int lowest = 1, int highest = int.MaxValue)
    {
        Option<int?> option = AddOption<int?>(name, description, "n");
        option.CustomParser = result =>
        {
            if (
                int.TryParse(result.Tokens[0].Value, System.Globalization.CultureInfo.InvariantCulture, out int count)
                && count >= lowest
                && count <= highest
            )
                return count;
            result.AddError(
                Invariant(
                    $"{name} must be a whole number from {lowest} to {highest}, not {TextFile.Quote(result.Tokens[0].Value)}"
                )
            );
            return null;
        };
        return option;
    }

    /// <summary>An option that takes a finite number with a decimal point, and is null if left out.</summary>
    protected Option<double?> AddNumber(string name, string description, string unit)
    {
        Option<double?> option = AddOption<double?>(name, description, unit);
        option.CustomParser = result =>
        {
            if (TextFile.TryParseNumber(result.Tokens[0].Value, out double number))
                return number;
            result.AddError(
                $"{name} must be a number, with a decimal point and no unit, not {TextFile.Quote(result.Tokens[0].Value)}"
            );
            return null;
        };
        return option;
    }

    /// <summary>An option that takes a keyword, spelt as in a case file, and is null if left out.</summary>
    protected Option<T?> AddChoice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] words = Array.ConvertAll(Enum.GetValues<T>(), choice => Keywords.Of(choice));
        Option<T?> option = AddOption<T?>(name, description, string.Join('|', words));
        option.CustomParser = result =>
        {
            if (Array.FindIndex(words, word => Keywords.Match(word, result.Tokens[0].Value)) is >= 0 and var index)
                return Enum.GetValues<T>()[index];
            result.AddError(
                $"{name} must be one of {string.Join(", ", words)}, not {TextFile.Quote(result.Tokens[0].Value)}"
            );
            return null;
        };
        return option;
    }

    /// <summary>The option that prints <see cref="ResultSet.Series"/> too.</summary>
    protected void AddDetailsOption(string description) => details = AddOption<bool>("--details", description);

    /// <summary>The parser would take <c>--csv --json</c> for a folder of that name.</summary>
    private static void RefuseOptionsAsValues(CommandResult command)
    {
        foreach (OptionResult given in command.Children.OfType<OptionResult>())
        {
            if (
                given.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is
                { } stray
            )
                command.AddError($"{given.Option.Name} needs a value before {TextFile.Quote(stray.Value)}");
        }
    }
}
