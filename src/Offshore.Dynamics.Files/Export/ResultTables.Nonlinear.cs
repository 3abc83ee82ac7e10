using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Spectral;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    private static readonly Column[] NameAndUnit = [new("name", "Output"), new("unit", "Unit")];
    private static readonly Column[] MeanAndDeviation =
    [
        new("mean", "Mean"),
        new("standardDeviation", "Standard deviation"),
    ];
    private static readonly Column[] Shape =
    [
        new("skewness", "Skewness") { Format = "F3" },
        new("kurtosis", "Kurtosis") { Format = "F3" },
    ];

    /// <summary>
    /// Tabulates each response's mean, standard deviation, skewness, kurtosis, zero-crossing period and non-Gaussian
    /// extremes.
    /// </summary>
    /// <param name="responses">The responses, each of which becomes a row.</param>
    /// <param name="duration">The duration of the sea state, over which extremes are estimated.</param>
    /// <param name="names">A name for each response; by default, each keeps its own name.</param>
    /// <exception cref="InputException">
    /// There is not one name for each response, or the duration holds fewer than two cycles.
    /// </exception>
    public static ResultTable Statistics(
        IEnumerable<ResponseStatistics> responses,
        TimeSpan duration,
        IEnumerable<string>? names = null
    ) =>
        ByOutput(
            "responses",
            $"Response with the full drag, and its extremes in {InWords(duration)}",
            Label(responses, names, response => response.Name),
            [
                .. MeanAndDeviation,
                .. Shape,
                new("zeroCrossingPeriod", "Tz", "s"),
                new("mostProbableMaximum", "Most probable maximum"),
                new("expectedMaximum", "Expected maximum"),
                new("mostProbableMinimum", "Most probable minimum"),
                new("expectedMinimum", "Expected minimum"),
            ],
            one =>
                [
                    one.Unit,
                    one.Mean,
                    one.StandardDeviation,
                    one.Skewness,
                    one.Kurtosis,
                    one.ZeroCrossingPeriod,
                    one.MostProbableMaximum(duration),
                    one.ExpectedMaximum(duration),
                    one.MostProbableMinimum(duration),
                    one.ExpectedMinimum(duration),
                ]
        );

    /// <summary>
    /// Tabulates the standard errors, from sampling alone, of each response's mean, standard deviation, skewness and
    /// kurtosis.
    /// </summary>
    /// <exception cref="InputException">There is not one name for each response.</exception>
    public static ResultTable StandardErrors(
        IEnumerable<ResponseStatistics> responses,
        IEnumerable<string>? names = null
    ) =>
        ByOutput(
            "standardErrors",
            "Standard errors, from sampling alone",
            Label(responses, names, response => response.Name),
            [.. MeanAndDeviation, .. Shape],
            MomentErrors
        );

    /// <summary>The same, with the errors of the expected extremes in a duration where those were counted.</summary>
    /// <exception cref="InputException">
    /// The names are not one to a response, or the duration holds fewer than two cycles.
    /// </exception>
    internal static ResultTable StandardErrors(
        IEnumerable<ResponseStatistics> responses,
        TimeSpan duration,
        IEnumerable<string>? names
    )
    {
        Require.Positive(duration.TotalSeconds, "the duration in seconds");
        (string Name, ResponseStatistics Item)[] rows = Label(responses, names, response => response.Name);
        if (rows.All(row => row.Item.Extremes == ExtremeMethod.Hermite))
            return StandardErrors(rows.Select(row => row.Item), rows.Select(row => row.Name));
        return ByOutput(
            "standardErrors",
            "Standard errors, from sampling alone",
            rows,
            [
                .. MeanAndDeviation,
                .. Shape,
                new("expectedMaximum", "Expected maximum"),
                new("expectedMinimum", "Expected minimum"),
            ],
            one => [.. MomentErrors(one), one.ExpectedMaximumError(duration), one.ExpectedMinimumError(duration)]
        );
    }

    /// <summary>
    /// Each response by linear theory, and the nonlinear deviation and largest expected extreme over the linear ones.
    /// </summary>
    /// <exception cref="InputException">
    /// The names are not one to a response, or the duration holds fewer than two cycles.
    /// </exception>
    internal static ResultTable AgainstLinear(
        IEnumerable<ResponseStatistics> responses,
        TimeSpan duration,
        IEnumerable<string>? names = null
    ) =>
        ByOutput(
            "linear",
            "By linear theory, and nonlinear over linear",
            Label(responses, names, response => response.Name),
            [
                .. MeanAndDeviation,
                new("zeroCrossingPeriod", "Tz", "s"),
                new("expectedMaximum", "Expected maximum"),
                new("expectedMinimum", "Expected minimum"),
                new("deviationRatio", "Ratio of deviations") { Format = "F3" },
                new("extremeRatio", "Ratio of extremes") { Format = "F3" },
            ],
            one =>
            {
                ResponseSpectrum linear = one.Linear;
                double high = one.Linear.ExpectedMaximum(duration);
                double low = 2 * linear.Mean - high;
                return
                [
                    one.Unit,
                    linear.Mean,
                    linear.StandardDeviation,
                    linear.ZeroCrossingPeriod,
                    high,
                    low,
                    one.StandardDeviation / linear.StandardDeviation,
                    Math.Max(one.ExpectedMaximum(duration), -one.ExpectedMinimum(duration)) / Math.Max(high, -low),
                ];
            }
        );

    /// <summary>
    /// Tabulates the mean of the records' own maxima and of their minima, the standard error of each, and the greatest
    /// and least values in any record.
    /// </summary>
    /// <exception cref="InputException">There is not one name for each response.</exception>
    public static ResultTable RecordExtremes(
        IEnumerable<ResponseStatistics> responses,
        IEnumerable<string>? names = null
    ) =>
        ByOutput(
            "recordExtremes",
            "Extremes of the records themselves",
            Label(responses, names, response => response.Name),
            [
                new("meanMaximum", "Mean maximum"),
                new("meanMaximumError", "Standard error"),
                new("greatest", "Greatest"),
                new("meanMinimum", "Mean minimum"),
                new("meanMinimumError", "Standard error"),
                new("least", "Least"),
            ],
            one =>
                [
                    one.Unit,
                    one.RecordMaxima.Mean,
                    one.RecordMaxima.StandardError,
                    one.RecordMaxima.MostExtreme,
                    one.RecordMinima.Mean,
                    one.RecordMinima.StandardError,
                    one.RecordMinima.MostExtreme,
                ]
        );

    /// <summary>
    /// Tabulates each response's mean, standard deviation and zero-crossing period, and the standard deviation of each
    /// order of the perturbation alone.
    /// </summary>
    /// <exception cref="InputException">There is not one name for each response.</exception>
    public static ResultTable Orders(IEnumerable<PerturbationSpectra> responses, IEnumerable<string>? names = null) =>
        ByOutput(
            "responses",
            "Response by perturbation; the zero and second orders add as squares",
            Label(responses, names, response => response.Total.Name),
            [
                .. MeanAndDeviation,
                new("zeroCrossingPeriod", "Tz", "s"),
                new("linearDeviation", "Linear deviation"),
                new("zeroOrderDeviation", "Zero-order deviation"),
                new("secondOrderDeviation", "Second-order deviation"),
            ],
            one =>
                [
                    one.Total.Unit,
                    one.Total.Mean,
                    one.Total.StandardDeviation,
                    one.Total.ZeroCrossingPeriod,
                    one.Linear.StandardDeviation,
                    one.ZeroOrder.StandardDeviation,
                    one.SecondOrder.StandardDeviation,
                ]
        );

    /// <summary>
    /// Tabulates the mean, standard deviation, skewness, kurtosis, maximum and minimum of each time history's samples.
    /// </summary>
    /// <exception cref="InputException">There is not one name for each history.</exception>
    public static ResultTable HistoryStatistics(
        IEnumerable<TimeHistory> histories,
        IEnumerable<string>? names = null
    ) =>
        ByOutput(
            "responses",
            "Response in this one record",
            Label(histories, names, history => history.Name),
            [.. MeanAndDeviation, .. Shape, new("maximum", "Maximum"), new("minimum", "Minimum")],
            one => [one.Unit, one.Mean, one.StandardDeviation, one.Skewness, one.Kurtosis, one.Maximum, one.Minimum]
        );

    /// <summary>Tabulates time histories against the time in seconds, with a column for each history.</summary>
    /// <exception cref="InputException">Their times differ, or there is not one name for each history.</exception>
    public static ResultTable Histories(IEnumerable<TimeHistory> histories, IEnumerable<string>? names = null)
    {
        (string Name, TimeHistory Item)[] all = Label(histories, names, history => history.Name);
        if (all.DistinctBy(row => (row.Item.TimeStep, row.Item.Values.Length)).ToArray() is [var first, var other, ..])
            throw new InputException(
                $"'{other.Name}' and '{first.Name}' are at different times, so they cannot share a table"
            );
        return new(
            "histories",
            "Time histories",
            [
                new("time", "Time", "s") { Format = "F3" },
                .. all.Select(row => new Column(row.Name, row.Name, row.Item.Unit)),
            ],
            Enumerable
                .Range(0, all is [] ? 0 : all[0].Item.Values.Length)
                .Select(at => (Cell[])[at * all[0].Item.TimeStep, .. all.Select(row => (Cell)row.Item.Values[at])])
        );
    }

    internal static ResultTable Sampling(NonlinearResponse response) =>
        new(
            "sampling",
            "Records of the sea",
            [
                new("records", "Records") { Format = "N0" },
                new("seed", "Seed") { Format = "0" },
                new("recordDuration", "Duration of each", "s") { Format = "F1" },
                new("timeStep", "Time step", "s"),
                new("conditionedRecords", "Further records with high waves") { Format = "N0" },
            ],
            [
                [
                    response.Records,
                    response.Seed,
                    response.RecordDuration.TotalSeconds,
                    response.TimeStep,
                    response.ConditionedRecords,
                ],
            ]
        );

    private static Cell[] MomentErrors(ResponseStatistics one) =>
        [
            one.Unit,
            one.StandardErrors.Mean,
            one.StandardErrors.StandardDeviation,
            one.StandardErrors.Skewness,
            one.StandardErrors.Kurtosis,
        ];

    /// <summary>A row to each result: its name, then its unit and the other <paramref name="cells"/>.</summary>
    private static ResultTable ByOutput<T>(
        string key,
        string title,
        (string Name, T Item)[] rows,
        Column[] columns,
        Func<T, Cell[]> cells
    ) => new(key, title, [.. NameAndUnit, .. columns], rows.Select(row => (Cell[])[row.Name, .. cells(row.Item)]));
}
