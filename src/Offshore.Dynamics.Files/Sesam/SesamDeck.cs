using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>Reads Sesam's formatted interface files: a <c>T*.FEM</c> file, or the model within a <c>.SIF</c>.</summary>
public static class SesamDeck
{
    /// <summary>
    /// Reads the structure and its load cases, in air, with joints and members named by their external numbers. Its
    /// static loads are the first load case. Its <see cref="AnalysisCase.Warnings"/> list what is left out.
    /// </summary>
    /// <param name="path">The path of the file, which holds one superelement.</param>
    /// <param name="units">The file's units, which are required if it does not state them.</param>
    /// <exception cref="InputException">
    /// The file cannot be read, its units are unknown, or it holds a part that is not modelled, such as a solid.
    /// </exception>
    public static AnalysisCase Read(string path, SesamUnits? units = null)
    {
        var file = new SesamFile(path, units);
        var model = new SesamStructure(file);
        List<LoadCase> cases = new SesamLoads(file, model).Read();
        foreach (SesamRecord record in file.Records.Where(record => !record.IsUsed))
            Account(record, file.Notes);
        var inAir = new AnalysisWarning(
            "not-modelled",
            $"{path}: a Sesam file holds no water, growth, flooding or soil, so the structure stands in air, with the "
                + "file's own z. In water its frequencies are lower: add 'water' and 'hydrodynamics', with z = 0 at "
                + "still water"
        );
        var read = new AnalysisCase
        {
            Name = Path.GetFileNameWithoutExtension(path),
            Description = $"Read from {Path.GetFileName(path)}.",
            Structure = model.Structure with { LoadCases = cases },
            StaticLoads = cases.Count == 0 ? null : new StaticLoads { Cases = [new FactoredCase(cases[0].Name)] },
            Warnings = [inAir, .. file.Notes.ToWarnings()],
        };
        TextFile.At(path, () => new Frame(read.Structure));
        return read.RememberingOmissions([path]);
    }

    private static void Account(SesamRecord record, Omissions notes)
    {
        switch (record.Keyword)
        {
            case "DATE" or "TEXT" or "IEND":
                break;
            case "BNDOF" when record[1] != 0:
                throw record.Error("a node with its own axes is not read: give its supports and loads in global axes");
            case "BQDP" or "GELMNT2" or "AMATRIX" or "AMDSTIFF" or "AMDMASS":
                throw record.Error("superelements, their matrices and quadratic dependencies are not read");
            case "BEUSLO" or "BEUVLO" or "BELLO2" or "BELLAX" or "BEISTE" or "BNDISPL" or "BNACCLO" or "BRIGAC":
                notes.Add(record, "this kind of load is left out, so its load case is incomplete");
                break;
            case "BEMASS1":
                notes.Add(record, "mass along an element is left out, so the frequencies are too high");
                break;
            case var keyword when IsDescriptive(keyword):
                notes.AddHarmless(record);
                break;
            default:
                notes.Add(record, "this record is not read, so any stiffness, mass or load that it gives is missing");
                break;
        }
    }

    // Results, names and concepts; and the sections, materials and the like that no element refers to.
    private static bool IsDescriptive(string keyword) =>
        SesamFile.IsResult(keyword)
        || keyword[..Math.Min(2, keyword.Length)] is "TD" or "TS" or "SC"
        || keyword
            is "HIERARCH"
                or "HSUPSTAT"
                or "BNDOF"
                or "BNTRCOS"
                or "BELFIX"
                or "GECCEN"
                or "GUNIVEC"
                or "GELTH"
                or "GBEAMG"
        || keyword is "GPIPE" or "GIORH" or "GBOX" or "GBARM" or "GCHAN" or "GLSEC" or "GTONP" or "GUSYI" or "GDOBO"
        || keyword is "MISOSEL" or "MGSPRNG" or "MGMASS" or "MAXSPR";
}
