using Offshore.Dynamics.Files;

namespace Offshore.Dynamics.Reports;

/// <summary>A finished plot, which can be saved as SVG. <see cref="Plots"/> makes them.</summary>
public sealed class Plot
{
    private readonly string svg;

    internal Plot(string title, int width, string svg)
    {
        Title = title;
        Width = width;
        this.svg = svg;
    }

    /// <summary>The plot's title, which says what it shows.</summary>
    public string Title { get; }

    /// <summary>px.</summary>
    internal int Width { get; }

    /// <summary>
    /// Returns the plot as an SVG element, which serves as a file or inside a page. It has no ids, scripts or links,
    /// and is the same in any culture.
    /// </summary>
    public string ToSvg() => svg;

    /// <summary>Saves <see cref="ToSvg"/>, replacing any file there. The file appears whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void WriteSvg(string path) => AtomicFile.Write(path, svg);

    /// <summary>Returns the plot's title.</summary>
    public override string ToString() => Title;
}
