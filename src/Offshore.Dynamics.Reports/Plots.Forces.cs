using Offshore.Dynamics.Reports.Drawing;
using Offshore.Dynamics.Spectral;
using Offshore.Dynamics.Wind;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports;

public static partial class Plots
{
    /// <summary>Plots a receptance's amplitude per unit load, and its phase ahead of the load.</summary>
    public static Plot Receptance(Receptance receptance, PlotOptions? options = null)
    {
        var points = Require
            .Given(receptance, "the receptance")
            .AngularFrequencies.Zip(receptance.Values)
            .OrderBy(point => point.First)
            .ToArray();
        double[] frequencies = [.. points.Select(point => point.First)];
        double[] amplitudes = [.. points.Select(point => point.Second.Magnitude)];
        double largest = amplitudes.Max();
        int exponent = largest > 1e-100 ? 3 * (int)Math.Floor(Math.Log10(largest) / 3) : 0;
        string unit = exponent == 0 ? receptance.Unit : FormattableString.Invariant($"1e{exponent} {receptance.Unit}");
        Curve curve = Curve.Of("", frequencies, amplitudes, Math.Pow(10, -exponent)) with { Dots = points.Length < 20 };
        return new LineChart(FrequencyAxis, $"Amplitude ({unit})", [curve])
        {
            Range = (0, 1.02 * frequencies[^1]),
            Logarithmic = options?.Logarithmic ?? false,
            Phase = Curve.Of("", frequencies, points.Select(point => double.RadiansToDegrees(point.Second.Phase))),
        }.Draw(options?.Title ?? Capitalised(receptance.Name), "Receptance");
    }

    /// <summary>
    /// Plots the Campbell diagram: the rotor's 1P and blade-passing frequencies against wind speed, across the natural
    /// frequencies.
    /// </summary>
    public static Plot Margins(FrequencyMargins margins, PlotOptions? options = null)
    {
        Turbine turbine = Require.Given(margins, "the set of margins").Turbine;
        double[] speeds = [.. turbine.OperatingPoints.Select(point => point.WindSpeed)];
        double[] rotor = [.. turbine.OperatingPoints.Select(point => point.RotorSpeedRpm / 60)];
        ModeMargin first = margins.Modes[0];
        Curve Level(ModeMargin mode) =>
            Curve.Of(
                FormattableString.Invariant($"mode {mode.Number}"),
                [0, speeds[^1]],
                [mode.FrequencyHz, mode.FrequencyHz]
            );
        string passing = FormattableString.Invariant($"{turbine.Blades}P");
        List<Curve> curves =
        [
            Level(first),
            Curve.Of("1P", speeds, rotor),
            Curve.Of(passing, speeds, rotor, turbine.Blades),
        ];

        // The first mode's twin would hide it, so the other line is the nearest of the rest.
        if (
            margins
                .Modes.Where(mode => mode.FrequencyHz > 1.05 * first.FrequencyHz)
                .MinBy(mode => Math.Min(mode.ToRotor, mode.ToBladePassing)) is
            { } next
        )
            curves.Add(Level(next));
        return new LineChart("Wind speed at the hub (m/s)", "Frequency (Hz)", curves) { Range = (0, speeds[^1]) }.Draw(
            options?.Title ?? $"Margins to 1P and {passing}",
            FormattableString.Invariant(
                $"Mode 1: {100 * first.ToRotor:F1} % to 1P, {100 * first.ToBladePassing:F1} % to {passing}"
            )
        );
    }

    /// <summary>An earthquake's response spectrum.</summary>
    internal static Plot Spectrum(DesignSpectrum spectrum) =>
        new LineChart(
            "Period (s)",
            "Acceleration (m/s²)",
            [Curve.Of("", spectrum.Periods, spectrum.Accelerations)]
        ).Draw("Response spectrum", $"For {Number(100 * spectrum.DampingRatio, 3)} % damping");
}
