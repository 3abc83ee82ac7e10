using static System.FormattableString;

namespace Offshore.Dynamics.Files;

/// <summary>An element, from its GELMNT1 and GELREF1 records. Each list has one number for each node.</summary>
internal sealed class SesamElement
{
    public const int Truss = 10;
    public const int PointMass = 11;
    public const int Beam = 15;
    public const int AxialSpring = 16;
    public const int GroundSpring = 18;
    public const int CurvedBeam = 23;
    public const int Quadrilateral = 24;
    public const int Triangle = 25;

    public SesamElement(SesamFile file, SesamRecord record)
    {
        Record = record;
        Name = Invariant($"{record.Integer(0)}");
        Number = record.Integer(1);
        Type = record.Integer(2);
        int count = Type switch
        {
            PointMass or GroundSpring => 1,
            Truss or Beam or AxialSpring => 2,
            CurvedBeam or Triangle => 3,
            Quadrilateral => 4,
            _ => throw record.Error(
                Invariant($"element {Name} is of type {Type}, which is not read: ")
                    + "only beams, trusses, springs to ground, masses and shells of three or four nodes are"
            ),
        };
        Nodes = [.. Enumerable.Range(4, count).Select(record.Holding(4 + count).Integer)];
        SesamRecord references = file.Get("GELREF1", Number, record);
        References = references;
        int next = 12;
        Sections = ByNode(8);
        Hinges = ByNode(9);
        Offsets = ByNode(10);
        Axes = ByNode(11);

        // A reference of -1 means that one for each node follows, after those of the references before it.
        int[] ByNode(int field)
        {
            if (references.Integer(field) != -1)
                return [.. Enumerable.Repeat(references.Integer(field), count)];
            next += count;
            return [.. Enumerable.Range(next - count, count).Select(references.Holding(next).Integer)];
        }
    }

    public SesamRecord Record { get; }

    public SesamRecord References { get; }

    /// <summary>Its external number, by which the user knows it.</summary>
    public string Name { get; }

    /// <summary>Its internal number, by which other records refer to it.</summary>
    public int Number { get; }

    public int Type { get; }

    public bool IsNonStructural => Type is Beam or CurvedBeam && Record[3] == 1;

    public int Material => References.Integer(1);

    public int[] Nodes { get; }

    public int[] Sections { get; }

    public int[] Hinges { get; }

    public int[] Offsets { get; }

    public int[] Axes { get; }
}
