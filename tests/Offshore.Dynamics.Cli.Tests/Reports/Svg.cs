using System.Globalization;
using System.Xml.Linq;
using Offshore.Dynamics.Reports;

namespace Offshore.Dynamics.Cli.Tests.Reports;

/// <summary>Reads a picture as its reader does: by its lines, ticks and labels.</summary>
internal sealed class Svg(Plot plot)
{
    public const string Blue = "#0072b2";
    public const string Orange = "#d55e00";
    private readonly XElement root = XElement.Parse(plot.ToSvg());

    public IEnumerable<string> Texts => All("text").Select(text => text.Value);

    public static double Number(XElement element, string name) => Parse(element.Attribute(name).Value);

    public IEnumerable<XElement> All(string name) =>
        root.Descendants().Where(element => element.Name.LocalName == name);

    /// <summary>The first line of that colour, in the axes' units.</summary>
    public (double X, double Y)[] Curve(string colour, bool logarithmic = false)
    {
        Func<double, double> x = Axis("middle", "x", 0, false);
        Func<double, double> y = Axis("end", "y", 0.35 * 12, logarithmic);
        return
        [
            .. All("path")
                .First(path => path.Attribute("stroke").Value == colour)
                .Attribute("d")
                .Value.Split(['M', ' '], StringSplitOptions.RemoveEmptyEntries)
                .Select(point => point.Split(','))
                .Select(at => (x(Parse(at[0])), y(Parse(at[1])))),
        ];
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>The scale through the first run of rising tick labels.</summary>
    private Func<double, double> Axis(string anchor, string along, double baseline, bool logarithmic)
    {
        (double Pixel, double Value)[] ticks =
        [
            .. All("text")
                .Where(text =>
                    text.Attribute("text-anchor")?.Value == anchor
                    && double.TryParse(text.Value, CultureInfo.InvariantCulture, out _)
                )
                .Select(text =>
                    (Number(text, along) - baseline, logarithmic ? Math.Log(Parse(text.Value)) : Parse(text.Value))
                ),
        ];
        var first = ticks[0];
        var last = ticks.TakeWhile((tick, at) => at == 0 || tick.Value > ticks[at - 1].Value).Last();
        return pixel =>
            double.Lerp(first.Value, last.Value, (pixel - first.Pixel) / (last.Pixel - first.Pixel)) is var value
            && logarithmic
                ? Math.Exp(value)
                : value;
    }
}
