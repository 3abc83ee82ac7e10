using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Offshore.Dynamics.Eigen;

namespace Offshore.Dynamics.Reports.Viewing;

/// <summary>Writes a structure as VTK's XML unstructured grid, which ParaView opens.</summary>
internal static class VtkFile
{
    public const int MostModes = 50;

    // VTK's numbers for the kinds of cell.
    private const int PolyLine = 4;
    private const int Polygon = 7;

    /// <summary>Stands for the life of a weld that takes no damage, since a colour map cannot take infinity.</summary>
    private const double LongestLife = 1e12;

    public static string Of(StructureView view)
    {
        var piece = new XElement(
            "Piece",
            new XAttribute("NumberOfPoints", view.Points.Count),
            new XAttribute("NumberOfCells", view.Parts.Count),
            new XElement("Points", Vectors("position", view.Points)),
            new XElement(
                "Cells",
                Numbers("connectivity", "Int64", Enumerable.Range(0, view.Points.Count).Select(point => (double)point)),
                Numbers("offsets", "Int64", view.Parts.Select(part => (double)(part.First + part.Count))),
                Numbers("types", "UInt8", view.Parts.Select(part => part.IsPlate ? (double)Polygon : PolyLine))
            ),
            new XElement("PointData", PointData(view)),
            new XElement("CellData", CellData(view))
        );
        XElement frequencies = Numbers("frequencyHz", "Float64", view.Modes.Select(mode => mode.FrequencyHz));
        frequencies.Add(new XAttribute("NumberOfTuples", view.Modes.Length));
        var file = new XElement(
            "VTKFile",
            new XAttribute("type", "UnstructuredGrid"),
            new XAttribute("version", "1.0"),
            new XElement(
                "UnstructuredGrid",
                view.Modes.Length > 0 ? new XElement("FieldData", frequencies) : null,
                piece
            )
        );
        return $"<?xml version=\"1.0\"?>\n{file}\n".ReplaceLineEndings("\n");
    }

    /// <summary>
    /// ParaView's Tube filter takes its radius from the points, and Warp By Vector its displacements.
    /// </summary>
    private static IEnumerable<XElement> PointData(StructureView view)
    {
        yield return Numbers(
            "radius",
            "Float64",
            view.Parts.SelectMany(part => Enumerable.Repeat(part.Diameter / 2, part.Count))
        );
        foreach (Mode mode in view.Modes)
            yield return Vectors(FormattableString.Invariant($"mode{mode.Index + 1:00}"), view.Shape(mode));
    }

    private static IEnumerable<XElement> CellData(StructureView view)
    {
        // VTK writes a string as its bytes, and ends it with a zero.
        IEnumerable<byte> names = view.Parts.SelectMany(part =>
            Encoding.UTF8.GetBytes(Drawing.Markup.Clean(part.Name) + '\0')
        );
        yield return Numbers("name", "String", names.Select(letter => (double)unchecked((sbyte)letter)), "Array");
        if (view.Lives is not null)
            yield return Numbers(
                "lifeYears",
                "Float64",
                view.Parts.Select(part => Math.Min(part.LifeYears ?? double.NaN, LongestLife))
            );
    }

    private static XElement Vectors(string name, IEnumerable<Vector3D> vectors)
    {
        XElement array = Numbers(name, "Float64", vectors.SelectMany(vector => new[] { vector.X, vector.Y, vector.Z }));
        array.Add(new XAttribute("NumberOfComponents", 3));
        return array;
    }

    private static XElement Numbers(
        string name,
        string type,
        IEnumerable<double> values,
        string element = "DataArray"
    ) =>
        new(
            element,
            new XAttribute("type", type),
            new XAttribute("Name", name),
            new XAttribute("format", "ascii"),
            // VTK cannot read a last "nan" that touches the closing tag, so a space follows every number.
            string.Concat(
                values
                    .Select(value => double.IsNaN(value) ? "nan" : value.ToString("G9", CultureInfo.InvariantCulture))
                    .Select(word => word + " ")
            )
        );
}
