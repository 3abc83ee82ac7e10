using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>Reads the SubDyn, HydroDyn and SeaState input files of FAST 8 to OpenFAST 5.</summary>
public static class OpenFastDeck
{
    /// <summary>
    /// The decks as a case, with joints and members named by their SubDyn numbers and z measured from still water.
    /// Its <see cref="AnalysisCase.Warnings"/> list what was read but is not modelled.
    /// </summary>
    /// <param name="subDynPath">The structure, with its own mesh and beam theory. Alone, it gives a case in air.</param>
    /// <param name="hydroDynPath">The coefficients, growth and flooding; before OpenFAST 4, the water and the sea too.</param>
    /// <param name="seaStatePath">The water and the sea, from OpenFAST 4 on. It needs a HydroDyn deck beside it.</param>
    /// <param name="options">What the decks leave to other files.</param>
    /// <exception cref="InputException">
    /// A file cannot be read, is not the deck that it is given as, or holds a part that is not modelled, such as a cable.
    /// </exception>
    public static AnalysisCase Read(
        string subDynPath,
        string? hydroDynPath = null,
        string? seaStatePath = null,
        OpenFastOptions? options = null
    )
    {
        options ??= new OpenFastOptions();
        Deck subDyn = Open(subDynPath, "SubDyn", SubDynReader.Recognises);
        Deck? hydroDyn = hydroDynPath is null ? null : Open(hydroDynPath, "HydroDyn", HydroDynReader.Recognises);
        Deck? seaState = seaStatePath is null ? null : Open(seaStatePath, "SeaState", SeaStateReader.Recognises);
        List<AnalysisWarning> warnings = [];
        AnalysisCase read = hydroDyn is null
            ? InAir(subDyn, seaState, options, warnings)
            : InWater(subDyn, hydroDyn, seaState, options, warnings);
        string[] paths = [.. new[] { subDynPath, hydroDynPath, seaStatePath }.OfType<string>()];
        IEnumerable<string> files = paths.Select(path => Path.GetFileName(path));
        read = read with
        {
            Name = Path.GetFileNameWithoutExtension(subDynPath),
            Description = $"Read from {string.Join(", ", files)}.",
            Warnings = [.. warnings.Distinct()],
        };
        return read.RememberingOmissions(paths);
    }

    /// <summary>Whether a file is a SubDyn deck, by its keywords. It throws if the file cannot be read as text.</summary>
    /// <remarks>A pipe has no length, and can be read only once: it is left for the case's reader.</remarks>
    internal static bool IsSubDyn(string path) =>
        File.Exists(path)
        && new FileInfo(AtomicFile.Resolve(path)) is { Exists: true, Length: > 0 }
        && !TextFile.Read(path).AsSpan().TrimStart().StartsWith('{')
        && SubDynReader.Recognises(Deck.Read(path));

    private static AnalysisCase InAir(
        Deck subDyn,
        Deck? seaState,
        OpenFastOptions options,
        List<AnalysisWarning> warnings
    )
    {
        if (seaState is not null)
            throw new InputException(
                $"{seaState.Path}: a SeaState deck needs a HydroDyn deck beside it, for the coefficients"
            );
        if ((options.WaterDepth ?? options.WaterDensity ?? options.StillWaterLevel) is not null)
            warnings.Add(
                new(
                    "unused-input",
                    "without a HydroDyn deck the structure stands in air, so the water that was given is not used"
                )
            );
        return new AnalysisCase { Structure = SubDynReader.Read(subDyn, 0, options.TieInterface, warnings) };
    }

    private static AnalysisCase InWater(
        Deck subDyn,
        Deck hydroDyn,
        Deck? seaState,
        OpenFastOptions options,
        List<AnalysisWarning> warnings
    )
    {
        bool holdsSea = SeaStateReader.Recognises(hydroDyn);
        if (holdsSea && seaState is not null)
            warnings.Add(
                hydroDyn.Value("WaveMod").Unused("this deck's water and sea are replaced by those of the SeaState deck")
            );
        Deck? sea = seaState ?? (holdsSea ? hydroDyn : null);
        if (sea is null && options.WaterDepth is null)
            throw hydroDyn
                .Lines[^1]
                .Error("this deck leaves the water to a SeaState deck: give that deck, or the water depth");

        (Water water, double level) = SeaStateReader.ReadWater(sea, options, warnings);
        Structure dry = SubDynReader.Read(subDyn, level, options.TieInterface, warnings);
        (Structure structure, LoadModel loads) = HydroDynReader.Read(hydroDyn, dry, water, level, warnings);
        warnings.Add(
            subDyn
                .Value("NInterf")
                .NotModelled("the tower and turbine above the interface are in other files: add their mass to the case")
        );
        var read = new AnalysisCase
        {
            Structure = structure,
            Water = water,
            LoadModel = loads,
            Sea = sea is null ? null : SeaStateReader.ReadSea(sea, water, warnings),
            DesignWave = sea is null ? null : SeaStateReader.ReadRegularWave(sea, water, warnings),
        };
        return WaveModelReader.Apply(sea, read, warnings);
    }

    private static Deck Open(string path, string kind, Func<Deck, bool> recognises)
    {
        var deck = Deck.Read(path);
        string? actual =
            SubDynReader.Recognises(deck) ? "SubDyn"
            : HydroDynReader.Recognises(deck) ? "HydroDyn"
            : SeaStateReader.Recognises(deck) ? "SeaState"
            : null;
        return recognises(deck)
            ? deck
            : throw deck.Lines[0]
                .Error(
                    actual is null
                        ? $"this is not a {kind} deck: it has none of the keywords of one"
                        : $"this is a {actual} deck, not a {kind} deck"
                );
    }
}
