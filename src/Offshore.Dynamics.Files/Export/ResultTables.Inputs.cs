using System.Collections.Immutable;
using Offshore.Dynamics.FiniteElements;
using Offshore.Dynamics.Hydrodynamics;
using Offshore.Dynamics.Waves;

namespace Offshore.Dynamics.Files;

public static partial class ResultTables
{
    /// <summary>A model's size and dry mass.</summary>
    internal static ResultTable Model(StructuralModel model) =>
        new(
            "model",
            Require.Given(model, "the model") is WetModel ? "Model, in water" : "Model, in air",
            [
                new("joints", "Joints") { Format = "N0" },
                new("members", "Members") { Format = "N0" },
                new("degreesOfFreedom", "Degrees of freedom") { Format = "N0" },
                new("dryMass", "Dry mass", "kg") { Format = "N0" },
                new("dryCentreZ", "Its centre's height", "m") { Format = "F3" },
                .. model is WetModel ? [new("depth", "Water depth", "m") { Format = "G6" }] : Array.Empty<Column>(),
            ],
            [
                [
                    model.Structure.Joints.Count,
                    model.Structure.Members.Count,
                    model.DegreesOfFreedom,
                    model.DryMass,
                    model.DryCentreOfMass.Z,
                    .. model is WetModel wet ? [wet.Water.Depth] : Array.Empty<Cell>(),
                ],
            ]
        );

    /// <summary>
    /// A sea's height and periods within its frequency range, its first system's heading, and its current at the
    /// surface.
    /// </summary>
    internal static ResultTable Sea(SeaState sea) =>
        new(
            "sea",
            "Sea, within its frequency range",
            [
                new("significantHeight", "Hs", "m") { Format = "F3" },
                new("peakPeriod", "Tp", "s") { Format = "F2" },
                new("zeroCrossingPeriod", "Tz", "s") { Format = "F2" },
                new("headingDegrees", "Waves toward", "deg") { Format = "F1" },
                new("currentSpeed", "Surface current", "m/s") { Format = "F2" },
                new("currentHeadingDegrees", "Current toward", "deg") { Format = "F1" },
            ],
            [
                [
                    Require.Given(sea, "the sea state").SignificantHeight,
                    sea.PeakPeriod,
                    sea.ZeroCrossingPeriod,
                    sea.Systems.FirstOrDefault()?.Heading.Degrees,
                    sea.Current?.SpeedAt(0) ?? 0,
                    sea.Current?.Heading.Degrees,
                ],
            ]
        );

    /// <summary>
    /// A sea's one-sided spectrum per rad/s, summed over direction, at the given frequencies in rad/s.
    /// </summary>
    /// <exception cref="InputException">A frequency is negative or not finite.</exception>
    internal static ResultTable WaveSpectrum(SeaState sea, IEnumerable<double> angularFrequencies)
    {
        ImmutableArray<double> frequencies = Require.Copy(angularFrequencies, "the list of frequencies");
        Require.Given(sea, "the sea state");
        return ByFrequency(
            "waveSpectrum",
            "Wave spectrum",
            [new(new("density", "Density", "m² s/rad"), frequencies, at => sea.Density(frequencies[at]))]
        );
    }
}
