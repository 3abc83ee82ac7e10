namespace Offshore.Dynamics.Files;

/// <summary>A SACS model and its other files. Where one is not given, its cards may be in the model.</summary>
internal sealed class SacsFiles
{
    public SacsFiles(string modelPath, SacsOptions options)
    {
        Model = new SacsFile(modelPath, SacsUnits.English, Notes);
        if (!Model.Has("JOINT"))
        {
            throw new InputException(
                $"{modelPath}: this is not a SACS model file, since it has no JOINT card: give the model first, and "
                    + "any sea-state, dynamic or pile file beside it"
            );
        }
        Sea = Open(options.SeaStatePath, "sea-state", "LDOPT");
        Dynamics = Open(options.DynamicsPath, "dynamic", "DYNOPT");
        Piles = Open(options.PilesPath, "pile", "PILE");
        All = [.. new[] { Model, Sea, Dynamics, Piles }.Distinct()];
        if (Model.First("OPTIONS") is null && Model.First("LDOPT") is null)
            Notes.Add(Model.Cards[0], "the file has no OPTIONS card, so it is read in English units");
        if (Model.Units != (SacsUnits.NamedBy(Model.First("LDOPT"), 53) ?? Model.Units))
            throw Model.First("LDOPT")!.Error("its units are not those of OPTIONS");
    }

    public Omissions Notes { get; } = new();

    public SacsFile Model { get; }

    public SacsFile Sea { get; }

    public SacsFile Dynamics { get; }

    public SacsFile Piles { get; }

    /// <summary>Each file once, with the model first.</summary>
    public SacsFile[] All { get; }

    /// <summary>The model and the sea-state file, each once.</summary>
    public SacsFile[] Loading => Sea == Model ? [Model] : [Model, Sea];

    /// <summary>The cards of a kind in both the model and the sea-state file.</summary>
    public IEnumerable<SacsCard> TakeBoth(string keyword) => [.. Loading.SelectMany(file => file.Take(keyword))];

    /// <summary>The sea-state file's cards of a kind, or the model's if it has none.</summary>
    public IEnumerable<SacsCard> TakeLatest(string keyword)
    {
        if (Sea == Model || !Sea.Has(keyword))
            return Model.Take(keyword);
        foreach (SacsCard replaced in Model.Take(keyword))
            Notes.AddHarmless(replaced);
        return Sea.Take(keyword);
    }

    private SacsFile Open(string? path, string kind, string keyword)
    {
        if (path is null)
            return Model;
        var file = new SacsFile(path, Model.Units, Notes);
        return file.Has(keyword) && !file.Has("MEMBER")
            ? file
            : throw new InputException(
                $"{path}: this is not a SACS {kind} file, which has a {keyword} card and no MEMBER card"
            );
    }
}
