using System.Text.Json.Nodes;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary><c>embeddedWave</c>: a design wave inside every record of a simulation.</summary>
internal static class EmbeddedWaveSection
{
    private static readonly string[] Keys = ["type", "crestElevation", "height", "time", "x", "y"];

    private enum Kind
    {
        NewWave,
        DesignWave,
    }

    /// <summary>Gives the case with its embedded wave. The case's design wave must have been read.</summary>
    public static AnalysisCase Read(CaseNode? node, AnalysisCase read) =>
        node is null
            ? read
            : read with
            {
                SimulationOptions = read.SimulationOptions with
                {
                    EmbeddedWave = node.Object(Keys, () =>
                        ReadWave(node, read.DesignWave) with
                        {
                            Time = node.Find("time")?.Number(),
                            X = node.Find("x")?.Number() ?? 0,
                            Y = node.Find("y")?.Number() ?? 0,
                        }
                    ),
                },
            };

    public static JsonObject? Write(AnalysisCase written)
    {
        if (written.SimulationOptions.EmbeddedWave is not { } embedded)
            return null;
        if (embedded.Wave is not null && embedded.Wave != written.DesignWave)
            throw new InputException("a case file can embed only its own design wave: make the two the same");
        return new JsonObject
        {
            ["type"] = Keywords.Of(embedded.Wave is null ? Kind.NewWave : Kind.DesignWave),
            ["crestElevation"] = embedded.CrestElevation,
            ["height"] = embedded.Height,
            ["time"] = embedded.Time,
            ["x"] = Json.Unless(embedded.X, 0),
            ["y"] = Json.Unless(embedded.Y, 0),
        };
    }

    private static EmbeddedWave ReadWave(CaseNode node, RegularWave? designWave)
    {
        if (node["type"].Keyword<Kind>() == Kind.DesignWave)
            return EmbeddedWave.Regular(designWave ?? throw node.Fault("the case has no 'designWave' to embed"));
        return node.Find("crestElevation") is { } crest ? EmbeddedWave.NewWave(crest.Number())
            : node.Find("height") is { } height ? EmbeddedWave.NewWaveOfHeight(height.Number())
            : throw node.Fault("give the NewWave's 'crestElevation' or its 'height'");
    }
}
