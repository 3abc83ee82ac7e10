using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>Reads OpenFAST's input: a whole turbine, or the SubDyn, HydroDyn and SeaState decks alone.</summary>
public static class OpenFastDeck
{
    /// <summary>
    /// Reads the decks as a case, with joints and members named by their SubDyn numbers and z measured from still
    /// water. Its <see cref="AnalysisCase.Warnings"/> list what was read but is not modelled.
    /// </summary>
    /// <param name="subDynPath">
    /// The path of the SubDyn deck, which gives the structure with its own mesh and beam theory. Alone, it gives a case
    /// in air.
    /// </param>
    /// <param name="hydroDynPath">
    /// The path of the HydroDyn deck, which gives the coefficients, marine growth and flooding; before OpenFAST 4, the
    /// water and the sea too.
    /// </param>
    /// <param name="seaStatePath">
    /// The path of the SeaState deck, which gives the water and the sea from OpenFAST 4 on. It needs a HydroDyn deck
    /// beside it.
    /// </param>
    /// <param name="options">The settings that the decks leave to other files.</param>
    /// <exception cref="InputException">
    /// A file cannot be read, is not the deck that it is given as, or holds a part that is not modelled, such as a
    /// cable.
    /// </exception>
    public static AnalysisCase Read(
        string subDynPath,
        string? hydroDynPath = null,
        string? seaStatePath = null,
        OpenFastOptions? options = null
    )
    {
        options ??= new OpenFastOptions();
        Deck subDyn = Check(Deck.Read(subDynPath), "SubDyn");
        Deck? hydroDyn = hydroDynPath is null ? null : Check(Deck.Read(hydroDynPath), "HydroDyn");
        Deck? seaState = seaStatePath is null ? null : Check(Deck.Read(seaStatePath), "SeaState");
        List<AnalysisWarning> warnings = [];
        AnalysisCase read = ReadSubstructure(subDyn, hydroDyn, seaState, options, warnings).Case;
        read = read with { Structure = read.Structure with { Damping = SubDynReader.ReadDamping(subDyn, warnings) } };
        if (hydroDyn is not null)
        {
            warnings.Add(
                subDyn
                    .Value("NInterf")
                    .NotModelled(
                        "the tower and turbine above the interface are in other files: add their mass to the case, "
                            + "or convert the .fst file"
                    )
            );
        }
        return Finish(read, [.. new[] { subDynPath, hydroDynPath, seaStatePath }.OfType<string>()], warnings);
    }

    /// <summary>
    /// Reads a whole turbine from its .fst file: the substructure, transition piece, tower, rotor and nacelle, and the
    /// sea. The wind, the aerodynamics and the controller are not read, and their files need not be there.
    /// </summary>
    /// <param name="path">The main file, of FAST 7 to OpenFAST 5.</param>
    /// <param name="options">The water, if no file gives it. The interface is always tied.</param>
    /// <exception cref="InputException">
    /// A file cannot be read, or the turbine floats or has a part that is not modelled, such as a cable.
    /// </exception>
    public static AnalysisCase ReadTurbine(string path, OpenFastOptions? options = null) =>
        ReadTurbine(new MainFile(path), options ?? new OpenFastOptions());

    /// <summary>The same, after which the main file knows every file that was read.</summary>
    internal static AnalysisCase ReadTurbine(MainFile main, OpenFastOptions options)
    {
        List<AnalysisWarning> warnings = [];
        AnalysisCase read = new TurbineReader(main, options, warnings).Read();
        return Finish(read, main.Paths, warnings);
    }

    /// <summary>
    /// Whether a file is a SubDyn deck, by its keywords. It throws if the file cannot be read as text.
    /// </summary>
    internal static bool IsSubDyn(string path) => MayBeDeck(path) && SubDynReader.Recognises(Deck.Read(path));

    /// <summary>Whether a file is a turbine's main file, by its name or else by its keywords.</summary>
    internal static bool IsMainFile(string path) =>
        Path.GetExtension(path).Equals(".fst", StringComparison.OrdinalIgnoreCase)
        || (MayBeDeck(path) && MainFile.Recognises(Deck.Read(path)));

    /// <summary>
    /// The structure without its damping, in its sea; and the height of still water in the decks' axes.
    /// </summary>
    internal static (AnalysisCase Case, double Level) ReadSubstructure(
        Deck subDyn,
        Deck? hydroDyn,
        Deck? seaState,
        OpenFastOptions options,
        List<AnalysisWarning> warnings
    ) =>
        hydroDyn is null
            ? (InAir(subDyn, seaState, options, warnings), 0)
            : InWater(subDyn, hydroDyn, seaState, options, warnings);

    /// <summary>The deck, which must be of the named module.</summary>
    internal static Deck Check(Deck deck, string kind)
    {
        string? actual =
            SubDynReader.Recognises(deck) ? "SubDyn"
            : HydroDynReader.Recognises(deck) ? "HydroDyn"
            : SeaStateReader.Recognises(deck) ? "SeaState"
            : MainFile.Recognises(deck) ? ".fst"
            : null;

        // Before OpenFAST 4 the HydroDyn deck holds the sea.
        return actual == kind || (kind == "SeaState" && SeaStateReader.Recognises(deck))
            ? deck
            : throw deck.Lines[0]
                .Error(
                    actual is null
                        ? $"this is not a {kind} deck: it has none of the keywords of one"
                        : $"this is a {actual} deck, not a {kind} deck"
                );
    }

    // A pipe has no length, and can be read only once: it is left for the case's reader.
    private static bool MayBeDeck(string path) =>
        File.Exists(path)
        && new FileInfo(AtomicFile.Resolve(path)) is { Exists: true, Length: > 0 }
        && !TextFile.Read(path).TrimStart().StartsWith('{');

    private static AnalysisCase Finish(AnalysisCase read, IReadOnlyList<string> paths, List<AnalysisWarning> warnings)
    {
        IEnumerable<string> files = paths.Select(path => Path.GetFileName(path));
        read = read with
        {
            Name = Path.GetFileNameWithoutExtension(paths[0]),
            Description = $"Read from {string.Join(", ", files)}. {read.Description}".TrimEnd(),
            Warnings = [.. warnings.Distinct()],
        };
        return read.RememberingOmissions(paths);
    }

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

    private static (AnalysisCase Case, double Level) InWater(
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
        var read = new AnalysisCase
        {
            Structure = structure,
            Water = water,
            LoadModel = loads,
            Sea = sea is null ? null : SeaStateReader.ReadSea(sea, water, warnings),
            DesignWave = sea is null ? null : SeaStateReader.ReadRegularWave(sea, water, warnings),
        };
        return (WaveModelReader.Apply(sea, read, warnings), level);
    }
}
