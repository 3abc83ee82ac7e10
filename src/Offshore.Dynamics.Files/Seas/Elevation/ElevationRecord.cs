using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

/// <summary>The surface as measured at the origin, at even steps of time.</summary>
public sealed record ElevationRecord
{
    /// <summary>A record from its samples, m, and the time between them, s.</summary>
    /// <exception cref="InputException">The samples are under 16, too many or not finite, or the step is not positive.</exception>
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

    /// <summary>Reads delimited text with two columns, time in s and elevation in m, under any titles.</summary>
    /// <exception cref="InputException">The file is unreadable, names other units, or has a gap or uneven steps.</exception>
    public static ElevationRecord Read(string path) =>
        ElevationReader.Read(DelimitedText.Read(TextFile.Read(path), path));

    /// <summary>The long-crested waves that pass the origin as this record did, with a current if one is given.</summary>
    /// <exception cref="InputException">The record lasts under a second, or an elevation is absurd.</exception>
    public SeaRealisation ToRealisation(Current? current = null) =>
        SeaRealisation.FromElevation(Elevations, TimeStep, Heading, current, FrequencyRange);
}
