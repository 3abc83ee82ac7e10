using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>The surface as measured at the origin, at even steps of time.</summary>
public sealed record ElevationRecord
{
    /// <summary>A record from its samples, m, and the time between them, s.</summary>
    /// <exception cref="InputException">
    /// The samples are under 16, too many or not finite, or the step is not positive.
    /// </exception>
    public ElevationRecord(IEnumerable<double> elevations, double timeStep)
    {
        Elevations = Require.List(
            Require.Given(elevations, "the elevation record").Take(Limits.Samples + 1),
            "the elevation record"
        );
        Require.Between(Elevations.Count, 16, Limits.Samples, "the number of elevations");
        foreach (double elevation in Elevations)
            Require.Finite(elevation, "an elevation");
        TimeStep = Require.Positive(timeStep, "the time step");
    }

    /// <summary>m. Their mean is taken as still water.</summary>
    public IReadOnlyList<double> Elevations { get; }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>Where the waves travel toward; +x by default.</summary>
    public Heading Heading { get; init; }

    /// <summary>The waves to keep; by default as in <see cref="SeaRealisation.FromElevation"/>.</summary>
    public FrequencyRange? FrequencyRange { get; init; }

    /// <summary>
    /// Whether it is the real surface, as by default, whose linear part a second-order analysis recovers first. If
    /// false, it is the linear part.
    /// </summary>
    public bool HoldsBoundWaves { get; init; } = true;

    /// <summary>What each column of its file was taken for; empty if it was not read from one.</summary>
    public IReadOnlyList<ColumnUse> Columns { get; internal init; } = ValueList<ColumnUse>.Empty;

    /// <summary>What was repaired or doubted as its file was read.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; internal init; } = ValueList<AnalysisWarning>.Empty;

    /// <summary>Reads a table of time and elevation, as delimited text or a workbook, and repairs its spikes.</summary>
    /// <exception cref="InputException">
    /// The file is unreadable, leaves a column in doubt, or has a gap or uneven steps.
    /// </exception>
    public static ElevationRecord Read(string path) => Read(path, new ElevationFileOptions());

    /// <summary>Reads chosen columns, or a span of time, from such a table.</summary>
    /// <exception cref="InputException">
    /// The file is unreadable, leaves a column in doubt, or has a gap or uneven steps.
    /// </exception>
    public static ElevationRecord Read(string path, ElevationFileOptions options) =>
        ElevationReader.Parse(TextFile.ReadBytes(path), path, Require.Given(options, "the options"));

    /// <summary>
    /// The long-crested waves that pass the origin as this record did, with a current if one is given.
    /// </summary>
    /// <exception cref="InputException">The record lasts under a second, or an elevation is absurd.</exception>
    public SeaRealisation ToRealisation(Current? current = null)
    {
        SeaRealisation record = SeaRealisation.FromElevation(Elevations, TimeStep, Heading, current, FrequencyRange);
        return HoldsBoundWaves ? record : record.AsLinearPart();
    }
}
