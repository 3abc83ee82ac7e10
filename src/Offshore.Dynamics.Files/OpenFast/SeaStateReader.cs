using Offshore.Dynamics.Waves;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Reads the water, waves and current: from a SeaState deck, or from a HydroDyn deck older than OpenFAST 4.
/// </summary>
internal static class SeaStateReader
{
    public static bool Recognises(Deck deck) => deck.Has("WaveMod");

    /// <summary>
    /// The water, and the height of still water above the mean sea level that the decks measure from.
    /// </summary>
    public static (Water Water, double Level) ReadWater(
        Deck? deck,
        OpenFastOptions options,
        List<AnalysisWarning> warnings
    )
    {
        double Value(string keyword, double? option, double? usual, string what)
        {
            if (deck?.Value(keyword) is { } line && !line.Is(0, "default"))
            {
                if (option is { } given && given != line.Number())
                    warnings.Add(
                        line.Unused(
                            Invariant(
                                $"the deck gives {keyword} as {line.Number()}, so the option's {given} is not used"
                            )
                        )
                    );
                return line.Number();
            }
            string absent = deck is null
                ? $"no deck gives {keyword}"
                : $"{deck.Value(keyword).Place}: {keyword} is left to OpenFAST's main file";
            if (option is null && usual is not null)
                warnings.Add(new("assumed-input", Invariant($"{absent}, so {what} is taken as {usual}")));
            return option ?? usual ?? throw MissingOption.Fault("waterDepth", $"{absent}: give {what}");
        }

        double depth = Value("WtrDpth", options.WaterDepth, null, "the water depth");
        double density = Value("WtrDens", options.WaterDensity, 1025, "the water density");
        double level = Value("MSL2SWL", options.StillWaterLevel, 0, "the still water level");
        T At<T>(string keyword, Func<T> make) => deck is null ? make() : deck.Value(keyword).Make(make);
        At("MSL2SWL", () => Require.Between(level, -1000, 1000, "MSL2SWL"));
        Water water = At("WtrDpth", () =>
            new Water(Require.Between(depth + level, 1e-3, 1e5, "the depth below still water"))
        );
        return (At("WtrDens", () => water with { Density = density }), level);
    }

    /// <summary>Null where the deck's waves are not a spectrum that is modelled.</summary>
    public static SeaState? ReadSea(Deck deck, Water water, List<AnalysisWarning> warnings)
    {
        DeckLine model = deck.Value("WaveMod");
        int kind = KindOf(model);
        if (kind == 1)
            return null;
        if (kind is not (0 or 2))
        {
            string waves = kind switch
            {
                3 => "white noise",
                4 => "a spectrum compiled into OpenFAST",
                5 or 6 or 7 => "a record in another file",
                _ => throw model.Error(Invariant($"there is no WaveMod {kind}")),
            };
            warnings.Add(
                model.NotModelled(
                    Invariant($"the waves are {waves} (WaveMod {kind}), so the case has no sea, and no current")
                )
            );
            return null;
        }
        SeaState sea = kind == 0 ? SeaState.Calm : ReadWaves(deck, warnings);
        return sea with { Current = ReadCurrent(deck, water.Depth, warnings) };
    }

    /// <summary>The deck's regular wave, with its current; null if its waves are of another kind.</summary>
    public static RegularWave? ReadRegularWave(Deck deck, Water water, List<AnalysisWarning> warnings)
    {
        DeckLine model = deck.Value("WaveMod");
        if (KindOf(model) != 1)
            return null;
        DeckLine? stretching = deck.Optional("WaveStMod");
        var options = new RegularWaveOptions
        {
            Theory = WaveTheory.Airy,
            WheelerStretching = stretching?.Integer() == 3,
            Current = ReadCurrent(deck, water.Depth, warnings),
            DopplerShift = false,
        };
        if (!options.WheelerStretching)
        {
            warnings.Add(
                (stretching ?? model).NotModelled(
                    "the regular wave becomes the case's design wave, with Airy's flow continued up to "
                        + "the moving surface, "
                        + "which loads more than the deck's WaveStMod; 'wettedExtent' 'still-water' gives HydroDyn's 0"
                )
            );
        }
        if (deck.Optional("WvSumQTF") is { } second && second.Flag())
            warnings.Add(second.NotModelled("second-order waves (WvSumQTF) are not carried into the design wave"));
        double height = deck.Value("WaveHs").Number();
        double period = deck.Value("WaveTp").Number();
        var heading = Heading.FromDegrees(deck.Value("WaveDir").Number());
        try
        {
            return RegularWave.Create(water, height, period, heading, options);
        }
        catch (InputException fault)
        {
            // The structure is still of use without its wave.
            warnings.Add(model.NotModelled($"the regular wave is left out: {fault.Message}"));
            return null;
        }
    }

    // 1P30 is a regular wave with a phase of 30 degrees.
    private static int KindOf(DeckLine model) =>
        model.Text(0).StartsWith("1P", StringComparison.OrdinalIgnoreCase) ? 1 : model.Integer();

    // WaveDir is the direction travelled toward, anticlockwise from +x, as a heading is.
    private static SeaState ReadWaves(Deck deck, List<AnalysisWarning> warnings)
    {
        double height = deck.Between("WaveHs", 0, 50);
        double period = deck.Between("WaveTp", 0.1, 1000);
        double gamma = deck.Value("WavePkShp").Is(0, "default")
            ? UsualPeakShape(height, period)
            : deck.Between("WavePkShp", 1, 100);

        // FAST 7's platform file, which alone has TwrLdMod, has no cut-off frequencies.
        bool hasCutOffs = !deck.Has("TwrLdMod");

        // OpenFAST's record holds nothing above the Nyquist frequency of its time step.
        double highest = Math.Min(hasCutOffs ? deck.Between("WvHiCOff", 0, 1e30) : 1e30, FrequencyRange.Ceiling);
        double step = deck.Values("WaveDT").Number();
        highest = step > 0 ? Math.Min(highest, Math.PI / step) : highest;

        if (deck.Optional("WvCrntMod") is { } coupling && coupling.Integer() != 0)
            warnings.Add(
                coupling.NotModelled("the current's effect on the waves (WvCrntMod) is not carried into the case")
            );

        var heading = Heading.FromDegrees(deck.Value("WaveDir").Number());
        return deck.Value("WaveHs")
            .Make(() =>
                new SeaState(WaveSpectrum.Jonswap(height, period, gamma), heading)
                {
                    Spreading = ReadSpreading(deck),
                    FrequencyRange = hasCutOffs
                        ? deck.Value("WvLowCOff")
                            .Make(() => new FrequencyRange(deck.Value("WvLowCOff").Number(), highest))
                        : new FrequencyRange(0, highest),
                }
            );
    }

    private static double UsualPeakShape(double height, double period) =>
        (period / Math.Sqrt(height)) switch
        {
            <= 3.6 => 5,
            >= 5 => 1,
            var ratio => Math.Exp(5.75 - 1.15 * ratio),
        };

    // cos^2s (π θ / range), within half the range either side.
    private static Spreading? ReadSpreading(Deck deck)
    {
        if (deck.Optional("WaveDirMod")?.Flag() != true || deck.Value("WaveNDir").Integer() <= 1)
            return null;
        DeckLine spread = deck.Value("WaveDirSpread");
        DeckLine width = deck.Value("WaveDirRange");
        double s = spread.Make(() => Require.Between(spread.Number(), 1e-3, 1e5, "WaveDirSpread"));
        double range = width.Make(() => Require.Between(width.Number(), 0, 360, "WaveDirRange"));
        if (range is < 0.01 or 180 or 360)
            return range == 180 ? Spreading.CosPower(2 * s)
                : range == 360 ? Spreading.Cos2s(s)
                : null;

        // Beyond five standard deviations a narrow spread holds nothing.
        const int Steps = 12;
        double reach = Math.Min(0.5, 5 / (Math.PI * Math.Sqrt(2 * s)));
        double[] fractions = [.. Enumerable.Range(-Steps, 2 * Steps + 1).Select(i => reach * i / Steps)];
        double[] weights = [.. fractions.Select(fraction => Math.Pow(Math.Abs(double.CosPi(fraction)), 2 * s))];
        return Spreading.Tabulated([1], [.. fractions.Select(fraction => fraction * range)], [weights]);
    }

    // The sum of a 1/7 power law, a linear layer near the surface and a uniform flow, each with its own heading.
    private static Current? ReadCurrent(Deck deck, double depth, List<AnalysisWarning> warnings)
    {
        DeckLine model = deck.Value("CurrMod");
        if (model.Integer() == 2)
            warnings.Add(model.NotModelled("a current compiled into OpenFAST (CurrMod 2) is left out"));
        if (model.Integer() != 1)
            return model.Integer() is 0 or 2 ? null : throw model.Error($"there is no CurrMod {model.Text(0)}");

        double layer = deck.Value("CurrNSRef").Number();
        (double Speed, double Degrees, Func<double, double> Shape) Part(
            string speed,
            string heading,
            Func<double, double> shape
        ) =>
            (
                deck.Value(speed).Number(),
                deck.Value(deck.Value(heading).Is(0, "default") ? "WaveDir" : heading).Number(),
                shape
            );
        var power = Part("CurrSSV0", "CurrSSDir", z => Math.Pow(Math.Max(1 + z / depth, 0), 1.0 / 7));
        var near = Part("CurrNSV0", "CurrNSDir", z => Math.Max(1 + z / layer, 0));
        var parts = new[] { power, near, Part("CurrDIV", "CurrDIDir", _ => 1) }.Where(part => part.Speed != 0).ToList();
        if (parts.Count == 0)
            return null;
        if (near.Speed != 0 && layer <= 0)
            throw deck.Value("CurrNSRef").Error("CurrNSRef must be a positive depth");

        double toward = parts[0].Degrees;
        if (parts.Any(part => Math.Abs(double.SinPi((part.Degrees - toward) / 180)) > 1e-6))
        {
            toward = double.RadiansToDegrees(
                Math.Atan2(
                    parts.Sum(part => part.Speed * double.SinPi(part.Degrees / 180)),
                    parts.Sum(part => part.Speed * double.CosPi(part.Degrees / 180))
                )
            );
            warnings.Add(
                model.NotModelled(
                    "the current turns with depth: only its part along its heading at the surface, "
                        + Invariant($"{toward:F1} degrees, is kept")
                )
            );
        }

        // The power law is steepest at the sea bed, so the levels crowd there.
        IEnumerable<double> levels =
            power.Speed == 0 ? [-depth, 0] : Enumerable.Range(0, 21).Select(i => depth * (Math.Pow(i / 20.0, 3) - 1));
        levels = near.Speed != 0 && layer < depth ? levels.Append(-layer) : levels;
        double SpeedAt(double z) =>
            parts.Sum(part => part.Speed * part.Shape(z) * double.CosPi((part.Degrees - toward) / 180));
        return model.Make(() =>
            new Current(Heading.FromDegrees(toward), levels.Distinct().OrderDescending().Select(z => (z, SpeedAt(z))))
        );
    }
}
