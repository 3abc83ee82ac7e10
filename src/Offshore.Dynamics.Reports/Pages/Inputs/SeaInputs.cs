using System.Diagnostics;
using Offshore.Dynamics.Waves;
using static Offshore.Dynamics.Reports.Pages.Words;
using static Offshore.Dynamics.Waves.SpectrumDescription;

namespace Offshore.Dynamics.Reports.Pages;

// Waves and currents.
internal static partial class InputRows
{
    public static InputRow[] Of(SeaState sea) =>
        [
            .. sea.Systems.Select(system => new InputRow("waves", Describe(system))),
            ("frequency range", sea.IsCalm ? "no waves" : Band(sea.Band.Lowest, sea.Band.Highest)),
            ("current", Describe(sea.Current)),
        ];

    public static InputRow[] Of(RegularWaveOptions options) =>
        [
            ("theory", Choice(options.Theory)),
            ("current", Describe(options.Current)),
            .. Compared(options, new(), one =>
                [
                    ("Doppler shift by the current", YesOrNo(one.DopplerShift)),
                    ("Wheeler stretching", YesOrNo(one.WheelerStretching)),
                    ("order of the stream function", Number(one.Order) ?? Automatic),
                ]
            ),
        ];

    private static string Band(double lowest, double highest) =>
        $"{Files.Rounded.Number(lowest, 4)} to {Files.Rounded.Number(highest, 4)} rad/s";

    private static string Describe(FrequencyRange? range) =>
        range is null ? Automatic : Band(range.LowestAngularFrequency, range.HighestAngularFrequency);

    private static string Describe(Current? current) =>
        current is null
            ? None
            : $"toward {current.Heading}\n{List(current.Profile, level => $"{Number(level.Speed, "m/s")} at z = {Number(level.Z, "m")}")}";

    private static string Describe(WaveSystem system) =>
        $"{Describe(system.Spectrum.Description)}\ntoward {system.Heading}, "
        + system.Spreading?.Description switch
        {
            null => "long-crested",
            SpreadingDescription.CosPower power => $"spread as cos^n with n = {Number(power.Exponent)}",
            SpreadingDescription.Cos2s power => $"spread as cos^2s of the half angle with s = {Number(power.S)}",
            SpreadingDescription.Tabulated table =>
                $"spread by a table of {Whole(table.OffsetDegrees.Length)} directions",
            _ => throw new UnreachableException(),
        };

    private static string Describe(SpectrumDescription spectrum) =>
        spectrum switch
        {
            PiersonMoskowitz one => $"Pierson-Moskowitz: {Sized(one.SignificantHeight, one.PeakPeriod)}",
            PiersonMoskowitzFromZeroCrossingPeriod one =>
                $"Pierson-Moskowitz: Hs {Number(one.SignificantHeight, "m")}, Tz {Number(one.ZeroCrossingPeriod, "s")}",
            PiersonMoskowitzFromWind one => $"Pierson-Moskowitz: wind speed {Number(one.WindSpeed, "m/s")}",
            PiersonMoskowitzFromCoefficients one => $"Pierson-Moskowitz: A {Number(one.A)}, B {Number(one.B)}",
            Jonswap one => $"JONSWAP: {Sized(one.SignificantHeight, one.PeakPeriod)}, gamma {Number(one.Gamma)}",
            JonswapFromWind one =>
                $"JONSWAP: wind speed {Number(one.WindSpeed, "m/s")}, fetch {Number(one.Fetch, "m")}, gamma {Number(one.Gamma)}",
            Torsethaugen one => $"Torsethaugen: {Sized(one.SignificantHeight, one.PeakPeriod)}",
            OchiHubble one => $"Ochi-Hubble: swell {Describe(one.Swell)}; wind sea {Describe(one.WindSea)}",
            OchiHubbleMostProbable one => $"Ochi-Hubble, the most probable: Hs {Number(one.SignificantHeight, "m")}",
            Tabulated one => $"A table at {Series(one.Frequencies, one.InHz ? "Hz" : "rad/s")}",
            _ => throw new UnreachableException(),
        };

    private static string Describe(OchiHubblePeak peak) =>
        $"{Sized(peak.SignificantHeight, peak.PeakPeriod)}, shape {Number(peak.Shape)}";

    private static string Sized(double height, double period) => $"Hs {Number(height, "m")}, Tp {Number(period, "s")}";
}
