namespace Offshore.Dynamics.Waves;

/// <summary>One long-crested part of a sea. The parts are uncorrelated, and their densities sum to the sea's.</summary>
internal sealed class WaveDirection(WaveSystem system, DirectionShare node, (double Lowest, double Highest) band)
{
    public Heading Heading { get; } = system.Heading.TurnedByDegrees(node.OffsetDegrees);

    /// <summary>m² s/rad.</summary>
    public double Density(double angularFrequency) =>
        angularFrequency < band.Lowest || angularFrequency > band.Highest
            ? 0
            : node.Share(angularFrequency) * system.Spectrum.Density(angularFrequency);
}
