using Offshore.Dynamics.Nonlinear;
using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Reads a SeaState or HydroDyn deck's switches for stretching, second-order waves and a constrained wave.
/// </summary>
internal static class WaveModelReader
{
    // The shortest record that a simulation takes by default, in s.
    private const double UsualRecord = 1800;

    /// <summary>Gives a case that has the deck's sea with the deck's model of it.</summary>
    public static AnalysisCase Apply(Deck? deck, AnalysisCase read, List<AnalysisWarning> warnings)
    {
        if (deck is null || read.Sea is not { IsCalm: false } sea)
            return read;
        TimeDomainOptions time = WithSecondOrder(deck, read.NonlinearOptions.TimeDomain) with
        {
            Stretching = ReadStretching(deck),
        };
        if (time.WaveOrder == 2 || time.Stretching == Stretching.Extrapolation)
            time = WithCutOff(deck, time, sea, read.Water!, warnings);
        return read with
        {
            NonlinearOptions = read.NonlinearOptions with { TimeDomain = time },
            SimulationOptions = WithConstrainedWave(deck, read.SimulationOptions) with { TimeDomain = time },
            TransientOptions = read.TransientOptions with { TimeDomain = time },
        };
    }

    private static Stretching ReadStretching(Deck deck) =>
        deck.Optional("WaveStMod") is not { } line
            ? Stretching.None
            : line.Integer() switch
            {
                0 => Stretching.None,
                1 => Stretching.Vertical,
                2 => Stretching.Extrapolation,
                3 => Stretching.Wheeler,
                _ => throw line.Error($"there is no WaveStMod {line.Text(0)}"),
            };

    private static TimeDomainOptions WithSecondOrder(Deck deck, TimeDomainOptions time)
    {
        bool sums = deck.Optional("WvSumQTF")?.Flag() ?? false;
        bool differences = deck.Optional("WvDiffQTF")?.Flag() ?? false;
        if (!sums && !differences)
            return time;
        return time with
        {
            WaveOrder = 2,
            SecondOrderTerms =
                !differences ? SecondOrderTerms.Sum
                : !sums ? SecondOrderTerms.Difference
                : SecondOrderTerms.SumAndDifference,
            SumRange = sums ? Range("WvLowCOffS", "WvHiCOffS") : null,
            DifferenceRange = differences ? Range("WvLowCOffD", "WvHiCOffD") : null,
        };

        FrequencyRange? Range(string lowest, string highest) =>
            deck.Optional(lowest) is { } low && deck.Optional(highest) is { } high
                ? low.Make(() => new FrequencyRange(low.Number(), Math.Min(high.Number(), FrequencyRange.Ceiling)))
                : null;
    }

    // OpenFAST pairs and extrapolates every wave of its band. That is followed unless the band runs far past the
    // theory.
    private static TimeDomainOptions WithCutOff(
        Deck deck,
        TimeDomainOptions time,
        SeaState sea,
        Water water,
        List<AnalysisWarning> warnings
    )
    {
        double usual = FlowModel.UsualCutOff(sea, water);
        if (sea.Band.Highest <= FlowModel.OwnLimit * usual)
            return time with { CutOffAngularFrequency = sea.Band.Highest };
        warnings.Add(
            deck.AnyOf("WvHiCOff", "WaveDT")
                .NotModelled(
                    Invariant($"OpenFAST would pair or extrapolate waves up to {sea.Band.Highest:G3} rad/s, far past ")
                        + Invariant($"where the theory holds, so the case stops at {usual:G3} rad/s and has less load ")
                        + "at high frequencies: to follow the deck, set timeDomain.cutOffAngularFrequency"
                )
        );
        return time;
    }

    private static SimulationOptions WithConstrainedWave(Deck deck, SimulationOptions simulation)
    {
        if (deck.Optional("ConstWaveMod") is not { } line || line.Integer() == 0)
            return simulation;
        DeckLine size = deck.Value("CrestHmax");
        EmbeddedWave wave = line.Integer() switch
        {
            1 => size.Make(() => EmbeddedWave.NewWave(size.Number() / 2)),
            2 => size.Make(() => EmbeddedWave.NewWaveOfHeight(size.Number())),
            _ => throw line.Error($"there is no ConstWaveMod {line.Text(0)}"),
        };
        DeckLine crest = deck.Value("CrestTime");
        return crest.Make(() =>
            simulation with
            {
                EmbeddedWave = wave with
                {
                    Time = crest.Number(),
                    X = deck.Value("CrestXi").Number(),
                    Y = deck.Value("CrestYi").Number(),
                },
                RecordDuration =
                    crest.Number() > UsualRecord ? NonlinearSections.Span(deck.Value("WaveTMax").Number()) : null,
            }
        );
    }
}
