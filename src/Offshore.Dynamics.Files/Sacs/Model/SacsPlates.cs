using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

/// <summary>The PLATE cards, with their groups, offsets and overrides.</summary>
internal sealed class SacsPlates(
    SacsFiles files,
    SacsJoints joints,
    SacsSections sections,
    double density,
    double massFactor
)
{
    private readonly Dictionary<string, SacsCard> groups = [];
    private readonly Dictionary<string, SacsCard> overrides = [];

    /// <param name="deleted">The joints of dummy structures.</param>
    public List<Plate> Read(IReadOnlySet<string> deleted)
    {
        foreach (SacsCard card in files.Model.Take("PGRUP"))
        {
            if (!groups.TryAdd(card.Name(7, 9), card))
                throw card.Error($"plate group '{card.Name(7, 9)}' is given twice");
        }
        foreach (SacsCard card in files.TakeLatest("PGROV"))
        {
            card.IsUsed = card.LoadCase is null;
            if (card.IsUsed)
                overrides[card.Name(7, 11)] = card;
        }
        List<Plate> plates = [];
        var names = new HashSet<string>();
        SacsCard[] cards = [.. files.Model.Take("PLATE")];
        for (int index = 0; index < cards.Length; index++)
        {
            SacsCard card = cards[index];
            if (IsOffsets(card))
                throw card.Error("offsets must follow a plate that has 1 or 2 in column 43");
            SacsCard[] offsets = card[43] is '1' or '2' ? [.. cards.Skip(index + 1).Take(2).TakeWhile(IsOffsets)] : [];
            if (card[43] is '1' or '2' && offsets.Length < 2)
                throw card.Error("column 43 asks for offsets, but two PLATE OFFSETS cards do not follow");
            index += offsets.Length;
            if (!names.Add(card.Name(7, 10)))
                throw card.Error($"plate '{card.Name(7, 10)}' is given twice");
            if (card.Names(12, 27, step: 4).Any(deleted.Contains))
                files.Notes.Add(card, "a plate of a dummy structure is left out, with its weight");
            else
                plates.Add(card.Make(() => ReadPlate(card, offsets)));
        }
        return plates;
    }

    private static bool IsOffsets(SacsCard card) => card.Text(6, 16) == "OFFSETS";

    // Corners are met in a ring and in a zigzag. The ring is the order that gives the largest area.
    private static int[] Ring(Vector3D[] corners)
    {
        int[][] orders =
        [
            [0, 1, 2, 3],
            [0, 1, 3, 2],
            [0, 2, 1, 3],
        ];
        return corners.Length == 3
            ? [0, 1, 2]
            : orders.MaxBy(at => (corners[at[2]] - corners[at[0]]).Cross(corners[at[3]] - corners[at[1]]).Length)!;
    }

    private Plate ReadPlate(SacsCard card, SacsCard[] offsets)
    {
        SacsUnits units = card.Units;
        string groupName = card.Text(28, 30);
        SacsCard? group =
            groupName == ""
                ? null
                : groups.GetValueOrDefault(groupName) ?? throw card.Error($"there is no plate group '{groupName}'");
        string[] names = [.. card.Names(12, 27, step: 4)];
        if (names.Length < 3)
            throw card.Error("a plate needs three or four joints");
        Vector3D[] corners = [.. names.Select(name => joints.Use(name, card))];
        if (group?[17] is not (null or ' ' or 'I'))
            files.Notes.Add(group, "a membrane, shear or corrugated plate is taken as isotropic, which is too stiff");

        double thickness = units.Size * (card.Given(33, 38) ?? group?.Given(11, 16) ?? 0);
        double youngs =
            (card.Given(48, 54) ?? group?.Given(18, 23)) * 1000 * units.Stress ?? 29e3 * SacsUnits.English.Stress;
        double poisson = card.Given(55, 59) ?? group?.Given(24, 29) ?? 0.3;
        SacsCard? changes = overrides.GetValueOrDefault(groupName);
        double steel =
            changes?.Given(20, 27) * changes?.Units.Density
            ?? (card.Given(70, 74) ?? group?.Given(73, 80)) * units.Density
            ?? density;
        double weighed = changes?.Given(12, 19) * changes?.Units.Size ?? thickness + SmearedStiffeners(group);
        Require.Positive(thickness, "the plate's thickness");

        Vector3D along = corners[1] - corners[0];
        Vector3D normal = along.Cross(corners[2] - corners[0]);
        if (!(normal.Length > 0))
            throw card.Error("its first three joints lie on a line");
        LocalAxes axes = LocalAxes.Toward(along, normal);
        Vector3D[] arms = [.. names.Select((_, corner) => Arm(corner))];
        int[] ring = Ring(corners);
        var material = new Material(youngs, poisson, massFactor * steel * weighed / thickness);
        return new Plate(card.Name(7, 10), ring.Select(corner => names[corner]), thickness, material)
        {
            Offsets = arms.All(arm => arm == default) ? [] : [.. ring.Select(corner => arms[corner])],
            Group = group is null ? null : groupName,
        };

        Vector3D Arm(int corner)
        {
            Vector3D typed = offsets.Length == 0 ? default : offsets[corner / 2].Vector(36 + 18 * (corner % 2), 6);
            return units.Size
                * ((card[43] == '2' ? axes.ToGlobal(typed) : typed) + (group?.Number(36, 41) ?? 0) * axes.Z);
        }
    }

    // The thickness that weighs as much as the stiffeners do.
    private double SmearedStiffeners(SacsCard? group)
    {
        if (group is null || group.Text(42, 72) == "")
            return 0;
        string name = group.Text(42, 48);
        bool isKnown = name != "" && group.Given(49, 54) > 0 && sections.Knows(name);
        files.Notes.Add(
            group,
            isKnown
                ? "the first set of stiffeners gives its weight alone, so the plate is too soft in bending"
                : "the stiffeners are left out, so the plate is too light, and too soft in bending"
        );
        return isKnown
            ? sections.Find(name, group).Start.Properties(0.3).Area / (group.Number(49, 54) * group.Units.Size)
            : 0;
    }
}
