using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>What holds a SubDyn structure: locked freedoms, and soil springs on the others.</summary>
internal static class SubDynReactions
{
    private static readonly string[] Freedoms = ["x", "y", "z", "tx", "ty", "tz"];

    public static (List<Support>, List<Foundation>) Read(
        Deck deck,
        Dictionary<int, Joint> joints,
        List<AnalysisWarning> warnings
    )
    {
        List<Support> supports = [];
        List<Foundation> foundations = [];
        DeckLine? ignoredSoil = null;
        foreach (DeckLine line in Deck.ById(deck.Table("NReact"), "reaction joint").Values)
        {
            DeckLine row = line.WithColumns("a reaction joint", 1, 7, 8);
            string joint = row.Find(0, joints, "joint").Name;
            string soilFile = row.Cells.Length == 8 ? row.Text(7).Trim() : "";
            if (DeckLine.IsNumber(soilFile))
                throw row.Error("a reaction joint takes six flags, not seven");
            Dof[] locked = [.. Enum.GetValues<Dof>().Where(dof => row.Cells.Length == 1 || row.Flag(1 + (int)dof))];
            if (locked.Length > 0)
                supports.Add(new Support(joint, locked));
            if (soilFile.Length > 0 && locked.Length == 6)
                ignoredSoil ??= row;
            else if (soilFile.Length > 0)
                foundations.Add(new Foundation(joint, row.Make(() => ReadSoil(deck.Beside(soilFile), locked))));
        }
        if (ignoredSoil is not null)
            warnings.Add(ignoredSoil.Unused("a soil file is not used where all six freedoms are locked, as in SubDyn"));
        return supports.Count + foundations.Count > 0
            ? (supports, foundations)
            : throw deck.Value("NReact")
                .Error("no reaction joint holds the structure: a floating structure is not modelled");
    }

    // Lines of a value and its name, such as Kxty, either way round and in any order. A coupling term left out is zero.
    private static FoundationMatrix ReadSoil(string path, Dof[] locked)
    {
        double[][] stiffness = [.. Freedoms.Select(_ => new double[6])];
        var given = new HashSet<(bool, int, int)>();
        DeckLine[] lines = Deck.Read(path).Lines;
        foreach (DeckLine line in lines.Where(line => line.Cells.Length > 0))
        {
            DeckLine row = line.WithColumns("a soil term", 2);
            if (!DeckLine.IsNumber(row.Cells[0]) && DeckLine.IsNumber(row.Cells[1]))
                row = row.Reversed();
            (bool isMass, int i, int j) = TermOf(row);
            if (!given.Add((isMass, i, j)))
                throw row.Error($"{row.Text(1)} is given twice");
            if (row.Number() == 0 || locked.Contains((Dof)i) || locked.Contains((Dof)j))
                continue;
            stiffness[i][j] = stiffness[j][i] = isMass
                ? throw row.Error($"soil mass ({row.Text(1)}) is not modelled")
                : row.Number();
        }
        foreach (int i in Enumerable.Range(0, 6).Where(i => !locked.Contains((Dof)i) && !given.Contains((false, i, i))))
            throw lines[^1]
                .Error($"K{Freedoms[i]}{Freedoms[i]} is missing: give it, as 0 for no spring, or lock that freedom");
        return lines[^1].Make(() => FoundationMatrix.FromRows(stiffness));
    }

    private static (bool IsMass, int Row, int Column) TermOf(DeckLine row)
    {
        for (int i = 0; i < 6; i++)
        {
            for (int j = i; j < 6; j++)
            {
                if (row.Is(1, "K" + Freedoms[i] + Freedoms[j]) || row.Is(1, "M" + Freedoms[i] + Freedoms[j]))
                    return (row.Text(1)[0] is 'M' or 'm', i, j);
            }
        }
        throw row.Error($"{TextFile.Quote(row.Text(1))} is not a soil term such as Kxx, Kxty or Ktztz");
    }
}
