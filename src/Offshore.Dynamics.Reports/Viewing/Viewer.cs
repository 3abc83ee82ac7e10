using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Offshore.Dynamics.Eigen;
using Offshore.Dynamics.Fatigue;
using Offshore.Dynamics.Files;
using Offshore.Dynamics.Reports.Drawing;
using OxyPlot;
using static Offshore.Dynamics.Reports.Drawing.Markup;

namespace Offshore.Dynamics.Reports.Viewing;

/// <summary>
/// Puts the 3-D view into a page: its controls, the structure as JSON, and <c>viewer.js</c>, which draws it.
/// </summary>
internal static class Viewer
{
    public const int MostModes = 12;

    /// <summary>
    /// Hidden until the script has run, so that a reader without scripts, and a printer, get the picture.
    /// </summary>
    public const string Controls =
        "<div class=\"viewer\"><select aria-label=\"What to show\"></select>"
        + "<button class=\"play\">Play</button><button class=\"reset\">Reset view</button>"
        + "<canvas tabindex=\"0\" role=\"img\" aria-label=\"The structure in three dimensions\"></canvas><output></output>"
        + "<p>Drag to turn, scroll to zoom, shift-drag to move, point for a name.</p></div>";

    /// <summary>The markers keep the page well-formed as XML too.</summary>
    private static readonly string Code = $"//<![CDATA[\n{ReadScript()}//]]>";

    /// <summary>Lets the page's content policy allow this one script and no other.</summary>
    public static string Hash { get; } =
        "sha256-" + Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Code)));

    /// <summary>The default encoder escapes angle brackets and ampersands, so no name can end the element.</summary>
    public static string Scripts(StructureView view) =>
        $"<script class=\"view-data\" type=\"application/json\">{Data(view).ToJsonString()}</script>\n<script>{Code}</script>\n";

    private static JsonObject Data(StructureView view)
    {
        string[] names = [.. view.Parts.Select(part => part.Name).Distinct()];
        Dictionary<string, int> places = names.Index().ToDictionary(one => one.Item, one => one.Index);
        IEnumerable<double> coordinates = view.Points.SelectMany(point => new[] { point.X, point.Y, point.Z });
        return new()
        {
            ["points"] = Json.List(coordinates, value => Math.Round(value, 3)),
            ["names"] = Json.List(names, name => Capitalised(Clean(name))),
            ["parts"] = Json.List(view.Parts, part => Part(part, places[part.Name], view.Lives)),
            ["depth"] = view.Depth,
            ["modes"] = Json.List(view.Modes, mode => Mode(view, mode)),
            ["legend"] = Json.List(Legend(view.Lives), entry => new JsonObject
            {
                ["colour"] = Css(entry.Colour),
                ["label"] = entry.Label,
            }),
            ["worst"] = Worst(view.Fatigue?.Joints[0]),
            ["colours"] = new JsonObject
            {
                ["steel"] = Css(Palette.Steel),
                ["mode"] = Css(Palette.Lines[0]),
                ["picked"] = Css(Palette.Lines[2]),
                ["unassessed"] = Css(Palette.Faint),
                ["text"] = Css(Palette.Muted),
                ["water"] = Css(Palette.Water),
                ["sand"] = Css(Palette.Sand),
            },
        };
    }

    private static JsonObject Part(ViewPart part, int name, MemberLives? lives)
    {
        var json = new JsonObject
        {
            ["name"] = name,
            ["first"] = part.First,
            ["count"] = part.Count,
            ["diameter"] = Math.Round(part.Diameter, 3),
            ["lifeClass"] = part.LifeYears is { } years ? lives?.ClassOf(years) : null,
        };
        if (part.LifeYears is { } life)
            json["life"] = double.IsFinite(life) ? $"Shortest life here: {Number(life)} years" : "No damage here";
        if (part.IsPlate)
            json["isPlate"] = true;
        return json;
    }

    /// <summary>A byte to each displacement is finer than a pixel, and keeps a real platform's page small.</summary>
    private static JsonObject Mode(StructureView view, Mode mode)
    {
        IEnumerable<double> shifts = view.Shape(mode).SelectMany(shift => new[] { shift.X, shift.Y, shift.Z });
        byte[] bytes = [.. shifts.Select(shift => unchecked((byte)(sbyte)Math.Round(sbyte.MaxValue * shift)))];
        return new()
        {
            ["label"] = $"Mode {Number(mode.Index + 1)}: {Number(mode.Period)} s, {Number(mode.FrequencyHz)} Hz",
            ["shift"] = Convert.ToBase64String(bytes),
        };
    }

    private static IEnumerable<(OxyColor Colour, string Label)> Legend(MemberLives? lives) =>
        lives is null ? [] : Palette.Heat.Reverse().Zip(Figure.Classes(lives.Bounds));

    private static JsonObject? Worst(JointFatigue? joint) =>
        joint is null || !double.IsFinite(joint.LifeYears)
            ? null
            : new()
            {
                ["position"] = Json.Numbers([joint.Position.X, joint.Position.Y, joint.Position.Z]),
                ["label"] = $"Ringed: the shortest life, {Number(joint.LifeYears)} years, at {Clean(joint.Name)}",
            };

    private static string Css(OxyColor colour) => $"#{Convert.ToHexString([colour.R, colour.G, colour.B])}";

    private static string ReadScript()
    {
        using var reader = new StreamReader(typeof(Viewer).Assembly.GetManifestResourceStream("viewer.js")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
