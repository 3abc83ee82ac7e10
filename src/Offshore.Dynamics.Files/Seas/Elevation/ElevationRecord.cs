using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>A record of the surface elevation as measured at the origin, at even steps of time.</summary>
public sealed record ElevationRecord
{
    /// <summary>Creates a record from its elevations, m, and the time between them, s.</summary>
    /// <exception cref="InputException">
    /// There are fewer than 16 samples or too many, one is not finite, or the step is not positive.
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

    /// <summary>The measured surface elevations, m. Their mean is taken as still water.</summary>
    public IReadOnlyList<double> Elevations { get; }

    /// <summary>The time between samples, s.</summary>
    public double TimeStep { get; }

    /// <summary>The direction toward which the waves travel; +x by default.</summary>
    public Heading Heading { get; init; }

    /// <summary>
    /// The range of wave frequencies to keep; by default as in <see cref="SeaRealisation.FromElevation"/>.
    /// </summary>
    public FrequencyRange? FrequencyRange { get; init; }

    /// <summary>
    /// Whether the record is the real surface, bound waves included; true by default. A second-order analysis then
    /// recovers its linear part first. If false, the record is itself the linear part.
    /// </summary>
    public bool HoldsBoundWaves { get; init; } = true;

    /// <summary>
    /// How each column of the record's file was interpreted; empty if the record was not read from a file.
    /// </summary>
    public IReadOnlyList<ColumnUse> Columns { get; internal init; } = ValueList<ColumnUse>.Empty;

    /// <summary>The warnings on what was repaired or found doubtful as the record's file was read.</summary>
    public IReadOnlyList<AnalysisWarning> Warnings { get; internal init; } = ValueList<AnalysisWarning>.Empty;

    /// <summary>Reads a table of time and elevation, as delimited text or a workbook, and repairs its spikes.</summary>
    /// <exception cref="InputException">
    /// The file is unreadable, leaves a column in doubt, or has a gap or uneven steps.
    /// </exception>
    public static ElevationRecord Read(string path) => Read(path, new ElevationFileOptions());

    /// <summary>Reads chosen columns, or a span of time, from a table of time and elevation.</summary>
    /// <exception cref="InputException">
    /// The file is unreadable, leaves a column in doubt, or has a gap or uneven steps.
    /// </exception>
    public static ElevationRecord Read(string path, ElevationFileOptions options) =>
        ElevationReader.Parse(TextFile.ReadBytes(path), path, Require.Given(options, "the options"));

    /// <summary>
    /// Creates the long-crested waves that pass the origin as this record did, with a current if one is given.
    /// </summary>
    /// <exception cref="InputException">The record lasts under a second, or an elevation is absurd.</exception>
    public SeaRealisation ToRealisation(Current? current = null)
    {
        SeaRealisation record = SeaRealisation.FromElevation(Elevations, TimeStep, Heading, current, FrequencyRange);
        return HoldsBoundWaves ? record : record.AsLinearPart();
    }
}
