using Offshore.Dynamics.FiniteElements;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    /// <summary>
    /// The mass of each group of members and plates, as one table; no table if the structure has no groups.
    /// </summary>
    internal static ResultTable[] Groups(StructuralModel model)
    {
        Structure structure = model.Structure;
        if (structure.Members.All(member => member.Group is null) && structure.Plates.All(plate => plate.Group is null))
            return [];
        Column[] columns =
        [
            new("group", "Group"),
            new("mass", "Mass", "kg") { Format = "N0" },
            new("x", "Centre x", "m") { Format = "F3" },
            new("y", "y", "m") { Format = "F3" },
            new("z", "z", "m") { Format = "F3" },
        ];
        return [new("groups", "Members and plates, by group", columns, model.MassByGroup().Select(Row))];

        static Cell[] Row(GroupMass group) =>
            [group.Group ?? "(no group)", group.Mass, group.Centre.X, group.Centre.Y, group.Centre.Z];
    }
}
