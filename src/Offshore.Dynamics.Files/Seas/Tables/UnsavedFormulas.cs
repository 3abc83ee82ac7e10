using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Offshore.Dynamics.Files;

/// <summary>
/// Finds the formulas of an xlsx workbook that have no stored value, as those written by a script have not.
/// The Excel reader gives them as blank cells, or as zeros.
/// </summary>
internal static class UnsavedFormulas
{
    /// <summary>The cells, such as C5, by the name of their sheet.</summary>
    public static Dictionary<string, List<string>> Find(byte[] bytes)
    {
        Dictionary<string, List<string>> found = [];
        using var archive = new ZipArchive(new MemoryStream(bytes));
        XElement[] workbook = Elements(archive, "xl/workbook.xml");
        XElement[] links = Elements(archive, "xl/_rels/workbook.xml.rels");
        bool recalculates = workbook.Any(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
        foreach (XElement sheet in workbook.Where(element => element.Name.LocalName == "sheet"))
        {
            XElement? link = Array.Find(links, one => Attribute(one, "Id") == Attribute(sheet, "id"));
            string target = link is null ? "" : Attribute(link, "Target") ?? "";
            if (archive.GetEntry(target.StartsWith('/') ? target[1..] : "xl/" + target) is not { } part)
                continue;

            // Some writers store a zero for every formula, and ask the spreadsheet to work them out on opening.
            List<(string Cell, string Value)> formulas = Formulas(part);
            bool placeholders = recalculates && formulas.TrueForAll(formula => formula.Value is "" or "0");
            found[Attribute(sheet, "name") ?? ""] =
            [
                .. formulas.Where(formula => placeholders || formula.Value == "").Select(formula => formula.Cell),
            ];
        }
        return found;
    }

    private static List<(string Cell, string Value)> Formulas(ZipArchiveEntry part)
    {
        List<(string Cell, string Value)> formulas = [];
        using Stream stream = part.Open();
        using var xml = XmlReader.Create(stream);
        while (!xml.EOF)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                xml.Read();
                continue;
            }
            var cell = (XElement)XNode.ReadFrom(xml);
            XElement? value = cell.Element(cell.Name.Namespace + "v");

            // A formula whose result is empty text has been worked out.
            bool isText = Attribute(cell, "t") == "inlineStr" || (Attribute(cell, "t") == "str" && value is not null);
            if (cell.Element(cell.Name.Namespace + "f") is not null)
                formulas.Add((Attribute(cell, "r") ?? "", isText ? "text" : value?.Value ?? ""));
        }
        return formulas;
    }

    private static XElement[] Elements(ZipArchive archive, string name)
    {
        using Stream? stream = archive.GetEntry(name)?.Open();
        if (stream is null)
            return [];
        using var xml = XmlReader.Create(stream);
        return [.. XDocument.Load(xml).Descendants()];
    }

    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
}
