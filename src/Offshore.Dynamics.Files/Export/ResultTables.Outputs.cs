using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

// These tables see the whole response, so they can tell which outputs cancel by symmetry.
public static partial class ResultTables
{
    /// <summary>
    /// Tabulates each output's mean, standard deviation, zero-crossing period and extremes. An output that symmetry
    /// cancels is shown as zero, not as rounding error.
    /// </summary>
    /// <param name="response">The linear response.</param>
    /// <param name="outputs">The outputs to tabulate.</param>
    /// <param name="duration">The duration of the sea state, over which extremes are estimated.</param>
    /// <exception cref="InputException">
    /// An output names an unknown joint or member, or the duration holds fewer than two cycles.
    /// </exception>
    public static ResultTable OutputStatistics(
        SpectralResponse response,
        IEnumerable<CaseOutput> outputs,
        TimeSpan duration
    ) => ReadOutputs(response, outputs, duration, RunOptions.Default).Statistics;

    /// <summary>
    /// Tabulates each output's mean, standard deviation, skewness, kurtosis, zero-crossing period and extremes. An
    /// output that symmetry cancels is shown as zero, not as rounding error.
    /// </summary>
    /// <param name="response">The response with the full drag.</param>
    /// <param name="outputs">The response's quantities to show, with their names.</param>
    /// <param name="duration">The duration of the sea state, over which extremes are estimated.</param>
    /// <exception cref="InputException">
    /// An output was not solved for, or the duration holds fewer than two cycles.
    /// </exception>
    public static ResultTable OutputStatistics(
        NonlinearResponse response,
        IEnumerable<CaseOutput> outputs,
        TimeSpan duration
    ) => Sampled(response, outputs, duration)[0];

    /// <summary>The statistics and the spectra, from one sweep over the frequencies.</summary>
    internal static (ResultTable Statistics, ResponseSpectrum[] Spectra) ReadOutputs(
        SpectralResponse response,
        IEnumerable<CaseOutput> outputs,
        TimeSpan duration,
        RunOptions run
    )
    {
        (string[] names, Quantity[] quantities) = Split(outputs);
        Require.Given(response, "the response");
        (ResponseSpectrum[] spectra, bool[] cancelled) = CancelledOutputs.Read(response, quantities, run);
        return (Statistics(spectra, duration, names).Zeroing(cancelled), spectra);
    }

    /// <summary>
    /// The statistics, and then what supports them: their errors, linear theory and the records' extremes.
    /// </summary>
    internal static ResultTable[] Sampled(
        NonlinearResponse response,
        IEnumerable<CaseOutput> outputs,
        TimeSpan duration,
        bool recordExtremes = false
    )
    {
        (string[] names, Quantity[] quantities) = Split(outputs);
        ImmutableArray<ResponseStatistics> all = Require.Given(response, "the response").Of(quantities);
        bool[] cancelled = CancelledOutputs.Cancels(
            quantities,
            all.Select(one => Math.Max(CancelledOutputs.Size(one.Spectrum), CancelledOutputs.Size(one.Linear))),
            response.Linear
        );
        List<ResultTable> tables =
        [
            Statistics(all, duration, names),
            StandardErrors(all, duration, names),
            AgainstLinear(all, duration, names),
        ];
        if (recordExtremes)
            tables.Add(RecordExtremes(all, names));
        return [.. tables.Select(table => table.Zeroing(cancelled))];
    }

    /// <summary>Each output's standard deviation by order.</summary>
    internal static ResultTable OutputOrders(
        PerturbationResponse response,
        IEnumerable<CaseOutput> outputs,
        RunOptions run
    )
    {
        (string[] names, Quantity[] quantities) = Split(outputs);
        PerturbationSpectra[] all = Array.ConvertAll(quantities, response.Of);
        SpectralResponse scale = SpectralAnalysis.Solve(
            response.Modes,
            response.Sea,
            new() { IterateDrag = false },
            run
        );
        IEnumerable<double> sizes = all.Select(one => CancelledOutputs.Size(one.Total));
        return Orders(all, names).Zeroing(CancelledOutputs.Cancels(quantities, sizes, scale, run));
    }

    private static (string[] Names, Quantity[] Quantities) Split(IEnumerable<CaseOutput> outputs)
    {
        ImmutableArray<CaseOutput> all = Require.Copy(outputs, "the list of outputs");
        return ([.. all.Select(output => output.Name)], [.. all.Select(output => output.Quantity)]);
    }
}
