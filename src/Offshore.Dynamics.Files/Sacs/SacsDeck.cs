using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>Reads a SACS model file, with its sea-state, dynamic and pile files.</summary>
public static class SacsDeck
{
    /// <summary>
    /// Reads the files as a case in SI units, with z measured from still water. Joints, groups and load cases keep
    /// their names, and a member is named by its joints, as "101-201". With no water depth, the structure stands in
    /// air. The case's <see cref="AnalysisCase.Warnings"/> list what is left out.
    /// </summary>
    /// <param name="modelPath">The model file, in English or metric units.</param>
    /// <param name="options">The other files, and the load cases that give the mass and the wave.</param>
    /// <exception cref="InputException">
    /// A file cannot be read, a card is not valid, or one gives a part that is not modelled, such as a solid element.
    /// </exception>
    public static AnalysisCase Read(string modelPath, SacsOptions? options = null) =>
        ReadWithUnits(modelPath, options ?? new SacsOptions()).Case;

    /// <summary>The case, and whether the deck's own listing is in English units.</summary>
    internal static (AnalysisCase Case, bool IsEnglish) ReadWithUnits(string modelPath, SacsOptions options)
    {
        var files = new SacsFiles(modelPath, options);
        var cases = new SacsLoadCaseCards(files);
        var site = new SacsSite(files, cases, options.WaveLoadCase);
        (Structure structure, SacsMembers members) = ReadStructure(files, cases, site, options);
        TextFile.At(modelPath, () => new Frame(structure));
        string[] paths = [.. files.All.Select(file => file.Path)];
        var read = new AnalysisCase
        {
            Name = files.Model.Title ?? Path.GetFileNameWithoutExtension(modelPath),
            Description = $"Read from {string.Join(", ", paths.Select(Path.GetFileName))}.",
            Structure = structure,
            Water = site.Water,
            LoadModel = site.Water is null ? null : new SacsLoadModel(files, site).Read(members.All),
            ModalOptions = ReadModalOptions(files.Dynamics.First("DYNOPT")),
        };
        if (site.Water is not null)
            read = SacsWave.Apply(read, site, files.Notes);
        foreach (SacsCard card in files.All.SelectMany(file => file.Cards).Where(card => !card.IsUsed))
            SacsKeywords.Account(card, files.Notes);
        read = read with { Warnings = [.. files.Notes.ToWarnings()] };
        return (read.RememberingOmissions(paths), files.Model.Units.IsEnglish);
    }

    private static (Structure Structure, SacsMembers Members) ReadStructure(
        SacsFiles files,
        SacsLoadCaseCards cases,
        SacsSite site,
        SacsOptions options
    )
    {
        SacsCard? flags = files.Model.First("OPTIONS");
        if (flags?[9] == 'I')
            throw flags.Error("column 9 takes in a superelement, which is not read");
        double massFactor = SacsMass.StructuralFactor(files);
        var joints = new SacsJoints(files, site.StillWater);
        var sections = new SacsSections(files);
        var overrides = new SacsOverrides(files);
        var members = new SacsMembers(
            files,
            joints,
            new SacsGroups(files, sections, site.SteelDensity),
            overrides,
            site
        );
        List<Plate> plates = new SacsPlates(files, joints, sections, site.SteelDensity, massFactor).Read(
            overrides.DeletedJoints
        );
        if (members.All.Count + plates.Count == 0)
            throw files.Model.Cards[^1].Error("the file has no member and no plate");
        overrides.NoteUnmatched();
        List<FoundationPile> piles = new SacsPiles(files, joints).Read();
        var loads = new SacsLoads(files, cases, joints, members, site);
        (List<Support> supports, List<Foundation> foundations) = joints.ReadSupports([
            .. piles.Select(pile => pile.Joint),
        ]);
        var structure = new Structure
        {
            Joints = [.. joints.Used],
            Members = [.. members.All.Select(member => member.Member), .. loads.Weights.Hangers],
            Plates = plates,
            Supports = supports,
            Foundations = foundations,
            Piles = piles,
            LoadCases = loads.All,
            BeamTheory = flags?.Text(23, 24) == "SD" ? BeamTheory.Timoshenko : BeamTheory.EulerBernoulli,
            GeometricStiffness = flags?.Text(17, 18) == "PD",
            JointFlexibility = ReadJointFlexibility(flags, files.Notes),
            Damping = ReadDamping(files),
        };
        return (new SacsMass(files, loads, joints).AddTo(structure, options.MassFrom), members);
    }

    private static JointFlexibility ReadJointFlexibility(SacsCard? flags, Omissions notes)
    {
        if (flags?.Text(69, 70) is not ("JF" or "MF" or "BF"))
            return JointFlexibility.Rigid;
        if (flags.Text(69, 70) != "JF")
            notes.Add(
                flags,
                "the joints' flexibility follows Fessler's formulas here, so the braces' end moments differ"
            );
        return JointFlexibility.Fessler;
    }

    private static ModalOptions ReadModalOptions(SacsCard? card) =>
        card?.Given(12, 14) is { } count
            ? card.Make(() => new ModalOptions { Count = (int)count })
            : new ModalOptions();

    private static Damping ReadDamping(SacsFiles files)
    {
        if ((files.Dynamics.First("DAMP") ?? files.Dynamics.First("SDAMP")) is not { } card)
            return Damping.None;
        string[] numbers = card.Text(card.Keyword.Length + 1, 80).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (numbers.Length > 1)
            files.Notes.Add(card, "its first number is taken as the per cent of critical damping in every mode");
        return card.Make(() => Damping.Modal(TextFile.ParseNumber(numbers[0], card.Place) / 100));
    }
}
