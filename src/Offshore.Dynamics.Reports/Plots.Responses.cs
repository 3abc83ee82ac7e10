using Offshore.Dynamics.Files;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Spectral;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports;

public static partial class Plots
{
    private const string FrequencyAxis = "Frequency (rad/s)";

    /// <summary>Plots a response's one-sided spectrum per rad/s, up to where it has died away.</summary>
    public static Plot Spectrum(ResponseSpectrum response, PlotOptions? options = null) =>
        Spectra(options, ("", Require.Given(response, "the response")));

    /// <summary>Plots a response's spectrum with the full drag, and the linear one over it.</summary>
    public static Plot Spectrum(ResponseStatistics response, PlotOptions? options = null) =>
        Spectra(options, ("nonlinear", Require.Given(response, "the response").Spectrum), ("linear", response.Linear));

    /// <summary>Plots a response's spectrum by order of the perturbation.</summary>
    public static Plot Spectrum(PerturbationSpectra response, PlotOptions? options = null) =>
        Spectra(
            options,
            ("total", Require.Given(response, "the response").Total),
            ("linear", response.Linear),
            ("zero order", response.ZeroOrder),
            ("second order", response.SecondOrder)
        );

    /// <summary>
    /// Plots a transfer function (RAO): its amplitude per metre of wave amplitude, and its phase ahead of the elevation
    /// at the origin.
    /// </summary>
    public static Plot TransferFunction(TransferFunction function, PlotOptions? options = null)
    {
        var points = Require
            .Given(function, "the transfer function")
            .AngularFrequencies.Zip(function.Values)
            .OrderBy(point => point.First)
            .ToArray();
        double[] frequencies = [.. points.Select(point => point.First)];
        double[] amplitudes = [.. points.Select(point => point.Second.Magnitude)];
        var scale = Scale.For(function.Unit, amplitudes.DefaultIfEmpty().Max());
        return new LineChart(
            FrequencyAxis,
            $"Amplitude ({scale.Grouped}/m)",
            [Curve.Of("", frequencies, amplitudes, scale.Factor) with { Dots = points.Length == 1 }]
        )
        {
            Range = (0, 1.02 * frequencies.LastOrDefault()),
            Logarithmic = options?.Logarithmic ?? false,
            Phase = Curve.Of("", frequencies, points.Select(point => double.RadiansToDegrees(point.Second.Phase))),
        }.Draw(options?.Title ?? Capitalised(function.Name), $"Transfer function, for waves toward {function.Heading}");
    }

    /// <summary>
    /// Plots a time history. A long one is thinned to the highest and lowest sample in each column of the picture.
    /// </summary>
    public static Plot History(TimeHistory history, PlotOptions? options = null)
    {
        var scale = Scale.For(Require.Given(history, "the history").Unit, Math.Max(history.Maximum, -history.Minimum));
        double mean = Math.Abs(history.Mean) > 1e-9 * history.StandardDeviation ? history.Mean : 0;
        IEnumerable<double> times = Enumerable.Range(0, history.Values.Length).Select(step => step * history.TimeStep);
        return new LineChart("Time (s)", $"Value ({scale.Unit})", [Curve.Of("", times, history.Values, scale.Factor)])
        {
            Range = (0, history.Values.Length * history.TimeStep),
            Width = Figure.Page,
            Height = 240,
        }.Draw(
            options?.Title ?? Capitalised(history.Name),
            $"From {scale.Show(history.Minimum)} to {scale.Show(history.Maximum)}; mean {scale.Show(mean)}, "
                + $"standard deviation {scale.Show(history.StandardDeviation)}"
        );
    }

    /// <summary>Plots a load or a response over one period of a regular wave, with its extremes marked.</summary>
    /// <param name="cycle">The load or response to plot.</param>
    /// <param name="withoutMotion">
    /// The same quantity from <see cref="DesignWaveResponse.Static"/>, to draw over a dynamic one.
    /// </param>
    /// <param name="options">The plot's options, of which the title applies.</param>
    /// <exception cref="InputException">The two are in different units.</exception>
    public static Plot Cycle(WaveCycle cycle, WaveCycle? withoutMotion = null, PlotOptions? options = null)
    {
        var scale = Scale.For(Require.Given(cycle, "the cycle").Unit, Math.Abs(cycle.Peak.Value));
        if (withoutMotion is not null && withoutMotion.Unit != cycle.Unit)
            throw new InputException($"a cycle in {cycle.Unit} and one in {withoutMotion.Unit} cannot share an axis");
        Curve Closed(string label, WaveCycle of) =>
            Curve.Of(label, of.PhasesDegrees.Append(360), of.Values.Append(of.Values[0]), scale.Factor);
        string Words(CyclePeak peak) => $"{scale.Show(peak.Value)} at {Number(Math.Round(peak.PhaseDegrees))}°";
        return new LineChart(
            "Phase after the crest passes the origin (deg)",
            $"Value ({scale.Unit})",
            withoutMotion is null ? [Closed("", cycle)] : [Closed("dynamic", cycle), Closed("static", withoutMotion)]
        )
        {
            XStep = 45,
            Marks =
            [
                .. new[] { cycle.Maximum, cycle.Minimum }.Select(peak => new OxyPlot.DataPoint(
                    peak.PhaseDegrees,
                    scale.Factor * peak.Value
                )),
            ],
        }.Draw(
            options?.Title ?? Capitalised(cycle.Name),
            $"Maximum {Words(cycle.Maximum)}, minimum {Words(cycle.Minimum)}"
        );
    }

    private static Plot Spectra(PlotOptions? options, params (string Label, ResponseSpectrum Spectrum)[] all)
    {
        ResponseSpectrum first = all[0].Spectrum;

        // Densities from 0.01 to 10,000.
        var scale = Scale.For(
            first.Unit,
            10 * Math.Sqrt(all.Max(one => one.Spectrum.Density.DefaultIfEmpty().Max())),
            plain: 1
        );
        Curve[] curves =
        [
            .. all.Select(one =>
                Curve.Of(one.Label, one.Spectrum.AngularFrequencies, one.Spectrum.Density, scale.Factor * scale.Factor)
            ),
        ];
        var deviation = Scale.For(first.Unit, first.StandardDeviation);
        return Densities(curves, $"{scale.Grouped}² s/rad", options?.Logarithmic ?? all.Length > 1)
            .Draw(
                options?.Title ?? Capitalised(first.Name),
                $"Spectrum; standard deviation {deviation.Show(first.StandardDeviation)}"
                    + (all.Length > 1 ? $" ({all[1].Label}: {deviation.Show(all[1].Spectrum.StandardDeviation)})" : "")
            );
    }

    /// <summary>Spectra from zero to a little past the last frequency at which any can be seen.</summary>
    internal static LineChart Densities(Curve[] curves, string unit, bool logarithmic)
    {
        OxyPlot.DataPoint[] points = [.. curves.SelectMany(curve => curve.Points).DefaultIfEmpty()];
        double visible = points.Max(point => point.Y) * (logarithmic ? LineChart.LogarithmicDepth : 0.004);
        double end = Math.Min(
            1.15 * points.Where(point => point.Y >= visible).DefaultIfEmpty().Max(point => point.X),
            points.Max(point => point.X)
        );
        return new(FrequencyAxis, $"Density ({unit})", curves) { Range = (0, end), Logarithmic = logarithmic };
    }
}
