using Offshore.Dynamics.FiniteElements;
using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>Sections and materials. GBEAMG sets the stiffness and mass, and the shape the outline.</summary>
internal sealed class SesamSections(SesamFile file)
{
    // A shear area of this many times the area stands for a beam that is rigid in shear.
    private const double RigidInShear = 1e9;

    private readonly Dictionary<int, (Section Section, double RollDegrees)> sections = [];
    private readonly Dictionary<int, Material> materials = [];

    /// <summary>Whether shear deforms any of the sections that have been read.</summary>
    public bool DeformsInShear { get; private set; }

    public Material Material(int number, SesamRecord from)
    {
        if (materials.TryGetValue(number, out Material? known))
            return known;
        SesamRecord record = file.Get("MISOSEL", number, from).Holding(4);
        double modulus = record[1] * file.Force / Math.Pow(file.Length, 2);
        double density = record[3] * file.Mass / Math.Pow(file.Length, 3);
        if (modulus is < 1e8 or > 1e16 && density > 0)
        {
            file.Notes.Add(
                record,
                "Young's modulus is far from any structural material's: if the units are wrong, so is every result"
            );
        }
        return materials[number] = record.Make(() =>
            new Material(modulus, record[2], density) { Name = file.Find("TDMATER", number)?.Name }
        );
    }

    /// <summary>A section, and the roll from the element's axes to the section's principal axes.</summary>
    public (Section Section, double RollDegrees) Section(int number, SesamRecord from)
    {
        if (sections.TryGetValue(number, out (Section, double) known))
            return known;
        string? name = file.Find("TDSECT", number)?.Name;
        name = string.IsNullOrWhiteSpace(name) ? Invariant($"section {number}") : name;
        SesamRecord? pipe = file.Find("GPIPE", number);
        TubeSection? tube = pipe?.Make(() => Tube(pipe));
        if (tube is not null && file.Find("GBEAMG", number) is null)
        {
            DeformsInShear = true;
            return sections[number] = (tube with { Name = name }, 0);
        }
        SesamRecord record = file.Get("GBEAMG", number, from).Holding(3);
        (GeneralSection general, double roll) = record.Make(() => General(record));
        Section section = record.Make(() =>
            tube is not null ? AsTube(record, general, tube) : (roll == 0 ? AsShape(number, general) : null)
        ) ?? Unshaped(record, general);
        return sections[number] = (section with { Name = name }, roll);
    }

    private TubeSection Tube(SesamRecord pipe)
    {
        double wall = pipe[3] > 0 ? Math.Min(pipe[3], pipe[2] / 2) : (pipe[2] - pipe[1]) / 2;
        return new TubeSection(pipe[2] * file.Length, wall * file.Length);
    }

    private (GeneralSection Section, double RollDegrees) General(SesamRecord record)
    {
        double square = file.Length * file.Length;
        double area = Require.Positive(record[2] * square, "the area");

        // A truss's section may have nothing but an area.
        double Moment(int field) => record[field] == 0 ? 1e-9 * area * area : record[field] * square * square;
        double iy = Moment(4);
        double iz = Moment(5);
        double product = record[6] * square * square;
        double angle = 0;
        if (Math.Abs(product) > 1e-6 * (iy + iz))
        {
            angle = Math.Atan(-2 * product / (iy - iz)) / 2;
            double shift = product * Math.Tan(angle);
            iy -= shift;
            iz += shift;
            file.Notes.Add(
                record,
                "the section is turned to its principal axes, in which its forces, hinges and shear areas then are"
            );
        }
        double size = Math.Sqrt(12 * Math.Abs(iy + iz) / area);
        if (Math.Max(Math.Abs(record[12]), Math.Abs(record[13])) * file.Length > 1e-3 * size)
        {
            file.Notes.Add(
                record,
                "the shear centre is taken at the centroid, so the twist that a sideways load gives is left out"
            );
        }
        DeformsInShear |= record[10] != 0 || record[11] != 0;
        var section = new GeneralSection(area, iy, iz, Moment(3), size)
        {
            ShearAreaY = record[10] == 0 ? null : record[10] * square,
            ShearAreaZ = record[11] == 0 ? null : record[11] * square,
        };
        return (section, double.RadiansToDegrees(angle));
    }

    private Section AsTube(SesamRecord record, GeneralSection general, TubeSection tube)
    {
        static bool Near(double first, double second) => Math.Abs(first / second - 1) < 1e-3;
        double shearArea = general.ShearAreaY ?? RigidInShear * general.Area;
        if (
            Near(general.Area, tube.Area)
            && Near(general.Iy, tube.SecondMoment)
            && Near(general.Iz, tube.SecondMoment)
            && Near(general.TorsionConstant, 2 * tube.SecondMoment)
            && Near(general.ShearAreaZ ?? RigidInShear * general.Area, shearArea)
        )
            return tube with { ShearArea = shearArea };
        file.Notes.Add(
            record,
            "its properties are not those of its GPIPE, so it is a general section, "
                + "in which fatigue finds no tubular joint"
        );
        return general with { Diameter = tube.Diameter, BoreArea = tube.Properties(0).BoreArea };
    }

    private ShapedSection? AsShape(int number, GeneralSection general)
    {
        ShapedSection? shape;
        try
        {
            shape = Outline(number);
        }
        catch (InputException fault) when (!fault.Message.Contains(", line ", StringComparison.Ordinal))
        {
            // An I with a flange of no size stands for a tee or a flat bar.
            return null;
        }
        return shape is null
            ? null
            : shape with
            {
                Area = general.Area,
                Iy = general.Iy,
                Iz = general.Iz,
                TorsionConstant = general.TorsionConstant,
                ShearAreaY = general.ShearAreaY ?? RigidInShear * general.Area,
                ShearAreaZ = general.ShearAreaZ ?? RigidInShear * general.Area,
            };
    }

    private ShapedSection? Outline(int number)
    {
        if (file.Find("GIORH", number) is { } beam)
        {
            double[] size = Sizes(beam);
            return new ShapedSection(SectionShape.I, size[1], size[3], size[2], size[4], size[5], size[6]);
        }
        if (file.Find("GBOX", number) is { } box)
        {
            double[] size = Sizes(box);
            return new ShapedSection(SectionShape.Box, size[1], size[5], size[2], size[4], size[5], size[3]);
        }
        return null;

        double[] Sizes(SesamRecord record) => [.. Enumerable.Range(0, 7).Select(field => record[field] * file.Length)];
    }

    private GeneralSection Unshaped(SesamRecord record, GeneralSection general)
    {
        file.Notes.Add(
            record,
            "its outline is not read, so its stresses and any water load are those of a cylinder of about its size; "
                + "its stiffness and mass are exact"
        );
        return general;
    }
}
