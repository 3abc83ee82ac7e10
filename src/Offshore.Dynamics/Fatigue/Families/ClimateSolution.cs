namespace Offshore.Dynamics.Fatigue;

/// <summary>The method by which the many sea states of a climate are solved.</summary>
public enum ClimateSolution
{
    /// <summary>
    /// States that share their headings and spreading share unit waves. A few are solved, and the responses of the rest
    /// are blended from those. A weld that matters has within 3 % of its damage by <see cref="EachState"/>.
    /// </summary>
    Blended,

    /// <summary>
    /// Each alone, on its own frequencies and directions. It is a check, and slow on a large structure.
    /// </summary>
    EachState,
}
