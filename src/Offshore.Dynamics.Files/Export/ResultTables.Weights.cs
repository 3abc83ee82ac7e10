using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Numerics;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    private const double Foot = 0.3048;
    private const double Kip = 4448.2216152605;

    /// <summary>
    /// Tabulates the weight of each group and of the whole, and in water the growth and the buoyancy, each with its
    /// centre. They are for checking a converted model against the listing of the program that it came from.
    /// </summary>
    /// <param name="model">The model to weigh.</param>
    /// <param name="englishUnits">Whether to add columns in kips and feet.</param>
    /// <exception cref="InputException">The model is missing.</exception>
    public static ResultTable Weights(StructuralModel model, bool englishUnits = false)
    {
        Require.Given(model, "the model");
        List<(string Item, Lump Lump)> rows =
        [
            .. model.MassByGroup().Select(group => (Name(group), new Lump(group.Mass, group.Mass * group.Centre))),
        ];
        Lump steel = rows.Aggregate(default(Lump), (sum, row) => sum.Plus(row.Lump));
        rows.Add(("Members and plates", steel));
        if (model is WetModel wet)
            rows.AddRange(InWater(wet, steel));
        var dry = new Lump(model.DryMass, model.DryMass * model.DryCentreOfMass);
        if (dry.Mass > steel.Mass * (1 + 1e-9))
            rows.Add(("Other masses, and load cases as mass", dry.Less(steel)));

        Column[] columns =
        [
            new("item", "Item"),
            new("weight", "Weight", "kN") { Format = "F3" },
            .. Triple("", "", "m"),
            .. englishUnits
                ? [new("weightKips", "Weight", "kip") { Format = "F3" }, .. Triple("", "Feet", "ft")]
                : Array.Empty<Column>(),
        ];
        return new("weights", "Weights and their centres", columns, rows.Select(row => Row(row.Item, row.Lump)));

        string Name(GroupMass group) =>
            group.Group is not null ? $"Group {group.Group}"
            : model.Structure.Piles.Count > 0 ? "Piles, and all in no group"
            : "In no group";

        Cell[] Row(string item, Lump lump)
        {
            double weight = lump.Mass * model.Gravity;
            Vector3D centre = lump.Moment / lump.Mass;
            Cell[] metric = [item, weight / 1000, .. Components(centre)];
            return englishUnits ? [.. metric, weight / Kip, .. Components(centre / Foot)] : metric;
        }
    }

    /// <summary>Tabulates the sum of the forces in each load case, apart from the structure's own weight.</summary>
    /// <inheritdoc cref="Weights" path="/*[not(self::summary)]"/>
    public static ResultTable LoadCases(StructuralModel model, bool englishUnits = false)
    {
        Frame frame = Require.Given(model, "the model").Frame;
        Dictionary<string, Vector3D> own = model.Structure.LoadCases.ToDictionary(one => one.Name, OwnForce);
        Dictionary<string, double> asMass = frame
            .LoadCases.Resolve(model.Structure.MassFrom)
            .ToDictionary(part => part.Case.Name, part => part.Factor);
        Column[] columns =
        [
            new("loadCase", "Load case"),
            .. Triple("F", "", "kN"),
            .. englishUnits ? Triple("F", "Kips", "kip") : [],
            new("weightFactor", "Own weight") { Format = "G4" },
            new("massFactor", "As mass") { Format = "G4" },
        ];
        return new("loadCases", "Load cases", columns, model.Structure.LoadCases.Select(Row));

        Cell[] Row(LoadCase loadCase)
        {
            List<(LoadCase Case, double Factor)> parts = frame.LoadCases.Resolve([new FactoredCase(loadCase.Name)]);
            Vector3D force = Sum(parts.Select(part => part.Factor * own[part.Case.Name]));
            return
            [
                loadCase.Name,
                .. Components(force / 1000),
                .. englishUnits ? Components(force / Kip) : [],
                parts.Where(part => part.Case.Loads.Weight).Sum(part => part.Factor),
                asMass.GetValueOrDefault(loadCase.Name),
            ];
        }

        Vector3D OwnForce(LoadCase one) =>
            Sum(one.Loads.Joints.Select(load => load.Force))
            + Sum(one.Loads.MemberPoints.Select(load => load.Force))
            + Sum(one.Loads.Members.Select(load => LengthOf(load) / 2 * (load.AtFrom + load.AtTo)))
            + Sum(one.Loads.Piecewise.Select(load => PieceOf(load) * Sum(load.Intensities)));

        double LengthOf(MemberLoad load) =>
            load.Length ?? frame.FindMember(load.Member, "a load").Length - load.Distance;

        double PieceOf(PiecewiseLoad load) => frame.FindMember(load.Member, "a load").Length / load.Intensities.Count;

        static Vector3D Sum(IEnumerable<Vector3D> forces) =>
            forces.Aggregate(default(Vector3D), (sum, force) => sum + force);
    }

    /// <summary>How many parts of each kind a structure has.</summary>
    internal static ResultTable Counts(Structure structure)
    {
        (string Key, string Name, int Count)[] counts =
        [
            ("members", "Members", structure.Members.Count(member => !member.LoadOnly)),
            ("loadOnlyMembers", "Load-only", structure.Members.Count(member => member.LoadOnly)),
            ("plates", "Plates", structure.Plates.Count),
            ("supports", "Supports", structure.Supports.Count),
            ("foundations", "Springs", structure.Foundations.Count),
            ("piles", "Piles", structure.Piles.Count),
            ("loadCases", "Load cases", structure.LoadCases.Count),
        ];
        IEnumerable<Column> columns = counts.Select(one => new Column(one.Key, one.Name) { Format = "N0" });
        return new(
            "counts",
            "Parts",
            columns,
            [
                [.. counts.Select(one => (Cell)one.Count)],
            ]
        );
    }

    private static Column[] Triple(string prefix, string suffix, string unit) =>
        [
            .. "xyz".Select(axis => new Column($"{(prefix == "" ? "" : "f")}{axis}{suffix}", $"{prefix}{axis}", unit)
            {
                Format = "F3",
            }),
        ];

    private static Cell[] Components(Vector3D vector) => [vector.X, vector.Y, vector.Z];

    // A listing counts growth apart, and takes flood water off the buoyancy.
    private static IEnumerable<(string Item, Lump Lump)> InWater(WetModel model, Lump steel)
    {
        bool grows = model.LoadModel.MarineGrowth.Count > 0;
        WetModel clean = grows
            ? WetModel.Create(model.Structure, model.Water, model.LoadModel with { MarineGrowth = [] })
            : model;
        Lump flood = Along(clean, mass => mass.Carried);
        Lump displaced = Along(model, mass => mass.Displaced).Less(flood);
        if (grows)
        {
            Lump growth = Along(model, mass => mass.Carried).Less(flood);
            yield return ("Marine growth", growth);
            yield return ("Members, plates and growth", steel.Plus(growth));
            yield return ("Buoyancy without growth", Along(clean, mass => mass.Displaced).Less(flood));
        }
        yield return ("Buoyancy", displaced);
    }

    private static Lump Along(WetModel model, Func<LineMass, double> part)
    {
        Lump sum = default;
        foreach (WetMember member in model.Members)
        {
            foreach (AttachedMass stretch in member.Masses())
            {
                foreach ((double at, double weight) in Gauss.Rule(2))
                {
                    double fraction = double.Lerp(stretch.From, stretch.To, at);
                    double mass =
                        weight * (stretch.To - stretch.From) * member.Line.Length * part(stretch.At(fraction));
                    sum = sum.Plus(new Lump(mass, mass * member.Line.At(fraction)));
                }
            }
        }
        return sum;
    }

    /// <summary>A mass in kg, and its first moment about the origin.</summary>
    private readonly record struct Lump(double Mass, Vector3D Moment)
    {
        public Lump Plus(Lump other) => new(Mass + other.Mass, Moment + other.Moment);

        public Lump Less(Lump other) => new(Mass - other.Mass, Moment - other.Moment);
    }
}
