using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>A structure's response to one sea state with the full drag, estimated from seeded records.</summary>
public sealed class NonlinearResponse
{
    private readonly QuantityList quantities;
    private readonly Func<int, SeaRealisation> draw;

    internal NonlinearResponse(
        QuantityList quantities,
        ImmutableArray<ResponseStatistics> statistics,
        RecordSeries series,
        int records,
        ImmutableArray<AnalysisWarning> warnings
    )
    {
        this.quantities = quantities;
        draw = series.Drawer;
        Statistics = statistics;
        Records = records;
        Seed = series.Seed;
        Warnings = warnings;
        Linear = series.Model.Linear.Response;
        RecordDuration = TimeSpan.FromSeconds(series.Model.Duration);
        TimeStep = series.Model.TimeStep;
        TimeDomain = series.Model.Linear.Options;
        Amplitudes = series.Amplitudes;
        Embedded = series.Model.Flow.Embedded;
    }

    /// <summary>The response quantities that were solved for.</summary>
    public ImmutableArray<Quantity> Quantities => quantities.All;

    /// <summary>The response statistics, one set for each of <see cref="Quantities"/>.</summary>
    public ImmutableArray<ResponseStatistics> Statistics { get; }

    /// <summary>The linear analysis of the same sea, with the modes and the members' flow regimes.</summary>
    public SpectralResponse Linear { get; }

    /// <summary>The number of plain (unconditioned) records that the result rests on.</summary>
    public int Records { get; }

    /// <summary>The number of further records, conditioned on high waves, that the extremes rest on.</summary>
    public int ConditionedRecords { get; internal init; }

    /// <summary>The duration of each record.</summary>
    public TimeSpan RecordDuration { get; internal init; }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; internal init; }

    /// <summary>The seed of its records.</summary>
    public long Seed { get; }

    /// <summary>The warnings of the model, the modes, the sea and this analysis.</summary>
    public ImmutableArray<AnalysisWarning> Warnings { get; }

    internal TimeDomainOptions TimeDomain { get; }

    internal WaveAmplitudes Amplitudes { get; }

    internal EmbeddedWave? Embedded { get; }

    /// <summary>Gives the statistics of a quantity.</summary>
    /// <exception cref="InputException">It is not among <see cref="Quantities"/>.</exception>
    public ResponseStatistics Of(Quantity quantity) => Statistics[quantities.IndexOf(quantity)];

    /// <summary>Gives the statistics of several quantities, in the order given.</summary>
    /// <inheritdoc cref="Of(Quantity)" path="/exception"/>
    public ImmutableArray<ResponseStatistics> Of(IEnumerable<Quantity> quantities) =>
        [.. Require.Copy(quantities, "the list of quantities").Select(Of)];

    /// <summary>The waves of one record, counted from 0. <see cref="PeriodicAnalysis"/> gives its histories.</summary>
    /// <exception cref="InputException">There is no such record.</exception>
    public SeaRealisation Realisation(int record) =>
        draw(Require.Between(record, 0, Records - 1, "the record's number"));
}
