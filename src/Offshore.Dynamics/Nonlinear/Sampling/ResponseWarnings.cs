using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Nonlinear;

/// <summary>What the results themselves show to be unsafe. Each warning names the first quantity at fault.</summary>
internal static class ResponseWarnings
{
    // So many half differences pass only the top fifth of the frequencies. A tail with this share of the variance there
    // has 1 % beyond.
    private const int Differences = 16;
    private const double MostAtTop = 1.5e-3;

    public static IEnumerable<AnalysisWarning> Find(
        RecordModel model,
        QuantityList quantities,
        IReadOnlyList<TimeHistory> all
    ) =>
        [
            .. OfPhysics(model, quantities),
            .. First(model, quantities, row => all[row].StandardDeviation, row => AtTop(all[row]) > MostAtTop)
                .Select(row => Unresolved(all[row].Name, all[row].TimeStep)),
        ];

    public static IEnumerable<AnalysisWarning> Find(
        RecordModel model,
        QuantityList quantities,
        IReadOnlyList<ResponseStatistics> all
    ) =>
        [
            .. OfPhysics(model, quantities),
            .. First(
                    model,
                    quantities,
                    row => all[row].StandardDeviation,
                    row => AtTop(all[row].Spectrum, model.TimeStep) > MostAtTop
                )
                .Select(row => Unresolved(all[row].Name, model.TimeStep)),
            .. First(
                    model,
                    quantities,
                    row => all[row].StandardDeviation,
                    row => all[row] is { Extremes: ExtremeMethod.Hermite, FitsHermiteModel: false }
                )
                .Select(row => Misfit(all[row])),
            .. model.Flow.Embedded is { } embedded ? [NotStationary(embedded)] : Array.Empty<AnalysisWarning>(),
        ];

    private static IEnumerable<int> First(
        RecordModel model,
        QuantityList quantities,
        Func<int, double> deviation,
        Predicate<int> faulty
    ) =>
        Enumerable
            .Range(0, quantities.All.Length)
            .Where(row => deviation(row) > 0 && faulty(row))
            .Where(row => deviation(row) > RoundingLevel.Of(quantities.All[row], model.Linear.Response))
            .Take(1);

    private static double AtTop(ResponseSpectrum spectrum, double timeStep) =>
        spectrum
            .AngularFrequencies.Select(
                (omega, i) =>
                    Math.Pow(Math.Sin(omega * timeStep / 2), 2 * Differences)
                    * spectrum.Density[i]
                    * spectrum.Weights[i]
            )
            .Sum() / spectrum.Moment(0);

    private static double AtTop(TimeHistory history)
    {
        double[] values = [.. history.Values];
        int count = history.Values.Length;
        for (int pass = 0; pass < Differences && count > 0; pass++)
        {
            count--;
            for (int i = 0; i < count; i++)
                values[i] = (values[i + 1] - values[i]) / 2;
        }
        return Numerics.Spans.Dot(values.AsSpan(0, count), values)
            / values.Length
            / Math.Pow(history.StandardDeviation, 2);
    }

    private static AnalysisWarning Unresolved(string name, double timeStep) =>
        new(
            "unresolved-response",
            Invariant($"the {name} still has energy at the highest frequency ")
                + Invariant($"that a time step of {timeStep:G3} s can hold: shorten ")
                + "the step, and add modes"
        );

    private static AnalysisWarning NotStationary(EmbeddedWave embedded) =>
        new(
            "approximate-extremes",
            $"every record holds {embedded}, so the moments and the extremes over a duration describe no sea state: "
                + "read the response to that wave from the extremes of the records themselves"
        );

    private static AnalysisWarning Misfit(ResponseStatistics own) =>
        new(
            "approximate-extremes",
            Invariant($"no Hermite model has the skewness {own.Skewness:G3} ")
                + Invariant($"and kurtosis {own.Kurtosis:G3} of the {own.Name}: take ")
                + "its extremes from simulated records"
        );

    // What the chosen flow and force leave out.
    private static IEnumerable<AnalysisWarning> OfPhysics(RecordModel model, QuantityList quantities)
    {
        SeaState sea = model.Linear.Sea;
        bool onStructure = quantities.All.Any(quantity => quantity.Kind != QuantityKind.SurfaceElevation);
        return
        [
            .. onStructure && !model.Flow.MovingSurface ? model.Linear.Response.HighestWave.StillWaterExtremes() : [],
            .. model.Flow.IsSecondOrder ? [] : HighestWave.LinearCrests(sea, model.Water, quantities.All),
            .. onStructure && model.Flow is { IsSecondOrder: true, Stretching: Stretching.Wheeler }
                ? HighestWave.WheelerAtSecondOrder(sea, model.Water)
                : [],
            .. onStructure && model.Flow.MovingSurface ? Slamming(model) : [],
        ];
    }

    private static IEnumerable<AnalysisWarning> Slamming(RecordModel model)
    {
        SeaState sea = model.Linear.Sea;
        double reach = Math.Max(sea.SignificantHeight, model.Flow.Embedded?.HighestCrest ?? 0);
        LoadSite? struck = model
            .Sites.Rows()
            .Select(entry => entry.Site)
            .Where(site => site.Axial is null && Math.Abs(site.X.Z) < 0.2 && Math.Abs(site.Position.Z) < reach)
            .MinBy(site => site.HalfHeight);
        if (struck is null)
            yield break;
        string name = model.Drag.Points.Line(struck.Point).Member.Name;
        if (!model.Flow.Slamming)
        {
            yield return new(
                "slamming",
                $"member '{name}' lies nearly level where the surface passes it, and its slamming load is left out, "
                    + "so its bending is too low: turn on timeDomain.slamming and varyingBuoyancy"
            );
            yield break;
        }

        // A slam lasts while the surface of a high wave rises by the member's radius.
        double rise = model.Flow.Embedded?.Wave is { } wave
            ? Math.PI * wave.Height / wave.Period
            : Math.Tau * sea.SignificantHeight / sea.PeakPeriod;
        double needed = struck.HalfHeight / rise / 2;
        if (model.TimeStep > needed)
        {
            yield return new(
                "slamming",
                Invariant($"a time step of {model.TimeStep:G3} s keeps the impulse of a slam on member '{name}' but ")
                    + Invariant($"lowers its peak, by a factor of up to {model.TimeStep / needed:F1}: for that ")
                    + Invariant($"member's own stresses use a step of {needed:G2} s, and modes up to its own frequency")
            );
        }
    }
}
